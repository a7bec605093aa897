// SPDX-License-Identifier: GPL-2.0-only
/*
 * PBM images, plain (P1) and raw (P4).
 */

#include "glyph-images/images.h"

/* What is left of a PBM file. */
struct reader {
	const char *at;
	const char *end;
	unsigned int line;
};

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
			return refuse(why, 0,
				      "the image ends after %u of its %u pixels. Export the image again.",
				      dot, width * height);
		if (!next_in(in, "01"))
			return refuse(why, in->line, "a pixel must be 0 or 1. Correct this line.");
		if (*in->at++ == '1')
			picture_set_dot(glyphs, width, dot % width, dot / width);
	}
	if (skip_blanks(in))
		return refuse(why, in->line,
			      "the file has more than the %ux%u pixels that its header gives. Export the image again.",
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
		return refuse(why, in->line,
			      "the image has a header but no pixels. Export the image again.");

	/* A byte of pixels can equal CR or LF, so only the length tells if it is a line end. */
	left = in->end - ++in->at;
	if (left == size + 1 && in->at[-1] == '\r' && *in->at == '\n')
		in->at++;
	else if (left != size && (left != size + 1 || in->at[size] != '\n'))
		return refuse(why, 0,
			      "%ux%u pixels need %zu bytes, but the image has %zu. Export the image again.",
			      width, height, size, left);

	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			if (in->at[y * stride + x / 8] & 0x80 >> x % 8)
				picture_set_dot(glyphs, width, x, y);

	return true;
}

bool parse_pbm(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why)
{
	struct reader in = { bytes + 2, bytes + length, 1 };
	unsigned int width = read_size(&in), height = read_size(&in);

	if (!width || !height)
		return refuse(why, in.line,
			      "the PBM header has no valid width and height. Export the image again.");
	if (!picture_start(glyphs, width, height, why))
		return false;

	return (bytes[1] == '1' ? read_plain : read_raw)(&in, width, height, glyphs, why);
}
