// SPDX-License-Identifier: GPL-2.0-only
/*
 * HD44780 character LCD on GPIO lines, the SoC's own or an expander's.
 */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus.h"

/* ndelay() can fall two ticks short, of a counter as slow as a Pi's 19.2 MHz. */
#define LCD44780_NDELAY_SLACK	105

struct lcd44780_gpio {
	struct lcd44780_bus bus;
	struct gpio_descs *data;
	struct gpio_descs *enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	/* The levels last set: on an expander, each line left alone saves time. */
	unsigned long data_levels;
	bool rs_level;
	bool reading;
};

static struct lcd44780_gpio *to_gpio(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lcd44780_gpio, bus);
}

static void lcd44780_gpio_wait(u32 ns)
{
	ndelay(ns + LCD44780_NDELAY_SLACK);
}

/* Unlike setting a value, this reports an expander that does not answer. */
static int lcd44780_gpio_drive_low(struct gpio_descs *lines)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < lines->ndescs && !ret; i++)
		ret = gpiod_direction_output(lines->desc[i], 0);

	return ret;
}

/* The panel drives the data lines while RW is high, so RW goes first. */
static int lcd44780_gpio_take_data(struct lcd44780_gpio *gpio)
{
	gpiod_set_value_cansleep(gpio->rw, 0);
	lcd44780_gpio_wait(gpio->bus.timing.setup);
	gpio->reading = false;
	gpio->data_levels = 0;

	return lcd44780_gpio_drive_low(gpio->data);
}

static int lcd44780_gpio_release_data(struct lcd44780_gpio *gpio)
{
	unsigned int i;
	int ret;

	gpio->reading = true;
	for (i = 0; i < gpio->data->ndescs; i++) {
		ret = gpiod_direction_input(gpio->data->desc[i]);
		if (ret)
			return ret;
	}

	gpiod_set_value_cansleep(gpio->rw, 1);
	lcd44780_gpio_wait(gpio->bus.timing.setup);

	return 0;
}

static void lcd44780_gpio_select(struct lcd44780_gpio *gpio, bool data)
{
	if (gpio->rs_level == data)
		return;

	gpiod_set_value_cansleep(gpio->rs, data);
	lcd44780_gpio_wait(gpio->bus.timing.setup);
	gpio->rs_level = data;
}

/*
 * The controller takes data as E falls, so data may change as E rises, which
 * saves an expander a transfer. E is last, for chips that set a line at a time.
 */
static int lcd44780_gpio_pulse(struct lcd44780_gpio *gpio, unsigned int chip, unsigned long levels)
{
	struct gpio_desc *enable = gpio->enable->desc[chip];
	unsigned long changed = levels ^ gpio->data_levels;
	struct gpio_desc *lines[BITS_PER_BYTE + 1];
	unsigned int bit, count = 0;
	unsigned long values = 0;
	int ret;

	for_each_set_bit(bit, &changed, gpio->bus.width) {
		__assign_bit(count, &values, levels & BIT(bit));
		lines[count++] = gpio->data->desc[bit];
	}
	__set_bit(count, &values);
	lines[count++] = enable;

	ret = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	gpio->data_levels = levels;
	lcd44780_gpio_wait(gpio->bus.timing.pulse);
	gpiod_set_value_cansleep(enable, 0);

	return ret;
}

static int lcd44780_gpio_write(struct lcd44780_bus *bus, unsigned int chip,
			       unsigned int instruction)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	u8 byte = instruction & 0xff;
	int ret;

	if (gpio->reading) {
		ret = lcd44780_gpio_take_data(gpio);
		if (ret)
			return ret;
	}
	lcd44780_gpio_select(gpio, instruction & LCD44780_DATA);

	ret = lcd44780_gpio_pulse(gpio, chip, byte >> (BITS_PER_BYTE - bus->width));
	if (!ret && bus->width == 4 && !(instruction & LCD44780_ONE_PULSE)) {
		lcd44780_gpio_wait(bus->timing.cycle - bus->timing.pulse);
		ret = lcd44780_gpio_pulse(gpio, chip, byte & 0xf);
	}
	lcd44780_gpio_wait(bus->timing.hold);

	return ret;
}

