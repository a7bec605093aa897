// SPDX-License-Identifier: GPL-2.0-only
/*
 * When to paint. One worker per display is the only user of the bus, so writers
 * never wait for it and no signal can cut a delay short.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "paint/painter.h"

/*
 * Nothing marks the end of a write to /dev/lcd. Waiting for this much quiet
 * makes a clear and a redraw one difference; the limit is for endless writers.
 */
#define LCD44780_SETTLE_US		1000
#define LCD44780_SETTLE_LIMIT_US	10000

#define LCD44780_FIRST_RETRY_MS		100U
#define LCD44780_LAST_RETRY_MS		3200U
#define LCD44780_DEFAULT_REFRESH_MS	10000

/* Ask for a paint that assumes no more than @trust. */
static void lcd44780_painter_request(struct lcd44780_painter *painter, enum lcd44780_trust trust)
{
	lockdep_assert_held(&painter->lock);

	painter->trust = max(painter->trust, trust);
	painter->changed++;
	if (painter->state == LCD44780_RUNNING && !work_pending(&painter->paint))
		queue_work(painter->queue, &painter->paint);
}

static void lcd44780_painter_settle(struct lcd44780_painter *painter)
{
	ktime_t limit = ktime_add_us(ktime_get(), LCD44780_SETTLE_LIMIT_US);

	while (!painter->urgent) {
		ktime_t quiet = ktime_add_us(painter->changed_at, LCD44780_SETTLE_US);
		s64 left = ktime_us_delta(min(quiet, limit), ktime_get());

		if (left <= 0)
			break;

		mutex_unlock(&painter->lock);
		usleep_range(left, left + 100);
		mutex_lock(&painter->lock);
	}
}

static void lcd44780_painter_arm(struct lcd44780_painter *painter)
{
	unsigned int ms = painter->retry_ms ?:
			  lcd44780_periodic_wait_ms(&painter->refresh, &painter->scroll);

	if (ms && painter->state == LCD44780_RUNNING)
		mod_delayed_work(painter->queue, &painter->timer, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&painter->timer);
}

static void lcd44780_painter_note_result(struct lcd44780_painter *painter, int error)
{
	struct device *dev = painter->sender.ctl.dev;

	if (error && !painter->error)
		dev_err_ratelimited(dev, "the display does not answer (%pe); still trying\n",
				    ERR_PTR(error));
	else if (!error && painter->error)
		dev_info_ratelimited(dev, "the display is back\n");

	painter->error = error;
	painter->retry_ms = error ? clamp(painter->retry_ms * 2, LCD44780_FIRST_RETRY_MS,
					  LCD44780_LAST_RETRY_MS) : 0;
	if (error) {
		painter->trust = max_t(enum lcd44780_trust, painter->trust, LCD44780_LOST);
		painter->bus_errors++;
	}
}

/* Which periodic work, if any, the next paint is for. A refresh dwarfs a step that goes with it. */
static struct lcd44780_periodic *lcd44780_painter_take_periodic(struct lcd44780_painter *painter)
{
	struct lcd44780_periodic *periodic = NULL;

	if (painter->refresh.due)
		periodic = &painter->refresh;
	else if (painter->scroll.due)
		periodic = &painter->scroll;
	painter->refresh.due = false;
	painter->scroll.due = false;

	return periodic;
}

/* Called and returns with the lock held, but drops it for the I/O. */
static void lcd44780_painter_paint(struct lcd44780_painter *painter)
{
	struct lcd44780_periodic *periodic = lcd44780_painter_take_periodic(painter);
	struct lcd44780_sender *sender = &painter->sender;
	enum lcd44780_trust trust = painter->trust;
	unsigned long changed = painter->changed;
	bool could_read = sender->ctl.can_read;
	u64 start = lcd44780_periodic_start();
	int error;

	if (painter->ops->render(painter) && trust < LCD44780_UPSET)
		trust = LCD44780_UPSET;
	painter->trust = LCD44780_TRUSTED;
	painter->urgent = false;
	/* This is the refresh, or the next try, that the timer was to ask for. */
	if (trust != LCD44780_TRUSTED)
		cancel_delayed_work(&painter->timer);

	mutex_unlock(&painter->lock);
	error = lcd44780_sender_update(sender, trust);
	/* A busy flag that stops making sense is the first sign of lost sync. */
	if (!error && could_read && !sender->ctl.can_read && trust == LCD44780_TRUSTED)
		error = lcd44780_sender_update(sender, LCD44780_DOUBTED);
	if (periodic)
		lcd44780_periodic_done(periodic, start);
	mutex_lock(&painter->lock);

	lcd44780_painter_note_result(painter, error);
	if (error || trust != LCD44780_TRUSTED)
		lcd44780_painter_arm(painter);
	/* What was written while the bus still counted as down has asked for no paint. */
	if (!error && painter->changed != changed)
		lcd44780_painter_request(painter, LCD44780_TRUSTED);

	WRITE_ONCE(painter->painted, changed);
	wake_up_all(&painter->painted_wait);
}

