// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading typed text from left to right. A byte order mark counts as a blank.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "text/span.h"

#define LCD44780_BOM		"\xef\xbb\xbf"
#define LCD44780_NO_BREAK_SPACE	"\xc2\xa0"

/* If @prefix is next, in either case, move past it. */
bool lcd44780_take(struct lcd44780_span *span, const char *prefix)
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

bool lcd44780_next_in(const struct lcd44780_span *span, const char *set)
{
	return lcd44780_left(span) && *span->at && strchr(set, *span->at);
}

/* Move past blanks, and return whether anything follows. */
bool lcd44780_skip_blanks(struct lcd44780_span *span)
{
	do {
		while (lcd44780_next_in(span, " \t\r\n"))
			span->at++;
	} while (lcd44780_take(span, LCD44780_BOM) || lcd44780_take(span, LCD44780_NO_BREAK_SPACE));

	return lcd44780_left(span);
}

/* Return the digits that are next, as %INT_MAX if more than that; or -EINVAL. */
int lcd44780_take_digits(struct lcd44780_span *span, int base)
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
