// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters into cells, and cells back into text or into shapes.
 */

#include "text/cell.h"
#include "instruction.h"
#include "text/clusters.h"
#include "text/utf8.h"

static const struct lcd44780_cell lcd44780_blank = { .ch = ' ' };

struct lcd44780_cell lcd44780_cell_raw(u8 code)
{
	return (struct lcd44780_cell){ .ch = code, .raw = true };
}

bool lcd44780_cell_is_blank(struct lcd44780_cell cell)
{
	return cell.ch == ' ' && !cell.accent;
}

static u32 lcd44780_cell_accent(struct lcd44780_cell cell)
{
	return LCD44780_MARK_FIRST + cell.accent - 1;
}

/* The character with its accent, if there is one that has both; else without. */
static u32 lcd44780_cell_composed(struct lcd44780_cell cell)
{
	if (!cell.accent)
		return cell.ch;

	return lcd44780_charmap_compose(cell.ch, lcd44780_cell_accent(cell)) ?: (u32)cell.ch;
}

/* The character code that the cell was given as, bare or after U+F000; or else -1. */
int lcd44780_cell_code(struct lcd44780_cell cell)
{
	return cell.raw || (cell.ch & ~0xff) == LCD44780_DIRECT ? cell.ch & 0xff : -1;
}

/* The number of the user's glyph that the cell shows; or else -1. */
int lcd44780_cell_glyph(struct lcd44780_cell cell)
{
	int code = lcd44780_cell_code(cell);

	return code >= 0 && code < LCD44780_FIRST_ROM_CODE ? code % LCD44780_GLYPHS : -1;
}

/* Unlike the character map's, the code of this shape may be a user's glyph. */
struct lcd44780_shape lcd44780_cell_shape(struct lcd44780_cell cell, enum lcd44780_rom rom)
{
	u32 base, ch = lcd44780_cell_composed(cell);
	int code = lcd44780_cell_code(cell);

	if (code >= 0)
		return (struct lcd44780_shape){ .code = code };
	if (cell.tail)
		lcd44780_charmap_voiced(cell.ch, &base, &ch);

	return lcd44780_charmap_lookup(rom, ch);
}

void lcd44780_cells_blank(struct lcd44780_cell *cells, unsigned int from, unsigned int to)
{
	while (from < to)
		cells[from++] = lcd44780_blank;
}

/* Write one cell, unless the pen is past the last of the @count. */
void lcd44780_cells_put(struct lcd44780_cell *cells, unsigned int count, struct lcd44780_pen *pen,
			struct lcd44780_cell cell)
{
	pen->clipped = pen->x >= count;
	if (!pen->clipped)
		cells[pen->x++] = cell;
}

/*
 * A cell has room for one accent. An earlier one moves into the letter if it can;
 * if it cannot be shown, it gives way to one that can.
 */
static void lcd44780_cell_add_accent(struct lcd44780_cell *cell, u32 mark)
{
	u32 composed = lcd44780_cell_composed(*cell);

	if (cell->tail)
		return;
	if (cell->accent && composed == cell->ch && !lcd44780_charmap_compose(composed, mark))
		return;

	cell->ch = composed;
	cell->accent = mark - LCD44780_MARK_FIRST + 1;
}

/* The marks that voice a kana, combining and half-width. */
static bool lcd44780_is_voicing(u32 ch)
{
	return ch == 0x3099 || ch == 0x309a || ch == 0xff9e || ch == 0xff9f;
}

/* Write a character, which takes no cell, one, or two. */
void lcd44780_cells_print(struct lcd44780_cell *cells, unsigned int count,
			  struct lcd44780_pen *pen, u32 ch, enum lcd44780_rom rom)
{
	struct lcd44780_cell *last = NULL, cell = { .ch = ch };
	u32 base, mark;

	if (ch < 0x80) {
		lcd44780_cells_put(cells, count, pen, cell);
		return;
	}

	if (!pen->clipped && pen->x > 0 && pen->x <= count && !cells[pen->x - 1].raw)
		last = &cells[pen->x - 1];
	if (last && lcd44780_cluster_join(last, ch))
		return;
	if (ch >= LCD44780_MARK_FIRST && ch <= LCD44780_MARK_LAST) {
		if (last)
			lcd44780_cell_add_accent(last, ch);
		return;
	}
	if (lcd44780_charmap_invisible(ch))
		return;
	if (lcd44780_is_voicing(ch) && !lcd44780_rom_has_kana(rom))
		return;

	if (lcd44780_rom_has_kana(rom) && lcd44780_charmap_voiced(ch, &base, &mark)) {
		lcd44780_cells_put(cells, count, pen, (struct lcd44780_cell){ .ch = base });
		cell.tail = true;
	}
	lcd44780_cells_put(cells, count, pen, cell);
}

/* The text for a bare code, such that writing it back shows the same. */
static u32 lcd44780_code_text(u8 code, enum lcd44780_rom rom)
{
	/* Codes from 9 up would be tabs and line ends. */
	if (code < LCD44780_FIRST_ROM_CODE)
		return code <= LCD44780_GLYPHS ? code : code % LCD44780_GLYPHS;

	return lcd44780_charmap_decode(rom, code) ?: LCD44780_DIRECT + code;
}

/**
 * lcd44780_cells_read() - turn cells back into a line of UTF-8
 * @cells: the cells
 * @count: how many
 * @out: room for @count * %LCD44780_CELL_BYTES + 1 bytes
 * @rom: what bare codes mean
 *
 * Return: the length of the line, which has a newline and no trailing blanks.
 */
size_t lcd44780_cells_read(const struct lcd44780_cell *cells, unsigned int count, char *out,
			   enum lcd44780_rom rom)
{
	size_t length = 0, previous = 0;
	unsigned int x;

	while (count && lcd44780_cell_is_blank(cells[count - 1]))
		count--;

	for (x = 0; x < count; x++) {
		struct lcd44780_cell cell = cells[x];
		u32 base, mark, ch = cell.raw ? lcd44780_code_text(cell.ch, rom) : cell.ch;

		/* A voiced kana replaces its first half, unless that was overwritten. */
		if (cell.tail && lcd44780_charmap_voiced(ch, &base, &mark)) {
			if (x && cells[x - 1].ch == base)
				length = previous;
			else
				ch = mark;
		}

		previous = length;
		length += lcd44780_utf8_encode(out + length, ch);
		if (cell.accent)
			length += lcd44780_utf8_encode(out + length, lcd44780_cell_accent(cell));
	}
	out[length] = '\n';

	return length + 1;
}
