/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CHARLCD_GUARD_H
#define LCD44780_CHARLCD_GUARD_H

int lcd44780_guard_claim(void);
void lcd44780_guard_release(void);

#endif /* LCD44780_CHARLCD_GUARD_H */
