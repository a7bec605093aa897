// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting a character from /dev/lcdN on the screen, in the modes of its writer.
 */

#include <linux/kernel.h>

#include "screen/cursor.h"
#include "terminal/text.h"

/* What '`' to '~' stand for in the VT100's set for drawing lines, as curses names them. */
static const u16 lcd44780_drawings[] = {
	0x25c6, 0x2592, 'b', 'c', 'd', 'e', 0x00b0,		/* ◆▒bcde° */
	0x00b1, 0x2592, 0x2603, 0x2518, 0x2510, 0x250c,		/* ±▒☃┘┐┌ */
	0x2514, 0x253c, 0x23ba, 0x23bb, 0x2500, 0x23bc,		/* └┼⎺⎻─⎼ */
	0x23bd, 0x251c, 0x2524, 0x2534, 0x252c, 0x2502,		/* ⎽├┤┴┬│ */
	0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,		/* ≤≥π≠£· */
};

/* And '+' to '0' on the Linux console, which comes to the set by shifting out. */
static const u16 lcd44780_arrows[] = {
	0x2192, 0x2190, 0x2191, 0x2193, '/', 0x2588,		/* →←↑↓/█ */
};

static u32 lcd44780_drawing(const struct lcd44780_terminal *term, u32 ch)
{
	if (ch - '`' < ARRAY_SIZE(lcd44780_drawings))
		return lcd44780_drawings[ch - '`'];
	if (ch - '+' < ARRAY_SIZE(lcd44780_arrows) && term->modes.shifted)
		return lcd44780_arrows[ch - '+'];

	return ch;
}

/*
 * Write @ch in as many columns as curses counts for it, or the rest of the row would
 * be out of place. A blank makes up the difference.
 */
static void lcd44780_print_columns(struct lcd44780_screen *screen, struct lcd44780_cursor *cursor,
				   u32 ch)
{
	unsigned int taken, start = cursor->pen.x, columns = lcd44780_charmap_wide(ch) ? 2 : 0;

	switch (ch) {
	case 0x1160 ... 0x11ff:		/* the later parts of a Hangul syllable */
	case 0xd7b0 ... 0xd7ff:
	case 0x3099 ... 0x309a:		/* the marks that voice a kana */
		/* These count as none, and belong before the blank of a wide character. */
		cursor->pen.x -= start > 0;
		lcd44780_cursor_print(screen, cursor, ch, false);
		cursor->pen.x = start;
		return;
	case 0x1f1e6 ... 0x1f1ff:	/* half a flag */
		columns = 1;
	}

	lcd44780_cursor_print(screen, cursor, ch, false);
	/* It has wrapped. */
	if (cursor->pen.x < start)
		start = 0;
	cursor->wrap = false;
	for (taken = cursor->pen.x - start; taken < columns; taken++)
		lcd44780_cursor_print(screen, cursor, ' ', false);
}

void lcd44780_terminal_print(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			     u32 ch)
{
	const struct lcd44780_terminal_modes *modes = &term->modes;
	struct lcd44780_cursor cursor = {
		.pen = { screen->x, term->clipped },
		.y = screen->y,
		.wrap = modes->wrap_set ? modes->wrap : screen->wrap,
		.insert = modes->insert,
	};

	term->last = ch;
	if (modes->drawing[modes->shifted])
		ch = lcd44780_drawing(term, ch);

	/* As on /dev/lcd, a control character with no meaning is a character code. */
	if (ch < 0x80 || !lcd44780_in_curses(term))
		lcd44780_cursor_print(screen, &cursor, ch, ch < ' ' || ch == 0x7f);
	else
		lcd44780_print_columns(screen, &cursor, ch);

	screen->x = cursor.pen.x;
	screen->y = cursor.y;
	term->clipped = cursor.pen.clipped;
}
