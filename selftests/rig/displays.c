// SPDX-License-Identifier: GPL-2.0-only
/*
 * The displays that several suites run over.
 */

#include "displays.h"

const struct wiring aip31068 = { .module = "aip31068", .sim = "slowest", .i2c = "i2c_400k" };
const struct wiring st7032 = { .module = "st7032", .sim = "slowest", .i2c = "i2c_100k" };
const struct wiring st7036 = { .module = "st7036", .sim = "slowest", .i2c = "i2c_400k", .rows = 3 };

const struct wiring ws0010 = { .module = "ws0010", .sim = "slowest" };
const struct wiring ws0010_8bit = { .module = "ws0010", .sim = "slowest", .eight_bit = true };
const struct wiring ws0010_backpack = {
	.module = "ws0010", .sim = "slowest", .backpack = "i2c_400k",
};

const struct wiring large_backpack = {
	.module = "nhd-0440wh", .sim = "slowest", .backpack = "i2c_400k", .cols = 40, .rows = 4,
	.two_chips = true,
};

const struct wiring mcp23008 = { .board = "mcp23008", .sim = "slowest", .expander = "i2c_400k" };
const struct wiring plate = { .board = "plate", .sim = "slowest", .expander = "i2c_400k" };
const struct wiring hc595 = { .board = "74hc595", .sim = "slowest", .expander = "spi" };
const struct wiring piface = { .board = "piface", .sim = "slowest", .expander = "spi" };

void rig_up_with(const struct wiring *wiring, const char *properties)
{
	struct wiring copy = *wiring;

	copy.properties = properties;
	rig_up(&copy);
}

const char *two_rows(const struct wiring *wiring, const char *text)
{
	return str("%s%.*s", text, wiring->rows > 2 ? wiring->rows - 2 : 0, "||");
}
