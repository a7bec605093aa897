/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_HD44780_H
#define LCDCTL_HD44780_H

#include "instruction.h"

#define HD44780_ADDRESSES	128
/* A cell that the program has neither written nor cleared. Its low byte is a blank. */
#define HD44780_UNTOUCHED	(BIT(8) | ' ')

/* An HD44780 with DB4 to DB7 connected, which is never busy. */
struct hd44780 {
	/* By address, so some cells are never used. */
	u16 ddram[HD44780_ADDRESSES];
	u8 cgram[LCD44780_CGRAM_SIZE];
	u8 address;
	bool in_cgram;
	/* How many cells the display is shifted to the left. */
	u8 shift;
	/* The last instruction of each of these kinds. */
	u8 entry, control, function;
	/* In 4-bit mode: the first half of a byte has been sent or read. */
	bool in_mid_byte;
	u8 high_nibble;
	/* A bit for each glyph that was ever written, and for each that is yet to be shown. */
	u8 glyphs, new_glyphs;
	/* There was a clear that is yet to be shown; and there was text after the last clear. */
	bool cleared, has_text;
};

void hd44780_init(struct hd44780 *chip);
bool hd44780_would_clear(const struct hd44780 *chip, bool rs, u8 nibble);
void hd44780_write(struct hd44780 *chip, bool rs, u8 nibble);
u8 hd44780_output(const struct hd44780 *chip, bool rs);
void hd44780_end_read(struct hd44780 *chip, bool rs);
int hd44780_address_at(const struct hd44780 *chip, unsigned int place);

#endif /* LCDCTL_HD44780_H */
