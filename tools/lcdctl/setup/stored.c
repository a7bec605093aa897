// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starting the stored displays, and taking them away.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/client.h"
#include "config/store.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/lock.h"

/* Return false if the line is at fault. A display that is not plugged in is no fault. */
static bool restore(const struct entry *entry)
{
	const struct bus *bus = bus_find(entry->config->value[SET_BUS]);
	const struct display *display;
	struct failure failure;

	if (!bus || client_runs(bus, entry->config))
		return true;
	if (bus_has_twin(bus)) {
		warnx("%s is not used: two buses are called %s", entry->where, bus->id);
		return false;
	}

	client_load_driver(entry->config);
	display = client_start(bus, entry->config, &failure);
	if (display)
		light_up(display);
	else if (failure.is_bad_config)
		warnx("%s is not used: %s", entry->where, failure.reason);
	else
		printf("%s: the display is not there (%s)\n", entry->where, failure.reason);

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
	const char *name = given->value[SET_BUS];
	const struct bus *bus = name ? bus_find(name) : NULL;

	return (!name || !strcasecmp(bus ? bus->id : name, config->value[SET_BUS])) &&
	       (!given->value[SET_ADDRESS] || config_address(given) == config_address(config));
}

/* The stored line is removed first, so that udev cannot bring the display back in between. */
static void remove_one(const struct config *config)
{
	const struct bus *bus = bus_find(config->value[SET_BUS]);
	const char *fault;

	store_put(config->value[SET_BUS], config_address(config), NULL);
	lock_take();
	fault = bus ? client_remove(bus, config_address(config)) : NULL;
	client_forget_absent();
	lock_drop();
	if (fault)
		errx(STATUS_FAILED, "%s", fault);

	printf("Removed: %s\n", config_words(config, ""));
}

enum status setup_remove(const struct plan *plan)
{
	bool any = false, all = !*config_words(&plan->given, "");
	const struct entry *entry;

	for (entry = store_read(STORE); entry; entry = entry->next) {
		if (entry->config && is_meant(&plan->given, entry->config)) {
			remove_one(entry->config);
			any = true;
		}
	}
	if (all && board_is_pi() && pi_undo(plan))
		any = true;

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
