// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a display's controller in the table, and working out its timing.
 */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "bus/bus.h"
#include "controller/chips.h"

/* The controller that @bus or its node names; NULL if it is unknown or does not suit @bus. */
const struct lcd44780_chip_info *lcd44780_chip_find(const struct lcd44780_bus *bus)
{
	const struct lcd44780_chip_info *info, *found = lcd44780_chips;
	const char *name = bus->controller;

	/* The last match wins, as a node may list hit,hd44780 as its fallback. */
	for (info = lcd44780_chips; info->compatible; info++)
		if (fwnode_property_match_string(bus->node, "compatible", info->compatible) >= 0)
			found = info;

	/* A backpack's compatible names the backpack, so it has this property instead. */
	fwnode_property_read_string(bus->node, "hit,controller", &name);
	if (name)
		found = lcd44780_chip_named(name);

	return found && found->serial == bus->serial ? found : NULL;
}

/* The limit of 2 s keeps the result within 32 bits. Only a WS0010's power-on reaches it. */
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
	/* From the controllers' datasheets at 2.7-4.5 V. The setup time is from the modules'. */
	timing->pulse = lcd44780_scale(450, percent);
	timing->setup = lcd44780_scale(100, percent);
	timing->hold = lcd44780_scale(20, percent);
	/* No datasheet gives E's low time. It is the modules' 500 ns cycle less a 300 ns pulse. */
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
