// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character LCDs whose controller speaks I2C itself.
 *
 * A transfer is a control byte, which gives RS, and then instructions. The
 * datasheets allow commands to share one, but the makers of the AiP31068's
 * modules never do that, so each command goes alone. Text shares a transfer if a
 * byte on the bus takes longer than the controller does: it cannot ask for time,
 * and drops what comes early.
 *
 * Nothing is ever read. These controllers cannot be, and trying can hang the bus.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "backlight/led-chip.h"
#include "backlight/plate.h"
#include "bus/bus.h"
#include "compat.h"
#include "i2c-adapter.h"
#include "lcd44780.h"
#include "request-gpios.h"

/* In a control byte. */
#define LCD44780_I2C_RS		BIT(6)

/* The function set with which each of the datasheets begins. */
#define LCD44780_I2C_GREETING	0x38

/* In bytes: a control byte and an instruction; and those with an address before. */
#define LCD44780_I2C_PAIR	2
#define LCD44780_I2C_ALONE	3

/* Twice the least that an ST7032's reset pin must be low for. */
#define LCD44780_I2C_RESET_US	200

struct lcd44780_i2c {
	struct lcd44780_bus bus;
	struct i2c_client *client;
	struct gpio_desc *reset;
	struct gpio_desc *backlight;
	struct lcd44780_led_chip *led_chip;
	bool held;
	u32 byte_ns;
	/* How long the last instruction takes, and when the last transfer ended. */
	u32 owed_ns;
	ktime_t sent_at;
	unsigned int burst;
	unsigned int queued;
	/* The first error since the last reset. Nothing is sent while it stands. */
	int error;
	u8 queue[LCD44780_I2C_BURST];
};

static struct lcd44780_i2c *to_i2c(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lcd44780_i2c, bus);
}

static int lcd44780_i2c_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_i2c *i2c = to_i2c(bus);

	if (i2c->queued && !i2c->error) {
		i2c->error = lcd44780_i2c_transfer(i2c->client, i2c->queue, i2c->queued);
		i2c->sent_at = lcd44780_now(&bus->clock);
	}
	i2c->queued = 0;

	return i2c->error;
}

/* Whether a byte of text may follow what is queued, in the same transfer. */
static bool lcd44780_i2c_streams(const struct lcd44780_i2c *i2c)
{
	return i2c->queued && i2c->queued < i2c->burst && i2c->queue[0] == LCD44780_I2C_RS &&
	       i2c->owed_ns <= i2c->byte_ns;
}

/* Send the queue, and wait for what a new transfer's own bytes will not cover. */
static void lcd44780_i2c_start_anew(struct lcd44780_i2c *i2c)
{
	u32 covered = LCD44780_I2C_ALONE * i2c->byte_ns;
	struct lcd44780_clock *clock = &i2c->bus.clock;

	lcd44780_i2c_flush(&i2c->bus);
	if (i2c->owed_ns > covered)
		lcd44780_wait_until(clock,
				    lcd44780_deadline(clock, i2c->sent_at, i2c->owed_ns - covered));
}

static int lcd44780_i2c_write(struct lcd44780_bus *bus, unsigned int chip,
			      unsigned int instruction, ktime_t ready_at)
{
	struct lcd44780_i2c *i2c = to_i2c(bus);
	bool data = instruction & LCD44780_DATA;

	lcd44780_wait_until(&bus->clock, ready_at);

	if (!data || !lcd44780_i2c_streams(i2c)) {
		lcd44780_i2c_start_anew(i2c);
		i2c->queue[i2c->queued++] = data ? LCD44780_I2C_RS : 0;
	}
	i2c->queue[i2c->queued++] = instruction & 0xff;
	i2c->owed_ns = 0;

	return i2c->error;
}

static void lcd44780_i2c_pause(struct lcd44780_bus *bus, u32 ns)
{
	to_i2c(bus)->owed_ns = ns;
}

/* Every transfer starts the framing afresh, so there is nothing to put right on the wire. */
static int lcd44780_i2c_reset(struct lcd44780_bus *bus)
{
	struct lcd44780_i2c *i2c = to_i2c(bus);

	i2c->queued = 0;
	i2c->error = 0;

	return 0;
}

/* Without gpiolib, even a line that is not wired would be an error. */
static int lcd44780_i2c_set(struct gpio_desc *line, bool level)
{
	return line ? gpiod_direction_output(line, level) : 0;
}

static int lcd44780_i2c_backlight(struct lcd44780_bus *bus, bool on)
{
	struct lcd44780_i2c *i2c = to_i2c(bus);

	lcd44780_led_chip_switch(i2c->led_chip, on);

	return lcd44780_i2c_set(i2c->backlight, on);
}

static int lcd44780_i2c_release(struct lcd44780_i2c *i2c)
{
	struct lcd44780_clock *clock = &i2c->bus.clock;
	int ret;

	fsleep(LCD44780_I2C_RESET_US);
	ret = lcd44780_i2c_set(i2c->reset, false);
	if (ret)
		return ret;

	lcd44780_wait_until(clock, lcd44780_deadline(clock, lcd44780_now(clock),
						     i2c->bus.timing.power_on));

	/* To learn whether it answers. The start-up that follows waits before it sends more. */
	i2c->queue[0] = 0;
	i2c->queue[1] = LCD44780_I2C_GREETING;

	return lcd44780_i2c_transfer(i2c->client, i2c->queue, LCD44780_I2C_PAIR);
}

