// SPDX-License-Identifier: GPL-2.0-only
/*
 * Laying the windows over the screen. The result is an ordinary screen, so nothing
 * that renders or paints it knows about windows.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/compose.h"

/* What is shown in place of a glyph that gets no slot. */
static const struct lcd44780_cell lcd44780_no_glyph = { .ch = '?' };

/**
 * struct lcd44780_composition - the work in progress
 * @shown: the result
 * @stack: the windows
 * @owner: for each cell of the glass, the window that is seen there, counted
 *	from 1 at the bottom of @stack; or 0 for the screen
 * @wanted: for each window, a bit for each of its own glyphs that is seen.
 *	The first is for the screen's glyphs, whoever uses them.
 */
struct lcd44780_composition {
	struct lcd44780_screen *shown;
	const struct lcd44780_stack *stack;
	u8 owner[LCD44780_MAX_ROWS][LCD44780_DDRAM_SIZE];
	u8 wanted[LCD44780_MAX_WINDOWS + 1];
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

/* The cells of a marquee that are out of sight are the screen's. */
static unsigned int lcd44780_owner(const struct lcd44780_composition *work, unsigned int x,
				   unsigned int y)
{
	return x < work->shown->geometry.cols ? work->owner[y][x] : 0;
}

static const struct lcd44780_screen *lcd44780_view(const struct lcd44780_composition *work,
						   unsigned int owner)
{
	return &work->stack->windows[owner - 1]->view;
}

/*
 * Note who wants each glyph that is seen, a marquee's in full. A glyph that its window
 * has not defined is the screen's, and so its cell counts as the screen's from here on.
 */
static void lcd44780_find_glyphs(struct lcd44780_composition *work)
{
	const struct lcd44780_screen *shown = work->shown;
	unsigned int x, y, owner;
	int glyph;

	for (y = 0; y < shown->geometry.rows; y++) {
		for (x = 0; x < lcd44780_screen_row_width(shown, y); x++) {
			glyph = lcd44780_cell_glyph(shown->row[y].cells[x]);
			if (glyph < 0)
				continue;

			owner = lcd44780_owner(work, x, y);
			if (owner && !(lcd44780_view(work, owner)->defined & BIT(glyph))) {
				work->owner[y][x] = 0;
				owner = 0;
			}
			work->wanted[owner] |= BIT(glyph);
		}
	}
}

/* In the cells of @owner, replace each glyph N with @cells[N]. */
static void lcd44780_replace_glyphs(struct lcd44780_composition *work, unsigned int owner,
				    const struct lcd44780_cell *cells)
{
	struct lcd44780_screen *shown = work->shown;
	unsigned int x, y;
	int glyph;

	for (y = 0; y < shown->geometry.rows; y++) {
		for (x = 0; x < lcd44780_screen_row_width(shown, y); x++) {
			glyph = lcd44780_cell_glyph(shown->row[y].cells[x]);
			if (glyph >= 0 && owner == lcd44780_owner(work, x, y))
				shown->row[y].cells[x] = cells[glyph];
		}
	}
}

/*
 * Give one window's glyphs numbers out of @open, and return those that are left. A glyph
 * keeps its own number if it can, and takes one that the screen shows only if it must.
 */
static u8 lcd44780_number_glyphs(struct lcd44780_composition *work, unsigned int owner, u8 open)
{
	const struct lcd44780_screen *view = lcd44780_view(work, owner);
	struct lcd44780_cell cells[LCD44780_GLYPHS];
	unsigned int glyph, number;
	u8 best;

	for (glyph = 0; glyph < LCD44780_GLYPHS; glyph++) {
		cells[glyph] = lcd44780_no_glyph;
		if (!open || !(work->wanted[owner] & BIT(glyph)))
			continue;

		best = open & ~work->wanted[0] ?: open;
		number = best & BIT(glyph) ? glyph : ffs(best) - 1;
		open &= ~BIT(number);
		cells[glyph] = lcd44780_cell_raw(number);
		memcpy(work->shown->glyph[number], view->glyph[glyph], LCD44780_GLYPH_ROWS);
		work->shown->defined |= BIT(number);
	}
	lcd44780_replace_glyphs(work, owner, cells);

	return open;
}

/* There are eight glyphs for all. The top window chooses first, and the screen last. */
static void lcd44780_share_glyphs(struct lcd44780_composition *work)
{
	u8 all = GENMASK(LCD44780_GLYPHS - 1, 0) >> work->shown->geometry.traits.missing_slots;
	struct lcd44780_cell cells[LCD44780_GLYPHS];
	unsigned int owner, glyph;
	u8 open = all, lost;

	lcd44780_find_glyphs(work);
	for (owner = work->stack->count; owner; owner--)
		if (work->wanted[owner])
			open = lcd44780_number_glyphs(work, owner, open);

	lost = work->wanted[0] & all & ~open;
	if (!lost)
		return;

	for (glyph = 0; glyph < LCD44780_GLYPHS; glyph++)
		cells[glyph] = lost & BIT(glyph) ? lcd44780_no_glyph : lcd44780_cell_raw(glyph);
	lcd44780_replace_glyphs(work, 0, cells);
}

/* Make @shown what a person sees: @screen with the windows of @stack over it. */
void lcd44780_compose(struct lcd44780_screen *shown, const struct lcd44780_screen *screen,
		      const struct lcd44780_stack *stack)
{
	struct lcd44780_composition work = { .shown = shown, .stack = stack };
	unsigned int owner;

	*shown = *screen;
	for (owner = 1; owner <= stack->count; owner++)
		lcd44780_lay(&work, owner);
	lcd44780_share_glyphs(&work);
}
