// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looking for the chip that drives an AiP31068 module's backlight. It is sent no data,
 * and is never read.
 */

#include <string.h>

#include "products/lights.h"
#include "system/i2c.h"
#include "system/properties.h"
#include "util.h"

#define ADDRESSES	128

const unsigned int *lights_known(void)
{
	unsigned int at, count = 0, *list = allocate(ADDRESSES * sizeof(*list));

	for (at = 1; at < ADDRESSES; at++)
		if (*light_owners(at))
			list[count++] = at;

	return list;
}

/* The name of the device at @address, unless it is a driver's second address; or NULL. */
static const char *rival_at(unsigned long bus, unsigned int address)
{
	const char *client = xasprintf("/sys/bus/i2c/devices/%lu-%04x", bus, address);
	const char *name = read_value(client, "name");

	return name && strcmp(name, "dummy") ? name : NULL;
}

/*
 * Those that answer, and that no device has but for a display from setup. If all of
 * them answer, the adapter cannot tell.
 */
const unsigned int *lights_found(unsigned long bus)
{
	unsigned int count = 0, *list = allocate(ADDRESSES * sizeof(*list));
	const struct properties display = { NULL, description_of(xasprintf("%lu-003e", bus)) };
	unsigned int own = property_number(&display, LIGHT_PROPERTY, 0);
	bool any_absent = false;
	const unsigned int *at;

	for (at = lights_known(); *at; at++) {
		enum presence presence = i2c_probe_at(bus, *at, *at == own);

		any_absent |= presence == CHIP_ABSENT;
		if (presence == CHIP_PRESENT && !rival_at(bus, *at))
			list[count++] = *at;
	}

	return any_absent ? list : list + count;
}

const char *lights_in_words(const unsigned int *addresses)
{
	const char *text = "";

	for (; *addresses; addresses++)
		text = xasprintf("%s%s%#x", text, !*text ? "" : addresses[1] ? ", " : " or ",
				 *addresses);

	return text;
}

/* The models that have their light there; "" if there is none. */
const char *light_owners(unsigned int address)
{
	const struct model *model;
	const char *text = "";

	for (model = models; model->name; model++)
		if (model->light == address)
			text = xasprintf("%s%s%s", text, *text ? " or " : "", model->name);

	return text;
}

/* For a running display: why its light at @address cannot work, or NULL if nothing shows. */
const char *light_fault(unsigned long bus, unsigned int address)
{
	const char *name = rival_at(bus, address);
	const unsigned int *others;

	if (!*light_owners(address))
		return xasprintf("no backlight's chip is known at %#x", address);
	if (name)
		return xasprintf("the device \"%s\" has the backlight's address, %#x", name,
				 address);
	if (i2c_probe_at(bus, address, true) != CHIP_ABSENT)
		return NULL;

	others = lights_found(bus);

	return xasprintf("the backlight's chip at %#x does not answer%s", address, !*others ? "" :
			 xasprintf(", but there is one at %s", lights_in_words(others)));
}
