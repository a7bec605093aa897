/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SLOTS_H
#define LCD44780_SLOTS_H

#include <linux/types.h>

#include "paint/image.h"
#include "screen/screen.h"

/**
 * struct lcd44780_slots - the font's share of one controller's CGRAM, for one frame
 * @rows: the picture from the font that each slot holds, or NULL
 * @passing: a bit for each of them that only marquees may show
 */
struct lcd44780_slots {
	const u8 *rows[LCD44780_GLYPHS];
	u8 passing;
};

void lcd44780_slots_assign(struct lcd44780_slots *slots, struct lcd44780_image *image,
			   const struct lcd44780_screen *screen, unsigned int chip);
u8 lcd44780_slots_code(const struct lcd44780_slots *slots, struct lcd44780_shape shape,
		       bool in_marquee);

#endif /* LCD44780_SLOTS_H */
