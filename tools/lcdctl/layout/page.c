// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making lines into rows: wrapped, split into columns, enlarged, aligned and scrolled.
 */

#include <string.h>

#include "layout/big-digits.h"
#include "layout/page.h"

/* Each row's share of a write, with its newline. */
#define ROW_BYTES	(MAX_TEXT / LCD44780_MAX_ROWS - 1)

static bool refuse_length(struct refusal *why)
{
	return refuse(why, 0, "the text is over %d bytes. Shorten the lines.", MAX_TEXT);
}

static void drop_row(struct page *page, unsigned int y)
{
	for (page->count--; y < page->count; y++)
		memcpy(page->row[y], page->row[y + 1], strlen(page->row[y + 1]) + 1);
}

/* Move the rows up by @count, which is at most as many as there are. */
void page_drop(struct page *page, unsigned int count)
{
	while (count--)
		drop_row(page, 0);
}

/* Forget every line, and empty the reel. */
void page_empty(struct page *page)
{
	page->blanks = 0;
	page->squeezed = false;
	page->full = false;
	page->widest = 0;
	page->cut = false;
	page->count = 0;
	if (page->reel)
		reel_empty(page->reel);
}

/* Whether a blank line gets a row. If not, an empty row is part of a large line and must stay. */
static bool takes_blank_lines(const struct page *page)
{
	return !page->scrolls_up && !page->squeezed && !page->big;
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
	if (page->count + page->blanks >= page->rows && page->squeezes && takes_blank_lines(page))
		squeeze(page);
	if (page->count == page->rows && page->scrolls_up)
		drop_row(page, 0);
	page->full = page->count + page->blanks >= page->rows;
	if (page->full)
		return refuse(why, 0,
			      "there is room for only %u %s. To show more, add --follow or --pages.",
			      page->rows, page->rows == 1 ? "row" : "rows");

	for (; page->blanks; page->blanks--)
		*page->row[page->count++] = '\0';

	return true;
}

/* The part of @text that can be seen, shortened so that it fits in a write. */
static struct slice clip(const struct page *page, struct slice text)
{
	struct slice seen = cells_take(&text, page->marquees ? LCD44780_ROW_CELLS : page->cols,
				       page->rom);

	/* Only many combining accents make a row this long. Cut where a character starts. */
	if (seen.end - seen.at > ROW_BYTES - LCD44780_DDRAM_SIZE)
		for (seen.end = seen.at + ROW_BYTES - LCD44780_DDRAM_SIZE;
		     (*seen.end & 0xc0) == 0x80;)
			seen.end--;

	return seen;
}

static bool store_row(struct page *page, const char *row, struct refusal *why)
{
	struct reel *reel = page->reel;

	if (!reel) {
		if (!make_room(page, why))
			return false;
		memcpy(page->row[page->count++], row, strlen(row) + 1);
		return true;
	}

	/* A file's blank lines are left out at the top of a page. */
	for (; page->blanks; page->blanks--)
		if (!page->squeezes || reel->count % page->rows)
			reel_add(reel, "");
	reel_add(reel, row);

	return true;
}

static void note_width(struct page *page, unsigned int width, bool cut)
{
	if (width > page->cols && width > page->widest)
		page->widest = width;
	page->cut |= cut;
}

static bool add_row(struct page *page, struct slice text, enum alignment alignment,
		    struct refusal *why)
{
	unsigned int indent = 0, width = cells_count(text, page->rom);
	struct slice rest = text;
	char row[MAX_TEXT + 1];

	text = page->scrolls_up || page->reel || page->lenient ?
	       clip(page, text) : cells_take(&rest, LCD44780_ROW_CELLS, page->rom);
	note_width(page, width, width > page->cols && page->scrolls_up && !page->marquees);

	width = cells_count(text, page->rom);
	if (alignment != ALIGN_LEFT && width < page->cols)
		indent = (page->cols - width) / (alignment == ALIGN_CENTER ? 2 : 1);
	if (indent + (text.end - text.at) > MAX_TEXT)
		return refuse_length(why);

	snprintf(row, sizeof(row), "%*s%.*s", (int)indent, "", (int)(text.end - text.at), text.at);

	return store_row(page, row, why);
}

/* Whether a long line goes on in the next row. */
static bool folds(const struct page *page)
{
	return page->wrap || (page->reel && !page->marquees);
}

/* Take a row's worth from a line that folds. */
static struct slice take_row(const struct page *page, struct slice *line)
{
	return (page->wrap ? cells_take_words : cells_take)(line, page->cols, page->rom);
}

static bool add_text(struct page *page, struct slice line, enum alignment alignment,
		     struct refusal *why)
{
	if (!folds(page))
		return add_row(page, line, alignment, why);

	while (line.at < line.end) {
		struct slice row = take_row(page, &line);

		if (row.at < row.end && !add_row(page, row, alignment, why))
			return false;
	}

	return true;
}

