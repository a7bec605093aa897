/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONTRAST_H
#define LCD44780_CONTRAST_H

#include <linux/mutex.h>
#include <linux/types.h>

#define LCD44780_MAX_CONTRAST	100

struct device;
struct iio_channel;
struct pwm_device;

/**
 * struct lcd44780_contrast - whatever sets V0
 * @pwm: a PWM behind a low-pass filter, or NULL
 * @channel: a DAC or a digital potentiometer, or NULL
 * @max_raw: the largest value of @channel
 * @inverted: a higher output is darker
 * @lock: guards @level and @powered, and keeps the output in step with them
 * @level: 0 to %LCD44780_MAX_CONTRAST, higher being darker
 * @powered: the panel has power, so V0 may be above ground
 */
struct lcd44780_contrast {
	struct pwm_device *pwm;
	struct iio_channel *channel;
	int max_raw;
	bool inverted;
	struct mutex lock; /* guards the members below */
	unsigned int level;
	bool powered;
};

int lcd44780_contrast_init(struct lcd44780_contrast *contrast, struct device *dev);
bool lcd44780_contrast_present(const struct lcd44780_contrast *contrast);
unsigned int lcd44780_contrast_get(struct lcd44780_contrast *contrast);
int lcd44780_contrast_set(struct lcd44780_contrast *contrast, unsigned int level);
int lcd44780_contrast_power(struct lcd44780_contrast *contrast, bool powered);

#endif /* LCD44780_CONTRAST_H */
