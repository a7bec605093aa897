// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's table of controllers points to these. lcdctl only compares their addresses.
 */

#include "controller/chips.h"

const struct lcd44780_chip_ops lcd44780_hd44780_ops, lcd44780_st703x_ops, lcd44780_ws0010_ops;
