// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips that backpacks are built on. The MCP23xxx are here for machines with no
 * device tree, which cannot join a display to the kernel's own driver for them.
 */

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/expanders.h"
#include "i2c-adapter.h"

/* The registers for the pins' direction and their levels, as they are after power-on. */
#define MCP23008_IODIR		0x00
#define MCP23008_OLAT		0x0a
#define MCP23017_IODIRA		0x00
#define MCP23017_IODIRB		0x01
#define MCP23017_OLATA		0x14
#define MCP23017_OLATB		0x15

static int lcd44780_pcf8574_start(struct i2c_client *client, const struct fwnode_handle *node)
{
	return i2c_smbus_read_byte(client);
}

const struct lcd44780_expander lcd44780_pcf8574 = {
	.name = "PCF8574",
	.needs = I2C_FUNC_SMBUS_BYTE,
	.pins = LCD44780_PCF8574_PINS,
	.plain = true,
	.start = lcd44780_pcf8574_start,
	.send = lcd44780_i2c_transfer,
};

static int lcd44780_mcp23008_start(struct i2c_client *client, const struct fwnode_handle *node)
{
	return i2c_smbus_write_byte_data(client, MCP23008_IODIR, 0) ?:
	       i2c_smbus_read_byte_data(client, MCP23008_OLAT);
}

static int lcd44780_mcp23008_send(struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	return i2c_smbus_write_byte_data(client, MCP23008_OLAT, *bytes);
}

const struct lcd44780_expander lcd44780_mcp23008 = {
	.name = "MCP23008",
	.needs = I2C_FUNC_SMBUS_BYTE_DATA,
	.pins = LCD44780_MCP23008_PINS,
	.start = lcd44780_mcp23008_start,
	.send = lcd44780_mcp23008_send,
};

static u8 lcd44780_plate_lights(const struct fwnode_handle *node)
{
	bool clone = fwnode_property_read_bool(node, "adafruit,clone-backlight");

	return LCD44780_PLATE_LIGHTS | (clone ? LCD44780_CLONE_LIGHT : 0);
}

static int lcd44780_mcp23017_start(struct i2c_client *client, const struct fwnode_handle *node)
{
	u8 inputs = ~lcd44780_plate_lights(node);

	return i2c_smbus_write_byte_data(client, MCP23017_IODIRA, inputs) ?:
	       i2c_smbus_write_byte_data(client, MCP23017_IODIRB, 0) ?:
	       i2c_smbus_read_byte_data(client, MCP23017_OLATB);
}

static int lcd44780_mcp23017_send(struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	return i2c_smbus_write_byte_data(client, MCP23017_OLATB, *bytes);
}

static int lcd44780_mcp23017_light(struct i2c_client *client, const struct fwnode_handle *node,
				   bool on)
{
	return i2c_smbus_write_byte_data(client, MCP23017_OLATA,
					 on ? 0 : lcd44780_plate_lights(node));
}

const struct lcd44780_expander lcd44780_mcp23017 = {
	.name = "MCP23017",
	.needs = I2C_FUNC_SMBUS_BYTE_DATA,
	.pins = LCD44780_MCP23017_PINS,
	.light_active_low = true,
	.start = lcd44780_mcp23017_start,
	.send = lcd44780_mcp23017_send,
	.light = lcd44780_mcp23017_light,
};
