// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling the user of print when the glass has less than the text.
 */

#include <err.h>
#include <unistd.h>

#include "commands/warnings.h"
#include "input/decode.h"
#include "layout/coverage.h"
#include "text/utf8.h"
#include "util.h"

static const char *name_character(long ch)
{
	char bytes[8] = "";

	/* The user's terminal would obey it. */
	if (is_control_code(ch))
		return xasprintf("U+%04lX", ch);
	utf8_put(bytes, ch);

	return xasprintf("%s (U+%04lX)", bytes, ch);
}

/* Whether row @y's controller is asked for more shapes and glyphs than it has slots. */
static bool slots_run_out(const struct display *display, const struct page *page, unsigned int y)
{
	char name[sizeof("line4294967295")], value[SYSFS_PAGE];
	unsigned int i, cols, rows, first = 0;
	struct coverage coverage = { };

	/* Each half of a display that is too large for one controller has its own. */
	display_geometry(display, &cols, &rows);
	if (cols * rows > LCD44780_DDRAM_SIZE) {
		first = y / 2 * 2;
		rows = first + 2;
	}

	for (i = first; i < rows; i++) {
		snprintf(name, sizeof(name), "line%u", i);
		coverage_add(&coverage,
			     (struct slice){ value, value + display_read(display, name, value) },
			     LCD44780_ROW_CELLS, page->rom);
	}

	return coverage.shapes + __builtin_popcount(coverage.placed) > LCD44780_GLYPHS;
}

/* Look at a page that is now shown from row @top, and return whether there was a warning. */
bool warn_of_question_marks(const struct display *display, const struct page *page,
			    unsigned int top)
{
	unsigned int y, cols = display_number(display, "scroll_step_ms") ? LCD44780_ROW_CELLS :
									   page->cols;
	bool warned = false;

	for (y = 0; y < page->count; y++) {
		struct coverage row = { };

		coverage_add(&row, slice_of(page->row[y]), cols, page->rom);
		if (row.unknown == LCD44780_REPLACEMENT) {
			warnx("warning: row %u shows ? for bytes that are not text.\n"
			      "Name the encoding, for example with --encoding cp1252.",
			      top + y);
			warned = true;
		} else if (row.unknown) {
			warnx("warning: row %u shows %s as ?.\n"
			      "The display does not have that character.",
			      top + y, name_character(row.unknown));
			warned = true;
		} else if (page->big && row.shapes && slots_run_out(display, page, top + y)) {
			warnx("warning: too few glyph slots are free for --big.\n"
			      "Show fewer glyphs and special characters.");
			return true;
		} else if (row.needy && slots_run_out(display, page, top + y)) {
			warnx("warning: row %u may show %s as ?. Too few glyph slots are free.\n"
			      "Show fewer glyphs and special characters.",
			      top + y, name_character(row.needy));
			warned = true;
		}
	}

	return warned;
}

/* Look at the lines that a page has been given, and return whether there was a warning. */
bool warn_of_cut_lines(const struct display *display, const struct page *page)
{
	/* Scripts cut lines on purpose, and cron would mail every warning. */
	bool even_a_script = page->marquees && !page->scrolls_up;

	if (!page->widest || !(even_a_script || isatty(STDERR_FILENO)))
		return false;

	if (page->marquees || (!page->cut && display_number(display, "scroll_step_ms"))) {
		if (page->widest <= LCD44780_ROW_CELLS)
			return false;
		warnx("warning: a moving line is cut off after %d characters.\n"
		      "Use --pages to show all of it.", LCD44780_ROW_CELLS);
	} else {
		warnx("warning: a line is cut off. It needs %u columns, and %s has %u. Try %s.",
		      page->widest, display->name, page->cols,
		      page->big ? "--pages" : "--wrap, --scroll or --pages");
	}

	return true;
}
