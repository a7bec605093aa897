/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_GEOMETRY_H
#define LCD44780_GEOMETRY_H

#include <linux/types.h>

#include "controller/traits.h"

#define LCD44780_MAX_ROWS	4

/**
 * struct lcd44780_geometry - how the glass hangs on the controllers
 * @cols: characters in a row
 * @rows: rows
 * @chips: controllers; with two, each has two rows
 * @stride: the internal-buffer-width property, or 0 to follow @cols
 * @split: a single row has its right half on the second DDRAM line
 * @traits: what this kind of controller can do
 */
struct lcd44780_geometry {
	unsigned int cols;
	unsigned int rows;
	unsigned int chips;
	unsigned int stride;
	bool split;
	struct lcd44780_traits traits;
};

const char *lcd44780_geometry_fault(const struct lcd44780_geometry *geometry);
bool lcd44780_geometry_is_split(const struct lcd44780_geometry *geometry);
bool lcd44780_geometry_has_three_lines(const struct lcd44780_geometry *geometry);
unsigned int lcd44780_geometry_chip(const struct lcd44780_geometry *geometry, unsigned int y);
unsigned int lcd44780_geometry_row_address(const struct lcd44780_geometry *geometry,
					   unsigned int y);

#endif /* LCD44780_GEOMETRY_H */
