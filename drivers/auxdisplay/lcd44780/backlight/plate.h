/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PLATE_H
#define LCD44780_PLATE_H

#include <linux/platform_device.h>

extern struct platform_driver lcd44780_plate_driver;

#endif /* LCD44780_PLATE_H */
