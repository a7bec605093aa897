// SPDX-License-Identifier: GPL-2.0-only
/*
 * HD44780 character LCD behind an I2C "backpack": a PCF8574, or one of the other
 * expanders in expanders.c.
 *
 * A PCF8574 puts each byte of a write on its pins as the byte arrives, so
 * one transfer can carry a whole waveform, with the I2C clock as its time base.
 * A byte takes 9 us even at 1 MHz, longer than any setup, hold or pulse time.
 */

#include <linux/bitmap.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/bus.h"
#include "bus/expanders.h"
#include "compat.h"
#include "i2c-adapter.h"
#include "lcd44780.h"

struct lcd44780_pcf {
	struct lcd44780_bus bus;
	struct i2c_client *client;
	const struct lcd44780_expander *expander;
	u8 mask[LCD44780_PCF_LINES];
	/* Each controller's E. A second one has the pin of RW, whose mask is then 0. */
	u8 enable[LCD44780_MAX_CHIPS];
	bool light_active_low;
	/* The backlight's part of every byte sent. */
	u8 light;
	/* The other lines, as they will be once the queue is sent. */
	u8 port;
	u32 byte_ns;
	/* The controller whose E last rose. */
	unsigned int chip;
	/* Byte times that must pass before each E next rises. */
	unsigned int owed[LCD44780_MAX_CHIPS];
	unsigned int burst;
	unsigned int queued;
	/* The first error since the last reset. Nothing more is sent until the next reset. */
	int error;
	u8 queue[LCD44780_I2C_BURST];
};

static struct lcd44780_pcf *to_pcf(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lcd44780_pcf, bus);
}

static void lcd44780_pcf_byte_passed(struct lcd44780_pcf *pcf)
{
	unsigned int chip;

	for (chip = 0; chip < LCD44780_MAX_CHIPS; chip++)
		if (pcf->owed[chip])
			pcf->owed[chip]--;
}

static int lcd44780_pcf_send(struct lcd44780_pcf *pcf)
{
	if (pcf->queued && !pcf->error) {
		pcf->error = pcf->expander->send(pcf->client, pcf->queue, pcf->queued);
		/* The next transfer starts with an address. */
		lcd44780_pcf_byte_passed(pcf);
	}
	pcf->queued = 0;

	return pcf->error;
}

static void lcd44780_pcf_put(struct lcd44780_pcf *pcf, u8 port)
{
	if (pcf->queued == pcf->burst)
		lcd44780_pcf_send(pcf);

	pcf->port = port;
	pcf->queue[pcf->queued++] = port | pcf->light;
	lcd44780_pcf_byte_passed(pcf);
}

static u8 lcd44780_pcf_nibble(struct lcd44780_pcf *pcf, unsigned long nibble)
{
	unsigned int bit;
	u8 port = 0;

	for_each_set_bit(bit, &nibble, 4)
		port |= pcf->mask[LCD44780_PCF_DB4 + bit];

	return port;
}

/* Data may change as E rises, but RS and RW need a byte of their own before it. */
static void lcd44780_pcf_raise(struct lcd44780_pcf *pcf, unsigned int chip, u8 port)
{
	if ((port ^ pcf->port) & (pcf->mask[LCD44780_PCF_RS] | pcf->mask[LCD44780_PCF_RW]))
		lcd44780_pcf_put(pcf, port);
	while (pcf->owed[chip] > 1)
		lcd44780_pcf_put(pcf, port);
	lcd44780_pcf_put(pcf, port | pcf->enable[chip]);
	pcf->chip = chip;
}

static void lcd44780_pcf_lower(struct lcd44780_pcf *pcf)
{
	lcd44780_pcf_put(pcf, pcf->port & ~(pcf->enable[0] | pcf->enable[1]));
}

static int lcd44780_pcf_write(struct lcd44780_bus *bus, unsigned int chip,
			      unsigned int instruction, ktime_t ready_at)
{
	struct lcd44780_pcf *pcf = to_pcf(bus);
	u8 rs = instruction & LCD44780_DATA ? pcf->mask[LCD44780_PCF_RS] : 0;

	lcd44780_wait_until(&bus->clock, ready_at);
	lcd44780_pcf_raise(pcf, chip, rs | lcd44780_pcf_nibble(pcf, instruction >> 4));
	lcd44780_pcf_lower(pcf);
	if (!(instruction & LCD44780_ONE_PULSE)) {
		lcd44780_pcf_raise(pcf, chip, rs | lcd44780_pcf_nibble(pcf, instruction));
		lcd44780_pcf_lower(pcf);
	}

	return pcf->error;
}

