// SPDX-License-Identifier: GPL-2.0-only
/*
 * Listing the stored displays, starting them, and taking them away.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/client.h"
#include "config/numbers.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/lock.h"

static void list_one(const char *where, const char *what, const struct display *display)
{
	printf("%s: %s (%s)\n", where, what, display ? nodes_of(display) : "not running");
}

enum status setup_list(void)
{
	const struct entry *entries = store_read(STORE), *entry;
	const struct config *gpio = gpio_stored();
	const struct device *device;

	print_buses();
	for (entry = entries; entry; entry = entry->next)
		if (entry->config)
			list_one(entry->where, config_words(entry->config, ""),
				 stored_display(entry->config));
	if (gpio)
		list_one(boot_file_path(), xasprintf("gpio %s", config_words(gpio, "")),
			 gpio_display());
	for (device = device_list(NULL); device; device = device->next)
		if (device->node && device->dir && !(gpio && !strcmp(device->node, GPIO_NODE)))
			list_one("device tree", tree_name(device->node), device->display);

	return store_warn(entries) ? STATUS_BAD_INPUT : STATUS_OK;
}

/* Have the driver wait for a display that does not answer. */
static void await(const struct bus *bus, const struct entry *entry, const char *reason)
{
	struct config config = *entry->config;
	const struct display *display;

	/* The line may be a forgotten one, so it leaves the lower numbers to the others. */
	if (!config.value[SET_NUMBER])
		config.value[SET_NUMBER] = number_free(displays_known() - 1);
	display = client_await(bus, &config);
	if (display)
		light_up(display);
	printf("%s: the display is not there (%s)%s\n", entry->where, reason,
	       display ? xasprintf(". It starts as /dev/%s when it answers.", display->name) : "");
}

/* Return false if the line is at fault. A display that is not plugged in is no fault. */
static bool restore(const struct entry *entry)
{
	const struct bus *bus = bus_find(entry->config->value[SET_BUS]);
	struct config config = *entry->config;
	const struct display *display;
	struct failure failure;

	if (!bus || client_runs(bus, &config))
		return true;
	if (bus_has_twin(bus)) {
		warnx("%s is not used: two buses are called %s", entry->where, bus->id);
		return false;
	}

	client_load_driver(&config);
	/* The driver does not know the numbers of displays whose bus is still to come. */
	if (!config.value[SET_NUMBER] && number_owner(NULL)) {
		display = stored_display(&config);
		config.value[SET_NUMBER] = display ? number_to_keep(display) : number_free(0);
	}
	display = client_start(bus, &config, &failure);
	if (display)
		light_up(display);
	else if (failure.is_bad_config)
		warnx("%s is not used: %s", entry->where, failure.reason);
	else
		await(bus, entry, failure.reason);

	return display || !failure.is_bad_config;
}

enum status setup_restore(void)
{
	const struct entry *entry;
	bool good;

	lock_take();
	entry = store_read(STORE);
	good = !store_warn(entry);
	for (; entry; entry = entry->next)
		if (entry->config && !restore(entry))
			good = false;

	return good ? STATUS_OK : STATUS_BAD_INPUT;
}

static bool is_meant(const struct config *given, const struct config *config)
{
	const char *name = given->value[SET_BUS], *number = given->value[SET_NUMBER];
	const struct bus *bus = name ? bus_find(name) : NULL;
	const struct display *display = stored_display(config);

	/* A running display goes by the number that it has now. */
	if (number && !(display ? display_is(display, number) :
			config_is(config, SET_NUMBER, number) && !display_find(number)))
		return false;

	return (!name || !strcasecmp(bus ? bus->id : name, config->value[SET_BUS])) &&
	       (!given->value[SET_ADDRESS] || config_address(given) == config_address(config));
}

/* The stored line is removed first, so that udev cannot bring the display back in between. */
void remove_stored(const struct config *config)
{
	const struct bus *bus = bus_find(config->value[SET_BUS]);
	const struct display *display = stored_display(config);
	const char *fault, *nodes = display ? xasprintf(" (%s)", nodes_of(display)) : "";

	store_put(config->value[SET_BUS], config_address(config), NULL);
	lock_take();
	fault = bus ? client_remove(bus, config_address(config)) : NULL;
	client_forget_absent();
	lock_drop();
	if (fault)
		errx(STATUS_FAILED, "%s", fault);

	printf("Removed: %s%s\n", config_words(config, ""), nodes);
}

/* /dev/lcd outlasts its display, and no other display takes it over. */
static void warn_of_empty_node(void)
{
	const struct entry *entry;

	puts("/dev/lcd has no display now, so text that is written there is lost.");
	for (entry = store_read(STORE); entry; entry = entry->next) {
		const struct config *config = entry->config;
		const struct display *display = config ? stored_display(config) : NULL;

		if (display)
			printf("To give it to the display that is /dev/%s now, run:\n"
			       "    sudo lcdctl setup --yes --bus %s --address %s --number 0\n",
			       display->name, config->value[SET_BUS], config->value[SET_ADDRESS]);
	}
}

enum status setup_remove(const struct options *options)
{
	bool any = false, all = !*config_words(&options->given, "");
	bool had_node = display_find("/dev/lcd");
	const struct entry *entry;

	for (entry = store_read(STORE); entry; entry = entry->next) {
		if (!entry->config || !is_meant(&options->given, entry->config))
			continue;
		remove_stored(entry->config);
		any = true;
	}
	if (all && board_is_pi()) {
		any |= gpio_remove(options);
		any |= pi_remove_bus(options);
	}
	/* The displays that stay must not move up at the next boot. */
	if (any)
		numbers_write_down();
	if (had_node && !display_find("/dev/lcd") && display_list())
		warn_of_empty_node();

	if (!any && !all)
		errx(STATUS_ABSENT,
		     "no such display is stored. To list the displays, run: lcdctl setup --list");
	if (store_warn(store_read(STORE)) && all)
		errx(STATUS_BAD_INPUT,
		     "the damaged lines are still in " STORE ". Delete them with an editor.");
	if (!any)
		puts("Nothing was set up, so there is nothing to remove.");

	return STATUS_OK;
}
