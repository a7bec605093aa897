// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a display that the driver is running may still be blank.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor/doctor.h"
#include "setup/lights.h"
#include "system/tree.h"
#include "system/wires.h"

#define FAINTEST_CONTRAST	5
#define DARKEST_CONTRAST	95

static void check_contrast(const struct display *display)
{
	const char *fix = format("lcdctl -d %s contrast %d, and adjust from there", display->name,
				 display_is_st703x(display) ? 50 : 80);
	const char *value = read_value(display->dir, "contrast");

	if (value && atoi(value) <= FAINTEST_CONTRAST)
		diagnose(format("the contrast is %s, at which text may be too faint to see", value),
			 fix);
	if (value && atoi(value) >= DARKEST_CONTRAST)
		diagnose(format("the contrast is %s, at which every cell may be dark", value), fix);
}

static bool has_light_gpio(const struct device *device)
{
	return device->node && (tree_has(device->node, "backlight-gpios") ||
				tree_has(device->node, "backlight-gpio"));
}

static bool switches_chip(const struct device *device)
{
	const struct properties *of = &device->properties;
	unsigned int address = property_number(of, LIGHT_PROPERTY, 0);
	bool is_pca9633 = address == 0x60 || address == 0x62;

	return address && (!is_pca9633 || property_has(of, "icore,light-dimmer") ||
			   !property_has(of, "icore,pca9633-unswitched"));
}

/* @node is what its backlight property names, or NULL. */
static bool is_its_dimmer(const struct device *device, const char *node, const char *light)
{
	if (node)
		return !strcmp(resolve(light, "device/of_node") ?: "", node);

	return property_has(&device->properties, "icore,light-dimmer") &&
	       !strcmp(last_part(light), "lcd44780-led-backlight");
}

static void check_light(const struct device *device)
{
	const char *dimmer = device->node ? tree_follow(device->node, "backlight") : NULL;
	const char *timeout = read_value(device->dir, "backlight_timeout_ms") ?: "0";
	const struct display *display = device->display;
	char **light;

	if (!dimmer && !device->backpack && !has_light_gpio(device) && !switches_chip(device))
		return;

	if (!strcmp(display_get(display, "backlight"), "0"))
		diagnose("the backlight is off, and a negative panel cannot be read unlit",
			 format("lcdctl -d %s backlight on", display->name));
	if (strcmp(timeout, "0"))
		printf("  note: backlight_timeout_ms puts the light out %s ms after each change\n",
		       timeout);

	for (light = find_paths("/sys/class/backlight/*"); *light; light++)
		if (is_its_dimmer(device, dimmer, *light) &&
		    !strcmp(read_value(*light, "brightness") ?: "", "0"))
			diagnose("the backlight is dimmed to 0",
				 format("sudo cp %s/max_brightness %s/brightness", *light, *light));
}

/* An idle driver sends nothing, but setting a refresh period starts a refresh. */
static bool check_bus(const struct device *device)
{
	const char *period = display_get(device->display, "refresh_ms"), *client = device->dir;
	const char *path = format("%s/refresh_ms", device->dir);
	struct wire wires[WIRES];
	int error;

	error = write_file(path, strcmp(period, "0") ? period : "10000") ?:
		write_file(path, period) ?: write_file(format("%s/sync", device->dir), "1");
	if (!error)
		return true;

	if (!device_is_on_i2c(device))
		client = wires_read(device, wires) ? NULL : i2c_client_of(wires[WIRE_E].controller);

	if (status_of(error) == STATUS_DENIED)
		pass_over("whether the display answers", error, NULL);
	else if (client)
		no_answer(device, client, error);
	else
		diagnose(format("the driver cannot reach the display (%s)", strerror(error)),
			 "check the power and the bus of the chip that has its GPIO lines");

	return false;
}

static void check_switched_on(const struct display *display)
{
	if (!strcmp(read_value(display->dir, "display") ?: "", "0"))
		diagnose("the display is switched off, as by \\e[Ld",
			 format("printf '\\033[LD' >/dev/%s", display->name));
}

static const char *next_step(const struct device *device)
{
	if (display_is_st703x(device->display))
		return device->node ?
		       "raise its contrast; then see its line in 'lcdctl setup --products'" :
		       "raise its contrast; then see its name in 'lcdctl setup --products'";
	if (device->native)
		return "check that it has the supply voltage that it is made for";

	return format("adjust its contrast; then: sudo lcdctl -d %s wiring --unbind",
		      device->display->name);
}

void check_running(const struct device *device)
{
	const struct display *display = device->display;
	unsigned int before = problems_found() + checks_denied();
	size_t length;
	char *text;

	check_node(display->name);
	if (display_has_charlcd(display) || !exists("/sys/class/misc/lcd")) {
		check_node("lcd");
		check_holders();
	}
	if (check_bus(device))
		check_light_chip(device);
	check_switched_on(display);
	check_light(device);
	check_contrast(display);

	text = read_file(format("%s/text", display->dir), &length);
	if (text && strspn(text, "\n") == length)
		printf("  note: the screen is empty; try: lcdctl -d %s print Hello\n",
		       display->name);
	if (problems_found() + checks_denied() != before)
		return;

	printf("  ok: the driver runs it as a %s display, and sees nothing wrong\n"
	       "      If it is blank, %s\n", display_get(display, "geometry"), next_step(device));
	note_limits(device);
}
