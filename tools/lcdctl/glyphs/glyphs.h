/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPHS_H
#define LCDCTL_GLYPHS_H

#include "input/decode.h"

#define GLYPH_SLOTS	8
#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

struct glyphs {
	unsigned int count;
	/* A byte for each row from the top, with the leftmost dot in bit 4. */
	unsigned char rows[GLYPH_SLOTS][GLYPH_HEIGHT];
	/* Whether the file gives each glyph a slot of its own, and which. */
	bool numbered;
	unsigned char slot[GLYPH_SLOTS];
};

bool glyphs_parse(const char *bytes, size_t length, char *scratch, struct glyphs *glyphs,
		  struct refusal *why);

#endif /* LCDCTL_GLYPHS_H */
