/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_UTF8_H
#define LCD44780_UTF8_H

#include <linux/types.h>

#define LCD44780_UTF8_MAX	4
#define LCD44780_REPLACEMENT	0xfffd

/* The bytes so far begin a character. */
#define LCD44780_UTF8_MORE	(-1)
/* This byte can begin no character. */
#define LCD44780_UTF8_INVALID	(-2)

/* A decoder. All zeros is one that is between characters. */
struct lcd44780_utf8 {
	u32 ch;
	u8 have;
	u8 length;
};

bool lcd44780_utf8_breaks(const struct lcd44780_utf8 *utf8, u8 byte);
int lcd44780_utf8_feed(struct lcd44780_utf8 *utf8, u8 byte);
size_t lcd44780_utf8_encode(char *out, u32 ch);

#endif /* LCD44780_UTF8_H */
