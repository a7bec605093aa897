// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight as programs see it: an LED for each colour, or else one dimmer for all.
 * A kernel that has neither class still gets the light, in white.
 */

#include <linux/backlight.h>
#include <linux/device.h>

#include "backlight/light.h"

static void lcd44780_light_send(struct lcd44780_light *light, bool anew)
{
	u8 levels[LCD44780_COLOURS] = { };
	unsigned int i;

	for (i = 0; i < light->count && light->on; i++)
		levels[i] = light->colours[i].level;
	light->send(light, levels, anew);
}

/* A light that is off is sent nothing, as its bus or its supply may be off too. */
static void lcd44780_light_set(struct lcd44780_colour *colours, unsigned int count, u8 level)
{
	struct lcd44780_light *light = colours->light;

	mutex_lock(&light->lock);
	while (count--)
		colours[count].level = level;
	if (light->on)
		lcd44780_light_send(light, false);
	mutex_unlock(&light->lock);
}

void lcd44780_light_init(struct lcd44780_light *light)
{
	unsigned int i;

	mutex_init(&light->lock);
	for (i = 0; i < light->count; i++) {
		light->colours[i].light = light;
		light->colours[i].level = light->full;
	}
}

static int lcd44780_light_set_led(struct led_classdev *led, enum led_brightness level)
{
	lcd44780_light_set(container_of(led, struct lcd44780_colour, led), 1, level);

	return 0;
}

/* The udev rule goes by these names. */
int devm_lcd44780_light_add_leds(struct lcd44780_light *light)
{
	static const char * const names[] = { "red:lcd44780", "green:lcd44780", "blue:lcd44780" };
	unsigned int i;
	int ret = 0;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	for (i = 0; i < light->count && !ret; i++) {
		struct led_classdev *led = &light->colours[i].led;

		led->name = light->count == 1 ? "white:lcd44780" : names[i];
		led->brightness = light->full;
		led->max_brightness = light->full;
		led->flags = light->led_flags;
		led->brightness_set_blocking = lcd44780_light_set_led;
		ret = devm_led_classdev_register(light->dev, led);
	}

	return ret;
}

static int lcd44780_light_dim(struct backlight_device *dimmer)
{
	struct lcd44780_light *light = bl_get_data(dimmer);

	lcd44780_light_set(light->colours, light->count, backlight_get_brightness(dimmer));

	return 0;
}

static const struct backlight_ops lcd44780_light_dimmer_ops = {
	.update_status = lcd44780_light_dim,
};

/* @parent gets a folder "backlight", so it cannot be a display, which has such a file. */
int devm_lcd44780_light_add_dimmer(struct lcd44780_light *light, struct device *parent)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = light->full,
		.max_brightness = light->full,
	};
	const char *name = "lcd44780-led-backlight";
	struct backlight_device *dimmer;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return 0;

	dimmer = backlight_device_get_by_name(name);
	if (dimmer) {
		put_device(&dimmer->dev);
		name = devm_kasprintf(light->dev, GFP_KERNEL, "%s-%s", name, dev_name(parent));
		if (!name)
			return -ENOMEM;
	}

	dimmer = devm_backlight_device_register(light->dev, name, parent, light,
						&lcd44780_light_dimmer_ops, &properties);

	return PTR_ERR_OR_ZERO(dimmer);
}

/* This sends everything, even if nothing changes, so that a refresh repairs the light too. */
void lcd44780_light_switch(struct lcd44780_light *light, bool on)
{
	mutex_lock(&light->lock);
	light->on = on && !light->ended;
	lcd44780_light_send(light, true);
	mutex_unlock(&light->lock);
}

/* Go dark for good. An LED's trigger may still be running. */
void lcd44780_light_end(struct lcd44780_light *light)
{
	mutex_lock(&light->lock);
	light->ended = true;
	if (light->on) {
		light->on = false;
		lcd44780_light_send(light, false);
	}
	mutex_unlock(&light->lock);
}
