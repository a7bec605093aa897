/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DEVLCD_EVENTS_H
#define LCD44780_DEVLCD_EVENTS_H

#include <linux/types.h>

#include "devlcd/devlcd.h"
#include "screen/screen.h"
#include "text/utf8.h"

/**
 * struct lcd44780_devlcd - what is remembered between /dev/lcd's events
 * @is_utf8: text is UTF-8 and not bare character codes
 * @utf8: the character in progress
 * @start: where it began
 * @covered: the cells that its bytes are standing in
 * @clipped: see &struct lcd44780_pen
 * @x: /dev/lcd's cursor, which other interfaces move only by a clear
 * @y: likewise
 * @homed: its server has been told of such a clear, and @x and @y are from before it
 * @return_from: the column that a carriage return has just left, or 0
 */
struct lcd44780_devlcd {
	bool is_utf8;
	struct lcd44780_utf8 utf8;
	unsigned int start;
	struct {
		struct lcd44780_cell cell;
		u8 by;
	} covered[LCD44780_UTF8_MAX - 1];
	bool clipped;
	unsigned int x, y;
	bool homed;
	unsigned int return_from;
};

bool lcd44780_devlcd_answer(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
			    struct lcd44780_event *event);
void lcd44780_devlcd_apply(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
			   struct lcd44780_event *event);

#endif /* LCD44780_DEVLCD_EVENTS_H */
