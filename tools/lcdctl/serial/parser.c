// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where Matrix Orbital's commands begin and end. Nothing in the stream says how long
 * one is, so even those that are skipped must be known. The lengths are from the manuals
 * of the LK and PK series, LCDproc's MtxOrb.c and lcd4linux's drv_MatrixOrbital.c.
 * Where models differ, they are the ones that those two programs send. Adafruit's are from
 * the firmware of its USB and serial backpack, Adafruit_USBSerialLCD.ino.
 */

#include "serial/parser.h"

#define STARTUP_SCREEN	'@'
#define OUTPUT_OFF	'V'
#define OUTPUT_ON	'W'
#define OUTPUTS		8

/* Any other command has no arguments. */
static const u8 argument_counts[256] = {
	[ORBITAL_GO_TO] = 2,
	[ORBITAL_DEFINE] = 9,
	[ORBITAL_CONTRAST] = 1,
	[ORBITAL_SAVE_CONTRAST] = 1,
	[ORBITAL_SAVE_BRIGHTNESS] = 1,
	[ORBITAL_BRIGHTNESS] = 1,
	[ORBITAL_VFD_BRIGHTNESS] = 1,
	[ADAFRUIT_COLOUR] = 3,
	[OUTPUT_OFF] = 1,
	[OUTPUT_ON] = 1,
	['#'] = 2,	/* a large digit */
	['3'] = 1,	/* the I2C address */
	['4'] = 2,	/* the serial number */
	['9'] = 1,	/* the baud rate */
	[':'] = 2,	/* flow control */
	['='] = 2,	/* a vertical bar */
	['U'] = 1,	/* the keys' debounce time */
	['o'] = 3,	/* a medium digit */
	['|'] = 4,	/* a horizontal bar */
	['~'] = 1,	/* how keys repeat */
	[0x82] = 3,	/* a tricolour backlight */
	[0x93] = 1,	/* remember settings */
	[0x9c] = 1,	/* the keys' brightness */
	[0xa0] = 1,	/* whether replies go to I2C */
	[0xc0] = 2,	/* a fan's power */
	[0xc1] = 1,	/* ask for a fan's speed */
	[0xc2] = 9,	/* a glyph for the startup screen */
	[0xc3] = 2,	/* an output's state at startup */
	[0xca] = 3,	/* lock the settings */
	[0xcb] = 3,	/* lock them for good */
	[0xd1] = 2,	/* the size of Adafruit's display */
	[0xfd] = 4,	/* reset */
};

static unsigned int argument_count(u8 code, unsigned int cells, bool adafruit)
{
	if (adafruit && code == ADAFRUIT_LOAD_BANK)
		return 1;
	if (adafruit && code == ADAFRUIT_SAVE_TO_BANK)
		return 10;

	return code == STARTUP_SCREEN ? cells : argument_counts[code];
}

/* Whether @byte cannot be the next argument, and so is not a part of this command. */
static bool cuts_short(const struct orbital_parser *parser, u8 byte)
{
	switch (parser->code) {
	case OUTPUT_OFF:
	case OUTPUT_ON:
		/* A model that has only one output is not told its number. */
		return byte > OUTPUTS;
	case ORBITAL_GO_TO:
		return byte == ORBITAL_PREFIX;
	case ORBITAL_DEFINE:
		return byte == ORBITAL_PREFIX && !parser->have;
	default:
		return false;
	}
}

/*
 * Take the next byte for a display of so many @cells. After ORBITAL_COMMAND, @parser has
 * its code and arguments. After ORBITAL_TEXT, @byte is a character.
 */
enum orbital_token orbital_parse(struct orbital_parser *parser, u8 byte, unsigned int cells,
				 bool adafruit)
{
	if (parser->state == IN_ARGUMENTS && !cuts_short(parser, byte)) {
		if (parser->have < sizeof(parser->args))
			parser->args[parser->have] = byte;
		parser->have++;
	} else if (byte == ORBITAL_PREFIX) {
		parser->state = IN_CODE;
		return ORBITAL_MORE;
	} else if (parser->state == IN_MINUTES) {
		parser->state = IN_TEXT;
		return ORBITAL_MORE;
	} else if (parser->state == IN_CODE && byte == ORBITAL_LIGHT_ON) {
		/* Scripts often leave out the minutes, and Adafruit's backpack lights without. */
		parser->code = byte;
		parser->state = IN_MINUTES;
		return ORBITAL_COMMAND;
	} else if (parser->state == IN_CODE) {
		parser->code = byte;
		parser->have = 0;
		parser->want = argument_count(byte, cells, adafruit);
	} else {
		parser->state = IN_TEXT;
		return ORBITAL_TEXT;
	}

	parser->state = parser->have < parser->want ? IN_ARGUMENTS : IN_TEXT;

	return parser->state == IN_TEXT ? ORBITAL_COMMAND : ORBITAL_MORE;
}
