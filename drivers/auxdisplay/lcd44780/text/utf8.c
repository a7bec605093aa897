// SPDX-License-Identifier: GPL-2.0-only
/*
 * UTF-8 a byte at a time. The kernel's utf8_to_utf32() needs a whole sequence,
 * and cannot tell one that is unfinished from one that is wrong.
 */

#include "text/utf8.h"

/* Whether a character is unfinished, and @byte cannot continue it. */
bool lcd44780_utf8_breaks(const struct lcd44780_utf8 *utf8, u8 byte)
{
	u8 low = 0x80, high = 0xbf;

	if (!utf8->have)
		return false;

	/* The second byte gives away overlong forms, surrogates and beyond U+10FFFF. */
	if (utf8->have == 1 && utf8->length == 3) {
		low = utf8->ch == 0x0 ? 0xa0 : low;
		high = utf8->ch == 0xd ? 0x9f : high;
	} else if (utf8->have == 1 && utf8->length == 4) {
		low = utf8->ch == 0x0 ? 0x90 : low;
		high = utf8->ch == 0x4 ? 0x8f : high;
	}

	return byte < low || byte > high;
}

/**
 * lcd44780_utf8_feed() - decode one more byte
 * @utf8: the decoder
 * @byte: if it breaks an unfinished character, that character is dropped, so
 *	ask lcd44780_utf8_breaks() first
 *
 * Return: a code point, %LCD44780_UTF8_MORE or %LCD44780_UTF8_INVALID.
 */
int lcd44780_utf8_feed(struct lcd44780_utf8 *utf8, u8 byte)
{
	if (utf8->have && !lcd44780_utf8_breaks(utf8, byte)) {
		utf8->ch = utf8->ch << 6 | (byte & 0x3f);
		if (++utf8->have < utf8->length)
			return LCD44780_UTF8_MORE;
		utf8->have = 0;
		return utf8->ch;
	}

	utf8->have = 0;
	if (byte < 0x80)
		return byte;
	if (byte < 0xc2 || byte > 0xf4)
		return LCD44780_UTF8_INVALID;

	utf8->length = 2 + (byte >= 0xe0) + (byte >= 0xf0);
	utf8->ch = byte & (0x7f >> utf8->length);
	utf8->have = 1;

	return LCD44780_UTF8_MORE;
}

/* Store @ch in up to %LCD44780_UTF8_MAX bytes at @out, and return how many. */
size_t lcd44780_utf8_encode(char *out, u32 ch)
{
	size_t length = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);
	size_t i;

	for (i = length - 1; i > 0; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = length > 1 ? ((0xf00 >> length) & 0xff) | ch : ch;

	return length;
}
