// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writing at a cursor, and what happens at the right edge and at the bottom.
 */

#include <linux/string.h>

#include "screen/cursor.h"

/* Give a cursor that is below the last row a row to be in. */
static void lcd44780_cursor_land(struct lcd44780_screen *screen, unsigned int *y)
{
	unsigned int last = screen->geometry.rows - 1;

	if (*y != LCD44780_BELOW)
		return;

	*y = screen->scroll_up ? last : 0;
	if (screen->scroll_up) {
		memmove(screen->row, screen->row + 1, last * sizeof(*screen->row));
		lcd44780_cells_blank(screen->row[last].cells, 0, LCD44780_ROW_CELLS);
		screen->row[last].length = 0;
	}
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
	unsigned int cols = screen->geometry.cols;

	if (!cells)
		return;

	if (raw)
		lcd44780_cells_put(cells, cols, &cursor->pen, lcd44780_cell_raw(ch));
	else
		lcd44780_cells_print(cells, cols, &cursor->pen, ch, screen->rom);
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
