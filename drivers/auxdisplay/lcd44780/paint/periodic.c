// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping the refresh and the marquees under a tenth of a CPU, whatever their
 * periods. It is CPU time that counts, since a frame on I2C is mostly sleep.
 */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/time64.h>

#include "paint/periodic.h"

/* In thousandths of a CPU. The rest of the tenth is for timers and for waking. */
#define LCD44780_PERIODIC_SHARE	80U

u64 lcd44780_periodic_start(void)
{
	return current->se.sum_exec_runtime;
}

void lcd44780_periodic_done(struct lcd44780_periodic *periodic, u64 start)
{
	/* The scheduler brings a task's account up to date when it sleeps. */
	usleep_range(200, 300);
	WRITE_ONCE(periodic->cost_us, div_u64(lcd44780_periodic_start() - start, NSEC_PER_USEC));
}

/* Each of the two is sure of half the share, and may have what the other leaves. */
unsigned int lcd44780_periodic_wait_ms(const struct lcd44780_periodic *periodic,
				       const struct lcd44780_periodic *other)
{
	unsigned int taken = other->period_ms ? READ_ONCE(other->cost_us) / other->period_ms : 0;
	unsigned int share = LCD44780_PERIODIC_SHARE - min(taken, LCD44780_PERIODIC_SHARE / 2);

	if (!periodic->period_ms)
		return 0;

	return max(periodic->period_ms, READ_ONCE(periodic->cost_us) / share);
}
