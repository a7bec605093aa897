// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen as plain text, a line for each row.
 */

#include <linux/errno.h>

#include "screen/plain-text.h"
#include "text/utf8.h"

/* Decode a line into @row, and move @text past its LF, CRLF or CR. */
static int lcd44780_line_decode(const struct lcd44780_screen *screen, struct lcd44780_row *row,
				const char **text, const char *end)
{
	struct lcd44780_utf8 utf8 = { };
	struct lcd44780_pen pen = { };
	const char *at = *text;

	lcd44780_cells_blank(row->cells, 0, LCD44780_ROW_CELLS);

	for (; at < end && *at != '\n' && *at != '\r'; at++) {
		int ch;

		if (lcd44780_utf8_breaks(&utf8, *at))
			return -EINVAL;
		ch = lcd44780_utf8_feed(&utf8, *at == '\t' ? ' ' : *at);
		if (ch == LCD44780_UTF8_MORE)
			continue;

		/* Text that was encoded twice has these control codes in it. */
		if (ch >= 0x80 && ch < 0xa0)
			ch = '?';

		/* Code 8 is glyph 0 too, for shells, whose strings cannot hold a NUL. */
		if (ch >= 0 && ch <= LCD44780_GLYPHS)
			lcd44780_cells_put(row->cells, LCD44780_ROW_CELLS, &pen,
					   lcd44780_cell_raw(ch));
		else if (ch >= ' ' && ch != 0x7f)
			lcd44780_cells_print(row->cells, LCD44780_ROW_CELLS, &pen, ch, screen->rom);
		else
			return -EINVAL;
	}
	/* Half a character before a line end, as "cut -c" leaves it, is dropped. */
	if (utf8.have && at == end)
		return -EINVAL;

	if (at < end && *at == '\r')
		at++;
	if (at < end && *at == '\n')
		at++;
	*text = at;

	while (pen.x && lcd44780_cell_is_blank(row->cells[pen.x - 1]))
		pen.x--;
	row->length = pen.x;
	row->offset = 0;
	row->rest = LCD44780_MARQUEE_REST;

	return 0;
}

/**
 * lcd44780_lines_write() - replace whole rows, or else change nothing
 * @screen: the screen
 * @first: the first row to replace
 * @end: the row after the last, at most the height. Rows that @text has no
 *	line for become blank.
 * @text: UTF-8
 * @length: its length in bytes
 *
 * Return: the number of lines in @text; -EINVAL if it is not UTF-8 or has an
 * ASCII control character; -ERANGE if it has more lines than rows, blank ones apart.
 */
int lcd44780_lines_write(struct lcd44780_screen *screen, unsigned int first, unsigned int end,
			 const char *text, size_t length)
{
	const char *at = text;
	struct lcd44780_row row;
	unsigned int y, lines;
	int ret;

	for (lines = 0; at < text + length; lines++) {
		ret = lcd44780_line_decode(screen, &row, &at, text + length);
		if (ret)
			return ret;
		if (row.length && first + lines >= end)
			return -ERANGE;
	}

	lcd44780_screen_dismiss_banner(screen);
	for (y = first, at = text; y < end; y++) {
		lcd44780_line_decode(screen, &row, &at, text + length);
		lcd44780_screen_keep_place(screen, &row, &screen->row[y]);
		screen->row[y] = row;
	}

	return lines;
}

/* Read rows @first up to @end, a marquee in full, into less than 4 KiB at @out. */
size_t lcd44780_lines_read(const struct lcd44780_screen *screen, unsigned int first,
			   unsigned int end, char *out)
{
	size_t length = 0;
	unsigned int y;

	for (y = first; y < end; y++)
		length += lcd44780_cells_read(screen->row[y].cells,
					      lcd44780_screen_row_width(screen, y), out + length,
					      screen->rom);

	return length;
}

/* Read every row, a marquee where it stands, into %LCD44780_GLASS_BYTES at @out. */
size_t lcd44780_lines_read_glass(const struct lcd44780_screen *screen, char *out)
{
	struct lcd44780_cell window[LCD44780_DDRAM_SIZE];
	size_t length = 0;
	unsigned int x, y;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.cols; x++)
			window[x] = lcd44780_screen_cell(screen, x, y);
		length += lcd44780_cells_read(window, x, out + length, screen->rom);
	}

	return length;
}
