// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes text and line0 to line3.
 *
 * A write without a line end may be a whole value or a piece of one, and nothing
 * tells which. So it is shown as a whole value; but if a line end follows in
 * the same burst, all that led up to that is shown as one.
 */

#include <linux/slab.h>
#include <linux/string.h>

#include "devlcd/client.h"
#include "interfaces/sysfs-files.h"
#include "interfaces/sysfs.h"
#include "screen/plain-text.h"
#include "text/utf8.h"

/* Back up from @at to the start of a character that is unfinished there, if one is. */
static size_t lcd44780_whole_characters(const char *text, size_t at)
{
	struct lcd44780_utf8 utf8 = { };
	size_t i;

	for (i = at - min_t(size_t, at, LCD44780_UTF8_MAX - 1); i < at; i++)
		lcd44780_utf8_feed(&utf8, text[i]);

	return at - utf8.have;
}

/* Show what there is of @value in rows @first up to @end. Return its lines, or an errno. */
static int lcd44780_show_value(struct lcd44780_screen *screen, unsigned int first, unsigned int end,
			       struct lcd44780_value *value)
{
	bool mid_line = lcd44780_value_was_mid_line(value);
	size_t from = 0, to = value->length;

	/* The middle of a line, or a label such as "T " in place of a longer row. */
	value->partial = mid_line ? !lcd44780_value_ends_line(value) :
			 value->text[to - 1] == ' ' && to < screen->row[first].length;
	if (end > screen->geometry.rows)
		return -ERANGE;

	if (!value->piece) {
		value->by_lines = false;
		value->blank = false;
		kfree(value->before);
		/* If this allocation fails, the only harm is that a marquee restarts. */
		value->before = screen->scrolling ?
				kmemdup(screen->row, sizeof(screen->row), GFP_KERNEL) : NULL;
	}

	if (mid_line && !value->tail && !lcd44780_value_ends_line(value))
		from = lcd44780_whole_characters(value->text, value->piece);

	/* Wait for the rest of a character only if the line comes in pieces. */
	if (mid_line || to - value->piece == 1)
		to = lcd44780_whole_characters(value->text, to);
	if (from == to)
		return 0;

	return lcd44780_lines_write(screen, first, end, value->text + from, to - from);
}

static int lcd44780_store_rows(struct lcd44780_screen *screen, unsigned int first, unsigned int end,
			       struct lcd44780_value *value)
{
	bool goes_on = lcd44780_value_was_mid_line(value) && !value->tail;
	int lines;

	if (value->late || (goes_on && value->whole))
		lcd44780_value_restart(value, value->piece);
	else if (goes_on && !strchr("\r\n", value->text[value->piece]))
		value->joint = value->piece;

	lines = lcd44780_show_value(screen, first, end, value);
	/* Too many lines for one value may be two values, the first without a newline. */
	if (lines == -ERANGE && value->joint) {
		lcd44780_value_restart(value, value->joint);
		value->whole = true;
		lines = lcd44780_show_value(screen, first, end, value);
	}
	if (lines < 0 || !value->before || !lcd44780_value_ends_line(value))
		return lines;

	/*
	 * A part of a line looked like new text, and so restarted its marquee. If the
	 * whole line is much like the old one, put the marquee back where it was.
	 */
	for (; first < end; first++)
		if (screen->row[first].rest)
			lcd44780_screen_keep_place(screen, &screen->row[first],
						   &value->before[first]);

	return lines;
}

/* A part of a line is not painted while the line's end can still come. */
static void lcd44780_commit_rows(struct lcd44780 *lcd, const struct lcd44780_value *value)
{
	lcd44780_commit_by(lcd, value->partial ?
			   ktime_get() + LCD44780_PAUSE_NS - value->line_ns : 0);
}

static size_t line_show(const struct lcd44780_screen *screen, unsigned int y, char *page)
{
	return lcd44780_lines_read(screen, y, y + 1, page);
}

static int line_store(struct lcd44780 *lcd, unsigned int y, struct lcd44780_value *value)
{
	int lines = lcd44780_store_rows(lcd44780_lock(lcd), y, y + 1, value);

	lcd44780_commit_rows(lcd, value);
	if (lines < 0)
		return lines;

	return lcd44780_value_ends_line(value) ? LCD44780_VALUE_ENDED : LCD44780_VALUE_OPEN;
}

static size_t text_show(const struct lcd44780_screen *screen, unsigned int unused, char *page)
{
	return lcd44780_lines_read(screen, 0, screen->geometry.rows, page);
}

/* A blank text is a clear, which is taken back if it proves to be only the first piece. */
static void lcd44780_home_if_blank(struct lcd44780_screen *screen, struct lcd44780_value *value)
{
	unsigned int y, cells = 0;

	for (y = 0; y < screen->geometry.rows; y++)
		cells += screen->row[y].length;

	if (!cells && !value->blank) {
		value->cursor.x = screen->x;
		value->cursor.y = screen->y;
		value->cursor.cleared = screen->cleared;
		lcd44780_screen_home(screen);
	} else if (cells && value->blank) {
		screen->x = value->cursor.x;
		screen->y = value->cursor.y;
		screen->cleared = value->cursor.cleared;
	}
	value->blank = !cells;
}

static int text_store(struct lcd44780 *lcd, unsigned int unused, struct lcd44780_value *value)
{
	struct lcd44780_screen *screen = lcd44780_lock(lcd);
	unsigned int rows = screen->geometry.rows;
	int lines = lcd44780_store_rows(screen, 0, rows, value);

	if (lines > 0)
		lcd44780_home_if_blank(screen, value);
	lcd44780_commit_rows(lcd, value);
	lcd44780_charlcd_follow(lcd);
	if (lines < 0)
		return lines;

	if (!lcd44780_value_ends_line(value))
		return LCD44780_VALUE_OPEN;

	/* A screen that came a line at a time stays open, to refuse a line too many. */
	value->by_lines |= lines < rows;

	return value->by_lines ? LCD44780_VALUE_OPEN : LCD44780_VALUE_ENDED;
}

static LCD44780_BIN_CONST struct bin_attribute *lcd44780_text_attrs[] = {
	LCD44780_ATTRIBUTE(text, 0, text_show, text_store),
	LCD44780_ATTRIBUTE(line0, 0, line_show, line_store),
	LCD44780_ATTRIBUTE(line1, 1, line_show, line_store),
	LCD44780_ATTRIBUTE(line2, 2, line_show, line_store),
	LCD44780_ATTRIBUTE(line3, 3, line_show, line_store),
	NULL
};

const struct attribute_group lcd44780_text_group = {
	.bin_attrs = lcd44780_text_attrs,
};
