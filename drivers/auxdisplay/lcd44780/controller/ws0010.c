// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010 of Winstar's OLEDs. It takes a function set only with the display
 * off, so the HD44780's resync, which is made of them, is forbidden. The one
 * exception is its own resync, which the sheet gives for a 4-bit bus alone.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "controller/controller.h"
#include "controller/v0.h"

#define WS0010_SYNC_ZEROS	5
/* Characters, not graphics, and the panel's own supply on. */
#define WS0010_TEXT_AND_POWER	0x17

/* The function set's low two bits choose one. The sheet forbids the odd ones on 4 lines. */
static const struct lcd44780_ws0010_font {
	const char *rom;
	u8 bits;
} lcd44780_ws0010_fonts[] = {
	{ "a00", 0 },
	{ "cyrillic", 2 },
	{ "0b", 3 },
};

/* One pulse of E, with the high half of @byte on DB4-7 and the rest on any other lines. */
static int lcd44780_ws0010_pulse(struct lcd44780_controller *ctl, u8 byte, unsigned int times)
{
	int ret = 0;

	while (times-- && !ret)
		ret = lcd44780_controller_send_all(ctl, LCD44780_ONE_PULSE | byte,
						   ctl->bus->timing.command);

	return ret;
}

/*
 * Page 43 of the sheet gives this to be repeated, with the display on. It calls the
 * zeros a reset, after which the function set must come as it does at power-on.
 */
static int lcd44780_ws0010_resync_4bit(struct lcd44780_controller *ctl, u8 function)
{
	return lcd44780_ws0010_pulse(ctl, 0, WS0010_SYNC_ZEROS) ?:
	       lcd44780_ws0010_pulse(ctl, LCD44780_FUNCTION, 1) ?:
	       lcd44780_controller_write_all(ctl, function);
}

/*
 * In 8-bit mode this is display off, a function set, and addresses. Should noise
 * have chosen 4-bit mode, their high halves are the five zeros, 0x08 and 0x38.
 */
static int lcd44780_ws0010_resync_8bit(struct lcd44780_controller *ctl, u8 function)
{
	return lcd44780_ws0010_pulse(ctl, LCD44780_CONTROL, WS0010_SYNC_ZEROS) ?:
	       lcd44780_ws0010_pulse(ctl, LCD44780_SET_DDRAM, 1) ?:
	       lcd44780_ws0010_pulse(ctl, function, 1) ?:
	       lcd44780_ws0010_pulse(ctl, LCD44780_SET_DDRAM, 1) ?:
	       lcd44780_controller_write_all(ctl, function);
}

static int lcd44780_ws0010_resync(struct lcd44780_controller *ctl, enum lcd44780_trust trust)
{
	const struct lcd44780_ws0010_font *font = ctl->own;
	u8 function = LCD44780_FUNCTION | ctl->function | font->bits;

	if (ctl->bus->width == 4)
		return lcd44780_ws0010_resync_4bit(ctl, function);

	ctl->function_unsent = trust == LCD44780_DOUBTED;

	return ctl->function_unsent ? 0 : lcd44780_ws0010_resync_8bit(ctl, function);
}

/* The sheet says both that the supply is on after reset, and that it is off. */
static int lcd44780_ws0010_init(struct lcd44780_controller *ctl, u8 control, bool clear)
{
	return lcd44780_hd44780_init(ctl, control, clear) ?:
	       lcd44780_controller_send_all(ctl, WS0010_TEXT_AND_POWER, ctl->bus->timing.clear);
}

static int lcd44780_ws0010_describe(struct lcd44780_controller *ctl)
{
	const char *rom = lcd44780_ws0010_fonts[0].rom;
	unsigned int i;

	fwnode_property_read_string(ctl->bus->node, "hit,character-rom", &rom);
	for (i = 0; i < ARRAY_SIZE(lcd44780_ws0010_fonts); i++) {
		const struct lcd44780_ws0010_font *font = &lcd44780_ws0010_fonts[i];

		if (strcmp(rom, font->rom) || (font->bits % 2 && ctl->bus->width == 4))
			continue;

		ctl->own = devm_kmemdup(ctl->dev, font, sizeof(*font), GFP_KERNEL);
		return ctl->own ? 0 : -ENOMEM;
	}

	return dev_err_probe(ctl->dev, -EINVAL,
			     "hit,character-rom is \"%s\": a WS0010 has a00, cyrillic and, with 8 data lines, 0b\n",
			     rom);
}

const struct lcd44780_chip_ops lcd44780_ws0010_ops = {
	.describe		= lcd44780_ws0010_describe,
	.find_contrast		= lcd44780_v0_find,
	.resync			= lcd44780_ws0010_resync,
	.init			= lcd44780_ws0010_init,
};
