// SPDX-License-Identifier: GPL-2.0-only
/*
 * A glyph that is accepted has five dots a row, and survives being read back.
 */

#include <assert.h>
#include <stdio.h>

#include "instruction.h"
#include "text/glyph-syntax.h"

int fuzz_one(const u8 *data, size_t size)
{
	u8 rows[LCD44780_GLYPH_ROWS], again[LCD44780_GLYPH_ROWS];
	int i, ret = lcd44780_parse_glyph((const char *)data, size, rows);
	char hex[2 * LCD44780_GLYPH_ROWS + 1];

	assert(!ret || ret == -EINVAL || ret == -ERANGE);
	if (ret)
		return 0;

	for (i = 0; i < LCD44780_GLYPH_ROWS; i++) {
		assert(rows[i] < 32);
		sprintf(hex + 2 * i, "%02x", rows[i]);
	}
	assert(!lcd44780_parse_glyph(hex, strlen(hex), again));
	assert(!memcmp(rows, again, sizeof(rows)));

	return 0;
}
