// SPDX-License-Identifier: GPL-2.0-only
/*
 * What can be wrong with a display in which the doctor finds no fault.
 */

#include <stdio.h>

#include "doctor/doctor.h"
#include "setup/models.h"
#include "system/i2c.h"
#include "system/wires.h"

static void note_lines(const struct device *device)
{
	struct wire wires[WIRES];

	if (wires_read(device, wires))
		return;

	puts("  note: the doctor cannot see a module on GPIO lines, so it may be wired\n"
	     "      wrongly, or not be there at all");
	if (wires[WIRE_LIGHT].name)
		printf("  note: backlight-gpios says that a %s line lights it. If it is dark,\n"
		       "      and is lit by 'lcdctl -d %s backlight off', that polarity is\n"
		       "      wrong: change the last number of backlight-gpios, or the\n"
		       "      overlay's bl_active_low or BACKLIGHT_ACTIVE_LOW\n",
		       wires[WIRE_LIGHT].active_low ? "low" : "high", device->display->name);
}

/* Unbinding a display frees an expander's lines, but the expander's driver keeps its address. */
static const char *letting_go(const struct device *device)
{
	struct wire wires[WIRES];
	const char *expander = NULL, *driver;
	const char *command = device_command(device, device->driver, "unbind");

	if (!device_is_on_i2c(device) && !wires_read(device, wires))
		expander = i2c_client_of(wires[WIRE_E].controller);
	driver = expander ? resolve(expander, "driver") : NULL;

	return !driver ? command :
	       format("%s && echo %s | sudo tee %s/unbind", command, last_part(expander), driver);
}

static void note_rivals(const struct device *device)
{
	printf("  note: a program that opens its I2C address or GPIO lines itself, as\n"
	       "      RPLCD and rpi_lcd do, gets \"Device or resource busy\" (EBUSY).\n"
	       "      To give the display back to such a program,\n"
	       "      until the next boot: %s\n"
	       "      for good: %s\n", letting_go(device),
	       device->properties.description ?
	       format("sudo lcdctl setup --remove --bus %lu --address %#lx", i2c_bus(device->dir),
		      i2c_address(device->dir)) :
	       device->node ? "take its overlay or node out, and reboot" :
	       "stop whatever writes it to new_device");
}

void note_limits(const struct device *device)
{
	const struct stranger *stranger = NULL;

	if (device_is_on_i2c(device))
		stranger = stranger_at(i2c_address(device->dir));
	else
		note_lines(device);
	if (stranger)
		printf("  note: this address is also that of %s.\n      %s\n", stranger->looks,
		       stranger->advice);
	note_rivals(device);
}
