// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rows with no program around them: as typed, as a spreadsheet saves them, or as
 * `cat glyph?` prints them.
 */

#include "glyph-source/parsers.h"
#include "glyph-source/rows.h"

#define LONGEST_QUOTE	40
#define NOT_ROWS	"not a glyph. Give 7 or 8 numbers like 10, 0x0a or B01010, or give 16 hex digits."

static enum verdict add_run(const struct rows *rows, struct glyphs *glyphs, struct refusal *why)
{
	const struct row *row;

	for (row = rows->row; row < rows->row + min(rows->count, MOST_ROWS); row++) {
		if (row->value < 0)
			return refuse(why, row->line, NOT_ROWS);
		if (!row_fits(row->value, false))
			return refuse(why, row->line,
				      "a row is over 31. A glyph is 5 dots wide, so use 0 to 31.");
	}
	if (!rows_check(rows, false, why))
		return rows_are_shifted(rows) ? MISLEADING : REFUSED;
	if (!rows_add(rows, NULL, glyphs, why))
		return REFUSED;
	if (rows_may_be_pins(rows))
		glyphs_warn(glyphs, rows->line, MAY_BE_PINS);

	return TAKEN;
}

/* A glyph on each line. If the first line has no whole glyph, this is some other layout. */
static enum verdict add_lines(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	enum verdict verdict = OTHER_KIND;
	unsigned int line;
	struct rows rows;
	const char *end;

	for (line = 1; *text; line++, text = end + !!*end) {
		end = strchrnul(text, '\n');
		if (text == end)
			continue;
		rows_read(&rows, text, end, line);
		if (!rows.count)
			continue;
		if (verdict == OTHER_KIND && rows.count != SHORT_HEIGHT &&
		    rows.count != GLYPH_HEIGHT)
			break;
		if (verdict == OTHER_KIND && rows_count_by_ones(&rows) && !rows_may_be_pins(&rows))
			glyphs_warn(glyphs, line,
				    "these numbers are loaded as a glyph, but they look like a title row");
		verdict = add_run(&rows, glyphs, why);
		if (verdict != TAKEN)
			break;
	}

	return verdict;
}

/* Whether the words are meant as numbers, rather than as a drawing or a program. */
static bool are_numeric(const struct rows *rows, const char *text)
{
	const struct row *row;
	unsigned int numbers = 0, drawn = 0;

	for (row = rows->row; row < rows->row + min(rows->count, MOST_ROWS); row++) {
		drawn += row->notation == ROW_DOTS;
		numbers += row->notation != ROW_DOTS && row->value >= 0;
	}
	if (rows->row->value < 0 && strpbrk(text, "={[("))
		return false;
	if (drawn)
		return rows->punctuated || numbers > drawn;
	if (rows->punctuated && isdigit((u8)text[strspn(text, BLANKS)]))
		return true;
	if (numbers)
		return 2 * numbers >= (size_t)(row - rows->row);

	/* One long word that starts with a digit is likely 16 hex digits, miscounted. */
	text += strspn(text, BLANKS);

	return strspn(text, DIGITS) && text[strspn(text, BLANKS "01")] && !strpbrk(text, ".#");
}

enum verdict parse_values(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	enum verdict verdict;
	struct rows rows;

	rows_read(&rows, text, strchr(text, '\0'), 1);
	rows.line = rows.count ? rows.row->line : 1;

	verdict = rows.count > GLYPH_HEIGHT ? add_lines(text, glyphs, why) : OTHER_KIND;
	if (verdict != TAKEN && !are_numeric(&rows, text))
		return OTHER_KIND;

	if (verdict != OTHER_KIND)
		return verdict;

	/* A spreadsheet may have a glyph in each column, or the numbers of the rows in one. */
	if (rows_glyph_count(&rows) > 1 && rows.row[1].line == rows.line &&
	    rows.row[SHORT_HEIGHT].line != rows.line)
		glyphs_warn(glyphs, rows.line,
			    "the numbers are read line by line, not by columns. If that is wrong, put each glyph on a line of its own.");

	return add_run(&rows, glyphs, why);
}

/* If only the lines above its rows spoil the text, as "sep=;" does, name the first in @why. */
bool refuse_title(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	unsigned int i, numbers, line, title_line = 0;
	const char *title = NULL, *end;
	struct refusal other;
	struct rows rows;

	for (line = 1; *text; line++, text = next_line(text)) {
		end = strchrnul(text, '\n');
		rows_read(&rows, text, end, line);
		for (i = 0, numbers = 0; i < min(rows.count, MOST_ROWS); i++)
			numbers += rows.row[i].value >= 0;
		if (2 * numbers > rows.count)
			break;
		if (rows.count && !title) {
			title = text;
			title_line = line;
		}
	}
	if (!title || strcspn(title, "{[") < (size_t)(text - title) ||
	    parse_values(text, glyphs, &other) != TAKEN)
		return false;

	/* The title is quoted as far as it is safe to print. */
	for (end = title; end - title < LONGEST_QUOTE;) {
		const char *next = end;

		if (is_control_code(utf8_next(&next, text)))
			break;
		end = next;
	}

	return refuse(why, title_line,
		      "'%.*s%s' is not a glyph. It looks like a title row or a spreadsheet's setting. Remove this line.",
		      (int)(end - title), title, *end == '\n' ? "" : "...");
}
