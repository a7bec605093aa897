// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whatever a program sends to the emulated backpack, the display gets only whole escape codes
 * and characters of one cell each, and initialising the controller makes it work again.
 * The first four bytes choose the size, the ROM and the board.
 */

#include <assert.h>

#include "emulator/frame.h"
#include "terminal/escapes.h"
#include "text/cell.h"
#include "text/utf8.h"

enum { RS = 0x01, RW = 0x02, ENABLE = 0x04, LIGHT = 0x08 };

static struct module module;
static struct view view;
/* What the frames have put in each cell. */
static struct lcd44780_cell cells[LCD44780_MAX_ROWS][LCD44780_DDRAM_SIZE];

static void check_code(const char *code, struct lcd44780_pen *pen, unsigned int *y)
{
	assert(strchr("+-BbCcGx", code[0]));
	if (code[0] == 'x') {
		pen->x = atoi(code + 1);
		*y = atoi(strchr(code, 'y') + 1);
		assert(pen->x < view.geometry.cols && *y < view.geometry.rows);
	}
}

static void check_character(int ch, struct lcd44780_pen *pen, unsigned int y)
{
	unsigned int x = pen->x;

	if (ch == '\f' || ch == LCD44780_UTF8_MORE)
		return;

	assert(ch >= ' ');
	lcd44780_cells_print(cells[y], view.geometry.cols, pen, ch, view.rom);
	assert(pen->x == x + 1 && !lcd44780_cell_shape(cells[y][x], view.rom).rows);
}

static void show(void)
{
	struct lcd44780_escape escape = { };
	struct lcd44780_utf8 utf8 = { };
	struct lcd44780_pen pen = { };
	char text[FRAME_SIZE];
	size_t i, length = frame_render(&view, &module, text);
	unsigned int y = 0;

	for (i = 0; i < length; i++) {
		switch (lcd44780_escape_feed(&escape, text[i])) {
		case LCD44780_TOKEN_NONE:
			assert(!utf8.have);
			break;
		case LCD44780_TOKEN_BYTE:
			check_character(lcd44780_utf8_feed(&utf8, text[i]), &pen, y);
			break;
		case LCD44780_TOKEN_LCD:
			check_code(escape.text, &pen, &y);
			break;
		default:
			assert(escape.params[0] == 7 && text[i] == 'l');
		}
	}
	assert(escape.state == LCD44780_IN_TEXT && !utf8.have);
}

static void set_pins(u8 pins)
{
	/* An MCP23008 needs the number of its port first. */
	const u8 bytes[] = { 0x09, pins };
	bool plain = !module.wiring.is_mcp23008;

	module_write(&module, bytes + plain, sizeof(bytes) - plain);
}

static void send_nibble(u8 rs, u8 nibble)
{
	set_pins(nibble << 4 | rs | ENABLE);
	set_pins(nibble << 4 | rs);
}

static void send_byte(u8 rs, u8 byte)
{
	send_nibble(rs, byte >> 4);
	send_nibble(rs, byte & 15);
}

/* After initialisation, the first row must show the very codes that are written to it. */
static void check_recovery(const u8 *codes, size_t count)
{
	static const u8 all_outputs[] = { 0x00, 0x00 };
	size_t i;

	if (module.wiring.is_mcp23008)
		module_write(&module, all_outputs, sizeof(all_outputs));
	set_pins(0);
	for (i = 0; i < 4; i++)
		send_nibble(0, i < 3 ? 3 : 2);
	for (i = 0; i < 4; i++)
		send_byte(0, "\x28\x0c\x01\x06"[i]);

	count = min(count, min(view.geometry.cols / 2, LCD44780_LINE_SIZE));
	for (i = 0; i < count; i++)
		send_byte(RS, codes[i]);
	show();
	for (i = 0; i < count; i++)
		assert(lcd44780_cell_shape(cells[0][i], view.rom).code ==
		       (codes[i] < 16 ? codes[i] % 8 : codes[i]));
}

/* Return how many bytes the step took; there are at least two. */
static size_t step(const u8 *data, size_t size)
{
	size_t count = min(data[0] / 8, size - 1);
	u8 reply[32];

	switch (data[0] % 8) {
	case 0:
		module_write(&module, data + 1, count);
		return 1 + count;
	case 1:
		module_read(&module, reply, count);
		return 1;
	case 2:
		if (count == 1)
			frame_forget(&view, &module);
		show();
		return 1;
	default:
		send_byte(data[0] % 8 < 6 ? 0 : RS, data[1]);
		return 2;
	}
}

int fuzz_one(const u8 *data, size_t size)
{
	struct module_wiring wiring = {
		.rs = RS, .light = LIGHT, .enable = { ENABLE }, .data = { 0x10, 0x20, 0x40, 0x80 },
	};
	size_t i;

	if (size < 4)
		return 0;

	view = (struct view){
		.geometry = {
			.cols = data[0] % LCD44780_DDRAM_SIZE + 1,
			.rows = data[1] % LCD44780_MAX_ROWS + 1,
			.stride = data[1] / LCD44780_MAX_ROWS,
			.chips = data[3] & 1 ? 2 : 1,
			.split = data[3] & 2,
		},
		.rom = data[2] % (LCD44780_ROM_ST7032 + 1),
	};
	wiring.is_mcp23008 = data[3] & 4;
	*(view.geometry.chips > 1 ? &wiring.enable[1] : &wiring.rw) = RW;
	module_init(&module, &wiring, data[3] & 8);
	module.before_clear = show;

	for (i = 4; i + 1 < size;)
		i += step(data + i, size - i);
	show();
	check_recovery(data + 4, size - 4);

	return 0;
}
