/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DIFF_H
#define LCD44780_DIFF_H

#include <linux/types.h>

#include "paint/image.h"

/**
 * struct lcd44780_diff - one controller, as it should be and as it is
 * @want: as it should be
 * @sent: as it is, if every instruction arrived
 * @doubt: bytes of @sent.ram to write again even if they match
 * @shift_known: @sent.shift can be relied on
 * @counter: the place in RAM that the address counter is at; negative if unknown
 */
struct lcd44780_diff {
	struct lcd44780_image want;
	struct lcd44780_image sent;
	DECLARE_BITMAP(doubt, LCD44780_RAM_SIZE);
	bool shift_known;
	int counter;
};

void lcd44780_diff_forget(struct lcd44780_diff *diff, u8 control);
void lcd44780_diff_cleared(struct lcd44780_diff *diff);
bool lcd44780_diff_needs(const struct lcd44780_diff *diff, unsigned int at);
bool lcd44780_diff_found(struct lcd44780_diff *diff, unsigned int at, u8 byte);
unsigned int lcd44780_diff_next_shift(struct lcd44780_diff *diff);
unsigned int lcd44780_diff_next(struct lcd44780_diff *diff);

#endif /* LCD44780_DIFF_H */
