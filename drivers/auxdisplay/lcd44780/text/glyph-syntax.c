// SPDX-License-Identifier: GPL-2.0-only
/*
 * A glyph as people draw, type and paste it. lcdctl is built from this file too.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "instruction.h"
#include "text/glyph-syntax.h"
#include "text/span.h"

#define LCD44780_GLYPH_COLS	5
/* The cursor has the last row, so many fonts and editors leave it out. */
#define LCD44780_FEWEST_ROWS	(LCD44780_GLYPH_ROWS - 1)

/* Five of '.' and '#', or of '0' and '1'. */
static int lcd44780_parse_dots(struct lcd44780_span word, const char *set)
{
	int dots = 0;

	if (lcd44780_left(&word) != LCD44780_GLYPH_COLS)
		return -EINVAL;

	for (; lcd44780_next_in(&word, set); word.at++)
		dots = dots << 1 | (*word.at == set[1]);

	return lcd44780_left(&word) ? -EINVAL : dots;
}

static int lcd44780_parse_row(struct lcd44780_span word)
{
	int base = 10, dots = lcd44780_parse_dots(word, ".#");

	if (dots < 0)
		dots = lcd44780_parse_dots(word, "01");
	if (dots >= 0)
		return dots;

	if (lcd44780_take(&word, "0x"))
		base = 16;
	else if (lcd44780_take(&word, "0b") || lcd44780_take(&word, "b"))
		base = 2;
	else if (*word.at == '0' && lcd44780_left(&word) > 1)
		return -EINVAL; /* 04 beside 11 is likely hex, but that would be a guess */

	dots = lcd44780_take_digits(&word, base);

	return lcd44780_left(&word) ? -EINVAL : dots;
}

/* Move past blanks and C comments, and return whether anything follows. */
static bool lcd44780_skip_comments(struct lcd44780_span *span)
{
	while (lcd44780_skip_blanks(span)) {
		if (lcd44780_take(span, "//")) {
			while (lcd44780_left(span) && !lcd44780_next_in(span, "\r\n"))
				span->at++;
		} else if (lcd44780_take(span, "/*")) {
			while (lcd44780_left(span) && !lcd44780_take(span, "*/"))
				span->at++;
		} else {
			return true;
		}
	}

	return false;
}

static struct lcd44780_span lcd44780_take_word(struct lcd44780_span *span)
{
	struct lcd44780_span word = { span->at };

	do
		span->at++;
	while (lcd44780_left(span) && (isascii(*span->at) &&
				       (isalnum(*span->at) || lcd44780_next_in(span, ".#_"))));
	word.end = span->at;

	return word;
}

static bool lcd44780_ends_in(struct lcd44780_span word, const char *suffix)
{
	if (lcd44780_left(&word) < strlen(suffix))
		return false;

	word.at = word.end - strlen(suffix);

	return lcd44780_take(&word, suffix);
}

/*
 * An XBM image is C too: "#define NAME_width", and then an array NAME_bits. But its
 * leftmost dot is in bit 0, so as a list of rows it would be its mirror image.
 */
bool lcd44780_glyph_is_xbm(const char *text, size_t length)
{
	struct lcd44780_span span = { text, text + length };
	bool defining = false, has_width = false;

	while (lcd44780_skip_comments(&span)) {
		struct lcd44780_span word = lcd44780_take_word(&span);

		if (has_width && lcd44780_ends_in(word, "_bits"))
			return true;
		has_width |= defining && lcd44780_ends_in(word, "_width");
		defining = lcd44780_ends_in(word, "#define");
	}

	return false;
}

/*
 * Seven or eight rows, bare or as the initialiser in a line of C or Python. What comes
 * before the last opening bracket is a declaration, unless a list was in it.
 */
static int lcd44780_parse_rows(struct lcd44780_span span, int *rows)
{
	bool listed = false, opened = false, closed = false, wrong = false;
	unsigned int count = 0;

	while (lcd44780_skip_comments(&span)) {
		if (lcd44780_next_in(&span, "{[(")) {
			if (listed || count == LCD44780_GLYPH_ROWS ||
			    (closed && count == LCD44780_FEWEST_ROWS))
				return -EINVAL;
			count = 0;
			opened = true;
			closed = false;
			wrong = false;
		} else if (lcd44780_next_in(&span, "}]);")) {
			closed = true;
		} else if (lcd44780_next_in(&span, ",")) {
			listed = true;
		} else {
			int row = lcd44780_parse_row(lcd44780_take_word(&span));

			if (row < 0 || closed || count == LCD44780_GLYPH_ROWS)
				wrong = true;
			else
				rows[count++] = row;
			continue;
		}
		span.at++;
	}

	/* In a bracket that is still open, the eighth row is missing rather than blank. */
	if (count == LCD44780_FEWEST_ROWS && (closed || !opened))
		rows[count++] = 0;

	return wrong || count != LCD44780_GLYPH_ROWS ? -EINVAL : 0;
}

/* Sixteen hex digits, as the attribute reads. */
static int lcd44780_parse_packed(struct lcd44780_span span, int *rows)
{
	u8 bytes[LCD44780_GLYPH_ROWS];
	unsigned int i;

	lcd44780_skip_blanks(&span);
	if (lcd44780_left(&span) < 2 * sizeof(bytes) || hex2bin(bytes, span.at, sizeof(bytes)))
		return -EINVAL;

	span.at += 2 * sizeof(bytes);
	for (i = 0; i < sizeof(bytes); i++)
		rows[i] = bytes[i];

	return lcd44780_skip_blanks(&span) ? -EINVAL : 0;
}

/* Return 0, having put %LCD44780_GLYPH_ROWS bytes in @rows; or -EINVAL or -ERANGE. */
int lcd44780_parse_glyph(const char *text, size_t length, u8 *rows)
{
	struct lcd44780_span span = { text, text + length };
	int values[LCD44780_GLYPH_ROWS];
	unsigned int i;

	if (lcd44780_glyph_is_xbm(text, length))
		return -EINVAL;
	if (lcd44780_parse_packed(span, values) && lcd44780_parse_rows(span, values))
		return -EINVAL;

	for (i = 0; i < LCD44780_GLYPH_ROWS; i++) {
		if (values[i] & ~LCD44780_GLYPH_DOTS)
			return -ERANGE;
		rows[i] = values[i];
	}

	return 0;
}
