// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands print and clear. Unless it follows a stream, print reads and checks
 * all of its input before it changes anything.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "commands/warnings.h"
#include "input/line.h"
#include "input/source.h"
#include "layout/big-digits.h"
#include "layout/page.h"
#include "system/display.h"

#define DEFAULT_STEP_MS	"400"

struct printer {
	const struct request *request;
	const struct display *display;
	struct source *source;
	/* The display's row that the page starts at. */
	unsigned int top;
	bool warned;
	struct page page;
};

static bool reads_input(const struct request *request)
{
	return !request->count || request->lone_dash;
}

static void check_options(const struct request *request)
{
	if (request->center && request->right)
		errx(STATUS_BAD_INPUT, "give --center or --right, not both");
	if (request->wrap + request->scroll + request->big > 1)
		errx(STATUS_BAD_INPUT, "give only one of --wrap, --scroll and --big");
}

static void set_up_page(struct printer *printer)
{
	const struct request *request = printer->request;
	const struct display *display = printer->display;
	unsigned int rows, least = request->big ? BIG_SHORT : 1;
	struct page *page = &printer->page;

	display_geometry(display, &page->cols, &rows);
	if (request->row && !parse_number(request->row, rows - 1, &printer->top))
		errx(STATUS_BAD_INPUT, "%s has rows 0 to %u, and no row '%s'", display->name,
		     rows - 1, request->row);
	if (printer->top + least > rows)
		errx(STATUS_BAD_INPUT, "--big takes two rows, and %s has no row %u", display->name,
		     printer->top + 1);

	page->rows = request->row ? least : rows - rows % least;
	page->rom = display_rom(display);
	if (request->center || request->right)
		page->alignment = request->center ? ALIGN_CENTER : ALIGN_RIGHT;
	page->wrap = request->wrap;
	page->marquees = request->scroll;
	page->big = request->big ? page->rows : 0;
	page->scrolls_up = request->follow;
	/* An empty argument was meant, but a file's blank lines are often just there. */
	page->squeezes = reads_input(request);
}

/* A large line has all four rows to itself, until a second one comes. */
static bool add_big(struct printer *printer, struct slice line, struct refusal *why)
{
	static char first[MAX_TEXT + 1];
	struct page *page = &printer->page;

	slice_trim_end(&line);
	if (line.at == line.end)
		return true;

	if (!page->count) {
		snprintf(first, sizeof(first), "%.*s", (int)(line.end - line.at), line.at);
	} else if (page->big == BIG_TALL && !page->scrolls_up) {
		page->big = BIG_SHORT;
		page->count = 0;
		if (!page_add(page, slice_of(first), why))
			return false;
	}

	return page_add(page, line, why);
}

static bool add_line(struct printer *printer, char *line, struct refusal *why)
{
	const struct request *request = printer->request;
	const char *part;

	if (!line_clean(line, request->follow, why) ||
	    (request->escapes && !line_unescape(line, why)))
		return false;

	/* An escape may have made several lines of it. */
	while ((part = strsep(&line, "\n")))
		if (!(request->big ? add_big(printer, slice_of(part), why) :
				     page_add(&printer->page, slice_of(part), why)))
			return false;

	return true;
}

static void set_text(const struct printer *printer, const char *attribute, const char *text)
{
	if (display_set(printer->display, attribute, text))
		reject(printer->source->name, 0, "the driver refused the text");
}

/* The driver moves marquees, at the pace that the display has or else at ours. */
static void start_marquees(const struct display *display)
{
	if (!display_number(display, "scroll_step_ms"))
		display_set(display, "scroll_step_ms", DEFAULT_STEP_MS);
}

static void show_page(struct printer *printer)
{
	const struct page *page = &printer->page;
	char text[MAX_TEXT + 1], attribute[sizeof("line4294967295")];
	struct refusal why;
	unsigned int y;

	if (!page_join(page, text, &why))
		reject(printer->source->name, 0, why.reason);
	if (page->marquees)
		start_marquees(printer->display);

	if (!printer->request->row)
		set_text(printer, "text", text);
	for (y = 0; printer->request->row && y < page->rows; y++) {
		snprintf(attribute, sizeof(attribute), "line%u", printer->top + y);
		set_text(printer, attribute, y < page->count ? page->row[y] : "");
	}

	/* Once is enough, or a log would bury its terminal. */
	if (!printer->warned)
		printer->warned = source_warn(printer->source) ||
				  warn_of_question_marks(printer->display, page, printer->top);
	if (page->cut)
		warnx("warning: a line is too long to scroll, and is cut off after %d cells",
		      LCD44780_ROW_CELLS);
}

enum status run_print(const struct request *request)
{
	struct printer *printer = allocate(sizeof(*printer));
	struct source *source;
	struct refusal why;
	char *line;

	check_options(request);
	printer->request = request;
	printer->display = display_choose(request->display);
	set_up_page(printer);
	source = source_open(reads_input(request) ? NULL : request->args, request->encoding,
			     request->follow);
	printer->source = source;

	while ((line = source_next_line(source))) {
		if (!add_line(printer, line, &why))
			reject(source->name, source->line_number, why.reason);
		/* Of a burst of lines, only the last could be read anyway. */
		if (request->follow && !source_has_line(source))
			show_page(printer);
	}
	if (!request->follow)
		show_page(printer);
	display_sync(printer->display);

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
