// SPDX-License-Identifier: GPL-2.0-only
/*
 * The second chip on an AiP31068 module, which drives its backlight. Its address tells
 * which it is. Not all of them have a datasheet, so none is read, and each gets only
 * the writes that its board's vendor makes.
 *
 * Text can be of use without light, so no fault here is passed on to the display.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "backlight/led-chip.h"
#include "backlight/light.h"
#include "i2c-adapter.h"
#include "lcd44780.h"

/* What Seeed waits after the SGM31323's reset. DFRobot does not wait after the SN3193's. */
#define LCD44780_LED_RESET_US	200

/* Pairs of a register and its value. */
struct lcd44780_writes {
	const u8 *bytes;
	unsigned int size;
};

#define LCD44780_WRITES(...)	{ (const u8 []){ __VA_ARGS__ }, sizeof((u8 []){ __VA_ARGS__ }) }

/**
 * struct lcd44780_led_board - how to light one kind of board
 * @address: of its chip
 * @strong: used only with "icore,light-42ma", as its current would harm the other
 *	board at @address
 * @pca9633: "icore,pca9633-unswitched" applies to it
 * @white: it has one colour, whose level goes to each of @outputs
 * @most: the value of an output register at full brightness
 * @outputs: the registers for red, green and blue; 0 for none
 * @reset: sent once, since it puts the light out for a moment
 * @start: sent at every refresh
 * @lit: sent after the levels, if any is above 0
 * @dark: sent after them otherwise
 */
struct lcd44780_led_board {
	u8 address;
	bool strong;
	bool pca9633;
	bool white;
	u8 most;
	u8 outputs[LCD44780_COLOURS];
	struct lcd44780_writes reset, start, lit, dark;
};

static const struct lcd44780_led_board lcd44780_led_boards[] = {
	{
		/* DFRobot's RGB 2.0, whose chip is not known. */
		.address = 0x2d, .most = 255, .outputs = { 0x01, 0x02, 0x03 },
	}, {
		/* Grove's RGB 5, an SGM31323. Its levels are currents, and 0 still glows. */
		.address = 0x30, .most = 192, .outputs = { 0x06, 0x07, 0x08 },
		.reset = LCD44780_WRITES(0x00, 0x07),
		.lit = LCD44780_WRITES(0x04, 0x15),
		.dark = LCD44780_WRITES(0x04, 0x00),
	}, {
		/* Waveshare's RGB, and DFRobot's 1.0. */
		.address = 0x60, .pca9633 = true, .most = 255, .outputs = { 0x04, 0x03, 0x02 },
		.start = LCD44780_WRITES(0x00, 0x00, 0x08, 0xff, 0x01, 0x20),
	}, {
		/* Grove's RGB up to 4. */
		.address = 0x62, .pca9633 = true, .most = 255, .outputs = { 0x04, 0x03, 0x02 },
		.start = LCD44780_WRITES(0x00, 0x00, 0x08, 0xff, 0x01, 0x20),
	}, {
		/* Waveshare's of one colour, an SN3193. Register 0x03 sets 42 mA. */
		.address = 0x6b, .strong = true, .white = true, .most = 255, .outputs = { 0x04 },
		.start = LCD44780_WRITES(0x00, 0x20, 0x02, 0x00, 0x03, 0x00, 0x1d, 0x01),
		.lit = LCD44780_WRITES(0x07, 0x00),
		.dark = LCD44780_WRITES(0x07, 0x00),
	}, {
		/* DFRobot's of one colour, 1.1. Register 0x03 sets 10 mA. */
		.address = 0x6b, .white = true, .most = 255, .outputs = { 0x06, 0x05, 0x04 },
		.reset = LCD44780_WRITES(0x2f, 0x00),
		.start = LCD44780_WRITES(0x00, 0x20, 0x01, 0x00, 0x02, 0x01, 0x03, 0x04),
		.lit = LCD44780_WRITES(0x07, 0xff),
		.dark = LCD44780_WRITES(0x07, 0xff),
	},
};

struct lcd44780_led_chip {
	struct lcd44780_light light;
	const struct lcd44780_led_board *board;
	struct i2c_client *client;
	/* The display's backlight setting leaves it alone. */
	bool unswitched;
	/* Whether the last update succeeded, and whether its failure has been logged. */
	bool answers, reported;
};

static int lcd44780_led_write(struct lcd44780_led_chip *chip, const struct lcd44780_writes *writes)
{
	unsigned int at;
	int ret = 0;

	for (at = 0; at < writes->size && !ret; at += 2)
		ret = lcd44780_i2c_transfer(chip->client, writes->bytes + at, 2);

	return ret;
}

