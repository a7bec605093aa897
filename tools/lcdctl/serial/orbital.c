// SPDX-License-Identifier: GPL-2.0-only
/*
 * What Matrix Orbital's text and commands do to a module. This is pure state. A client
 * sends only what has changed, so all of it is kept, for a display that comes late or
 * comes back.
 */

#include "serial/orbital.h"

#define VERSION		0x10
#define UNKNOWN_TYPE	0x00
#define VFD_BRIGHTEST	3
#define ROM_DEGREE	0xdf
#define LATIN1_DEGREE	0xb0

/* lcd4linux takes the size from the type, and refuses a type that is not its Model's. */
static const struct {
	u8 cols, rows, type;
} types[] = {
	{ 8, 2, 0x01 },		/* LCD0821 */
	{ 16, 2, 0x34 },	/* LK162-12 */
	{ 16, 4, 0x04 },	/* LCD1641 */
	{ 20, 2, 0x08 },	/* LK202-25 */
	{ 20, 4, 0x09 },	/* LK204-25 */
	{ 40, 2, 0x33 },	/* LK402-12 */
	{ 40, 4, 0x0a },	/* LK404-55 */
};

/* Until the size is known it is the largest, so that no text is lost. */
void orbital_init(struct orbital *module)
{
	*module = (struct orbital){ .cols = ORBITAL_COLS, .rows = ORBITAL_ROWS, .wrap = true };
	memset(module->cells, ' ', sizeof(module->cells));
	module->settings[PART_BRIGHTNESS] = 100;
}

void orbital_resize(struct orbital *module, unsigned int cols, unsigned int rows)
{
	if (cols == module->cols && rows == module->rows)
		return;

	module->cols = cols;
	module->rows = rows;
	module->x = min(module->x, cols);
	module->due |= module->used;
}

/* The next client starts between commands, and another program may write before it. */
void orbital_hang_up(struct orbital *module)
{
	module->parser = (struct orbital_parser){ };
	module->fresh = 0;
}

/* LCDd repeats its settings and glyphs in every frame, and that must cost nothing. */
static void touch(struct orbital *module, unsigned int part, bool changed)
{
	if (changed || !(module->fresh & BIT(part)))
		module->due |= BIT(part);
	module->fresh |= BIT(part);
	module->used |= BIT(part);
}

static void set(struct orbital *module, enum orbital_part part, u8 value)
{
	touch(module, part, module->settings[part] != value);
	module->settings[part] = value;
}

static void move(struct orbital *module, unsigned int x, unsigned int y)
{
	touch(module, PART_CURSOR, x != module->x || y != module->y);
	module->x = x;
	module->y = y;
}

static bool is_on_glass(const struct orbital *module)
{
	return module->y < module->rows;
}

static void blank_row(struct orbital *module, unsigned int y)
{
	memset(module->cells[y], ' ', ORBITAL_COLS);
	touch(module, PART_ROW + y, true);
}

static void clear(struct orbital *module)
{
	unsigned int y;

	for (y = 0; y < ORBITAL_ROWS; y++)
		blank_row(module, y);
	move(module, 0, 0);
}

static void next_row(struct orbital *module)
{
	unsigned int y, last = module->rows - 1;

	if (module->y < last || !module->scroll) {
		move(module, 0, (module->y + 1) % module->rows);
		return;
	}

	for (y = 0; y < last; y++) {
		memcpy(module->cells[y], module->cells[y + 1], ORBITAL_COLS);
		touch(module, PART_ROW + y, true);
	}
	blank_row(module, last);
	move(module, 0, last);
}

/* One cell on or back, through the ends of the rows and of the display. */
static void step(struct orbital *module, int by)
{
	unsigned int cells = module->cols * module->rows;
	unsigned int at = (module->y * module->cols + module->x + cells + by) % cells;

	if (is_on_glass(module))
		move(module, at % module->cols, at / module->cols);
}

/* Both count from 1. LCDd sends 0 for a cursor that it has put nowhere. */
static void go_to(struct orbital *module, unsigned int column, unsigned int row)
{
	if (column > module->cols || row > module->rows)
		move(module, 0, ORBITAL_ROWS);
	else
		move(module, (column ?: 1) - 1, (row ?: 1) - 1);
}

