// SPDX-License-Identifier: GPL-2.0-only
/*
 * What can be wrong with a display in which the doctor finds no fault.
 */

#include "devices/wires.h"
#include "doctor/doctor.h"
#include "products/models.h"
#include "system/board.h"
#include "system/i2c.h"
#include "system/tree.h"

static const char *contrast_step(const struct device *device)
{
	if (display_is_st703x(device->display))
		return "raise the contrast with 'lcdctl contrast'.";
	if (device->native)
		return "check the voltage that the display gets.";

	return "turn the contrast from one end to the other.";
}

static const char *wiring_causes(const struct device *device)
{
	const char *test = xasprintf("sudo lcdctl -d %s wiring --unbind", device->display->name);

	if (device->native)
		return xasprintf("Product: compare your %s with this list:\n"
				 "    lcdctl setup --products",
				 device->node ? "overlay line" : "display's name");
	if (device->backpack)
		return xasprintf("Backlight: if the backpack has a jumper, it must be on.\n"
				 "Pins: backpacks differ. To try the known kinds, run:\n"
				 "    %s --read-back\n"
				 "For any other kind, give its pins %s.", test,
				 device->node ? "in the overlay" : "to setup with --pins");

	return xasprintf("Pins: each wire must be on the pin that %s names.\n"
			 "To test the wires, run:\n    %s",
			 board_is_pi() ? "setup's --pins or the overlay" : "the overlay", test);
}

/* Nothing here says which voltage a display needs: too much destroys one that is for 3.3 V. */
static void note_causes(const struct device *device)
{
	const char *geometry = display_get(device->display, "geometry");

	remark(xasprintf("if the screen is blank or wrong, first %s\n"
			 "Size: count the columns and rows. If they are not %s, try yours, as in:\n"
			 "    lcdctl -d %s geometry %s\n"
			 "Power: give the display the voltage that it is made for, and no more.\n"
			 LEVEL_SHIFTER "\n%s", contrast_step(device), geometry,
			 device->display->name, strcmp(geometry, "20x4") ? "20x4" : "16x2",
			 wiring_causes(device)));
}

static void note_polarity(const struct device *device)
{
	struct wire wires[WIRES];

	if (wires_read(device, wires))
		return;

	if (wires[WIRE_LIGHT].name)
		remark(xasprintf("the driver sets the backlight's line %s to switch the light on.\n"
				 "If the light is dark, try:\n"
				 "    lcdctl -d %s backlight off\n"
				 "If that switches the light on, the line's polarity is wrong.\n"
				 "Change the overlay's bl_active_low or BACKLIGHT_ACTIVE_LOW.\n"
				 "In your own overlay, change the last number of backlight-gpios.",
				 wires[WIRE_LIGHT].active_low ? "low" : "high",
				 device->display->name));
}

/* Unbinding a display frees an expander's lines, but the expander's driver keeps its address. */
static const char *unbind_command(const struct device *device)
{
	struct wire wires[WIRES];
	const char *expander = NULL, *driver;
	const char *command = device_command(device, device->driver, "unbind");

	if (!device_is_on_i2c(device) && !wires_read(device, wires))
		expander = i2c_client_of(wires[WIRE_E].controller);
	driver = expander ? resolve(expander, "driver") : NULL;

	return !driver ? command :
	       xasprintf("%s && echo %s | sudo tee %s/unbind", command,
			 last_part(expander), driver);
}

/* Without --direct, lcdctl run stands in only for a backpack with a PCF8574 or an MCP23008. */
static const char *run_command(const struct device *device)
{
	const char *chip = device->node ? tree_follow(device->node, "enable-gpios") : NULL;

	if (device->backpack == PCF8574 || device->backpack == MCP23008 ||
	    (chip && tree_match(chip, "nxp,pcf8574 nxp,pcf8574a microchip,mcp23008")))
		return "lcdctl run PROGRAM";

	return "sudo lcdctl run --direct PROGRAM";
}

static void note_rivals(const struct device *device)
{
	const char *for_good = "stop the script that writes the display to new_device.";

	if (device->properties.description)
		for_good = xasprintf("run:\n"
				     "    sudo lcdctl setup --remove --bus %lu --address %#lx",
				     i2c_bus(device->dir), i2c_address(device->dir));
	else if (device->node)
		for_good = "remove its overlay or device-tree node, and reboot.";

	remark(xasprintf("to use a script with RPLCD, rpi_lcd or a driver of its own, run:\n"
			 "    %s\n"
			 "Otherwise the script gets the error \"Device or resource busy\" (EBUSY).\n"
			 "To take the display from the driver until the next boot, run:\n    %s\n"
			 "To do that permanently, %s", run_command(device), unbind_command(device),
			 for_good));
}

void note_limits(const struct device *device, bool in_full)
{
	const struct unsupported *unsupported = NULL;

	if (!in_full) {
		remark(xasprintf("if the screen is blank, %s\n"
				 "For more causes, run: sudo lcdctl -d %s doctor",
				 contrast_step(device), device->display->name));
		remark(xasprintf("if a script gets \"Device or resource busy\", use: %s",
				 run_command(device)));
		return;
	}

	note_causes(device);
	if (device_is_on_i2c(device))
		unsupported = unsupported_at(i2c_address(device->dir));
	else
		note_polarity(device);
	if (unsupported)
		remark(xasprintf("another kind of display uses this address too:\n%s.\n%s",
				 unsupported->looks, unsupported->advice));
	note_rivals(device);
}
