/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_GUARD_H
#define LCD44780_GUARD_H

int lcd44780_guard_init(void);
void lcd44780_guard_exit(void);
int lcd44780_guard_claim(void);
void lcd44780_guard_release(void);

#endif /* LCD44780_GUARD_H */
