// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers, each in one entry: what its datasheets ask for, and its ways.
 * Where a chip's sheet and a module's differ, the slower figure stands.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/bus.h"
#include "controller/chips.h"

/* Execution times are quoted at 270 kHz, and the oscillator may run at 190. */
#define SLOWEST(ns)		DIV_ROUND_UP((ns) * 27, 19)
/* An ST703x's are quoted at 380 kHz, and its oscillator may run at 350. */
#define ST703X_SLOWEST(ns)	DIV_ROUND_UP((ns) * 38, 35)
/* 40 ms from 2.7 V, and some for the supply to get there. */
#define POWER_ON		50000000

#define LCD44780_SCALE_MIN	100
#define LCD44780_SCALE_MAX	1600

/* The first is also for an unnamed controller, so it suits all at 25 degrees C. */
static const struct lcd44780_chip_info lcd44780_chips[] = {
	{
		.compatible = "hit,hd44780", .ops = &lcd44780_hd44780_ops,
		/* Clear is 2.17 ms by the sheets, but a real module has taken 2.4 ms. */
		.command = SLOWEST(39000), .data = SLOWEST(43000), .clear = 2500000,
		.cycle = 1200, .before_status = 80000, .power_on = POWER_ON,
	}, {
		.compatible = "samsung,ks0066u", .ops = &lcd44780_hd44780_ops,
		.command = SLOWEST(39000), .data = SLOWEST(43000), .clear = SLOWEST(1530000),
		.cycle = 1000, .power_on = POWER_ON,
	}, {
		.compatible = "novatek,nt7605", .ops = &lcd44780_hd44780_ops,
		.command = SLOWEST(39000), .data = SLOWEST(43000), .clear = SLOWEST(1530000),
		.cycle = 1000, .power_on = POWER_ON,
	}, {
		.compatible = "rockworks,rw1063", .ops = &lcd44780_hd44780_ops,
		/* Its 380 kHz of 540 is the same ratio; the module's sheet is the slower. */
		.command = SLOWEST(39000), .data = SLOWEST(43000), .clear = SLOWEST(1530000),
		.cycle = 1000, .power_on = POWER_ON,
	}, {
		.compatible = "sitronix,st7066u", .ops = &lcd44780_hd44780_ops,
		/* 37 us, and for data the HD44780U's 4 us to move the address counter. */
		.command = SLOWEST(37000), .data = SLOWEST(41000), .clear = SLOWEST(1520000),
		.cycle = 1200, .before_status = 80000, .power_on = POWER_ON,
	}, {
		.compatible = "sunplus,splc780d", .ops = &lcd44780_hd44780_ops,
		/* Its sheet gives the worst case from -20 to 75 degrees C outright. */
		.command = 100000, .data = 100000, .clear = 4100000,
		.cycle = 1000, .power_on = POWER_ON,
	}, {
		.compatible = "winstar,ws0010", .ops = &lcd44780_ws0010_ops,
		/* Its sheet gives a line both 40 cells and 64. */
		.traits = { .one_font = true, .no_shift = true },
		/*
		 * The sheet has 6.2 ms for clear, no time for the rest, and no range for
		 * the oscillator. luma.oled leaves 100 us for a byte. Newhaven reports that
		 * the busy flag can hang if it is read within 2 ms of a clear.
		 */
		.command = 100000, .data = 100000, .clear = 10000000, .quick_home = true,
		.cycle = 1000, .before_status = 100000, .clear_status = 2000000,
		.power_on = 500000000,
	}, {
		.compatible = "icore,aip31068", .ops = &lcd44780_hd44780_ops, .serial = true,
		.command = SLOWEST(39000), .data = SLOWEST(43000), .clear = SLOWEST(1530000),
		.power_on = POWER_ON,
	}, {
		.compatible = "sitronix,st7032", .ops = &lcd44780_st703x_ops, .serial = true,
		.traits = { .max_cols = 16, .max_rows = 2, .one_font = true, .no_mirror = true },
		.command = ST703X_SLOWEST(26300), .data = ST703X_SLOWEST(26300),
		.clear = ST703X_SLOWEST(1080000), .power_on = POWER_ON, .rom = "st7032",
	}, {
		.compatible = "sitronix,st7036", .ops = &lcd44780_st703x_ops, .serial = true,
		.traits = { .max_cols = 20, .max_rows = 3, .three_lines = true, .one_font = true,
			    .no_mirror = true },
		.command = ST703X_SLOWEST(26300), .data = ST703X_SLOWEST(26300),
		.clear = ST703X_SLOWEST(1080000), .power_on = POWER_ON, .rom = "st7032",
	},
};

