// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a line may hold besides text: a terminal's colours, and print's escapes.
 */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "input/decode.h"
#include "input/line.h"
#include "instruction.h"
#include "terminal/escapes.h"
#include "text/cell.h"

#define ESCAPE		0x1b
/* `tput sgr0` ends with one of these. */
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
/* Code 8 is glyph 0 too, and fits in a string. */
#define GLYPH_0		LCD44780_GLYPHS

/* Whether leaving out the sequence that ends in @byte loses no more than looks. */
static bool is_decoration(enum lcd44780_token token, char byte)
{
	switch (token) {
	case LCD44780_TOKEN_CSI:
		/* grep and gcc erase to the end of the line after each colour. */
		return byte == 'm' || byte == 'K';
	case LCD44780_TOKEN_ESC:
		/* The end of a link. */
		return byte == '\\';
	default:
		return token != LCD44780_TOKEN_LCD;
	}
}

static bool is_control(long ch)
{
	return (ch > GLYPH_0 && ch < ' ' && ch != '\t' && ch != '\n') || ch == 0x7f;
}

static bool refuse_control(long ch, struct refusal *why)
{
	return refuse(why, 0,
		      "control character 0x%02lx cannot be shown. Remove it, or write the text to the display's device file, such as /dev/lcd0.",
		      ch);
}

/* Take colours and links out. Other controls go too if @lenient, and else are refused. */
bool line_clean(char *line, bool lenient, struct refusal *why)
{
	const char *at = line, *end = line + strlen(line);
	struct lcd44780_escape escape = { };
	char *out = line;

	while (at < end) {
		char first = *at;
		long ch = utf8_next(&at, end);
		enum lcd44780_token token = lcd44780_escape_feed(&escape, first);

		if (token != LCD44780_TOKEN_BYTE) {
			if (!lenient && !is_decoration(token, first))
				return refuse_control(ESCAPE, why);
		} else if (!is_control(ch)) {
			out = utf8_put(out, ch);
		} else if (!lenient && ch != SHIFT_OUT && ch != SHIFT_IN) {
			return refuse_control(ch, why);
		}
	}
	*out = '\0';

	return true;
}

static bool is_slot(char digit)
{
	return digit >= '0' && digit < '0' + LCD44780_GLYPHS;
}

/*
 * Warn, once, of an escape that printf would take for a ROM code, as in 21\337C. Codes under
 * \176 are letters that nobody writes in octal, so \125 is surely a glyph and a reading.
 */
static void warn_of_octal(const char *digits)
{
	char octal[4] = "";
	static bool warned;
	long code;

	strncat(octal, digits, 3);
	code = strtol(octal, NULL, 8);
	if (warned || code < '~' || code > 0xff)
		return;

	warned = true;
	warnx("warning: \\%s is glyph %c and then the text %s. It is not an octal code.\n"
	      "For the display's character with that code, write \\x%02lX.\n"
	      "To keep the glyph and hide this warning, write \\00%s.",
	      octal, *octal, octal + 1, code, octal);
}

/* Replace \n, \t, \\, \0 to \7, \000 to \007 and \xHH: none stands for more bytes than it has. */
bool line_unescape(char *line, struct refusal *why)
{
	const char *at;
	char *out = line;

	for (at = line; *at; at++) {
		if (*at != '\\') {
			*out++ = *at;
			continue;
		}

		warn_of_octal(at + 1);
		/* No other octal: \025 is glyph 0 and then 25, as for an icon and a reading. */
		at += !strncmp(at, "\\00", 3) && is_slot(at[3]) ? 3 : 1;
		if (*at == 'n' || *at == 't') {
			*out++ = *at == 'n' ? '\n' : '\t';
		} else if (*at == '\\') {
			*out++ = '\\';
		} else if (is_slot(*at)) {
			*out++ = *at == '0' ? GLYPH_0 : *at - '0';
		} else if (*at == 'x' && isxdigit((u8)at[1]) && isxdigit((u8)at[2])) {
			char digits[] = { at[1], at[2], '\0' };

			out = utf8_put(out, LCD44780_DIRECT + strtol(digits, NULL, 16));
			at += 2;
		} else {
			return refuse(why, 0, "unknown escape. After a backslash, write %s.",
				      "n, t, 0 to 7, 000 to 007, x and two hex digits, or a second backslash");
		}
	}
	*out = '\0';

	return true;
}