static int lcd44780_led_start(struct lcd44780_led_chip *chip)
{
	/* The vendors go on whether or not a chip acknowledges its own reset. */
	if (!chip->answers && chip->board->reset.size) {
		lcd44780_led_write(chip, &chip->board->reset);
		fsleep(LCD44780_LED_RESET_US);
	}

	return lcd44780_led_write(chip, &chip->board->start);
}

static void lcd44780_led_send(struct lcd44780_light *light, const u8 *levels, bool anew)
{
	struct lcd44780_led_chip *chip = container_of(light, struct lcd44780_led_chip, light);
	const struct lcd44780_led_board *board = chip->board;
	int ret = anew || !chip->answers ? lcd44780_led_start(chip) : 0;
	bool lit = memchr_inv(levels, 0, light->count);
	unsigned int i;

	for (i = 0; i < LCD44780_COLOURS && board->outputs[i] && !ret; i++) {
		u8 level = levels[board->white ? 0 : i];
		const u8 bytes[] = { board->outputs[i], level * board->most / U8_MAX };

		ret = lcd44780_i2c_transfer(chip->client, bytes, sizeof(bytes));
	}
	ret = ret ?: lcd44780_led_write(chip, lit ? &board->lit : &board->dark);

	if (ret && lit && !chip->reported)
		dev_warn(light->dev, "the backlight's chip at %#x does not answer (%pe)\n",
			 board->address, ERR_PTR(ret));
	chip->reported = ret && (lit || chip->reported);
	chip->answers = !ret;
}

static const struct lcd44780_led_board *lcd44780_led_board_at(u32 address, bool strong)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd44780_led_boards); i++)
		if (lcd44780_led_boards[i].address == address &&
		    (strong || !lcd44780_led_boards[i].strong))
			return &lcd44780_led_boards[i];

	return NULL;
}

static void lcd44780_led_release(struct device *dev, void *data)
{
	struct lcd44780_led_chip *chip = data;

	lcd44780_light_end(&chip->light);
}

static int devm_lcd44780_led_offer(struct lcd44780_led_chip *chip, const struct fwnode_handle *node)
{
	struct lcd44780_light *light = &chip->light;

	if (fwnode_property_read_bool(node, "icore,light-dimmer"))
		return devm_lcd44780_light_add_dimmer(light, &chip->client->dev);

	chip->unswitched = chip->board->pca9633 &&
			   fwnode_property_read_bool(node, "icore,pca9633-unswitched");
	/* Suspend will not switch this light off, so the LED core must stop its triggers. */
	if (chip->unswitched)
		light->led_flags = LED_CORE_SUSPENDRESUME;

	return devm_lcd44780_light_add_leds(light);
}

/* Return NULL if the display has no such chip, or after logging why it cannot be used. */
struct lcd44780_led_chip *devm_lcd44780_led_chip_get(struct i2c_client *display,
						     const struct fwnode_handle *node)
{
	const struct lcd44780_led_board *board;
	struct device *dev = &display->dev;
	struct lcd44780_led_chip *chip;
	struct i2c_client *client;
	u32 address = 0;
	int ret;

	fwnode_property_read_u32(node, "icore,light-address", &address);
	if (!address)
		return NULL;

	board = lcd44780_led_board_at(address, fwnode_property_read_bool(node, "icore,light-42ma"));
	if (!board) {
		dev_warn(dev, "icore,light-address: no backlight's chip is known at %#x\n",
			 address);
		return NULL;
	}

	client = devm_i2c_new_dummy_device(dev, display->adapter, address);
	if (IS_ERR(client)) {
		dev_warn(dev, "cannot take the backlight's address %#x (%pe)\n", address, client);
		return NULL;
	}

	/* The display's driver data is the core's, so shutdown finds this by its release. */
	chip = devres_alloc(lcd44780_led_release, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return NULL;

	chip->client = client;
	chip->board = board;
	chip->light.dev = dev;
	chip->light.send = lcd44780_led_send;
	chip->light.count = board->white ? 1 : LCD44780_COLOURS;
	chip->light.full = U8_MAX;
	lcd44780_light_init(&chip->light);
	devres_add(dev, chip);

	ret = devm_lcd44780_led_offer(chip, node);
	if (ret)
		dev_warn(dev, "the backlight can only be switched, not dimmed (%pe)\n",
			 ERR_PTR(ret));

	return chip;
}

/* @chip may be NULL. */
void lcd44780_led_chip_switch(struct lcd44780_led_chip *chip, bool on)
{
	if (chip)
		lcd44780_light_switch(&chip->light, on || chip->unswitched);
}

void lcd44780_led_chip_shutdown(struct device *display)
{
	struct lcd44780_led_chip *chip = devres_find(display, lcd44780_led_release, NULL, NULL);

	if (chip && lcd44780_goes_dark(display))
		lcd44780_light_end(&chip->light);
}
