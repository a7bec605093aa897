// SPDX-License-Identifier: GPL-2.0-only
/*
 * The first simulated panel as an SVG picture, dot by dot: the README's.
 */

#include <stdio.h>
#include <string.h>

#include "rig.h"

/* A cell is 5x8 dots, with a dot's gap to the next. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9
#define MARGIN		5

/* The commoner characters of ROM A00, as rows in hex. Model-drawn, in its style. */
static const char * const rom[256] = {
	[' '] = "0000000000000000", ['!'] = "0404040400000400", ['"'] = "0a0a0a0000000000",
	['#'] = "0a0a1f0a1f0a0a00", ['$'] = "040f140e051e0400", ['%'] = "1819020408130300",
	['&'] = "0c12140815120d00", ['\''] = "0c04080000000000", ['('] = "0204080808040200",
	[')'] = "0804020202040800", ['*'] = "0004150e15040000", ['+'] = "0004041f04040000",
	[','] = "000000000c040800", ['-'] = "0000001f00000000", ['.'] = "00000000000c0c00",
	['/'] = "0001020408100000", ['0'] = "0e11131519110e00", ['1'] = "040c040404040e00",
	['2'] = "0e11010204081f00", ['3'] = "1f02040201110e00", ['4'] = "02060a121f020200",
	['5'] = "1f101e0101110e00", ['6'] = "0608101e11110e00", ['7'] = "1f01020408080800",
	['8'] = "0e11110e11110e00", ['9'] = "0e11110f01020c00", [':'] = "000c0c000c0c0000",
	[';'] = "000c0c000c040800", ['<'] = "0204081008040200", ['='] = "00001f001f000000",
	['>'] = "0804020102040800", ['?'] = "0e11010204000400", ['@'] = "0e11010d15150e00",
	['A'] = "0e1111111f111100", ['B'] = "1e11111e11111e00", ['C'] = "0e11101010110e00",
	['D'] = "1c12111111121c00", ['E'] = "1f10101e10101f00", ['F'] = "1f10101e10101000",
	['G'] = "0e11101711110f00", ['H'] = "1111111f11111100", ['I'] = "0e04040404040e00",
	['J'] = "0702020202120c00", ['K'] = "1112141814121100", ['L'] = "1010101010101f00",
	['M'] = "111b151511111100", ['N'] = "1111191513111100", ['O'] = "0e11111111110e00",
	['P'] = "1e11111e10101000", ['Q'] = "0e11111115120d00", ['R'] = "1e11111e14121100",
	['S'] = "0f10100e01011e00", ['T'] = "1f04040404040400", ['U'] = "1111111111110e00",
	['V'] = "11111111110a0400", ['W'] = "1111111515150a00", ['X'] = "11110a040a111100",
	['Y'] = "1111110a04040400", ['Z'] = "1f01020408101f00", ['a'] = "00000e010f110f00",
	['b'] = "1010161911111e00", ['c'] = "00000e1010110e00", ['d'] = "01010d1311110f00",
	['e'] = "00000e111f100e00", ['f'] = "0609081c08080800", ['g'] = "000f11110f010e00",
	['h'] = "1010161911111100", ['i'] = "04000c0404040e00", ['j'] = "0200060202120c00",
	['k'] = "1010121418141200", ['l'] = "0c04040404040e00", ['m'] = "00001a1515111100",
	['n'] = "0000161911111100", ['o'] = "00000e1111110e00", ['p'] = "00001e111e101000",
	['q'] = "00000d130f010100", ['r'] = "0000161910101000", ['s'] = "00000e100e011e00",
	['t'] = "08081c0808090600", ['u'] = "0000111111130d00", ['v'] = "00001111110a0400",
	['w'] = "0000111115150a00", ['x'] = "0000110a040a1100", ['y'] = "000011110f010e00",
	['z'] = "00001f0204081f00", [0xdf] = "1c141c0000000000", [0xff] = "1f1f1f1f1f1f1f1f",
};

static void cell(const struct glass *glass, int x, int y)
{
	unsigned char code = glass->code[y][x];
	const char *rows = code < 16 ? shape(glass, x, y) : rom[code];
	unsigned int dots;
	int row, dot;

	if (!rows)
		die("there is no drawing of character code 0x%02x", code);

	for (row = 0; row < 8 && sscanf(rows + 2 * row, "%2x", &dots) == 1; row++)
		for (dot = 0; dot < 5; dot++)
			if (dots & 0x10 >> dot)
				printf("M%d %dh.9v.9h-.9z", x * CELL_WIDTH + dot,
				       y * CELL_HEIGHT + row);
}

int main(void)
{
	int x, y, width, height;
	struct glass glass;

	look(&glass);
	width = glass.cols * CELL_WIDTH - 1 + 2 * MARGIN;
	height = glass.rows * CELL_HEIGHT - 1 + 2 * MARGIN;

	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' ", 4 * width,
	       4 * height);
	printf("viewBox='%d %d %d %d'>\n", -MARGIN, -MARGIN, width, height);
	printf("<rect x='%d' y='%d' width='%d' height='%d' rx='2' fill='%s' stroke='#222'/>\n",
	       1 - MARGIN, 1 - MARGIN, width - 2, height - 2, glass.light ? "#a4d41c" : "#5c7018");

	for (y = 0; y < glass.rows; y++) {
		for (x = 0; x < glass.cols; x++) {
			printf("<path opacity='.06' d='M%d %dh4.9v7.9h-4.9z'/>", x * CELL_WIDTH,
			       y * CELL_HEIGHT);
			printf("<path fill='#14240c' d='");
			cell(&glass, x, y);
			puts("'/>");
		}
	}
	puts("</svg>");

	return 0;
}
