/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SHUTDOWN_H
#define LCD44780_SHUTDOWN_H

#include <linux/types.h>

struct device;

bool lcd44780_goes_dark(struct device *dev);

#endif /* LCD44780_SHUTDOWN_H */
