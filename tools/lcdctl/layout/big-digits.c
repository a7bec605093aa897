// SPDX-License-Identifier: GPL-2.0-only
/*
 * Large figures, made of block characters that the driver's font draws into free
 * glyph slots. So they overwrite nobody's glyphs, and leave none behind.
 */

#include <stdio.h>
#include <string.h>

#include "input/decode.h"
#include "layout/big-digits.h"
#include "util.h"

#define DEGREE_SIGN	0xb0

/* The figures, side by side in this order. Each letter is one of the pieces below. */
static const long figures[] = {
	'0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '-', DEGREE_SIGN, ':', '.',
};

static const char * const short_font[BIG_SHORT] = {
	"#~#|~# |==#|==#|#_#|#==|#==|~~#|#=#|#=#|_|o|*| |",
	"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#| | |*|*|",
};

static const char * const tall_font[BIG_TALL] = {
	"#^#|v# |^^#|^^#|# #|#^^|#^^|^^#|#^#|#^#|  |#^#| | |",
	"# #| # |vv#| v#|#v#|#vv|#vv|  #|#v#|#v#|vv|^^^|*| |",
	"# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  |   |*| |",
	"#v#|v#v|#vv|vv#|  #|vv#|#v#|  #|#v#|vv#|  |   | |*|",
};

static const char *piece(char letter)
{
	static const char letters[] = " #^v~_=*o";
	static const char * const pieces[] = {
		" ", "█", "▀", "▄", "🮂", "▂", "〓", "•", "□",
	};

	return pieces[strchr(letters, letter) - letters];
}

/* A row of the font from @ch's letters on; or NULL if @ch has no large form. */
static const char *find_figure(const char *row, long ch)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(figures); i++, row = strchr(row, '|') + 1)
		if (figures[i] == ch)
			return row;

	return NULL;
}

/* The next character, with those that are typed or printed for a figure as that figure. */
static long next_figure(struct slice *text)
{
	long ch = utf8_next(&text->at, text->end);

	switch (ch) {
	case 0x2013:	/* en dash */
	case 0x2212:	/* minus sign */
		return '-';
	case 0xba:	/* ordinal indicator */
		return DEGREE_SIGN;
	default:
		return (long)lcd44780_charmap_digit(ch) ?: ch;
	}
}

bool big_has_figures(struct slice text)
{
	while (text.at < text.end)
		if (find_figure(short_font[0], next_figure(&text)))
			return true;

	return false;
}

/* Whether a figure reaches the edges of its cells, and would run into the next. */
static bool needs_gap(long ch)
{
	return (ch >= '0' && ch <= '9') || ch == '-' || ch == DEGREE_SIGN;
}

/**
 * big_draw_row() - make one row of a large line
 * @text: the line. What has no large form stands small in the bottom row.
 * @height: %BIG_SHORT or %BIG_TALL
 * @y: which of those rows
 * @rom: the display's
 * @out: gets the row as a string
 * @size: its room
 *
 * Return: whether there was room.
 */
bool big_draw_row(struct slice text, unsigned int height, unsigned int y, enum lcd44780_rom rom,
		  char *out, size_t size)
{
	const char *row = (height == BIG_TALL ? tall_font : short_font)[y];
	size_t length = 0;
	long last = 0;

	*out = '\0';
	while (text.at < text.end && length < size) {
		struct slice small = { text.at, NULL };
		long ch = next_figure(&text);
		const char *letter = find_figure(row, ch);

		/* A flag or the like stays whole. */
		if (!letter && cells_count((struct slice){ small.at, text.at }, rom)) {
			text.at = small.at;
			cells_take(&text, 1, rom);
		}
		small.end = text.at;
		if (needs_gap(last) && needs_gap(ch))
			length += snprintf(out + length, size - length, " ");
		last = ch;

		for (; letter && *letter != '|' && length < size; letter++)
			length += snprintf(out + length, size - length, "%s", piece(*letter));
		if (!letter && y == height - 1)
			length += snprintf(out + length, size - length, "%.*s",
					   (int)(small.end - small.at), small.at);
		else if (!letter)
			length += snprintf(out + length, size - length, "%*s",
					   (int)cells_count(small, rom), "");
	}

	return length < size;
}
