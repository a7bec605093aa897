/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DEVLCD_BYTES_H
#define LCD44780_DEVLCD_BYTES_H

#include "devlcd/events.h"
#include "terminal/actions.h"

void lcd44780_devlcd_write(struct lcd44780_devlcd *devlcd, struct lcd44780_terminal *term,
			   struct lcd44780_screen *screen, const u8 *bytes, size_t count);

#endif /* LCD44780_DEVLCD_BYTES_H */
