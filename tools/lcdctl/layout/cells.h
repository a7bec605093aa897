/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Measuring and cutting a line in cells, by the driver's own rules: an accent takes
 * none, a flag takes one, and a voiced kana may take two.
 */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "text/cell.h"

/* A part of a clean line. */
struct slice {
	const char *at;
	const char *end;
};

struct slice slice_of(const char *text);
void slice_trim_start(struct slice *slice);
void slice_trim_end(struct slice *slice);

unsigned int cells_fill(struct lcd44780_cell *cells, unsigned int count, struct slice text,
			enum lcd44780_rom rom);
unsigned int cells_count(struct slice text, enum lcd44780_rom rom);
struct slice cells_take(struct slice *text, unsigned int most, enum lcd44780_rom rom);
struct slice cells_take_words(struct slice *text, unsigned int most, enum lcd44780_rom rom);

#endif /* LCDCTL_CELLS_H */
