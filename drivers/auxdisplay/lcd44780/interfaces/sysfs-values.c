// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attribute values as people type and paste them. Blanks, line ends and a byte
 * order mark around a value mean nothing, and nor does letter case. Each parser
 * returns 0, -EINVAL for what it cannot read, or -ERANGE.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "text/charmap.h"
#include "instruction.h"
#include "interfaces/sysfs-values.h"

#define LCD44780_BOM		"\xef\xbb\xbf"
#define LCD44780_NO_BREAK_SPACE	"\xc2\xa0"
#define LCD44780_TIMES_SIGN	"\xc3\x97"
#define LCD44780_GLYPH_COLS	5

/* Text that is still to be read. It may hold NULs, which are nowhere valid. */
struct lcd44780_span {
	const char *at;
	const char *end;
};

static size_t lcd44780_left(const struct lcd44780_span *span)
{
	return span->end - span->at;
}

/* If @prefix is next, in either case, move past it. */
static bool lcd44780_take(struct lcd44780_span *span, const char *prefix)
{
	size_t i, length = strlen(prefix);

	if (lcd44780_left(span) < length)
		return false;

	/* Not strncasecmp(), which takes bytes of UTF-8 for Latin-1 letters. */
	for (i = 0; i < length; i++) {
		u8 byte = span->at[i];

		if ((isascii(byte) ? tolower(byte) : byte) != (u8)prefix[i])
			return false;
	}
	span->at += length;

	return true;
}

static bool lcd44780_next_in(const struct lcd44780_span *span, const char *set)
{
	return lcd44780_left(span) && *span->at && strchr(set, *span->at);
}

/* Move past blanks, and return whether anything follows. */
static bool lcd44780_skip_blanks(struct lcd44780_span *span)
{
	do {
		while (lcd44780_next_in(span, " \t\r\n"))
			span->at++;
	} while (lcd44780_take(span, LCD44780_BOM) || lcd44780_take(span, LCD44780_NO_BREAK_SPACE));

	return lcd44780_left(span);
}

/* Return the digits that are next, as %INT_MAX if more than that; or -EINVAL. */
static int lcd44780_take_digits(struct lcd44780_span *span, int base)
{
	const char *start = span->at;
	int number = 0;

	for (; lcd44780_left(span); span->at++) {
		int digit = hex_to_bin(*span->at);

		if (digit < 0 || digit >= base)
			break;
		number = number < INT_MAX / base ? number * base + digit : INT_MAX;
	}

	return span->at > start ? number : -EINVAL;
}

/* Whether the value is @word, which is in lower case and may be empty. */
bool lcd44780_parse_is(const char *text, size_t length, const char *word)
{
	struct lcd44780_span span = { text, text + length };

	lcd44780_skip_blanks(&span);

	return lcd44780_take(&span, word) && !lcd44780_skip_blanks(&span);
}

/* Always decimal: to a script that pads with zeros, 010 is ten. */
int lcd44780_parse_number(const char *text, size_t length, unsigned int max, unsigned int *number)
{
	struct lcd44780_span span = { text, text + length };
	int value;

	lcd44780_skip_blanks(&span);
	value = lcd44780_take_digits(&span, 10);
	if (value < 0 || lcd44780_skip_blanks(&span))
		return -EINVAL;
	if ((unsigned int)value > max)
		return -ERANGE;

	*number = value;

	return 0;
}

int lcd44780_parse_geometry(const char *text, size_t length, unsigned int *cols,
			    unsigned int *rows)
{
	struct lcd44780_span span = { text, text + length };
	int width;

	lcd44780_skip_blanks(&span);
	width = lcd44780_take_digits(&span, 10);
	lcd44780_skip_blanks(&span);
	if (width < 0 || !(lcd44780_take(&span, "x") || lcd44780_take(&span, LCD44780_TIMES_SIGN)))
		return -EINVAL;

	*cols = width;

	return lcd44780_parse_number(span.at, lcd44780_left(&span), INT_MAX, rows);
}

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
		const char *close;

		if (lcd44780_take(span, "//"))
			close = "\n";
		else if (lcd44780_take(span, "/*"))
			close = "*/";
		else
			return true;

		while (lcd44780_left(span) && !lcd44780_take(span, close))
			span->at++;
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

/*
 * Eight rows, bare or as the initialiser in a line of C or Python. What comes
 * before the last opening bracket is a declaration, unless a list was in it.
 */
static int lcd44780_parse_rows(struct lcd44780_span span, int *rows)
{
	bool listed = false, closed = false, wrong = false;
	unsigned int count = 0;

	while (lcd44780_skip_comments(&span)) {
		if (lcd44780_next_in(&span, "{[(")) {
			if (listed || count >= LCD44780_GLYPH_ROWS)
				return -EINVAL;
			count = 0;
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

/* @rows gets %LCD44780_GLYPH_ROWS bytes, which mean nothing after an error. */
int lcd44780_parse_glyph(const char *text, size_t length, u8 *rows)
{
	struct lcd44780_span span = { text, text + length };
	int values[LCD44780_GLYPH_ROWS];
	unsigned int i;

	if (lcd44780_parse_packed(span, values) && lcd44780_parse_rows(span, values))
		return -EINVAL;

	for (i = 0; i < LCD44780_GLYPH_ROWS; i++) {
		if (values[i] & ~LCD44780_GLYPH_DOTS)
			return -ERANGE;
		rows[i] = values[i];
	}

	return 0;
}
