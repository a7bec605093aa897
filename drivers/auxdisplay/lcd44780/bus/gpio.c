// SPDX-License-Identifier: GPL-2.0-only
/*
 * HD44780 character LCD on GPIO lines, the SoC's own or an expander's.
 */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus/bus.h"
#include "lcd44780.h"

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
	/* When the hold time lets other lines change, and when E may rise again. */
	ktime_t may_change_at;
	ktime_t may_rise_at;
};

static struct lcd44780_gpio *to_gpio(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lcd44780_gpio, bus);
}

static void lcd44780_gpio_hold_off(struct lcd44780_gpio *gpio, ktime_t until)
{
	gpio->may_rise_at = max(gpio->may_rise_at, until);
}

/* RS or RW has just changed. */
static void lcd44780_gpio_addressed(struct lcd44780_gpio *gpio)
{
	const struct lcd44780_timing *timing = &gpio->bus.timing;

	lcd44780_gpio_hold_off(gpio, lcd44780_deadline(timing, ktime_get(), timing->setup));
}

/* E has just fallen. */
static void lcd44780_gpio_fallen(struct lcd44780_gpio *gpio)
{
	const struct lcd44780_timing *timing = &gpio->bus.timing;
	ktime_t fell_at = ktime_get();

	gpio->may_change_at = lcd44780_deadline(timing, fell_at, timing->hold);
	lcd44780_gpio_hold_off(gpio, lcd44780_deadline(timing, fell_at, timing->rest));
}

/* Unlike setting a value, this reports an expander that does not answer. */
static int lcd44780_gpio_drive(struct gpio_descs *lines, unsigned long levels)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < lines->ndescs && !ret; i++)
		ret = gpiod_direction_output(lines->desc[i], test_bit(i, &levels));

	return ret;
}

/* Set RS and RW. The data lines are inputs before RW rises, and until it has fallen. */
static int lcd44780_gpio_address(struct lcd44780_gpio *gpio, bool data, bool read)
{
	unsigned long values = (data ? BIT(0) : 0) | (read ? BIT(1) : 0);
	struct gpio_desc *lines[] = { gpio->rs, gpio->rw };
	unsigned int i;
	int ret;

	if (gpio->rs_level == data && gpio->reading == read)
		return 0;

	lcd44780_wait_until(gpio->may_change_at);
	for (i = 0; i < gpio->data->ndescs && read && !gpio->reading; i++) {
		ret = gpiod_direction_input(gpio->data->desc[i]);
		if (ret)
			return ret;
	}

	ret = gpiod_set_array_value_cansleep(gpio->reading == read ? 1 : 2, lines, NULL, &values);
	gpio->reading = read;
	gpio->rs_level = data;
	lcd44780_gpio_addressed(gpio);

	return ret;
}

static int lcd44780_gpio_take_data(struct lcd44780_gpio *gpio, unsigned long levels)
{
	gpio->data_levels = levels;

	return lcd44780_gpio_drive(gpio->data, levels);
}

/*
 * The controller takes data as E falls, so data may change as E rises, which
 * saves an expander a transfer. The order in which they change does not matter.
 */
