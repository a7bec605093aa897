// SPDX-License-Identifier: GPL-2.0-only
/*
 * What each controller's datasheets ask for. Where a chip's sheet and a
 * module's differ, the slower figure stands.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/string.h>

#include "controller/chips.h"

/* Execution times are quoted at 270 kHz, and the oscillator may run at 190. */
#define SLOWEST(ns)		DIV_ROUND_UP((ns) * 27, 19)

#define LCD44780_SCALE_MIN	100
#define LCD44780_SCALE_MAX	1600

struct lcd44780_profile {
	const char *compatible;
	u32 cycle;
	u32 command;
	u32 data;
	u32 clear;
	u32 before_status;
};

/* The first is also for an unnamed controller, so it suits all at 25 degrees C. */
static const struct lcd44780_profile lcd44780_profiles[] = {
	/* Clear is 2.17 ms by the sheets, but a real module has taken 2.4 ms. */
	{ "hit,hd44780",	1200, SLOWEST(39000), SLOWEST(43000), 2500000, 80000 },
	{ "samsung,ks0066u",	1000, SLOWEST(39000), SLOWEST(43000), SLOWEST(1530000) },
	{ "novatek,nt7605",	1000, SLOWEST(39000), SLOWEST(43000), SLOWEST(1530000) },
	/* Its 380 kHz of 540 is the same ratio; the module's sheet is the slower. */
	{ "rockworks,rw1063",	1000, SLOWEST(39000), SLOWEST(43000), SLOWEST(1530000) },
	/* 37 us, and for data the HD44780U's 4 us to move the address counter. */
	{ "sitronix,st7066u",	1200, SLOWEST(37000), SLOWEST(41000), SLOWEST(1520000), 80000 },
	/* Its sheet gives the worst case from -20 to 75 degrees C outright. */
	{ "sunplus,splc780d",	1000, 100000, 100000, 4100000 },
};

static const char *lcd44780_profile_name(const struct lcd44780_profile *profile)
{
	return strchr(profile->compatible, ',') + 1;
}

static const struct lcd44780_profile *lcd44780_profile_find(struct device *dev)
{
	const char *name = NULL;
	int i;

	/* A backpack's compatible names the backpack, so it has this instead. */
	device_property_read_string(dev, "hit,controller", &name);

	for (i = ARRAY_SIZE(lcd44780_profiles) - 1; i >= 0; i--) {
		const struct lcd44780_profile *profile = &lcd44780_profiles[i];

		if (name ? !strcmp(name, lcd44780_profile_name(profile)) :
		    device_property_match_string(dev, "compatible", profile->compatible) >= 0)
			return profile;
	}

	return name ? NULL : lcd44780_profiles;
}

static u32 lcd44780_scale(u32 ns, u32 percent)
{
	return DIV_ROUND_UP_ULL(mul_u32_u32(ns, percent), 100);
}

/**
 * lcd44780_timing_get() - work out a display's timing from its firmware node
 * @dev: the display
 * @timing: filled in
 *
 * Return: 0, or a negative errno after logging the cause.
 */
int lcd44780_timing_get(struct device *dev, struct lcd44780_timing *timing)
{
	const struct lcd44780_profile *profile = lcd44780_profile_find(dev);
	u32 percent = LCD44780_SCALE_MIN;

	if (!profile)
		return dev_err_probe(dev, -EINVAL, "hit,controller names no known controller\n");

	device_property_read_u32(dev, "hit,timing-scale-percent", &percent);
	if (percent < LCD44780_SCALE_MIN || percent > LCD44780_SCALE_MAX)
		return dev_err_probe(dev, -EINVAL, "hit,timing-scale-percent is %u, not %d to %d\n",
				     percent, LCD44780_SCALE_MIN, LCD44780_SCALE_MAX);

	timing->name = lcd44780_profile_name(profile);
	timing->cycle = lcd44780_scale(profile->cycle, percent);
	/* The chips' figures for 2.7-4.5 V, but for setup, which is the modules'. */
	timing->pulse = lcd44780_scale(450, percent);
	timing->setup = lcd44780_scale(100, percent);
	timing->hold = lcd44780_scale(20, percent);
	/* No sheet gives this, but the modules' 500 ns cycle and 300 ns pulse leave it. */
	timing->rest = lcd44780_scale(200, percent);
	timing->command = lcd44780_scale(profile->command, percent);
	timing->data = lcd44780_scale(profile->data, percent);
	timing->clear = lcd44780_scale(profile->clear, percent);
	timing->first_init = lcd44780_scale(4100000, percent);
	timing->second_init = lcd44780_scale(100000, percent);
	/* 40 ms from 2.7 V, and some for the supply to get there. */
	timing->power_on = lcd44780_scale(50000000, percent);
	timing->before_status = lcd44780_scale(max(profile->before_status, profile->cycle),
					       percent);
	/* Half a period of the oscillator. */
	timing->after_status = lcd44780_scale(DIV_ROUND_UP(500000, 190), percent);

	return 0;
}
