// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands that get and set one setting each, and list.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "devices/backlight.h"
#include "system/display.h"

static const char *switch_word(const struct display *display, const char *attribute)
{
	if (!strcmp(attribute, "backlight") && display_light(display) != LIGHT_UNKNOWN)
		return display_light(display) == LIGHT_ON ? "on" : "off";

	return display_number(display, attribute) ? "on" : "off";
}

/* The attribute may be missing: after an upgrade, the old driver runs until the next boot. */
static const struct display *choose_with_attribute(const struct request *request)
{
	const struct display *display = display_choose(request->display);

	if (!exists(xasprintf("%s/%s", display->dir, request->command)))
		errx(STATUS_ABSENT,
		     "the driver that is running has no setting %s. If you have upgraded the driver, reboot.",
		     request->command);

	return display;
}

static enum status get_or_set(const struct request *request, const char *values)
{
	const struct display *display = choose_with_attribute(request);

	if (!request->count)
		puts(display_get(display, request->command));
	else if (display_set(display, request->command, request->args[0]))
		errx(STATUS_BAD_INPUT, "%s must be %s, not '%s'", request->command, values,
		     request->args[0]);

	return STATUS_OK;
}

enum status run_list(const struct request *request)
{
	static const char columns[] = "%-8s %-9s %-11s %-10s %-9s %s\n";
	const struct display *display = display_choose(request->display);

	printf(columns, "DISPLAY", "GEOMETRY", "CONTROLLER", "BACKLIGHT", "CONTRAST", "DEVICE");
	for (; display; display = request->display ? NULL : display->next)
		printf(columns, display->name, display_get(display, "geometry"),
		       display_get(display, "controller"), switch_word(display, "backlight"),
		       read_value(display->dir, "contrast") ?: "-", last_part(display->dir));

	return STATUS_OK;
}

enum status run_contrast(const struct request *request)
{
	const struct display *display = display_choose(request->display);

	if (!exists(xasprintf("%s/contrast", display->dir)))
		errx(STATUS_ABSENT,
		     "lcdctl cannot set the contrast of %s: no PWM pin or DAC is set up for it. Turn the contrast knob (the potentiometer on pin V0) instead.",
		     display->name);

	return get_or_set(request, "a whole number from 0 to 100");
}

enum status run_brightness(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	int now = display_brightness_percent(display);
	unsigned int percent;

	if (request->count && !strcmp(request->args[0], "device") && display_dimmer(display)) {
		puts(display_dimmer(display));
		return STATUS_OK;
	}
	if (now < 0)
		errx(STATUS_ABSENT,
		     "lcdctl cannot dim the backlight of %s: no dimmer is set up for it. Use 'lcdctl backlight on' or 'lcdctl backlight off' instead.",
		     display->name);

	if (!request->count)
		printf("%d\n", now);
	else if (!parse_number(request->args[0], 100, &percent))
		errx(STATUS_BAD_INPUT, "brightness must be a whole number from 0 to 100, not '%s'",
		     request->args[0]);
	else
		display_check(display, "the backlight's brightness",
			      display_set_brightness(display, percent));

	return STATUS_OK;
}

/* The cursor has no attribute, so it is set through the node and cannot be read. */
enum status run_cursor(const struct request *request)
{
	static const char * const codes[][2] = {
		{ "off", "\033[Lc\033[Lb" }, { "0", "\033[Lc\033[Lb" },
		{ "on", "\033[LC\033[Lb" }, { "1", "\033[LC\033[Lb" },
		{ "blink", "\033[Lc\033[LB" },
	};
	const struct display *display = display_choose(request->display);
	const char *node = xasprintf("/dev/%s", display->name);
	size_t i = 0;

	while (strcasecmp(request->args[0], codes[i][0]))
		if (++i == ARRAY_SIZE(codes))
			errx(STATUS_BAD_INPUT, "cursor must be on, off or blink, not '%s'",
			     request->args[0]);

	display_check(display, node, write_file(node, codes[i][1]));
	display_sync(display);

	return STATUS_OK;
}

enum status run_period(const struct request *request)
{
	return get_or_set(request, "a whole number of milliseconds, up to 86400000 (one day)");
}

enum status run_on_shutdown(const struct request *request)
{
	return get_or_set(request, "message, keep or off");
}

enum status run_switch(const struct request *request)
{
	const struct display *display = choose_with_attribute(request);
	const char *value = request->args[0];

	if (!request->count) {
		puts(switch_word(display, request->command));
		return STATUS_OK;
	}

	/* An older driver takes only 1 and 0. */
	if (!strcasecmp(value, "on"))
		value = "1";
	else if (!strcasecmp(value, "off"))
		value = "0";
	if (display_set(display, request->command, value))
		errx(STATUS_BAD_INPUT, "%s must be on or off, not '%s'", request->command, value);
	display_sync(display);

	return STATUS_OK;
}

/* The attribute does not reach every backlight. Switch the others too, or warn. */
enum status run_backlight(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	enum status status = run_switch(request);
	bool on = display_number(display, "backlight");
	int error = request->count ? display_switch_leds(display, on) : 0;

	if (error)
		warnx("warning: cannot switch the backlight's LEDs: %s.%s", strerror(error),
		      status_of(error) == STATUS_DENIED ? " Run the command again with sudo." : "");
	if (!on && display_light(display) == LIGHT_UNKNOWN)
		warnx("warning: the backlight of %s may still be on.\n"
		      "No pin is set up to switch it.", display->name);

	return status;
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
		errx(STATUS_BAD_INPUT,
		     "'%s' is not a size. Write the columns, an x and the rows, such as 20x4.",
		     request->args[0]);
	if (error)
		errx(STATUS_BAD_INPUT,
		     "%s cannot have the size %s. Write the columns first, as in 20x4.\nThe largest sizes are 40x2 and 20x4. A 40x4 display needs a second enable line.",
		     display->name, request->args[0]);
	display_sync(display);

	return STATUS_OK;
}
