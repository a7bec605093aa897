/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_GLYPH_SYNTAX_H
#define LCD44780_GLYPH_SYNTAX_H

#include <linux/types.h>

bool lcd44780_glyph_is_xbm(const char *text, size_t length);
int lcd44780_parse_glyph(const char *text, size_t length, u8 *rows);

#endif /* LCD44780_GLYPH_SYNTAX_H */
