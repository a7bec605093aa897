// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands list, contrast, backlight and geometry.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "system/display.h"

static const char *backlight_word(const struct display *display)
{
	return strcmp(display_get(display, "backlight"), "0") ? "on" : "off";
}

enum status run_list(const struct request *request)
{
	static const char columns[] = "%-8s %-9s %-11s %-10s %-9s %s\n";
	const struct display *display = display_choose(request->display);

	printf(columns, "DISPLAY", "GEOMETRY", "CONTROLLER", "BACKLIGHT", "CONTRAST", "DEVICE");
	for (; display; display = request->display ? NULL : display->next)
		printf(columns, display->name, display_get(display, "geometry"),
		       display_get(display, "controller"), backlight_word(display),
		       read_value(display->dir, "contrast") ?: "-", last_part(display->dir));

	return STATUS_OK;
}

enum status run_contrast(const struct request *request)
{
	const struct display *display = display_choose(request->display);

	if (!exists(format("%s/contrast", display->dir)))
		errx(STATUS_ABSENT,
		     "%s has no PWM or DAC for contrast in its overlay; turn the potentiometer on V0 instead",
		     display->name);

	if (!request->count)
		puts(display_get(display, "contrast"));
	else if (display_set(display, "contrast", request->args[0]))
		errx(STATUS_BAD_INPUT, "contrast is a whole number from 0 to 100, not '%s'",
		     request->args[0]);

	return STATUS_OK;
}

enum status run_backlight(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *value = request->args[0];

	if (!request->count) {
		puts(backlight_word(display));
		return STATUS_OK;
	}

	if (!strcasecmp(value, "on"))
		value = "1";
	else if (!strcasecmp(value, "off"))
		value = "0";
	if (display_set(display, "backlight", value))
		errx(STATUS_BAD_INPUT, "the backlight is on or off, not '%s'", value);
	display_sync(display);

	return STATUS_OK;
}

enum status run_geometry(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	int error;

	if (!request->count) {
		puts(display_get(display, "geometry"));
		return STATUS_OK;
	}

	error = display_set(display, "geometry", request->args[0]);
	if (error == EINVAL)
		errx(STATUS_BAD_INPUT, "a geometry is columns by rows, such as 20x4, not '%s'",
		     request->args[0]);
	if (error)
		errx(STATUS_BAD_INPUT,
		     "%s cannot be %s: columns come first, and one controller reaches 40x2 or 20x4; 40x4 takes a second enable line",
		     display->name, request->args[0]);
	display_sync(display);

	return STATUS_OK;
}
