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
#include <linux/property.h>

#include "bus/bus.h"
#include "bus/gpio-lines.h"
#include "lcd44780.h"
#include "request-gpios.h"

struct lcd44780_gpio {
	struct lcd44780_bus bus;
	struct gpio_descs *data;
	struct gpio_descs *enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	enum lcd44780_setting setting;
	/* RS is on an expander, whose pins may turn back into inputs. */
	bool rs_may_revert;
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

/* When the write to @line, just made, is on the pin. */
static ktime_t lcd44780_gpio_landed(struct lcd44780_gpio *gpio, struct gpio_desc *line)
{
	lcd44780_line_land(line);

	return lcd44780_now(&gpio->bus.clock);
}

static void lcd44780_gpio_wait(struct lcd44780_gpio *gpio, ktime_t until)
{
	lcd44780_wait_until(&gpio->bus.clock, until);
}

static void lcd44780_gpio_hold_off(struct lcd44780_gpio *gpio, ktime_t until)
{
	gpio->may_rise_at = max(gpio->may_rise_at, until);
}

/* @line, which is RS or RW, has just been set. */
static void lcd44780_gpio_addressed(struct lcd44780_gpio *gpio, struct gpio_desc *line)
{
	ktime_t set_at = lcd44780_gpio_landed(gpio, line);
	const struct lcd44780_bus *bus = &gpio->bus;

	lcd44780_gpio_hold_off(gpio, lcd44780_deadline(&bus->clock, set_at, bus->timing.setup));
}

/* @enable has just been set low. */
static void lcd44780_gpio_fallen(struct lcd44780_gpio *gpio, struct gpio_desc *enable)
{
	ktime_t fell_at = lcd44780_gpio_landed(gpio, enable);
	const struct lcd44780_bus *bus = &gpio->bus;

	gpio->may_change_at = lcd44780_deadline(&bus->clock, fell_at, bus->timing.hold);
	lcd44780_gpio_hold_off(gpio, lcd44780_deadline(&bus->clock, fell_at, bus->timing.rest));
}

/* Make @lines outputs. */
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
	unsigned int i, count = gpio->reading == read ? 1 : 2;
	int ret;

	if (gpio->rs_level == data && gpio->reading == read)
		return 0;

	lcd44780_gpio_wait(gpio, gpio->may_change_at);
	for (i = 0; i < gpio->data->ndescs && read && !gpio->reading; i++) {
		ret = gpiod_direction_input(gpio->data->desc[i]);
		if (ret)
			return ret;
	}

	ret = lcd44780_lines_set(gpio->setting, count, lines, values);
	gpio->reading = read;
	gpio->rs_level = data;
	lcd44780_gpio_addressed(gpio, lines[count - 1]);

	return ret;
}

static int lcd44780_gpio_data_output(struct lcd44780_gpio *gpio, unsigned long levels)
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

	lcd44780_gpio_wait(gpio, gpio->may_rise_at);

	return lcd44780_lines_set(gpio->setting, count, lines, values);
}

/* @enable has just been set high: wait until it may fall. */
static void lcd44780_gpio_risen(struct lcd44780_gpio *gpio, struct gpio_desc *enable)
{
	ktime_t rose_at = lcd44780_gpio_landed(gpio, enable);
	const struct lcd44780_bus *bus = &gpio->bus;

	gpio->may_rise_at = lcd44780_deadline(&bus->clock, rose_at, bus->timing.cycle);
	lcd44780_gpio_wait(gpio, lcd44780_deadline(&bus->clock, rose_at, bus->timing.pulse));
}

static int lcd44780_gpio_lower(struct lcd44780_gpio *gpio, struct gpio_desc *enable)
{
	int ret = lcd44780_line_set(enable, false);

	lcd44780_gpio_fallen(gpio, enable);

	return ret;
}

/* After an error, here and in a read, it is the reset that brings E low. */
static int lcd44780_gpio_put(struct lcd44780_gpio *gpio, struct gpio_desc *enable,
			     unsigned long levels)
{
	int ret = lcd44780_gpio_raise(gpio, enable, levels);

	if (ret)
		return ret;

	lcd44780_gpio_risen(gpio, enable);

	return lcd44780_gpio_lower(gpio, enable);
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
		ret = lcd44780_gpio_data_output(gpio, first);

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

/* One pulse of a read: return the data lines' levels, or an errno. */
static int lcd44780_gpio_get(struct lcd44780_gpio *gpio, struct gpio_desc *enable,
			     enum lcd44780_read what, bool first)
{
	int ret;

	lcd44780_gpio_wait(gpio, gpio->may_rise_at);
	ret = lcd44780_line_set(enable, true);
	if (ret)
		return ret;

	lcd44780_gpio_risen(gpio, enable);
	ret = lcd44780_gpio_sample(gpio, what, first);

	return lcd44780_gpio_lower(gpio, enable) ?: ret;
}

static int lcd44780_gpio_read(struct lcd44780_bus *bus, unsigned int chip, enum lcd44780_read what,
			      ktime_t ready_at)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	unsigned int bits, byte = 0;
	int ret;

	lcd44780_gpio_hold_off(gpio, ready_at);
	ret = lcd44780_gpio_address(gpio, what == LCD44780_READ_DATA, true);

	for (bits = 0; bits < BITS_PER_BYTE && ret >= 0; bits += bus->width) {
		ret = lcd44780_gpio_get(gpio, gpio->enable->desc[chip], what, !bits);
		byte = byte << bus->width | ret;
	}

	return ret < 0 ? ret : byte;
}

