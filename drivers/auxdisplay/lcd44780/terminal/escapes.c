// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where escape sequences begin and end: ECMA-48's, and charlcd's ESC [ L codes.
 * Whatever the input, this takes fixed memory and constant time for each byte.
 */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal/escapes.h"

#define LCD44780_BEL	0x07
#define LCD44780_CAN	0x18
#define LCD44780_SUB	0x1a
#define LCD44780_ESC	0x1b
#define LCD44780_DEL	0x7f

/* The Linux console's ESC ] P has this many hex digits, and no terminator. */
#define LCD44780_PALETTE_DIGITS	7

static enum lcd44780_token lcd44780_enter(struct lcd44780_escape *escape,
					  enum lcd44780_escape_state state)
{
	*escape = (struct lcd44780_escape){ .state = state };

	return LCD44780_TOKEN_NONE;
}

static enum lcd44780_token lcd44780_finish(struct lcd44780_escape *escape,
					   enum lcd44780_token token)
{
	escape->state = LCD44780_IN_TEXT;

	return escape->skip && token != LCD44780_TOKEN_BYTE ? LCD44780_TOKEN_NONE : token;
}

static enum lcd44780_token lcd44780_feed_esc(struct lcd44780_escape *escape, u8 byte)
{
	if (byte < '0') {
		escape->skip = escape->state == LCD44780_IN_ESC_REST;
		escape->state = LCD44780_IN_ESC_REST;
		escape->text[0] = byte;
		return LCD44780_TOKEN_NONE;
	}
	if (escape->state == LCD44780_IN_ESC_REST)
		return lcd44780_finish(escape, LCD44780_TOKEN_CHARSET);

	switch (byte) {
	case '[':
		return lcd44780_enter(escape, LCD44780_IN_CSI);
	case ']':
		return lcd44780_enter(escape, LCD44780_IN_OSC);
	case 'P':
	case 'X':
	case '^':
	case '_':
		return lcd44780_enter(escape, LCD44780_IN_STRING);
	default:
		return lcd44780_finish(escape, LCD44780_TOKEN_ESC);
	}
}

static enum lcd44780_token lcd44780_feed_csi(struct lcd44780_escape *escape, u8 byte)
{
	u16 *param = &escape->params[escape->last];
	bool first = !escape->length;

	escape->length = 1;
	if (byte == 'L' && first)
		return lcd44780_enter(escape, LCD44780_IN_LCD);
	if (byte >= '@')
		return lcd44780_finish(escape, escape->private ? LCD44780_TOKEN_PRIVATE :
								 LCD44780_TOKEN_CSI);

	if (isdigit(byte))
		*param = min(*param * 10 + (byte - '0'), S16_MAX);
	else if (byte == ';' && escape->last < LCD44780_ESCAPE_PARAMS - 1)
		escape->last++;
	else if (byte == '?' && first)
		escape->private = true;
	else
		escape->skip = true;

	return LCD44780_TOKEN_NONE;
}

static enum lcd44780_token lcd44780_feed_lcd(struct lcd44780_escape *escape, u8 byte)
{
	if (escape->state == LCD44780_IN_LCD) {
		escape->text[escape->length++] = byte;
		if (strchr("DdCcBb+-*fFnNlrLRkI", byte))
			return lcd44780_finish(escape, LCD44780_TOKEN_LCD);
		/* Not one of charlcd's, so that was ECMA-48's "insert line" and this is text. */
		if (!strchr("Gxy", byte))
			return lcd44780_finish(escape, LCD44780_TOKEN_BYTE);
		escape->state = LCD44780_IN_LCD_REST;
	} else if (byte == ';') {
		return lcd44780_finish(escape, LCD44780_TOKEN_LCD);
	} else if (escape->length < LCD44780_ESCAPE_TEXT) {
		escape->text[escape->length++] = byte;
	} else {
		escape->skip = true;
	}

	return LCD44780_TOKEN_NONE;
}

/* A string's other end, ESC \, needs no help: it is an escape sequence itself. */
static enum lcd44780_token lcd44780_feed_string(struct lcd44780_escape *escape, u8 byte)
{
	if (escape->state == LCD44780_IN_OSC && byte == 'P')
		return lcd44780_enter(escape, LCD44780_IN_PALETTE);
	/* The Linux console's ESC ] R has no terminator either. */
	if ((escape->state == LCD44780_IN_OSC && byte == 'R') || byte == LCD44780_BEL)
		return lcd44780_finish(escape, LCD44780_TOKEN_NONE);

	escape->state = LCD44780_IN_STRING;

	return LCD44780_TOKEN_NONE;
}

static enum lcd44780_token lcd44780_feed_palette(struct lcd44780_escape *escape, u8 byte)
{
	if (!isxdigit(byte))
		return lcd44780_finish(escape, LCD44780_TOKEN_BYTE);
	if (++escape->length == LCD44780_PALETTE_DIGITS)
		escape->state = LCD44780_IN_TEXT;

	return LCD44780_TOKEN_NONE;
}

enum lcd44780_token lcd44780_escape_feed(struct lcd44780_escape *escape, u8 byte)
{
	if (byte == LCD44780_ESC)
		return lcd44780_enter(escape, LCD44780_IN_ESC);
	/* As with charlcd, a newline gets out of anything. */
	if (escape->state == LCD44780_IN_TEXT || byte == '\n')
		return lcd44780_finish(escape, LCD44780_TOKEN_BYTE);
	/* After ESC [ L, which is whole as it stands, there is nothing to cancel. */
	if ((byte == LCD44780_CAN || byte == LCD44780_SUB) && escape->state != LCD44780_IN_LCD)
		return lcd44780_finish(escape, LCD44780_TOKEN_NONE);
	if (escape->state == LCD44780_IN_OSC || escape->state == LCD44780_IN_STRING)
		return lcd44780_feed_string(escape, byte);
	/* This belongs in no sequence, so the sequence was cut short. */
	if (byte < ' ' || byte >= LCD44780_DEL)
		return lcd44780_finish(escape, LCD44780_TOKEN_BYTE);

	switch (escape->state) {
	case LCD44780_IN_CSI:
		return lcd44780_feed_csi(escape, byte);
	case LCD44780_IN_LCD:
	case LCD44780_IN_LCD_REST:
		return lcd44780_feed_lcd(escape, byte);
	case LCD44780_IN_PALETTE:
		return lcd44780_feed_palette(escape, byte);
	default:
		return lcd44780_feed_esc(escape, byte);
	}
}