/* One that does not answer is held again, as its supply may be cut next. */
static int lcd44780_i2c_hold(struct lcd44780_bus *bus, bool held)
{
	struct lcd44780_i2c *i2c = to_i2c(bus);
	int ret = !held && i2c->held ? lcd44780_i2c_release(i2c) : 0;

	i2c->held = held || ret;
	if (i2c->held)
		ret = lcd44780_i2c_set(i2c->reset, true) ?: ret;

	return ret;
}

static void lcd44780_i2c_populate(struct lcd44780_bus *bus)
{
	struct lcd44780_i2c *i2c = to_i2c(bus);

	i2c->led_chip = devm_lcd44780_led_chip_get(i2c->client, bus->node);
}

static const struct lcd44780_bus_ops lcd44780_i2c_ops = {
	.reset		= lcd44780_i2c_reset,
	.write		= lcd44780_i2c_write,
	.pause		= lcd44780_i2c_pause,
	.flush		= lcd44780_i2c_flush,
	.backlight	= lcd44780_i2c_backlight,
	.hold		= lcd44780_i2c_hold,
	.populate	= lcd44780_i2c_populate,
};

static int lcd44780_i2c_check(struct i2c_client *client, const struct lcd44780_bus *bus)
{
	const u32 pairs = I2C_FUNC_SMBUS_WRITE_BYTE_DATA | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	struct i2c_adapter *adapter = client->adapter;
	u32 can = i2c_get_functionality(adapter);
	struct device *dev = &client->dev;

	if (!(can & (I2C_FUNC_I2C | pairs)))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot write two bytes at a time\n");
	if (fwnode_property_present(bus->node, "hit,use-busy-flag"))
		return dev_err_probe(dev, -EINVAL,
				     "hit,use-busy-flag: this controller cannot be read\n");
	if (fwnode_property_present(bus->node, "hit,controller"))
		return dev_err_probe(dev, -EINVAL,
				     "hit,controller is for backpacks: compatible names this one\n");

	if (lcd44780_i2c_hz(adapter) > I2C_MAX_FAST_MODE_FREQ)
		dev_warn(dev, "the bus is faster than the controller's 400 kHz\n");

	return 0;
}

static int lcd44780_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct lcd44780_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->bus.node = devm_lcd44780_get_node(dev);
	ret = PTR_ERR_OR_ZERO(i2c->bus.node) ?: lcd44780_i2c_check(client, &i2c->bus) ?:
	      lcd44780_request_gpio(dev, "reset", GPIOD_OUT_HIGH, &i2c->reset) ?:
	      lcd44780_request_gpio(dev, "backlight", GPIOD_OUT_LOW, &i2c->backlight);
	if (ret)
		return ret;

	i2c->client = client;
	i2c->burst = max_t(unsigned int, lcd44780_i2c_burst(client->adapter), LCD44780_I2C_PAIR);
	i2c->byte_ns = lcd44780_i2c_byte_ns(client->adapter);
	i2c->bus.name = "I2C";
	i2c->bus.ops = &lcd44780_i2c_ops;
	i2c->bus.width = 8;
	i2c->bus.chips = 1;
	i2c->bus.serial = true;
	/* A device that was made through new_device is named after its controller. */
	if (!fwnode_property_present(i2c->bus.node, "compatible"))
		i2c->bus.controller = client->name;

	return devm_lcd44780_register(dev, &i2c->bus);
}

static void lcd44780_i2c_shutdown(struct i2c_client *client)
{
	lcd44780_shutdown(&client->dev);
	lcd44780_led_chip_shutdown(&client->dev);
}

static const struct of_device_id lcd44780_i2c_of_match[] = {
	{ .compatible = "icore,aip31068" },
	{ .compatible = "sitronix,st7032" },
	{ .compatible = "sitronix,st7036" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_i2c_of_match);

static const struct i2c_device_id lcd44780_i2c_ids[] = {
	{ "aip31068" },
	{ "st7032" },
	{ "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcd44780_i2c_ids);

static struct i2c_driver lcd44780_i2c_driver = {
	.LCD44780_I2C_PROBE = lcd44780_i2c_probe,
	.shutdown = lcd44780_i2c_shutdown,
	.id_table = lcd44780_i2c_ids,
	.driver = {
		.name = "lcd44780-i2c",
		.of_match_table = lcd44780_i2c_of_match,
		.dev_groups = lcd44780_groups,
		.pm = pm_sleep_ptr(&lcd44780_pm_ops),
	},
};

static int __init lcd44780_i2c_init(void)
{
	int ret = platform_driver_register(&lcd44780_plate_driver);

	if (ret)
		return ret;

	ret = i2c_add_driver(&lcd44780_i2c_driver);
	if (ret)
		platform_driver_unregister(&lcd44780_plate_driver);

	return ret;
}
module_init(lcd44780_i2c_init);

static void __exit lcd44780_i2c_exit(void)
{
	i2c_del_driver(&lcd44780_i2c_driver);
	platform_driver_unregister(&lcd44780_plate_driver);
}
module_exit(lcd44780_i2c_exit);

MODULE_DESCRIPTION("Character LCD with an AiP31068, ST7032 or ST7036 on I2C, and RGB backlights");
MODULE_VERSION(LCD44780_VERSION);
MODULE_LICENSE("GPL");
