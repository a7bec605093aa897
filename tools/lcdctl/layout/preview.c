// SPDX-License-Identifier: GPL-2.0-only
/*
 * Printing a screen's text in the user's terminal.
 */

#include <stdio.h>
#include <unistd.h>

#include "input/decode.h"
#include "instruction.h"
#include "layout/preview.h"
#include "text/cell.h"
#include "util.h"

#define SUBSCRIPT_ZERO	0x2080
#define REPLACEMENT	0xfffd

/* The fallback in the terminal for a character that only the display can show. */
static long printable(long ch)
{
	long code = ch >> 8 == LCD44780_DIRECT >> 8 ? ch - LCD44780_DIRECT : ch;

	if (code >= 0 && code < 2 * LCD44780_GLYPHS)
		return SUBSCRIPT_ZERO + code % LCD44780_GLYPHS;

	return code != ch || is_control_code(ch) ? REPLACEMENT : ch;
}

/* Not wcwidth(), which needs a UTF-8 locale that a small system does not have. */
static unsigned int terminal_width(long ch)
{
	static const struct {
		long first, last;
		unsigned int width;
	} ranges[] = {
		{ 0x0300, 0x036f, 0 },		/* combining accents */
		{ 0x3099, 0x309a, 0 },		/* combining voiced marks */
		{ 0x2e80, 0xa4cf, 2 },		/* kana and ideographs */
		{ 0xac00, 0xd7a3, 2 },		/* hangul */
		{ 0xff01, 0xff60, 2 },		/* full-width letters */
		{ 0xffe0, 0xffe6, 2 },		/* full-width signs */
		{ 0x1f300, 0x1faff, 2 },	/* emoji */
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		if (ch >= ranges[i].first && ch <= ranges[i].last)
			return ranges[i].width;

	return 1;
}

/* Return how many of the terminal's columns a row takes, having printed it if asked. */
static unsigned int show_row(const char *at, const char *end, bool print)
{
	unsigned int width = 0;

	while (at < end) {
		long ch = printable(utf8_next(&at, end));
		char bytes[4];

		width += terminal_width(ch);
		if (print)
			fwrite(bytes, 1, utf8_put(bytes, ch) - bytes, stdout);
	}

	return width;
}

static void show_edge(unsigned int width)
{
	putchar('+');
	while (width--)
		putchar('-');
	puts("+");
}

/* Every line of @text ends in a newline. */
void show_framed(const char *text, unsigned int cols)
{
	const char *at, *end;

	/* A full-width kana takes one cell of the display, but two of the terminal. */
	for (at = text; (end = strchr(at, '\n')); at = end + 1)
		if (show_row(at, end, false) > cols)
			cols = show_row(at, end, false);

	show_edge(cols);
	for (at = text; (end = strchr(at, '\n')); at = end + 1) {
		putchar('|');
		printf("%*s|\n", (int)(cols - show_row(at, end, true)), "");
	}
	show_edge(cols);
}

/* A file or a pipe gets glyphs as their codes, which print accepts. Other controls become '?'. */
void show_plain(const char *at, const char *end)
{
	bool terminal = isatty(STDOUT_FILENO);

	while (at < end) {
		long ch = utf8_next(&at, end);
		char bytes[4];

		if (ch != '\n' && terminal)
			ch = printable(ch);
		else if (ch != '\n' && ch > LCD44780_GLYPHS && is_control_code(ch))
			ch = '?';
		fwrite(bytes, 1, utf8_put(bytes, ch) - bytes, stdout);
	}
}