static int lcd44780_pcf_read(struct lcd44780_bus *bus, unsigned int chip, enum lcd44780_read what,
			     ktime_t ready_at)
{
	struct lcd44780_pcf *pcf = to_pcf(bus);
	/* A pin that is set high is only pulled up, and so is an input. */
	u8 port = lcd44780_pcf_nibble(pcf, 0xf) | pcf->mask[LCD44780_PCF_RW];
	int nibble, bit, pins, byte = 0;

	if (what == LCD44780_READ_DATA)
		port |= pcf->mask[LCD44780_PCF_RS];

	lcd44780_wait_until(&bus->clock, ready_at);
	for (nibble = 0; nibble < 2; nibble++) {
		lcd44780_pcf_raise(pcf, chip, port);
		pins = lcd44780_pcf_send(pcf) ?: i2c_smbus_read_byte(pcf->client);
		if (pins < 0)
			return pins;
		lcd44780_pcf_lower(pcf);

		for (bit = 3; bit >= 0; bit--)
			byte = byte << 1 | (pins & pcf->mask[LCD44780_PCF_DB4 + bit] ? 1 : 0);
	}

	return byte;
}

static void lcd44780_pcf_pause(struct lcd44780_bus *bus, u32 ns)
{
	struct lcd44780_pcf *pcf = to_pcf(bus);

	pcf->owed[pcf->chip] = max(pcf->owed[pcf->chip], DIV_ROUND_UP(ns, pcf->byte_ns));
}

static int lcd44780_pcf_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_pcf *pcf = to_pcf(bus);

	if (pcf->port & pcf->mask[LCD44780_PCF_RW])
		lcd44780_pcf_put(pcf, 0);

	return lcd44780_pcf_send(pcf);
}

/* Send the queue. Then switch any lights on other pins to match the backlight's pin. */
static int lcd44780_pcf_send_with_lights(struct lcd44780_pcf *pcf)
{
	bool on = !pcf->light == pcf->light_active_low;

	if (!lcd44780_pcf_send(pcf) && pcf->expander->light)
		pcf->error = pcf->expander->light(pcf->client, pcf->bus.node, on);

	return pcf->error;
}

/*
 * Return the levels of the pins. No MCP23xxx can have an AiP31068's address. A PCF8574
 * there is read only if its node asks for reads; otherwise assume its power-on levels.
 * At worst the controller then gets one wrong nibble, which the start-up recovers from.
 */
static int lcd44780_pcf_start(struct lcd44780_pcf *pcf)
{
	if (pcf->client->addr == LCD44780_AIP31068_ADDRESS) {
		if (!pcf->expander->plain)
			return -ENXIO;
		if (!fwnode_property_read_bool(pcf->bus.node, "hit,use-busy-flag"))
			return LCD44780_PCF8574_POWER_ON;
	}

	return pcf->expander->start(pcf->client, pcf->bus.node);
}

/*
 * E may be high: in a read, as the expander powers up, or in a write that an
 * error cut short. Either way it must fall while the other lines keep still.
 */
static int lcd44780_pcf_reset(struct lcd44780_bus *bus)
{
	struct lcd44780_pcf *pcf = to_pcf(bus);
	int pins = lcd44780_pcf_start(pcf);

	pcf->queued = 0;
	pcf->error = min(pins, 0);
	if (pcf->error)
		return pcf->error;

	pcf->port = pins & ~pcf->mask[LCD44780_PCF_LIGHT];
	if (pins & pcf->mask[LCD44780_PCF_RW])
		pcf->port |= lcd44780_pcf_nibble(pcf, 0xf);
	lcd44780_pcf_lower(pcf);
	lcd44780_pcf_put(pcf, 0);

	return lcd44780_pcf_send_with_lights(pcf);
}

static int lcd44780_pcf_backlight(struct lcd44780_bus *bus, bool on)
{
	struct lcd44780_pcf *pcf = to_pcf(bus);

	pcf->light = on != pcf->light_active_low ? pcf->mask[LCD44780_PCF_LIGHT] : 0;
	lcd44780_pcf_put(pcf, pcf->port);

	return lcd44780_pcf_send_with_lights(pcf);
}

static const struct lcd44780_bus_ops lcd44780_pcf_ops = {
	.reset		= lcd44780_pcf_reset,
	.write		= lcd44780_pcf_write,
	.read		= lcd44780_pcf_read,
	.pause		= lcd44780_pcf_pause,
	.flush		= lcd44780_pcf_flush,
	.backlight	= lcd44780_pcf_backlight,
};

