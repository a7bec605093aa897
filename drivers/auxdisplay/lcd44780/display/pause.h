/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PAUSE_H
#define LCD44780_PAUSE_H

#include <linux/ktime.h>
#include <linux/types.h>

/* A writer that stops for less than this is taken not to have finished. */
#define LCD44780_PAUSE_NS	(50 * NSEC_PER_MSEC)

/**
 * struct lcd44780_pause - what was noted at the end of a write; times are in ns
 * @began: when the write ended
 * @writer: the task that made the write
 * @shell: the writer's parent, which is likely to start whoever writes next
 * @writer_waited: the writer's total wait for a CPU
 * @shell_waited: the parent's total wait for a CPU
 * @ran: the writer's total CPU time
 * @sleeps: how often the writer had slept
 */
struct lcd44780_pause {
	ktime_t began;
	pid_t writer, shell;
	u64 writer_waited, shell_waited;
	u64 ran;
	unsigned long sleeps;
};

void lcd44780_pause_begin(struct lcd44780_pause *pause);
s64 lcd44780_pause_ns(const struct lcd44780_pause *pause);

#endif /* LCD44780_PAUSE_H */
