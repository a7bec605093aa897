/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CHIPS_H
#define LCD44780_CHIPS_H

#include <linux/types.h>

#include "bus/timing.h"
#include "controller/traits.h"

/* The range of hit,timing-scale-percent. */
#define LCD44780_SCALE_MIN	100
#define LCD44780_SCALE_MAX	1600

struct device;
struct lcd44780_bus;
struct lcd44780_contrast;
struct lcd44780_controller;

/* How much of what was sent can be trusted; each takes more work than the last. */
enum lcd44780_trust {
	LCD44780_TRUSTED,
	/* Noise may have reached it. */
	LCD44780_DOUBTED,
	/* Its function is to be set afresh, even on a controller where that shows. */
	LCD44780_UPSET,
	/* The bus failed, so it may have been unplugged. */
	LCD44780_LOST,
	/* It holds nothing of ours, and may be cleared. */
	LCD44780_COLD,
};

/**
 * struct lcd44780_chip_ops - what controllers do differently
 * @describe: optional. Read the firmware node's properties for this kind.
 * @find_contrast: give @contrast its output, if the display has one
 * @resync: from any state, get in step with the bus, which has just been reset,
 *	and end with @ctl->function. With %LCD44780_DOUBTED nothing may blink, since
 *	each refresh does that, even if it must then set @ctl->function_unsent.
 * @init: after that, set every other mode: the display control to @control, and
 *	the address counter to go up. If @clear, also fill DDRAM with spaces.
 * @adjust: optional. Send any setting of this kind's own that has changed.
 *
 * The calls return 0 or a negative errno; the first two log its cause.
 */
struct lcd44780_chip_ops {
	int (*describe)(struct lcd44780_controller *ctl);
	int (*find_contrast)(struct lcd44780_contrast *contrast, struct lcd44780_controller *ctl);
	int (*resync)(struct lcd44780_controller *ctl, enum lcd44780_trust trust);
	int (*init)(struct lcd44780_controller *ctl, u8 control, bool clear);
	int (*adjust)(struct lcd44780_controller *ctl);
};

/**
 * struct lcd44780_chip_info - one kind of controller
 * @compatible: its name in the device tree
 * @ops: its start-up and resync functions
 * @traits: what the screen may ask of it
 * @rom: the name of its usual character ROM, if that is not A00
 * @serial: it is driven through a serial port of its own, and not by its pins
 * @quick_home: home ends too soon for the busy flag to be seen
 * @cycle: this and the rest are as in &struct lcd44780_timing, before scaling
 * @command: execution of most instructions
 * @data: of a RAM access
 * @clear: of clear and home
 * @before_status: 0 if the busy flag may be read at once
 * @clear_status: 0 if a clear needs no more than that
 * @power_on: from power to the first instruction
 */
struct lcd44780_chip_info {
	const char *compatible;
	const struct lcd44780_chip_ops *ops;
	struct lcd44780_traits traits;
	const char *rom;
	bool serial;
	bool quick_home;
	u32 cycle;
	u32 command;
	u32 data;
	u32 clear;
	u32 before_status;
	u32 clear_status;
	u32 power_on;
};

extern const struct lcd44780_chip_ops lcd44780_hd44780_ops;
extern const struct lcd44780_chip_ops lcd44780_st703x_ops;
extern const struct lcd44780_chip_ops lcd44780_ws0010_ops;

/* It ends with an entry that has no compatible. */
extern const struct lcd44780_chip_info lcd44780_chips[];

int lcd44780_hd44780_init(struct lcd44780_controller *ctl, u8 control, bool clear);

const char *lcd44780_chip_name(const struct lcd44780_chip_info *info);
const struct lcd44780_chip_info *lcd44780_chip_named(const char *name);
const char *lcd44780_chip_rom(const struct lcd44780_chip_info *info);

const struct lcd44780_chip_info *lcd44780_chip_find(const struct lcd44780_bus *bus);
int lcd44780_chip_timing(const struct lcd44780_chip_info *info, struct device *dev,
			 struct lcd44780_bus *bus);

#endif /* LCD44780_CHIPS_H */
