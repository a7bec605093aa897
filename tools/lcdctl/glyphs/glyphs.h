/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPHS_H
#define LCDCTL_GLYPHS_H

#include "input/decode.h"

#define GLYPH_SLOTS	8
#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8
#define GLYPH_NAME_SIZE	40
#define GLYPH_WARNINGS	40

struct glyphs {
	unsigned int count;
	/* A byte for each row from the top, with the leftmost dot in bit 4. */
	unsigned char rows[GLYPH_SLOTS][GLYPH_HEIGHT];
	struct glyph_origin {
		/* The line on which the glyph starts, or 0 in an image or a drawing. */
		unsigned int line;
		/* A bit for each slot that the file names for the glyph. */
		unsigned int wanted;
		/* What a message calls the glyph, with quotes; or "". */
		char name[GLYPH_NAME_SIZE];
	} origin[GLYPH_SLOTS];
	/* The file is a program or the like, whose order need not be the order of the slots. */
	bool unordered;
	/* The file loads its glyphs into slots, whether or not those could be read. */
	bool numbered;
	/* What was left out, changed or guessed. There is always room to name each guessed slot. */
	unsigned int warning_count;
	struct refusal warnings[GLYPH_WARNINGS + GLYPH_SLOTS];
};

void glyphs_place(struct glyphs *glyphs, unsigned char slots[GLYPH_SLOTS]);
bool glyphs_place_from(struct glyphs *glyphs, unsigned int first, unsigned char slots[GLYPH_SLOTS]);

#endif /* LCDCTL_GLYPHS_H */
