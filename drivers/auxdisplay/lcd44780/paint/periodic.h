/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PERIODIC_H
#define LCD44780_PERIODIC_H

#include <linux/types.h>

/**
 * struct lcd44780_periodic - painting that the driver does unasked, again and again
 * @period_ms: as the user has set it, or 0 for never
 * @cost_us: the CPU time that it last took
 * @due: the next paint is on its account
 */
struct lcd44780_periodic {
	unsigned int period_ms;
	u32 cost_us;
	bool due;
};

u64 lcd44780_periodic_start(void);
void lcd44780_periodic_done(struct lcd44780_periodic *periodic, u64 start);
unsigned int lcd44780_periodic_wait_ms(const struct lcd44780_periodic *periodic,
				       const struct lcd44780_periodic *other);

#endif /* LCD44780_PERIODIC_H */
