/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From Unicode to what the glass can show. Pure functions over constant tables.
 */
#ifndef LCD44780_CHARMAP_H
#define LCD44780_CHARMAP_H

#include <linux/types.h>

#include "instruction.h"

/* The Combining Diacritical Marks block: accents that join the character before. */
#define LCD44780_MARK_FIRST	0x0300
#define LCD44780_MARK_LAST	0x036f

enum lcd44780_rom {
	LCD44780_ROM_A00,
	LCD44780_ROM_A02,
	LCD44780_ROM_CYRILLIC,
	LCD44780_ROM_0B,
	LCD44780_ROM_ST7032,
};

/* For messages: what lcd44780_rom_named() knows. */
#define LCD44780_ROM_NAMES	"a00, a02, cyrillic, 0b or st7032"

/**
 * enum lcd44780_loss - what a character loses when its fallback is shown, least first
 * @LCD44780_LOSES_STYLE: its size or form, as a small letter does to its capital
 * @LCD44780_LOSES_ACCENT: a mark; the letter is still there
 * @LCD44780_LOSES_SHAPE: the fallback is another character, that looks like it
 * @LCD44780_LOSES_SENSE: the fallback only hints at it
 * @LCD44780_LOSES_ALL: the fallback is '?'
 */
enum lcd44780_loss {
	LCD44780_LOSES_STYLE,
	LCD44780_LOSES_ACCENT,
	LCD44780_LOSES_SHAPE,
	LCD44780_LOSES_SENSE,
	LCD44780_LOSES_ALL,
};

/**
 * struct lcd44780_shape - how to show one character
 * @rows: %LCD44780_GLYPH_ROWS rows for CGRAM, top first, bit 4 leftmost; or
 *	NULL if there is nothing better than @code
 * @code: a ROM code, 0x10 or above: the character itself if the ROM has it or
 *	its twin, else the nearest plain character, else '?'
 * @loss: with @rows, the &enum lcd44780_loss of showing @code instead
 */
struct lcd44780_shape {
	const u8 *rows;
	u8 code;
	u8 loss;
};

int lcd44780_rom_named(const char *name);
bool lcd44780_rom_has_kana(enum lcd44780_rom rom);

struct lcd44780_shape lcd44780_charmap_lookup(enum lcd44780_rom rom, u32 ch);
u32 lcd44780_charmap_decode(enum lcd44780_rom rom, u8 code);
u32 lcd44780_charmap_compose(u32 base, u32 mark);
bool lcd44780_charmap_voiced(u32 ch, u32 *base, u32 *mark);
bool lcd44780_charmap_invisible(u32 ch);
bool lcd44780_charmap_wide(u32 ch);
u32 lcd44780_charmap_digit(u32 ch);

#endif /* LCD44780_CHARMAP_H */
