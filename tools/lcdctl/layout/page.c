// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lines into rows: wrapped, enlarged, aligned and scrolled.
 */

#include <string.h>

#include "layout/big-digits.h"
#include "layout/page.h"

/* Each row's share of a write, with its newline. */
#define ROW_BYTES	(MAX_TEXT / LCD44780_MAX_ROWS - 1)

static bool refuse_length(struct refusal *why)
{
	return refuse(why, 0, "over %d bytes; shorten the lines", MAX_TEXT);
}

static void drop_row(struct page *page, unsigned int y)
{
	for (page->count--; y < page->count; y++)
		memcpy(page->row[y], page->row[y + 1], strlen(page->row[y + 1]) + 1);
}

static void squeeze(struct page *page)
{
	unsigned int y;

	for (y = page->count; y--;)
		if (!*page->row[y])
			drop_row(page, y);
	page->blanks = 0;
	page->squeezed = true;
}

static bool make_room(struct page *page, struct refusal *why)
{
	if (page->count + page->blanks >= page->rows && page->squeezes)
		squeeze(page);
	if (page->count == page->rows && page->scrolls_up)
		drop_row(page, 0);
	if (page->count + page->blanks >= page->rows)
		return refuse(why, 0, "there is room for only %u %s; --follow scrolls through more",
			      page->rows, page->rows == 1 ? "row" : "rows");

	for (; page->blanks; page->blanks--)
		*page->row[page->count++] = '\0';

	return true;
}

/* What of @text can be seen, and is sure to fit in a write. */
static struct slice clip(const struct page *page, struct slice text)
{
	struct slice seen = cells_take(&text, page->marquees ? LCD44780_ROW_CELLS : page->cols,
				       page->rom);

	/* Only a heap of accents is so long. It is cut where a character starts. */
	if (seen.end - seen.at > ROW_BYTES - LCD44780_DDRAM_SIZE)
		for (seen.end = seen.at + ROW_BYTES - LCD44780_DDRAM_SIZE;
		     (*seen.end & 0xc0) == 0x80;)
			seen.end--;

	return seen;
}

static bool add_row(struct page *page, struct slice text, struct refusal *why)
{
	unsigned int width, indent = 0;
	struct slice rest = text;

	text = page->scrolls_up ? clip(page, text) :
				  cells_take(&rest, LCD44780_ROW_CELLS, page->rom);
	page->cut |= page->marquees && !page->scrolls_up && rest.at < rest.end;

	width = cells_count(text, page->rom);
	if (page->alignment != ALIGN_LEFT && width < page->cols)
		indent = (page->cols - width) / (page->alignment == ALIGN_CENTER ? 2 : 1);
	if (indent + (text.end - text.at) > MAX_TEXT)
		return refuse_length(why);
	if (!make_room(page, why))
		return false;

	snprintf(page->row[page->count++], sizeof(*page->row), "%*s%.*s", (int)indent, "",
		 (int)(text.end - text.at), text.at);

	return true;
}

static bool add_big(struct page *page, struct slice line, struct refusal *why)
{
	char row[MAX_TEXT + 1];
	unsigned int y, width;

	if (!big_has_figures(line))
		return refuse(why, 0, "--big enlarges digits and : . - °, and here are none");

	for (y = 0; y < page->big; y++) {
		if (!big_draw_row(line, page->big, y, page->rom, row, sizeof(row)))
			return refuse_length(why);

		/* A number that is cut off would read as another. */
		width = cells_count(slice_of(row), page->rom);
		if (width > page->cols)
			return refuse(why, 0, "with --big this takes %u columns, and there are %u",
				      width, page->cols);
		if (!add_row(page, slice_of(row), why))
			return false;
	}

	return true;
}

/* Add a clean line. A refusal's line number is left to the caller. */
bool page_add(struct page *page, struct slice line, struct refusal *why)
{
	slice_trim_end(&line);
	if (page->alignment != ALIGN_LEFT)
		slice_trim_start(&line);

	if (line.at == line.end) {
		page->blanks += !page->scrolls_up && !page->squeezed && !page->big;
		return true;
	}
	if (page->big)
		return add_big(page, line, why);
	if (!page->wrap)
		return add_row(page, line, why);

	while (line.at < line.end) {
		struct slice row = cells_take_words(&line, page->cols, page->rom);

		if (row.at < row.end && !add_row(page, row, why))
			return false;
	}

	return true;
}

/* Put the rows, with a newline between them, in %MAX_TEXT + 1 bytes at @text. */
bool page_join(const struct page *page, char *text, struct refusal *why)
{
	size_t length = 0;
	unsigned int y;

	*text = '\0';
	for (y = 0; y < page->count && length <= MAX_TEXT; y++)
		length += snprintf(text + length, MAX_TEXT + 1 - length, "%s%s", y ? "\n" : "",
				   page->row[y]);

	return length <= MAX_TEXT || refuse_length(why);
}
