/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The escape codes of /dev/lcdN. Each function puts one at @out, and returns its end.
 */
#ifndef LCDCTL_CODES_H
#define LCDCTL_CODES_H

#include <stdio.h>

#include "instruction.h"

#define CODE		"\033[L"
#define NO_WRAP		"\033[?7l"

/* @letter switches the backlight or a cursor: a capital or '+' is on. */
static inline char *put_switch(char *out, char letter)
{
	return out + sprintf(out, CODE "%c", letter);
}

static inline char *put_move(char *out, unsigned int x, unsigned int y)
{
	return out + sprintf(out, CODE "x%uy%u;", x, y);
}

static inline char *put_glyph(char *out, unsigned int slot, const u8 *rows)
{
	unsigned int i;

	out += sprintf(out, CODE "G%u", slot);
	for (i = 0; i < LCD44780_GLYPH_ROWS; i++)
		out += sprintf(out, "%02x", rows[i]);

	return stpcpy(out, ";");
}

#endif /* LCDCTL_CODES_H */