static int lcd44780_gpio_read(struct lcd44780_bus *bus, unsigned int chip, bool data)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	struct gpio_desc *enable = gpio->enable->desc[chip];
	unsigned int bits, byte = 0;
	int ret;

	if (!gpio->reading) {
		ret = lcd44780_gpio_release_data(gpio);
		if (ret)
			return ret;
	}
	lcd44780_gpio_select(gpio, data);

	for (bits = 0; bits < BITS_PER_BYTE; bits += bus->width) {
		unsigned long levels = 0;

		gpiod_set_value_cansleep(enable, 1);
		lcd44780_gpio_wait(bus->timing.pulse);
		ret = gpiod_get_array_value_cansleep(bus->width, gpio->data->desc, NULL, &levels);
		gpiod_set_value_cansleep(enable, 0);
		lcd44780_gpio_wait(bus->timing.cycle - bus->timing.pulse);
		if (ret)
			return ret;

		byte = byte << bus->width | levels;
	}

	return byte;
}

static int lcd44780_gpio_reset(struct lcd44780_bus *bus)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	int ret;

	ret = lcd44780_gpio_drive_low(gpio->enable);
	if (ret)
		return ret;
	lcd44780_gpio_wait(bus->timing.hold);

	/* Not just their levels: an expander that lost power has made them inputs. */
	ret = gpiod_direction_output(gpio->rw, 0) ?: gpiod_direction_output(gpio->rs, 0);
	if (ret)
		return ret;
	gpio->rs_level = false;

	return lcd44780_gpio_take_data(gpio);
}

static int lcd44780_gpio_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);

	if (gpio->reading)
		return lcd44780_gpio_take_data(gpio);

	/* E is low already: this asks whether the expander is still there. */
	return bus->slow ? lcd44780_gpio_drive_low(gpio->enable) : 0;
}

static int lcd44780_gpio_backlight(struct lcd44780_bus *bus, bool on)
{
	return gpiod_direction_output(to_gpio(bus)->backlight, on);
}

static const struct lcd44780_bus_ops lcd44780_gpio_ops = {
	.reset		= lcd44780_gpio_reset,
	.write		= lcd44780_gpio_write,
	.read		= lcd44780_gpio_read,
	.flush		= lcd44780_gpio_flush,
	.backlight	= lcd44780_gpio_backlight,
};

static int lcd44780_gpio_refused(struct device *dev, const char *name, const void *error)
{
	int ret = PTR_ERR(error);

	if (ret == -ENOENT)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is missing\n", name);
	if (ret == -EBUSY)
		return dev_err_probe(dev, ret, "%s-gpios names a line that is already in use\n",
				     name);

	return dev_err_probe(dev, ret, "cannot get %s-gpios\n", name);
}

static int lcd44780_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcd44780_gpio *gpio;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	/*
	 * A PCF8574 starts with E and RW high, and the panel driving the data
	 * lines. Taking E, then RW, then data ends that read without a fight.
	 */
	gpio->enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->enable))
		return lcd44780_gpio_refused(dev, "enable", gpio->enable);
	if (gpio->enable->ndescs > LCD44780_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios has %u lines, not 1 or 2\n",
				     gpio->enable->ndescs);

	gpio->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->rw))
		return lcd44780_gpio_refused(dev, "rw", gpio->rw);

	gpio->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->rs))
		return lcd44780_gpio_refused(dev, "rs", gpio->rs);

	gpio->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->data))
		return lcd44780_gpio_refused(dev, "data", gpio->data);
	if (gpio->data->ndescs != 4 && gpio->data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %u lines, not 4 or 8\n",
				     gpio->data->ndescs);

	gpio->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->backlight))
		return lcd44780_gpio_refused(dev, "backlight", gpio->backlight);

	gpio->bus.ops = &lcd44780_gpio_ops;
	gpio->bus.width = gpio->data->ndescs;
	gpio->bus.chips = gpio->enable->ndescs;
	gpio->bus.has_rw = gpio->rw;
	gpio->bus.slow = gpiod_cansleep(gpio->enable->desc[0]) ||
			 gpiod_cansleep(gpio->data->desc[0]);

	return devm_lcd44780_register(dev, &gpio->bus);
}

static void lcd44780_gpio_shutdown(struct platform_device *pdev)
{
	lcd44780_shutdown(&pdev->dev);
}

static const struct of_device_id lcd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ .compatible = "novatek,nt7605" },
	{ .compatible = "rockworks,rw1063" },
	{ .compatible = "samsung,ks0066u" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "sunplus,splc780d" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_gpio_of_match);

static struct platform_driver lcd44780_gpio_driver = {
	.probe = lcd44780_gpio_probe,
	.shutdown = lcd44780_gpio_shutdown,
	.driver = {
		.name = "lcd44780",
		.of_match_table = lcd44780_gpio_of_match,
		.dev_groups = lcd44780_groups,
		.pm = pm_sleep_ptr(&lcd44780_pm_ops),
	},
};
module_platform_driver(lcd44780_gpio_driver);

MODULE_DESCRIPTION("HD44780-family character LCD on GPIO lines");
MODULE_LICENSE("GPL");
