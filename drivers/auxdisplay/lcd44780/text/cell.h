/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CELL_H
#define LCD44780_CELL_H

#include <linux/types.h>

#include "text/charmap.h"

/* U+F000 plus a character code is that code, as on the Linux console. */
#define LCD44780_DIRECT		0xf000
/* The most UTF-8 that a cell reads back as: a character and an accent. */
#define LCD44780_CELL_BYTES	6

/**
 * struct lcd44780_cell - one place on the glass, as it was written
 * @ch: a code point, or with @raw a character code
 * @joint: what may yet join it, where @ch does not tell; private to clusters.c
 * @accent: a combining accent, counted from 1 at %LCD44780_MARK_FIRST; or 0
 * @raw: written as a bare character code
 * @tail: @ch is a voiced kana, of which this cell shows only the mark
 */
struct lcd44780_cell {
	u32 ch:21;
	u32 joint:2;
	u32 accent:7;
	u32 raw:1;
	u32 tail:1;
};

/**
 * struct lcd44780_pen - a writer's place in a run of cells
 * @x: the next cell to write
 * @clipped: the last character did not fit, so its accents go nowhere either
 */
struct lcd44780_pen {
	unsigned int x;
	bool clipped;
};

struct lcd44780_cell lcd44780_cell_raw(u8 code);
bool lcd44780_cell_is_blank(struct lcd44780_cell cell);
int lcd44780_cell_code(struct lcd44780_cell cell);
int lcd44780_cell_glyph(struct lcd44780_cell cell);
struct lcd44780_shape lcd44780_cell_shape(struct lcd44780_cell cell, enum lcd44780_rom rom);

void lcd44780_cells_blank(struct lcd44780_cell *cells, unsigned int from, unsigned int to);
void lcd44780_cells_put(struct lcd44780_cell *cells, unsigned int count, struct lcd44780_pen *pen,
			struct lcd44780_cell cell);
void lcd44780_cells_print(struct lcd44780_cell *cells, unsigned int count,
			  struct lcd44780_pen *pen, u32 ch, enum lcd44780_rom rom);
size_t lcd44780_cells_read(const struct lcd44780_cell *cells, unsigned int count, char *out,
			   enum lcd44780_rom rom);

#endif /* LCD44780_CELL_H */
