// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looking for the display: the buses to scan, and which place on them, or the GPIO pins, the
 * user means. No chip is sent any data.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "config/client.h"
#include "config/store.h"
#include "products/scan.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/modules.h"

/* What a search has found. */
struct findings {
	/* Where a chip answers or a display runs, and where the adapter cannot tell. */
	struct place *places, *doubts;
	/* How many buses were searched, and one whose SDA is held low; or NULL. */
	unsigned int buses;
	const struct bus *stuck;
};

void print_buses(void)
{
	const struct bus *bus = bus_list();

	puts(bus ? "These are the I2C buses. Setup searches each bus that has a *:" :
		   "No I2C bus is switched on. Switch one on, or plug in a USB-to-I2C adapter.");
	for (; bus; bus = bus->next)
		printf("%c %3u  %s  (%s)\n", bus->is_for_users ? '*' : ' ', bus->number, bus->name,
		       bus->id);
}

/* Report a chip that answers at an address which only an unsupported product has. */
static void name_unsupported(const struct options *options)
{
	const char *name = options->given.value[SET_BUS];
	const struct bus *bus, *named = name ? bus_find(name) : NULL;
	const struct unsupported *model;

	for (bus = bus_list(); bus; bus = bus->next) {
		if (name ? !named || named->number != bus->number : !bus->is_for_users)
			continue;
		/* A bridge that reports a chip everywhere reports one at the next address too. */
		for (model = unsupported_models; model->name; model++)
			if (model->first && !address_bit(model->first) &&
			    i2c_probe(bus->number, model->first, PROBE_BY_WRITE) == CHIP_PRESENT &&
			    i2c_probe(bus->number, model->last + 1, PROBE_BY_WRITE) == CHIP_ABSENT)
				printf("The chip at %#x on %s may be %s.\n%s\n", model->first,
				       bus_title(bus), model->looks, model->advice);
	}
}

static void check_usable(const struct bus *bus)
{
	const char *node = xasprintf("/dev/i2c-%u", bus->number);

	module_load("i2c-dev", "/sys/class/i2c-dev");
	if (access(node, R_OK | W_OK))
		err(status_of(errno), "cannot use %s", node);
}

/* Whether another device has the address. If --address named it, end the program. */
static bool is_taken(const struct options *options, const struct bus *bus, unsigned int address)
{
	const char *client = i2c_client(bus->number, address);

	if (!exists(client) || client_is_ours(client))
		return false;
	if (options->given.value[SET_ADDRESS])
		errx(STATUS_BUSY, "the device \"%s\" already uses the address %#x on %s.\n%s",
		     read_value(client, "name"), address, bus_title(bus),
		     resolve(client, "of_node") ?
		     "That device comes from the device tree. Change or remove its overlay." :
		     xasprintf("To remove that device, run: echo %#x | sudo tee %s/delete_device",
			       address, bus->dir));

	return true;
}

static void append(struct place **link, const struct bus *bus, unsigned int address)
{
	const struct entry *entry = store_find(store_read(STORE), bus->id, address);

	while (*link)
		link = &(*link)->next;
	*link = allocate(sizeof(**link));
	**link = (struct place){ NULL, &on_i2c, bus, address, entry ? entry->config : NULL };
}

static void search_bus(const struct options *options, const struct bus *bus,
		       struct findings *found)
{
	const struct model *model = config_model(&options->given) ?: models;
	unsigned int address = 0, wanted = config_address(&options->given);
	struct scan scan;

	check_usable(bus);
	scan = scan_bus(bus->number);
	found->buses++;
	if (scan.sda_low) {
		found->stuck = bus;
		return;
	}

	while ((address = address_after(address, model->chip->addresses))) {
		if ((wanted && address != wanted) || is_taken(options, bus, address) ||
		    address_is_among(address, scan.absent))
			continue;
		append(address_is_among(address, scan.present) || client_display(bus, address) ?
		       &found->places : &found->doubts, bus, address);
	}
}

/* Search the bus that was named; or else the header, USB bridges and stored displays' buses. */
static struct findings search(const struct options *options)
{
	const char *name = options->given.value[SET_BUS];
	const struct bus *bus, *named = name ? bus_find(name) : NULL;
	const struct entry *entry, *entries = store_read(STORE);
	struct findings found = { };

