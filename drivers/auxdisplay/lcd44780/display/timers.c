// SPDX-License-Identifier: GPL-2.0-only
/*
 * What changes the screen as time passes: marquees, the end of a flash, and the
 * backlight's timeout. None has a timer running unless it has something to do,
 * and none ends the wait for the rest of what a writer has left half done.
 */

#include <linux/device.h>
#include <linux/jhash.h>
#include <linux/jiffies.h>

#include "display/display.h"

/* As long as charlcd's. */
#define LCD44780_FLASH_MS	4000

static bool lcd44780_may_queue(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->painter.lock);

	return lcd->painter.state != LCD44780_ENDED;
}

/* Start the time of a new flash, and the marquees if the screen has any. */
void lcd44780_timers_follow(struct lcd44780 *lcd)
{
	struct lcd44780_painter *painter = &lcd->painter;
	unsigned int y, ms;

	if (lcd->screen->flashed && lcd44780_may_queue(lcd))
		mod_delayed_work(system_freezable_wq, &lcd->timers.flash,
				 msecs_to_jiffies(LCD44780_FLASH_MS));
	lcd->screen->flashed = false;

	/* /dev/lcd comes here for every byte. */
	if (!lcd->screen->scrolling || delayed_work_pending(&lcd->timers.scroll))
		return;

	for (y = 0; y < LCD44780_MAX_ROWS && lcd44780_may_queue(lcd); y++) {
		if (lcd44780_screen_is_marquee(lcd->screen, y)) {
			ms = lcd44780_periodic_wait_ms(&painter->scroll, &painter->refresh);
			queue_delayed_work(system_freezable_wq, &lcd->timers.scroll,
					   msecs_to_jiffies(ms));
			return;
		}
	}
}

void lcd44780_set_scroll_step(struct lcd44780 *lcd, unsigned int ms)
{
	if (ms != lcd->painter.scroll.period_ms)
		cancel_delayed_work(&lcd->timers.scroll);
	lcd->painter.scroll.period_ms = ms;
	lcd44780_screen_set_scrolling(lcd->screen, ms);
}

static void lcd44780_scroll_work(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, timers.scroll.work);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	lcd44780_screen_scroll(screen);
	lcd->painter.scroll.due = true;
	lcd44780_commit_by(lcd, lcd->hold.rest_by);
}

void lcd44780_set_backlight_timeout(struct lcd44780 *lcd, unsigned int ms)
{
	cancel_delayed_work(&lcd->timers.idle);
	lcd->timers.backlight_timeout_ms = ms;
	lcd44780_screen_wake(lcd->screen);
}

/* What is seen; but a marquee counts in full, so that its steps are no change. */
static u32 lcd44780_text_hash(const struct lcd44780_screen *shown,
			      const struct lcd44780_screen *screen, u32 hash)
{
	const struct lcd44780_screen *from;
	unsigned int y, size;

	for (y = 0; y < shown->geometry.rows; y++) {
		from = lcd44780_screen_is_marquee(shown, y) ? screen : shown;
		size = lcd44780_screen_row_width(from, y) * sizeof(struct lcd44780_cell);
		hash = jhash(from->row[y].cells, size, hash);
	}

	return hash;
}

/* Call for each frame, and not each write: a clear and the same text is no change. */
void lcd44780_time_backlight(struct lcd44780 *lcd, const struct lcd44780_screen *shown)
{
	struct lcd44780_timers *timers = &lcd->timers;
	struct lcd44780_screen *screen = lcd->screen;
	unsigned int i;
	u32 hash;

	if (!timers->backlight_timeout_ms)
		return;

	hash = lcd44780_text_hash(shown, screen, 0);
	/* That hash leaves out a window that shares its row with a marquee. */
	for (i = 0; i < lcd->stack.count && screen->scrolling; i++)
		hash = lcd44780_text_hash(&lcd->stack.windows[i]->view, NULL, hash);
	screen->woken |= hash != timers->text_hash && !timers->ignore_text;
	timers->text_hash = hash;
	if (!screen->woken)
		return;

	screen->woken = false;
	screen->idle = false;
	if (lcd44780_may_queue(lcd))
		mod_delayed_work(system_freezable_wq, &timers->idle,
				 msecs_to_jiffies(timers->backlight_timeout_ms));
}

static void lcd44780_idle_work(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, timers.idle.work);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	/* The time may have been set again while this waited for the lock. */
	if (lcd->timers.backlight_timeout_ms && !delayed_work_pending(&lcd->timers.idle))
		screen->idle = true;
	lcd44780_commit_by(lcd, lcd->hold.rest_by);
}

static void lcd44780_flash_work(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, timers.flash.work);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	screen->flash = delayed_work_pending(&lcd->timers.flash);
	lcd44780_commit_by(lcd, lcd->hold.rest_by);
}

static void lcd44780_timers_cancel(void *data)
{
	struct lcd44780 *lcd = data;

	cancel_delayed_work_sync(&lcd->timers.scroll);
	cancel_delayed_work_sync(&lcd->timers.flash);
	cancel_delayed_work_sync(&lcd->timers.idle);
}

/* Call before the painter starts, so that it has ended by the time these are cancelled. */
int devm_lcd44780_timers_init(struct lcd44780 *lcd)
{
	INIT_DELAYED_WORK(&lcd->timers.scroll, lcd44780_scroll_work);
	INIT_DELAYED_WORK(&lcd->timers.flash, lcd44780_flash_work);
	INIT_DELAYED_WORK(&lcd->timers.idle, lcd44780_idle_work);

	return devm_add_action(lcd->dev, lcd44780_timers_cancel, lcd);
}
