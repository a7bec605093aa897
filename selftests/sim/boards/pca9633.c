// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCA9633 behind an RGB backlight, as far as the kernel's leds-pca963x.c uses
 * it: one register at a time, at its own address. It does not blink.
 */

#include <linux/string.h>

#include "../sim.h"

enum { MODE1, MODE2, PWM0, GRPPWM = PWM0 + 4, GRPFREQ, LEDOUT };
enum { LED_DARK, LED_FULLY_ON, LED_DIMMED, LED_DIMMED_WITH_GROUP };

#define CONTROL_REGISTER	GENMASK(3, 0)
#define MODE1_SLEEP		BIT(4)
#define MODE2_INVRT		BIT(4)
#define MODE2_DMBLNK		BIT(5)

/* It comes up asleep, with every LED off. */
static void pca9633_reset(struct sim_panel *panel, s64 now)
{
	memset(&panel->board.pca, 0, sizeof(panel->board.pca));
	panel->board.pca.reg[MODE1] = MODE1_SLEEP;
	panel->board.pca.reg[GRPPWM] = 0xff;
}

static void pca9633_write(struct sim_panel *panel, unsigned int nth, u8 byte, s64 now)
{
	struct sim_board *board = &panel->board;
	unsigned int index = board->pca.control & CONTROL_REGISTER;
	bool was_lit = sim_board_lit(panel);

	if (!nth)
		board->pca.control = byte;
	else if (index < SIM_PCA_REGISTERS)
		board->pca.reg[index] = byte;
	panel->count[COUNT_LIGHT_CHANGES] += was_lit != sim_board_lit(panel);
}

static u8 pca9633_read(struct sim_panel *panel, s64 now)
{
	unsigned int index = panel->board.pca.control & CONTROL_REGISTER;

	return index < SIM_PCA_REGISTERS ? panel->board.pca.reg[index] : 0xff;
}

static u8 duty(const u8 *reg, unsigned int led)
{
	u8 own = reg[PWM0 + led];

	switch (reg[LEDOUT] >> 2 * led & 3) {
	case LED_FULLY_ON:
		return 0xff;
	case LED_DIMMED:
		return own;
	case LED_DIMMED_WITH_GROUP:
		return reg[MODE2] & MODE2_DMBLNK ? own : own * reg[GRPPWM] / 0xff;
	default:
		return 0;
	}
}

u8 sim_pca9633_brightness(const struct sim_panel *panel, unsigned int led)
{
	const u8 *reg = panel->board.pca.reg;
	u8 level = reg[MODE1] & MODE1_SLEEP ? 0 : duty(reg, led);

	return reg[MODE2] & MODE2_INVRT ? 0xff - level : level;
}

const struct sim_target sim_pca9633 = {
	.reset = pca9633_reset,
	.write = pca9633_write,
	.read = pca9633_read,
};
