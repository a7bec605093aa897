// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whatever a client of lcdctl serial sends, the display gets only UTF-8 and a few whole
 * escape codes, nothing that has changed is left out, and the next client starts afresh.
 * The first three bytes choose the size, the dialect, and how the stream is cut into reads.
 */

#include <assert.h>

#include "terminal/escapes.h"
#include "serial/render.h"
#include "text/utf8.h"

static void check_codes(const char *text, size_t length)
{
	struct lcd44780_escape escape = { };
	struct lcd44780_utf8 utf8 = { };
	size_t i;

	assert(length < RENDER_SIZE);
	for (i = 0; i < length; i++) {
		switch (lcd44780_escape_feed(&escape, text[i])) {
		case LCD44780_TOKEN_NONE:
			assert(!utf8.have);
			break;
		case LCD44780_TOKEN_BYTE:
			assert(text[i] >= ' ' && !lcd44780_utf8_breaks(&utf8, text[i]));
			assert(lcd44780_utf8_feed(&utf8, text[i]) != LCD44780_UTF8_INVALID);
			break;
		case LCD44780_TOKEN_LCD:
			assert(strchr("+-BbCcGkx", escape.text[0]));
			break;
		case LCD44780_TOKEN_PRIVATE:
			assert(escape.params[0] == 7 && text[i] == 'l');
			break;
		default:
			assert(false);
		}
	}
	assert(escape.state == LCD44780_IN_TEXT && !utf8.have);
}

/* Check @module against what it was when it was last @shown, and show it. */
static void show(struct orbital *module, struct orbital *shown)
{
	char text[RENDER_SIZE];
	unsigned int i;

	for (i = 0; i < PART_GLYPH; i++)
		assert(module->settings[i] <= 100 &&
		       (module->due & BIT(i) || module->settings[i] == shown->settings[i]));
	for (i = 0; i < LCD44780_GLYPHS; i++)
		assert(module->due & BIT(PART_GLYPH + i) ||
		       !memcmp(module->glyphs[i], shown->glyphs[i], LCD44780_GLYPH_ROWS));
	for (i = 0; i < ORBITAL_ROWS; i++)
		assert(module->due & BIT(PART_ROW + i) ||
		       !memcmp(module->cells[i], shown->cells[i], ORBITAL_COLS));
	assert(module->due & BIT(PART_COLOUR) ||
	       !memcmp(module->colour, shown->colour, sizeof(module->colour)));
	assert(module->due & BIT(PART_CURSOR) || (module->x == shown->x && module->y == shown->y));

	check_codes(text, orbital_render(module, text));
	assert(!orbital_render(module, text));
	module->due = 0;
	*shown = *module;
}

int fuzz_one(const u8 *data, size_t size)
{
	struct orbital module, shown;
	u8 reply[ORBITAL_REPLY_MAX];
	size_t i;

	if (size < 3)
		return 0;

	orbital_init(&module);
	module.adafruit = data[1] & 0x40;
	orbital_resize(&module, data[0] % ORBITAL_COLS + 1, data[1] % ORBITAL_ROWS + 1);
	shown = module;
	for (i = 3; i < size; i++) {
		assert(orbital_feed(&module, data[i], reply) <= ORBITAL_REPLY_MAX);
		assert(module.x <= module.cols && module.y <= ORBITAL_ROWS);
		if (i % (data[2] + 8) == 0)
			show(&module, &shown);
		if (i == size / 2 && data[1] & 0x80)
			orbital_resize(&module, data[i] % ORBITAL_COLS + 1, i % ORBITAL_ROWS + 1);
	}
	show(&module, &shown);

	orbital_hang_up(&module);
	orbital_feed(&module, '\f', reply);
	orbital_feed(&module, 'a', reply);
	/* With one column, Adafruit's backpack has already wrapped or scrolled. */
	assert((module.adafruit && module.cols == 1) ||
	       (module.cells[0][0] == 'a' && module.x == 1 && !module.y));

	return 0;
}
