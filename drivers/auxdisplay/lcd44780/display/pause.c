// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling a writer that has finished from one that has been held up.
 *
 * Programs cut one update into several writes, and only a pause shows where the
 * update ends. But on a busy machine any task may stand still for a long while,
 * so the time that the scheduler has kept it waiting does not count.
 */

#include <linux/rcupdate.h>
#include <linux/sched.h>
#include <linux/sched/task.h>

#include "display/pause.h"

#define LCD44780_PAUSE_NS	(LCD44780_PAUSE_MS * NSEC_PER_MSEC)

static u64 lcd44780_waited(const struct task_struct *task)
{
#ifdef CONFIG_SCHED_INFO
	return task->sched_info.run_delay;
#else
	return 0;
#endif
}

static void lcd44780_account_open(struct lcd44780_account *account, struct task_struct *task)
{
	if (account->task != task) {
		if (account->task)
			put_task_struct(account->task);
		account->task = task ? get_task_struct(task) : NULL;
	}
	if (task) {
		account->ran = task->se.sum_exec_runtime;
		account->waited = lcd44780_waited(task);
	}
}

static s64 lcd44780_ran_since(const struct lcd44780_account *account)
{
	return account->task->se.sum_exec_runtime - account->ran;
}

static s64 lcd44780_waited_since(const struct lcd44780_account *account)
{
	return lcd44780_waited(account->task) - account->waited;
}

/* The current task has just written. Follow in the end with lcd44780_pause_forget(). */
void lcd44780_pause_begin(struct lcd44780_pause *pause)
{
	pause->began = ktime_get();
	pause->sleeps = current->nvcsw;
	lcd44780_account_open(&pause->writer, current);

	rcu_read_lock();
	lcd44780_account_open(&pause->parent, rcu_dereference(current->real_parent));
	rcu_read_unlock();
}

void lcd44780_pause_forget(struct lcd44780_pause *pause)
{
	lcd44780_account_open(&pause->writer, NULL);
	lcd44780_account_open(&pause->parent, NULL);
}

/* The current task ends a pause by writing. Ask this before anything that may sleep. */
bool lcd44780_pause_was_long(const struct lcd44780_pause *pause)
{
	s64 ns = ktime_to_ns(ktime_sub(ktime_get(), pause->began));

	if (!pause->writer.task)
		return true;

	/* This much can be told on a kernel that keeps no account of waiting. */
	if (current == pause->writer.task && current->nvcsw == pause->sleeps)
		return lcd44780_ran_since(&pause->writer) > LCD44780_PAUSE_NS;

	ns -= lcd44780_waited_since(&pause->writer);
	if (current != pause->writer.task)
		ns -= lcd44780_waited_since(&pause->parent);
	if (current->start_time > ktime_to_ns(pause->began))
		ns -= lcd44780_waited(current);

	return ns > LCD44780_PAUSE_NS;
}

static bool lcd44780_is_starved(const struct lcd44780_account *account)
{
	return account->task && task_is_running(account->task) &&
	       lcd44780_ran_since(account) <= LCD44780_PAUSE_NS;
}

/* Whether a pause that still goes on does so for want of a CPU. */
bool lcd44780_pause_is_forced(const struct lcd44780_pause *pause)
{
	return lcd44780_is_starved(&pause->writer) || lcd44780_is_starved(&pause->parent);
}
