/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PAINTER_H
#define LCD44780_PAINTER_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "paint/periodic.h"
#include "paint/sender.h"

enum lcd44780_painter_state {
	/* Before the start and during suspend: changes wait on the screen. */
	LCD44780_PAUSED,
	LCD44780_RUNNING,
	/* The device is gone, and only open files are left. */
	LCD44780_ENDED,
};

struct lcd44780_painter;

/**
 * struct lcd44780_painter_ops - where frames come from; called with the lock held
 * @unready_ms: return 0 if there is a frame to paint, or else when to ask again
 * @render: bring what the sender wants up to date; return true to start afresh
 */
struct lcd44780_painter_ops {
	unsigned int (*unready_ms)(struct lcd44780_painter *painter);
	bool (*render)(struct lcd44780_painter *painter);
};

/**
 * struct lcd44780_painter - keeps one panel up with one screen
 * @sender: belongs to @paint while running, and otherwise to the core
 * @ops: where frames come from
 * @queue: where the next three run
 * @paint: the worker
 * @again: another look at a frame that was not ready
 * @timer: the next refresh, or after a bus error the next try
 * @painted_wait: woken when @painted or @state changes
 * @lock: never held during I/O, so writers do not wait for the bus
 * @state: whether the painter may run
 * @trust: what the next paint may assume of the panel
 * @changed: counts changes to the screen and other calls for a paint
 * @changed_at: when the screen last changed
 * @painted: @changed as it was when the last finished paint began
 * @urgent: somebody waits for the next paint
 * @error: how the last paint ended
 * @retry_ms: the present wait between tries, or 0 while the bus works
 * @refresh: the periodic refresh
 * @scroll: the steps of marquees, which are timed by whoever makes the frames
 * @bus_errors: paints that failed
 */
struct lcd44780_painter {
	struct lcd44780_sender sender;
	const struct lcd44780_painter_ops *ops;
	struct workqueue_struct *queue;
	struct work_struct paint;
	struct delayed_work again;
	struct delayed_work timer;
	wait_queue_head_t painted_wait;

	struct mutex lock; /* guards what is to be shown, and the members below */
	enum lcd44780_painter_state state;
	enum lcd44780_trust trust;
	unsigned long changed;
	ktime_t changed_at;
	unsigned long painted;
	bool urgent;
	int error;
	unsigned int retry_ms;
	struct lcd44780_periodic refresh;
	struct lcd44780_periodic scroll;
	unsigned long bus_errors;
};

void lcd44780_painter_init(struct lcd44780_painter *painter,
			   const struct lcd44780_painter_ops *ops, struct workqueue_struct *queue);
void lcd44780_painter_start(struct lcd44780_painter *painter);
bool lcd44780_painter_stop(struct lcd44780_painter *painter, enum lcd44780_painter_state state);
void lcd44780_painter_paint_last(struct lcd44780_painter *painter);

void lcd44780_painter_changed(struct lcd44780_painter *painter);
int lcd44780_painter_sync(struct lcd44780_painter *painter);
void lcd44780_painter_set_refresh(struct lcd44780_painter *painter, unsigned int ms);

#endif /* LCD44780_PAINTER_H */
