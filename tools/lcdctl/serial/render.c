// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a module's cells and settings to the text and escape codes of /dev/lcdN.
 */

#include <stdio.h>

#include "output/codes.h"
#include "serial/render.h"
#include "text/cell.h"
#include "text/utf8.h"

#define BLOCK		0xff

/* Latin-1, but for the codes that LCDd and lcd4linux expect of the module's ROM. */
static u32 character_of(u8 byte)
{
	switch (byte) {
	case 0 ... LCD44780_GLYPHS - 1:
		return LCD44780_DIRECT + byte;
	case LCD44780_GLYPHS ... ' ':
		return ' ';
	case 0x7e:
		return 0x2192;	/* → */
	case 0x7f:
		return 0x2190;	/* ← */
	case 0x80 ... 0x9f:
		return '?';
	case 0xad:
		/* A soft hyphen would take no cell. */
		return '-';
	case BLOCK:
		return 0x2588;	/* █ */
	default:
		return byte;
	}
}

/* Both programs pass on whatever bytes they are given, and most of those are UTF-8. */
static unsigned int decode(const u8 *cells, unsigned int count, u32 *ch)
{
	struct lcd44780_utf8 utf8 = { };
	int got = LCD44780_UTF8_MORE;
	unsigned int taken = 0;

	while (got == LCD44780_UTF8_MORE && taken < count &&
	       !lcd44780_utf8_breaks(&utf8, cells[taken]))
		got = lcd44780_utf8_feed(&utf8, cells[taken++]);

	*ch = got >= 0x80 ? (u32)got : character_of(cells[0]);

	return got >= 0x80 ? taken : 1;
}

/* Whether a phrase has ended here: at a gap, or at a piece of a bar or an icon. */
static bool ends_phrase(const u8 *cells, unsigned int count)
{
	return cells[0] < LCD44780_GLYPHS || cells[0] == BLOCK ||
	       (count > 1 && cells[0] == ' ' && cells[1] == ' ');
}

/*
 * The client counts a cell for each byte of UTF-8. The text closes up, but only to the end
 * of its phrase, so that what follows is in the column that the client meant. Return the
 * column in which the client's column @wanted is shown. If @out is not NULL, draw there.
 */
static unsigned int lay_out(const struct orbital *module, unsigned int y, unsigned int wanted,
			    char **out)
{
	const u8 *cells = module->cells[y];
	unsigned int x = 0, column = 0;
	u32 ch;

	for (;; column++) {
		if (column != x && x < module->cols && ends_phrase(cells + x, module->cols - x)) {
			/* A cursor just after the phrase belongs with it. */
			if (x == wanted && cells[x] == ' ')
				return column;
			column = x;
			if (out)
				*out += sprintf(*out, CODE "x%u;", x);
		}
		if (x >= wanted)
			return column;

		x += decode(cells + x, module->cols - x, &ch);
		if (out)
			*out += lcd44780_utf8_encode(*out, ch);
	}
}

/* Put all that is due in %RENDER_SIZE bytes at @text, and return its length. */
size_t orbital_render(struct orbital *module, char *text)
{
	static const char * const off_and_on[] = {
		[PART_LIGHT] = "-+", [PART_UNDERLINE] = "cC", [PART_BLINK] = "bB",
	};
	unsigned int i, due = module->due;
	char *out = text;

	module->due &= LEVEL_PARTS;
	for (i = 0; i < ARRAY_SIZE(off_and_on); i++)
		if (due & BIT(i))
			out = put_switch(out, off_and_on[i][module->settings[i]]);
	for (i = 0; i < LCD44780_GLYPHS; i++)
		if (due & BIT(PART_GLYPH + i))
			out = put_glyph(out, i, module->glyphs[i]);

	for (i = 0; i < module->rows; i++) {
		if (!(due & BIT(PART_ROW + i)))
			continue;
		out += sprintf(out, NO_WRAP CODE "x0y%u;" CODE "k", i);
		lay_out(module, i, module->cols, &out);
		due |= BIT(PART_CURSOR);
	}

	if (due & BIT(PART_CURSOR))
		out = put_move(out, module->y < module->rows ?
			       lay_out(module, module->y, module->x, NULL) : 0, module->y);

	return out - text;
}
