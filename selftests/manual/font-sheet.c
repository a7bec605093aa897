// SPDX-License-Identifier: GPL-2.0-only
/*
 * Write the built-in font to standard output as a PGM image: a heading for each
 * group of glyphs, and under each glyph its code point.
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text/font.h"

#define CODE_POINTS	0x110000
#define GLYPH_COLUMNS	5
#define PER_LINE	20

/* In pixels. */
#define DOT		4
#define LABEL_DOT	2
#define LABEL_ADVANCE	(4 * LABEL_DOT)
#define MARGIN		12
#define HEADING_HEIGHT	20
#define CELL_WIDTH	44
#define CELL_HEIGHT	56
#define WIDTH		(PER_LINE * CELL_WIDTH + 2 * MARGIN)
#define MAX_HEIGHT	4096

enum shade { LIT = 0, LABEL = 96, UNLIT = 232, PAPER = 255 };

/* Each runs up to the next. Parts with the same title are shown together. */
static const struct part {
	u32 first;
	const char *title;
} parts[] = {
	{ 0x0000, "Latin" },
	{ 0x0370, "Greek" },
	{ 0x0400, "Cyrillic" },
	{ 0x1ea0, "Vietnamese" },
	{ 0x2000, "Signs and arrows" },
	{ 0x2300, "Icons" },
	{ 0x2500, "Boxes and blocks" },
	{ 0x25a0, "Icons" },
	{ 0x3000, "Boxes and blocks" },
	{ 0xfb00, "Latin" },
	{ 0x1f000, "Icons" },
	{ 0x1fb00, "Boxes and blocks" },
	{ CODE_POINTS, NULL },
};

/* Digits, then letters, for the labels: five rows of three dots, an octal digit each. */
static const unsigned short label_font[] = {
	075557, 026227, 071747, 071317, 055711, 074717, 074757, 071122, 075757, 075717,
	025755, 065656, 034443, 065556, 074647, 074644, 034553, 055755, 072227, 011152,
	055655, 044447, 057755, 065555, 025552, 065644, 025563, 065655, 034216, 072222,
	055557, 055552, 055775, 055255, 055222, 071247,
};

static unsigned char pixels[MAX_HEIGHT][WIDTH];

static void square(int x, int y, int size, enum shade shade)
{
	int row;

	if (y + size + CELL_HEIGHT > MAX_HEIGHT) {
		fprintf(stderr, "font-sheet: the font has outgrown %d pixels\n", MAX_HEIGHT);
		exit(EXIT_FAILURE);
	}
	for (row = 0; row < size; row++)
		memset(&pixels[y + row][x], shade, size);
}

static void draw_label(int x, int y, const char *text, enum shade shade)
{
	int dot;

	for (; *text; text++, x += LABEL_ADVANCE) {
		int index = isdigit(*text) ? *text - '0' : toupper(*text) - 'A' + 10;

		for (dot = 0; dot < 15 && isalnum(*text); dot++)
			if (label_font[index] & 040000 >> dot)
				square(x + dot % 3 * LABEL_DOT, y + dot / 3 * LABEL_DOT, LABEL_DOT,
				       shade);
	}
}

static void draw_glyph(int middle, int y, const struct lcd44780_font_glyph *glyph)
{
	int row, column, length;
	char label[9];

	for (row = 0; row < LCD44780_GLYPH_ROWS; row++)
		for (column = 0; column < GLYPH_COLUMNS; column++)
			square(middle - GLYPH_COLUMNS * DOT / 2 + column * DOT, y + row * DOT, DOT,
			       glyph->rows[row] & 0x10 >> column ? LIT : UNLIT);

	length = sprintf(label, "%04X", glyph->ch);
	draw_label(middle - length * LABEL_ADVANCE / 2 + 1, y + row * DOT + DOT, label, LABEL);
}

/* Draw the parts that have @title, with their heading at @y. Return where they end. */
static int draw_group(const char *title, int y)
{
	const struct lcd44780_font_glyph *glyph;
	const struct part *part;
	int count = 0;
	u32 ch;

	draw_label(MARGIN, y, title, LIT);
	y += HEADING_HEIGHT;

	for (part = parts; part->title; part++) {
		for (ch = part->first; ch < part[1].first && !strcmp(part->title, title); ch++) {
			glyph = lcd44780_font_find(ch);
			if (!glyph)
				continue;

			draw_glyph(MARGIN + count % PER_LINE * CELL_WIDTH + CELL_WIDTH / 2,
				   y + count / PER_LINE * CELL_HEIGHT, glyph);
			count++;
		}
	}

	return y + (count + PER_LINE - 1) / PER_LINE * CELL_HEIGHT + MARGIN;
}

static bool starts_group(const struct part *part)
{
	const struct part *first = parts;

	while (strcmp(first->title, part->title))
		first++;

	return first == part;
}

int main(void)
{
	const struct part *part;
	int height = MARGIN;

	memset(pixels, PAPER, sizeof(pixels));
	for (part = parts; part->title; part++)
		if (starts_group(part))
			height = draw_group(part->title, height);

	printf("P5\n%d %d\n255\n", WIDTH, height);
	fwrite(pixels, WIDTH, height, stdout);

	return fflush(stdout) || ferror(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
