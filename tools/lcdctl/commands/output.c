// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writing text to a part of a display, and writing it again if the display goes away and
 * comes back. This may run for months, so only the display's return allocates memory.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "commands/output.h"
#include "input/decode.h"
#include "screen/plain-text.h"
#include "util.h"

#define DEFAULT_STEP_MS	400
/* udev gives a new display to the group lcd a moment late, so the first failures are normal. */
#define QUIET_FAILURES	(10000 / OUTPUT_CHECK_MS)

/* Never take the place of a standard input or error that the caller has closed. */
static int open_lasting(const char *path, int flags)
{
	int moved, fd = open(path, flags | O_CLOEXEC);

	if (fd < 0 || fd > STDERR_FILENO)
		return fd;

	moved = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	close(fd);

	return moved;
}

/* Return whether the size could be read. An open attribute fails for good after an unbind. */
static bool read_size(struct output *output)
{
	char text[sizeof("80x4\n")] = "";

	return pread(output->geometry, text, sizeof(text) - 1, 0) > 0 &&
	       sscanf(text, "%ux%u", &output->cols, &output->rows) == 2;
}

static void attach(struct output *output, struct display *display)
{
	output->display = display;
	output->geometry = open_lasting(xasprintf("%s/geometry", display->dir), O_RDONLY);
	output->rom = display_rom(display);
}

/* Use the display called @name, or end the program if there is none. */
void output_open(struct output *output, const char *name)
{
	attach(output, display_choose(name));
	display_geometry(output->display, &output->cols, &output->rows);
	output->by_device = name && !strcmp(name, last_part(output->display->dir));
	output->node = -1;
}

/* A window goes, and the text of a field stays. */
void output_close(struct output *output)
{
	if (output->node >= 0)
		close(output->node);
	output->node = -1;
}

static void detach(struct output *output)
{
	warnx("%s is gone. Waiting for the display to come back.", output->display->name);
	output_close(output);
	close(output->geometry);
	output->geometry = -1;
	output->display->may_go = true;
	output->stale = output->has_text;
	output->failures = 0;
}

/* Keep to the same display: if it is removed, another one must not get the text. */
static void look_for_display(struct output *output)
{
	const struct display *old = output->display;
	struct display *display;
	char path[PATH_MAX];

	if (output->by_device)
		snprintf(path, sizeof(path), "%s/geometry", old->dir);
	else
		snprintf(path, sizeof(path), "/sys/class/misc/%s/device/geometry", old->name);
	if (!exists(path))
		return;

	display = display_find(output->by_device ? last_part(old->dir) : old->name);
	if (display) {
		display->may_go = true;
		attach(output, display);
	}
}

/* Notice if the display has gone or come back. Return whether its size or ROM has changed. */
bool output_check(struct output *output)
{
	unsigned int cols = output->cols, rows = output->rows;
	enum lcd44780_rom rom = output->rom;

	if (output->geometry >= 0 && !read_size(output))
		detach(output);
	if (output->geometry < 0) {
		look_for_display(output);
		read_size(output);
	}

	return output->cols != cols || output->rows != rows || output->rom != rom;
}

/* The next text is laid out for this size. */
void output_resize(struct output *output, unsigned int cols, unsigned int rows)
{
	lcd44780_screen_init(&output->screen,
			     &(struct lcd44780_geometry){ .cols = cols, .rows = rows },
			     output->rom);
	lcd44780_screen_set_scrolling(&output->screen, output->marquees);
}

static int write_lines(const struct output *output)
{
	char line[MAX_TEXT + 1], attribute[sizeof("line4294967295")];
	unsigned int y, cols = output->cols, rows = output->rows;
	const char *at = output->text;
	int error = 0;

	area_clip(&output->area, &cols, &rows);
	for (y = 0; y < rows && !error; y++, at = next_line(at)) {
		snprintf(attribute, sizeof(attribute), "line%u", output->area.y + y);
		snprintf(line, sizeof(line), "%.*s", (int)strcspn(at, "\n"), at);
		error = display_set(output->display, attribute, line);
	}

	return error;
}

