// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stream to either node: it ends alike whole or a byte at a time, keeps the cursor
 * within bounds, and leaves text that reads back as UTF-8 within the space for it.
 */

#include <assert.h>

#include "devlcd/bytes.h"
#include "screen/compose.h"
#include "screen/plain-text.h"
#include "terminal/writer.h"

static const struct lcd44780_geometry geometries[] = {
	{ 16, 2, 1 }, { 1, 1, 1 }, { 64, 1, 1 }, { 20, 4, 1 }, { 40, 4, 2 },
};

static void play(struct lcd44780_screen *shown, const u8 *data, size_t size, size_t step)
{
	static const char marquee[] = "a marquee that is longer than all but the widest glass";
	struct lcd44780_devlcd devlcd = { .is_utf8 = data[0] & BIT(5) };
	struct lcd44780_screen beneath, *screen = &beneath;
	struct lcd44780_writer writer = { };
	struct lcd44780_stack stack = { };
	size_t at;

	lcd44780_screen_init(screen, &geometries[data[0] % ARRAY_SIZE(geometries)], data[0] >> 7);
	lcd44780_screen_set_scrolling(screen, true);
	lcd44780_lines_write(screen, 0, 1, marquee, strlen(marquee));
	for (at = 1; at < size; at += step) {
		if (data[0] & BIT(6))
			lcd44780_devlcd_write(&devlcd, &writer.term, screen, data + at, step);
		else
			lcd44780_writer_write(&writer, screen, &stack, data + at, step);
	}
	lcd44780_compose(shown, screen, &stack);
	lcd44780_writer_close(&writer, screen, &stack);
	assert(!stack.count);
}

int fuzz_one(const u8 *data, size_t size)
{
	static struct lcd44780_screen whole, bytewise;
	char text[LCD44780_GLASS_BYTES];
	struct lcd44780_utf8 utf8 = { };
	size_t i, length;

	if (size < 2)
		return 0;

	play(&whole, data, size, size - 1);
	play(&bytewise, data, size, 1);
	assert(!memcmp(&whole, &bytewise, sizeof(whole)));
	assert(whole.x <= U16_MAX && whole.y <= U16_MAX && whole.shift < LCD44780_DDRAM_SIZE);

	length = lcd44780_lines_read_glass(&whole, text);
	for (i = 0; i < length; i++) {
		assert(!lcd44780_utf8_breaks(&utf8, text[i]));
		assert(lcd44780_utf8_feed(&utf8, text[i]) != LCD44780_UTF8_INVALID);
	}

	return 0;
}
