// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the screen to what a controller must hold to show it. This is where
 * characters that the ROM lacks get their CGRAM slots.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/render.h"

#define LCD44780_ALL_SLOTS	GENMASK(LCD44780_GLYPHS - 1, 0)

/* Where a cell is in RAM; negative if the line mode leaves it no address. */
static int lcd44780_place(const struct lcd44780_image *image,
			  const struct lcd44780_geometry *geometry, unsigned int x, unsigned int y)
{
	unsigned int size = lcd44780_image_line_size(image);
	unsigned int at = lcd44780_geometry_row_address(geometry, y) + x;

	if (size == LCD44780_LINE_SIZE && y % 2)
		return at - LCD44780_LINE2_ADDRESS + LCD44780_LINE_SIZE;

	return at < size ? at : -1;
}

static struct lcd44780_shape lcd44780_shape_at(const struct lcd44780_screen *screen,
					       unsigned int x, unsigned int y)
{
	return lcd44780_cell_shape(lcd44780_screen_cell(screen, x, y), screen->rom);
}

static u8 *lcd44780_slot(struct lcd44780_image *image, unsigned int slot)
{
	return &image->ram[LCD44780_CGRAM_AT + slot * LCD44780_GLYPH_ROWS];
}

/* Which of @slots holds @rows; %LCD44780_GLYPHS if none does. */
static unsigned int lcd44780_find_slot(struct lcd44780_image *image, unsigned long slots,
				       const u8 *rows)
{
	unsigned int slot;

	for_each_set_bit(slot, &slots, LCD44780_GLYPHS)
		if (!memcmp(lcd44780_slot(image, slot), rows, LCD44780_GLYPH_ROWS))
			return slot;

	return LCD44780_GLYPHS;
}

/* Set aside the user's slots, and those whose character is staying on the glass. */
static void lcd44780_keep_slots(struct lcd44780_image *image, const struct lcd44780_screen *screen,
				unsigned int chip)
{
	unsigned long users = screen->defined, staying = 0;
	unsigned int x, y, slot;

	for (y = 0; y < screen->geometry.rows; y++) {
		if (lcd44780_geometry_chip(&screen->geometry, y) != chip)
			continue;

		for (x = 0; x < screen->geometry.cols; x++) {
			struct lcd44780_shape shape = lcd44780_shape_at(screen, x, y);

			/* A glyph that is placed but not defined stays blank. */
			if (shape.code < LCD44780_FIRST_ROM_CODE)
				users |= BIT(shape.code % LCD44780_GLYPHS);
			else if (shape.rows)
				staying |= BIT(lcd44780_find_slot(image, image->drawn, shape.rows));
		}
	}

	/* The large font pairs the slots up, and has no use for 5x8 shapes. */
	if (image->function == LCD44780_FUNCTION_5X10)
		users = LCD44780_ALL_SLOTS;

	for_each_set_bit(slot, &users, LCD44780_GLYPHS)
		memcpy(lcd44780_slot(image, slot), screen->glyph[slot], LCD44780_GLYPH_ROWS);
	image->drawn = staying & ~users & LCD44780_ALL_SLOTS;
	image->needed = users | image->drawn;
}

/* The character code for @shape. @leaving are the slots still on the glass. */
static u8 lcd44780_encode(struct lcd44780_image *image, struct lcd44780_shape shape, u8 leaving)
{
	unsigned long unused = ~image->needed & LCD44780_ALL_SLOTS;
	unsigned int slot;

	if (!shape.rows)
		return shape.code;

	slot = lcd44780_find_slot(image, image->drawn, shape.rows);
	if (slot < LCD44780_GLYPHS)
		return slot;
	if (!unused)
		return shape.code;

	/* From the top, since users number their glyphs from the bottom. */
	slot = __fls(unused & ~leaving ?: unused);
	memcpy(lcd44780_slot(image, slot), shape.rows, LCD44780_GLYPH_ROWS);
	image->drawn |= BIT(slot);
	image->needed |= BIT(slot);

	return slot;
}

/*
 * The right half of a split row shows the second line. Making that a copy of
 * the first, half a row along, lets a display shift carry text across the seam.
 */
static void lcd44780_render_split(struct lcd44780_image *image, unsigned int half)
{
	const unsigned int size = LCD44780_LINE_SIZE;
	unsigned int at;

	for (at = 0; at < size; at++)
		image->ram[size + at] = image->ram[(at + half) % size];

	if ((image->cursor + size - image->shift % size) % size >= half)
		image->cursor = size + (image->cursor + size - half) % size;
}

static void lcd44780_render_cursor(struct lcd44780_image *image,
				   const struct lcd44780_screen *screen, unsigned int chip)
{
	const struct lcd44780_geometry *geometry = &screen->geometry;
	int at = -1;

	if (screen->x <= geometry->cols && screen->y < geometry->rows &&
	    lcd44780_geometry_chip(geometry, screen->y) == chip)
		at = lcd44780_place(image, geometry, min(screen->x, geometry->cols - 1), screen->y);

	image->control = at < 0 ? screen->control & LCD44780_CONTROL_DISPLAY : screen->control;
	image->cursor = max(at, 0);
}

/**
 * lcd44780_image_render() - bring an image up to date with the screen
 * @image: the last one rendered, or zeros. A character keeps the slot it has
 *	there; one that went without gets a slot if any has come free.
 * @screen: the screen
 * @chip: the controller that @image is for; each has a CGRAM of its own
 */
void lcd44780_image_render(struct lcd44780_image *image, const struct lcd44780_screen *screen,
			   unsigned int chip)
{
	const struct lcd44780_geometry *geometry = &screen->geometry;
	u8 leaving = image->needed;
	unsigned int x, y;

	image->function = screen->function;
	image->shift = screen->shift;
	lcd44780_render_cursor(image, screen, chip);
	lcd44780_keep_slots(image, screen, chip);

	memset(image->ram, ' ', LCD44780_DDRAM_SIZE);
	for (y = 0; y < geometry->rows; y++) {
		if (lcd44780_geometry_chip(geometry, y) != chip)
			continue;

		for (x = 0; x < geometry->cols; x++) {
			struct lcd44780_shape shape = lcd44780_shape_at(screen, x, y);
			int at = lcd44780_place(image, geometry, x, y);

			if (at >= 0)
				image->ram[at] = lcd44780_encode(image, shape, leaving);
		}
	}

	if (lcd44780_geometry_is_split(geometry) && image->function & LCD44780_FUNCTION_2LINES)
		lcd44780_render_split(image, geometry->cols / 2);
}