	for (bus = bus_list(); bus; bus = bus->next) {
		bool in_use = false;

		for (entry = entries; entry; entry = entry->next)
			in_use |= entry->config && config_is(entry->config, SET_BUS, bus->id);
		if (name ? named && named->number == bus->number : bus->is_for_users || in_use)
			search_bus(options, bus, &found);
	}
	if (found.stuck)
		printf("On %s, SDA is held low, so no chip can answer.\n", bus_title(found.stuck));

	return found;
}

static void explain_doubts(const struct place *doubts)
{
	const struct place *place = doubts;

	while (place) {
		const struct bus *bus = place->bus;
		unsigned int addresses = 0;

		for (; place && place->bus == bus; place = place->next)
			addresses |= address_bit(place->address);
		printf("On %s, setup cannot tell whether there is a chip at %s.\n", bus_title(bus),
		       addresses_in_words(addresses));
	}
	puts("A display with a backpack is usually at 0x27 or 0x3f.\n"
	     "A display with no contrast knob is usually at 0x3e.");
}

/* Whether --model names a product that is always at @place's address, and is safe to try there. */
static bool is_named(const struct options *options, const struct place *place)
{
	const struct model *model = config_model(&options->given);

	return model && model->chip->family & (FOR_AIP31068 | FOR_ST703X) &&
	       place->address == address_after(0, model->chip->addresses) &&
	       (model->is_make || !address_after(place->address, model->chip->addresses)) &&
	       !i2c_may_read_first(place->bus->number);
}

static const struct place *ask_address(const struct place *doubts)
{
	struct place *chosen = NULL;
	struct config answer = { };
	const struct place *place;
	const char *text, *fault;

	for (;;) {
		text = ask_line("Type the address to try. To stop, just press Enter:", "--address");
		if (!*text)
			return NULL;

		fault = config_set(&answer, SET_ADDRESS, text);
		for (place = doubts; place && !fault; place = place->next)
			if (place->address == config_address(&answer))
				append(&chosen, place->bus, place->address);
		if (chosen)
			return chosen;
		ask_again(fault ?: "setup has looked there, and found no display", "--address");
	}
}

/* Nothing was found, but the adapter cannot tell at @doubts. Return those to offer. */
static const struct place *settle_doubts(const struct options *options, const struct place *doubts)
{
	struct place *likely = NULL;
	const struct place *place;

	if (!doubts || options->given.value[SET_ADDRESS])
		return doubts;
	for (place = doubts; place; place = place->next)
		if (place->stored || is_named(options, place))
			append(&likely, place->bus, place->address);
	if (likely)
		return likely;

	explain_doubts(doubts);
	if (!ask_is_off())
		return ask_address(doubts);
	puts("If your display is at one of those addresses, name it with --address.");

	return NULL;
}

static const char *state_of(const struct place *place)
{
	if (!place->stored)
		return "";
	if (!is_answering(place->bus, place->address))
		return ", which is set up, but is not running";

	return xasprintf(", which is set up as /dev/%s",
			 client_display(place->bus, place->address)->name);
}

/* With --yes, a stored display is preferred, so that a second run writes to no new chip. */
static const struct place *choose_place(const struct place *places)
{
	const struct place *place, *stored = NULL;
	unsigned int count = 0, stored_count = 0;

	for (place = places; place; place = place->next) {
		count++;
		stored_count += !!place->stored;
		stored = place->stored ? place : stored;
	}
	if (count == 1)
		return places;
	if (ask_is_off() && stored_count == 1)
		return stored;

	puts("There are several chips that could be a display:");
	for (place = places, count = 0; place; place = place->next)
		printf("  %u. %s%s\n", ++count, place_title(place), state_of(place));
	count = ask_choice("Which chip is your display?", NULL, count, "--bus and --address");
	for (place = places; count; count--)
		place = place->next;

	return place;
}

