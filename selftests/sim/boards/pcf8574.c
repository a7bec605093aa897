// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCF8574 has no registers. It drives a pin low, but only pulls it up.
 */

#include "../sim.h"

static void pcf8574_write(struct sim_panel *panel, unsigned int nth, u8 byte, s64 now)
{
	sim_port_drive(panel, byte, ~byte, now);
}

static void pcf8574_reset(struct sim_panel *panel, s64 now)
{
	pcf8574_write(panel, 0, 0xff, now);
}

static u8 pcf8574_read(struct sim_panel *panel, s64 now)
{
	return sim_port_sense(panel, now);
}

const struct sim_target sim_pcf8574 = {
	.pins = 8,
	.i2c_address = 0x27,
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
