/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DESCRIBE_H
#define LCD44780_DESCRIBE_H

#include <linux/types.h>

bool lcd44780_number_is_reserved(unsigned int number);

#endif /* LCD44780_DESCRIBE_H */
