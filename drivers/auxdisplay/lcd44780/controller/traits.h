/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the screen must know of a controller, to ask of it only what it can do.
 * This is pure, like the geometry that holds it.
 */
#ifndef LCD44780_TRAITS_H
#define LCD44780_TRAITS_H

#include <linux/types.h>

/**
 * struct lcd44780_traits - how a controller differs from an HD44780, which is all zeros
 * @max_cols: the widest glass that it drives, if DDRAM is not the limit
 * @max_rows: the highest, likewise
 * @missing_slots: how many of the last glyph slots its maker has given to the ROM
 * @three_lines: a glass of three rows has a DDRAM line for each
 * @one_font: it has no 5x10 font, or cannot change to it
 * @no_mirror: codes 8 to 15 need not repeat the glyphs
 * @no_shift: its display shift need not wrap where an HD44780's does
 */
struct lcd44780_traits {
	u8 max_cols;
	u8 max_rows;
	u8 missing_slots;
	bool three_lines;
	bool one_font;
	bool no_mirror;
	bool no_shift;
};

#endif /* LCD44780_TRAITS_H */
