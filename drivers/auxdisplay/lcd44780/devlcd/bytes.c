// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is written to /dev/lcd, where no charlcd core has parsed it.
 *
 * /dev/lcdN's parser finds the escape codes, and its actions carry them out. Text
 * and control characters become the events that charlcd would have caused, so that
 * /dev/lcd has the same encodings and the same cursor on every kernel.
 */

#include <linux/limits.h>
#include <linux/string.h>

#include "devlcd/bytes.h"

/* The letters of the ESC [ L codes that have nothing to do with the cursor's place. */
#define LCD44780_MODE_CODES	"DdCcBb+-*fFnNLRG"

/* Return the row that the event has left the cursor in. */
static unsigned int lcd44780_cause(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				   enum lcd44780_event_type type, unsigned int x, unsigned int y,
				   u8 byte)
{
	struct lcd44780_event event = { .type = type, .x = x, .y = y, .value = byte };

	lcd44780_devlcd_apply(devlcd, screen, &event);

	return event.y;
}

static void lcd44780_devlcd_character(struct lcd44780_devlcd *devlcd,
				      struct lcd44780_screen *screen, unsigned int x,
				      unsigned int y, u8 byte)
{
	switch (byte) {
	case '\b':
		x -= x > 0;
		lcd44780_screen_erase(screen, y, x, x + 1);
		lcd44780_cause(devlcd, screen, LCD44780_EVENT_MOVE, x, y, 0);
		break;
	case '\f':
		lcd44780_cause(devlcd, screen, LCD44780_EVENT_CLEAR, x, y, 0);
		break;
	case '\n':
		y = lcd44780_cause(devlcd, screen, LCD44780_EVENT_NEWLINE, x, y, 0);
		/* The event leaves the furthest row that a goto can name to its sender. */
		if (y == U16_MAX)
			y = (y + 1) % screen->geometry.rows;
		lcd44780_cause(devlcd, screen, LCD44780_EVENT_MOVE, 0, y, 0);
		break;
	case '\r':
		lcd44780_cause(devlcd, screen, LCD44780_EVENT_RETURN, 0, y, 0);
		break;
	default:
		lcd44780_cause(devlcd, screen, LCD44780_EVENT_PRINT, x, y,
			       byte == '\t' ? ' ' : byte);
		break;
	}
}

/* Other sequences are skipped, so that no program comes to need what charlcd lacks. */
static bool lcd44780_charlcd_knows(const struct lcd44780_escape *escape, enum lcd44780_token token,
				   u8 byte)
{
	if (token != LCD44780_TOKEN_CSI)
		return token == LCD44780_TOKEN_BYTE || token == LCD44780_TOKEN_LCD;

	return !escape->last && (byte == 'H' ? !escape->params[0] :
					       byte == 'J' && escape->params[0] == 2);
}

static void lcd44780_devlcd_feed(struct lcd44780_devlcd *devlcd, struct lcd44780_terminal *term,
				 struct lcd44780_screen *screen, u8 byte)
{
	enum lcd44780_token token = lcd44780_escape_feed(&term->escape, byte);
	struct lcd44780_event place = { .type = LCD44780_EVENT_PLACE };

	if (!lcd44780_charlcd_knows(&term->escape, token, byte))
		return;

	if (token == LCD44780_TOKEN_LCD && strchr(LCD44780_MODE_CODES, *term->escape.text)) {
		lcd44780_terminal_act(term, screen, token, byte);
		return;
	}

	lcd44780_devlcd_answer(devlcd, screen, &place);
	if (token == LCD44780_TOKEN_BYTE) {
		lcd44780_devlcd_character(devlcd, screen, place.x, place.y, byte);
		return;
	}

	screen->x = place.x;
	screen->y = place.y;
	lcd44780_terminal_act(term, screen, token, byte);
	lcd44780_cause(devlcd, screen, LCD44780_EVENT_MOVE, screen->x, screen->y, 0);
}

/* Apply the next bytes of /dev/lcd's one stream. @term is used for escape codes alone. */
void lcd44780_devlcd_write(struct lcd44780_devlcd *devlcd, struct lcd44780_terminal *term,
			   struct lcd44780_screen *screen, const u8 *bytes, size_t count)
{
	while (count--)
		lcd44780_devlcd_feed(devlcd, term, screen, *bytes++);
}