static int lcd44780_gpio_raise(struct lcd44780_gpio *gpio, struct gpio_desc *enable,
			       unsigned long levels)
{
	unsigned long changed = levels ^ gpio->data_levels;
	struct gpio_desc *lines[BITS_PER_BYTE + 1];
	unsigned int bit, count = 0;
	unsigned long values = 0;

	for_each_set_bit(bit, &changed, BITS_PER_BYTE) {
		__assign_bit(count, &values, levels & BIT(bit));
		lines[count++] = gpio->data->desc[bit];
	}
	__set_bit(count, &values);
	lines[count++] = enable;
	gpio->data_levels = levels;

	lcd44780_wait_until(gpio->may_rise_at);
	if (!changed) {
		gpiod_set_value_cansleep(enable, 1);
		return 0;
	}

	return gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

/* E has just risen: wait until it may fall. */
static void lcd44780_gpio_risen(struct lcd44780_gpio *gpio)
{
	const struct lcd44780_timing *timing = &gpio->bus.timing;
	ktime_t rose_at = ktime_get();

	gpio->may_rise_at = lcd44780_deadline(timing, rose_at, timing->cycle);
	lcd44780_wait_until(lcd44780_deadline(timing, rose_at, timing->pulse));
}

static int lcd44780_gpio_put(struct lcd44780_gpio *gpio, struct gpio_desc *enable,
			     unsigned long levels)
{
	int ret = lcd44780_gpio_raise(gpio, enable, levels);

	lcd44780_gpio_risen(gpio);
	gpiod_set_value_cansleep(enable, 0);
	lcd44780_gpio_fallen(gpio);

	return ret;
}

static int lcd44780_gpio_write(struct lcd44780_bus *bus, unsigned int chip,
			       unsigned int instruction, ktime_t ready_at)
{
	unsigned long first = (instruction & 0xff) >> (BITS_PER_BYTE - bus->width);
	struct lcd44780_gpio *gpio = to_gpio(bus);
	struct gpio_desc *enable = gpio->enable->desc[chip];
	bool was_reading = gpio->reading;
	int ret;

	lcd44780_gpio_hold_off(gpio, ready_at);
	ret = lcd44780_gpio_address(gpio, instruction & LCD44780_DATA, false);
	if (!ret && was_reading)
		ret = lcd44780_gpio_take_data(gpio, first);

	ret = ret ?: lcd44780_gpio_put(gpio, enable, first);
	if (!ret && bus->width == 4 && !(instruction & LCD44780_ONE_PULSE))
		ret = lcd44780_gpio_put(gpio, enable, instruction & 0xf);

	return ret;
}

/* The busy flag is DB7 of the first pulse. Sampling no more makes a poll shorter. */
static int lcd44780_gpio_sample(struct lcd44780_gpio *gpio, enum lcd44780_read what, bool first)
{
	unsigned int width = gpio->bus.width;
	unsigned long levels = 0;
	int busy;

	if (what != LCD44780_READ_BUSY)
		return gpiod_get_array_value_cansleep(width, gpio->data->desc, NULL, &levels) ?:
		       levels;

	busy = first ? gpiod_get_value_cansleep(gpio->data->desc[width - 1]) : 0;

	return busy > 0 ? BIT(width - 1) : busy;
}

static int lcd44780_gpio_read(struct lcd44780_bus *bus, unsigned int chip, enum lcd44780_read what,
			      ktime_t ready_at)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	struct gpio_desc *enable = gpio->enable->desc[chip];
	unsigned int bits, byte = 0;
	int ret;

	lcd44780_gpio_hold_off(gpio, ready_at);
	ret = lcd44780_gpio_address(gpio, what == LCD44780_READ_DATA, true);

	for (bits = 0; bits < BITS_PER_BYTE && ret >= 0; bits += bus->width) {
		lcd44780_wait_until(gpio->may_rise_at);
		gpiod_set_value_cansleep(enable, 1);
		lcd44780_gpio_risen(gpio);
		ret = lcd44780_gpio_sample(gpio, what, !bits);
		gpiod_set_value_cansleep(enable, 0);
		lcd44780_gpio_fallen(gpio);
		byte = byte << bus->width | ret;
	}

	return ret < 0 ? ret : byte;
}

/*
 * Ask whether an expander is still there, and make its pins outputs again if it
 * lost power. Drivers with a register cache do either only for a real change.
 */
static int lcd44780_gpio_prod(struct lcd44780_gpio *gpio)
{
	int ret;

	lcd44780_wait_until(gpio->may_change_at);
	if (gpio->bus.slow)
		gpiod_direction_input(gpio->rs);
	ret = gpiod_direction_output(gpio->rs, 0);
	gpio->rs_level = false;
	lcd44780_gpio_addressed(gpio);

	return ret;
}

static int lcd44780_gpio_reset(struct lcd44780_bus *bus)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	int ret;

	ret = lcd44780_gpio_drive(gpio->enable, 0);
	if (ret)
		return ret;
	lcd44780_gpio_fallen(gpio);
	lcd44780_wait_until(gpio->may_change_at);

	ret = gpiod_direction_output(gpio->rw, 0) ?: lcd44780_gpio_prod(gpio);
	if (ret)
		return ret;
	gpio->reading = false;

	return lcd44780_gpio_take_data(gpio, 0);
}

static int lcd44780_gpio_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);

	if (gpio->reading)
		return lcd44780_gpio_reset(bus);

	return bus->slow ? lcd44780_gpio_prod(gpio) : 0;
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

	gpio->bus.name = "GPIO";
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
MODULE_VERSION(LCD44780_VERSION);
MODULE_LICENSE("GPL");
