// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding out which board a backpack is, by reading back through each known wiring.
 * A PCF8574 only pulls up weakly, and the module is kept to short reads.
 */

#include <stdio.h>
#include <string.h>

#include "devices/overlay.h"
#include "system/i2c.h"
#include "system/tree.h"
#include "wiring/panel.h"

/* The PCF8574 that all of the display's wires are on, in sysfs; or NULL. */
static const char *panel_backpack(const struct panel *panel)
{
	const struct wire *wire, *wires = panel->pins.wires;
	const char *node = wires[WIRE_E].controller;

	if (panel->pins.device->backpack)
		return panel->pins.device->backpack == PCF8574 ? panel->pins.device->dir : NULL;

	for (wire = wires; wire < wires + WIRES; wire++)
		if (wire->name && strcmp(wire->controller, node))
			return NULL;
	/* With a second enable, this is no ready-made board. */
	if (!tree_match(node, "nxp,pcf8574 nxp,pcf8574a") || panel->geometry.chips > 1)
		return NULL;

	return i2c_client_of(node);
}

static void rewire(struct panel *panel, const struct wire *wires)
{
	pins_release(&panel->pins);
	memcpy(panel->pins.wires, wires, sizeof(panel->pins.wires));
	pins_take(&panel->pins);
}

/* If only another known wiring answers, report it, switch to it, and return true. */
bool panel_find_backpack(struct panel *panel)
{
	const char *client = panel_backpack(panel);
	struct wire described[WIRES], wires[WIRES];
	const struct backpack *backpack;

	if (!client || panel_answers(panel, 0))
		return false;

	memcpy(described, panel->pins.wires, sizeof(described));
	memcpy(wires, described, sizeof(wires));

	for (backpack = backpacks; backpack->name; backpack++) {
		/* Boards that differ only in their backlight answer alike. */
		if (backpack_is_wired(backpack, described) || backpack_is_wired(backpack, wires))
			continue;

		backpack_wire(backpack, wires);
		rewire(panel, wires);
		if (panel_answers(panel, 0)) {
			printf("fault: this backpack is of another kind, called \"%s\".\n%s\n",
			       backpack->name,
			       overlay_lines(panel->pins.device, i2c_address(client), backpack));
			if (backpack == backpacks)
				puts("If on and off are then swapped for the backlight,\n"
				     "the kind is \"robot\".");
			return true;
		}
	}
	rewire(panel, described);

	return false;
}
