// SPDX-License-Identifier: GPL-2.0-only
/*
 * UTF-8 in each place that takes it. The decoder accepts what the C library's
 * does; a line reads back as text that shows the same; a refused one changes
 * nothing; and under charlcd, valid text ends up as it would through sysfs.
 */

#include <assert.h>
#include <locale.h>
#include <wchar.h>

#include "devlcd/events.h"
#include "screen/plain-text.h"

#define COLS	40

static void against_libc(const u8 *data, size_t size)
{
	struct lcd44780_utf8 utf8 = { };
	char again[LCD44780_UTF8_MAX];
	int ch = LCD44780_UTF8_MORE;
	size_t used = 0, theirs;
	mbstate_t state = { };
	wchar_t wide = 0;

	while (ch == LCD44780_UTF8_MORE && used < size && !lcd44780_utf8_breaks(&utf8, data[used]))
		ch = lcd44780_utf8_feed(&utf8, data[used++]);

	theirs = mbrtowc(&wide, (const char *)data, size, &state) ?: 1;
	if (theirs > LCD44780_UTF8_MAX || wide > 0x10ffff) {
		assert(ch < 0);
	} else {
		assert(ch == wide && used == theirs);
		assert(lcd44780_utf8_encode(again, ch) == used && !memcmp(again, data, used));
	}
}

static void assert_same_row(const struct lcd44780_screen *a, const struct lcd44780_screen *b)
{
	unsigned int x;

	for (x = 0; x < COLS; x++) {
		struct lcd44780_shape one = lcd44780_cell_shape(a->row[0].cells[x], a->rom);
		struct lcd44780_shape other = lcd44780_cell_shape(b->row[0].cells[x], b->rom);

		assert(one.code == other.code && one.rows == other.rows);
	}
}

int fuzz_one(const u8 *data, size_t size)
{
	static struct lcd44780_screen blank, lines, again, printed;
	struct lcd44780_event event = { .type = LCD44780_EVENT_PRINT };
	struct lcd44780_devlcd devlcd = { .is_utf8 = true };
	char text[LCD44780_ROW_CELLS * LCD44780_CELL_BYTES + 1];
	bool controls = false;
	size_t i, length;

	if (!size)
		return 0;
	if (MB_CUR_MAX == 1)
		assert(setlocale(LC_CTYPE, "C.UTF-8"));
	against_libc(data, size);

	lcd44780_screen_init(&blank, &(struct lcd44780_geometry){ COLS, 1, 1 }, size % 2);
	memcpy(&lines, &blank, sizeof(blank));
	again = blank;
	printed = blank;

	for (i = 0; i < size; i++) {
		event.value = data[i];
		lcd44780_devlcd_apply(&devlcd, &printed, &event);
		assert(event.x <= COLS);
		controls |= data[i] < ' ';
	}

	if (lcd44780_lines_write(&lines, 0, 1, (const char *)data, size) < 0) {
		assert(!memcmp(&lines, &blank, sizeof(blank)));
		return 0;
	}
	if (!controls)
		assert_same_row(&lines, &printed);

	length = lcd44780_lines_read(&lines, 0, 1, text);
	assert(lcd44780_lines_write(&again, 0, 1, text, length) == 1);
	assert_same_row(&lines, &again);

	return 0;
}
