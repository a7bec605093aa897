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
	/* Whether the file chooses slots at all, and a bit for each that it gives a glyph. */
	bool numbered;
	unsigned char wanted[GLYPH_SLOTS];
	/* Where each glyph starts, if the file is of a kind that can choose slots. */
	unsigned int line[GLYPH_SLOTS];
	/* What was left out or changed. */
	unsigned int warning_count;
	struct refusal warnings[GLYPH_WARNINGS];
};

bool glyphs_parse(const char *bytes, size_t length, char *scratch, struct glyphs *glyphs,
		  struct refusal *why);
void glyphs_place(struct glyphs *glyphs, unsigned char slots[GLYPH_SLOTS]);

#endif /* LCDCTL_GLYPHS_H */
