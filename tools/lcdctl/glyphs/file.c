// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling what kind of glyph file this is.
 */

#include <errno.h>
#include <string.h>

#include "glyphs/formats.h"
#include "input/line.h"
#include "text/glyph-syntax.h"

#define NOT_ROWS	"not a glyph: give 7 or 8 rows as numbers like 10, 0x0a or B01010, or 16 hex digits"

static bool starts_with(const char *bytes, size_t length, const char *magic)
{
	return length >= strlen(magic) && !memcmp(bytes, magic, strlen(magic));
}

static bool is_other_image(const char *bytes, size_t length)
{
	static const char * const magics[] = {
		"P2", "P3", "P5", "P6", "P7", "GIF8", "BM", "\xff\xd8\xff", "/* XPM */", NULL
	};
	const char * const *magic = magics;

	while (*magic && !starts_with(bytes, length, *magic))
		magic++;

	return *magic;
}

/* One glyph, in any form that the driver's attribute takes. Return 0 or its error. */
static int parse_value(const char *text, size_t length, struct glyphs *glyphs)
{
	int error = lcd44780_parse_glyph(text, length, glyphs->rows[glyphs->count]);

	glyphs->count += !error;

	return error;
}

/* One on each line, as `cat glyph?` prints them. */
static bool parse_values(const char *text, struct glyphs *glyphs)
{
	while (*(text += strspn(text, BLANKS))) {
		size_t length = strcspn(text, "\n");

		if (glyphs->count == GLYPH_SLOTS || parse_value(text, length, glyphs))
			return false;
		text += length;
	}

	return glyphs->count;
}

/* Whether the text, if it is no glyph, was meant as numbers rather than as a drawing. */
static bool is_numeric(const char *text)
{
	text += strspn(text, BLANKS);

	return strspn(text, DIGITS "B") && text[strspn(text, BLANKS "01")] &&
	       !strpbrk(text, ".#");
}

static struct glyphs *afresh(struct glyphs *glyphs)
{
	return memset(glyphs, 0, sizeof(*glyphs));
}

static bool parse_text(char *text, struct glyphs *glyphs, struct refusal *why)
{
	struct glyphs value = { };
	int error = parse_value(text, strlen(text), &value);
	bool numeric = is_numeric(text);
	struct refusal as_program;

	/* As from a program that highlights source code. */
	if (error && strchr(text, '\033'))
		line_clean(text, true, why);

	if (error && (parse_drawing(text, afresh(glyphs), why) ||
		      (!strpbrk(text, "{[(") && parse_values(text, afresh(glyphs)))))
		return true;

	/* Where the driver takes the text, a program can add no more than the slot. */
	if (parse_program(text, afresh(glyphs), &as_program) &&
	    (error || !memcmp(glyphs->rows, value.rows, sizeof(value.rows))))
		return true;
	if (!error) {
		*glyphs = value;
		return true;
	}

	if (*as_program.reason)
		*why = as_program;
	else if (error == -ERANGE)
		return refuse(why, 0, "a row is over 31; a glyph is 5 dots wide");
	else if (numeric)
		return refuse(why, 0, NOT_ROWS);

	return false;
}

/**
 * glyphs_parse() - read a glyph file of any kind
 * @bytes: the file's contents
 * @length: their length
 * @scratch: DECODE_ROOM(@length) bytes
 * @glyphs: gets 1 to %GLYPH_SLOTS glyphs, or on failure nothing of use
 * @why: filled in on failure
 *
 * Return: whether the file could be read.
 */
bool glyphs_parse(const char *bytes, size_t length, char *scratch, struct glyphs *glyphs,
		  struct refusal *why)
{
	/* It makes no difference what code page a comment is in. */
	struct decoder decoder = { .lenient = true };
	const char *start, *at = bytes;

	afresh(glyphs);
	if (starts_with(bytes, length, "P1") || starts_with(bytes, length, "P4"))
		return parse_pbm(bytes, length, glyphs, why);
	if (starts_with(bytes, length, "\x89PNG"))
		return parse_png(bytes, length, glyphs, why);
	if (is_other_image(bytes, length))
		return refuse(why, 0, "not a PNG, PBM or XBM image; export it as one of those");
	if (!decode_is_marked(bytes, length) && memchr(bytes, '\0', length))
		return refuse(why, 0,
			      "a NUL byte, as in a binary file or in UTF-16 with no byte order mark; save it as UTF-8");

	decode(&decoder, &at, bytes + length, true, scratch, why);
	if (lcd44780_glyph_is_xbm(scratch, strlen(scratch)))
		return parse_xbm(scratch, glyphs, why);

	start = scratch + strspn(scratch, BLANKS);
	if (strncmp(start, "P1", 2))
		return parse_text(scratch, glyphs, why);

	/* With the magic number in front of any blank lines, they still count as lines. */
	memmove(scratch + 2, scratch, start - scratch);
	memcpy(scratch, "P1", 2);

	return parse_pbm(scratch, strlen(scratch), glyphs, why);
}
