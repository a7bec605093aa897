// SPDX-License-Identifier: GPL-2.0-only
/*
 * The table of controllers: each one's datasheet figures and functions. Where the
 * datasheets of a chip and of a module differ, the table has the slower figure.
 * lcdctl compiles this file too.
 */

#include <linux/math.h>
#include <linux/string.h>

#include "controller/chips.h"

/* Execution times are quoted at 270 kHz, and the oscillator may run at 190. */
#define SLOWEST(ns)		DIV_ROUND_UP((ns) * 27, 19)
/* An ST703x's are quoted at 380 kHz, and its oscillator may run at 350. */
#define ST703X_SLOWEST(ns)	DIV_ROUND_UP((ns) * 38, 35)
/* The datasheets ask for 40 ms once the supply is at 2.7 V. The rest is for it to rise. */
#define POWER_ON		50000000

/* The first entry is also the default, so its times suit every HD44780 clone at 25 degrees C. */
const struct lcd44780_chip_info lcd44780_chips[] = {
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
		/* Its 540 kHz may fall to 380, the same ratio. The times are a module's. */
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
	{ }
};

/* Its compatible without the vendor, such as "ws0010". */
const char *lcd44780_chip_name(const struct lcd44780_chip_info *info)
{
	return strchr(info->compatible, ',') + 1;
}

/* NULL if there is no such controller. */
const struct lcd44780_chip_info *lcd44780_chip_named(const char *name)
{
	const struct lcd44780_chip_info *info = lcd44780_chips;

	while (info->compatible && strcmp(name, lcd44780_chip_name(info)))
		info++;

	return info->compatible ? info : NULL;
}

/* The name of the character ROM that it has, unless a display's node names another. */
const char *lcd44780_chip_rom(const struct lcd44780_chip_info *info)
{
	return info->rom ?: "a00";
}
