// SPDX-License-Identifier: GPL-2.0-only
/*
 * What /dev/lcd does to the screen. charlcd has parsed the escape codes by now.
 */

#include <linux/limits.h>
#include <linux/log2.h>

#include "interfaces/charlcd-events.h"

/* Put back what the bytes of a finished character covered, if they are still there. */
static void lcd44780_devlcd_uncover(struct lcd44780_devlcd *devlcd, struct lcd44780_cell *cells,
				    unsigned int cols, unsigned int count)
{
	unsigned int i, x;

	for (i = 0, x = devlcd->start; i < count && x < cols; i++, x++)
		if (cells[x].raw && cells[x].ch == devlcd->covered[i].by)
			cells[x] = devlcd->covered[i].cell;
}

/*
 * A byte that is not UTF-8 is a ROM code, and nothing says that no more bytes
 * will come. So each is shown as a code until it turns out to be a character.
 */
static unsigned int lcd44780_devlcd_print(struct lcd44780_devlcd *devlcd,
					  struct lcd44780_screen *screen,
					  const struct lcd44780_event *event)
{
	struct lcd44780_cell *cells = lcd44780_screen_edit_row(screen, event->y);
	struct lcd44780_pen pen = { event->x, devlcd->clipped };
	unsigned int before = devlcd->utf8.have;
	unsigned int cols = screen->geometry.cols;
	int ch = LCD44780_UTF8_INVALID;
	u8 byte = event->value;

	if (!cells)
		return event->x < cols ? event->x + 1 : event->x;

	if (lcd44780_utf8_breaks(&devlcd->utf8, byte))
		before = 0;
	if (devlcd->is_utf8)
		ch = lcd44780_utf8_feed(&devlcd->utf8, byte);
	else
		devlcd->utf8.have = 0;

	if (ch >= ' ' && ch != 0x7f) {
		if (before) {
			lcd44780_devlcd_uncover(devlcd, cells, cols, before);
			pen.x = devlcd->start;
		}
		lcd44780_cells_print(cells, cols, &pen, ch, screen->rom);
		devlcd->clipped = pen.clipped;
		return pen.x;
	}

	if (ch == LCD44780_UTF8_MORE) {
		if (!before)
			devlcd->start = pen.x;
		if (pen.x < cols)
			devlcd->covered[before].cell = cells[pen.x];
		devlcd->covered[before].by = byte;
	}
	lcd44780_cells_put(cells, cols, &pen, lcd44780_cell_raw(byte));

	return pen.x;
}

static void lcd44780_devlcd_execute(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
				    unsigned int instruction, unsigned int mask)
{
	unsigned int glyph = devlcd->cgram / LCD44780_GLYPH_ROWS;

	switch (rounddown_pow_of_two(instruction)) {
	case LCD44780_CONTROL:
		screen->control = (screen->control & ~mask) | (instruction & mask);
		break;
	case LCD44780_FUNCTION:
		screen->function = (screen->function & ~mask) | (instruction & mask);
		break;
	case LCD44780_SHIFT:
		lcd44780_screen_shift(screen, instruction & LCD44780_SHIFT_RIGHT);
		break;
	case LCD44780_SET_CGRAM:
		devlcd->cgram = instruction % LCD44780_CGRAM_SIZE;
		break;
	case LCD44780_DATA:
		lcd44780_screen_define(screen, glyph, devlcd->cgram % LCD44780_GLYPH_ROWS,
				       instruction & 0xff);
		devlcd->cgram = (devlcd->cgram + 1) % LCD44780_CGRAM_SIZE;
		break;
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

/* Return whether @event was one that can come in the middle of text. */
static bool lcd44780_devlcd_aside(struct lcd44780_screen *screen, struct lcd44780_event *event)
{
	switch (event->type) {
	case LCD44780_EVENT_SIZE:
		event->x = screen->geometry.cols;
		event->y = screen->geometry.rows;
		return true;
	case LCD44780_EVENT_LIGHT:
		screen->backlight = event->value;
		screen->light_set = false;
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

void lcd44780_devlcd_apply(struct lcd44780_devlcd *devlcd, struct lcd44780_screen *screen,
			   struct lcd44780_event *event)
{
	unsigned int return_from = devlcd->return_from;

	if (lcd44780_devlcd_aside(screen, event))
		return;

	devlcd->return_from = 0;
	if (event->type != LCD44780_EVENT_PRINT) {
		devlcd->utf8.have = 0;
		devlcd->clipped = false;
	}

	switch (event->type) {
	case LCD44780_EVENT_PRINT:
		event->x = lcd44780_devlcd_print(devlcd, screen, event);
		lcd44780_devlcd_move(devlcd, screen, event->x, event->y);
		break;
	case LCD44780_EVENT_ERASE:
		lcd44780_screen_erase(screen, event->y, event->x, UINT_MAX);
		break;
	case LCD44780_EVENT_NEWLINE:
		/* To charlcd, CR LF erases the line that it ends. Raw text keeps that. */
		lcd44780_screen_erase(screen, event->y, return_from ?: event->x, UINT_MAX);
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
	case LCD44780_EVENT_INSTRUCTION:
		lcd44780_devlcd_execute(devlcd, screen, event->value, event->mask);
		break;
	default:
		break;
	}
}
