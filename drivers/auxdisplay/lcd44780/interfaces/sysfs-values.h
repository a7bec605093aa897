/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PARSE_H
#define LCD44780_PARSE_H

#include <linux/types.h>

bool lcd44780_parse_is(const char *text, size_t length, const char *word);
int lcd44780_parse_number(const char *text, size_t length, unsigned int max, unsigned int *number);
int lcd44780_parse_geometry(const char *text, size_t length, unsigned int *cols,
			    unsigned int *rows);
int lcd44780_parse_glyph(const char *text, size_t length, u8 *rows);

#endif /* LCD44780_PARSE_H */
