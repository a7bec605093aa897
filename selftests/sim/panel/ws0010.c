// SPDX-License-Identifier: GPL-2.0-only
/*
 * Winstar's WS0010 OLED controller (datasheet revision A), in text mode. Where the
 * sheet says two things, this takes the one that a careless host would suffer from:
 * its power is off after a reset, and a line has 64 cells.
 */

#include <linux/bitops.h>

#include "../sim.h"

#define RESYNC_ZEROS	5

static void ws0010_reset(struct sim_chip *chip)
{
	chip->increment = false;
	chip->cells = 128;
}

static bool ws0010_lit(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return chip->ws0010.power && !chip->ws0010.graphics;
}

/*
 * 001 DL N F FT1 FT0. Unless it is the first instruction after a reset, the sheet
 * forbids it while the display is on. It does not say what happens then: so it is
 * counted, and carried out as ever.
 */
static void set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	bool eight_bit = byte & 0x10, two_lines = byte & 0x08;

	panel->count[RULE_FUNCTION_SET] += chip->display && chip->ws0010.started;
	panel->count[COUNT_BLANKS] += chip->display && chip->two_lines && !two_lines;

	if (!chip->ws0010.started || eight_bit != chip->eight_bit)
		chip->large_font = byte & 0x04;
	/* One that chooses 4 bits came as a single nibble, and is sent again in full. */
	chip->ws0010.started |= eight_bit || !chip->eight_bit;
	chip->eight_bit = eight_bit;
	chip->two_lines = two_lines;
	chip->ws0010.font_table = byte & 0x03;
}

/* 0001 G/C PWR 1 1 */
static void set_mode(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	bool was_visible = sim_visible(panel, chip);

	chip->ws0010.graphics = byte & 0x08;
	chip->ws0010.power = byte & 0x04;
	panel->count[COUNT_BLANKS] += was_visible && !sim_visible(panel, chip);
}

/* On a 4-bit bus, the sheet has nothing but the function set after a reset. */
static void start(struct sim_panel *panel, struct sim_chip *chip)
{
	panel->count[RULE_FUNCTION_SET] += !chip->ws0010.started && panel->data_lines != 8;
	chip->ws0010.started = true;
}

static void ws0010_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now)
{
	if (fls(byte) == 6) {
		set_function(panel, chip, byte);
		return;
	}

	/* The last of the zeros and the function set's first nibble make a home. */
	if (byte && (byte != 0x02 || chip->ws0010.zeros < RESYNC_ZEROS))
		start(panel, chip);
	if (fls(byte) != 5 || !(byte & 0x03)) {
		/* Home's low bit is for tests. */
		panel->count[RULE_RESERVED] += byte == 0x03;
		sim_chip_execute(panel, chip, byte, now);
	} else if ((byte & 0x03) == 0x03) {
		set_mode(panel, chip, byte);
	} else {
		panel->count[RULE_RESERVED]++;
	}
}

static void ws0010_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, s64 now)
{
	/* The sheet shows no pull-ups, and with them its own resync would turn the display on. */
	if (panel->data_lines != 8)
		lines &= 0xf0;
	sim_chip_write(panel, chip, rs, lines, now);
	if (rs)
		start(panel, chip);

	if (rs || lines >> 4)
		chip->ws0010.zeros = 0;
	else if (chip->ws0010.zeros < RESYNC_ZEROS)
		chip->ws0010.zeros++;

	/* Page 43 calls five zeros a reset, and repeats them with the display on. */
	if (chip->ws0010.zeros == RESYNC_ZEROS && panel->data_lines != 8)
		chip->ws0010.started = false;

	/* Whatever came before five zeros in a row, a low nibble comes after them. */
	if (chip->ws0010.zeros == RESYNC_ZEROS && !chip->eight_bit) {
		chip->second_nibble = true;
		chip->high_nibble = 0;
	}
}

const struct sim_family sim_ws0010 = {
	.reset = ws0010_reset,
	.write = ws0010_write,
	.execute = ws0010_execute,
	.lit = ws0010_lit,
	.quick_home = true,
	.one_speed = true,
};
