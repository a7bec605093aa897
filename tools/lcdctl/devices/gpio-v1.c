// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 1.6.
 */

#include <errno.h>
#include <gpiod.h>

#include "devices/gpio.h"

struct gpio {
	struct gpiod_chip *chip;
	struct gpiod_line *line;
	int input_flags;
	int output_flags;
};

static struct gpio *gpio_find(const struct wire *wire)
{
	struct gpio *gpio = allocate(sizeof(*gpio));

	gpio->chip = gpiod_chip_open(wire->chip);
	if (!gpio->chip)
		return NULL;

	gpio->line = gpiod_chip_get_line(gpio->chip, wire->offset);
	if (gpio->line)
		return gpio;
	gpio_release(gpio);

	return NULL;
}

const char *gpio_holder(const struct wire *wire)
{
	struct gpio *gpio = gpio_find(wire);
	const char *holder;

	if (!gpio)
		return NULL;

	holder = gpio_name_holder(gpiod_line_is_used(gpio->line), gpiod_line_consumer(gpio->line));
	gpio_release(gpio);

	return holder;
}

struct gpio *gpio_take(const struct wire *wire)
{
	struct gpio *gpio = gpio_find(wire);

	if (!gpio)
		return NULL;

	gpio->input_flags = wire->active_low ? GPIOD_LINE_REQUEST_FLAG_ACTIVE_LOW : 0;
	gpio->output_flags = gpio->input_flags |
			     (wire->open_drain ? GPIOD_LINE_REQUEST_FLAG_OPEN_DRAIN : 0) |
			     (wire->open_source ? GPIOD_LINE_REQUEST_FLAG_OPEN_SOURCE : 0);
	if (!gpiod_line_request_output_flags(gpio->line, GPIO_CONSUMER, gpio->output_flags, 0))
		return gpio;
	gpio_release(gpio);

	return NULL;
}

int gpio_direct(struct gpio *gpio, bool input)
{
	if (input)
		return gpiod_line_set_config(gpio->line, GPIOD_LINE_REQUEST_DIRECTION_INPUT,
					     gpio->input_flags, 0);

	return gpiod_line_set_config(gpio->line, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
				     gpio->output_flags, 0);
}

int gpio_set(struct gpio *gpio, bool level)
{
	return gpiod_line_set_value(gpio->line, level);
}

int gpio_get(struct gpio *gpio)
{
	return gpiod_line_get_value(gpio->line);
}

void gpio_release(struct gpio *gpio)
{
	int error = errno;

	gpiod_chip_close(gpio->chip);
	errno = error;
}
