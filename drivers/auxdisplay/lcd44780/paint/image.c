// SPDX-License-Identifier: GPL-2.0-only
/*
 * From places in an image to a controller's addresses.
 */

#include "paint/image.h"

/* DDRAM's lines, and with them the display shift, wrap after this many cells. */
unsigned int lcd44780_image_line_size(const struct lcd44780_image *image)
{
	if (image->function & LCD44780_FUNCTION_3LINES)
		return LCD44780_SHORT_LINE_SIZE;

	return image->function & LCD44780_FUNCTION_2LINES ? LCD44780_LINE_SIZE :
							    LCD44780_DDRAM_SIZE;
}

/* How much of DDRAM has an address. */
unsigned int lcd44780_image_cells(const struct lcd44780_image *image)
{
	return image->function & LCD44780_FUNCTION_3LINES ? 3 * LCD44780_SHORT_LINE_SIZE :
							    LCD44780_DDRAM_SIZE;
}

/* The instruction that points the address counter at @image->ram[@at]. */
unsigned int lcd44780_image_seek(const struct lcd44780_image *image, unsigned int at)
{
	if (at >= LCD44780_CGRAM_AT)
		return LCD44780_SET_CGRAM | (at - LCD44780_CGRAM_AT);
	if (lcd44780_image_line_size(image) == LCD44780_LINE_SIZE && at >= LCD44780_LINE_SIZE)
		at += LCD44780_LINE2_ADDRESS - LCD44780_LINE_SIZE;

	return LCD44780_SET_DDRAM | at;
}
