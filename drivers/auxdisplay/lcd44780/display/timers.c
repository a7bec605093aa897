// SPDX-License-Identifier: GPL-2.0-only
/*
 * What changes the screen as time passes: marquees, and the end of a flash.
 * Neither has a timer running unless it has something to do.
 */

#include <linux/device.h>
#include <linux/jiffies.h>

#include "display/display.h"

/* As long as charlcd's. */
#define LCD44780_FLASH_MS	4000

static bool lcd44780_may_queue(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->painter.lock);

	return lcd->painter.state != LCD44780_ENDED;
}

/* Start whatever the screen now calls for. */
void lcd44780_timers_follow(struct lcd44780 *lcd)
{
	unsigned int y;

	for (y = 0; y < LCD44780_MAX_ROWS && lcd44780_may_queue(lcd); y++)
		if (lcd44780_screen_is_marquee(lcd->screen, y))
			queue_delayed_work(system_freezable_wq, &lcd->timers.scroll,
					   msecs_to_jiffies(lcd->timers.scroll_step_ms));
}

void lcd44780_set_scroll_step(struct lcd44780 *lcd, unsigned int ms)
{
	if (ms != lcd->timers.scroll_step_ms)
		cancel_delayed_work(&lcd->timers.scroll);
	lcd->timers.scroll_step_ms = ms;
	lcd44780_screen_set_scrolling(lcd->screen, ms);
}

static void lcd44780_scroll_work(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, timers.scroll.work);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	lcd44780_screen_scroll(screen);
	lcd44780_commit(lcd);
}

/* Call when a flash has begun. */
void lcd44780_time_flash(struct lcd44780 *lcd)
{
	if (lcd44780_may_queue(lcd))
		mod_delayed_work(system_freezable_wq, &lcd->timers.flash,
				 msecs_to_jiffies(LCD44780_FLASH_MS));
}

static void lcd44780_flash_work(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, timers.flash.work);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	screen->flash = false;
	lcd44780_commit(lcd);
}

static void lcd44780_timers_cancel(void *data)
{
	struct lcd44780 *lcd = data;

	cancel_delayed_work_sync(&lcd->timers.scroll);
	cancel_delayed_work_sync(&lcd->timers.flash);
}

/* Call before the painter starts, so that it has ended by the time these are cancelled. */
int devm_lcd44780_timers_init(struct lcd44780 *lcd)
{
	INIT_DELAYED_WORK(&lcd->timers.scroll, lcd44780_scroll_work);
	INIT_DELAYED_WORK(&lcd->timers.flash, lcd44780_flash_work);

	return devm_add_action(lcd->dev, lcd44780_timers_cancel, lcd);
}
