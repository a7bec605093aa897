/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_EXPANDERS_H
#define LCD44780_EXPANDERS_H

#include <linux/bits.h>
#include <linux/types.h>

struct fwnode_handle;
struct i2c_client;

enum lcd44780_pcf_line {
	LCD44780_PCF_RS,
	LCD44780_PCF_RW,
	LCD44780_PCF_E,
	LCD44780_PCF_LIGHT,
	LCD44780_PCF_DB4,
	LCD44780_PCF_LINES = LCD44780_PCF_DB4 + 4,
};

/* The pin of each of those lines, on the usual board with each chip. lcdctl uses these too. */
#define LCD44780_PCF8574_PINS	{ 0, 1, 2, 3, 4, 5, 6, 7 }
/* Adafruit's backpack ties RW to ground, and leaves pin 0 free. */
#define LCD44780_MCP23008_PINS	{ 1, 0, 2, 7, 3, 4, 5, 6 }
/* Adafruit's plate has the display and the blue LED on port B. */
#define LCD44780_MCP23017_PINS	{ 7, 6, 5, 0, 4, 3, 2, 1 }
/* Port A has the plate's red and green LEDs, which light when low, and its buttons. */
#define LCD44780_PLATE_LIGHTS	GENMASK(7, 6)
/* A clone has one more light on port A, where the plate itself has a free pin. */
#define LCD44780_CLONE_LIGHT	BIT(5)

/* A chip at this address may be an AiP31068 rather than a backpack. A read can hang it. */
#define LCD44780_AIP31068_ADDRESS	0x3e
#define LCD44780_PCF8574_POWER_ON	0xff

/**
 * struct lcd44780_expander - the chip between I2C and eight of a display's pins
 * @name: for the log
 * @needs: the adapter's functions that the calls use
 * @pins: the pin of each line, on the board that is sold with this chip
 * @light_active_low: on that board, a low pin lights the backlight
 * @plain: each byte of a write goes to the pins, and a read returns them. Without
 *	this, @send takes one byte at a time, and the display cannot be read.
 * @start: make the pins outputs, even after a loss of power, and return their levels
 * @send: put each of @count bytes on the pins in turn
 * @light: optional. Switch the lights that are on other pins than those eight.
 *
 * The calls fail with a negative errno.
 */
struct lcd44780_expander {
	const char *name;
	u32 needs;
	u32 pins[LCD44780_PCF_LINES];
	bool light_active_low;
	bool plain;
	int (*start)(struct i2c_client *client, const struct fwnode_handle *node);
	int (*send)(struct i2c_client *client, const u8 *bytes, unsigned int count);
	int (*light)(struct i2c_client *client, const struct fwnode_handle *node, bool on);
};

extern const struct lcd44780_expander lcd44780_pcf8574, lcd44780_mcp23008, lcd44780_mcp23017;

#endif /* LCD44780_EXPANDERS_H */
