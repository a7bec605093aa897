// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backpack as an expander that has outputs only, such as a PCA9571. Its GPIO
 * chip has the operations that the kernel's gpio-pca9570.c has: none that sets
 * a direction, so gpiolib logs a warning when asked to make a line an input.
 */

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>

#include "host/gpio-result.h"

struct output_only {
	struct gpio_chip chip;
	struct i2c_client *client;
	struct mutex lock; /* guards port, and keeps the pins in step with it */
	unsigned long port;
};

static int output_only_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int output_only_get(struct gpio_chip *gc, unsigned int line)
{
	struct output_only *expander = gpiochip_get_data(gc);
	int pins = i2c_smbus_read_byte(expander->client);

	return pins < 0 ? pins : pins >> line & 1;
}

static SIM_SET_RESULT output_only_set(struct gpio_chip *gc, unsigned int line, int value)
{
	struct output_only *expander = gpiochip_get_data(gc);

	mutex_lock(&expander->lock);
	__assign_bit(line, &expander->port, value);
	i2c_smbus_write_byte(expander->client, expander->port);
	mutex_unlock(&expander->lock);

	return SIM_SET_DONE;
}

static int output_only_probe(struct i2c_client *client)
{
	struct output_only *expander = devm_kzalloc(&client->dev, sizeof(*expander), GFP_KERNEL);

	if (!expander)
		return -ENOMEM;

	mutex_init(&expander->lock);
	expander->client = client;
	expander->chip = (struct gpio_chip){
		.label = client->name,
		.parent = &client->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = 8,
		.can_sleep = true,
		.get_direction = output_only_get_direction,
		.get = output_only_get,
		.set = output_only_set,
	};

	return devm_gpiochip_add_data(&client->dev, &expander->chip, expander);
}

static const struct of_device_id output_only_of_match[] = {
	{ .compatible = "lcd44780,output-only" },
	{ }
};
MODULE_DEVICE_TABLE(of, output_only_of_match);

static struct i2c_driver output_only_driver = {
#ifdef SIM_HAVE_I2C_PROBE_NEW
	.probe_new = output_only_probe,
#else
	.probe = output_only_probe,
#endif
	.driver = {
		.name = "lcd44780-output-only",
		.of_match_table = output_only_of_match,
	},
};
module_i2c_driver(output_only_driver);

MODULE_DESCRIPTION("An output-only GPIO expander on lcd44780-sim's backpack");
MODULE_LICENSE("GPL");
