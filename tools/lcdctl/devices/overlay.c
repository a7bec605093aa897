// SPDX-License-Identifier: GPL-2.0-only
/*
 * The known backpacks, and how a user chooses one in the shipped overlays.
 */

#include <string.h>

#include "backpacks.dtsi"
#include "devices/overlay.h"
#include "system/board.h"
#include "system/i2c.h"
#include "system/tree.h"
#include "util.h"

#define WIRING(RS, RW, E, DB4, DB5, DB6, DB7, LIGHT, LOW) \
	.pins = { RS, RW, E, LIGHT, DB4, DB5, DB6, DB7 }, .light_active_low = (LOW)

const struct backpack backpacks[] = {
	{ "common", BACKPACK_common(WIRING) },
	{ "robot", BACKPACK_robot(WIRING) },
	{ "mjkdz", BACKPACK_mjkdz(WIRING) },
	{ "lcdxio", BACKPACK_lcdxio(WIRING) },
	/* The backlight's polarity is not published. Setup asks whether the light is on. */
	{ JOY_IT, WIRING(4, 5, 7, 0, 1, 2, 3, 6, 0) },
	{ }
};

const struct backpack adafruit_backpack = { "adafruit", BACKPACK_adafruit(WIRING) };

/* Whether @wires are this backpack's. The backlight is not compared. */
bool backpack_is_wired(const struct backpack *backpack, const struct wire *wires)
{
	struct wire known[WIRES] = { };
	enum wire_id id;

	backpack_wire(backpack, known);
	for (id = 0; id < WIRE_LIGHT; id++)
		if (!known[id].name != !wires[id].name || known[id].offset != wires[id].offset)
			return false;

	return true;
}

/* The name that the overlays have for the node's wiring; NULL for the default, or for none. */
static const char *backpack_name(const struct device *device)
{
	const struct backpack *backpack;
	struct wire wires[WIRES];

	if (wires_read(device, wires))
		return NULL;
	if (wires[WIRE_E].controller && tree_match(wires[WIRE_E].controller, "*mcp23008*"))
		return "adafruit";

	for (backpack = backpacks + 1; backpack->name; backpack++)
		if (backpack_is_wired(backpack, wires) &&
		    backpack->light_active_low == wires[WIRE_LIGHT].active_low)
			return backpack->name;

	return NULL;
}

/* Whether lcd44780-pcf8574 or lcd44780-i2c describes such a display. */
static bool has_backpack_overlay(const struct device *device)
{
	const char *chip = tree_follow(device->node, "enable-gpios");

	return !device->native && !(chip && tree_match(chip, "microchip,mcp23017"));
}

static const char *pi_line(const struct device *device, unsigned long address, const char *name)
{
	unsigned int cols = tree_number(device->node, "display-width-chars", 16);
	unsigned int rows = tree_number(device->node, "display-height-chars", 2);

	if (name && !strcmp(name, JOY_IT))
		name = JOY_IT_PARAMETERS;

	/* The board's name comes first, as it may bring an address of its own. */
	return xasprintf("dtoverlay=lcd44780-%s%s%s,addr=%#lx%s",
			 device->backpack ? "pcf8574" : "i2c", name ? "," : "", name ?: "",
			 address, cols == 16 && rows == 2 ? "" :
			 xasprintf(",display_width=%u,display_height=%u", cols, rows));
}

/* How to have @device at @address on this board; as @backpack unless that is NULL. */
const char *overlay_lines(const struct device *device, unsigned long address,
			  const struct backpack *backpack)
{
	const char *name = backpack ? backpack->name : backpack_name(device);
	const char *model = backpack ? xasprintf(" --model %s", name) : "";

	if (!device->node)
		return xasprintf("Run this command:\n"
				 "    sudo lcdctl setup --bus %lu --address %#lx%s",
				 i2c_bus(device->dir), address, model);
	if (board_overlays() == OVERLAYS_NONE || (!board_is_pi() && name && !strcmp(name, JOY_IT)))
		return xasprintf("Remove the display's node from the device tree, and reboot.\n"
				 "Then run:\n    sudo lcdctl setup --address %#lx%s",
				 address, model);
	if (!has_backpack_overlay(device))
		return xasprintf("Give the display's overlay %s=%#lx, and reboot.",
				 board_is_pi() ? "addr" : "ADDR", address);
	if (board_is_pi())
		return xasprintf("In config.txt, change the display's line to:\n    %s\n"
				 "If the old line has other settings, add them to the new line.\n"
				 "Then reboot.",
				 pi_line(device, address, backpack == backpacks ? NULL : name));

	return xasprintf("Run this command in the lcd44780 folder, and then reboot:\n"
			 "    sudo make install ADDR=%#lx%s%s", address,
			 name ? " BACKPACK=" : "", name ?: "");
}

/* How this board can have a display on GPIO lines. */
const char *overlay_for_gpio(void)
{
	if (board_is_pi())
		return "For a display on GPIO pins, run:\n    sudo lcdctl setup --gpio";
	if (board_overlays() == OVERLAYS_BEAGLEBONE)
		return "For a display on GPIO pins, add BB-LCD44780.dtbo to /boot/uEnv.txt.";

	return exists(TREE_ROOT) ?
	       "A display on this board's GPIO pins needs a device-tree node of your own." :
	       "This computer has no device tree, so the display must be on I2C.";
}
