/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CLOCK_H
#define LCD44780_CLOCK_H

#include <linux/ktime.h>
#include <linux/types.h>

/* A wait longer than this is slept; a shorter one would oversleep by too much. */
#define LCD44780_SLEEP_NS	(400 * NSEC_PER_USEC)

/**
 * struct lcd44780_clock - what one bus's deadlines are measured by
 * @tick: the smallest step of the kernel's clock, in ns
 * @coarse: that is too long to time a panel by, as with jiffies. This clock then
 *	counts only its own plain delays, so it runs slow and never fast.
 * @waited: the sum of those delays
 */
struct lcd44780_clock {
	u32 tick;
	bool coarse;
	ktime_t waited;
};

void lcd44780_clock_init(struct lcd44780_clock *clock);
void lcd44780_wait_until(struct lcd44780_clock *clock, ktime_t deadline);

static inline ktime_t lcd44780_now(const struct lcd44780_clock *clock)
{
	return clock->coarse ? clock->waited : ktime_get();
}

/*
 * When @ns will surely have passed since an event, if the clock read @after just
 * after it. A reading of the kernel's clock can be a tick behind the truth.
 */
static inline ktime_t lcd44780_deadline(const struct lcd44780_clock *clock, ktime_t after, u32 ns)
{
	return ktime_add_ns(after, clock->coarse ? ns : ns + clock->tick);
}

#endif /* LCD44780_CLOCK_H */
