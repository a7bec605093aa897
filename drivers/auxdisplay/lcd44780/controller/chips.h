/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CHIPS_H
#define LCD44780_CHIPS_H

#include "bus/timing.h"

struct device;

int lcd44780_timing_get(struct device *dev, struct lcd44780_timing *timing);

#endif /* LCD44780_CHIPS_H */
