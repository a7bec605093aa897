// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 2.
 */

#include <err.h>
#include <errno.h>
#include <gpiod.h>

#include "devices/gpio.h"

struct gpio {
	struct gpiod_line_request *request;
	unsigned int offset;
	struct gpiod_line_config *as_input;
	struct gpiod_line_config *as_output;
};

static void close_chip(struct gpiod_chip *chip)
{
	int error = errno;

	gpiod_chip_close(chip);
	errno = error;
}

const char *gpio_holder(const struct wire *wire)
{
	struct gpiod_chip *chip = gpiod_chip_open(wire->chip);
	struct gpiod_line_info *info;
	const char *holder;

	if (!chip)
		return NULL;

	info = gpiod_chip_get_line_info(chip, wire->offset);
	close_chip(chip);
	if (!info)
		return NULL;

	holder = gpio_name_holder(gpiod_line_info_is_used(info),
				  gpiod_line_info_get_consumer(info));
	gpiod_line_info_free(info);

	return holder;
}

static struct gpiod_line_config *new_config(const struct wire *wire, bool input)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config)
		errx(STATUS_FAILED, "out of memory");

	gpiod_line_settings_set_active_low(settings, wire->active_low);
	gpiod_line_settings_set_direction(settings, input ? GPIOD_LINE_DIRECTION_INPUT :
							    GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_settings_set_output_value(settings, GPIOD_LINE_VALUE_INACTIVE);
	if (!input && wire->open_drain)
		gpiod_line_settings_set_drive(settings, GPIOD_LINE_DRIVE_OPEN_DRAIN);
	if (!input && wire->open_source)
		gpiod_line_settings_set_drive(settings, GPIOD_LINE_DRIVE_OPEN_SOURCE);

	if (gpiod_line_config_add_line_settings(config, &wire->offset, 1, settings))
		errx(STATUS_FAILED, "out of memory");
	gpiod_line_settings_free(settings);

	return config;
}

struct gpio *gpio_take(const struct wire *wire)
{
	struct gpiod_request_config *config = gpiod_request_config_new();
	struct gpio *gpio = allocate(sizeof(*gpio));
	struct gpiod_chip *chip;

	if (!config)
		return NULL;

	gpiod_request_config_set_consumer(config, GPIO_CONSUMER);
	gpio->offset = wire->offset;
	gpio->as_input = new_config(wire, true);
	gpio->as_output = new_config(wire, false);

	chip = gpiod_chip_open(wire->chip);
	if (!chip)
		return NULL;
	gpio->request = gpiod_chip_request_lines(chip, config, gpio->as_output);
	close_chip(chip);

	return gpio->request ? gpio : NULL;
}

int gpio_direct(struct gpio *gpio, bool input)
{
	return gpiod_line_request_reconfigure_lines(gpio->request,
						    input ? gpio->as_input : gpio->as_output);
}

int gpio_set(struct gpio *gpio, bool level)
{
	return gpiod_line_request_set_value(gpio->request, gpio->offset,
					    level ? GPIOD_LINE_VALUE_ACTIVE :
						    GPIOD_LINE_VALUE_INACTIVE);
}

int gpio_get(struct gpio *gpio)
{
	return gpiod_line_request_get_value(gpio->request, gpio->offset);
}

void gpio_release(struct gpio *gpio)
{
	gpiod_line_request_release(gpio->request);
}
