// SPDX-License-Identifier: GPL-2.0-only
/*
 * The time between two writes, without what was spent waiting for a CPU.
 *
 * Only a pause shows where a value ends, but on a busy machine any task may stand
 * still for a long while. Both functions are called by the writer, during its
 * write, and they keep nothing but numbers.
 */

#include <linux/minmax.h>
#include <linux/rcupdate.h>
#include <linux/sched.h>

#include "display/pause.h"

static u64 lcd44780_waited(const struct task_struct *task)
{
#ifdef CONFIG_SCHED_INFO
	return task->sched_info.run_delay;
#else
	return 0;
#endif
}

void lcd44780_pause_begin(struct lcd44780_pause *pause)
{
	const struct task_struct *shell;

	pause->began = ktime_get();
	pause->writer = current->pid;
	pause->writer_waited = lcd44780_waited(current);
	pause->ran = current->se.sum_exec_runtime;
	pause->sleeps = current->nvcsw;

	rcu_read_lock();
	shell = rcu_dereference(current->real_parent);
	pause->shell = shell->pid;
	pause->shell_waited = lcd44780_waited(shell);
	rcu_read_unlock();
}

/* How long @task has waited for a CPU since the last write, or 0 if that is not known. */
static u64 lcd44780_waited_in(const struct lcd44780_pause *pause, const struct task_struct *task)
{
	if (task->start_time > ktime_to_ns(pause->began))
		return lcd44780_waited(task);
	if (task->pid == pause->writer)
		return lcd44780_waited(task) - pause->writer_waited;

	return task->pid == pause->shell ? lcd44780_waited(task) - pause->shell_waited : 0;
}

/* The length of the pause. Call this before anything that may sleep. */
s64 lcd44780_pause_ns(const struct lcd44780_pause *pause)
{
	u64 waited = lcd44780_waited_in(pause, current);

	if (current->pid != pause->writer) {
		rcu_read_lock();
		waited += lcd44780_waited_in(pause, rcu_dereference(current->real_parent));
		rcu_read_unlock();
	} else if (current->nvcsw == pause->sleeps) {
		/* It has not slept, so all but its CPU time was waiting. */
		return current->se.sum_exec_runtime - pause->ran;
	}

	return max_t(s64, ktime_to_ns(ktime_sub(ktime_get(), pause->began)) - waited, 0);
}
