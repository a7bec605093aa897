/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_HOLD_H
#define LCD44780_HOLD_H

#include <linux/ktime.h>

#include "display/pause.h"
#include "screen/screen.h"

/* All that a person would see change, but for the cursor's place and the shift. */
struct lcd44780_look {
	struct lcd44780_cell cells[LCD44780_MAX_ROWS * LCD44780_LINE_SIZE];
	struct lcd44780_modes {
		u8 glyph[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
		u8 cols, rows, control, function, lit;
	} modes;
};

/**
 * struct lcd44780_hold - whether a screen is half written; zeros to begin with
 * @painted: the screen when it was last painted
 * @pause: since the last write, if that is not yet painted
 * @partial: that write is known to be a part of something longer
 * @since: when painting was first put off, or 0
 */
struct lcd44780_hold {
	struct lcd44780_look painted;
	struct lcd44780_pause pause;
	bool partial;
	ktime_t since;
};

void lcd44780_hold_written(struct lcd44780_hold *hold, bool partial);
unsigned int lcd44780_hold_ms(struct lcd44780_hold *hold, const struct lcd44780_screen *screen);
void lcd44780_hold_painted(struct lcd44780_hold *hold, const struct lcd44780_screen *screen);

#endif /* LCD44780_HOLD_H */
