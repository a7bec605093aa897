// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attribute values as people type and paste them. Blanks, line ends and a byte
 * order mark around a value mean nothing, and nor does letter case. Each parser
 * returns 0, -EINVAL for what it cannot read, or -ERANGE.
 */

#include <linux/errno.h>
#include <linux/limits.h>

#include "text/span.h"
#include "text/values.h"

#define LCD44780_DAY_MS		(24 * 60 * 60 * 1000)
#define LCD44780_TIMES_SIGN	"\xc3\x97"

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

int lcd44780_parse_switch(const char *text, size_t length, unsigned int *on)
{
	*on = lcd44780_parse_is(text, length, "on");
	if (*on || lcd44780_parse_is(text, length, "off"))
		return 0;

	return lcd44780_parse_number(text, length, 1, on);
}

int lcd44780_parse_period(const char *text, size_t length, unsigned int *ms)
{
	return lcd44780_parse_number(text, length, LCD44780_DAY_MS, ms);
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
