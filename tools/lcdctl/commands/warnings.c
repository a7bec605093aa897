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
static bool slots_run_out(const struct output *output, const struct page *page, unsigned int y)
{
	char name[sizeof("line4294967295")], value[SYSFS_PAGE];
	unsigned int i, rows = output->rows, first = 0, top = output->area.y;
	struct coverage coverage = { };

	/* Each half of a display that is too large for one controller has its own. */
	if (output->cols * rows > LCD44780_DDRAM_SIZE) {
		first = y / 2 * 2;
		rows = first + 2;
	}

	for (i = first; i < rows; i++) {
		struct slice row = { value, value };

		/* The attributes have the screen beneath a window, which may well be hidden. */
		snprintf(name, sizeof(name), "line%u", i);
		if (!output->area.window)
			row.end += display_read(output->display, name, value);
		else if (i >= top && i - top < page->count)
			row = slice_of(page->row[i - top]);
		coverage_add(&coverage, row, LCD44780_ROW_CELLS, page->rom);
	}

	return coverage.shapes + __builtin_popcount(coverage.placed) > LCD44780_GLYPHS;
}

static bool long_lines_move(const struct output *output)
{
	return output->route == ROUTE_CLAIM ? output->marquees :
					      display_number(output->display, "scroll_step_ms");
}

/* Look at a page that is now shown, and return whether there was a warning. */
bool warn_of_question_marks(const struct output *output, const struct page *page)
{
	unsigned int cols = long_lines_move(output) ? LCD44780_ROW_CELLS : page->cols;
	unsigned int y, top = output->area.y;
	bool warned = false;

	for (y = 0; y < page->count; y++) {
		struct coverage row = { };

		coverage_add(&row, slice_of(page->row[y]), cols, page->rom);
		if (row.unknown == LCD44780_REPLACEMENT) {
			warnx("warning: row %u shows ? for bytes that are not text.\n"
			      "Convert the text to UTF-8, for example with iconv.",
			      top + y);
			warned = true;
		} else if (row.unknown) {
			warnx("warning: row %u shows %s as ?.\n"
			      "The display does not have that character.",
			      top + y, name_character(row.unknown));
			warned = true;
		} else if (page->big && row.shapes && slots_run_out(output, page, top + y)) {
			warnx("warning: too few glyph slots are free for --big.\n"
			      "Show fewer glyphs and special characters.");
			return true;
		} else if (row.needy && slots_run_out(output, page, top + y)) {
			warnx("warning: row %u may show %s as ?. Too few glyph slots are free.\n"
			      "Show fewer glyphs and special characters.",
			      top + y, name_character(row.needy));
			warned = true;
		}
	}

	return warned;
}

/* Look at the lines that a page has been given, and return whether there was a warning. */
bool warn_of_cut_lines(const struct output *output, const struct page *page)
{
	/* Scripts cut lines on purpose, and cron would mail every warning. */
	bool even_a_script = page->marquees && !page->scrolls_up;

	if (!page->widest || !(even_a_script || isatty(STDERR_FILENO)))
		return false;

	if (page->marquees || (!page->cut && long_lines_move(output))) {
		if (page->widest <= LCD44780_ROW_CELLS)
			return false;
		warnx("warning: a moving line is cut off after %d characters.\n"
		      "Use --pages to show all of it.", LCD44780_ROW_CELLS);
	} else {
		warnx("warning: a line is cut off. It needs %u columns, and %s has %u. Try %s.",
		      page->widest, page->field ? "the field" : output->display->name, page->cols,
		      page->big ? "--pages" : "--wrap, --scroll or --pages");
	}

	return true;
}
