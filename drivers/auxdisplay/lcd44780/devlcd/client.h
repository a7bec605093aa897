/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DEVLCD_CLIENT_H
#define LCD44780_DEVLCD_CLIENT_H

#include <linux/sysfs.h>
#include <linux/types.h>

struct lcd44780;

int devm_lcd44780_charlcd_attach(struct lcd44780 *lcd, bool eligible);
bool lcd44780_charlcd_is_attached(struct lcd44780 *lcd);
void lcd44780_charlcd_follow(struct lcd44780 *lcd);

extern const struct attribute_group lcd44780_charlcd_group;

#endif /* LCD44780_DEVLCD_CLIENT_H */
