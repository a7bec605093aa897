// SPDX-License-Identifier: GPL-2.0-only
/*
 * Contrast: the voltage on V0, where lower is darker.
 */

#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "controller/contrast.h"

/* A fifth of 3.3 V: the 5 V modules want V0 at about 0.5 V. */
#define LCD44780_DEFAULT_CONTRAST	80

static int lcd44780_contrast_apply(struct lcd44780_contrast *contrast, unsigned int level)
{
	unsigned int percent = contrast->inverted ? level : LCD44780_MAX_CONTRAST - level;
	struct pwm_state state;

	if (IS_REACHABLE(CONFIG_IIO) && contrast->channel)
		return iio_write_channel_raw(contrast->channel,
					     DIV_ROUND_CLOSEST_ULL((u64)contrast->max_raw * percent,
								   LCD44780_MAX_CONTRAST));
	if (!contrast->pwm)
		return 0;

	pwm_init_state(contrast->pwm, &state);
	pwm_set_relative_duty_cycle(&state, percent, LCD44780_MAX_CONTRAST);
	/* Only an enabled PWM has a defined level, but some refuse to suspend so. */
	state.enabled = contrast->powered || percent;

	return lcd44780_pwm_apply(contrast->pwm, &state);
}

bool lcd44780_contrast_present(const struct lcd44780_contrast *contrast)
{
	return contrast->pwm || contrast->channel;
}

unsigned int lcd44780_contrast_get(struct lcd44780_contrast *contrast)
{
	unsigned int level;

	mutex_lock(&contrast->lock);
	level = contrast->level;
	mutex_unlock(&contrast->lock);

	return level;
}

int lcd44780_contrast_set(struct lcd44780_contrast *contrast, unsigned int level)
{
	int ret = 0;

	mutex_lock(&contrast->lock);
	if (contrast->powered)
		ret = lcd44780_contrast_apply(contrast, level);
	if (!ret)
		contrast->level = level;
	mutex_unlock(&contrast->lock);

	return ret;
}

/* Say that the panel has power, or is about to lose it: V0 is then held at ground. */
int lcd44780_contrast_power(struct lcd44780_contrast *contrast, bool powered)
{
	int ret;

	mutex_lock(&contrast->lock);
	contrast->powered = powered;
	ret = lcd44780_contrast_apply(contrast, powered ? contrast->level : LCD44780_MAX_CONTRAST);
	mutex_unlock(&contrast->lock);

	return ret;
}

/*
 * The PWM is left running, so that the last message can be read. But a driver that
 * acts on a channel being freed may stop it behind the PWM core's back, and then
 * lose count of its clock. Such a one is stopped properly first.
 */
static void lcd44780_contrast_release_pwm(void *data)
{
	struct pwm_device *pwm = data;

	if (pwm->chip->ops->free)
		pwm_disable(pwm);
}

static int lcd44780_contrast_get_pwm(struct lcd44780_contrast *contrast, struct device *dev)
{
	struct pwm_state state;

	contrast->pwm = devm_pwm_get(dev, "contrast");
	if (IS_ERR(contrast->pwm))
		return dev_err_probe(dev, PTR_ERR(contrast->pwm),
				     "cannot get the PWM that pwm-names calls \"contrast\"\n");

	pwm_init_state(contrast->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "the contrast PWM has no period\n");

	return devm_add_action(dev, lcd44780_contrast_release_pwm, contrast->pwm);
}

static int lcd44780_contrast_get_channel(struct lcd44780_contrast *contrast, struct device *dev)
{
	u32 max_raw;

	if (!IS_REACHABLE(CONFIG_IIO))
		return dev_err_probe(dev, -EOPNOTSUPP, "io-channels needs a kernel with IIO\n");

	contrast->channel = devm_iio_channel_get(dev, "contrast");
	if (IS_ERR(contrast->channel))
		return dev_err_probe(dev, PTR_ERR(contrast->channel),
				     "cannot get the channel that io-channel-names calls \"contrast\"\n");

	if (!device_property_read_u32(dev, "hit,contrast-max-raw", &max_raw))
		contrast->max_raw = max_raw;
	else if (iio_read_max_channel_raw(contrast->channel, &contrast->max_raw) < 0)
		contrast->max_raw = 0;
	if (contrast->max_raw <= 0)
		return dev_err_probe(dev, -EINVAL,
				     "the contrast channel has no range: give hit,contrast-max-raw\n");

	return 0;
}

/* Get the output that the node describes, if any, and leave it as it is. */
int lcd44780_contrast_init(struct lcd44780_contrast *contrast, struct device *dev)
{
	bool has_channel = device_property_present(dev, "io-channels");
	bool has_pwm = device_property_present(dev, "pwms");

	mutex_init(&contrast->lock);
	contrast->inverted = device_property_read_bool(dev, "hit,contrast-inverted");
	contrast->level = LCD44780_DEFAULT_CONTRAST;
	device_property_read_u32(dev, "hit,default-contrast", &contrast->level);
	if (contrast->level > LCD44780_MAX_CONTRAST)
		return dev_err_probe(dev, -EINVAL, "hit,default-contrast is %u, not 0 to %d\n",
				     contrast->level, LCD44780_MAX_CONTRAST);

	if (has_pwm && has_channel)
		return dev_err_probe(dev, -EINVAL, "contrast has both pwms and io-channels\n");
	if (has_pwm)
		return lcd44780_contrast_get_pwm(contrast, dev);

	return has_channel ? lcd44780_contrast_get_channel(contrast, dev) : 0;
}
