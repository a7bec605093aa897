/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CURSOR_H
#define LCD44780_CURSOR_H

#include <linux/limits.h>
#include <linux/types.h>

#include "screen/screen.h"

/*
 * A cursor's row once it has left the last one, with scroll_up on. The others
 * move up only when something is written there, so a final newline wastes no row.
 */
#define LCD44780_BELOW	(U16_MAX - 1)

/**
 * struct lcd44780_cursor - where a stream of text has got to
 * @pen: the place in the row
 * @y: the row, which may be off the glass or %LCD44780_BELOW
 * @wrap: a character that does not fit starts the next row
 * @insert: a character pushes the rest of the row to the right
 */
struct lcd44780_cursor {
	struct lcd44780_pen pen;
	unsigned int y;
	bool wrap;
	bool insert;
};

void lcd44780_slide_rows(struct lcd44780_screen *screen, unsigned int top, unsigned int end,
			 int by);
void lcd44780_slide_cells(struct lcd44780_screen *screen, int by);
struct lcd44780_cell *lcd44780_cursor_row(struct lcd44780_screen *screen, unsigned int *y);
void lcd44780_cursor_newline(struct lcd44780_screen *screen, unsigned int erase_from,
			     unsigned int *y);
void lcd44780_cursor_print(struct lcd44780_screen *screen, struct lcd44780_cursor *cursor, u32 ch,
			   bool raw);

#endif /* LCD44780_CURSOR_H */
