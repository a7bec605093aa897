// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight that is left at power-off. The drivers that a display switches it
 * through are shut down after the display, and may undo what on_shutdown asked for:
 * gpio-pcf857x sets every line high, and pwm-backlight stops its PWM.
 *
 * So such a display has a second device, whose only work is to switch the light once
 * more. The kernel shuts devices down from the newest to the oldest, but a consumer
 * before its supplier. This device is made the supplier of those drivers' devices,
 * so its turn comes after theirs. It is newer than the I2C adapter or the PWM behind
 * them, so those still work then.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>

#include "device/last-light.h"
#include "display/display.h"

static int lcd44780_last_light_shutdown(struct device *last)
{
	struct lcd44780 *lcd = dev_get_drvdata(last);

	lcd44780_sender_relight(&lcd->painter.sender);

	return 0;
}

struct class lcd44780_last_light_class = {
	.name = "lcd44780-last-light",
	.shutdown_pre = lcd44780_last_light_shutdown,
};

/* The link sets nothing but the order, and goes when either device does. */
static void lcd44780_last_light_follow(struct device *last, struct device *first)
{
	if (first && !device_link_add(first, last, DL_FLAG_STATELESS))
		dev_warn(first, "the display's backlight may change at power-off\n");
}

static void lcd44780_last_light_remove(void *last)
{
	device_unregister(last);
}

int devm_lcd44780_last_light_init(struct lcd44780 *lcd)
{
	const struct lcd44780_sender *sender = &lcd->painter.sender;
	struct device *dimmer = sender->dimmer ? sender->dimmer->dev.parent : NULL;
	struct device *expander = sender->ctl.bus->light_owner;
	struct device *last;

	if (!dimmer && !expander)
		return 0;

	last = device_create(&lcd44780_last_light_class, NULL, 0, lcd, "light%d", lcd->id);
	if (IS_ERR(last))
		return dev_err_probe(lcd->dev, PTR_ERR(last), "cannot add the light's device\n");

	/* Each link moves its consumer to the front of the queue, so the display's is the last. */
	lcd44780_last_light_follow(last, dimmer);
	lcd44780_last_light_follow(last, expander);
	lcd44780_last_light_follow(last, lcd->dev);

	return devm_add_action_or_reset(lcd->dev, lcd44780_last_light_remove, last);
}
