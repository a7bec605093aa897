// SPDX-License-Identifier: GPL-2.0-only
/*
 * Laying the windows over the screen. The result is an ordinary screen, so nothing
 * that renders or paints it knows about windows.
 */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/compose.h"

/* What is shown in place of a glyph that gets no slot. */
static const struct lcd44780_cell lcd44780_no_glyph = { .ch = '?' };

/**
 * struct lcd44780_composition - the work in progress
 * @shown: the result
 * @screen: the screen
 * @stack: the windows
 * @owner: for each cell of the glass, the window that is seen there, counted
 *	from 1 at the bottom of @stack; or 0 for the screen
 * @wanted: for each such owner, a bit for each glyph that is seen in its cells
 * @shared: a bit for each of the screen's glyphs that is seen, in whoever's cells
 * @numbered: a bit for each glyph of @shown that has been given its dots
 */
struct lcd44780_composition {
	struct lcd44780_screen *shown;
	const struct lcd44780_screen *screen;
	const struct lcd44780_stack *stack;
	u8 owner[LCD44780_MAX_ROWS][LCD44780_DDRAM_SIZE];
	u8 wanted[LCD44780_MAX_WINDOWS + 1];
	u8 shared, numbered;
};

/* After a full row, a cursor is shown in the last column. */
static unsigned int lcd44780_cursor_column(unsigned int x, unsigned int cols)
{
	return x == cols ? cols - 1 : x;
}

/* The window hides a cursor beneath it. If it has one itself, that becomes the one shown. */
static void lcd44780_lay_cursor(struct lcd44780_screen *shown, const struct lcd44780_screen *view,
				const struct lcd44780_area *area)
{
	unsigned int below = lcd44780_cursor_column(shown->x, shown->geometry.cols);
	unsigned int x = lcd44780_cursor_column(view->x, area->cols);
	bool own = view->control & LCD44780_CONTROL_DISPLAY &&
		   view->control & LCD44780_CONTROL_CURSORS &&
		   x < area->cols && view->y < area->rows;

	if (own || (below - area->x < area->cols && shown->y - area->y < area->rows))
		shown->control &= ~LCD44780_CONTROL_CURSORS;
	if (own) {
		shown->control |= view->control & LCD44780_CONTROL_CURSORS;
		shown->x = area->x + x;
		shown->y = area->y + view->y;
	}
}

static void lcd44780_lay(struct lcd44780_composition *work, unsigned int owner)
{
	const struct lcd44780_window *window = work->stack->windows[owner - 1];
	struct lcd44780_area area = lcd44780_window_clip(window, work->shown);
	const struct lcd44780_screen *view = &window->view;
	struct lcd44780_cell *cells;
	unsigned int y;

	if (!area.rows)
		return;

	for (y = 0; y < area.rows; y++) {
		cells = lcd44780_screen_edit_row(work->shown, area.y + y) + area.x;
		if (view->control & LCD44780_CONTROL_DISPLAY)
			memcpy(cells, view->row[y].cells, area.cols * sizeof(*cells));
		else
			lcd44780_cells_blank(cells, 0, area.cols);
		memset(&work->owner[area.y + y][area.x], owner, area.cols);
	}
	lcd44780_lay_cursor(work->shown, view, &area);

	/* The controller can only shift everything, which would carry the window away. */
	work->shown->shift = 0;
}

/*
 * A window has stopped the marquee in row @y. If part of that is still seen, make the row a
 * marquee again, with the whole text out of sight behind what is seen. The slots are then
 * shared out for all of its letters, and other rows do not flicker as those come and go.
 */
static void lcd44780_keep_marquee(struct lcd44780_composition *work, unsigned int y)
{
	const struct lcd44780_row *marquee = &work->screen->row[y];
	unsigned int cols = work->shown->geometry.cols;
	struct lcd44780_row *row = &work->shown->row[y];

	if (!lcd44780_screen_is_marquee(work->screen, y) || row->length ||
	    !memchr(work->owner[y], 0, cols))
		return;

	row->offset = 0;
	row->length = min_t(unsigned int, cols + marquee->length, LCD44780_ROW_CELLS);
	memcpy(row->cells + cols, marquee->cells, (row->length - cols) * sizeof(*row->cells));
}

