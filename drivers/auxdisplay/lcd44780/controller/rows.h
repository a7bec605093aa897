/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Where each row of the glass starts in a controller's DDRAM. This is pure, like
 * the geometry that uses it.
 */
#ifndef LCD44780_ROWS_H
#define LCD44780_ROWS_H

#include "instruction.h"

/* The address of @row, on a controller that has @rows, each @stride cells long. */
typedef unsigned int lcd44780_row_address_fn(unsigned int row, unsigned int rows,
					     unsigned int stride);

/* Rows alternate between the two lines, so rows 2 and 3 continue rows 0 and 1. */
static inline unsigned int lcd44780_hd44780_row_address(unsigned int row, unsigned int rows,
							unsigned int stride)
{
	return row % 2 * LCD44780_LINE2_ADDRESS + row / 2 * stride;
}

#endif /* LCD44780_ROWS_H */
