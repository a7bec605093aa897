// SPDX-License-Identifier: GPL-2.0-only
/*
 * One 74HC595, with its latch clock on the chip select. The first bit in ends on
 * Q7, and the outputs all change as the chip select rises.
 */

#include "../sim.h"

static u8 hc595_exchange(struct sim_panel *panel, unsigned int nth, u8 byte, s64 begins, s64 ends)
{
	panel->board.shift_register = byte;

	/* Its serial output is not wired back. */
	return 0;
}

static void hc595_latch(struct sim_panel *panel, s64 now)
{
	sim_port_drive(panel, panel->board.shift_register, 0xff, now);
}

/* A real one comes up with anything on its outputs. */
static void hc595_reset(struct sim_panel *panel, s64 now)
{
	panel->board.shift_register = 0;
	hc595_latch(panel, now);
}

const struct sim_target sim_74hc595 = {
	.name = "74hc595",
	.pins = 8,
	.reset = hc595_reset,
	.exchange = hc595_exchange,
	.deselect = hc595_latch,
};
