// SPDX-License-Identifier: GPL-2.0-only
/*
 * The products that can be set up on I2C.
 */

#include <string.h>

#include "setup/models.h"
#include "util.h"

#define LOWEST		0x20
#define HIGHEST		0x3f
#define AT(first, last)	(~0U >> (HIGHEST - (last)) & ~0U << ((first) - LOWEST))
#define ANY_PCF8574	(AT(0x20, 0x27) | AT(0x38, 0x3f))

const struct model models[] = {
	{
		"common", "a backpack with a PCF8574 chip and a trimmer, as nearly all are",
		FOR_PCF8574, "hd44780-pcf8574", ANY_PCF8574, ANY_PCF8574,
	}, {
		"robot", "a PCF8574 backpack marked Robot LCM1602",
		FOR_PCF8574, "hd44780-pcf8574", ANY_PCF8574, 0,
	}, {
		"mjkdz", "a PCF8574 backpack marked mjkdz or GY",
		FOR_PCF8574, "hd44780-pcf8574", ANY_PCF8574, 0,
	}, {
		"lcdxio", "a PCF8574 backpack marked LCDXIO",
		FOR_PCF8574, "hd44780-pcf8574", ANY_PCF8574, 0,
	}, {
		"adafruit", "Adafruit's I2C and SPI backpack, with an MCP23008",
		FOR_MCP23008, "hd44780-mcp23008", AT(0x20, 0x27), AT(0x20, 0x26),
	}, {
		"plate", "Adafruit's RGB plate, with five buttons and an MCP23017",
		FOR_PLATE, "hd44780-mcp23017", AT(0x20, 0x27), AT(0x20, 0x20),
	}, {
		"aip31068", "a module from Grove, Waveshare or DFRobot, with no trimmer",
		FOR_AIP31068, "aip31068", AT(0x3e, 0x3e), AT(0x3e, 0x3e),
	}, {
		"st7032", "thin glass with the chip on it: AQM0802, AQM1602, WO1602I",
		FOR_ST703X, "st7032", AT(0x3e, 0x3e), AT(0x3e, 0x3e),
	}, {
		"st7036", "thin glass with the chip on it, up to 20x2 or 16x3; not an OLED",
		FOR_ST703X, "st7036", AT(0x3c, 0x3f), AT(0x3c, 0x3e),
	},
	{ }
};

const struct model *model_find(const char *name)
{
	const struct model *model = models;

	/* The overlays have both names for this board. */
	if (!strcasecmp(name, "gy"))
		name = "mjkdz";
	while (model->name && strcasecmp(model->name, name))
		model++;

	return model->name ? model : NULL;
}

/* NULL if its pins cannot be chosen. */
const struct backpack *model_wiring(const struct model *model)
{
	const struct backpack *backpack = backpacks;

	if (model->family == FOR_MCP23008)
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

const char *addresses_in_words(unsigned int addresses)
{
	const char *text = "";
	unsigned int at;

	for (at = LOWEST; at <= HIGHEST; at++) {
		if (!address_is_among(at, addresses))
			continue;
		if (!address_is_among(at - 1, addresses))
			text = format("%s%s%#x", text, *text ? " or " : "", at);
		else if (!address_is_among(at + 1, addresses))
			text = format("%s to %#x", text, at);
	}

	return text;
}
