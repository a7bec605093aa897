// SPDX-License-Identifier: GPL-2.0-only
/*
 * The machine's I2C buses, and a lasting name for each.
 */

#include <string.h>

#include "system/board.h"
#include "system/buses.h"
#include "system/tree.h"
#include "util.h"

#define DEVICES	"/sys/bus/i2c/devices"

/* Cameras and television sticks have I2C buses on USB too, so a bridge is told by its name. */
static bool is_bridge(const char *name)
{
	static const char * const marks[] = {
		"bridge", "ch341", "ch347", "ch34x", "cp2615", "diolan", "dln2", "ft232",
		"ft2232", "ft4232", "mpsse", "osif", "tiny-usb", "viperboard",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(marks); i++)
		if (strcasestr(name, marks[i]))
			return true;

	return false;
}

/* The nearest folder above @dir that has such a file, or NULL. */
static const char *above(const char *dir, const char *file)
{
	while (*(dir = parent_of(dir)))
		if (exists(xasprintf("%s/%s", dir, file)))
			return dir;

	return NULL;
}

/* A CP2615's driver names the adapter after its serial number, which says nothing to a user. */
static const char *adapter_name(const char *dir)
{
	const char *usb = above(dir, "idVendor");

	if (usb && !exists(xasprintf("%s/mux_device", dir)) &&
	    !strcmp(read_value(usb, "idVendor") ?: "", "10c4") &&
	    !strcmp(read_value(usb, "idProduct") ?: "", "eac1"))
		return "CP2615";

	return read_value(dir, "name") ?: "";
}

/* USB bus numbers depend on the order of probing, so a port is named by its controller. */
static const char *usb_id(const char *dir, const char *usb)
{
	const char *hub = usb, *serial = read_value(usb, "serial");
	const char *interface = read_value(above(dir, "bInterfaceNumber") ?: usb,
					   "bInterfaceNumber") ?: "00";

	while (above(hub, "idVendor"))
		hub = above(hub, "idVendor");

	return xasprintf("usb:%s:%s:%s%s", read_value(usb, "idVendor") ?: "",
			 read_value(usb, "idProduct") ?: "",
			 serial && *serial ? xasprintf("serial:%s", serial) :
			 xasprintf("port:%s:%s", last_part(parent_of(hub)),
				   read_value(usb, "devpath") ?: ""),
			 strcmp(interface, "00") ? xasprintf(":%s", interface) : "");
}

static const char *lasting_name(const char *dir)
{
	const char *node = resolve(dir, "of_node"), *mux = resolve(dir, "mux_device");
	const char *name = read_value(dir, "name") ?: "", *usb = above(dir, "idVendor");

	/* The name "header" stays valid when the SD card is moved to another model of board. */
	if (node && !strcmp(node, board_header_bus() ?: ""))
		return HEADER_BUS;
	/* A channel is called "i2c-1-mux (chan_id 2)", after the number of the bus above. */
	if (mux && !node && strchr(last_part(mux), '-') && strrchr(name, ' '))
		return xasprintf("%s:mux:%#lx:%d", lasting_name(parent_of(dir)), i2c_address(mux),
				 atoi(strrchr(name, ' ')));
	if (usb)
		return usb_id(dir, usb);
	if (node)
		return xasprintf("node:%s", tree_name(node));

	return xasprintf("name:%s@%s", name, last_part(parent_of(dir)));
}

static const char *one_word(const char *text)
{
	char *at, *word = xasprintf("%s", text);

	for (at = word; *at; at++)
		if (!isalnum(*at) && !strchr("+,-./:@", *at))
			*at = '_';

	return word;
}

const struct bus *bus_list(void)
{
	struct bus *first = NULL, **link = &first;
	unsigned int number;
	char **path;

	for (path = find_paths(DEVICES "/i2c-*"); *path; path++) {
		const char *dir = resolve(*path, ".");
		struct bus *bus;

		/* ACPI's clients have names that start alike. */
		if (!dir || !parse_number(last_part(*path) + strlen("i2c-"), INT_MAX, &number))
			continue;

		bus = allocate(sizeof(*bus));
		bus->number = number;
		bus->dir = dir;
		bus->name = adapter_name(dir);
		bus->id = one_word(lasting_name(dir));
		bus->is_for_users = !strcmp(bus->id, HEADER_BUS) ||
				    (above(dir, "idVendor") && is_bridge(bus->name));
		*link = bus;
		link = &bus->next;
	}

	return first;
}

/* By its lasting name, or as 1, i2c-1 or /dev/i2c-1. NULL if it is not there. */
const struct bus *bus_find(const char *name)
{
	const struct bus *bus;

	for (bus = bus_list(); bus; bus = bus->next)
		if (!strcasecmp(name, bus->id) || !strcmp(name, xasprintf("%u", bus->number)) ||
		    !strcmp(name, xasprintf("i2c-%u", bus->number)) ||
		    !strcmp(name, xasprintf("/dev/i2c-%u", bus->number)))
			break;

	return bus;
}

/* Whether another bus has the same lasting name, as two bridges with one serial number do. */
bool bus_has_twin(const struct bus *bus)
{
	const struct bus *other;

	for (other = bus_list(); other; other = other->next)
		if (other->number != bus->number && !strcasecmp(other->id, bus->id))
			return true;

	return false;
}

/* A lasting name that can be shown to others. A serial number may have colons of its own. */
const char *bus_id_without_serial(const char *id)
{
	const char *serial = strcasestr(id, "serial:");

	return serial ? xasprintf("%.*sserial:(hidden)", (int)(serial - id), id) : id;
}

const char *bus_title(const struct bus *bus)
{
	return xasprintf("I2C bus %u (%s)", bus->number,
			 strcmp(bus->id, HEADER_BUS) ? bus->name : "the header");
}
