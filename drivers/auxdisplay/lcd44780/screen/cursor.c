// SPDX-License-Identifier: GPL-2.0-only
/*
 * Editing at a cursor, and what happens at the right edge and at the bottom.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/cursor.h"

/* Move rows @top up to @end down, or up if @by is negative. Blank ones come in. */
void lcd44780_slide_rows(struct lcd44780_screen *screen, unsigned int top, unsigned int end, int by)
{
	int i, count = (int)min(end, screen->geometry.rows) - (int)top;

	for (i = 0; i < count; i++) {
		struct lcd44780_row *row = &screen->row[top + (by < 0 ? i : count - 1 - i)];

		if (i + (by < 0 ? -by : by) < count) {
			*row = *(row - by);
		} else {
			lcd44780_cells_blank(row->cells, 0, LCD44780_ROW_CELLS);
			row->length = 0;
		}
	}
}

/* The same for the cells from the screen's cursor on: right, or left if @by is negative. */
void lcd44780_slide_cells(struct lcd44780_screen *screen, int by)
{
	struct lcd44780_cell *cells = lcd44780_screen_edit_row(screen, screen->y);
	unsigned int gap, kept, x = screen->x, cols = screen->geometry.cols;

	if (!cells || x >= cols)
		return;

	gap = min_t(unsigned int, by < 0 ? -by : by, cols - x);
	kept = cols - x - gap;
	if (by < 0) {
		memmove(cells + x, cells + x + gap, kept * sizeof(*cells));
		x += kept;
	} else {
		memmove(cells + x + gap, cells + x, kept * sizeof(*cells));
	}
	lcd44780_cells_blank(cells, x, x + gap);
}

/* Give a cursor that is below the last row a row to be in. */
static void lcd44780_cursor_land(struct lcd44780_screen *screen, unsigned int *y)
{
	unsigned int last = screen->geometry.rows - 1;

	if (*y != LCD44780_BELOW)
		return;

	*y = screen->scroll_up ? last : 0;
	if (screen->scroll_up)
		lcd44780_slide_rows(screen, 0, last + 1, -1);
}

/* The cells of the row that is about to be written, or NULL if it is off the glass. */
struct lcd44780_cell *lcd44780_cursor_row(struct lcd44780_screen *screen, unsigned int *y)
{
	lcd44780_cursor_land(screen, y);

	return lcd44780_screen_edit_row(screen, *y);
}

/* Blank the rest of row @y, and move @y on. */
void lcd44780_cursor_newline(struct lcd44780_screen *screen, unsigned int erase_from,
			     unsigned int *y)
{
	lcd44780_cursor_land(screen, y);
	lcd44780_screen_erase(screen, *y, erase_from, UINT_MAX);

	if (screen->scroll_up && *y == screen->geometry.rows - 1)
		*y = LCD44780_BELOW;
	else
		*y = (*y + 1) % screen->geometry.rows;
}

static void lcd44780_cursor_put(struct lcd44780_screen *screen, struct lcd44780_cursor *cursor,
				u32 ch, bool raw)
{
	struct lcd44780_cell *cells = lcd44780_cursor_row(screen, &cursor->y);
	unsigned int start = cursor->pen.x, cols = screen->geometry.cols;
	struct lcd44780_cell covered[2] = { };
	unsigned int taken, x;

	if (!cells)
		return;

	/* How many cells the character takes is known only once it is written. */
	if (cursor->insert && start < cols)
		memcpy(covered, cells + start, sizeof(covered));

	if (raw)
		lcd44780_cells_put(cells, cols, &cursor->pen, lcd44780_cell_raw(ch));
	else
		lcd44780_cells_print(cells, cols, &cursor->pen, ch, screen->rom);

	taken = cursor->pen.x - start;
	if (!cursor->insert || !taken)
		return;

	for (x = cols - taken; x-- > start;)
		cells[x + taken] = x - start < taken ? covered[x - start] : cells[x];
}

/* Write the character @ch, or if @raw that character code. */
void lcd44780_cursor_print(struct lcd44780_screen *screen, struct lcd44780_cursor *cursor, u32 ch,
			   bool raw)
{
	unsigned int start = cursor->pen.x;

	if (cursor->wrap)
		cursor->pen.clipped = false;
	lcd44780_cursor_put(screen, cursor, ch, raw);
	if (!cursor->wrap || !cursor->pen.clipped)
		return;

	/* If it takes two cells, the first may have fitted. */
	lcd44780_cursor_newline(screen, start, &cursor->y);
	cursor->pen.x = 0;
	lcd44780_cursor_put(screen, cursor, ch, raw);
}
