/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The built-in 5x8 font. Private to the character map.
 */
#ifndef LCD44780_FONT_H
#define LCD44780_FONT_H

#include <linux/types.h>

#include "text/charmap.h"

/**
 * struct lcd44780_font_glyph - one character of the font
 * @ch: the character
 * @rows: its picture, top row first, bit 4 leftmost
 * @plain: the next best character, or '?'. A ROM may lack that one too, but
 *	following @plain from glyph to glyph always ends at one that all have.
 * @loss: the &enum lcd44780_loss of showing @plain instead
 */
struct lcd44780_font_glyph {
	u32 ch;
	u8 rows[LCD44780_GLYPH_ROWS];
	u16 plain;
	u8 loss;
};

const struct lcd44780_font_glyph *lcd44780_font_find(u32 ch);

#endif /* LCD44780_FONT_H */
