// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lines in cells.
 */

#include <string.h>

#include "input/decode.h"
#include "instruction.h"
#include "layout/cells.h"
#include "util.h"

#define NO_BREAK_SPACE	"\xc2\xa0"
/* More than any two characters take. */
#define WIDEST		8

struct slice slice_of(const char *text)
{
	return (struct slice){ text, text + strlen(text) };
}

static bool is_gap(char byte)
{
	return byte == ' ' || byte == '\t';
}

/* The length of the blank at @at, or 0. */
static size_t blank_at(const char *at, const char *end)
{
	return end - at >= 2 && !memcmp(at, NO_BREAK_SPACE, 2) ? 2 : at < end && is_gap(*at);
}

void slice_trim_start(struct slice *slice)
{
	while (blank_at(slice->at, slice->end))
		slice->at += blank_at(slice->at, slice->end);
}

void slice_trim_end(struct slice *slice)
{
	const char *at, *kept = slice->at;

	for (at = slice->at; at < slice->end; at += blank_at(at, slice->end) ?: 1)
		if (!blank_at(at, slice->end))
			kept = at + 1;
	slice->end = kept;
}

static void print_next(struct lcd44780_cell *cells, unsigned int count, struct lcd44780_pen *pen,
		       struct slice *text, enum lcd44780_rom rom)
{
	long ch = utf8_next(&text->at, text->end);

	if (ch <= LCD44780_GLYPHS)
		lcd44780_cells_put(cells, count, pen, lcd44780_cell_raw(ch));
	else
		lcd44780_cells_print(cells, count, pen, ch == '\t' ? ' ' : ch, rom);
}

/* Put @text into up to @count @cells as the driver will, and return how many it took. */
unsigned int cells_fill(struct lcd44780_cell *cells, unsigned int count, struct slice text,
			enum lcd44780_rom rom)
{
	struct lcd44780_pen pen = { };

	while (text.at < text.end)
		print_next(cells, count, &pen, &text, rom);

	return pen.x;
}

/* Move past a character and all that joins it, and return how many cells they take. */
static unsigned int take_character(struct slice *text, enum lcd44780_rom rom)
{
	struct lcd44780_cell cells[WIDEST];
	struct lcd44780_pen pen = { };
	struct slice rest = *text;
	unsigned int width = 0;

	while (rest.at < rest.end) {
		print_next(cells, ARRAY_SIZE(cells), &pen, &rest, rom);
		if (width && pen.x > width)
			break;
		width = pen.x;
		*text = rest;
	}

	return width;
}

unsigned int cells_count(struct slice text, enum lcd44780_rom rom)
{
	unsigned int count = 0;

	while (text.at < text.end)
		count += take_character(&text, rom);

	return count;
}

/* Take from @text the whole characters that fit in @most cells, but at least one. */
struct slice cells_take(struct slice *text, unsigned int most, enum lcd44780_rom rom)
{
	const char *start = text->at;
	struct slice rest = *text;
	unsigned int count = 0;

	while (rest.at < rest.end) {
		unsigned int width = take_character(&rest, rom);

		if (count && width && count + width > most)
			break;
		count += width;
		*text = rest;
	}

	return (struct slice){ start, text->at };
}

/* The same, but end between words unless one is longer than the row. */
struct slice cells_take_words(struct slice *text, unsigned int most, enum lcd44780_rom rom)
{
	struct slice row = cells_take(text, most, rom), words = row;
	const char *gap = row.end;

	if (text->at == text->end)
		return row;

	/* An indent is not a gap between words. */
	slice_trim_start(&words);
	while (gap > words.at && !is_gap(*gap))
		gap--;
	if (gap > words.at) {
		row.end = gap;
		text->at = gap;
	}
	slice_trim_end(&row);
	slice_trim_start(text);

	return row;
}
