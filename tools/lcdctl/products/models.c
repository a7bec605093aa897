// SPDX-License-Identifier: GPL-2.0-only
/*
 * The products. Setup and the doctor go by these tables, and those in
 * Documentation/displays.rst are made from them.
 */

#include <string.h>

#include "products/models.h"
#include "util.h"

#define LOWEST		0x20
#define HIGHEST		0x3f
#define AT(first, last)	(~0U >> (HIGHEST - (last)) & ~0U << ((first) - LOWEST))
#define ANY_PCF8574	(AT(0x20, 0x27) | AT(0x38, 0x3f))

static const struct chip pcf8574 = {
	"PCF8574", FOR_PCF8574, "hd44780-pcf8574", ANY_PCF8574, "pcf8574", NULL
}, mcp23008 = {
	"MCP23008", FOR_MCP23008, "hd44780-mcp23008", AT(0x20, 0x27), "i2c", NULL
}, mcp23017 = {
	"MCP23017", FOR_PLATE, "hd44780-mcp23017", AT(0x20, 0x27), "plate", NULL
}, aip31068 = {
	"AiP31068", FOR_AIP31068, "aip31068", AT(0x3e, 0x3e), "aip31068", "aip31068"
}, st7032 = {
	"ST7032", FOR_ST703X, "st7032", AT(0x3e, 0x3e), "st7032", "st7032"
}, st7036 = {
	"ST7036", FOR_ST703X, "st7036", AT(0x3c, 0x3f), "st7036", "st7036"
};

/* The settings of an ST7032 or ST7036 are those of its vendor's start-up sequence. */
const struct model models[] = {
	{
		"common", "the usual backpack, with a PCF8574 chip and a contrast knob",
		&pcf8574, .offered = ANY_PCF8574,
	}, {
		"robot", "a PCF8574 backpack marked Robot LCM1602 (YwRobot's is common)",
		&pcf8574, .parameter = "robot",
	}, {
		"mjkdz", "a PCF8574 backpack marked mjkdz or GY", &pcf8574, .parameter = "mjkdz",
	}, {
		"lcdxio", "a PCF8574 backpack marked LCDXIO", &pcf8574, .parameter = "lcdxio",
	}, {
		JOY_IT, "a PCF8574 backpack from Joy-IT that does not work as common",
		&pcf8574, .parameter = JOY_IT_PARAMETERS,
	}, {
		"adafruit", "Adafruit's I2C and SPI backpack, with an MCP23008",
		&mcp23008, .offered = AT(0x20, 0x26), .parameter = "adafruit",
	}, {
		"plate", "Adafruit's RGB plate, with five buttons and an MCP23017",
		&mcp23017, .offered = AT(0x20, 0x20),
	}, {
		"plate-clone", "a copy of Adafruit's plate that stays dark, such as SainSmart's",
		&mcp23017, .is_make = true,
		.property = "adafruit,clone-backlight", .parameter = "clone",
	}, {
		"aip31068", "a Grove, Waveshare or DFRobot display with no contrast knob",
		&aip31068, .offered = AT(0x3e, 0x3e),
	}, {
		"grove-rgb-4", "Grove LCD RGB Backlight, up to version 4; it needs 5 V",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x62,
	}, {
		"grove-rgb-5", "Grove LCD RGB Backlight, version 5",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x30,
	}, {
		"waveshare-rgb", "Waveshare LCD1602 RGB Module",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x60,
	}, {
		"waveshare-mono", "Waveshare LCD1602 I2C Module, with one colour",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x6b,
		.property = "icore,light-42ma", .parameter = "rgb_42ma", .variable = "RGB_42MA=1",
	}, {
		"dfrobot-1.0", "DFRobot Gravity LCD1602, version 1.0, RGB or with one colour",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x60,
	}, {
		"dfrobot-mono", "DFRobot Gravity LCD1602 with one colour, version 1.1",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x6b,
	}, {
		"dfrobot-rgb", "DFRobot Gravity LCD1602 RGB, after version 1.0",
		&aip31068, .is_make = true, .settings = "size=16x2", .light = 0x2d,
	}, {
		"st7032", "a thin display with no knob, such as AQM0802, AQM1602, WO1602I",
		&st7032, .offered = AT(0x3e, 0x3e),
	}, {
		"aqm0802", "AQM0802A, on 3.3 V",
		&st7032, .is_make = true, .settings = "size=8x2 volts=3.3",
	}, {
		"aqm1602-3v", "AQM1602XA, on 3.3 V",
		&st7032, .is_make = true, .settings = "size=16x2 volts=3.3 contrast=56",
	}, {
		"aqm1602-5v", "AQM1602XA, on 5 V",
		&st7032, .is_make = true, .settings = "size=16x2 volts=5 contrast=56",
	}, {
		"wo1602i-3v", "Winstar WO1602I or Midas MCCOG21605, on 3 V",
		&st7032, .is_make = true, .settings = "size=16x2 volts=3.3 follower=7 contrast=6",
	}, {
		"wo1602i-5v", "Winstar WO1602I or Midas MCCOG21605, on 5 V",
		&st7032, .is_make = true, .settings = "size=16x2 volts=5 contrast=14",
	}, {
		"c0216ciz", "Newhaven NHD-C0216CiZ, on 3.3 V; its RST pin must be high",
		&st7032, .is_make = true, .settings = "size=16x2 volts=3.3 follower=5 contrast=38",
	}, {
		"st7036", "a thin display with no knob, up to 20x2 or 16x3 (not an OLED)",
		&st7036, .offered = AT(0x3c, 0x3e),
	}, {
		"c0220biz", "Newhaven NHD-C0220BiZ, on 3.3 V; its RST pin must be high",
		&st7036, .is_make = true, .settings = "size=20x2 volts=3.3 follower=5",
	},
	{ }
};

