// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands print, clear and glyph. Each reads and checks all of its input
 * before it changes anything.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "commands.h"
#include "system/display.h"
#include "input/glyph-file.h"

#define MAX_INPUT	65536
/* Less than the smallest page, which is the most that sysfs takes at once. */
#define MAX_TEXT	4095

static const char *input_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

static char *read_input(const char *path, size_t *length)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : STDIN_FILENO;
	char *bytes = fd < 0 ? NULL : read_all(fd, MAX_INPUT, length);

	if (!bytes && errno == EFBIG)
		errx(STATUS_BAD_INPUT, "%s: over %d KiB, far more than a display holds",
		     input_name(path), MAX_INPUT / 1024);
	if (!bytes)
		err(STATUS_BAD_INPUT, "%s", input_name(path));

	return bytes;
}

static void reject(const char *name, const struct refusal *why)
{
	if (why->line)
		errx(STATUS_BAD_INPUT, "%s, line %u: %s", name, why->line, why->reason);
	errx(STATUS_BAD_INPUT, "%s: %s", name, why->reason);
}

static char *join_lines(char **lines, size_t *length)
{
	char *text = *lines;

	while (*++lines)
		text = format("%s\n%s", text, *lines);
	*length = strlen(text);

	return text;
}

enum status run_print(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *name = request->count ? "the arguments (a row each)" : input_name("-");
	const char *attribute = "text";
	unsigned int cols, rows, row;
	struct refusal why;
	char *bytes, *text;
	size_t length;

	display_geometry(display, &cols, &rows);
	if (request->row) {
		if (!parse_number(request->row, rows - 1, &row))
			errx(STATUS_BAD_INPUT, "%s has rows 0 to %u, and no row '%s'",
			     display->name, rows - 1, request->row);
		attribute = format("line%u", row);
		rows = 1;
	}

	bytes = request->count ? join_lines(request->args, &length) : read_input("-", &length);
	text = allocate(TEXT_ROOM(length));
	if (!text_decode(bytes, length, text, &why) ||
	    (request->escapes && !text_unescape(text, &why)) || !text_fit(text, rows, &why))
		reject(name, &why);

	if (strlen(text) > MAX_TEXT)
		errx(STATUS_BAD_INPUT, "%s: over %d bytes; shorten the lines", name, MAX_TEXT);
	if (display_set(display, attribute, text))
		errx(STATUS_BAD_INPUT,
		     "%s: a line is too long to scroll; shorten it, or set scroll_step_ms to 0",
		     name);
	display_sync(display);

	return STATUS_OK;
}

/* Through the node, which also sends the cursor home. */
enum status run_clear(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *node = format("/dev/%s", display->name);

	display_check(display, node, write_file(node, "\f"));
	display_sync(display);

	return STATUS_OK;
}

/* Side by side, as a drawing that can be loaded again. */
static void draw_glyphs(const struct display *display, unsigned int first, unsigned int count)
{
	unsigned long long dots[GLYPH_SLOTS];
	unsigned int i, x, y;

	for (i = 0; i < count; i++)
		dots[i] = strtoull(display_get(display, format("glyph%u", first + i)), NULL, 16);

	for (y = GLYPH_HEIGHT; y--;) {
		for (i = 0; i < count; i++) {
			for (x = GLYPH_WIDTH; x--;)
				putchar(dots[i] >> (8 * y + x) & 1 ? '#' : '.');
			putchar(i + 1 < count ? ' ' : '\n');
		}
	}
}

static void set_glyph(const struct display *display, unsigned int slot, const char *value)
{
	const char *attribute = format("glyph%u", slot);

	display_check(display, attribute, display_set(display, attribute, value));
}

static void load_glyphs(const struct display *display, unsigned int first, const char *path)
{
	struct glyphs glyphs;
	struct refusal why;
	unsigned int i, y;
	size_t length;
	char *bytes;

	bytes = read_input(path, &length);
	if (!glyphs_parse(bytes, length, allocate(TEXT_ROOM(length)), &glyphs, &why))
		reject(input_name(path), &why);
	if (first + glyphs.count > GLYPH_SLOTS)
		errx(STATUS_BAD_INPUT,
		     "%s: %u glyphs from slot %u go past slot 7; start at slot %u or lower",
		     input_name(path), glyphs.count, first, GLYPH_SLOTS - glyphs.count);

	for (i = 0; i < glyphs.count; i++) {
		char hex[2 * GLYPH_HEIGHT + 1];

		for (y = 0; y < GLYPH_HEIGHT; y++)
			sprintf(hex + 2 * y, "%02x", glyphs.rows[i][y]);
		set_glyph(display, first + i, hex);
	}
}

enum status run_glyph(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	unsigned int first = 0, count = GLYPH_SLOTS;

	if (parse_number(request->args[0], GLYPH_SLOTS - 1, &first))
		count = 1;
	else if (strcasecmp(request->args[0], "all"))
		errx(STATUS_BAD_INPUT, "a slot is 0 to 7 or all, not '%s'", request->args[0]);

	if (request->count == 1) {
		draw_glyphs(display, first, count);
		return STATUS_OK;
	}

	if (strcasecmp(request->args[1], "none"))
		load_glyphs(display, first, request->args[1]);
	else
		while (count--)
			set_glyph(display, first + count, "none");
	display_sync(display);

	return STATUS_OK;
}
