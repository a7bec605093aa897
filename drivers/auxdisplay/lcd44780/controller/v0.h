/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_V0_H
#define LCD44780_V0_H

struct lcd44780_contrast;
struct lcd44780_controller;

int lcd44780_v0_find(struct lcd44780_contrast *contrast, struct lcd44780_controller *ctl);

#endif /* LCD44780_V0_H */
