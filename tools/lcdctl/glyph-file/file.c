// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling what kind of glyph file this is.
 */

#include <string.h>

#include "glyphs/reader.h"
#include "input/line.h"
#include "text/glyph-syntax.h"

static bool has_magic(const char *bytes, size_t length, const char *magic)
{
	return length >= strlen(magic) && !memcmp(bytes, magic, strlen(magic));
}

static bool is_other_image(const char *bytes, size_t length)
{
	static const char * const magics[] = {
		"P2", "P3", "P5", "P6", "P7", "GIF8", "BM", "\xff\xd8\xff", "/* XPM */", NULL
	};
	const char * const *magic = magics;

	while (*magic && !has_magic(bytes, length, *magic))
		magic++;

	return *magic;
}

static struct glyphs *afresh(struct glyphs *glyphs)
{
	return memset(glyphs, 0, sizeof(*glyphs));
}

/* The driver's parser takes the text as @rows. The others can add a slot, or a doubt. */
static bool review_value(const char *text, const u8 *rows, struct glyphs *glyphs,
			 struct refusal *why)
{
	enum verdict verdict = parse_program(text, afresh(glyphs), why);

	if (verdict == OTHER_KIND)
		verdict = parse_values(text, afresh(glyphs), why);
	if (verdict == MISLEADING)
		return false;
	if (verdict == TAKEN && glyphs->count == 1 && !memcmp(glyphs->rows, rows, GLYPH_HEIGHT))
		return true;

	return glyphs_add(afresh(glyphs), rows, 0, 0, why);
}

static bool parse_any(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	static enum verdict (* const parsers[])(const char *, struct glyphs *, struct refusal *) = {
		parse_klipper, parse_lcd4linux, parse_program, parse_values,
	};
	struct refusal as_drawing;
	u8 rows[GLYPH_HEIGHT];
	unsigned int line;
	size_t i;

	if (!lcd44780_parse_glyph(text, strlen(text), rows))
		return review_value(text, rows, glyphs, why);
	if (parse_drawing(text, afresh(glyphs), &as_drawing))
		return true;

	for (i = 0; i < ARRAY_SIZE(parsers); i++) {
		enum verdict verdict = parsers[i](text, afresh(glyphs), why);

		if (verdict == TAKEN)
			return true;
		if (verdict == OTHER_KIND)
			continue;
		/* Rows on a lone line, as arguments are, need no line number. */
		if (parsers[i] == parse_values && !*next_line(text))
			why->line = 0;
		return false;
	}

	*why = as_drawing;
	for (line = 1; line < why->line; line++)
		text = next_line(text);
	/* To call the first letter of a program no dot would mislead. */
	if (why->line && !strspn(text + strspn(text, " \t"), ".*01") && strpbrk(text, "={[(") &&
	    strstr(why->reason, "is not a dot"))
		return refuse(why, why->line,
			      "no drawing and no complete list of rows was found. Write a list like {0, 10, 31, 31, 14, 4, 0, 0}.");

	return false;
}

static bool parse_text(char *text, struct glyphs *glyphs, struct refusal *why)
{
	u8 rows[GLYPH_HEIGHT];

	/* As from a program that highlights source code. */
	if (strchr(text, '\033') && lcd44780_parse_glyph(text, strlen(text), rows))
		line_clean(text, true, why);

	/* A program may have fences of its own, in a comment. */
	return parse_any(text, glyphs, why) ||
	       (erase_wrapping(text) && parse_any(text, glyphs, why));
}

/**
 * glyphs_parse() - read a glyph file of any kind
 * @bytes: the file's contents
 * @length: their length
 * @scratch: DECODE_ROOM(@length) bytes
 * @glyphs: gets 1 to %GLYPH_SLOTS glyphs and any warnings, or on failure nothing of use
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
	if (has_magic(bytes, length, "P1") || has_magic(bytes, length, "P4"))
		return parse_pbm(bytes, length, glyphs, why);
	if (has_magic(bytes, length, "\x89PNG"))
		return parse_png(bytes, length, glyphs, why);
	if (is_other_image(bytes, length))
		return refuse(why, 0,
			      "lcdctl cannot read this kind of image. Save the image as PNG, PBM or XBM.");
	if (!decode_is_marked(bytes, length) && memchr(bytes, '\0', length))
		return refuse(why, 0,
			      "a NUL byte is not text. This may be a binary file. If it is UTF-16 text, save the file as UTF-8.");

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
