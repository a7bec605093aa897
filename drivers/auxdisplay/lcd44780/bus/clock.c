// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting, by the host's clock.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "bus/clock.h"

/* Each edge costs up to two ticks, so from here on edges cost more than execution. */
#define LCD44780_COARSE_NS	(20 * NSEC_PER_USEC)

/* The clock's smallest step: 52 ns on most Raspberry Pis, but 1 us on the first. */
static u32 lcd44780_measure_tick(void)
{
	s64 least = NSEC_PER_SEC;
	unsigned int tries;

	for (tries = 0; tries < 8; tries++) {
		ktime_t now, start = ktime_get();

		while ((now = ktime_get()) == start)
			cpu_relax();
		least = min(least, ktime_to_ns(ktime_sub(now, start)));
	}

	return least;
}

void lcd44780_clock_init(struct lcd44780_clock *clock)
{
	clock->tick = lcd44780_measure_tick();
	clock->coarse = clock->tick > LCD44780_COARSE_NS;
}

static void lcd44780_delay_until(struct lcd44780_clock *clock, ktime_t deadline)
{
	u32 ns, us;

	if (!ktime_after(deadline, clock->waited))
		return;

	ns = ktime_to_ns(ktime_sub(deadline, clock->waited));
	if (ns <= LCD44780_SLEEP_NS) {
		udelay(ns / NSEC_PER_USEC + 1);
	} else {
		/* The kernel times a sleep by its coarse clock, so it may be a tick short. */
		us = DIV_ROUND_UP(ns + clock->tick, NSEC_PER_USEC);
		usleep_range(us, us + 100);
	}
	clock->waited = deadline;
}

/*
 * Every wait is for a deadline, so that time spent in between, in the GPIO layer
 * or on the other controller, counts towards it. A signal cannot cut one short.
 */
void lcd44780_wait_until(struct lcd44780_clock *clock, ktime_t deadline)
{
	s64 left;

	if (clock->coarse) {
		lcd44780_delay_until(clock, deadline);
		return;
	}

	while ((left = ktime_to_ns(ktime_sub(deadline, ktime_get()))) > 0) {
		u32 ns = left;

		/* Not ndelay(): it runs 16% long on arm64, and on arm it is udelay(). */
		if (ns < NSEC_PER_USEC)
			cpu_relax();
		else if (ns <= LCD44780_SLEEP_NS)
			udelay(ns / NSEC_PER_USEC);
		else
			usleep_range(ns / NSEC_PER_USEC, ns / NSEC_PER_USEC + 100);
	}
}
EXPORT_SYMBOL_GPL(lcd44780_wait_until);
