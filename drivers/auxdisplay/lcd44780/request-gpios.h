/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Taking a device's GPIO lines as outputs. These functions log why they fail.
 */
#ifndef LCD44780_REQUEST_GPIOS_H
#define LCD44780_REQUEST_GPIOS_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "lcd44780.h"

/* Return the lines of "@name-gpios", NULL if there is no such property, or an ERR_PTR(). */
static inline struct gpio_descs *lcd44780_request_gpios(struct device *dev, const char *name,
							enum gpiod_flags level)
{
	int ret, tries = LCD44780_PROBE_TRIES;
	struct gpio_descs *lines;

	/* On an expander, setting the direction is a transfer. */
	do {
		lines = devm_gpiod_get_array_optional(dev, name, level);
		ret = PTR_ERR_OR_ZERO(lines);
	} while (ret && ret != -EPROBE_DEFER && --tries);

	if (ret)
		dev_err_probe(dev, ret, "cannot get %s-gpios\n", name);
	if (ret == -EBUSY)
		dev_err_probe(dev, ret, "%s-gpios names a line that is already in use\n", name);

	return lines;
}

/* The same for one line, which is put in @line. Return 0 or a negative errno. */
static inline int lcd44780_request_gpio(struct device *dev, const char *name,
					enum gpiod_flags level, struct gpio_desc **line)
{
	struct gpio_descs *lines = lcd44780_request_gpios(dev, name, level);

	*line = IS_ERR_OR_NULL(lines) ? NULL : lines->desc[0];

	return PTR_ERR_OR_ZERO(lines);
}

#endif /* LCD44780_REQUEST_GPIOS_H */
