/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LIGHT_H
#define LCD44780_LIGHT_H

#include <linux/leds.h>
#include <linux/mutex.h>

#define LCD44780_COLOURS	3

struct lcd44780_light;

struct lcd44780_colour {
	struct led_classdev led;
	struct lcd44780_light *light;
	u8 level;
};

/**
 * struct lcd44780_light - a backlight that is not on one of the display's own lines
 * @dev: the device that manages it
 * @send: set the hardware to a level for each colour. With @anew, it may have lost
 *	its power since the last call. Calls come one at a time, and may sleep.
 * @count: 1 for white; or 3 for red, green and blue
 * @full: the highest level
 * @led_flags: for each LED
 * @on: it is switched on; while it is not, the colours keep their levels
 * @ended: the machine is going down, and the light is to stay dark
 * @lock: is held for @send
 * @colours: the first @count are in use
 *
 * The owner fills in the members up to @on.
 */
struct lcd44780_light {
	struct device *dev;
	void (*send)(struct lcd44780_light *light, const u8 *levels, bool anew);
	unsigned int count;
	u8 full;
	int led_flags;
	bool on;
	bool ended;
	struct mutex lock; /* guards on, ended and the levels */
	struct lcd44780_colour colours[LCD44780_COLOURS];
};

void lcd44780_light_init(struct lcd44780_light *light);
int devm_lcd44780_light_add_leds(struct lcd44780_light *light);
int devm_lcd44780_light_add_dimmer(struct lcd44780_light *light, struct device *parent);
void lcd44780_light_switch(struct lcd44780_light *light, bool on);
void lcd44780_light_end(struct lcd44780_light *light);

#endif /* LCD44780_LIGHT_H */
