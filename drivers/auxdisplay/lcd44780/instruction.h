/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780 instruction set. An instruction is a byte for DB0-7, with the
 * level of RS above it.
 */
#ifndef LCD44780_INSTRUCTION_H
#define LCD44780_INSTRUCTION_H

#include <linux/bits.h>

#define LCD44780_CLEAR			BIT(0)
#define LCD44780_HOME			BIT(1)

#define LCD44780_ENTRY			BIT(2)
#define LCD44780_ENTRY_INCREMENT	BIT(1)

#define LCD44780_CONTROL		BIT(3)
#define LCD44780_CONTROL_DISPLAY	BIT(2)
#define LCD44780_CONTROL_CURSOR		BIT(1)
#define LCD44780_CONTROL_BLINK		BIT(0)
#define LCD44780_CONTROL_CURSORS	GENMASK(1, 0)
#define LCD44780_CONTROL_ALL		GENMASK(2, 0)

#define LCD44780_SHIFT			BIT(4)
#define LCD44780_SHIFT_DISPLAY		BIT(3)
#define LCD44780_SHIFT_RIGHT		BIT(2)

#define LCD44780_FUNCTION		BIT(5)
#define LCD44780_FUNCTION_8BIT		BIT(4)
#define LCD44780_FUNCTION_2LINES	BIT(3)
#define LCD44780_FUNCTION_5X10		BIT(2)
#define LCD44780_FUNCTION_ALL		GENMASK(3, 2)
/* Not sent as it is: with LCD44780_FUNCTION_2LINES, it asks for an ST7036's three lines. */
#define LCD44780_FUNCTION_3LINES	BIT(0)

#define LCD44780_SET_CGRAM		BIT(6)
#define LCD44780_SET_DDRAM		BIT(7)

/* RS high: the byte is for the RAM cell at the address counter. */
#define LCD44780_DATA			BIT(8)
/* One pulse of E with DB4-7, even on a 4-bit bus: only initialisation does so. */
#define LCD44780_ONE_PULSE		BIT(9)

#define LCD44780_STATUS_BUSY		BIT(7)

/* DDRAM is one line of 80 cells, or two of 40 with the second at 0x40. */
#define LCD44780_DDRAM_SIZE		80
#define LCD44780_LINE_SIZE		40
#define LCD44780_LINE2_ADDRESS		0x40
/* Three lines have this many cells each, at consecutive addresses. */
#define LCD44780_SHORT_LINE_SIZE	16

#define LCD44780_CGRAM_SIZE		64
#define LCD44780_GLYPHS			8
#define LCD44780_GLYPH_ROWS		8
#define LCD44780_GLYPH_DOTS		GENMASK(4, 0)
/* Character codes below this show CGRAM; codes 8-15 repeat 0-7. */
#define LCD44780_FIRST_ROM_CODE		0x10

/* A 40x4 module has two controllers, which share every line but E. */
#define LCD44780_MAX_CHIPS		2

#endif /* LCD44780_INSTRUCTION_H */
