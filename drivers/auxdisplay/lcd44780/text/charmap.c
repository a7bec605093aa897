// SPDX-License-Identifier: GPL-2.0-only
/*
 * From Unicode to what the glass can show: a ROM code, a glyph from the font,
 * or the nearest thing to either.
 */

#include <linux/types.h>

#include "text/charmap.h"
#include "text/fallbacks.h"
#include "text/font.h"
#include "text/rom.h"

#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define HIRAGANA_TO_KATAKANA	0x60
#define VOICED_MARK		0x3099
#define SEMI_VOICED_MARK	0x309a

#define CYRILLIC_SMALL_FIRST	0x0430
#define CYRILLIC_SMALL_LAST	0x044f
#define CYRILLIC_CAPITAL_FIRST	0x0410

#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

static bool is_hiragana(u32 ch)
{
	return ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST;
}

/* What to try in place of a character that neither the ROM nor the font has. */
static u32 substitute(u32 ch)
{
	u32 base, mark;

	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		return ch - FULL_WIDTH_FIRST + '!';
	if (is_hiragana(ch))
		return ch + HIRAGANA_TO_KATAKANA;
	if (lcd44780_charmap_voiced(ch, &base, &mark))
		return base;

	return lcd44780_fallback(ch);
}

/* A02 has Russian's capitals, and they serve for the small letters better than Latin does. */
static u8 cyrillic_capital_code(enum lcd44780_rom rom, u32 ch)
{
	if (ch < CYRILLIC_SMALL_FIRST || ch > CYRILLIC_SMALL_LAST)
		return 0;

	return lcd44780_rom_code(rom, ch - CYRILLIC_SMALL_FIRST + CYRILLIC_CAPITAL_FIRST);
}

/**
 * lcd44780_charmap_lookup() - decide how to show a character
 * @rom: the display's character ROM
 * @ch: any value; controls and what is not Unicode show as '?'
 *
 * Characters that look the same get the same rows pointer, so comparing pointers
 * is enough to share a CGRAM slot. A voiced kana needs two cells, and gives only
 * its base here: split it with lcd44780_charmap_voiced() first.
 *
 * Return: the shape, whose rows are constant and never go away.
 */
struct lcd44780_shape lcd44780_charmap_lookup(enum lcd44780_rom rom, u32 ch)
{
	struct lcd44780_shape shape = { };

	/* The part of ASCII that is in every ROM. */
	if (ch >= ' ' && ch <= 'z' && ch != '\\') {
		shape.code = ch;
		return shape;
	}

	/* Each turn moves to a plainer character, and '?' is the plainest. */
	for (;;) {
		const struct lcd44780_font_glyph *glyph;

		shape.code = lcd44780_rom_code(rom, ch);
		if (shape.code)
			return shape;

		glyph = lcd44780_font_find(ch);
		if (!glyph) {
			ch = substitute(ch);
			continue;
		}

		shape.rows = shape.rows ?: glyph->rows;
		shape.code = cyrillic_capital_code(rom, ch);
		if (shape.code)
			return shape;

		if (glyph->loss > shape.loss)
			shape.loss = glyph->loss;
		ch = glyph->plain;
	}
}

/**
 * lcd44780_charmap_decode() - name the character that a ROM code shows
 * @rom: the display's character ROM
 * @code: any code
 *
 * Return: a character that looks up to @code and needs no glyph; or 0 if there is
 * none, as for CGRAM codes, blank codes and a ROM's second form of a letter.
 */
u32 lcd44780_charmap_decode(enum lcd44780_rom rom, u8 code)
{
	return lcd44780_rom_char(rom, code);
}

/* How far a voiced or semi-voiced katakana lies after its base; 0 for anything else. */
static u32 voiced_distance(u32 ch)
{
	switch (ch) {
	case 0x30ab ... 0x30c2:		/* カ ガ to チ ヂ */
		return (ch - 0x30ab) % 2;
	case 0x30c4 ... 0x30c9:		/* ツ ヅ to ト ド */
		return (ch - 0x30c4) % 2;
	case 0x30cf ... 0x30dd:		/* ハ バ パ to ホ ボ ポ */
		return (ch - 0x30cf) % 3;
	case 0x30f4:			/* ヴ */
		return 0x30f4 - 0x30a6;
	case 0x30f7 ... 0x30fa:		/* ヷ to ヺ */
		return 0x30f7 - 0x30ef;
	default:
		return 0;
	}
}

/**
 * lcd44780_charmap_voiced() - split a voiced kana into the two cells that show it
 * @ch: any value
 * @base: set to the unvoiced full-width kana, in the script of @ch
 * @mark: set to U+3099 (voiced) or U+309A (semi-voiced)
 *
 * Return: true if @ch is a precomposed voiced or semi-voiced syllable; otherwise
 * false, with @base and @mark untouched.
 */
bool lcd44780_charmap_voiced(u32 ch, u32 *base, u32 *mark)
{
	u32 distance = voiced_distance(is_hiragana(ch) ? ch + HIRAGANA_TO_KATAKANA : ch);

	if (!distance)
		return false;

	*base = ch - distance;
	*mark = distance == 2 ? SEMI_VOICED_MARK : VOICED_MARK;

	return true;
}
