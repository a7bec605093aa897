// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text as editors save it, into UTF-8 with a newline between lines.
 */

#include <string.h>

#include "input/decode.h"
#include "text/utf8.h"

#define BYTE_ORDER_MARK	0xfeff

/* In place of a character: bytes that are none, and bytes that end before theirs does. */
#define INVALID		(-1)
#define CUT_SHORT	(-2)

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
	{ "UTF-8", "\xef\xbb\xbf", 3, 1, false },
	{ "UTF-8", "", 0, 1, false },
};

/* Move past the character at @at, which is before @end. It is negative if there is none. */
long utf8_next(const char **at, const char *end)
{
	struct lcd44780_utf8 utf8 = { };
	int ch;

	do {
		if (*at == end)
			return CUT_SHORT;
		if (lcd44780_utf8_breaks(&utf8, **at))
			return INVALID;
		ch = lcd44780_utf8_feed(&utf8, *(*at)++);
	} while (ch == LCD44780_UTF8_MORE);

	return ch < 0 ? INVALID : ch;
}

/* Store up to four bytes, and return their end. */
char *utf8_put(char *out, long ch)
{
	return out + lcd44780_utf8_encode(out, ch);
}

static bool take_unit(const struct encoding *encoding, const char **at, const char *end, u32 *unit)
{
	size_t i, size = encoding->unit;

	if ((size_t)(end - *at) < size) {
		*at = end;
		return false;
	}

	for (i = 0, *unit = 0; i < size; i++)
		*unit = *unit << 8 | (u8)(*at)[encoding->big_endian ? i : size - 1 - i];
	*at += size;

	return true;
}

static long next_character(const struct encoding *encoding, const char **at, const char *end)
{
	u32 ch, low;

	if (encoding->unit == 1)
		return utf8_next(at, end);

	if (!take_unit(encoding, at, end, &ch))
		return CUT_SHORT;
	if (encoding->unit == 2 && ch >> 10 == 0xd800 >> 10) {
		if (!take_unit(encoding, at, end, &low))
			return CUT_SHORT;
		if (low >> 10 == 0xdc00 >> 10)
			ch = 0x10000 + ((ch & 0x3ff) << 10 | (low & 0x3ff));
		else
			*at -= encoding->unit;
	}

	return ch <= 0x10ffff && (ch < 0xd800 || ch > 0xdfff) ? (long)ch : INVALID;
}

static const struct encoding *find_encoding(const char *bytes, size_t length)
{
	const struct encoding *encoding = encodings;

	while (length < encoding->mark_length ||
	       memcmp(bytes, encoding->mark, encoding->mark_length))
		encoding++;

	return encoding;
}

/* Whether a stream's first bytes could yet grow into a byte order mark. */
bool decode_is_undecided(const char *bytes, size_t length)
{
	const struct encoding *encoding;

	for (encoding = encodings; encoding->mark_length; encoding++)
		if (length < encoding->mark_length && !memcmp(bytes, encoding->mark, length))
			return true;

	return false;
}

/* Whether they begin with one. */
bool decode_is_marked(const char *bytes, size_t length)
{
	return find_encoding(bytes, length)->mark_length;
}

/* Unicode's second set of control codes. */
static bool is_c1(long ch)
{
	return ch >= 0x80 && ch < 0xa0;
}

static bool describe(const struct decoder *decoder, long ch, u8 first, struct refusal *why)
{
	unsigned int line = decoder->lines_ended + 1;

	if (!ch)
		return refuse(why, line,
			      "a NUL byte is not text. This may be a binary file. If it is UTF-16 text, add --encoding utf-16le.");
	if (is_c1(ch))
		return refuse(why, line,
			      "control code U+%04lX shows as ?. The text was encoded twice, or is in another encoding. Correct the text, or try another --encoding.",
			      ch);
	if (decoder->encoding->unit > 1)
		return refuse(why, line, "the %s text is damaged. Save the text again as UTF-8.",
			      decoder->encoding->name);

	return refuse(why, line,
		      "byte 0x%02x is not UTF-8. Name the text's encoding, for example with --encoding cp1252.",
		      first);
}

/* Whether the bytes from @at to @next begin a UTF-8 character, and then the line ends. */
static bool is_cut_off(const char *at, const char *next, const char *end)
{
	struct lcd44780_utf8 utf8 = { };

	return lcd44780_utf8_feed(&utf8, *at) == LCD44780_UTF8_MORE &&
	       (next == end || *next == '\n' || *next == '\r');
}

/**
 * decode() - read UTF-8, or what a byte order mark announces
 * @decoder: the stream's
 * @at: its next bytes; moved past those that were used
 * @end: where they end
 * @final: no more will come. Until then, a character that is cut short is left.
 * @out: DECODE_ROOM() for the bytes; gets a string with no CR and no byte order mark
 * @why: filled in on failure
 *
 * A legacy code page is not guessed at, since nothing in a file says which it is.
 * Bytes that are not UTF-8 become U+FFFD, but half a character at the end of a line
 * is left out, as it is in sysfs.
 *
 * Return: whether the bytes are text.
 */
bool decode(struct decoder *decoder, const char **at, const char *end, bool final, char *out,
	    struct refusal *why)
{
	if (!decoder->encoding && (final || !decode_is_undecided(*at, end - *at)))
		decoder->encoding = find_encoding(*at, end - *at);

	while (decoder->encoding && *at < end) {
		const char *next = *at;
		long ch = next_character(decoder->encoding, &next, end);
		bool utf8 = decoder->encoding->unit == 1, left_out = ch == BYTE_ORDER_MARK;

		if (ch == CUT_SHORT && !final)
			break;
		if ((!ch || (ch < 0 && !utf8)) && !decoder->lenient)
			return describe(decoder, ch, **at, why);
		if (ch <= 0 || is_c1(ch)) {
			if (!decoder->damage.line)
				describe(decoder, ch, **at, &decoder->damage);
			left_out = ch < 0 && utf8 && is_cut_off(*at, next, end);
			ch = LCD44780_REPLACEMENT;
		}

		if (!left_out && (ch != '\n' || decoder->last != '\r')) {
			decoder->lines_ended += ch == '\n' || ch == '\r';
			out = utf8_put(out, ch == '\r' ? '\n' : ch);
		}
		decoder->last = ch;
		*at = next;
	}
	*out = '\0';

	return true;
}
