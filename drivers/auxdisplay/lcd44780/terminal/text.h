/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TERMINAL_TEXT_H
#define LCD44780_TERMINAL_TEXT_H

#include "terminal/actions.h"

void lcd44780_terminal_print(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			     u32 ch);

#endif /* LCD44780_TERMINAL_TEXT_H */
