/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LAST_LIGHT_H
#define LCD44780_LAST_LIGHT_H

struct class;
struct lcd44780;

extern struct class lcd44780_last_light_class;

int devm_lcd44780_last_light_init(struct lcd44780 *lcd);

#endif /* LCD44780_LAST_LIGHT_H */
