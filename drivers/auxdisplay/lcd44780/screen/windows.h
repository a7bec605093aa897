/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_WINDOWS_H
#define LCD44780_WINDOWS_H

#include "screen/screen.h"

#define LCD44780_MAX_WINDOWS	32

/**
 * struct lcd44780_area - a rectangle, any part of which may be off the glass
 * @x: its first column
 * @y: its first row
 * @cols: its width. In a claim, 0 means as far as the edge of the glass.
 * @rows: its height, likewise
 */
struct lcd44780_area {
	unsigned int x, y;
	unsigned int cols, rows;
};

/**
 * struct lcd44780_window - a rectangle, and the small display inside it
 * @area: the rectangle as it was claimed
 * @layer: a window covers those on lower layers, and older ones on its own
 * @view: the small display, whose size is that of @area on the glass
 *
 * A field has these too, but it is never stacked: its view is copied to the screen.
 */
struct lcd44780_window {
	struct lcd44780_area area;
	unsigned int layer;
	struct lcd44780_screen view;
};

/**
 * struct lcd44780_stack - the windows over one screen
 * @windows: the lowest first. Each belongs to an open file.
 * @count: how many there are
 */
struct lcd44780_stack {
	struct lcd44780_window *windows[LCD44780_MAX_WINDOWS];
	unsigned int count;
};

void lcd44780_window_init(struct lcd44780_window *window, const struct lcd44780_screen *screen,
			  const struct lcd44780_area *area, unsigned int layer);
void lcd44780_window_fit(struct lcd44780_window *window, const struct lcd44780_screen *screen);
struct lcd44780_area lcd44780_window_clip(const struct lcd44780_window *window,
					  const struct lcd44780_screen *screen);

void lcd44780_field_load(struct lcd44780_window *field, const struct lcd44780_screen *screen);
void lcd44780_field_store(const struct lcd44780_window *field, struct lcd44780_screen *screen);

bool lcd44780_stack_add(struct lcd44780_stack *stack, struct lcd44780_window *window);
void lcd44780_stack_remove(struct lcd44780_stack *stack, const struct lcd44780_window *window);

#endif /* LCD44780_WINDOWS_H */
