/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TERMINAL_ESCAPES_H
#define LCD44780_TERMINAL_ESCAPES_H

#include <linux/types.h>

#define LCD44780_ESCAPE_PARAMS	8
/* charlcd's limit of 24, less the "[L" and the ';'. */
#define LCD44780_ESCAPE_TEXT	21

/* What the latest byte turned out to be. */
enum lcd44780_token {
	/* Part of a sequence that is unfinished, or that is to be skipped. */
	LCD44780_TOKEN_NONE,
	/* No part of a sequence: text, or a control character. */
	LCD44780_TOKEN_BYTE,
	/* The final byte of ESC x. */
	LCD44780_TOKEN_ESC,
	/* The final byte of ESC ( x and the like, with the byte before it in text. */
	LCD44780_TOKEN_CHARSET,
	/* The final byte of ESC [ with numbers in params; of ESC [ ? likewise. */
	LCD44780_TOKEN_CSI,
	LCD44780_TOKEN_PRIVATE,
	/* The end of an ESC [ L code, which is in text. */
	LCD44780_TOKEN_LCD,
};

enum lcd44780_escape_state {
	LCD44780_IN_TEXT,
	LCD44780_IN_ESC,
	LCD44780_IN_ESC_REST,
	LCD44780_IN_CSI,
	LCD44780_IN_LCD,
	LCD44780_IN_LCD_REST,
	LCD44780_IN_OSC,
	LCD44780_IN_PALETTE,
	LCD44780_IN_STRING,
};

/**
 * struct lcd44780_escape - a parser of escape sequences; zeros to begin with
 * @state: how far into a sequence it is
 * @length: how much of its body has come, counted only as far as matters
 * @skip: the sequence is over-long, or of a form that nothing here acts on
 * @private: its parameters began with '?'
 * @last: the index of the last parameter
 * @params: the parameters; 0 where left out
 * @text: an ESC [ L code's letter and argument, without the ';', as a string
 */
struct lcd44780_escape {
	enum lcd44780_escape_state state;
	unsigned int length;
	bool skip;
	bool private;
	unsigned int last;
	u16 params[LCD44780_ESCAPE_PARAMS];
	char text[LCD44780_ESCAPE_TEXT + 1];
};

enum lcd44780_token lcd44780_escape_feed(struct lcd44780_escape *escape, u8 byte);

#endif /* LCD44780_TERMINAL_ESCAPES_H */
