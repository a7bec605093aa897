// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ways of the HD44780, and of the controllers that copy it closely.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "controller/chips.h"
#include "controller/controller.h"
#include "controller/v0.h"

/*
 * This is the datasheet's initialisation by instruction, less the display off
 * and the clear. Three pulses of 0x3 end in 8-bit mode from 8-bit mode, from
 * 4-bit mode, and from 4-bit mode with a nibble pending. In the last case the
 * first pulse completes some instruction, which may change RAM or a mode, and
 * may be a slow one. With eight lines, or a serial port, it is just the function
 * set four times over.
 */
static int lcd44780_hd44780_resync(struct lcd44780_controller *ctl, enum lcd44780_trust trust)
{
	const struct lcd44780_timing *timing = &ctl->bus->timing;
	const unsigned int pulse = LCD44780_ONE_PULSE | LCD44780_FUNCTION | ctl->function;
	const u32 waits[] = {
		max(timing->first_init, timing->clear),
		max(timing->second_init, timing->command),
		timing->command,
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(waits) && !ret; i++)
		ret = lcd44780_controller_send_all(ctl, pulse | LCD44780_FUNCTION_8BIT, waits[i]);
	if (!ret && ctl->bus->width == 4)
		ret = lcd44780_controller_send_all(ctl, pulse, timing->command);

	return ret ?: lcd44780_controller_write_all(ctl, LCD44780_FUNCTION | ctl->function);
}

int lcd44780_hd44780_init(struct lcd44780_controller *ctl, u8 control, bool clear)
{
	int ret = lcd44780_controller_write_all(ctl, LCD44780_CONTROL | control);

	if (!ret && clear)
		ret = lcd44780_controller_write_all(ctl, LCD44780_CLEAR);

	return ret ?: lcd44780_controller_write_all(ctl, LCD44780_ENTRY | LCD44780_ENTRY_INCREMENT);
}

const struct lcd44780_chip_ops lcd44780_hd44780_ops = {
	.find_contrast	= lcd44780_v0_find,
	.resync		= lcd44780_hd44780_resync,
	.init		= lcd44780_hd44780_init,
};
