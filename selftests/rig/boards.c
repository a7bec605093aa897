// SPDX-License-Identifier: GPL-2.0-only
/*
 * Boards whose chips the kernel's own drivers run: expanders, LEDs and keys. The
 * pins are as in Adafruit's and PiFace's libraries.
 */

#include <linux/input-event-codes.h>
#include <stdio.h>
#include <string.h>

#include "boards.h"
#include "rig.h"

/* The simulator's number for no pin. */
#define NONE		16
#define RGB_ADDRESS	0x62
#define GPIO_CHIP	"gpio-controller; #gpio-cells = <2>;"

struct board {
	const char *name, *vendor, *chip;
	/* Its address or chip select, and what else its node needs. */
	int reg;
	const char *properties;
	int rs, rw, enable, light, data[4];
	/* The buttons are on the first pins. Red, green and blue follow one another. */
	int buttons, red;
};

static const struct board boards[] = {
	{
		.name = "mcp23008", .vendor = "microchip", .chip = "mcp23008", .reg = 0x20,
		.rs = 1, .rw = NONE, .enable = 2, .light = 7, .data = { 3, 4, 5, 6 }, .red = NONE,
	}, {
		.name = "plate", .vendor = "microchip", .chip = "mcp23017", .reg = 0x20,
		.rs = 15, .rw = 14, .enable = 13, .light = NONE, .data = { 12, 11, 10, 9 },
		.buttons = 5, .red = 6,
	}, {
		.name = "74hc595", .vendor = "fairchild", .chip = "74hc595", .reg = 0,
		.properties = "registers-number = <1>; spi-max-frequency = <1000000>;",
		.rs = 1, .rw = NONE, .enable = 2, .light = 7, .data = { 6, 5, 4, 3 }, .red = NONE,
	}, {
		.name = "piface", .vendor = "microchip", .chip = "mcp23s17", .reg = 1,
		.properties = "microchip,spi-present-mask = [01]; mcp,spi-present-mask = <1>;"
			      "spi-max-frequency = <1000000>;",
		.rs = 14, .rw = 13, .enable = 12, .light = 15, .data = { 8, 9, 10, 11 },
		.buttons = 8, .red = NONE,
	},
};

static const char * const colours[] = { "red", "green", "blue" };

static const struct board *board_of(const struct wiring *wiring)
{
	size_t i;

	for (i = 0; i < COUNT(boards); i++)
		if (!strcmp(wiring->board, boards[i].name) && wiring->expander)
			return &boards[i];
	die("no board %s, or no adapter for it", wiring->board);

	return NULL;
}

const char *board_commands(const struct wiring *wiring)
{
	const struct board *board;

	if (!wiring->board)
		return wiring->rgb ? str("rgb_address %d", RGB_ADDRESS) : "";

	board = board_of(wiring);

	return str("%s; chip_select %d; backpack %d %d %d %d %d %d %d %d; %s", board->chip,
		   board->reg == 1, board->rs, board->rw, board->enable, board->light,
		   board->data[0], board->data[1], board->data[2], board->data[3],
		   board->red == NONE ? "" :
		   str("leds %d %d %d", board->red, board->red + 1, board->red + 2));
}

static const char *gpio(const struct wiring *wiring, const char *name, int pin)
{
	return pin == NONE ? "" : str("%s-gpios = <&expander %d %d>;", name, pin, wiring->flags);
}

const char *board_gpios(const struct wiring *wiring)
{
	const struct board *board = board_of(wiring);
	char *data = spare_text(), *at = data;
	size_t i;

	for (i = 0; i < COUNT(board->data); i++)
		at += sprintf(at, "&expander %d %d ", board->data[i], wiring->flags);

	return str("data-gpios = <%s>; %s %s %s %s", data, gpio(wiring, "rs", board->rs),
		   gpio(wiring, "rw", wiring->no_rw ? NONE : board->rw),
		   gpio(wiring, "enable", board->enable),
		   gpio(wiring, "backlight", wiring->no_light ? NONE : board->light));
}

/* Three nodes, each with @format filled in with a number that goes from @first by @step. */
static const char *led_nodes(const char *format, int first, int step)
{
	char *text = spare_text(), *at = text;
	size_t i;

	/* LED_COLOR_ID_RED is 1, and the other two follow. */
	for (i = 0; i < COUNT(colours); i++) {
		at += sprintf(at, "%s: led-%zu { function = \"backlight\"; color = <%zu>; ",
			      colours[i], i, i + 1);
		at += sprintf(at, format, first + step * (int)i);
		at += sprintf(at, " }; ");
	}

	return text;
}

static const char *pca9633_fragment(const char *adapter)
{
	return str("&%s { rgb: leds@%x { compatible = \"nxp,pca9633\"; reg = <%d>; %s %s }; };",
		   adapter, RGB_ADDRESS, RGB_ADDRESS, "#address-cells = <1>; #size-cells = <0>;",
		   led_nodes("reg = <%d>;", 2, -1));
}

static const char *leds_node(const struct board *board)
{
	return str("leds { compatible = \"gpio-leds\"; %s };",
		   led_nodes("gpios = <&expander %d 1>;", board->red, 1));
}

/* The expander's driver ignores GPIO_PULL_UP, and takes pull-ups from pin control. */
static const char *pull_ups_node(const struct board *board)
{
	char *text = spare_text(), *at = text;
	int pin;

	for (pin = 0; pin < board->buttons; pin++)
		at += sprintf(at, "%s\"gpio%d\"", pin ? ", " : "", pin);

	return str("pull_ups: pull-ups { pins = %s; bias-pull-up; };", text);
}

static const char *keys_node(const struct board *board)
{
	char *text = spare_text(), *at = text;
	int pin;

	for (pin = 0; pin < board->buttons; pin++)
		at += sprintf(at, "key-%d { gpios = <&expander %d 1>; linux,code = <%d>; }; ", pin,
			      pin, BTN_0 + pin);

	return str("keys { compatible = \"gpio-keys-polled\"; poll-interval = <20>; %s %s };",
		   "pinctrl-names = \"default\"; pinctrl-0 = <&pull_ups>;", text);
}

static const char *expander_fragment(const struct wiring *wiring, const struct board *board)
{
	const char *more, *hog = "";

	if (wiring->no_rw && board->rw != NONE)
		hog = str("rw-hog { gpio-hog; gpios = <%d 0>; output-low; };", board->rw);

	more = str("%s %s %s %s", GPIO_CHIP, board->properties ?: "", hog,
		   wiring->keys ? pull_ups_node(board) : "");

	return str("&%s { expander: gpio@%x { compatible = \"%s,%s\"; reg = <%d>; %s }; };",
		   wiring->expander, board->reg, board->vendor, board->chip, board->reg, more);
}

const char *board_fragments(const struct wiring *wiring)
{
	const struct board *board;

	if (wiring->board) {
		board = board_of(wiring);
		if ((wiring->keys && !board->buttons) || (wiring->rgb && board->red == NONE))
			die("a %s has no such keys or LEDs", board->name);

		return str("%s &{/} { %s %s };", expander_fragment(wiring, board),
			   wiring->rgb ? leds_node(board) : "",
			   wiring->keys ? keys_node(board) : "");
	}
	if (wiring->expander)
		return str("&%s { expander: gpio@27 { compatible = \"nxp,pcf8574\"; %s }; };",
			   wiring->expander, "reg = <0x27>; " GPIO_CHIP);

	return wiring->rgb ? pca9633_fragment(wiring->i2c ?: wiring->backpack) : "";
}