const struct unsupported unsupported_models[] = {
	{
		"so1602a", "an OLED with I2C built in, such as Akizuki's SO1602A",
		"It is not supported. It has an ST7036's address, but another chip.", 0x3c, 0x3d,
	}, {
		"serlcd", "SparkFun's SerLCD, at 0x72",
		"It is not supported. It has its own processor, with other commands.", 0x72, 0x72,
	}, {
		"acm1602ni", "Akizuki's ACM1602NI", "It is not supported.", 0, 0,
	}, {
		"display-o-tron", "Pimoroni's Display-O-Tron, or one of EA's DOG displays",
		"It is not supported. Its ST7036 is not on I2C.", 0, 0,
	}, {
		"piface", "PiFace Control and Display, with five buttons and a rocker",
		"It is on SPI, so it needs an overlay.", 0, 0,
	}, {
		"74hc595", "Adafruit's backpack with its SPI jumper closed",
		"It is on SPI, so it needs an overlay. To use I2C, open the jumper.", 0, 0,
	},
	{ }
};

const struct model *model_find(const char *name)
{
	const struct model *model = models;

	/* The overlays have both names for this board. */
	if (!strcasecmp(name, "gy"))
		name = "mjkdz";
	if (!strcasecmp(name, "ywrobot"))
		name = "common";
	while (model->name && strcasecmp(model->name, name))
		model++;

	return model->name ? model : NULL;
}

const struct unsupported *unsupported_find(const char *name)
{
	const struct unsupported *unsupported = unsupported_models;

	while (unsupported->name && strcasecmp(unsupported->name, name))
		unsupported++;

	return unsupported->name ? unsupported : NULL;
}

const struct unsupported *unsupported_at(unsigned int address)
{
	const struct unsupported *unsupported = unsupported_models;

	while (unsupported->name && (address < unsupported->first || address > unsupported->last))
		unsupported++;

	return unsupported->name ? unsupported : NULL;
}

/* The model's usual wiring; NULL if its pins are fixed. */
const struct backpack *model_wiring(const struct model *model)
{
	const struct backpack *backpack = backpacks;

	if (model->chip->family == FOR_MCP23008)
		return &adafruit_backpack;
	while (backpack->name && strcmp(backpack->name, model->name))
		backpack++;

	return backpack->name ? backpack : NULL;
}

unsigned int address_bit(unsigned int address)
{
	return address >= LOWEST && address <= HIGHEST ? BIT(address - LOWEST) : 0;
}

bool address_is_among(unsigned int address, unsigned int addresses)
{
	return addresses & address_bit(address);
}

/* The lowest of @addresses that is above @address; 0 if there is none. */
unsigned int address_after(unsigned int address, unsigned int addresses)
{
	while (++address <= HIGHEST)
		if (address_is_among(address, addresses))
			return address;

	return 0;
}

const char *addresses_in_words(unsigned int addresses)
{
	const char *text = "";
	unsigned int at = 0;

	while ((at = address_after(at, addresses))) {
		if (!address_is_among(at - 1, addresses))
			text = xasprintf("%s%s%#x", text, *text ? " or " : "", at);
		else if (!address_is_among(at + 1, addresses))
			text = xasprintf("%s to %#x", text, at);
	}

	return text;
}
