// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where the interfaces and the painter meet: a screen behind a lock.
 */

#include <linux/slab.h>

#include "display/display.h"
#include "display/pause.h"
#include "screen/compose.h"
#include "screen/render.h"

/* Follow with lcd44780_commit() if the screen may have changed, else lcd44780_unlock(). */
struct lcd44780_screen *lcd44780_lock(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->painter.lock);

	return lcd->screen;
}

/* What a person is to see, valid until the screen is unlocked. The last paint has no windows. */
const struct lcd44780_screen *lcd44780_shown(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->painter.lock);

	if (!lcd->stack.count || lcd->painter.state == LCD44780_ENDED)
		return lcd->screen;

	lcd44780_compose(lcd->composed, lcd->screen, &lcd->stack);

	return lcd->composed;
}

void lcd44780_unlock(struct lcd44780 *lcd)
{
	mutex_unlock(&lcd->painter.lock);
}

/* Unlock the screen and have it painted; but wait until @rest_by for the rest of it. */
void lcd44780_commit_by(struct lcd44780 *lcd, ktime_t rest_by)
{
	lcd->hold.rest_by = rest_by;
	lcd44780_timers_follow(lcd);
	lcd44780_painter_changed(&lcd->painter);
	lcd44780_unlock(lcd);
}

/* If @partial, the rest has the time of a pause to come. */
void lcd44780_commit_part(struct lcd44780 *lcd, bool partial)
{
	lcd44780_commit_by(lcd, partial ? ktime_add_ns(ktime_get(), LCD44780_PAUSE_NS) : 0);
}

void lcd44780_commit(struct lcd44780 *lcd)
{
	lcd44780_commit_by(lcd, 0);
}

static unsigned int lcd44780_unready_ms(struct lcd44780_painter *painter)
{
	struct lcd44780 *lcd = container_of(painter, struct lcd44780, painter);

	return lcd44780_hold_ms(&lcd->hold, lcd44780_shown(lcd));
}

static bool lcd44780_render(struct lcd44780_painter *painter)
{
	struct lcd44780 *lcd = container_of(painter, struct lcd44780, painter);
	const struct lcd44780_screen *shown = lcd44780_shown(lcd);
	struct lcd44780_sender *sender = &painter->sender;
	struct lcd44780_screen *screen = lcd->screen;
	bool heal = screen->heal;
	unsigned int chip;

	lcd44780_time_backlight(lcd, shown);
	lcd44780_hold_painted(&lcd->hold, shown);

	for (chip = 0; chip < screen->geometry.chips; chip++)
		lcd44780_image_render(&sender->diff[chip].want, shown, chip);
	sender->want_light = lcd44780_screen_is_lit(screen);
	screen->heal = false;

	return heal;
}

static const struct lcd44780_painter_ops lcd44780_painter_ops = {
	.unready_ms	= lcd44780_unready_ms,
	.render		= lcd44780_render,
};

/* Not managed by @dev, since an open /dev/lcdN outlives the device. */
struct lcd44780 *lcd44780_alloc(struct device *dev, struct workqueue_struct *queue)
{
	struct lcd44780_screen *screens = kcalloc(2, sizeof(*screens), GFP_KERNEL);
	struct lcd44780 *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!screens || !lcd) {
		kfree(screens);
		kfree(lcd);
		return NULL;
	}

	kref_init(&lcd->ref);
	lcd->dev = dev;
	lcd->screen = &screens[0];
	lcd->composed = &screens[1];
	lcd44780_painter_init(&lcd->painter, &lcd44780_painter_ops, queue);

	return lcd;
}

static void lcd44780_free(struct kref *ref)
{
	struct lcd44780 *lcd = container_of(ref, struct lcd44780, ref);

	kfree(lcd->screen);
	kfree(lcd);
}

void lcd44780_put(struct lcd44780 *lcd)
{
	kref_put(&lcd->ref, lcd44780_free);
}
