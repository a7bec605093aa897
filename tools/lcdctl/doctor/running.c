// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a display that the driver is running may still be blank.
 */

#include <stdlib.h>
#include <string.h>

#include "devices/backlight.h"
#include "devices/wires.h"
#include "doctor/doctor.h"
#include "system/i2c.h"

#define FAINTEST_CONTRAST	5
#define DARKEST_CONTRAST	95

static void check_contrast(const struct display *display)
{
	const char *fix = xasprintf("Start with this value, and then try values near it:\n"
				    "    lcdctl -d %s contrast %d", display->name,
				    display_is_st703x(display) ? 50 : 80);
	const char *value = read_value(display->dir, "contrast");

	if (value && atoi(value) <= FAINTEST_CONTRAST)
		diagnose(xasprintf("the contrast is %s, so the text may be too faint to see",
				   value),
			 fix);
	if (value && atoi(value) >= DARKEST_CONTRAST)
		diagnose(xasprintf("the contrast is %s, so the whole screen may be dark", value),
			 fix);
}

static void check_light(const struct display *display)
{
	const char *timeout = read_value(display->dir, "backlight_timeout_ms") ?: "0";
	const char *dimmer = display_dimmer(display);

	if (display_light(display) == LIGHT_OFF)
		diagnose("the backlight is off\n"
			 "A display with light text on a dark screen cannot be read without it.",
			 xasprintf("Switch the backlight on:\n    lcdctl -d %s backlight on",
				   display->name));
	if (strcmp(timeout, "0") && display_switches_light(display))
		remark(xasprintf("the backlight goes off %s ms after each change of the text.\n"
				 "To keep the backlight on, run:\n"
				 "    lcdctl -d %s backlight_timeout_ms 0", timeout,
				 display->name));

	if (dimmer && !strcmp(read_value(dimmer, "brightness") ?: "", "0"))
		diagnose("the backlight is dimmed to 0",
			 xasprintf("Set the full brightness:\n"
				   "    sudo cp %s/max_brightness %s/brightness", dimmer, dimmer));
}

/* An idle driver sends nothing. Writing refresh_ms makes it refresh, which tests the bus. */
static bool check_bus(const struct device *device)
{
	const char *period = display_get(device->display, "refresh_ms"), *client = device->dir;
	const char *path = xasprintf("%s/refresh_ms", device->dir);
	struct wire wires[WIRES];
	int error;

	error = write_file(path, strcmp(period, "0") ? period : "10000") ?:
		write_file(path, period) ?: write_file(xasprintf("%s/sync", device->dir), "1");
	if (!error)
		return true;

	if (!device_is_on_i2c(device))
		client = wires_read(device, wires) ? NULL : i2c_client_of(wires[WIRE_E].controller);

	if (status_of(error) == STATUS_DENIED)
		pass_over("whether the display answers", error, NULL);
	else if (client)
		no_answer(device, client, error);
	else
		diagnose(xasprintf("the driver cannot reach the display (%s)", strerror(error)),
			 "The display's GPIO lines come from another chip.\n"
			 "Check that chip's power, and its wires to the board.");

	return false;
}

static void check_switched_on(const struct display *display)
{
	if (!strcmp(read_value(display->dir, "display") ?: "", "0"))
		diagnose("the display is switched off, so its text is hidden\n"
			 "'lcdctl display off' and the escape code \\e[Ld do that.",
			 xasprintf("Switch the display on:\n    printf '\\033[LD' >/dev/%s",
				   display->name));
}

static const char *next_step(const struct device *device)
{
	if (display_is_st703x(device->display))
		return xasprintf("raise the contrast with 'lcdctl contrast'.\n"
				 "If that does not help, compare your %s with this list:\n"
				 "    lcdctl setup --products",
				 device->node ? "overlay line" : "display's name");
	if (device->native)
		return "check that the display gets the voltage that it is made for.";

	return xasprintf("turn the contrast from one end to the other.\n"
			 "If that does not help, test the wires:\n"
			 "    sudo lcdctl -d %s wiring --unbind", device->display->name);
}

void check_running(const struct device *device, bool for_report)
{
	const struct display *display = device->display;
	unsigned int before = problems_found() + checks_denied();
	size_t length;
	char *text;

	check_node(display->name);
	if (display_has_charlcd(display) || !exists("/sys/class/misc/lcd")) {
		check_node("lcd");
		check_holders(!for_report);
	}
	if (check_bus(device))
		check_light_chip(device);
	check_switched_on(display);
	check_light(display);
	check_contrast(display);

	text = read_file(xasprintf("%s/text", display->dir), &length);
	if (text && strspn(text, "\n") == length)
		remark(xasprintf("the screen is empty. To show some text, run:\n"
				 "    lcdctl -d %s print Hello", display->name));
	if (problems_found() + checks_denied() != before)
		return;

	print_finding("ok:", xasprintf("the driver runs this %s display, and finds nothing wrong.\n"
				       "If the screen is blank, %s",
				       display_get(display, "geometry"), next_step(device)));
	note_limits(device);
}
