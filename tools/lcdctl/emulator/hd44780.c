// SPDX-License-Identifier: GPL-2.0-only
/*
 * What an HD44780 does at each pulse of E, by Hitachi's datasheet.
 */

#include "emulator/hd44780.h"

#define ENTRY_SHIFTS_DISPLAY	BIT(0)
/* DB0 to DB3 are not connected, and the chip pulls them up. */
#define OPEN_LINES		0x0f
#define LINE1_LAST		(LCD44780_LINE_SIZE - 1)
#define LINE2_LAST		(LCD44780_LINE2_ADDRESS + LINE1_LAST)

/*
 * Start as an earlier program would have left the chip. A script that initialises the
 * display works from any state, and one that does not expects this state.
 */
void hd44780_init(struct hd44780 *chip)
{
	unsigned int i;

	*chip = (struct hd44780){
		.entry = LCD44780_ENTRY_INCREMENT,
		.control = LCD44780_CONTROL_DISPLAY,
		.function = LCD44780_FUNCTION_2LINES,
	};
	for (i = 0; i < HD44780_ADDRESSES; i++)
		chip->ddram[i] = HD44780_UNTOUCHED;
}

static bool has_two_lines(const struct hd44780 *chip)
{
	return chip->function & LCD44780_FUNCTION_2LINES;
}

static bool is_8bit(const struct hd44780 *chip)
{
	return chip->function & LCD44780_FUNCTION_8BIT;
}

static bool counts_up(const struct hd44780 *chip)
{
	return chip->entry & LCD44780_ENTRY_INCREMENT;
}

static bool address_exists(const struct hd44780 *chip)
{
	if (has_two_lines(chip))
		return chip->address % LCD44780_LINE2_ADDRESS < LCD44780_LINE_SIZE;

	return chip->address < LCD44780_DDRAM_SIZE;
}

static void step_address(struct hd44780 *chip, bool up)
{
	/* Counting up, the first of a pair leads to the second. Counting down is the reverse. */
	static const u8 two_lines[][2] = {
		{ LINE1_LAST, LCD44780_LINE2_ADDRESS }, { LINE2_LAST, 0 },
	}, one_line[][2] = {
		{ LCD44780_DDRAM_SIZE - 1, 0 },
	};
	size_t i, count = has_two_lines(chip) ? ARRAY_SIZE(two_lines) : ARRAY_SIZE(one_line);
	const u8 (*jumps)[2] = has_two_lines(chip) ? two_lines : one_line;

	for (i = 0; i < count && !chip->in_cgram; i++) {
		if (chip->address == jumps[i][!up]) {
			chip->address = jumps[i][up];
			return;
		}
	}

	chip->address += up ? 1 : -1;
	chip->address %= chip->in_cgram ? LCD44780_CGRAM_SIZE : HD44780_ADDRESSES;
}

static void step_display(struct hd44780 *chip, bool left)
{
	chip->shift = (chip->shift + LCD44780_DDRAM_SIZE + (left ? 1 : -1)) % LCD44780_DDRAM_SIZE;
}

static void take_data(struct hd44780 *chip, u8 byte)
{
	if (chip->in_cgram) {
		chip->cgram[chip->address] = byte;
		chip->new_glyphs |= BIT(chip->address / LCD44780_GLYPH_ROWS);
		chip->glyphs |= chip->new_glyphs;
	} else {
		if (address_exists(chip))
			chip->ddram[chip->address] = byte;
		if (chip->entry & ENTRY_SHIFTS_DISPLAY)
			step_display(chip, counts_up(chip));
		chip->has_text = true;
	}
	step_address(chip, counts_up(chip));
}

static void clear(struct hd44780 *chip)
{
	unsigned int i;

	for (i = 0; i < HD44780_ADDRESSES; i++)
		chip->ddram[i] = ' ';
	chip->entry |= LCD44780_ENTRY_INCREMENT;
	chip->cleared = true;
	chip->has_text = false;
}

static void take_instruction(struct hd44780 *chip, u8 byte)
{
	if (byte & (LCD44780_SET_DDRAM | LCD44780_SET_CGRAM)) {
		chip->in_cgram = !(byte & LCD44780_SET_DDRAM);
		chip->address = byte % (chip->in_cgram ? LCD44780_CGRAM_SIZE : HD44780_ADDRESSES);
		/* No datasheet allows 0x28, but programs reach the second line with it. */
		if (!chip->in_cgram && has_two_lines(chip) && chip->address == LINE1_LAST + 1)
			chip->address = LCD44780_LINE2_ADDRESS;
	} else if (byte & LCD44780_FUNCTION) {
		chip->function = byte;
	} else if (byte & LCD44780_SHIFT) {
		if (byte & LCD44780_SHIFT_DISPLAY)
			step_display(chip, !(byte & LCD44780_SHIFT_RIGHT));
		else
			step_address(chip, byte & LCD44780_SHIFT_RIGHT);
	} else if (byte & LCD44780_CONTROL) {
		chip->control = byte;
	} else if (byte & LCD44780_ENTRY) {
		chip->entry = byte;
	} else if (byte) {
		if (byte == LCD44780_CLEAR)
			clear(chip);
		chip->in_cgram = false;
		chip->address = 0;
		chip->shift = 0;
	}
}

/* Whether hd44780_write() would clear text, given the same arguments. */
bool hd44780_would_clear(const struct hd44780 *chip, bool rs, u8 nibble)
{
	return chip->has_text && !rs && chip->in_mid_byte &&
	       (chip->high_nibble << 4 | nibble) == LCD44780_CLEAR;
}

/* E has fallen with RW low, and with @nibble on DB4 to DB7. */
void hd44780_write(struct hd44780 *chip, bool rs, u8 nibble)
{
	u8 byte = is_8bit(chip) ? nibble << 4 | OPEN_LINES : chip->high_nibble << 4 | nibble;

	chip->in_mid_byte = !is_8bit(chip) && !chip->in_mid_byte;
	if (chip->in_mid_byte)
		chip->high_nibble = nibble;
	else if (rs)
		take_data(chip, byte);
	else
		take_instruction(chip, byte);
}

/* What the chip puts on DB4 to DB7 while E and RW are high. */
u8 hd44780_output(const struct hd44780 *chip, bool rs)
{
	u8 byte = chip->address;

	if (rs)
		byte = chip->in_cgram ? chip->cgram[byte] : chip->ddram[byte];

	return chip->in_mid_byte ? byte & 0x0f : byte >> 4;
}

/* E has fallen with RW high. */
void hd44780_end_read(struct hd44780 *chip, bool rs)
{
	chip->in_mid_byte = !is_8bit(chip) && !chip->in_mid_byte;
	if (rs && !chip->in_mid_byte)
		step_address(chip, counts_up(chip));
}

/*
 * The address that is shown in the cell which shows address @place when there is no shift.
 * Return -1 if that cell is dark.
 */
int hd44780_address_at(const struct hd44780 *chip, unsigned int place)
{
	unsigned int line = place & LCD44780_LINE2_ADDRESS;
	unsigned int size = has_two_lines(chip) ? LCD44780_LINE_SIZE : LCD44780_DDRAM_SIZE;

	if (!(chip->control & LCD44780_CONTROL_DISPLAY) || (line && !has_two_lines(chip)))
		return -1;

	return line + (place - line + chip->shift) % size;
}
