/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TIMERS_H
#define LCD44780_TIMERS_H

#include <linux/workqueue.h>

struct lcd44780;
struct lcd44780_screen;

/**
 * struct lcd44780_timers - what changes a screen as time passes
 * @scroll: the marquees' next step
 * @flash: the end of a flash begun through /dev/lcdN
 * @idle: the backlight going out
 * @backlight_timeout_ms: how long after a change of text it does; 0 for never
 * @ignore_text: a change of text does not count, as wake_on_text is off
 * @text_hash: to tell a change of text from the same text written again
 */
struct lcd44780_timers {
	struct delayed_work scroll;
	struct delayed_work flash;
	struct delayed_work idle;
	unsigned int backlight_timeout_ms;
	bool ignore_text;
	u32 text_hash;
};

int devm_lcd44780_timers_init(struct lcd44780 *lcd);

/* Call these with the screen locked. */
void lcd44780_timers_follow(struct lcd44780 *lcd);
void lcd44780_set_scroll_step(struct lcd44780 *lcd, unsigned int ms);
void lcd44780_set_backlight_timeout(struct lcd44780 *lcd, unsigned int ms);
void lcd44780_time_backlight(struct lcd44780 *lcd, const struct lcd44780_screen *shown);

#endif /* LCD44780_TIMERS_H */