static int lcd44780_gpio_drive_rs(struct lcd44780_gpio *gpio, bool level)
{
	int ret;

	lcd44780_gpio_wait(gpio, gpio->may_change_at);
	ret = gpiod_direction_output(gpio->rs, level);
	gpio->rs_level = level;
	lcd44780_gpio_addressed(gpio, gpio->rs);

	return ret;
}

static int lcd44780_gpio_reset(struct lcd44780_bus *bus)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);
	int ret;

	ret = lcd44780_gpio_drive(gpio->enable, 0);
	if (ret)
		return ret;
	lcd44780_gpio_fallen(gpio, gpio->enable->desc[bus->chips - 1]);
	lcd44780_gpio_wait(gpio, gpio->may_change_at);

	ret = gpiod_direction_output(gpio->rw, 0);
	if (ret)
		return ret;
	gpio->reading = false;

	/*
	 * An expander that lost power has inputs again, and a driver with a register
	 * cache writes the directions only for a real change. The next call is checked.
	 */
	if (gpio->rs_may_revert)
		gpiod_direction_input(gpio->rs);

	ret = lcd44780_gpio_drive_rs(gpio, false) ?: lcd44780_gpio_data_output(gpio, 0);
	/* The supply may be cut next. */
	lcd44780_line_land(gpio->data->desc[0]);

	return ret;
}

static int lcd44780_gpio_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_gpio *gpio = to_gpio(bus);

	if (gpio->reading)
		return lcd44780_gpio_reset(bus);

	/*
	 * Some expanders' drivers drop the error from setting a value on any kernel,
	 * so ask whether it is still there. Only a real change gets past their cache.
	 */
	return bus->slow ? lcd44780_gpio_drive_rs(gpio, !gpio->rs_level) : 0;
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

/*
 * A backpack's overlay repeats its size in /auxdisplay, under this name. If an
 * earlier overlay has put a display on GPIO lines there, it is still a display.
 */
#define LCD44780_SIZE_ONLY	"hit,hd44780-size"

/* A property that names a line which a gpio-map lacks is as good as missing. */
static int lcd44780_gpio_missing(struct device *dev, const char *name)
{
	return dev_err_probe(dev, -EINVAL, "%s-gpios is missing\n", name);
}

static int lcd44780_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcd44780_gpio *gpio;
	int ret;

	if (device_property_match_string(dev, "compatible", LCD44780_SIZE_ONLY) >= 0 &&
	    !device_property_present(dev, "data-gpios"))
		return -ENODEV;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	/*
	 * A PCF8574 starts with E and RW high, and the panel driving the data
	 * lines. Taking E, then RW, then data ends that read without a fight.
	 */
	gpio->enable = lcd44780_request_gpios(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR_OR_NULL(gpio->enable))
		return PTR_ERR_OR_ZERO(gpio->enable) ?: lcd44780_gpio_missing(dev, "enable");
	if (gpio->enable->ndescs > LCD44780_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios has %u lines, not 1 or 2\n",
				     gpio->enable->ndescs);

	ret = lcd44780_request_gpio(dev, "rw", GPIOD_OUT_LOW, &gpio->rw) ?:
	      lcd44780_request_gpio(dev, "rs", GPIOD_OUT_LOW, &gpio->rs);
	if (ret || !gpio->rs)
		return ret ?: lcd44780_gpio_missing(dev, "rs");

	gpio->data = lcd44780_request_gpios(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR_OR_NULL(gpio->data))
		return PTR_ERR_OR_ZERO(gpio->data) ?: lcd44780_gpio_missing(dev, "data");
	if (gpio->data->ndescs != 4 && gpio->data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %u lines, not 4 or 8\n",
				     gpio->data->ndescs);

	ret = lcd44780_request_gpio(dev, "backlight", GPIOD_OUT_LOW, &gpio->backlight);
	if (ret)
		return ret;

	gpio->bus.name = "GPIO";
	gpio->bus.node = dev_fwnode(dev);
	gpio->setting = lcd44780_lines_setting(gpio->data->desc[0], gpio->enable->desc[0]);
	gpio->rs_may_revert = gpiod_cansleep(gpio->rs) && lcd44780_line_can_be_input(gpio->rs);
	gpio->bus.ops = &lcd44780_gpio_ops;
	gpio->bus.width = gpio->data->ndescs;
	gpio->bus.chips = gpio->enable->ndescs;
	gpio->bus.has_rw = gpio->rw;
	gpio->bus.slow = gpiod_cansleep(gpio->enable->desc[0]) ||
			 gpiod_cansleep(gpio->data->desc[0]);

	/*
	 * gpio-pcf857x shuts down with every line high, and setting the backlight's
	 * brings all the others back too. That ends a pulse of E, which on four data
	 * lines is only half an instruction. On eight it could write to the glass.
	 */
	if (gpio->bus.width == 4)
		gpio->bus.light_owner = lcd44780_line_expander(gpio->backlight);

	return devm_lcd44780_register(dev, &gpio->bus);
}

static void lcd44780_gpio_shutdown(struct platform_device *pdev)
{
	lcd44780_shutdown(&pdev->dev);
}

static const struct of_device_id lcd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ .compatible = LCD44780_SIZE_ONLY },
	{ .compatible = "novatek,nt7605" },
	{ .compatible = "rockworks,rw1063" },
	{ .compatible = "samsung,ks0066u" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "sunplus,splc780d" },
	{ .compatible = "winstar,ws0010" },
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
