// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the characters that the display will show as question marks.
 */

#include <string.h>

#include "layout/coverage.h"
#include "util.h"

static bool is_question_mark(long ch)
{
	/* The second is the full-width form. */
	return ch == '?' || ch == 0xff1f || ch == LCD44780_DIRECT + '?';
}

static void add_shape(struct coverage *coverage, const u8 *rows)
{
	unsigned int i;

	for (i = 0; i < coverage->shapes; i++)
		if (!memcmp(coverage->shape[i], rows, LCD44780_GLYPH_ROWS))
			return;
	if (coverage->shapes < ARRAY_SIZE(coverage->shape))
		coverage->shape[coverage->shapes++] = rows;
}

/* Look at the first @cols cells of @row, which are at most %LCD44780_ROW_CELLS. */
void coverage_add(struct coverage *coverage, struct slice row, unsigned int cols,
		  enum lcd44780_rom rom)
{
	struct lcd44780_cell cells[LCD44780_ROW_CELLS];
	unsigned int x, count = cells_fill(cells, cols, row, rom);

	for (x = 0; x < count; x++) {
		struct lcd44780_shape shape = lcd44780_cell_shape(cells[x], rom);
		long *first = shape.rows ? &coverage->needy : &coverage->unknown;

		if (shape.rows)
			add_shape(coverage, shape.rows);
		if (shape.code < LCD44780_FIRST_ROM_CODE)
			coverage->placed |= 1 << shape.code % LCD44780_GLYPHS;
		if (shape.code == '?' && !is_question_mark(cells[x].ch) && !*first)
			*first = cells[x].ch;
	}
}