static void store(struct orbital *module, u8 byte)
{
	u8 *cell = &module->cells[module->y][module->x];

	touch(module, PART_ROW + module->y, *cell != byte);
	*cell = byte;
}

static void print(struct orbital *module, u8 byte)
{
	/* Not before there is more text, or filling the last cell would scroll. */
	if (module->x == module->cols && module->wrap)
		next_row(module);
	if (module->x == module->cols)
		return;

	store(module, byte);
	move(module, module->x + 1, module->y);
}

/* Adafruit's backpack always wraps, and does so as soon as a row is full. */
static void print_as_adafruit(struct orbital *module, u8 byte)
{
	if (byte == '\n')
		return;

	/* A carriage return fills the row with spaces. Scripts write a degree as its ROM code. */
	do
		print(module, byte == '\r' ? ' ' : byte == ROM_DEGREE ? LATIN1_DEGREE : byte);
	while (byte == '\r' && module->x < module->cols);

	if (module->x == module->cols)
		next_row(module);
}

static void take_text(struct orbital *module, u8 byte)
{
	if (byte == '\f')
		clear(module);
	if (byte == '\f' || !is_on_glass(module))
		return;
	if (module->adafruit && byte != '\b') {
		print_as_adafruit(module, byte);
		return;
	}

	switch (byte) {
	case '\b':
		step(module, -1);
		store(module, ' ');
		break;
	case '\n':
		next_row(module);
		break;
	case '\r':
		move(module, 0, module->y);
		break;
	default:
		print(module, byte);
		break;
	}
}

static void define(struct orbital *module, unsigned int slot, const u8 *rows)
{
	unsigned int i;

	for (i = 0; i < LCD44780_GLYPH_ROWS && slot < LCD44780_GLYPHS; i++) {
		u8 dots = rows[i] & LCD44780_GLYPH_DOTS;

		touch(module, PART_GLYPH + slot, module->glyphs[slot][i] != dots);
		module->glyphs[slot][i] = dots;
	}
}

/* As in Adafruit's firmware, a glyph for a bank that does not exist is defined at once. */
static void save_to_bank(struct orbital *module, unsigned int bank, unsigned int slot,
			 const u8 *rows)
{
	if (bank >= ADAFRUIT_BANKS)
		define(module, slot, rows);
	else if (slot < LCD44780_GLYPHS)
		memcpy(module->banks[bank][slot], rows, LCD44780_GLYPH_ROWS);
}

static void load_bank(struct orbital *module, unsigned int bank)
{
	unsigned int slot;

	for (slot = 0; slot < LCD44780_GLYPHS && bank < ADAFRUIT_BANKS; slot++)
		define(module, slot, module->banks[bank][slot]);
}

static u8 percent_of(u8 level)
{
	return (level * 100 + UINT8_MAX / 2) / UINT8_MAX;
}

/*
 * LCDd switches the light with this alone. Level 0 leaves the dimmer as it is, or the
 * next program to switch the light on would get none.
 */
static void set_brightness(struct orbital *module, u8 level)
{
	module->dimmed_out = !level;
	set(module, PART_LIGHT, level > 0);
	if (level)
		set(module, PART_BRIGHTNESS, percent_of(level) ?: 1);
	/* Dimming alone would keep the colour's mix, but not exactly, and not its darkness. */
	if (module->due & BIT(PART_BRIGHTNESS))
		module->due |= module->used & BIT(PART_COLOUR);
}

/* Black is the light switched off, for the same reason, and so that any backlight obeys it. */
static void set_colour(struct orbital *module, const u8 *colour)
{
	bool black = !colour[0] && !colour[1] && !colour[2];

	set(module, PART_LIGHT, !black && !module->dimmed_out);
	if (black)
		return;
	touch(module, PART_COLOUR, memcmp(module->colour, colour, sizeof(module->colour)));
	memcpy(module->colour, colour, sizeof(module->colour));
}

