// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip that drives an AiP31068 display's backlight.
 */

#include <errno.h>
#include <string.h>

#include "doctor/doctor.h"
#include "products/lights.h"
#include "system/board.h"
#include "system/i2c.h"

/* How to tell the driver that the light is at @address, or with 0 that there is none. */
static const char *name_it(const struct device *device, unsigned int address)
{
	if (!device->node)
		return xasprintf("run:\n    sudo lcdctl setup --bus %lu --address %#lx --light %s",
				 i2c_bus(device->dir), i2c_address(device->dir),
				 address ? xasprintf("%#x", address) : "none");
	if (board_overlays() == OVERLAYS_NONE)
		return xasprintf("set %s = <%#x> in its device-tree node, and reboot.",
				 LIGHT_PROPERTY, address);

	return xasprintf("give the overlay %s=%#x, and reboot.",
			 board_is_pi() ? "rgb_addr" : "RGB_ADDR", address);
}

/* As name_it(), in sentences that warn of what else the chip may be. */
static const char *how_to_use(const struct device *device, unsigned int address)
{
	const char *hazard = light_hazard(address);

	return xasprintf("%sIf the chip at %#x is part of the display, %s", !hazard ? "" :
			 xasprintf("Take care: the chip may be %s.\n"
				   "Using it as a backlight can damage it.\n", hazard),
			 address, name_it(device, address));
}

static void check_named(const struct device *device, unsigned int address)
{
	const char *fault = light_fault(i2c_bus(device->dir), address);
	const unsigned int *found;

	if (!fault && i2c_probe(i2c_bus(device->dir), address,
				PROBE_BY_WRITE | PROBE_EVEN_IF_TAKEN) == CHIP_UNKNOWN)
		pass_over("whether the backlight's chip answers", EOPNOTSUPP,
			  "This I2C adapter has no safe way to ask.");
	if (!fault)
		return;

	found = lights_found(i2c_bus(device->dir));
	diagnose(fault, *found ? how_to_use(device, *found) :
		 xasprintf("Look your display up in this list:\n    lcdctl setup --products\n"
			   "If your display has no chip for its backlight, %s",
			   name_it(device, 0)));
}

static void check_unnamed(const struct device *device)
{
	const unsigned int *found;

	for (found = lights_found(i2c_bus(device->dir)); *found; found++)
		diagnose(xasprintf("nothing drives the chip at %#x, where %s has its backlight",
				   *found, light_owners(*found)),
			 xasprintf("If that chip is not part of the display, %s\n%s",
				   name_it(device, 0), how_to_use(device, *found)));
}

void check_light_chip(const struct device *device)
{
	unsigned int address = property_number(&device->properties, LIGHT_PROPERTY, 0);
	bool named = property_has(&device->properties, LIGHT_PROPERTY);
	int error;

	if (strcmp(read_value(device->dir, "controller") ?: "", "aip31068") || (named && !address))
		return;

	error = prepare_to_probe(i2c_bus(device->dir));
	if (error)
		pass_over("the backlight's chip", error, i2c_excuse(error));
	else if (named)
		check_named(device, address);
	else
		check_unnamed(device);
}
