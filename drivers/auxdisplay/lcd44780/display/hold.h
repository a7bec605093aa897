/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_HOLD_H
#define LCD44780_HOLD_H

#include <linux/ktime.h>

#include "screen/screen.h"

/**
 * struct lcd44780_hold - whether a screen is half written; zeros to begin with
 * @filled: a bit for each row that had text when the screen was last painted
 * @awaited: those of them that have been blank ever since painting was put off
 * @limit: when to paint in any case, or 0 if painting has not been put off
 * @rest_by: when the rest of the last write is due, or 0 if that write was whole
 */
struct lcd44780_hold {
	u8 filled;
	u8 awaited;
	ktime_t limit;
	ktime_t rest_by;
};

unsigned int lcd44780_hold_ms(struct lcd44780_hold *hold, const struct lcd44780_screen *screen);
void lcd44780_hold_painted(struct lcd44780_hold *hold, const struct lcd44780_screen *screen);

#endif /* LCD44780_HOLD_H */
