// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: draw [--height LINES COLUMNS | --follow LINES COLUMNS]
 *
 * Draw the first simulated panel, from what it decoded at its pins. With --follow,
 * keep it up to date at the top of a terminal of that size, where it takes as many
 * lines as --height prints. SIGUSR1 has it drawn again.
 *
 * A terminal cannot show 5x8 dots in one cell. So a CGRAM cell is drawn as the
 * character that was written there, or else as a thumbnail, and the glyph's dots
 * are drawn beside or below the panel, under that same mark.
 */

#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "rig.h"

/* A glyph is drawn as its mark, and then two rows of dots to a line. */
#define GLYPH_LINES	5
#define GLYPH_COLUMNS	7

/* Glyphs go below the panel only if the shell keeps this many lines. */
#define SHELL_LINES	10

struct glyph {
	const unsigned char *rows;
	wchar_t mark;
};

struct picture {
	struct glass glass;
	wchar_t cell[4][80];
	/* Those on the glass, in reading order. */
	struct glyph glyph[16];
	int glyphs;
};

struct layout {
	bool terminal;
	/* The glyphs' first line, and how many there is room for. */
	int glyph_line, room;
	/* Lines in all, without the status line. */
	int lines;
};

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

	return 0;
}

/* The glyph shrunk to a braille pattern: a dot for each 3x2 that has two lit. */
static wchar_t thumbnail(const unsigned char *rows)
{
	static const unsigned char left[] = { 0x01, 0x02, 0x04, 0x40 };
	static const unsigned char right[] = { 0x08, 0x10, 0x20, 0x80 };
	wchar_t pattern = 0x2800;
	int y;

	for (y = 0; y < 4; y++) {
		unsigned int pair = rows[2 * y] << 8 | rows[2 * y + 1];

		if (__builtin_popcount(pair & 0x1c1c) >= 2)
			pattern |= left[y];
		if (__builtin_popcount(pair & 0x0707) >= 2)
			pattern |= right[y];
	}

	return pattern;
}

static wchar_t read_cell(struct picture *picture, int x, int y)
{
	const struct glass *glass = &picture->glass;
	unsigned char code = glass->code[y][x];
	struct glyph glyph;
	int i;

	if (code >= 16)
		return rom_a00(code);

	glyph.rows = &glass->cgram[chip_of(glass, y)][code % 8 * 8];
	glyph.mark = name_of_shape(glass, x, y) ?: thumbnail(glyph.rows);
	for (i = 0; i < picture->glyphs; i++)
		if (!memcmp(picture->glyph[i].rows, glyph.rows, 8))
			return glyph.mark;
	picture->glyph[picture->glyphs++] = glyph;

	return glyph.mark;
}

static void take(struct picture *picture)
{
	int x, y;

	look(&picture->glass);
	picture->glyphs = 0;
	for (y = 0; y < picture->glass.rows; y++)
		for (x = 0; x < picture->glass.cols; x++)
			picture->cell[y][x] = read_cell(picture, x, y);
}

/* This does not depend on what is shown, so that the shell's part never moves. */
static struct layout fit(const struct glass *glass, int lines, int columns)
{
	int panel = glass->rows + 2, beside = (columns - glass->cols - 2) / GLYPH_COLUMNS;
	struct layout layout = { .terminal = true, .lines = panel };

	if (beside < 8 * glass->chips && lines > panel + GLYPH_LINES + SHELL_LINES) {
		layout.glyph_line = panel;
		layout.room = columns / GLYPH_COLUMNS;
		layout.lines += GLYPH_LINES;
	} else if (beside > 0) {
		layout.room = beside;
		if (panel < GLYPH_LINES)
			layout.lines = GLYPH_LINES;
	}

	return layout;
}

static const char *paint(const struct layout *layout, const struct glass *glass)
{
	return !layout->terminal ? "" : glass->light ? "\033[30;102m" : "\033[30;42m";
}

static const char *unpaint(const struct layout *layout)
{
	return layout->terminal ? "\033[m" : "";
}

static void rule(FILE *out, const char *left, int width, const char *right)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fputs(right, out);
}

