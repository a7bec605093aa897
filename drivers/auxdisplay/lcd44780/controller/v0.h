/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_V0_H
#define LCD44780_V0_H

struct device;
struct lcd44780_contrast;

int lcd44780_v0_find(struct lcd44780_contrast *contrast, struct device *dev);

#endif /* LCD44780_V0_H */
