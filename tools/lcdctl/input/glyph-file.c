// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyph files: text drawings and PBM images. Either is a grid of glyphs, which
 * are numbered in reading order.
 */

#include <string.h>

#include "input/glyph-file.h"

#define BLANKS		" \t\n\v\f\r"
#define DIGITS		"0123456789"
#define HOW_TO_DRAW	"draw with . and #, and start comments with //"
#define FULL_BLOCK	0x2588
#define NO_BREAK_SPACE	0xa0

/* What is left of a PBM file. */
struct reader {
	const char *at;
	const char *end;
	unsigned int line;
};

/* Set a dot of a picture that is @width dots wide. */
static void set_dot(struct glyphs *glyphs, unsigned int width, unsigned int x, unsigned int y)
{
	unsigned int glyph = y / GLYPH_HEIGHT * (width / GLYPH_WIDTH) + x / GLYPH_WIDTH;

	glyphs->rows[glyph][y % GLYPH_HEIGHT] |= 0x10 >> x % GLYPH_WIDTH;
}

static bool next_in(const struct reader *in, const char *set)
{
	return in->at < in->end && *in->at && strchr(set, *in->at);
}

static void skip_comment(struct reader *in)
{
	if (next_in(in, "#"))
		while (in->at < in->end && !next_in(in, "\r\n"))
			in->at++;
}

/* Move past blanks and comments, and return whether anything follows. */
static bool skip_blanks(struct reader *in)
{
	for (skip_comment(in); next_in(in, BLANKS); skip_comment(in)) {
		char blank = *in->at++;

		in->line += blank == '\n' || (blank == '\r' && !next_in(in, "\n"));
	}

	return in->at < in->end;
}

/* Return 0 for anything that is not a credible size. */
static unsigned int read_size(struct reader *in)
{
	unsigned int size = 0;

	for (skip_blanks(in); next_in(in, DIGITS); in->at++) {
		size = size * 10 + (*in->at - '0');
		if (size > 99999)
			return 0;
	}

	return size;
}

static bool read_plain(struct reader *in, unsigned int width, unsigned int height,
		       struct glyphs *glyphs, struct refusal *why)
{
	unsigned int dot;

	for (dot = 0; dot < width * height; dot++) {
		if (!skip_blanks(in))
			return refuse(why, 0, "the image ends after %u of its %u pixels", dot,
				      width * height);
		if (!next_in(in, "01"))
			return refuse(why, in->line, "a pixel is neither 0 nor 1");
		if (*in->at++ == '1')
			set_dot(glyphs, width, dot % width, dot / width);
	}
	if (skip_blanks(in))
		return refuse(why, in->line, "more follows the %ux%u pixels that the header gives",
			      width, height);

	return true;
}

static bool read_raw(struct reader *in, unsigned int width, unsigned int height,
		     struct glyphs *glyphs, struct refusal *why)
{
	size_t stride = (width + 7) / 8, size = stride * height, left;
	unsigned int x, y;

	skip_comment(in);
	if (!next_in(in, BLANKS))
		return refuse(why, in->line, "no pixels follow the header");

	/* Pixels can look like blanks, so only the length shows a line end for what it is. */
	left = in->end - ++in->at;
	if (left == size + 1 && in->at[-1] == '\r' && *in->at == '\n')
		in->at++;
	else if (left != size && (left != size + 1 || in->at[size] != '\n'))
		return refuse(why, 0, "%ux%u pixels take %zu bytes, not %zu; export it again",
			      width, height, size, left);

	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			if (in->at[y * stride + x / 8] & 0x80 >> x % 8)
				set_dot(glyphs, width, x, y);

	return true;
}

static bool parse_pbm(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why)
{
	struct reader in = { bytes + 2, bytes + length, 1 };
	unsigned int width = read_size(&in), height = read_size(&in);

	if (!width || !height)
		return refuse(why, in.line, "the PBM header has no usable width and height");
	if (width % GLYPH_WIDTH || height % GLYPH_HEIGHT)
		return refuse(why, 0,
			      "the image is %ux%u; a glyph is 5x8, and a strip has no gaps between glyphs",
			      width, height);

	glyphs->count = width / GLYPH_WIDTH * (height / GLYPH_HEIGHT);
	if (glyphs->count > GLYPH_SLOTS)
		return refuse(why, 0, "a %ux%u image is %u glyphs, and a display holds 8", width,
			      height, glyphs->count);

	return (bytes[1] == '1' ? read_plain : read_raw)(&in, width, height, glyphs, why);
}

static bool is_one_of(long ch, const char *set)
{
	return ch > 0 && ch < 0x80 && strchr(set, ch);
}

