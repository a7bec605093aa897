// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the buses to scan, and the places on them to offer to the user.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "config/client.h"
#include "config/store.h"
#include "products/scan.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/modules.h"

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
void name_unsupported(const struct plan *plan)
{
	const char *name = plan->given.value[SET_BUS];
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

const char *place_title(const struct place *place)
{
	return xasprintf("%#x on %s", place->address, bus_title(place->bus));
}

static void check_usable(const struct bus *bus)
{
	const char *node = xasprintf("/dev/i2c-%u", bus->number);

	module_load("i2c-dev", "/sys/class/i2c-dev");
	if (access(node, R_OK | W_OK))
		err(status_of(errno), "cannot use %s", node);
}

/* Whether another device has the address. If --address named it, end the program. */
static bool is_taken(const struct plan *plan, const struct bus *bus, unsigned int address)
{
	const char *client = i2c_client(bus->number, address);

	if (!exists(client) || client_is_ours(client))
		return false;
	if (plan->given.value[SET_ADDRESS])
		errx(STATUS_BUSY, "the device \"%s\" already uses the address %#x on %s.\n%s",
		     read_value(client, "name"), address, bus_title(bus),
		     resolve(client, "of_node") ?
		     "That device comes from the device tree. Change or remove its overlay." :
		     xasprintf("To remove that device, run: echo %#x | sudo tee %s/delete_device",
			       address, bus->dir));

	return true;
}

static struct place **add(struct place **link, const struct bus *bus, unsigned int address)
{
	const struct entry *entry = store_find(store_read(STORE), bus->id, address);

	*link = allocate(sizeof(**link));
	**link = (struct place){ NULL, bus, address, entry ? entry->config : NULL };

	return &(*link)->next;
}

/* Append the bus's chips at @link, and to @doubts the addresses that the scan cannot judge. */
static struct place **search_bus(const struct plan *plan, const struct bus *bus,
				 struct place **link, struct place **doubts)
{
	const struct model *model = config_model(&plan->given) ?: models;
	unsigned int address = 0, wanted = config_address(&plan->given);
	struct scan scan;

	check_usable(bus);
	scan = scan_bus(bus->number);
	while (*doubts)
		doubts = &(*doubts)->next;

	while ((address = address_after(address, model->chip->addresses))) {
		if ((wanted && address != wanted) || is_taken(plan, bus, address) ||
		    address_is_among(address, scan.absent))
			continue;
		if (address_is_among(address, scan.present) ||
		    display_find(last_part(i2c_client(bus->number, address))))
			link = add(link, bus, address);
		else
			doubts = add(doubts, bus, address);
	}

	return link;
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

/* Nothing was found, but the adapter cannot tell at @doubts. Ask the user for the address. */
static const struct place *settle_doubts(const struct plan *plan, const struct place *doubts)
{
	struct place *first = NULL, **link = &first;
	struct config answer = { };
	const struct place *place;
	const char *text;

	if (!doubts || plan->given.value[SET_ADDRESS])
		return doubts;
	for (place = doubts; place; place = place->next)
		if (place->stored)
			link = add(link, place->bus, place->address);
	if (first)
		return first;

	explain_doubts(doubts);
	if (ask_is_off()) {
		puts("If your display is at one of those addresses, name it with --address.");
		return NULL;
	}
	while (!first) {
		text = ask_line("Type the address to try. To stop, just press Enter:",
				"--address");
		if (!*text)
			break;
		text = config_set(&answer, SET_ADDRESS, text);
		if (text)
			printf("The %s.\n", text);
		for (place = doubts; place && !text; place = place->next)
			if (place->address == config_address(&answer))
				link = add(link, place->bus, place->address);
	}

	return first;
}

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

/* Search the bus that was named; or else the header, USB bridges and stored displays' buses. */
const struct place *search(const struct plan *plan, bool *device_tree_has_one)
{
	const char *name = plan->given.value[SET_BUS];
	const struct bus *bus, *named = name ? bus_find(name) : NULL;
	struct place *first = NULL, **link = &first, *doubts = NULL;
	const struct entry *entry, *entries = store_read(STORE);

	for (bus = bus_list(); bus; bus = bus->next) {
		bool in_use = false;

		for (entry = entries; entry; entry = entry->next)
			in_use |= entry->config && config_is(entry->config, SET_BUS, bus->id);
		if (name ? named && named->number == bus->number : bus->is_for_users || in_use)
			link = search_bus(plan, bus, link, &doubts);
	}
	if (first)
		return first;

	/* With a place or a model given, the person is after another display. */
	*device_tree_has_one = name_those_with_nodes() && !name &&
			       !plan->given.value[SET_ADDRESS] && !plan->given.value[SET_MODEL];

	return *device_tree_has_one ? NULL : settle_doubts(plan, doubts);
}
