/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_POWER_H
#define LCD44780_POWER_H

struct lcd44780;

int devm_lcd44780_power_on(struct lcd44780 *lcd);
void lcd44780_power_off(struct lcd44780 *lcd);

#endif /* LCD44780_POWER_H */