static void obey(struct orbital *module, u8 code, const u8 *args)
{
	switch (code) {
	case ORBITAL_CLEAR:
		clear(module);
		break;
	case ORBITAL_HOME:
		move(module, 0, 0);
		break;
	case ORBITAL_GO_TO:
		go_to(module, args[0], args[1]);
		break;
	case ORBITAL_LEFT:
	case ORBITAL_RIGHT:
		step(module, code == ORBITAL_LEFT ? -1 : 1);
		break;
	case ORBITAL_WRAP_ON:
	case ORBITAL_WRAP_OFF:
		module->wrap = code == ORBITAL_WRAP_ON || module->adafruit;
		break;
	case ORBITAL_SCROLL_ON:
	case ORBITAL_SCROLL_OFF:
		module->scroll = code == ORBITAL_SCROLL_ON;
		break;
	case ORBITAL_UNDERLINE_ON:
	case ORBITAL_BLINK_ON:
		set(module, code == ORBITAL_BLINK_ON ? PART_BLINK : PART_UNDERLINE, true);
		break;
	case ORBITAL_UNDERLINE_OFF:
	case ORBITAL_BLINK_OFF:
		/* On Adafruit's backpack, each of these hides both cursors. */
		if (code == ORBITAL_UNDERLINE_OFF || module->adafruit)
			set(module, PART_UNDERLINE, false);
		if (code == ORBITAL_BLINK_OFF || module->adafruit)
			set(module, PART_BLINK, false);
		break;
	case ORBITAL_DEFINE:
		define(module, args[0], args + 1);
		break;
	case ORBITAL_LIGHT_ON:
	case ORBITAL_LIGHT_OFF:
		/* The minutes are not counted: lcd4linux sends "Backlight 1" as one minute. */
		set(module, PART_LIGHT, code == ORBITAL_LIGHT_ON);
		break;
	case ORBITAL_BRIGHTNESS:
	case ORBITAL_SAVE_BRIGHTNESS:
		set_brightness(module, args[0]);
		break;
	case ORBITAL_VFD_BRIGHTNESS:
		/* LCDd sends 0 for off and 3 for full. Matrix Orbital's manual has 0 as full. */
		if (args[0] <= VFD_BRIGHTEST)
			set_brightness(module, args[0] * UINT8_MAX / VFD_BRIGHTEST);
		break;
	case ADAFRUIT_COLOUR:
		set_colour(module, args);
		break;
	case ADAFRUIT_LOAD_BANK:
		if (module->adafruit)
			load_bank(module, args[0]);
		break;
	case ADAFRUIT_SAVE_TO_BANK:
		if (module->adafruit)
			save_to_bank(module, args[0], args[1], args + 2);
		break;
	case ORBITAL_CONTRAST:
	case ORBITAL_SAVE_CONTRAST:
		set(module, PART_CONTRAST, percent_of(args[0]));
		break;
	}
}

static size_t answer(const struct orbital *module, u8 code, u8 *reply)
{
	size_t i;

	switch (code) {
	case ORBITAL_ASK_TYPE:
		reply[0] = UNKNOWN_TYPE;
		for (i = 0; i < ARRAY_SIZE(types); i++)
			if (types[i].cols == module->cols && types[i].rows == module->rows)
				reply[0] = types[i].type;
		return 1;
	case ORBITAL_ASK_VERSION:
		reply[0] = VERSION;
		return 1;
	case ORBITAL_ASK_SERIAL:
		reply[0] = 0;
		reply[1] = 1;
		return 2;
	default:
		return 0;
	}
}

/* Take a byte from the client. Return how many at @reply are to be sent back to it. */
size_t orbital_feed(struct orbital *module, u8 byte, u8 *reply)
{
	struct orbital_parser *parser = &module->parser;

	switch (orbital_parse(parser, byte, module->cols * module->rows, module->adafruit)) {
	case ORBITAL_TEXT:
		take_text(module, byte);
		return 0;
	case ORBITAL_COMMAND:
		obey(module, parser->code, parser->args);
		return answer(module, parser->code, reply);
	default:
		return 0;
	}
}
