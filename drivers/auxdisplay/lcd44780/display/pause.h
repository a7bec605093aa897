/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PAUSE_H
#define LCD44780_PAUSE_H

#include <linux/ktime.h>
#include <linux/types.h>

struct task_struct;

/* A writer that stops for less than this is taken not to have finished. */
#define LCD44780_PAUSE_MS	50

/* A task, on which this holds a reference, and its accounts in ns as they were. */
struct lcd44780_account {
	struct task_struct *task;
	u64 ran;
	u64 waited;
};

/**
 * struct lcd44780_pause - the time since a write; zeros if there has been none
 * @began: when the write ended
 * @writer: who made it
 * @parent: its parent: if that is a shell, it starts whoever writes next
 * @sleeps: how often the writer had slept by then
 */
struct lcd44780_pause {
	ktime_t began;
	struct lcd44780_account writer;
	struct lcd44780_account parent;
	unsigned long sleeps;
};

void lcd44780_pause_begin(struct lcd44780_pause *pause);
void lcd44780_pause_forget(struct lcd44780_pause *pause);
bool lcd44780_pause_was_long(const struct lcd44780_pause *pause);
bool lcd44780_pause_is_forced(const struct lcd44780_pause *pause);

#endif /* LCD44780_PAUSE_H */
