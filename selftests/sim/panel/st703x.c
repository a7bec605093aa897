// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix's ST7032 (datasheet v1.4) and ST7036 (v1.1): the extended instruction
 * tables, and the supply that they make for the glass. No module here has icons.
 */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../sim.h"

#define FOLLOWER_SETTLES_NS	(200 * NSEC_PER_MSEC)
#define BOOSTER_MOST_MV		3500
/* No sheet says when text fades. The lowest published setting, Sitronix's, makes 3.8 V. */
#define LEGIBLE_MV		3700
#define RESET_FREQUENCY		4

/* 1 + Rb/Ra in hundredths, by Rab2-0. */
static const u16 ratios[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
/* The ST7032's frames a second at 3 V, by F2-0. The oscillator keeps in proportion. */
static const u16 frame_hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };

static bool is_st7036(const struct sim_panel *panel)
{
	return panel->module->family == &sim_st7036;
}

static u32 vdd_mv(const struct sim_panel *panel)
{
	return panel->supply_mv ?: panel->five_volts ? 5000 : 3300;
}

/* V0, which saturates at what the booster puts out. */
u32 sim_st703x_vlcd_mv(const struct sim_panel *panel, const struct sim_chip *chip)
{
	u32 vdd = vdd_mv(panel), vout = chip->st703x.booster ? 2 * vdd : vdd;

	if (!panel->powered || !chip->st703x.follower)
		return 0;

	return min(vdd * (chip->st703x.contrast + 36) * ratios[chip->st703x.ratio] / 10000, vout);
}

static bool st703x_lit(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return sim_st703x_vlcd_mv(panel, chip) >= LEGIBLE_MV;
}

static void st703x_reset(struct sim_chip *chip)
{
	chip->st703x.contrast = 32;
	chip->st703x.ratio = 2;
	chip->st703x.frequency = RESET_FREQUENCY;
}

/* 001 DL N DH IS2 IS1, where the ST7032 has a test bit for IS2. */
static void set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	bool lines = byte & 0x08, double_height = byte & 0x04, three = sim_has_three_lines(panel);

	if (is_st7036(panel) ? (byte & 0x03) == 0x03 : byte & 0x02)
		panel->count[RULE_RESERVED]++;
	if (three ? !lines : lines && double_height)
		panel->count[RULE_RESERVED]++;
	panel->count[COUNT_BLANKS] += chip->display && chip->two_lines && !lines;

	chip->two_lines = lines;
	chip->three_lines = lines && three;
	chip->large_font = double_height;
	chip->cells = double_height && !lines ? 40 : 80;
	chip->st703x.table = byte & (is_st7036(panel) ? 0x03 : 0x01);
	/* Data after a change of table is no glyph gone astray, unless it goes to the icons. */
	chip->astray = chip->in_icons;
}

/* 0001 BS F2 F1 F0, or on the ST7036 0001 BS 1 0 FX, with FX set for three lines. */
static void set_bias(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	chip->st703x.quarter_bias = byte & 0x08;
	if (!is_st7036(panel))
		chip->st703x.frequency = byte & 0x07;
	else if ((byte & 0x07) != 0x04 + sim_has_three_lines(panel))
		panel->count[RULE_RESERVED]++;
}

/* 0101 Ion Bon C5 C4 */
static void set_power(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	bool on = byte & 0x04;

	panel->count[RULE_BOOSTER] += on && vdd_mv(panel) > BOOSTER_MOST_MV;
	panel->count[COUNT_BLANKS] += chip->display && chip->st703x.booster && !on;
	chip->st703x.booster = on;
	chip->st703x.contrast = (byte & 0x03) << 4 | (chip->st703x.contrast & 0x0f);
}

/* 0110 Fon Rab2-0. From a reset, the flow chart has this first and the display on after. */
static void set_follower(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now)
{
	bool on = byte & 0x08;

	if (on && !chip->st703x.follower) {
		panel->count[RULE_FOLLOWER] += chip->display && !chip->st703x.stable_at;
		chip->st703x.stable_at = now + FOLLOWER_SETTLES_NS;
	}
	panel->count[COUNT_BLANKS] += chip->display && chip->st703x.follower && !on;
	chip->st703x.follower = on;
	chip->st703x.ratio = byte & 0x07;
}

static void execute_table1(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now)
{
	switch (byte >> 4) {
	case 1:
		set_bias(panel, chip, byte);
		break;
	case 4:
		chip->counter = byte & 0x0f;
		chip->in_cgram = true;
		chip->in_icons = true;
		break;
	case 5:
		set_power(panel, chip, byte);
		break;
	case 6:
		set_follower(panel, chip, byte, now);
		break;
	case 7:
		chip->st703x.contrast = (chip->st703x.contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

/* The extended tables take the codes of the shifts and of the CGRAM addresses. */
static void st703x_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now)
{
	bool shift = fls(byte) == 5, cgram_address = fls(byte) == 7;

	if (fls(byte) == 6) {
		set_function(panel, chip, byte);
	} else if (chip->st703x.table && (shift || cgram_address)) {
		chip->astray |= cgram_address;
		if (chip->st703x.table == 1)
			execute_table1(panel, chip, byte, now);
		else
			panel->count[RULE_RESERVED] += cgram_address;
	} else {
		bool was_on = chip->display;

		sim_chip_execute(panel, chip, byte, now);
		if (chip->display && !was_on && now < chip->st703x.stable_at)
			panel->count[RULE_FOLLOWER]++;
	}
}

static void st703x_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, s64 now)
{
	sim_chip_accept(panel, chip, rs, byte, now);
	chip->busy_until = now + div_u64((chip->busy_until - now) * frame_hz[RESET_FREQUENCY],
					 frame_hz[chip->st703x.frequency]);
}

const struct sim_family sim_st7032 = {
	.reset = st703x_reset,
	.write = st703x_write,
	.execute = st703x_execute,
	.lit = st703x_lit,
};

const struct sim_family sim_st7036 = {
	.reset = st703x_reset,
	.write = st703x_write,
	.execute = st703x_execute,
	.lit = st703x_lit,
	.three_lines = true,
};
