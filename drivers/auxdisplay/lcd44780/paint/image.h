/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_IMAGE_H
#define LCD44780_IMAGE_H

#include <linux/types.h>

#include "instruction.h"

/* CGRAM follows DDRAM in an image's RAM. */
#define LCD44780_CGRAM_AT	LCD44780_DDRAM_SIZE
#define LCD44780_RAM_SIZE	(LCD44780_DDRAM_SIZE + LCD44780_CGRAM_SIZE)

/**
 * struct lcd44780_image - what one controller holds
 * @ram: DDRAM, with a second line straight after the first, and then CGRAM
 * @needed: a bit for each CGRAM slot whose contents matter
 * @drawn: those of them that hold a character from the driver's font
 * @function: LCD44780_FUNCTION_ALL bits, and LCD44780_FUNCTION_3LINES
 * @control: LCD44780_CONTROL_ALL bits
 * @shift: how far left the display is shifted, modulo the size of DDRAM
 * @cursor: its place in @ram, if @control shows it
 */
struct lcd44780_image {
	u8 ram[LCD44780_RAM_SIZE];
	u8 needed;
	u8 drawn;
	u8 function;
	u8 control;
	u8 shift;
	u8 cursor;
};

/* Where in @ram the slot that character @code shows starts. Codes 8 to 15 repeat 0 to 7. */
static inline unsigned int lcd44780_image_slot_at(u8 code)
{
	return LCD44780_CGRAM_AT + code % LCD44780_GLYPHS * LCD44780_GLYPH_ROWS;
}

unsigned int lcd44780_image_line_size(const struct lcd44780_image *image);
unsigned int lcd44780_image_cells(const struct lcd44780_image *image);
unsigned int lcd44780_image_seek(const struct lcd44780_image *image, unsigned int at);

#endif /* LCD44780_IMAGE_H */