static int write_attributes(const struct output *output)
{
	const struct display *display = output->display;

	/* The driver moves marquees only if scroll_step_ms is not 0. */
	if (output->marquees && !display_number(display, "scroll_step_ms")) {
		char step[sizeof("4294967295")];

		sprintf(step, "%u", DEFAULT_STEP_MS);
		display_set(display, "scroll_step_ms", step);
	}

	return output->route == ROUTE_LINES ? write_lines(output) :
					      display_set(display, "text", output->text);
}

/* Return false, with errno set, if that fails. */
static bool open_node(struct output *output)
{
	char path[PATH_MAX], windows[SYSFS_PAGE];

	/* The driver that came back may be an older one, which would ignore the claim. */
	if (!display_read(output->display, "windows", windows)) {
		errno = EOPNOTSUPP;
		return false;
	}

	snprintf(path, sizeof(path), "/dev/%s", output->display->name);
	output->node = open_lasting(path, O_WRONLY);

	return output->node >= 0;
}

/* One write, so that a new window is never seen blank. Each newline erases the rest of its row. */
static int write_claim(struct output *output)
{
	char rows[LCD44780_GLASS_BYTES], bytes[AREA_CODE_SIZE + sizeof(rows)], *end = bytes;
	size_t i, length = lcd44780_lines_read_glass(&output->screen, rows);
	int error = 0;

	/* Claim only once, or a window would rise above the others and wake the backlight. */
	if (output->node < 0) {
		error = open_node(output) ? 0 : errno;
		end += area_code(&output->area, end);
	}

	end = stpcpy(end, "\033[H");
	for (i = 0; i < length; i++) {
		/* On the node, code 8 is a backspace and not glyph 0. */
		if (rows[i] == LCD44780_GLYPHS)
			end = utf8_put(end, LCD44780_DIRECT);
		else
			*end++ = rows[i];
	}

	if (!error && write(output->node, bytes, end - bytes) < 0)
		error = errno;
	if (error)
		output_close(output);
	if (!output->display->may_go)
		area_check_write(output->display, error);

	return error;
}

static int write_text(struct output *output)
{
	int error;

	if (output->geometry < 0 && output->display->may_go)
		error = ENODEV;
	else if (output->route == ROUTE_CLAIM)
		error = write_claim(output);
	else
		error = write_attributes(output);
	output->stale = error;

	return error;
}

/* Show @text, which has a line for each row. Return false if the driver refuses it. */
bool output_show(struct output *output, const char *text)
{
	struct lcd44780_screen *screen = &output->screen;
	int error;

	snprintf(output->text, sizeof(output->text), "%s", text);
	output->has_text = true;
	if (lcd44780_lines_write(screen, 0, screen->geometry.rows, text, strlen(text)) < 0)
		return false;

	error = write_text(output);

	return !error || output->display->may_go;
}

/* Write the text again, if the display lacks it. */
void output_retry(struct output *output)
{
	int error = output->stale && output->geometry >= 0 ? write_text(output) : 0;

	output->failures = error ? output->failures + 1 : 0;
	if (output->failures == QUIET_FAILURES)
		warnx("waiting until %s can be written: %s", output->display->name,
		      strerror(error));
}

/* Whether there is a marquee that output_step() has to move. */
bool output_is_moving(const struct output *output)
{
	unsigned int y;

	for (y = 0; output->route == ROUTE_CLAIM && y < LCD44780_MAX_ROWS; y++)
		if (lcd44780_screen_is_marquee(&output->screen, y))
			return true;

	return false;
}

/* The pace of the driver's own marquees, if the user has set one. */
unsigned int output_step_ms(const struct output *output)
{
	return display_number(output->display, "scroll_step_ms") ?: DEFAULT_STEP_MS;
}

void output_step(struct output *output)
{
	lcd44780_screen_scroll(&output->screen);
	write_text(output);
}

/* Stop the marquees at their start, and not at the piece that happens to be in view. */
void output_rewind(struct output *output)
{
	if (!output_is_moving(output))
		return;

	lcd44780_screen_set_scrolling(&output->screen, false);
	write_text(output);
}
