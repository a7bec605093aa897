// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command show: the screen in the terminal.
 */

#include <errno.h>

#include "commands.h"
#include "instruction.h"
#include "layout/preview.h"
#include "system/display.h"

enum status run_show(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *node = xasprintf("/dev/%s", display->name);
	unsigned int cols, rows;
	size_t i, length = 0;
	char *text;

	display_geometry(display, &cols, &rows);
	text = read_file(node, &length);
	display_check(display, node, text ? 0 : errno);

	/* Code 8 is glyph 0 too, and fits in a string. */
	for (i = 0; i < length; i++)
		text[i] = text[i] ?: LCD44780_GLYPHS;

	if (request->plain)
		show_plain(text, text + length);
	else
		show_framed(text, cols);

	return STATUS_OK;
}
