// SPDX-License-Identifier: GPL-2.0-only
/*
 * What /dev/lcd does to the screen. The escape codes have been parsed by now.
 */

#include <linux/limits.h>

#include "devlcd/events.h"
#include "screen/cursor.h"

/* Put back what the bytes of a finished character covered, if they are still there. */
static void lcd44780_devlcd_uncover(struct lcd44780_devlcd *devlcd, struct lcd44780_cell *cells,
				    unsigned int cols, unsigned int count)
{
	unsigned int i, x;

	for (i = 0, x = devlcd->start; i < count && x < cols; i++, x++)
		if (cells[x].raw && cells[x].ch == devlcd->covered[i].by)
			cells[x] = devlcd->covered[i].cell;
}

static struct lcd44780_cursor lcd44780_devlcd_cursor(const struct lcd44780_devlcd *devlcd,
						     const struct lcd44780_screen *screen,
						     const struct lcd44780_event *event)
{
	return (struct lcd44780_cursor){ { event->x, devlcd->clipped }, event->y, screen->wrap };
}

/* Bytes that began a character were codes after all. Those that did not fit now wrap. */
static void lcd44780_devlcd_give_up(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				    struct lcd44780_cursor *cursor)
{
	unsigned int i;

	for (i = 0; i < devlcd->utf8.have && cursor->wrap; i++)
		if (devlcd->start + i >= screen->geometry.cols)
			lcd44780_cursor_print(screen, cursor, devlcd->covered[i].by, true);
	devlcd->utf8.have = 0;
}

/*
 * A byte that is not UTF-8 is a ROM code, and nothing says that no more bytes
 * will come. So each is shown as a code until it turns out to be a character.
 */
static void lcd44780_devlcd_print(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				  struct lcd44780_cursor *cursor, u8 byte)
{
	unsigned int before, cols = screen->geometry.cols;
	int ch = LCD44780_UTF8_INVALID;
	struct lcd44780_cell *cells;

	if (!devlcd->is_utf8 || lcd44780_utf8_breaks(&devlcd->utf8, byte))
		lcd44780_devlcd_give_up(devlcd, screen, cursor);

	/* Most text is this, and needs none of the care below. */
	if (!devlcd->utf8.have && byte >= ' ' && byte < 0x7f && cursor->y < screen->geometry.rows) {
		lcd44780_cursor_print(screen, cursor, byte, !devlcd->is_utf8);
		if (devlcd->is_utf8)
			devlcd->clipped = cursor->pen.clipped;
		return;
	}

	cells = lcd44780_cursor_row(screen, &cursor->y);
	if (!cells) {
		cursor->pen.x += cursor->pen.x < cols;
		return;
	}

	before = devlcd->utf8.have;
	if (devlcd->is_utf8)
		ch = lcd44780_utf8_feed(&devlcd->utf8, byte);

	if (ch == LCD44780_UTF8_MORE) {
		if (!before)
			devlcd->start = cursor->pen.x;
		if (cursor->pen.x < cols)
			devlcd->covered[before].cell = cells[cursor->pen.x];
		devlcd->covered[before].by = byte;
		lcd44780_cells_put(cells, cols, &cursor->pen, lcd44780_cell_raw(byte));
	} else if (ch >= ' ' && ch != 0x7f) {
		if (before) {
			lcd44780_devlcd_uncover(devlcd, cells, cols, before);
			cursor->pen.x = devlcd->start;
		}
		lcd44780_cursor_print(screen, cursor, ch, false);
		devlcd->clipped = cursor->pen.clipped;
	} else {
		lcd44780_cursor_print(screen, cursor, byte, true);
	}
}

static void lcd44780_devlcd_move(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				 unsigned int x, unsigned int y)
{
	devlcd->x = x;
	devlcd->y = y;
	screen->x = x;
	screen->y = y;
}

