/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_COVERAGE_H
#define LCDCTL_COVERAGE_H

#include "layout/cells.h"
#include "screen/screen.h"

/* What some rows ask of the display's ROM and glyph slots. It starts as zeros. */
struct coverage {
	/* The first character that neither the ROM nor the font has; or 0. */
	long unknown;
	/* The first that is a question mark if it gets no slot; or 0. */
	long needy;
	/* A bit for each of the user's glyphs that is placed. */
	unsigned int placed;
	/* The font's shapes, as far as it takes to know that they are too many. */
	unsigned int shapes;
	const u8 *shape[LCD44780_GLYPHS + 1];
};

void coverage_add(struct coverage *coverage, struct slice row, unsigned int cols,
		  enum lcd44780_rom rom);

#endif /* LCDCTL_COVERAGE_H */
