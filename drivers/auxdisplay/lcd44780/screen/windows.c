// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fields and windows: rectangles that a writer uses as small displays of its own.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/windows.h"

/* How much of @length, which begins at @start, lies before @edge. */
static unsigned int lcd44780_clip(unsigned int start, unsigned int length, unsigned int edge)
{
	return start < edge ? min(length ?: edge, edge - start) : 0;
}

/* The part of the window that is on the glass. If no part is, its width and height are 0. */
struct lcd44780_area lcd44780_window_clip(const struct lcd44780_window *window,
					  const struct lcd44780_screen *screen)
{
	struct lcd44780_area area = window->area;

	area.cols = lcd44780_clip(area.x, area.cols, screen->geometry.cols);
	area.rows = lcd44780_clip(area.y, area.rows, screen->geometry.rows);

	return area.cols && area.rows ? area : (struct lcd44780_area){ };
}

/* Size the view for the present geometry. Off the glass it has one cell, which nobody sees. */
void lcd44780_window_fit(struct lcd44780_window *window, const struct lcd44780_screen *screen)
{
	struct lcd44780_area area = lcd44780_window_clip(window, screen);
	struct lcd44780_geometry *geometry = &window->view.geometry;
	unsigned int cols = area.cols ?: 1, rows = area.rows ?: 1;

	if (cols == geometry->cols && rows == geometry->rows)
		return;

	geometry->cols = cols;
	geometry->rows = rows;
	lcd44780_screen_home(&window->view);
}

void lcd44780_window_init(struct lcd44780_window *window, const struct lcd44780_screen *screen,
			  const struct lcd44780_area *area, unsigned int layer)
{
	window->area = *area;
	window->layer = layer;
	lcd44780_screen_init(&window->view, &screen->geometry, screen->rom);
	window->view.banner = false;
	window->view.scroll_up = true;
	lcd44780_window_fit(window, screen);
}

static void lcd44780_copy_glyphs(struct lcd44780_screen *to, const struct lcd44780_screen *from)
{
	memcpy(to->glyph, from->glyph, sizeof(to->glyph));
	to->defined = from->defined;
}

/* Before a write to a field, fetch its cells and glyphs: others may have changed them. */
void lcd44780_field_load(struct lcd44780_window *field, const struct lcd44780_screen *screen)
{
	struct lcd44780_area area = lcd44780_window_clip(field, screen);
	unsigned int x, y;

	for (y = 0; y < area.rows; y++)
		for (x = 0; x < area.cols; x++)
			field->view.row[y].cells[x] = lcd44780_screen_cell(screen, area.x + x,
									   area.y + y);
	lcd44780_copy_glyphs(&field->view, screen);
}

/* After the write, put them back. */
void lcd44780_field_store(const struct lcd44780_window *field, struct lcd44780_screen *screen)
{
	struct lcd44780_area area = lcd44780_window_clip(field, screen);
	unsigned int y;

	for (y = 0; y < area.rows; y++)
		memcpy(lcd44780_screen_edit_row(screen, area.y + y) + area.x,
		       field->view.row[y].cells, area.cols * sizeof(struct lcd44780_cell));
	lcd44780_copy_glyphs(screen, &field->view);
}

/* Put @window on top of its layer. Return false if the stack is full. */
bool lcd44780_stack_add(struct lcd44780_stack *stack, struct lcd44780_window *window)
{
	unsigned int at = stack->count;

	if (at == LCD44780_MAX_WINDOWS)
		return false;

	for (; at && stack->windows[at - 1]->layer > window->layer; at--)
		stack->windows[at] = stack->windows[at - 1];
	stack->windows[at] = window;
	stack->count++;

	return true;
}

/* @window need not be in the stack. */
void lcd44780_stack_remove(struct lcd44780_stack *stack, const struct lcd44780_window *window)
{
	unsigned int i, kept = 0;

	for (i = 0; i < stack->count; i++)
		if (stack->windows[i] != window)
			stack->windows[kept++] = stack->windows[i];
	stack->count = kept;
}