static const char *lcd44780_chip_name(const struct lcd44780_chip_info *info)
{
	return strchr(info->compatible, ',') + 1;
}

/* The controller that the firmware node or @bus names; NULL if @bus can have no such one. */
const struct lcd44780_chip_info *lcd44780_chip_find(const struct lcd44780_bus *bus)
{
	const char *name = bus->controller;
	int i;

	/* A backpack's compatible names the backpack, so it has this instead. */
	fwnode_property_read_string(bus->node, "hit,controller", &name);

	for (i = ARRAY_SIZE(lcd44780_chips) - 1; i >= 0; i--) {
		const struct lcd44780_chip_info *info = &lcd44780_chips[i];

		if (name ? !strcmp(name, lcd44780_chip_name(info)) :
		    fwnode_property_match_string(bus->node, "compatible", info->compatible) >= 0)
			return info->serial == bus->serial ? info : NULL;
	}

	return name || bus->serial ? NULL : lcd44780_chips;
}

/* Only a WS0010's time to power up reaches the limit, which keeps it within 32 bits. */
static u32 lcd44780_scale(u32 ns, u32 percent)
{
	return min_t(u64, DIV_ROUND_UP_ULL(mul_u32_u32(ns, percent), 100), 2 * NSEC_PER_SEC);
}

/**
 * lcd44780_chip_timing() - work out a display's timing
 * @info: its controller
 * @dev: the display
 * @bus: its timing is filled in. Its node may ask for longer times.
 *
 * Return: 0, or a negative errno after logging the cause.
 */
int lcd44780_chip_timing(const struct lcd44780_chip_info *info, struct device *dev,
			 struct lcd44780_bus *bus)
{
	struct lcd44780_timing *timing = &bus->timing;
	u32 percent = LCD44780_SCALE_MIN;

	fwnode_property_read_u32(bus->node, "hit,timing-scale-percent", &percent);
	if (percent < LCD44780_SCALE_MIN || percent > LCD44780_SCALE_MAX)
		return dev_err_probe(dev, -EINVAL, "hit,timing-scale-percent is %u, not %d to %d\n",
				     percent, LCD44780_SCALE_MIN, LCD44780_SCALE_MAX);

	timing->name = lcd44780_chip_name(info);
	timing->cycle = lcd44780_scale(info->cycle, percent);
	/* The chips' figures for 2.7-4.5 V, but for setup, which is the modules'. */
	timing->pulse = lcd44780_scale(450, percent);
	timing->setup = lcd44780_scale(100, percent);
	timing->hold = lcd44780_scale(20, percent);
	/* No sheet gives this, but the modules' 500 ns cycle and 300 ns pulse leave it. */
	timing->rest = lcd44780_scale(200, percent);
	timing->command = lcd44780_scale(info->command, percent);
	timing->data = lcd44780_scale(info->data, percent);
	timing->clear = lcd44780_scale(info->clear, percent);
	timing->first_init = lcd44780_scale(4100000, percent);
	timing->second_init = lcd44780_scale(100000, percent);
	timing->power_on = lcd44780_scale(info->power_on, percent);
	timing->before_status = lcd44780_scale(max(info->before_status, info->cycle), percent);
	timing->clear_status = lcd44780_scale(info->clear_status, percent);
	/* Half a period of the oscillator. */
	timing->after_status = lcd44780_scale(DIV_ROUND_UP(500000, 190), percent);

	return 0;
}
