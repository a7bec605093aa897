// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a run of rows makes glyphs, and making them.
 */

#include "glyph-source/rows.h"

/* The bits of a byte that the controller does not show. */
#define UNSEEN	0xe0

/* How many of the stored rows were written in the file. */
static unsigned int kept(const struct rows *rows)
{
	return min(rows->count - rows->padding, MOST_ROWS);
}

/* Whether a row is missing between commas, so that those below it would move up. */
bool rows_are_shifted(const struct rows *rows)
{
	return rows->gap_line && rows->count % GLYPH_HEIGHT;
}

/* Nearly every picture repeats a row, and no list of pins does. Two rows tell nothing. */
bool rows_all_differ(const struct rows *rows)
{
	unsigned int i, j;

	for (i = 0; i < kept(rows); i++)
		for (j = 0; j < i; j++)
			if (rows->row[i].value >= 0 && rows->row[i].value == rows->row[j].value)
				return false;

	return kept(rows) > 2;
}

bool rows_count_by_ones(const struct rows *rows)
{
	unsigned int i;

	for (i = 1; i < kept(rows); i++)
		if (labs((long)rows->row[i].value - rows->row[i - 1].value) != 1)
			return false;

	return rows_all_differ(rows);
}

bool rows_may_be_pins(const struct rows *rows)
{
	unsigned int i;

	for (i = 0; i < kept(rows); i++)
		if (rows->row[i].notation != ROW_DECIMAL || rows->row[i].value <= 0)
			return false;

	return rows_all_differ(rows);
}

int rows_largest(const struct rows *rows)
{
	int largest = 0;
	unsigned int i;

	for (i = 0; i < kept(rows); i++)
		if (rows->row[i].value > largest)
			largest = rows->row[i].value;

	return largest;
}

/* Whether there is a 0 or 1 for each dot of one glyph, as a spreadsheet would have it. */
static bool are_dots(const struct rows *rows)
{
	return (rows->count == GLYPH_WIDTH * GLYPH_HEIGHT ||
		rows->count == GLYPH_WIDTH * SHORT_HEIGHT) &&
	       rows->row->notation == ROW_DECIMAL && rows_largest(rows) <= 1;
}

unsigned int rows_glyph_count(const struct rows *rows)
{
	return are_dots(rows) ? 1 : (rows->count + 1) / GLYPH_HEIGHT;
}

/*
 * The controller ignores a byte's top three bits, so people write 0xff for a full row.
 * Other bytes over 31 suggest a wider picture, unless this is @certain to be a glyph.
 */
bool row_fits(int value, bool certain)
{
	return value <= FULL_ROW || (value <= 0xff && (certain || (value & UNSEEN) == UNSEEN));
}

bool rows_check(const struct rows *rows, bool certain, struct refusal *why)
{
	const struct row *row;

	if (rows_are_shifted(rows))
		return refuse(why, rows->gap_line,
			      "a row is missing before a comma or semicolon. Write 0 for a blank row.");
	if (rows->count > MOST_ROWS)
		return refuse(why, rows->line, "this list has %u rows, so " TOO_MANY_GLYPHS,
			      rows->count);
	if (!rows->count ||
	    (rows->count != SHORT_HEIGHT && rows->count % GLYPH_HEIGHT && !are_dots(rows)))
		return refuse(why, rows->line,
			      "this list has %u rows. Give each glyph 7 or 8 rows.", rows->count);

	for (row = rows->row; row < rows->row + rows->count; row++) {
		if (row->value < 0)
			return refuse(why, row->line,
				      "a row of this list is not a number. Write each row like 10, 0x0a or B01010.");
		if (!row_fits(row->value, certain))
			return refuse(why, row->line,
				      "a row of this list is over 31. A glyph is 5 dots wide, so use 0 to 31.");
	}

	return true;
}

/* Add the glyphs of rows that passed rows_check(). @wanted has the slots of each, or is NULL. */
bool rows_add(const struct rows *rows, const unsigned char *wanted, struct glyphs *glyphs,
	      struct refusal *why)
{
	unsigned char dots[GLYPH_SLOTS][GLYPH_HEIGHT] = { };
	bool by_dots = are_dots(rows), warned = false;
	unsigned int i, count = rows_glyph_count(rows);

	for (i = 0; i < rows->count; i++) {
		const struct row *row = &rows->row[i];

		if (by_dots)
			dots[0][i / GLYPH_WIDTH] |= row->value ? 0x10 >> i % GLYPH_WIDTH : 0;
		else
			dots[i / GLYPH_HEIGHT][i % GLYPH_HEIGHT] = row->value & FULL_ROW;

		if (row->value > FULL_ROW && !warned)
			glyphs_warn(glyphs, row->line,
				    "0x%02x is wider than 5 dots. Only the 5 dots on the right are shown.",
				    row->value);
		warned |= row->value > FULL_ROW;
	}

	for (i = 0; i < count; i++) {
		struct glyph_origin origin = {
			.line = i ? rows->row[i * GLYPH_HEIGHT].line : rows->line,
			.wanted = wanted ? wanted[i] : 0,
		};

		if (*rows->name)
			sprintf(origin.name, count > 1 ? "'%s[%u]'" : "'%s'", rows->name,
				i * GLYPH_HEIGHT);
		if (!glyphs_add(glyphs, dots[i], origin, why))
			return false;
	}

	return true;
}
