/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PARSER_H
#define LCDCTL_PARSER_H

#include "shim/kernel.h"

/* The commands that are carried out. Each follows the byte ORBITAL_PREFIX. */
enum orbital_code {
	ORBITAL_ASK_SERIAL	= '5',
	ORBITAL_ASK_VERSION	= '6',
	ORBITAL_ASK_TYPE	= '7',
	ORBITAL_LIGHT_ON	= 'B',
	ORBITAL_WRAP_ON		= 'C',
	ORBITAL_WRAP_OFF	= 'D',
	ORBITAL_LIGHT_OFF	= 'F',
	ORBITAL_GO_TO		= 'G',
	ORBITAL_HOME		= 'H',
	ORBITAL_UNDERLINE_ON	= 'J',
	ORBITAL_UNDERLINE_OFF	= 'K',
	ORBITAL_LEFT		= 'L',
	ORBITAL_RIGHT		= 'M',
	ORBITAL_DEFINE		= 'N',
	ORBITAL_CONTRAST	= 'P',
	ORBITAL_SCROLL_ON	= 'Q',
	ORBITAL_SCROLL_OFF	= 'R',
	ORBITAL_BLINK_ON	= 'S',
	ORBITAL_BLINK_OFF	= 'T',
	ORBITAL_CLEAR		= 'X',
	ORBITAL_VFD_BRIGHTNESS	= 'Y',
	ORBITAL_SAVE_CONTRAST	= 0x91,
	ORBITAL_SAVE_BRIGHTNESS	= 0x98,
	ORBITAL_BRIGHTNESS	= 0x99,
	ADAFRUIT_LOAD_BANK	= 0xc0,
	ADAFRUIT_SAVE_TO_BANK	= 0xc1,
	ADAFRUIT_COLOUR		= 0xd0,
	ORBITAL_PREFIX		= 0xfe,
};

enum orbital_token { ORBITAL_MORE, ORBITAL_TEXT, ORBITAL_COMMAND };

/* All zeros is a parser that is between commands. */
struct orbital_parser {
	enum { IN_TEXT, IN_CODE, IN_ARGUMENTS, IN_MINUTES } state;
	unsigned int have, want;
	u8 code;
	/* Only commands that are skipped have more. */
	u8 args[10];
};

enum orbital_token orbital_parse(struct orbital_parser *parser, u8 byte, unsigned int cells,
				 bool adafruit);

#endif /* LCDCTL_PARSER_H */