static int lcd44780_pcf_get_wiring(struct device *dev, struct lcd44780_pcf *pcf)
{
	const struct fwnode_handle *node = pcf->bus.node;
	bool two_chips = fwnode_property_present(node, "hit,enable2-pin");
	u32 pins[LCD44780_PCF_LINES];
	unsigned int line;
	u8 used = 0;

	if (two_chips && (fwnode_property_present(node, "hit,rw-pin") ||
			  fwnode_property_present(node, "hit,use-busy-flag")))
		return dev_err_probe(dev, -EINVAL,
				     "hit,enable2-pin leaves no pin for hit,rw-pin or hit,use-busy-flag\n");

	memcpy(pins, pcf->expander->pins, sizeof(pins));
	fwnode_property_read_u32(node, "hit,rs-pin", &pins[LCD44780_PCF_RS]);
	fwnode_property_read_u32(node, two_chips ? "hit,enable2-pin" : "hit,rw-pin",
				 &pins[LCD44780_PCF_RW]);
	fwnode_property_read_u32(node, "hit,enable-pin", &pins[LCD44780_PCF_E]);
	fwnode_property_read_u32(node, "hit,backlight-pin", &pins[LCD44780_PCF_LIGHT]);
	if (fwnode_property_present(node, "hit,data-pins") &&
	    (fwnode_property_count_u32(node, "hit,data-pins") != 4 ||
	     fwnode_property_read_u32_array(node, "hit,data-pins", &pins[LCD44780_PCF_DB4], 4)))
		return dev_err_probe(dev, -EINVAL, "hit,data-pins must list 4 pins\n");

	for (line = 0; line < LCD44780_PCF_LINES; line++) {
		if (pins[line] >= LCD44780_PCF_LINES)
			return dev_err_probe(dev, -EINVAL, "a %s has no pin %u\n",
					     pcf->expander->name, pins[line]);
		if (used & BIT(pins[line]))
			return dev_err_probe(dev, -EINVAL, "pin %u is given to two lines\n",
					     pins[line]);
		pcf->mask[line] = BIT(pins[line]);
		used |= pcf->mask[line];
	}

	pcf->enable[0] = pcf->mask[LCD44780_PCF_E];
	if (two_chips)
		swap(pcf->enable[1], pcf->mask[LCD44780_PCF_RW]);

	pcf->light_active_low = pcf->expander->light_active_low ||
				fwnode_property_read_bool(node, "hit,backlight-active-low");
	if (pcf->light_active_low)
		pcf->light = pcf->mask[LCD44780_PCF_LIGHT];

	return 0;
}

static const struct i2c_device_id lcd44780_pcf_ids[] = {
	{ "hd44780-pcf8574", (kernel_ulong_t)&lcd44780_pcf8574 },
	/* The name of the module and of the overlay, so people try it. */
	{ "lcd44780-pcf8574", (kernel_ulong_t)&lcd44780_pcf8574 },
	{ "hd44780-mcp23008", (kernel_ulong_t)&lcd44780_mcp23008 },
	{ "hd44780-mcp23017", (kernel_ulong_t)&lcd44780_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcd44780_pcf_ids);

static int lcd44780_pcf_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(lcd44780_pcf_ids, client);
	struct device *dev = &client->dev;
	struct lcd44780_pcf *pcf;
	int ret;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	/* A client is named after its node's first compatible, which may match no id. */
	pcf->expander = id ? (const void *)id->driver_data : &lcd44780_pcf8574;
	if (!i2c_check_functionality(client->adapter, pcf->expander->needs))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot send and receive single bytes\n");

	pcf->bus.node = devm_lcd44780_get_node(dev);
	ret = PTR_ERR_OR_ZERO(pcf->bus.node) ?: lcd44780_pcf_get_wiring(dev, pcf);
	if (ret)
		return ret;

	pcf->client = client;
	pcf->burst = pcf->expander->plain ? lcd44780_i2c_burst(client->adapter) : 1;
	pcf->byte_ns = lcd44780_i2c_byte_ns(client->adapter);
	pcf->bus.name = pcf->expander->name;
	pcf->bus.ops = &lcd44780_pcf_ops;
	pcf->bus.width = 4;
	pcf->bus.chips = pcf->enable[1] ? 2 : 1;
	pcf->bus.has_rw = pcf->expander->plain && pcf->mask[LCD44780_PCF_RW];
	pcf->bus.slow = true;

	return devm_lcd44780_register(dev, &pcf->bus);
}

static void lcd44780_pcf_shutdown(struct i2c_client *client)
{
	lcd44780_shutdown(&client->dev);
}

static const struct of_device_id lcd44780_pcf_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_pcf_of_match);

static struct i2c_driver lcd44780_pcf_driver = {
	.LCD44780_I2C_PROBE = lcd44780_pcf_probe,
	.shutdown = lcd44780_pcf_shutdown,
	.id_table = lcd44780_pcf_ids,
	.driver = {
		.name = "lcd44780-pcf8574",
		.of_match_table = lcd44780_pcf_of_match,
		.dev_groups = lcd44780_groups,
		.pm = pm_sleep_ptr(&lcd44780_pm_ops),
	},
};
module_i2c_driver(lcd44780_pcf_driver);

MODULE_DESCRIPTION("HD44780-family character LCD behind an I2C backpack");
MODULE_VERSION(LCD44780_VERSION);
MODULE_LICENSE("GPL");