/* One row, with at least a blank between its sides. */
static bool join_sides(struct page *page, struct slice left, struct slice right,
		       struct refusal *why)
{
	unsigned int width = cells_count(left, page->rom) + cells_count(right, page->rom);
	char row[2 * ROW_BYTES];

	note_width(page, width + 1, false);
	left = clip(page, left);
	right = clip(page, right);
	snprintf(row, sizeof(row), "%.*s%*s%.*s", (int)(left.end - left.at), left.at,
		 width < page->cols ? (int)(page->cols - width) : 1, "",
		 (int)(right.end - right.at), right.at);

	return add_row(page, slice_of(row), ALIGN_LEFT, why);
}

static bool add_sides(struct page *page, struct slice left, struct slice right,
		      struct refusal *why)
{
	unsigned int needed = cells_count(right, page->rom) + 1;
	unsigned int width, room = needed < page->cols ? page->cols - needed : 0;
	struct slice rest = left;

	if (left.at == left.end)
		return add_text(page, right, ALIGN_RIGHT, why);
	if (right.at == right.end)
		return add_text(page, left, ALIGN_LEFT, why);

	/* Only the last row of the left side can share its row. */
	while (folds(page)) {
		left = take_row(page, &rest);
		if (rest.at == rest.end)
			break;
		if (left.at < left.end && !add_row(page, left, ALIGN_LEFT, why))
			return false;
	}

	width = cells_count(left, page->rom);
	if (width <= room || page->marquees)
		return join_sides(page, left, right, why);
	if (folds(page))
		return add_row(page, left, ALIGN_LEFT, why) &&
		       add_text(page, right, ALIGN_RIGHT, why);

	/* The left side gives way: a name can be guessed from its start, but a number cannot. */
	note_width(page, width + needed, true);
	left = cells_take(&rest, room, page->rom);
	if (cells_count(left, page->rom) > room)
		return add_row(page, right, ALIGN_RIGHT, why);

	return join_sides(page, left, right, why);
}

static bool can_enlarge(const struct page *page, struct slice line, struct refusal *why)
{
	char row[MAX_TEXT + 1];
	unsigned int y, width;

	if (!big_has_figures(line))
		return refuse(why, 0,
			      "this line has nothing to enlarge. --big needs a digit or one of the signs : . - °");

	for (y = 0; y < page->big; y++) {
		if (!big_draw_row(line, page->big, y, page->rom, row, sizeof(row)))
			return refuse_length(why);

		/* A number that is cut off would read as another. */
		width = cells_count(slice_of(row), page->rom);
		if (width > page->cols)
			return refuse(why, 0,
				      "with --big this line needs %u columns, but the %s has %u. Shorten the line, or leave out --big.",
				      width, page->field ? "field" : "display", page->cols);
	}

	return true;
}

/* Ordinary text in all the rows of a large line, so that none of the last one is left. */
static bool add_small(struct page *page, struct slice line, struct refusal *why)
{
	unsigned int y, width = cells_count(line, page->rom);

	for (y = 0; y < page->big || y % page->big || (page->reel && line.at < line.end); y++)
		if (!add_row(page, cells_take_words(&line, page->cols, page->rom), page->alignment,
			     why))
			return false;
	if (line.at < line.end)
		note_width(page, width, true);

	return true;
}

static bool add_big(struct page *page, struct slice line, struct refusal *why)
{
	char row[MAX_TEXT + 1];
	unsigned int y;

	/* A sensor that says N/A once must not end its stream. */
	if (!can_enlarge(page, line, why))
		return (page->scrolls_up || page->lenient) && add_small(page, line, why);

	for (y = 0; y < page->big; y++) {
		big_draw_row(line, page->big, y, page->rom, row, sizeof(row));
		if (!add_row(page, slice_of(row), page->alignment, why))
			return false;
	}

	return true;
}

/* Add a clean line. A refusal's line number is left to the caller. */
bool page_add(struct page *page, struct slice line, struct refusal *why)
{
	const char *tab = page->columns ? memchr(line.at, '\t', line.end - line.at) : NULL;
	struct slice left = { line.at, tab }, right = { tab, line.end };

	slice_trim_end(&line);
	if (page->alignment != ALIGN_LEFT)
		slice_trim_start(&line);

	if (line.at == line.end) {
		page->blanks += takes_blank_lines(page);
		return true;
	}
	if (page->big)
		return add_big(page, line, why);
	if (!tab)
		return add_text(page, line, page->alignment, why);

	slice_trim_end(&left);
	slice_trim_end(&right);
	slice_trim_start(&right);

	return add_sides(page, left, right, why);
}

/* Fill the free rows from the byte @at of @reel on, and return where the rest starts. */
size_t page_load(struct page *page, const struct reel *reel, size_t at)
{
	while (at < reel->length && page->count < page->rows) {
		size_t size = strlen(reel->rows + at) + 1;

		memcpy(page->row[page->count++], reel->rows + at, size);
		at += size;
	}

	return at;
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