static void draw_row(FILE *out, const struct picture *picture, const struct layout *layout, int y)
{
	const struct glass *glass = &picture->glass;
	int x;

	fprintf(out, "│%s", paint(layout, glass));
	for (x = 0; x < glass->cols; x++) {
		bool cursor = layout->terminal && x == glass->cursor_x && y == glass->cursor_y;

		fprintf(out, cursor ? "\033[4m%lc\033[24m" : "%lc", picture->cell[y][x]);
	}
	fprintf(out, "%s│", unpaint(layout));
}

static void draw_glyph_line(FILE *out, const struct picture *picture, const struct layout *layout,
			    const struct glyph *glyph, int line)
{
	const char * const halves[] = { layout->terminal ? " " : "·", "▀", "▄", "█" };
	const unsigned char *rows;
	int x;

	if (!line) {
		fprintf(out, "    %lc  ", glyph->mark);
		return;
	}

	rows = glyph->rows + 2 * (line - 1);
	fprintf(out, "  %s", paint(layout, &picture->glass));
	for (x = 4; x >= 0; x--)
		fputs(halves[(rows[0] >> x & 1) + 2 * (rows[1] >> x & 1)], out);
	fputs(unpaint(layout), out);
}

static void draw(FILE *out, const struct picture *picture, const struct layout *layout)
{
	int shown = picture->glyphs < layout->room ? picture->glyphs : layout->room;
	const struct glass *glass = &picture->glass;
	int line, i;

	for (line = 0; line < layout->lines; line++) {
		int glyph_line = line - layout->glyph_line;

		/* Erasing after a full line would take its last cell too. */
		fputs(layout->terminal ? "\033[K" : "", out);
		if (!line)
			rule(out, "┌", glass->cols, "┐");
		else if (line <= glass->rows)
			draw_row(out, picture, layout, line - 1);
		else if (line == glass->rows + 1)
			rule(out, "└", glass->cols, "┘");
		else if (!layout->glyph_line)
			fprintf(out, "%*s", glass->cols + 2, "");

		for (i = 0; i < shown && glyph_line >= 0 && glyph_line < GLYPH_LINES; i++)
			draw_glyph_line(out, picture, layout, &picture->glyph[i], glyph_line);
		fputc('\n', out);
	}

	fprintf(out, "%sbacklight %s, V0 at %lld%%, %lld datasheet rules broken",
		layout->terminal ? "\033[K" : "", glass->light ? "on" : "off",
		state("v0") / 10, count("broken"));
	if (shown < picture->glyphs)
		fprintf(out, "; room for %d of %d glyphs", shown, picture->glyphs);
	fputc('\n', out);
}

static void follow(const struct layout *layout)
{
	const struct timespec interval = { .tv_nsec = 100000000 };
	char *last = strdup(""), *text;
	struct picture picture;
	bool asked = false;
	sigset_t again;
	size_t size;

	sigemptyset(&again);
	sigaddset(&again, SIGUSR1);
	sigprocmask(SIG_BLOCK, &again, NULL);

	for (;; asked = sigtimedwait(&again, NULL, &interval) > 0) {
		FILE *out = open_memstream(&text, &size);

		take(&picture);
		draw(out, &picture, layout);
		fclose(out);
		/* Leave origin mode and wrapping, draw, and give the shell its cursor back. */
		if (asked || strcmp(text, last)) {
			printf("\0337\033[m\033[?6;7l\033[H%s\033[?6;7h\0338", text);
			fflush(stdout);
		}
		free(last);
		last = text;
	}
}

int main(int argc, char **argv)
{
	static char buffer[8192];
	struct picture picture;
	struct layout layout;

	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		die("the virtual machine has no C.UTF-8 locale");
	/* One write for a whole picture, so that the shell's output cannot split it. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	take(&picture);

	if (argc == 1) {
		layout = (struct layout){ .glyph_line = picture.glass.rows + 2, .room = INT_MAX };
		layout.lines = layout.glyph_line + (picture.glyphs ? GLYPH_LINES : 0);
		draw(stdout, &picture, &layout);
	} else if (argc == 4 && !strcmp(argv[1], "--height")) {
		printf("%d\n", fit(&picture.glass, atoi(argv[2]), atoi(argv[3])).lines + 1);
	} else if (argc == 4 && !strcmp(argv[1], "--follow")) {
		layout = fit(&picture.glass, atoi(argv[2]), atoi(argv[3]));
		follow(&layout);
	} else {
		die("usage: draw [--height LINES COLUMNS | --follow LINES COLUMNS]");
	}

	return 0;
}
