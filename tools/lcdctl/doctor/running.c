// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a display that the driver is running may still be blank.
 */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "config/numbers.h"
#include "devices/backlight.h"
#include "devices/wires.h"
#include "doctor/doctor.h"
#include "system/i2c.h"

#define FAINTEST_CONTRAST	5
#define DARKEST_CONTRAST	95

#define UNSEEN	"It may not even be connected."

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

/* The I2C chip that the driver writes to, which may be an expander; or NULL. */
static const char *client_of(const struct device *device)
{
	struct wire wires[WIRES];

	if (device_is_on_i2c(device))
		return device->dir;

	return wires_read(device, wires) ? NULL : i2c_client_of(wires[WIRE_E].controller);
}

/*
 * An idle driver sends nothing. Writing refresh_ms makes it refresh, which tests the bus.
 * Return a sentence on how much that has shown, or NULL if the display was not reached.
 */
static const char *check_bus(const struct device *device)
{
	const char *period = display_get(device->display, "refresh_ms");
	const char *path = xasprintf("%s/refresh_ms", device->dir), *client = client_of(device);
	bool deaf;
	int error;

	error = write_file(path, strcmp(period, "0") ? period : "10000") ?:
		write_file(path, period) ?: write_file(xasprintf("%s/sync", device->dir), "1");

	if (status_of(error) == STATUS_DENIED)
		pass_over("whether the display answers", error, NULL);
	else if (error && client)
		no_answer(device, client, error);
	else if (error)
		diagnose(xasprintf("the driver cannot reach the display (%s)", strerror(error)),
			 "The display's GPIO lines come from another chip.\n"
			 "Check that chip's power, and its wires to the board.");
	else if (!client)
		return "The doctor cannot see a display on GPIO lines. " UNSEEN;
	else if (check_sda(client, &deaf))
		return deaf ? "This I2C adapter never reports a missing display. " UNSEEN :
			      "The I2C bus reports no error. The screen itself cannot be checked.";

	return NULL;
}

static const char *give_charlcd(const struct device *device)
{
	/* Setup refuses a number that another stored display has. */
	if (!device->properties.description || (!access(STORE, R_OK) && number_owner("0")))
		return "Or start the display that had /dev/lcd again.";

	return xasprintf("Or give this display /dev/lcd:\n"
			 "    sudo lcdctl setup --bus %lu --address %#lx --number 0",
			 i2c_bus(device->dir), i2c_address(device->dir));
}

/* Text for /dev/lcd goes to one display, and is lost once that display has been removed. */
static void check_charlcd(const struct device *device, bool for_report)
{
	const struct display *display = device->display;
	bool owned = display_find("lcd"), has_node = exists("/sys/class/misc/lcd");

	if (owned ? !display_has_charlcd(display) : strcmp(display->name, display_list()->name))
		return;

	check_node("lcd");
	check_holders(!for_report);
	/* The kernel's own driver may have it, for a display of its own. */
	if (owned || *find_paths("/sys/bus/platform/drivers/hd44780/*/of_node"))
		return;

	if (has_node)
		diagnose("/dev/lcd has no display behind it, so text that is written there is lost",
			 xasprintf("Write to /dev/%s instead.\n%s", display->name,
				   give_charlcd(device)));
	else
		remark(xasprintf("no display has /dev/lcd. Write to /dev/%s.", display->name));
}

static void check_switched_on(const struct display *display)
{
	if (!strcmp(read_value(display->dir, "display") ?: "", "0"))
		diagnose("the display is switched off, so its text is hidden\n"
			 "'lcdctl display off' and the escape code \\e[Ld do that.",
			 xasprintf("Switch the display on:\n    printf '\\033[LD' >/dev/%s",
				   display->name));
}

void check_running(const struct device *device, bool in_full, bool for_report)
{
	const struct display *display = device->display;
	unsigned int before = problems_found() + checks_denied();
	const char *reached;
	size_t length;
	char *text;

	check_node(display->name);
	check_charlcd(device, for_report);
	reached = check_bus(device);
	if (reached)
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

	print_finding("ok:", xasprintf("the driver runs this display as a %s.\n%s",
				       display_get(display, "geometry"), reached));
	note_limits(device, in_full);
}
