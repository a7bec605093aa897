// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs drawn as text, side by side in bands of eight lines.
 */

#include "glyph-images/images.h"

#define HOW_TO_DRAW	"Draw with . and #. Start a comment with //."
#define FULL_BLOCK	0x2588
#define NO_BREAK_SPACE	0xa0

/* A line that has dots, the leftmost in the highest of @width bits. */
struct row {
	unsigned long long dots;
	unsigned int width;
	unsigned int line;
};

static bool read_dots(const char *at, const char *end, struct row *row, struct refusal *why)
{
	unsigned int line = row->line;

	while (at < end && strncmp(at, "//", 2) &&
	       (row->width % GLYPH_WIDTH || !is_hash_comment(at, end))) {
		long ch = utf8_next(&at, end);
		bool dark = is_one_of(ch, DARK) || ch == FULL_BLOCK;

		if (is_one_of(ch, BLANKS) || ch == NO_BREAK_SPACE) {
			if (row->width % GLYPH_WIDTH)
				break;
			continue;
		}
		if (!dark && !is_one_of(ch, CLEAR)) {
			if (ch > ' ' && ch < 0x7f)
				return refuse(why, line, "'%c' is not a dot. " HOW_TO_DRAW,
					      (int)ch);
			return refuse(why, line, "U+%04lX is not a dot. " HOW_TO_DRAW, ch);
		}
		if (++row->width > GLYPH_SLOTS * GLYPH_WIDTH)
			return refuse(why, line, TOO_MANY_GLYPHS);
		row->dots = row->dots << 1 | dark;
	}
	if (row->width % GLYPH_WIDTH)
		return refuse(why, line, "a row needs 5 dots with no spaces. " HOW_TO_DRAW);

	return true;
}

/* How many of the @count rows from @row are on consecutive lines. */
static unsigned int block_height(const struct row *row, unsigned int count)
{
	unsigned int height = 1;

	while (height < count && row[height].line == row->line + height)
		height++;

	return height;
}

/*
 * How many of @count rows make the next band. Seven rows, or rows with empty lines
 * among them, count only if they stand @apart from the bands around them. Otherwise
 * a glyph that lacks a row would take one from the next.
 */
static unsigned int band_height(const struct row *row, unsigned int count, bool apart)
{
	unsigned int next, height = block_height(row, count);

	if (height >= GLYPH_HEIGHT)
		return GLYPH_HEIGHT;
	if (!apart)
		return 0;

	while (height < count) {
		next = block_height(row + height, count - height);
		if (height + next > GLYPH_HEIGHT)
			break;
		height += next;
	}

	return height >= SHORT_HEIGHT ? height : 0;
}

static bool add_band(const struct row *row, unsigned int height, struct glyphs *glyphs,
		     struct refusal *why)
{
	unsigned int x, y, width = row->width, left = glyphs->count * GLYPH_WIDTH;

	glyphs->count += width / GLYPH_WIDTH;
	if (glyphs->count > GLYPH_SLOTS)
		return refuse(why, row->line, TOO_MANY_GLYPHS);

	for (y = 0; y < height; y++) {
		if (row[y].width != width)
			return refuse(why, row[y].line,
				      "this row has %u dots, but the row above has %u. Make the rows the same length.",
				      row[y].width, width);
		for (x = 0; x < width; x++)
			if (row[y].dots >> (width - 1 - x) & 1)
				picture_set_dot(glyphs, width, left + x, y);
	}

	return true;
}

bool parse_drawing(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	struct row rows[GLYPH_SLOTS * GLYPH_HEIGHT];
	unsigned int y, line, height, count = 0;
	const char *end;

	for (line = 1; *text; line++, text = end + !!*end) {
		struct row row = { .line = line };

		end = text + strcspn(text, "\n");
		if (!read_dots(text, end, &row, why))
			return false;
		if (row.width && count == GLYPH_SLOTS * GLYPH_HEIGHT)
			return refuse(why, line, TOO_MANY_GLYPHS);
		if (row.width)
			rows[count++] = row;
	}
	if (!count)
		return refuse(why, 0, "no glyph was found. Draw 8 rows of 5 dots with . and #.");

	for (y = 0; y < count; y += height) {
		bool apart = !y || rows[y].line > rows[y - 1].line + 1;

		height = band_height(rows + y, count - y, apart);
		if (!height) {
			height = block_height(rows + y, count - y);
			return refuse(why, rows[y + height - 1].line,
				      "the glyph ends after %u of its 8 rows. Add the missing rows.",
				      height);
		}
		if (!add_band(rows + y, height, glyphs, why))
			return false;
	}

	return true;
}
