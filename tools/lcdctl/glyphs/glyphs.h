/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPHS_H
#define LCDCTL_GLYPHS_H

#include "input/decode.h"

#define GLYPH_SLOTS	8
#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8
#define GLYPH_WARNINGS	20

struct glyphs {
	unsigned int count;
	/* A byte for each row from the top, with the leftmost dot in bit 4. */
	unsigned char rows[GLYPH_SLOTS][GLYPH_HEIGHT];
	/* Whether the file names slots; and for each glyph, a bit for each slot named for it. */
	bool numbered;
	unsigned char wanted[GLYPH_SLOTS];
	/* The line on which each glyph starts, or 0 in an image or a drawing. */
	unsigned int line[GLYPH_SLOTS];
	/* What was left out or changed. */
	unsigned int warning_count;
	struct refusal warnings[GLYPH_WARNINGS];
};

void glyphs_place(struct glyphs *glyphs, unsigned char slots[GLYPH_SLOTS]);

#endif /* LCDCTL_GLYPHS_H */