static void lcd44780_painter_work(struct work_struct *work)
{
	struct lcd44780_painter *painter = container_of(work, typeof(*painter), paint);

	mutex_lock(&painter->lock);
	lcd44780_painter_settle(painter);
	if (painter->state == LCD44780_RUNNING && painter->painted != painter->changed) {
		unsigned int ms = painter->urgent ? 0 : painter->ops->unready_ms(painter);

		if (ms)
			mod_delayed_work(painter->queue, &painter->again, msecs_to_jiffies(ms));
		else
			lcd44780_painter_paint(painter);
	}
	mutex_unlock(&painter->lock);
}

static void lcd44780_painter_again(struct work_struct *work)
{
	struct lcd44780_painter *painter = container_of(work, typeof(*painter), again.work);

	mutex_lock(&painter->lock);
	if (painter->state == LCD44780_RUNNING)
		queue_work(painter->queue, &painter->paint);
	mutex_unlock(&painter->lock);
}

static void lcd44780_painter_timer(struct work_struct *work)
{
	struct lcd44780_painter *painter = container_of(work, typeof(*painter), timer.work);

	mutex_lock(&painter->lock);
	painter->refresh.due = true;
	lcd44780_painter_request(painter, LCD44780_DOUBTED);
	mutex_unlock(&painter->lock);
}

/* With the lock held, ask for a paint: soon, or if the bus is down at the next try. */
void lcd44780_painter_changed(struct lcd44780_painter *painter)
{
	painter->changed_at = ktime_get();
	if (painter->retry_ms)
		painter->changed++;
	else
		lcd44780_painter_request(painter, LCD44780_TRUSTED);
}

static bool lcd44780_painter_reached(struct lcd44780_painter *painter, unsigned long changed)
{
	return (long)(READ_ONCE(painter->painted) - changed) >= 0 ||
	       READ_ONCE(painter->state) == LCD44780_ENDED;
}

/**
 * lcd44780_painter_sync() - wait for the screen, as it is now, to be on the glass
 * @painter: the painter. If its bus is down, it tries again at once.
 *
 * Return: 0, the bus's error, -ENODEV or -ERESTARTSYS.
 */
int lcd44780_painter_sync(struct lcd44780_painter *painter)
{
	unsigned long changed;
	int ret;

	mutex_lock(&painter->lock);
	painter->urgent = true;
	lcd44780_painter_request(painter, LCD44780_TRUSTED);
	changed = painter->changed;
	mutex_unlock(&painter->lock);

	ret = wait_event_interruptible(painter->painted_wait,
				       lcd44780_painter_reached(painter, changed));
	if (ret)
		return ret;

	mutex_lock(&painter->lock);
	ret = painter->state == LCD44780_ENDED ? -ENODEV : painter->error;
	mutex_unlock(&painter->lock);

	return ret;
}

/* With the lock held. A new period starts with a refresh, so scripts can ask for one. */
void lcd44780_painter_set_refresh(struct lcd44780_painter *painter, unsigned int ms)
{
	painter->refresh.period_ms = ms;
	lcd44780_painter_arm(painter);
	if (ms)
		lcd44780_painter_request(painter, LCD44780_DOUBTED);
}

/* Start, or go on after a pause, on a panel that has just been given power. */
void lcd44780_painter_start(struct lcd44780_painter *painter)
{
	mutex_lock(&painter->lock);
	if (painter->state == LCD44780_PAUSED)
		WRITE_ONCE(painter->state, LCD44780_RUNNING);
	lcd44780_painter_request(painter, LCD44780_COLD);
	mutex_unlock(&painter->lock);
}

/* Pause or end, and return whether it had been running. The bus is then the caller's. */
bool lcd44780_painter_stop(struct lcd44780_painter *painter, enum lcd44780_painter_state state)
{
	bool was_running;

	mutex_lock(&painter->lock);
	was_running = painter->state == LCD44780_RUNNING;
	if (painter->state != LCD44780_ENDED)
		WRITE_ONCE(painter->state, state);
	mutex_unlock(&painter->lock);

	/* In this state none of them queues another. */
	cancel_work_sync(&painter->paint);
	cancel_delayed_work_sync(&painter->again);
	cancel_delayed_work_sync(&painter->timer);
	wake_up_all(&painter->painted_wait);

	return was_running;
}

/* Paint once more after the painter has ended, in the caller's own time. */
void lcd44780_painter_paint_last(struct lcd44780_painter *painter)
{
	mutex_lock(&painter->lock);
	/* What this leaves will stand, so it had better not be garbled. */
	lcd44780_painter_request(painter, LCD44780_UPSET);
	lcd44780_painter_paint(painter);
	mutex_unlock(&painter->lock);
}

void lcd44780_painter_init(struct lcd44780_painter *painter,
			   const struct lcd44780_painter_ops *ops, struct workqueue_struct *queue)
{
	mutex_init(&painter->lock);
	init_waitqueue_head(&painter->painted_wait);
	INIT_WORK(&painter->paint, lcd44780_painter_work);
	INIT_DELAYED_WORK(&painter->again, lcd44780_painter_again);
	INIT_DELAYED_WORK(&painter->timer, lcd44780_painter_timer);
	painter->ops = ops;
	painter->queue = queue;
	painter->refresh.period_ms = LCD44780_DEFAULT_REFRESH_MS;
}
