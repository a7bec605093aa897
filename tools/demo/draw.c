// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: draw [--follow]
 *
 * Draw the first simulated panel, from what it decoded at its pins. With --follow,
 * keep it up to date at the top of the terminal.
 *
 * A terminal cannot show arbitrary dots in one cell. So a CGRAM cell is drawn as
 * the character that was written there, if any, and its dots are listed below.
 */

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "rig.h"

static wchar_t rom_a00(unsigned char code)
{
	if (code >= 0xe0)
		return L"αäβεμσρg√¹jˣ¢£ñöpqθ∞ΩüΣπxy??¥÷ █"[code - 0xe0];
	if (code == 0xdf)
		return L'°';
	if (code > 0xa0)
		return 0xff61 + code - 0xa1;
	if (code == 0x7e || code == 0x7f)
		return L"→←"[code - 0x7e];
	if (code == '\\')
		return L'¥';

	return code > ' ' && code < 0x7e ? code : ' ';
}

/* The driver's word is taken only for what to call a shape. */
static wchar_t name_of_shape(const struct glass *glass, int x, int y)
{
	const char *text = exists("/dev/lcd0") ? get("/dev/lcd0") : "";
	const wchar_t *at;
	wchar_t line[256] = L"";
	int row, cell = 0;

	for (row = 0; row < y && strchr(text, '\n'); row++)
		text = strchr(text, '\n') + 1;
	mbstowcs(line, text, COUNT(line) - 1);

	for (at = line; *at && *at != '\n'; at++) {
		if (wcwidth(*at) == 1 && cell == x && *at > '[')
			return *at;
		/* An accent takes no cell, and a wide kana with a voiced mark two. */
		cell += !!wcwidth(*at);
		if (cell < x && wcwidth(*at) == 2 && (glass->code[y][cell] | 1) == 0xdf)
			cell++;
	}

	return L'▒';
}

static void rule(FILE *out, const char *left, int width, const char *right)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fputs(right, out);
}

static void draw_glass(FILE *out, const struct glass *glass, bool colour)
{
	const char *end = colour ? "\033[K\n" : "\n";
	int x, y;

	rule(out, "┌", glass->cols, str("┐%s", end));
	for (y = 0; y < glass->rows; y++) {
		fprintf(out, "│%s", !colour ? "" : glass->light ? "\033[30;102m" : "\033[30;42m");
		for (x = 0; x < glass->cols; x++) {
			bool cursor = colour && x == glass->cursor_x && y == glass->cursor_y;
			unsigned char code = glass->code[y][x];

			fprintf(out, cursor ? "\033[4m%lc\033[24m" : "%lc",
				code < 16 ? name_of_shape(glass, x, y) : rom_a00(code));
		}
		fprintf(out, "%s│%s", colour ? "\033[m" : "", end);
	}
	rule(out, "└", glass->cols, str("┘%s", end));
	fprintf(out, "backlight %s, V0 at %lld%%, %lld datasheet rules broken%s",
		glass->light ? "on" : "off", state("v0") / 10, count("broken"), end);
}

/* The slots that are on the glass, side by side, two rows of dots to a line. */
static void draw_cgram(const struct glass *glass)
{
	static const char * const halves[] = { "·", "▀", "▄", "█" };
	unsigned int used = 0;
	int x, y, slot;

	for (y = 0; y < glass->rows; y++)
		for (x = 0; x < glass->cols; x++)
			if (glass->code[y][x] < 16)
				used |= 1 << (glass->code[y][x] % 8 + chip_of(glass, y) * 8);

	for (y = 0; y < 8 && used; y += 2) {
		printf(y ? "      " : "CGRAM:");
		for (slot = 15; slot >= 0; slot--) {
			const unsigned char *rows = &glass->cgram[slot / 8][slot % 8 * 8 + y];

			for (x = 4; x >= 0 && used >> slot & 1; x--)
				printf("%s%s", x == 4 ? "  " : "",
				       halves[(rows[0] >> x & 1) + 2 * (rows[1] >> x & 1)]);
		}
		putchar('\n');
	}
}

static void follow(void)
{
	char *last = strdup(""), *picture;
	struct glass glass;
	size_t size;

	for (;; sleep_ms(100)) {
		FILE *out = open_memstream(&picture, &size);

		look(&glass);
		draw_glass(out, &glass, true);
		fclose(out);
		if (strcmp(picture, last)) {
			printf("\0337\033[H%s\0338", picture);
			fflush(stdout);
		}
		free(last);
		last = picture;
	}
}

int main(int argc, char **argv)
{
	struct glass glass;

	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		die("the guest has no C.UTF-8 locale");
	/* One write for a whole picture, so that the shell's output cannot split it. */
	setvbuf(stdout, NULL, _IOFBF, 8192);
	if (argc > 1 && !strcmp(argv[1], "--follow"))
		follow();

	look(&glass);
	draw_glass(stdout, &glass, false);
	draw_cgram(&glass);

	return 0;
}
