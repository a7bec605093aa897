// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting a page of rows on a display.
 */

#include <err.h>

#include "commands/printer.h"
#include "commands/warnings.h"

#define DEFAULT_STEP_MS	"400"

/* The end of an error about too few rows. The driver cannot tell a 20x4 from a 16x2. */
const char *printer_size_hint(const struct printer *printer)
{
	unsigned int cols, rows;

	display_geometry(printer->display, &cols, &rows);
	if (rows >= LCD44780_MAX_ROWS)
		return "";

	return xasprintf("\nIf the display is larger than %ux%u, run '%s' with the real size.\n%s",
			 cols, rows,
			 xasprintf("lcdctl -d %s geometry 20x4", printer->display->name),
			 "That size is lost at a reboot. To keep it, run 'sudo lcdctl setup --size 20x4', or change the size in your overlay.");
}

/* Open a page of @least rows from @row. Without @row, take the largest multiple that fits. */
struct printer *printer_open(const struct request *request, const char *row, unsigned int least)
{
	const struct display *display = display_choose(request->display);
	struct printer *printer = allocate(sizeof(*printer));
	struct page *page = &printer->page;
	unsigned int rows;

	printer->request = request;
	printer->display = display;
	printer->partial = row;

	display_geometry(display, &page->cols, &rows);
	if (row && !parse_number(row, rows - 1, &printer->top))
		errx(STATUS_BAD_INPUT, "%s has rows 0 to %u. There is no row '%s'.%s",
		     display->name, rows - 1, row, printer_size_hint(printer));
	if (printer->top + least > rows)
		errx(STATUS_BAD_INPUT, "--big needs two rows, but %s has no row %u.%s",
		     display->name, printer->top + 1, printer_size_hint(printer));

	page->rows = row ? least : rows - rows % least;
	page->rom = display_rom(display);

	return printer;
}

static void set_text(const struct printer *printer, const char *attribute, const char *text)
{
	if (display_set(printer->display, attribute, text))
		reject(printer->source->name, 0,
		       "the driver refused the text. Try a shorter text in UTF-8.");
}

/* The driver moves marquees only if scroll_step_ms is not 0. */
static void start_marquees(const struct display *display)
{
	if (!display_number(display, "scroll_step_ms"))
		display_set(display, "scroll_step_ms", DEFAULT_STEP_MS);
}

void printer_show(struct printer *printer)
{
	const struct page *page = &printer->page;
	char text[MAX_TEXT + 1], attribute[sizeof("line4294967295")];
	struct refusal why;
	unsigned int y;

	if (!page_join(page, text, &why))
		reject(printer->source->name, 0, why.reason);
	if (page->marquees)
		start_marquees(printer->display);

	if (!printer->partial)
		set_text(printer, "text", text);
	for (y = 0; printer->partial && y < page->rows; y++) {
		snprintf(attribute, sizeof(attribute), "line%u", printer->top + y);
		set_text(printer, attribute, y < page->count ? page->row[y] : "");
	}

	if (!printer->warned_of_characters)
		printer->warned_of_characters =
			source_warn(printer->source) ||
			warn_of_question_marks(printer->display, page, printer->top);
	if (!printer->warned_of_width)
		printer->warned_of_width = warn_of_cut_lines(printer->display, page);
}
