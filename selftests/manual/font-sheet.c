// SPDX-License-Identifier: GPL-2.0-only
/*
 * Write every glyph of the built-in font to standard output as a plain PBM
 * image, one pixel per dot, in the order of the first character that uses each.
 */

#include <stdio.h>
#include <stdlib.h>

#include "text/charmap.h"

#define CODE_POINTS	0x110000
#define MAX_GLYPHS	1024
#define PER_LINE	24
#define GLYPH_COLUMNS	5
#define MARGIN		2
#define CELL_WIDTH	(MARGIN + GLYPH_COLUMNS)
#define CELL_HEIGHT	(MARGIN + LCD44780_GLYPH_ROWS)

static const u8 *glyphs[MAX_GLYPHS];
static int count;

static void collect(enum lcd44780_rom rom, u32 ch)
{
	const u8 *rows = lcd44780_charmap_lookup(rom, ch).rows;
	int i;

	if (!rows)
		return;

	for (i = 0; i < count; i++)
		if (glyphs[i] == rows)
			return;

	if (count == MAX_GLYPHS) {
		fprintf(stderr, "font-sheet: more than %d glyphs\n", MAX_GLYPHS);
		exit(EXIT_FAILURE);
	}
	glyphs[count++] = rows;
}

static bool dot(int x, int y)
{
	int index = y / CELL_HEIGHT * PER_LINE + x / CELL_WIDTH;
	int column = x % CELL_WIDTH - MARGIN;
	int row = y % CELL_HEIGHT - MARGIN;

	if (column < 0 || row < 0 || index >= count)
		return false;

	return glyphs[index][row] >> (GLYPH_COLUMNS - 1 - column) & 1;
}

int main(void)
{
	int width, height, x, y;
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++) {
		collect(LCD44780_ROM_A00, ch);
		collect(LCD44780_ROM_A02, ch);
	}

	width = PER_LINE * CELL_WIDTH + MARGIN;
	height = (count + PER_LINE - 1) / PER_LINE * CELL_HEIGHT + MARGIN;
	printf("P1\n%d %d\n", width, height);

	/* The format allows 70 characters to a line. */
	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			printf("%d%s", dot(x, y), x % 64 == 63 || x == width - 1 ? "\n" : "");

	return fflush(stdout) || ferror(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
