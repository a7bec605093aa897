/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_COMPOSE_H
#define LCD44780_COMPOSE_H

#include "screen/windows.h"

void lcd44780_compose(struct lcd44780_screen *shown, const struct lcd44780_screen *screen,
		      const struct lcd44780_stack *stack);

#endif /* LCD44780_COMPOSE_H */
