// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text as editors save it, into UTF-8 with a newline between lines.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "input/text.h"
#include "util.h"

#define LAST_GLYPH_CODE	8

struct encoding {
	const char *name;
	const char *mark;
	size_t mark_length;
	size_t unit;
	bool big_endian;
};

/* UTF-32LE's mark begins with UTF-16LE's, and the last entry matches anything. */
static const struct encoding encodings[] = {
	{ "UTF-32", "\xff\xfe\0\0", 4, 4, false },
	{ "UTF-32", "\0\0\xfe\xff", 4, 4, true },
	{ "UTF-16", "\xff\xfe", 2, 2, false },
	{ "UTF-16", "\xfe\xff", 2, 2, true },
	{ "UTF-8", "", 0, 1, false },
};

static bool is_character(unsigned long ch)
{
	return ch <= 0x10ffff && (ch < 0xd800 || ch > 0xdfff);
}

/* Return the character at @at, which is before @end, and move past it; or -1. */
long utf8_next(const char **at, const char *end)
{
	static const long least[] = { 0x80, 0x800, 0x10000 };
	long ch = (unsigned char)*(*at)++;
	int i, more = (ch >= 0xe0) + (ch >= 0xf0) + 1;

	if (ch < 0x80)
		return ch;
	if (ch < 0xc0 || ch >= 0xf8 || end - *at < more)
		return -1;

	ch &= 0x3f >> more;
	for (i = 0; i < more; i++) {
		if ((**at & 0xc0) != 0x80)
			return -1;
		ch = ch << 6 | (*(*at)++ & 0x3f);
	}

	return ch >= least[more - 1] && is_character(ch) ? ch : -1;
}

/* Store up to four bytes, and return their end. */
char *utf8_put(char *out, long ch)
{
	static const unsigned char lead[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	*out++ = lead[more] | ch >> 6 * more;
	while (more--)
		*out++ = 0x80 | (ch >> 6 * more & 0x3f);

	return out;
}

/* A unit that is cut short is no character. */
static unsigned long next_unit(const struct encoding *encoding, const char **at, const char *end)
{
	size_t i, size = encoding->unit;
	unsigned long unit = 0;

	if ((size_t)(end - *at) < size)
		return -1UL;

	for (i = 0; i < size; i++)
		unit = unit << 8 | (unsigned char)(*at)[encoding->big_endian ? i : size - 1 - i];
	*at += size;

	return unit;
}

static long next_character(const struct encoding *encoding, const char **at, const char *end)
{
	unsigned long ch, low;

	if (encoding->unit == 1)
		return utf8_next(at, end);

	ch = next_unit(encoding, at, end);
	if (encoding->unit == 2 && ch >> 10 == 0xd800 >> 10) {
		low = next_unit(encoding, at, end);
		if (low >> 10 == 0xdc00 >> 10)
			ch = 0x10000 + ((ch & 0x3ff) << 10 | (low & 0x3ff));
	}

	return is_character(ch) ? (long)ch : -1;
}

/**
 * text_decode() - read UTF-8, or what a byte order mark announces
 * @bytes: a file's contents
 * @length: their length
 * @out: TEXT_ROOM(@length) bytes, for a string with no CR and no byte order mark
 * @why: filled in on failure
 *
 * A legacy code page is refused, since nothing in a file says which one it is.
 *
 * Return: whether the bytes are text.
 */
bool text_decode(const char *bytes, size_t length, char *out, struct refusal *why)
{
	const struct encoding *encoding = encodings;
	const char *end = bytes + length;
	unsigned int line = 1;
	long ch, last = 0;

	while (length < encoding->mark_length ||
	       memcmp(bytes, encoding->mark, encoding->mark_length))
		encoding++;

	for (; bytes < end; last = ch) {
		unsigned char first = *bytes;

		ch = next_character(encoding, &bytes, end);
		if (ch < 0 && encoding->unit > 1)
			return refuse(why, line, "the %s is damaged; save the text again as UTF-8",
				      encoding->name);
		if (ch < 0)
			return refuse(why, line,
				      "byte 0x%02x is not UTF-8; save the text as UTF-8, or convert it, as with iconv -f cp1252 -t utf-8",
				      first);
		if (!ch)
			return refuse(why, line,
				      "a NUL byte, as in a binary file or in UTF-16 with no byte order mark; save the text as UTF-8");

		if (ch == 0xfeff || (ch == '\n' && last == '\r'))
			continue;
		line += ch == '\n' || ch == '\r';
		out = utf8_put(out, ch == '\r' ? '\n' : ch);
	}
	*out = '\0';

	return true;
}

/* Replace \n, \\, \0 to \7 and \xHH in place: none stands for more bytes than it has. */
bool text_unescape(char *text, struct refusal *why)
{
	unsigned int line = 1;
	char *out = text;

	for (; *text; text++) {
		line += *text == '\n';
		if (*text != '\\') {
			*out++ = *text;
			continue;
		}

		text++;
		if (*text == 'n' || *text == '\\') {
			*out++ = *text == 'n' ? '\n' : '\\';
		} else if (*text >= '0' && *text <= '7') {
			*out++ = *text == '0' ? LAST_GLYPH_CODE : *text - '0';
		} else if (*text == 'x' && isxdigit((unsigned char)text[1]) &&
			   isxdigit((unsigned char)text[2])) {
			char digits[] = { text[1], text[2], '\0' };

			out = utf8_put(out, TEXT_DIRECT + strtol(digits, NULL, 16));
			text += 2;
		} else {
			return refuse(why, line, "unknown escape; there are %s",
				      "\\n, \\\\, \\0 to \\7 and \\xHH");
		}
	}
	*out = '\0';

	return true;
}

/* Check that decoded text is fit for @rows rows, and drop the blanks at its end. */
bool text_fit(char *text, unsigned int rows, struct refusal *why)
{
	const char *at = text, *kept = text, *end = text + strlen(text);
	unsigned int line = 1;

	while (at < end) {
		long ch = utf8_next(&at, end);

		line += ch == '\n';
		if (ch == '\n' || ch == ' ' || ch == '\t' || ch == 0xa0)
			continue;
		if ((ch > LAST_GLYPH_CODE && ch < ' ') || (ch >= 0x7f && ch < 0xa0))
			return refuse(why, line,
				      "control character 0x%02lx; print takes plain text, and /dev/lcdN takes what is meant for a terminal",
				      ch);
		if (line > rows)
			return refuse(why, line, "there is room for only %u %s", rows,
				      rows == 1 ? "row" : "rows");
		kept = at;
	}
	text[kept - text] = '\0';

	return true;
}
