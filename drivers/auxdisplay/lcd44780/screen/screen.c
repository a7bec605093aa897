// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the user wants shown, whichever interface it came through.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "screen/screen.h"

/* Blanks between the end of a marquee and its start coming round again. */
#define LCD44780_MARQUEE_GAP	3

static u8 lcd44780_default_lines(const struct lcd44780_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split ? LCD44780_FUNCTION_2LINES : 0;
}

void lcd44780_screen_init(struct lcd44780_screen *screen, const struct lcd44780_geometry *geometry,
			  enum lcd44780_rom rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->rom = rom;
	screen->control = LCD44780_CONTROL_DISPLAY;
	screen->function = lcd44780_default_lines(geometry);
	screen->backlight = true;
	screen->banner = true;
	lcd44780_screen_clear(screen);
}

/* Text that no longer fits is kept, and shows again if the screen grows back. */
int lcd44780_screen_resize(struct lcd44780_screen *screen, unsigned int cols, unsigned int rows)
{
	struct lcd44780_geometry geometry = screen->geometry;

	if (cols == geometry.cols && rows == geometry.rows)
		return 0;

	geometry.cols = cols;
	geometry.rows = rows;
	if (lcd44780_geometry_fault(&geometry))
		return -ERANGE;

	screen->geometry = geometry;
	screen->function &= ~LCD44780_FUNCTION_2LINES;
	screen->function |= lcd44780_default_lines(&geometry);
	lcd44780_screen_home(screen);
	screen->shift = 0;

	return 0;
}

/* Send every cursor to the top left, as a clear of any kind does. */
void lcd44780_screen_home(struct lcd44780_screen *screen)
{
	screen->x = 0;
	screen->y = 0;
	screen->cleared = true;
}

void lcd44780_screen_clear(struct lcd44780_screen *screen)
{
	unsigned int y;

	for (y = 0; y < LCD44780_MAX_ROWS; y++) {
		lcd44780_cells_blank(screen->row[y].cells, 0, LCD44780_ROW_CELLS);
		screen->row[y].length = 0;
	}
	lcd44780_screen_home(screen);
	screen->shift = 0;
}

/* What \e[LI means to charlcd: blank, and with both kinds of cursor on. */
void lcd44780_screen_reset(struct lcd44780_screen *screen)
{
	lcd44780_screen_clear(screen);
	screen->control = LCD44780_CONTROL_ALL;
	screen->function = lcd44780_default_lines(&screen->geometry);
	screen->heal = true;
}

void lcd44780_screen_dismiss_banner(struct lcd44780_screen *screen)
{
	if (screen->banner)
		lcd44780_screen_clear(screen);
	screen->banner = false;
}

void lcd44780_screen_shift(struct lcd44780_screen *screen, bool right)
{
	screen->shift += right ? LCD44780_DDRAM_SIZE - 1 : 1;
	screen->shift %= LCD44780_DDRAM_SIZE;
}

bool lcd44780_screen_is_lit(const struct lcd44780_screen *screen)
{
	return (screen->backlight && !screen->idle) || screen->flash;
}

/* Start the backlight's timeout again. */
void lcd44780_screen_wake(struct lcd44780_screen *screen)
{
	screen->idle = false;
	screen->woken = true;
}

/* For every interface but /dev/lcd. */
void lcd44780_screen_set_light(struct lcd44780_screen *screen, bool on)
{
	screen->backlight = on;
	screen->light_set = true;
	lcd44780_screen_wake(screen);
}

/* Set one row of a glyph, whose slot is the user's from then on. */
void lcd44780_screen_define(struct lcd44780_screen *screen, unsigned int glyph, unsigned int row,
			    u8 dots)
{
	screen->glyph[glyph][row] = dots & LCD44780_GLYPH_DOTS;
	screen->defined |= BIT(glyph);
}

void lcd44780_screen_release(struct lcd44780_screen *screen, unsigned int glyph)
{
	memset(screen->glyph[glyph], 0, LCD44780_GLYPH_ROWS);
	screen->defined &= ~BIT(glyph);
}

bool lcd44780_screen_is_marquee(const struct lcd44780_screen *screen, unsigned int y)
{
	return screen->scrolling && y < screen->geometry.rows &&
	       screen->row[y].length > screen->geometry.cols;
}

