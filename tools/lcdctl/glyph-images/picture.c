// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cutting a picture into glyphs.
 */

#include "glyphs/reader.h"

/* Check the size, and count the glyphs. */
bool picture_start(struct glyphs *glyphs, unsigned int width, unsigned int height,
		   struct refusal *why)
{
	unsigned long long count = (unsigned long long)(width / GLYPH_WIDTH) *
				   (height == SHORT_HEIGHT ? 1 : height / GLYPH_HEIGHT);

	if (!count || width % GLYPH_WIDTH || (height % GLYPH_HEIGHT && height != SHORT_HEIGHT))
		return refuse(why, 0,
			      "the image is %ux%u pixels. Make each glyph 5x8 or 5x7 pixels, and leave no gaps between glyphs.",
			      width, height);
	if (count > GLYPH_SLOTS)
		return refuse(why, 0,
			      "a %ux%u image is %llu glyphs, and a display holds only 8. Use one pixel for each dot, and at most 8 glyphs.",
			      width, height, count);
	glyphs->count = count;

	return true;
}

/* Darken a dot of a picture that is @width dots wide. */
void picture_set_dot(struct glyphs *glyphs, unsigned int width, unsigned int x, unsigned int y)
{
	unsigned int glyph = y / GLYPH_HEIGHT * (width / GLYPH_WIDTH) + x / GLYPH_WIDTH;

	glyphs->rows[glyph][y % GLYPH_HEIGHT] |= 0x10 >> x % GLYPH_WIDTH;
}
