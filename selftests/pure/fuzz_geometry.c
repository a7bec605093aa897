// SPDX-License-Identifier: GPL-2.0-only
/*
 * A geometry that is accepted gives every cell a DDRAM address of its own.
 */

#include <assert.h>

#include "text/values.h"
#include "screen/screen.h"

int fuzz_one(const u8 *data, size_t size)
{
	struct lcd44780_geometry wired = { .cols = 1, .rows = 1 };
	bool taken[LCD44780_MAX_CHIPS][128] = { };
	static struct lcd44780_screen screen;
	unsigned int x, y, cols, rows;

	if (!size || lcd44780_parse_geometry((const char *)data + 1, size - 1, &cols, &rows))
		return 0;

	wired.chips = 1 + data[0] % 2;
	wired.stride = data[0] / 2 % 64;
	wired.traits.three_lines = data[0] / 128;
	lcd44780_screen_init(&screen, &wired, LCD44780_ROM_A00);
	if (lcd44780_screen_resize(&screen, cols, rows)) {
		assert(screen.geometry.cols == 1 && screen.geometry.rows == 1);
		return 0;
	}

	for (y = 0; y < rows; y++) {
		for (x = 0; x < cols; x++) {
			unsigned int chip = lcd44780_geometry_chip(&screen.geometry, y);
			unsigned int at = lcd44780_geometry_row_address(&screen.geometry, y) + x;

			assert(chip < wired.chips && !taken[chip][at]);
			if (wired.traits.three_lines && rows == 3)
				assert(at / 16 == y);
			else
				assert(rows == 1 ? at < 80 : at % 0x40 < 40);
			taken[chip][at] = true;
		}
	}

	return 0;
}