/* How many of a row's cells are shown, at once or in turn. */
unsigned int lcd44780_screen_row_width(const struct lcd44780_screen *screen, unsigned int y)
{
	if (lcd44780_screen_is_marquee(screen, y))
		return screen->row[y].length;

	return y < screen->geometry.rows ? screen->geometry.cols : 0;
}

/* The cell in column @x of row @y, both on the glass, before any display shift. */
struct lcd44780_cell lcd44780_screen_cell(const struct lcd44780_screen *screen, unsigned int x,
					  unsigned int y)
{
	const struct lcd44780_row *row = &screen->row[y];

	if (lcd44780_screen_is_marquee(screen, y)) {
		x = (x + row->offset) % (row->length + LCD44780_MARQUEE_GAP);
		if (x >= row->length)
			return (struct lcd44780_cell){ .ch = ' ' };
	}

	return row->cells[x];
}

/**
 * lcd44780_screen_edit_row() - get a row's cells, to write at a cursor
 * @screen: the screen
 * @y: any row
 *
 * A marquee stops where it stands, and what it had out of sight is dropped.
 *
 * Return: the cells, or NULL if the row is off the glass.
 */
struct lcd44780_cell *lcd44780_screen_edit_row(struct lcd44780_screen *screen, unsigned int y)
{
	unsigned int x, cols = screen->geometry.cols;
	struct lcd44780_row *row;

	if (y >= screen->geometry.rows)
		return NULL;

	row = &screen->row[y];
	if (row->length > cols) {
		/* Declared here, or a kernel that zeroes its stack does so for every byte. */
		struct lcd44780_cell window[LCD44780_DDRAM_SIZE];

		for (x = 0; x < cols; x++)
			window[x] = lcd44780_screen_cell(screen, x, y);
		memcpy(row->cells, window, cols * sizeof(*window));
		lcd44780_cells_blank(row->cells, cols, row->length);
	}
	row->length = 0;

	return row->cells;
}

/* Blank columns @from up to @to of a row; any of the three may be off the glass. */
void lcd44780_screen_erase(struct lcd44780_screen *screen, unsigned int y, unsigned int from,
			   unsigned int to)
{
	struct lcd44780_cell *cells;

	if (from >= screen->geometry.cols)
		return;

	/* The end of the row includes what a wider geometry left there. */
	if (to >= screen->geometry.cols)
		to = LCD44780_DDRAM_SIZE;

	cells = lcd44780_screen_edit_row(screen, y);
	if (cells)
		lcd44780_cells_blank(cells, from, to);
}

static bool lcd44780_row_has(const struct lcd44780_row *row, unsigned int x,
			     const struct lcd44780_cell *cell)
{
	return x < row->length && !memcmp(&row->cells[x], cell, sizeof(*cell));
}

/*
 * A marquee with a clock in it must not start over every second. So @row goes on
 * from where @old was, if three quarters of their cells are the same. A number
 * that gains a digit moves what follows it, so cells are matched from both ends.
 */
void lcd44780_screen_keep_place(const struct lcd44780_screen *screen, struct lcd44780_row *row,
				const struct lcd44780_row *old)
{
	unsigned int x, same = 0;

	if (row->length <= screen->geometry.cols || old->length <= screen->geometry.cols)
		return;

	for (x = 0; x < row->length; x++)
		same += lcd44780_row_has(old, x, &row->cells[x]) ||
			lcd44780_row_has(old, x + old->length - row->length, &row->cells[x]);
	if (4 * same < 3 * row->length || 4 * same < 3 * old->length)
		return;

	row->offset = old->offset < row->length + LCD44780_MARQUEE_GAP ? old->offset : 0;
	row->rest = old->rest;
}

void lcd44780_screen_set_scrolling(struct lcd44780_screen *screen, bool scrolling)
{
	unsigned int y;

	for (y = 0; y < LCD44780_MAX_ROWS && !screen->scrolling; y++) {
		screen->row[y].offset = 0;
		screen->row[y].rest = LCD44780_MARQUEE_REST;
	}
	screen->scrolling = scrolling;
}

/* Move each marquee one column to the left, unless it is resting. */
void lcd44780_screen_scroll(struct lcd44780_screen *screen)
{
	unsigned int y;

	for (y = 0; y < LCD44780_MAX_ROWS; y++) {
		struct lcd44780_row *row = &screen->row[y];

		if (!lcd44780_screen_is_marquee(screen, y))
			continue;
		if (row->rest)
			row->rest--;
		else
			row->offset = (row->offset + 1) % (row->length + LCD44780_MARQUEE_GAP);
	}
}