/* Read a line of a drawing, leftmost dot in the highest of @width bits. */
static bool read_dots(const char *at, const char *end, unsigned int line, unsigned long long *dots,
		      unsigned int *width, struct refusal *why)
{
	for (*dots = 0, *width = 0; at < end && strncmp(at, "//", 2);) {
		long ch = utf8_next(&at, end);
		bool dark = is_one_of(ch, "#1Xx*") || ch == FULL_BLOCK;

		if (is_one_of(ch, BLANKS) || ch == NO_BREAK_SPACE) {
			if (*width % GLYPH_WIDTH)
				break;
			continue;
		}
		if (!dark && !is_one_of(ch, ".0_-")) {
			if (ch > ' ' && ch < 0x7f)
				return refuse(why, line, "'%c' is no dot; " HOW_TO_DRAW, (int)ch);
			return refuse(why, line, "U+%04lX is no dot; " HOW_TO_DRAW, ch);
		}
		if (++*width > GLYPH_SLOTS * GLYPH_WIDTH)
			return refuse(why, line, "more than the 8 glyphs that a display holds");
		*dots = *dots << 1 | dark;
	}
	if (*width % GLYPH_WIDTH)
		return refuse(why, line, "a row is 5 dots, with no blanks; " HOW_TO_DRAW);

	return true;
}

static bool parse_drawing(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	unsigned int x, y = 0, line, last = 0, width, band = 0, first = 0;
	unsigned long long dots;
	const char *end;

	for (line = 1; *text; line++, text = end + !!*end) {
		end = text + strcspn(text, "\n");
		if (!read_dots(text, end, line, &dots, &width, why))
			return false;
		if (!width)
			continue;

		/* Or eight glyphs of seven rows would be read as seven of eight. */
		if (y && line != last + 1)
			break;
		if (!y) {
			band = width;
			first = glyphs->count;
			glyphs->count += width / GLYPH_WIDTH;
		}
		if (width != band)
			return refuse(why, line, "%u dots, where the row above has %u", width,
				      band);
		if (glyphs->count > GLYPH_SLOTS)
			return refuse(why, line, "more than the 8 glyphs that a display holds");

		for (x = 0; x < width; x++)
			if (dots >> (width - 1 - x) & 1)
				set_dot(glyphs, width, first * GLYPH_WIDTH + x, y);
		y = (y + 1) % GLYPH_HEIGHT;
		last = line;
	}
	if (y)
		return refuse(why, last, "the glyph ends after %u of its 8 rows", y);
	if (!glyphs->count)
		return refuse(why, 0, "no glyph in it; draw 8 rows of 5 dots with . and #");

	return true;
}

static bool starts_with(const char *bytes, size_t length, const char *magic)
{
	return length >= strlen(magic) && !memcmp(bytes, magic, strlen(magic));
}

static bool is_other_image(const char *bytes, size_t length)
{
	static const char * const magics[] = {
		"P2", "P3", "P5", "P6", "P7", "\x89PNG", "GIF8", "BM", "\xff\xd8\xff", NULL
	};
	const char * const *magic = magics;

	while (*magic && !starts_with(bytes, length, *magic))
		magic++;

	return *magic;
}

/**
 * glyphs_parse() - read a glyph file of any kind
 * @bytes: the file's contents
 * @length: their length
 * @scratch: TEXT_ROOM(@length) bytes
 * @glyphs: gets 1 to %GLYPH_SLOTS glyphs, or on failure nothing of use
 * @why: filled in on failure
 *
 * Return: whether the file could be read.
 */
bool glyphs_parse(const char *bytes, size_t length, char *scratch, struct glyphs *glyphs,
		  struct refusal *why)
{
	const char *start;

	memset(glyphs, 0, sizeof(*glyphs));

	/* Not decoded, as it makes no difference what code page a comment is in. */
	if (starts_with(bytes, length, "P1") || starts_with(bytes, length, "P4"))
		return parse_pbm(bytes, length, glyphs, why);
	if (is_other_image(bytes, length))
		return refuse(why, 0, "not a PBM image; export it as one, in black and white");
	if (!text_decode(bytes, length, scratch, why))
		return false;

	start = scratch + strspn(scratch, BLANKS);
	if (strncmp(start, "P1", 2))
		return parse_drawing(scratch, glyphs, why);

	/* With the magic number in front of any blank lines, they still count as lines. */
	memmove(scratch + 2, scratch, start - scratch);
	memcpy(scratch, "P1", 2);

	return parse_pbm(scratch, strlen(scratch), glyphs, why);
}
