// SPDX-License-Identifier: GPL-2.0-only
/*
 * Contrast as the voltage on the module's V0 pin, where lower is darker.
 */

#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "controller/contrast.h"
#include "controller/controller.h"
#include "controller/v0.h"

/**
 * struct lcd44780_v0 - whatever sets V0
 * @pwm: a PWM behind a low-pass filter, or NULL
 * @channel: a DAC or a digital potentiometer, or NULL
 * @max_raw: the largest value of @channel
 * @inverted: a higher output is darker
 */
struct lcd44780_v0 {
	struct pwm_device *pwm;
	struct iio_channel *channel;
	int max_raw;
	bool inverted;
};

/* Without power, V0 is held at ground, or it would feed the panel. */
static int lcd44780_v0_apply(void *output, unsigned int level, bool powered)
{
	unsigned int percent = powered ? LCD44780_MAX_CONTRAST - level : 0;
	struct lcd44780_v0 *v0 = output;
	struct pwm_state state;

	if (v0->inverted)
		percent = LCD44780_MAX_CONTRAST - percent;

	if (IS_REACHABLE(CONFIG_IIO) && v0->channel)
		return iio_write_channel_raw(v0->channel,
					     DIV_ROUND_CLOSEST_ULL((u64)v0->max_raw * percent,
								   LCD44780_MAX_CONTRAST));

	pwm_init_state(v0->pwm, &state);
	pwm_set_relative_duty_cycle(&state, percent, LCD44780_MAX_CONTRAST);
	/* Only an enabled PWM has a defined level, but some refuse to suspend so. */
	state.enabled = powered || percent;

	return lcd44780_pwm_apply(v0->pwm, &state);
}

/*
 * The PWM is left running, so that the last message can be read. But a driver that
 * acts on a channel being freed may stop it behind the PWM core's back, and then
 * lose count of its clock. Such a one is stopped properly first.
 */
static void lcd44780_v0_release_pwm(void *data)
{
	struct pwm_device *pwm = data;

	if (pwm->chip->ops->free)
		pwm_disable(pwm);
}

static int lcd44780_v0_get_pwm(struct lcd44780_v0 *v0, struct device *dev)
{
	struct pwm_state state;

	v0->pwm = devm_pwm_get(dev, "contrast");
	if (IS_ERR(v0->pwm))
		return dev_err_probe(dev, PTR_ERR(v0->pwm),
				     "cannot get the PWM that pwm-names calls \"contrast\"\n");

	pwm_init_state(v0->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "the contrast PWM has no period\n");

	return devm_add_action(dev, lcd44780_v0_release_pwm, v0->pwm);
}

static int lcd44780_v0_get_channel(struct lcd44780_v0 *v0, struct device *dev)
{
	u32 max_raw;

	if (!IS_REACHABLE(CONFIG_IIO))
		return dev_err_probe(dev, -EOPNOTSUPP, "io-channels needs a kernel with IIO\n");

	v0->channel = devm_iio_channel_get(dev, "contrast");
	if (IS_ERR(v0->channel))
		return dev_err_probe(dev, PTR_ERR(v0->channel),
				     "cannot get the channel that io-channel-names calls \"contrast\"\n");

	if (!device_property_read_u32(dev, "hit,contrast-max-raw", &max_raw))
		v0->max_raw = max_raw;
	else if (iio_read_max_channel_raw(v0->channel, &v0->max_raw) < 0)
		v0->max_raw = 0;
	if (v0->max_raw <= 0)
		return dev_err_probe(dev, -EINVAL,
				     "the contrast channel has no range: give hit,contrast-max-raw\n");

	return 0;
}

/* Get the output that the node describes, if any, and leave it as it is. */
int lcd44780_v0_find(struct lcd44780_contrast *contrast, struct lcd44780_controller *ctl)
{
	struct device *dev = ctl->dev;
	bool has_channel = device_property_present(dev, "io-channels");
	bool has_pwm = device_property_present(dev, "pwms");
	struct lcd44780_v0 *v0;

	if (!has_pwm && !has_channel)
		return 0;
	if (has_pwm && has_channel)
		return dev_err_probe(dev, -EINVAL, "contrast has both pwms and io-channels\n");

	v0 = devm_kzalloc(dev, sizeof(*v0), GFP_KERNEL);
	if (!v0)
		return -ENOMEM;

	v0->inverted = device_property_read_bool(dev, "hit,contrast-inverted");
	contrast->apply = lcd44780_v0_apply;
	contrast->output = v0;

	return has_pwm ? lcd44780_v0_get_pwm(v0, dev) : lcd44780_v0_get_channel(v0, dev);
}
