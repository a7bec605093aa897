// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which controller and which DDRAM address each row of the glass has.
 */

#include "screen/geometry.h"
#include "instruction.h"

/* The widest that the hit,hd44780 binding allows; only one-line mode has room. */
#define LCD44780_MAX_COLS	64

/* Rows 2 and 3 of a single controller continue rows 0 and 1, this far along. */
static unsigned int lcd44780_stride(const struct lcd44780_geometry *geometry)
{
	return geometry->stride ?: geometry->cols;
}

/* Return why the wired controllers cannot address @geometry, or NULL if they can. */
const char *lcd44780_geometry_fault(const struct lcd44780_geometry *geometry)
{
	if (geometry->rows < 1 || geometry->rows > LCD44780_MAX_ROWS)
		return "a display has 1 to 4 rows";
	if (geometry->cols < 1 || geometry->cols > LCD44780_MAX_COLS)
		return "a display has 1 to 64 columns";
	if (geometry->traits.max_rows && geometry->rows > geometry->traits.max_rows)
		return "that is more rows than this controller drives";
	if (geometry->traits.max_cols && geometry->cols > geometry->traits.max_cols)
		return "that is more columns than this controller drives";
	if (lcd44780_geometry_has_three_lines(geometry))
		return geometry->cols > LCD44780_SHORT_LINE_SIZE ? "three rows have 16 cells each" :
								   NULL;
	if (geometry->stride > LCD44780_MAX_COLS)
		return "internal-buffer-width is over 64";
	if (geometry->cols > lcd44780_stride(geometry))
		return "it is wider than internal-buffer-width";
	if (geometry->cols > LCD44780_LINE_SIZE && (geometry->rows > 1 || geometry->split))
		return "a controller's two lines have 40 cells each";
	if (lcd44780_geometry_is_split(geometry) && geometry->cols % 2)
		return "a split row has an even width";
	if (geometry->rows > 2 && geometry->chips == 1 &&
	    lcd44780_stride(geometry) + geometry->cols > LCD44780_LINE_SIZE)
		return "that takes two controllers, and only one enable line is wired";

	return NULL;
}

bool lcd44780_geometry_is_split(const struct lcd44780_geometry *geometry)
{
	return geometry->split && geometry->rows == 1;
}

bool lcd44780_geometry_has_three_lines(const struct lcd44780_geometry *geometry)
{
	return geometry->traits.three_lines && geometry->rows == 3;
}

unsigned int lcd44780_geometry_chip(const struct lcd44780_geometry *geometry, unsigned int y)
{
	return geometry->chips > 1 && y >= 2;
}

unsigned int lcd44780_geometry_row_address(const struct lcd44780_geometry *geometry,
					   unsigned int y)
{
	unsigned int address = y % 2 ? LCD44780_LINE2_ADDRESS : 0;

	if (lcd44780_geometry_has_three_lines(geometry))
		return y * LCD44780_SHORT_LINE_SIZE;
	if (y >= 2 && geometry->chips == 1)
		address += lcd44780_stride(geometry);

	return address;
}