/* The cells of a marquee that are out of sight are the screen's. */
static unsigned int lcd44780_owner(const struct lcd44780_composition *work, unsigned int x,
				   unsigned int y)
{
	return x < work->shown->geometry.cols ? work->owner[y][x] : 0;
}

/* A glyph that a window has not defined is the screen's. */
static const u8 *lcd44780_dots(const struct lcd44780_composition *work, unsigned int owner,
			       unsigned int glyph)
{
	const struct lcd44780_screen *view = owner ? &work->stack->windows[owner - 1]->view : NULL;

	return view && view->defined & BIT(glyph) ? view->glyph[glyph] : work->screen->glyph[glyph];
}

static void lcd44780_find_glyphs(struct lcd44780_composition *work)
{
	unsigned int x, y, owner;
	int glyph;

	for (y = 0; y < work->shown->geometry.rows; y++) {
		for (x = 0; x < lcd44780_screen_row_width(work->shown, y); x++) {
			glyph = lcd44780_cell_glyph(work->shown->row[y].cells[x]);
			if (glyph < 0)
				continue;

			owner = lcd44780_owner(work, x, y);
			work->wanted[owner] |= BIT(glyph);
			if (lcd44780_dots(work, owner, glyph) == work->screen->glyph[glyph])
				work->shared |= BIT(glyph);
		}
	}
}

/*
 * Return the cell that shows @owner's @glyph, which keeps its number if it can.
 * A number that the screen's glyphs want is taken only if no other is left.
 */
static struct lcd44780_cell lcd44780_number_glyph(struct lcd44780_composition *work,
						  unsigned int owner, unsigned int glyph)
{
	const u8 *dots = lcd44780_dots(work, owner, glyph);
	struct lcd44780_screen *shown = work->shown;
	u8 open = (U8_MAX >> shown->geometry.traits.missing_slots) & ~work->numbered;
	u8 others = dots == work->screen->glyph[glyph] ? work->shared & ~BIT(glyph) : work->shared;
	unsigned int number;

	/* Dots that have their number already need no second slot. */
	for (number = 0; number < LCD44780_GLYPHS; number++)
		if (work->numbered & BIT(number) && (number == glyph || !(open & ~others)) &&
		    !memcmp(shown->glyph[number], dots, LCD44780_GLYPH_ROWS))
			return lcd44780_cell_raw(number);
	if (!open)
		return lcd44780_no_glyph;

	open = open & ~others ?: open;
	number = open & BIT(glyph) ? glyph : ffs(open) - 1;
	memcpy(shown->glyph[number], dots, LCD44780_GLYPH_ROWS);
	shown->defined |= BIT(number);
	work->numbered |= BIT(number);

	return lcd44780_cell_raw(number);
}

/* Give each glyph that @owner shows a number, and put that in its cells. */
static void lcd44780_number_glyphs(struct lcd44780_composition *work, unsigned int owner)
{
	struct lcd44780_screen *shown = work->shown;
	struct lcd44780_cell cells[LCD44780_GLYPHS];
	unsigned int x, y;
	int glyph;

	for (glyph = 0; glyph < LCD44780_GLYPHS; glyph++)
		if (work->wanted[owner] & BIT(glyph))
			cells[glyph] = lcd44780_number_glyph(work, owner, glyph);

	for (y = 0; y < shown->geometry.rows; y++) {
		for (x = 0; x < lcd44780_screen_row_width(shown, y); x++) {
			glyph = lcd44780_cell_glyph(shown->row[y].cells[x]);
			if (glyph >= 0 && owner == lcd44780_owner(work, x, y))
				shown->row[y].cells[x] = cells[glyph];
		}
	}
}

/* Make @shown what a person sees: @screen with the windows of @stack over it. */
void lcd44780_compose(struct lcd44780_screen *shown, const struct lcd44780_screen *screen,
		      const struct lcd44780_stack *stack)
{
	struct lcd44780_composition work = { .shown = shown, .screen = screen, .stack = stack };
	unsigned int y, owner;

	*shown = *screen;
	for (owner = 1; owner <= stack->count; owner++)
		lcd44780_lay(&work, owner);
	for (y = 0; y < screen->geometry.rows; y++)
		lcd44780_keep_marquee(&work, y);

	/* There are eight glyphs for all. The top window chooses first, and the screen last. */
	lcd44780_find_glyphs(&work);
	for (owner = stack->count + 1; owner--;)
		if (work.wanted[owner])
			lcd44780_number_glyphs(&work, owner);
}
