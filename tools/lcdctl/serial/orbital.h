/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ORBITAL_H
#define LCDCTL_ORBITAL_H

#include "instruction.h"
#include "serial/parser.h"

#define ORBITAL_COLS		LCD44780_DDRAM_SIZE
#define ORBITAL_ROWS		4
#define ORBITAL_REPLY_MAX	2
#define ADAFRUIT_BANKS		5

/* The parts of a module that are sent to the display one by one. */
enum orbital_part {
	PART_LIGHT,
	PART_UNDERLINE,
	PART_BLINK,
	PART_BRIGHTNESS,
	PART_CONTRAST,
	PART_COLOUR,
	PART_GLYPH,
	PART_ROW = PART_GLYPH + LCD44780_GLYPHS,
	PART_CURSOR = PART_ROW + ORBITAL_ROWS,
};

/* A Matrix Orbital module, as its client believes it to be. */
struct orbital {
	struct orbital_parser parser;
	/* Where Adafruit's backpack differs from a Matrix Orbital, act as the backpack. */
	bool adafruit;
	unsigned int cols, rows;
	/* After a full row, x is cols. After a move off the display, y is ORBITAL_ROWS. */
	unsigned int x, y;
	bool wrap, scroll;
	u8 cells[ORBITAL_ROWS][ORBITAL_COLS];
	u8 glyphs[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	u8 banks[ADAFRUIT_BANKS][LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	/* The backlight's red, green and blue at full brightness. */
	u8 colour[3];
	/* The last brightness was 0, so a new colour must not switch the light on. */
	bool dimmed_out;
	/* By part: 0 or 1 for a switch, and a percentage for a level. */
	u8 settings[PART_GLYPH];
	/*
	 * A bit for each part: that any client has set, that the present client has set,
	 * and that the display has yet to be given.
	 */
	unsigned int used, fresh, due;
};

void orbital_init(struct orbital *module);
void orbital_resize(struct orbital *module, unsigned int cols, unsigned int rows);
size_t orbital_feed(struct orbital *module, u8 byte, u8 *reply);
void orbital_hang_up(struct orbital *module);

#endif /* LCDCTL_ORBITAL_H */
