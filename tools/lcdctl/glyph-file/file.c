// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a glyph file's kind, and giving it to the reader of that kind.
 */

#include "glyph-file/file.h"
#include "glyph-images/images.h"
#include "glyph-source/parsers.h"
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

/* The driver reads the text as @rows. Our parsers may add a slot or a warning, or refuse. */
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

	return glyphs_add(afresh(glyphs), rows, (struct glyph_origin){ }, why);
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
	/* "'p' is not a dot" would be a confusing thing to say of a program. */
	if (why->line && !strspn(text + strspn(text, " \t"), ".*01") && strpbrk(text, "={[(") &&
	    strstr(why->reason, "is not a dot"))
		return refuse(why, why->line,
			      "no drawing and no complete list of rows was found. Write a list like {0, 10, 31, 31, 14, 4, 0, 0}.");

	return false;
}

static bool is_fence(const char *line)
{
	const char *at = line + strspn(line, " \t");
	size_t length = strspn(at, *at == '`' ? "`" : "~");

	/* More backticks on the same line make it inline code, not a fence. */
	return length >= 3 && at[length + strcspn(at + length, "`\n")] != '`';
}

/* Blank out Markdown's fences and the words outside them. Return whether there were any. */
static bool erase_fences(char *text)
{
	unsigned int fences = 0;
	bool inside = false;
	const char *line;
	char *end;

	for (line = text; *line; line = next_line(line))
		fences += is_fence(line);

	for (; fences && *text; text = end + !!*end) {
		bool fence = is_fence(text);

		end = strchrnul(text, '\n');
		inside ^= fence;
		/* If one fence was not copied, nothing shows which side is the inside. */
		if (fence || (!inside && fences % 2 == 0))
			memset(text, ' ', end - text);
	}

	return fences;
}

/* Blank out quotes around the whole text. Return whether there were any. */
static bool erase_quotes(char *text)
{
	char *first = text + strspn(text, BLANKS), *last;

	if (!*first || !strchr("\"'`", *first))
		return false;

	last = strchr(first + 1, *first);
	if (!last || last[1 + strspn(last + 1, BLANKS)])
		return false;
	*first = ' ';
	*last = ' ';

	return true;
}

static bool parse_text(char *text, struct glyphs *glyphs, struct refusal *why)
{
	const char *start = text + strspn(text, BLANKS);
	u8 rows[GLYPH_HEIGHT];
	bool fenced;

	if (lcd44780_glyph_is_xbm(text, strlen(text)))
		return parse_xbm(text, glyphs, why);
	if (starts_with(start, "P1")) {
		/* Move "P1" before any blank lines, so that line numbers stay right. */
		memmove(text + 2, text, start - text);
		memcpy(text, "P1", 2);
		return parse_pbm(text, strlen(text), glyphs, why);
	}

	/* Remove the colours of a program that highlights source code. */
	if (strchr(text, '\033') && lcd44780_parse_glyph(text, strlen(text), rows))
		line_clean(text, true, why);

	/* The text is tried whole first, because a program may have fences in a comment. */
	if (parse_any(text, glyphs, why))
		return true;
	fenced = erase_fences(text);
	if ((erase_quotes(text) || fenced) && parse_any(text, glyphs, why))
		return true;

	return refuse_title(text, afresh(glyphs), why);
}

/* Read a file of any kind. Fill in @glyphs with 1 to 8 glyphs and any warnings, or else @why. */
bool glyphs_parse(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why)
{
	/* It makes no difference what code page a comment is in. */
	struct decoder decoder = { .lenient = true };
	char *text;
	bool taken;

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

	text = allocate(DECODE_ROOM(length));
	decode(&decoder, &bytes, bytes + length, true, text, why);
	taken = parse_text(text, glyphs, why);
	free(text);

	return taken;
}
