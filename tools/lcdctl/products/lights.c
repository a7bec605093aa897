// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looking for the chip that drives an AiP31068 module's backlight. It is sent no data,
 * and is read only at 0x30, where a Quick write could harm another chip.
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
	const char *name = read_value(i2c_client(bus, address), "name");

	return name && strcmp(name, "dummy") ? name : NULL;
}

/*
 * The known addresses where a chip answers that is free, or that a display from setup
 * drives. If all of them answer, the adapter cannot report a missing chip: return none.
 */
const unsigned int *lights_found(unsigned long bus)
{
	unsigned int count = 0, *list = allocate(ADDRESSES * sizeof(*list));
	const char *client = i2c_client(bus, LCD44780_AIP31068_ADDRESS);
	const struct properties display = { NULL, description_of(client) };
	unsigned int own = property_number(&display, LIGHT_PROPERTY, 0);
	bool any_absent = false;
	const unsigned int *at;

	for (at = lights_known(); *at; at++) {
		enum presence presence = i2c_probe(bus, *at, PROBE_BY_WRITE |
						   (*at == own ? PROBE_EVEN_IF_TAKEN : 0));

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

/* What else is often at @address, and could be harmed by a backlight's settings; or NULL. */
const char *light_hazard(unsigned int address)
{
	if (address == 0x6b)
		return "a battery charger";

	return address == 0x2d ? "a backup power supply (UPS)" : NULL;
}

/* Why a running display's light at @address cannot work; NULL if no fault is found. */
const char *light_fault(unsigned long bus, unsigned int address)
{
	const char *name = rival_at(bus, address);
	const unsigned int *others;

	if (!*light_owners(address))
		return xasprintf("no backlight's chip is known at %#x", address);
	if (name)
		return xasprintf("the device \"%s\" has the backlight's address, %#x", name,
				 address);
	if (i2c_probe(bus, address, PROBE_BY_WRITE | PROBE_EVEN_IF_TAKEN) != CHIP_ABSENT)
		return NULL;

	others = lights_found(bus);

	return xasprintf("the backlight's chip at %#x does not answer%s", address, !*others ? "" :
			 xasprintf(", but there is one at %s", lights_in_words(others)));
}
