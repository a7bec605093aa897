/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PLAIN_TEXT_H
#define LCD44780_PLAIN_TEXT_H

#include <linux/types.h>

#include "screen/screen.h"

int lcd44780_lines_write(struct lcd44780_screen *screen, unsigned int first, unsigned int end,
			 const char *text, size_t length);
size_t lcd44780_lines_read(const struct lcd44780_screen *screen, unsigned int first,
			   unsigned int end, char *out);
size_t lcd44780_lines_read_glass(const struct lcd44780_screen *screen, char *out);

#endif /* LCD44780_PLAIN_TEXT_H */
