// SPDX-License-Identifier: GPL-2.0-only
/*
 * From an emulated module to the text and escape codes of /dev/lcdN. A frame has every cell
 * that the program has touched, and the driver finds out which of them have changed.
 */

#include "emulator/frame.h"
#include "output/codes.h"
#include "text/cell.h"
#include "text/utf8.h"

struct cursor {
	unsigned int x, y;
	/* The controller's display control, or 0 if the cursor is not on the glass. */
	u8 control;
};

/* Use the character that the code stands for, if any, so that the text can be read back. */
static char *put_character(char *out, enum lcd44780_rom rom, u8 code)
{
	u32 ch = lcd44780_charmap_decode(rom, code);

	if (code < LCD44780_FIRST_ROM_CODE)
		code %= LCD44780_GLYPHS;

	return out + lcd44780_utf8_encode(out, ch ?: LCD44780_DIRECT + (u32)code);
}

/* The address that a cell shows while there is no shift. */
static unsigned int place_of(const struct lcd44780_geometry *geometry, unsigned int x,
			     unsigned int y)
{
	unsigned int half = geometry->cols / 2;

	if (lcd44780_geometry_is_split(geometry) && x >= half)
		return LCD44780_LINE2_ADDRESS + x - half;

	return lcd44780_geometry_row_address(geometry, y) + x;
}

/* Text from before the program stays only for as long as every cell is in its place. */
static void blank_if_moved(struct hd44780 *chip)
{
	unsigned int i;

	if (hd44780_address_at(chip, LCD44780_LINE2_ADDRESS) != LCD44780_LINE2_ADDRESS)
		for (i = 0; i < HD44780_ADDRESSES; i++)
			chip->ddram[i] = (u8)chip->ddram[i];
}

static char *put_row(char *out, const struct view *view, const struct hd44780 *chip,
		     unsigned int y, struct cursor *cursor)
{
	bool in_place = false;
	unsigned int x;

	for (x = 0; x < view->geometry.cols; x++) {
		int address = hd44780_address_at(chip, place_of(&view->geometry, x, y));
		u16 cell = address < 0 ? ' ' : chip->ddram[address];

		/* Of two controllers, the one that shows its cursor wins. */
		if (address == chip->address && !chip->in_cgram &&
		    !(cursor->control & LCD44780_CONTROL_CURSORS))
			*cursor = (struct cursor){ x, y, chip->control };

		if (cell != HD44780_UNTOUCHED)
			out = put_character(in_place ? out : put_move(out, x, y), view->rom, cell);
		in_place = cell != HD44780_UNTOUCHED;
	}

	return out;
}

/* Send a switch only when it changes, so that a person can overrule the program. */
static char *put_change(char *out, char *last, char letter)
{
	if (*last == letter)
		return out;
	*last = letter;

	return put_switch(out, letter);
}

static char *put_screen(char *out, struct view *view, struct module *module)
{
	struct cursor cursor = { };
	struct hd44780 *chip;
	unsigned int i;

	/* A clear also undoes any shift that an earlier program left on the display. */
	out = stpcpy(out, module->chips->cleared && view->geometry.chips == 1 ? NO_WRAP "\f" :
										NO_WRAP);
	for (chip = module->chips; chip < module->chips + LCD44780_MAX_CHIPS; chip++) {
		for (i = 0; i < LCD44780_GLYPHS; i++)
			if (chip->new_glyphs & BIT(i))
				out = put_glyph(out, i, &chip->cgram[i * LCD44780_GLYPH_ROWS]);
		chip->new_glyphs = 0;
		chip->cleared = false;
		blank_if_moved(chip);
	}

	for (i = 0; i < view->geometry.rows; i++)
		out = put_row(out, view, &module->chips[lcd44780_geometry_chip(&view->geometry, i)],
			      i, &cursor);

	out = put_move(out, cursor.x, cursor.y);
	out = put_change(out, &view->underline,
			 cursor.control & LCD44780_CONTROL_CURSOR ? 'C' : 'c');

	return put_change(out, &view->blink, cursor.control & LCD44780_CONTROL_BLINK ? 'B' : 'b');
}

/* Put a frame in %FRAME_SIZE bytes at @text, and return its length. */
size_t frame_render(struct view *view, struct module *module, char *text)
{
	char *out = put_change(text, &view->light, module_is_lit(module) ? '+' : '-');

	return (module->pulsed ? put_screen(out, view, module) : out) - text;
}

/* The display has been replaced, so the next frame must have everything. */
void frame_forget(struct view *view, struct module *module)
{
	unsigned int i;

	view->light = 0;
	view->underline = 0;
	view->blink = 0;
	for (i = 0; i < LCD44780_MAX_CHIPS; i++)
		module->chips[i].new_glyphs = module->chips[i].glyphs;
}