/* Name the displays that run from the device tree, and return whether there is one. */
static bool name_those_with_nodes(void)
{
	const struct device *device;
	bool any = false;

	for (device = device_list(NULL); device; device = device->next) {
		if (!device->node || !device->display)
			continue;
		printf("/dev/%s is running already. It is a %s display from the device tree.\n",
		       device->display->name, display_get(device->display, "geometry"));
		any = true;
	}

	return any;
}

/* A display from the device tree runs, no other was found, and none is to be added. */
static enum status leave_as_it_is(const struct options *options)
{
	struct config rest = options->given;
	const struct display *display;

	puts("Setup has added no display. To add one on I2C, run: sudo lcdctl setup --i2c");
	for (display = display_list(); display; display = display->next)
		if (config_is(&rest, SET_SIZE, display_get(display, "geometry")))
			rest.value[SET_SIZE] = NULL;
	if (!*config_words(&rest, ""))
		return STATUS_OK;

	errx(STATUS_BUSY, "nothing was changed. Change that display's settings in its overlay.%s",
	     board_is_pi() ? "\nIf you set it up with --gpio, run this again with --gpio." : "");
}

static bool is_on_gpio(void)
{
	static const char * const names[] = { "i2c", "gpio" };

	if (!board_is_pi() || ask_is_off())
		return false;

	puts("Setup has not found a display yet. A display can be wired in two ways:\n"
	     "  1. With four wires, two of them marked SDA and SCL (I2C)\n"
	     "  2. With eight or more wires, straight to the GPIO pins");

	return ask_choice("Which wiring do you have?", names, 2, "--i2c or --gpio");
}

static void explain_nothing(const struct options *options, const struct findings *found)
{
	const char *header = board_header_bus(), *name = options->given.value[SET_BUS];

	if (header && !bus_find(HEADER_BUS))
		printf("The header's I2C bus, %s, is switched off or has no driver.\n",
		       tree_name(header));
	if (!name || !found->buses)
		print_buses();
	if (name && !found->buses)
		errx(STATUS_ABSENT, "there is no I2C bus '%s'. Give --bus a number from the list.",
		     name);

	if (found->stuck) {
		warnx("no display was found. These are the likely causes:\n"
		      "- SDA touches ground, or is on the wrong pin.\n"
		      "- The display, or another device on the bus, has no power.\n"
		      "- " SHIFTER_ADVICE);
	} else if (found->buses) {
		name_unsupported(options);
		warnx("no display was found. These are the likely causes:\n"
		      "- The display has no power, or SDA and SCL are loose or swapped.\n"
		      "- " SHIFTER_ADVICE);
	} else {
		warnx("no display was found, because setup had no bus to search.");
	}
	if (!name && bus_list())
		puts("To search a bus that has no *, run: sudo lcdctl setup --bus NUMBER");
}

/* A Pi's header is bus 1 once it is on. */
static bool may_mean_header(const char *name)
{
	return !name || !strcmp(name, HEADER_BUS) || (!strcmp(name, "1") && !bus_find(name));
}

/* Return the place to set up. If there is none, say why, and return NULL with the @status. */
const struct place *look(const struct options *options, enum status *status)
{
	const char *name = options->given.value[SET_BUS];
	bool wiring_is_open = !options->on_i2c && !config_misfit(&options->given, FOR_GPIO);
	const struct place *places;
	struct findings found;

	*status = STATUS_ABSENT;
	store_warn(store_read(STORE));
	pi_waiting_overlays(true);
	found = search(options);
	if (found.places && found.places->stored && !name && pi_bus_is_off())
		puts("The header's I2C bus is off. To add a display there, give: --bus header");

	if (!found.places && name_those_with_nodes() && wiring_is_open) {
		if (ask_optional("Do you want to add another display, on I2C?") != ANSWER_YES) {
			*status = leave_as_it_is(options);
			return NULL;
		}
		wiring_is_open = false;
	}

	places = found.places ?: settle_doubts(options, found.doubts);
	if (!places && wiring_is_open && is_on_gpio())
		return gpio_place();
	if (!places && pi_bus_is_off() && may_mean_header(name)) {
		if (!pi_switch_bus_on(options))
			return NULL;
		found = search(options);
		places = found.places ?: settle_doubts(options, found.doubts);
	}
	if (!places)
		explain_nothing(options, &found);

	return places ? choose_place(places) : NULL;
}
