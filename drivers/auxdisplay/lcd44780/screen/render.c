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

	image->function = screen->function;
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

			if (at >= 0)
				image->ram[at] = lcd44780_slots_code(&slots, shape, marquee);
		}
	}

	if (lcd44780_geometry_is_split(geometry) && image->function & LCD44780_FUNCTION_2LINES)
		lcd44780_render_split(image, geometry->cols / 2);
}
