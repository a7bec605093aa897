/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CHIPS_H
#define LCD44780_CHIPS_H

#include <linux/types.h>

#include "bus/timing.h"
#include "controller/rows.h"

struct device;
struct lcd44780_contrast;
struct lcd44780_controller;

/**
 * struct lcd44780_chip_ops - what controllers do differently
 * @resync: from any state, get in step with the bus, which has just been reset,
 *	and end with the LCD44780_FUNCTION_ALL bits of @function. Nothing may
 *	blink, since each refresh does this.
 * @init: after that, set every other mode: the display control to @control, and
 *	the address counter to go up. If @clear, also fill DDRAM with spaces.
 * @find_contrast: give @contrast its output, if the display has one
 * @row_address: see rows.h
 *
 * The first three return 0 or a negative errno.
 */
struct lcd44780_chip_ops {
	int (*resync)(struct lcd44780_controller *ctl, u8 function);
	int (*init)(struct lcd44780_controller *ctl, u8 control, bool clear);
	int (*find_contrast)(struct lcd44780_contrast *contrast, struct device *dev);
	lcd44780_row_address_fn *row_address;
};

/**
 * struct lcd44780_chip_info - one kind of controller
 * @compatible: its name in the device tree
 * @ops: its ways
 * @cycle: this and the rest are as in &struct lcd44780_timing, before scaling
 * @command: execution of most instructions
 * @data: of a RAM access
 * @clear: of clear and home
 * @before_status: 0 if the busy flag may be read at once
 * @power_on: from power to the first instruction
 */
struct lcd44780_chip_info {
	const char *compatible;
	const struct lcd44780_chip_ops *ops;
	u32 cycle;
	u32 command;
	u32 data;
	u32 clear;
	u32 before_status;
	u32 power_on;
};

extern const struct lcd44780_chip_ops lcd44780_hd44780_ops;

const struct lcd44780_chip_info *lcd44780_chip_find(struct device *dev);
int lcd44780_chip_timing(const struct lcd44780_chip_info *info, struct device *dev,
			 struct lcd44780_timing *timing);

#endif /* LCD44780_CHIPS_H */
