/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SCREEN_H
#define LCD44780_SCREEN_H

#include <linux/types.h>

#include "text/cell.h"
#include "screen/geometry.h"
#include "instruction.h"

/* The longest marquee. Four such rows read back within a page. */
#define LCD44780_ROW_CELLS	160
/* The steps that a new marquee leaves out. */
#define LCD44780_MARQUEE_REST	3
/* The most text that the glass reads back as: 40x4 is the largest. */
#define LCD44780_GLASS_BYTES	(LCD44780_MAX_ROWS * (LCD44780_LINE_SIZE * LCD44780_CELL_BYTES + 1))

/**
 * struct lcd44780_row - one row's text
 * @cells: all of it, which may be more than the glass has room for
 * @length: how many cells were given as a whole line; 0 once a cursor wrote here
 * @offset: the cell that a marquee has in the first column
 * @rest: how many steps a marquee is still to leave out, so that its start can be read
 */
struct lcd44780_row {
	struct lcd44780_cell cells[LCD44780_ROW_CELLS];
	u16 length;
	u8 offset;
	u8 rest;
};

/**
 * struct lcd44780_screen - what the user wants shown
 * @geometry: the size of the glass
 * @rom: the controller's character set
 * @row: the text
 * @glyph: the user's glyphs
 * @defined: a bit for each glyph that the user has defined and not released
 * @x: the cursor's column. It rests at the width when a row is full, and is
 *	further only after a goto off the glass.
 * @y: the cursor's row, which may likewise be off the glass; see also cursor.h
 * @saved_x: a terminal's saved cursor, kept here to outlast an open file
 * @saved_y: likewise
 * @shift: how far left the display is shifted, modulo the size of DDRAM
 * @control: LCD44780_CONTROL_ALL bits
 * @function: LCD44780_FUNCTION_ALL bits
 * @scrolling: over-long lines are marquees
 * @wrap: text past the end of a row goes on in the next
 * @scroll_up: going past the last row moves the others up
 * @backlight: it is switched on
 * @idle: but it has timed out
 * @woken: a request to start its timeout again
 * @flash: it is lit for a moment, whatever @backlight says
 * @flashed: a request to start the time of that flash
 * @light_set: @backlight was last set by other means than /dev/lcd
 * @banner: the text is the boot message, which the first writer clears
 * @cleared: /dev/lcd, which has its own cursor, is to go on from the top left
 * @heal: a request to the painter, to trust nothing that it has sent
 *
 * This is state alone: nothing here sleeps, locks or does I/O.
 */
struct lcd44780_screen {
	struct lcd44780_geometry geometry;
	enum lcd44780_rom rom;
	struct lcd44780_row row[LCD44780_MAX_ROWS];
	u8 glyph[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	u8 defined;
	unsigned int x, y;
	unsigned int saved_x, saved_y;
	u8 shift;
	u8 control;
	u8 function;
	bool scrolling;
	bool wrap;
	bool scroll_up;
	bool backlight;
	bool idle;
	bool woken;
	bool flash;
	bool flashed;
	bool light_set;
	bool banner;
	bool cleared;
	bool heal;
};

void lcd44780_screen_init(struct lcd44780_screen *screen, const struct lcd44780_geometry *geometry,
			  enum lcd44780_rom rom);
int lcd44780_screen_resize(struct lcd44780_screen *screen, unsigned int cols, unsigned int rows);
void lcd44780_screen_home(struct lcd44780_screen *screen);
void lcd44780_screen_clear(struct lcd44780_screen *screen);
void lcd44780_screen_reset(struct lcd44780_screen *screen);
void lcd44780_screen_dismiss_banner(struct lcd44780_screen *screen);
void lcd44780_screen_shift(struct lcd44780_screen *screen, bool right);
bool lcd44780_screen_is_lit(const struct lcd44780_screen *screen);
void lcd44780_screen_wake(struct lcd44780_screen *screen);
void lcd44780_screen_set_light(struct lcd44780_screen *screen, bool on);
void lcd44780_screen_define(struct lcd44780_screen *screen, unsigned int glyph, unsigned int row,
			    u8 dots);
void lcd44780_screen_release(struct lcd44780_screen *screen, unsigned int glyph);

struct lcd44780_cell *lcd44780_screen_edit_row(struct lcd44780_screen *screen, unsigned int y);
void lcd44780_screen_erase(struct lcd44780_screen *screen, unsigned int y, unsigned int from,
			   unsigned int to);
struct lcd44780_cell lcd44780_screen_cell(const struct lcd44780_screen *screen, unsigned int x,
					  unsigned int y);

bool lcd44780_screen_is_marquee(const struct lcd44780_screen *screen, unsigned int y);
unsigned int lcd44780_screen_row_width(const struct lcd44780_screen *screen, unsigned int y);
void lcd44780_screen_keep_place(const struct lcd44780_screen *screen, struct lcd44780_row *row,
				const struct lcd44780_row *old);
void lcd44780_screen_set_scrolling(struct lcd44780_screen *screen, bool scrolling);
void lcd44780_screen_scroll(struct lcd44780_screen *screen);

#endif /* LCD44780_SCREEN_H */
