// SPDX-License-Identifier: GPL-2.0-only
/*
 * Claiming a rectangle of a display, as a field or a window, through /dev/lcdN.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "instruction.h"
#include "output/area.h"
#include "screen/geometry.h"
#include "util.h"

#define TOP_LAYER	65535

/* Whether the options ask for less than the whole screen. */
bool area_is_placed(const struct area_options *options)
{
	return options->at || options->width || options->height;
}

/* Change a display's size into that of the area's part of it, which may be 0 by 0. */
void area_clip(const struct area *area, unsigned int *cols, unsigned int *rows)
{
	bool outside = area->x >= *cols || area->y >= *rows;

	*cols = outside ? 0 : *cols - area->x;
	*rows = outside ? 0 : *rows - area->y;
	if (area->width && area->width < *cols)
		*cols = area->width;
	if (area->height && area->height < *rows)
		*rows = area->height;
}

/* Put the escape code that claims the area at @code, and return its length. */
size_t area_code(const struct area *area, char *code)
{
	char layer[sizeof("z4294967295")] = "";

	if (area->window)
		sprintf(layer, "z%u", area->layer);

	return snprintf(code, AREA_CODE_SIZE, "\033[Lx%uy%uw%uh%u%s;", area->x, area->y,
			area->width, area->height, layer);
}

static void parse_corner(struct area *area, const char *text)
{
	const char *comma = strchr(text, ',');

	if (!comma || !parse_number(trimmed(text, ","), LCD44780_DDRAM_SIZE - 1, &area->x) ||
	    !parse_number(trimmed(comma + 1, ""), LCD44780_MAX_ROWS - 1, &area->y))
		errx(STATUS_BAD_INPUT,
		     "--at needs a column from 0 to %d, a comma and a row from 0 to %d, not '%s'. Example: --at 11,0",
		     LCD44780_DDRAM_SIZE - 1, LCD44780_MAX_ROWS - 1, text);
}

static unsigned int parse_range(const char *option, const char *text, unsigned int least,
				unsigned int most)
{
	unsigned int number;

	if (!parse_number(text, most, &number) || number < least)
		errx(STATUS_BAD_INPUT, "%s needs a whole number from %u to %u, not '%s'", option,
		     least, most, text);

	return number;
}

/* With --at or --width but no --height, the area is @usual_height high. */
struct area area_parse(const struct area_options *options, unsigned int usual_height)
{
	struct area area = {
		.height = area_is_placed(options) ? usual_height : 0,
		.window = options->layer,
	};

	if (options->at)
		parse_corner(&area, options->at);
	if (options->width)
		area.width = parse_range("--width", options->width, 1, LCD44780_DDRAM_SIZE);
	if (options->height)
		area.height = parse_range("--height", options->height, 1, LCD44780_MAX_ROWS);
	if (options->layer)
		area.layer = parse_range("--layer", options->layer, 0, TOP_LAYER);

	return area;
}

/* Make sure that the driver knows claims, and that some of the area is on the display. */
void area_check(const struct area *area, const struct display *display)
{
	unsigned int cols, rows;

	display_geometry(display, &cols, &rows);
	/* An older driver would ignore the claim, and put the text anywhere. */
	if (!exists(xasprintf("%s/windows", display->dir)))
		errx(STATUS_ABSENT,
		     "the driver that is running is too old for fields and windows.\n"
		     "If you have upgraded the driver, reboot, or unload it and load it again.");
	if (area->x >= cols || area->y >= rows)
		errx(STATUS_BAD_INPUT,
		     "%s has columns 0 to %u and rows 0 to %u. There is no place %u,%u.",
		     display->name, cols - 1, rows - 1, area->x, area->y);
}

/* End the program if opening the node, or writing a claim to it, gave an @error. */
void area_check_write(const struct display *display, int error)
{
	if (error == ENOSPC)
		errx(STATUS_BUSY,
		     "%s has %lu windows open, and cannot have more. Stop a program that holds one.",
		     display->name, display_number(display, "windows"));
	if (error)
		display_check(display, xasprintf("/dev/%s", display->name), error);
}