/* A clear from elsewhere can be taken back until /dev/lcd is next written. */
static void lcd44780_devlcd_place(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				  struct lcd44780_event *event)
{
	event->value = devlcd->homed != screen->cleared;
	devlcd->homed = screen->cleared;
	event->x = devlcd->homed ? 0 : devlcd->x;
	event->y = devlcd->homed ? 0 : devlcd->y;
}

/* Return whether @event was a question, which changes nothing that is shown. */
bool lcd44780_devlcd_answer(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
			    struct lcd44780_event *event)
{
	switch (event->type) {
	case LCD44780_EVENT_SIZE:
		event->x = screen->geometry.cols;
		event->y = screen->geometry.rows;
		return true;
	case LCD44780_EVENT_PLACE:
		lcd44780_devlcd_place(devlcd, screen, event);
		return true;
	default:
		return false;
	}
}

/* Return whether @event was for the backlight, which can come in the middle of text. */
static bool lcd44780_devlcd_light(struct lcd44780_screen *screen, struct lcd44780_event *event)
{
	switch (event->type) {
	case LCD44780_EVENT_LIGHT:
		screen->backlight = event->value;
		screen->light_set = false;
		lcd44780_screen_wake(screen);
		return true;
	case LCD44780_EVENT_FLASH_OVER:
		/* The flash at boot must not undo what a boot script has done since. */
		if (!screen->light_set)
			screen->backlight = false;
		return true;
	default:
		return false;
	}
}

static void lcd44780_devlcd_act(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				struct lcd44780_event *event, unsigned int return_from)
{
	struct lcd44780_cursor cursor = lcd44780_devlcd_cursor(devlcd, screen, event);

	switch (event->type) {
	case LCD44780_EVENT_PRINT:
		lcd44780_devlcd_print(devlcd, screen, &cursor, event->value);
		event->x = cursor.pen.x;
		event->y = cursor.y;
		lcd44780_devlcd_move(devlcd, screen, event->x, event->y);
		break;
	case LCD44780_EVENT_ERASE:
		lcd44780_screen_erase(screen, event->y, event->x, UINT_MAX);
		break;
	case LCD44780_EVENT_NEWLINE:
		lcd44780_devlcd_give_up(devlcd, screen, &cursor);
		/* To charlcd, CR LF erases the line that it ends. Raw text keeps that. */
		lcd44780_cursor_newline(screen, return_from ?: cursor.pen.x, &cursor.y);
		if (event->y != U16_MAX)
			event->y = cursor.y;
		break;
	case LCD44780_EVENT_RETURN:
		if (devlcd->is_utf8 && event->y == devlcd->y)
			devlcd->return_from = devlcd->x ?: return_from;
		lcd44780_devlcd_move(devlcd, screen, event->x, event->y);
		break;
	case LCD44780_EVENT_MOVE:
		lcd44780_devlcd_move(devlcd, screen, event->x, event->y);
		break;
	case LCD44780_EVENT_CLEAR:
		lcd44780_screen_clear(screen);
		lcd44780_devlcd_move(devlcd, screen, 0, 0);
		break;
	case LCD44780_EVENT_RESET:
		lcd44780_screen_reset(screen);
		lcd44780_devlcd_move(devlcd, screen, 0, 0);
		break;
	case LCD44780_EVENT_OPENED:
		lcd44780_screen_dismiss_banner(screen);
		break;
	default:
		break;
	}
}

void lcd44780_devlcd_apply(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
			   struct lcd44780_event *event)
{
	unsigned int return_from = devlcd->return_from;

	if (lcd44780_devlcd_light(screen, event))
		return;

	if (devlcd->homed) {
		*devlcd = (struct lcd44780_devlcd){ .is_utf8 = devlcd->is_utf8 };
		return_from = 0;
	}

	devlcd->return_from = 0;
	lcd44780_devlcd_act(devlcd, screen, event, return_from);
	if (event->type != LCD44780_EVENT_PRINT) {
		devlcd->utf8.have = 0;
		devlcd->clipped = false;
	}
	screen->cleared = false;
}
