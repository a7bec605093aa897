// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the screen to what a controller must hold to show it.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/render.h"
#include "screen/slots.h"

/* Where a cell is in RAM; negative if the line mode leaves it no address. */
static int lcd44780_place(const struct lcd44780_image *image,
			  const struct lcd44780_geometry *geometry, unsigned int x, unsigned int y)
{
	unsigned int size = lcd44780_image_line_size(image);
	unsigned int start = lcd44780_geometry_row_address(geometry, y);
	unsigned int at = start + x;

	if (lcd44780_geometry_has_three_lines(geometry))
		return at;
	if (size == LCD44780_LINE_SIZE && start >= LCD44780_LINE2_ADDRESS)
		return at - LCD44780_LINE2_ADDRESS + LCD44780_LINE_SIZE;

	return at < size ? at : -1;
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

/* Move each line's cells to where the display shift would have shown them. */
static void lcd44780_render_shift(struct lcd44780_image *image)
{
	unsigned int size = lcd44780_image_line_size(image), shift = image->shift % size;
	u8 line[LCD44780_DDRAM_SIZE];
	unsigned int start, x;

	for (start = 0; start < lcd44780_image_cells(image); start += size) {
		memcpy(line, &image->ram[start], size);
		for (x = 0; x < size; x++)
			image->ram[start + x] = line[(x + shift) % size];
	}

	x = image->cursor % size;
	image->cursor = image->cursor - x + (x + size - shift) % size;
	image->shift = 0;
}

/* The line mode and font that were asked for, as far as the controller allows them. */
static u8 lcd44780_render_function(const struct lcd44780_screen *screen)
{
	if (lcd44780_geometry_has_three_lines(&screen->geometry))
		return LCD44780_FUNCTION_2LINES | LCD44780_FUNCTION_3LINES;
	if (screen->geometry.traits.one_font)
		return screen->function & ~LCD44780_FUNCTION_5X10;

	return screen->function;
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
 * @image: the last one rendered, or zeros. It has a say in who gets the slots.
 * @screen: the screen
 * @chip: the controller that @image is for; each has a CGRAM of its own
 */
void lcd44780_image_render(struct lcd44780_image *image, const struct lcd44780_screen *screen,
			   unsigned int chip)
{
	const struct lcd44780_geometry *geometry = &screen->geometry;
	struct lcd44780_slots slots;
	unsigned int x, y;

	image->function = lcd44780_render_function(screen);
	image->shift = screen->shift;
	lcd44780_render_cursor(image, screen, chip);
	lcd44780_slots_assign(&slots, image, screen, chip);

	memset(image->ram, ' ', LCD44780_DDRAM_SIZE);
	for (y = 0; y < geometry->rows; y++) {
		bool marquee = lcd44780_screen_is_marquee(screen, y);

		if (lcd44780_geometry_chip(geometry, y) != chip)
			continue;

		for (x = 0; x < geometry->cols; x++) {
			struct lcd44780_cell cell = lcd44780_screen_cell(screen, x, y);
			struct lcd44780_shape shape = lcd44780_cell_shape(cell, screen->rom);
			int at = lcd44780_place(image, geometry, x, y);

			if (geometry->traits.no_mirror && shape.code < LCD44780_FIRST_ROM_CODE)
				shape.code %= LCD44780_GLYPHS;
			if (at >= 0)
				image->ram[at] = lcd44780_slots_code(&slots, shape, marquee);
		}
	}

	if (lcd44780_geometry_is_split(geometry) && image->function & LCD44780_FUNCTION_2LINES)
		lcd44780_render_split(image, geometry->cols / 2);
	if (geometry->traits.no_shift)
		lcd44780_render_shift(image);
}
