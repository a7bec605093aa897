// SPDX-License-Identifier: GPL-2.0-only
/*
 * What can be wrong with a display in which the doctor finds no fault.
 */

#include "devices/wires.h"
#include "doctor/doctor.h"
#include "products/models.h"
#include "system/i2c.h"

static void note_lines(const struct device *device)
{
	struct wire wires[WIRES];

	if (wires_read(device, wires))
		return;

	remark("the doctor cannot see a display on GPIO lines.\n"
	       "The display may be wired wrongly, or not be connected at all.");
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

static void note_rivals(const struct device *device)
{
	const char *for_good = "stop the script that writes the display to new_device.";

	if (device->properties.description)
		for_good = xasprintf("run:\n"
				     "    sudo lcdctl setup --remove --bus %lu --address %#lx",
				     i2c_bus(device->dir), i2c_address(device->dir));
	else if (device->node)
		for_good = "remove its overlay or device-tree node, and reboot.";

	remark(xasprintf("libraries such as RPLCD and rpi_lcd cannot share the display.\n"
			 "They get the error \"Device or resource busy\" (EBUSY).\n"
			 "To free the display for them until the next boot, run:\n    %s\n"
			 "To free the display permanently, %s", unbind_command(device), for_good));
}

void note_limits(const struct device *device)
{
	const struct unsupported *unsupported = NULL;

	if (device_is_on_i2c(device))
		unsupported = unsupported_at(i2c_address(device->dir));
	else
		note_lines(device);
	if (unsupported)
		remark(xasprintf("another kind of display uses this address too:\n%s.\n%s",
				 unsupported->looks, unsupported->advice));
	note_rivals(device);
}
