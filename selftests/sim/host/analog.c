// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's analogue side, each part through the kernel's real framework:
 * a switch for its supply, two PWMs (V0 and the backlight) and two DACs (both V0).
 */

#include <linux/device.h>
#include <linux/iio/iio.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/regulator/driver.h>

#include "../sim.h"

static void sim_set_output(struct sim_panel *panel, u32 *output, u32 thousandths)
{
	spin_lock(&panel->lock);
	*output = thousandths;
	sim_bench_changed(panel);
	spin_unlock(&panel->lock);
}

#ifndef SIM_HAVE_PWMCHIP_ALLOC
#define pwmchip_parent(chip)	((chip)->dev)

static struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int count, size_t extra)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = count;

	return chip;
}
#endif

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_panel *panel = dev_get_drvdata(pwmchip_parent(chip));
	u32 high = state->enabled ? pwm_get_relative_duty_cycle(state, 1000) : 0;

	if (state->polarity == PWM_POLARITY_INVERSED)
		high = 1000 - high;
	sim_set_output(panel, pwm->hwpwm ? &panel->dimmer : &panel->v0_output, high);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

/*
 * As Linux 6.1's pwm-tiehrpwm.c, the BeagleBone's: freeing a channel that runs
 * takes its clock away, while the PWM core goes on thinking it enabled.
 */
static void sim_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct sim_panel *panel = dev_get_drvdata(pwmchip_parent(chip));

	spin_lock(&panel->lock);
	panel->count[COUNT_PWMS_FREED_RUNNING] += pwm->state.enabled;
	spin_unlock(&panel->lock);
	sim_set_output(panel, pwm->hwpwm ? &panel->dimmer : &panel->v0_output, 0);
}

static const struct pwm_ops sim_stopping_pwm_ops = {
	.apply = sim_pwm_apply,
	.free = sim_pwm_free,
};

static int sim_pwm_register(struct sim_panel *panel)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(panel->dev, 2, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = device_property_read_bool(panel->dev, "pwm-stops-when-freed") ?
		    &sim_stopping_pwm_ops : &sim_pwm_ops;

	return devm_pwmchip_add(panel->dev, chip);
}

/* The first is an 8-bit potentiometer; the second a 12-bit DAC that does not tell its range. */
static const struct iio_chan_spec sim_dac_channels[] = {
	{
		.type = IIO_RESISTANCE, .indexed = 1, .output = 1, .channel = 0, .address = 255,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
		.info_mask_separate_available = BIT(IIO_CHAN_INFO_RAW),
	}, {
		.type = IIO_VOLTAGE, .indexed = 1, .output = 1, .channel = 1, .address = 4095,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
	},
};

static int sim_dac_write(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 int value, int fraction, long mask)
{
	struct sim_panel *panel = dev_get_drvdata(iio->dev.parent);

	if (value < 0 || value > channel->address)
		return -EINVAL;

	sim_set_output(panel, &panel->v0_output, DIV_ROUND_CLOSEST(value * 1000, channel->address));

	return 0;
}

static int sim_dac_range(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 const int **values, int *type, int *length, long mask)
{
	static const int range[] = { 0, 1, 255 };

	*values = range;
	*type = IIO_VAL_INT;

	return IIO_AVAIL_RANGE;
}

static const struct iio_info sim_dac_info = {
	.write_raw = sim_dac_write,
	.read_avail = sim_dac_range,
};

static int sim_dac_register(struct sim_panel *panel)
{
	struct iio_dev *iio;

	if (!IS_REACHABLE(CONFIG_IIO))
		return 0;

	iio = devm_iio_device_alloc(panel->dev, 0);
	if (!iio)
		return -ENOMEM;

	iio->name = dev_name(panel->dev);
	iio->info = &sim_dac_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = sim_dac_channels;
	iio->num_channels = ARRAY_SIZE(sim_dac_channels);

	return devm_iio_device_register(panel->dev, iio);
}

static int sim_supply_set(struct regulator_dev *regulator, bool on)
{
	struct sim_panel *panel = rdev_get_drvdata(regulator);

	spin_lock(&panel->lock);
	panel->supply_on = on;
	sim_bench_changed(panel);
	spin_unlock(&panel->lock);

	return 0;
}

static int sim_supply_enable(struct regulator_dev *regulator)
{
	return sim_supply_set(regulator, true);
}

static int sim_supply_disable(struct regulator_dev *regulator)
{
	return sim_supply_set(regulator, false);
}

static int sim_supply_is_enabled(struct regulator_dev *regulator)
{
	struct sim_panel *panel = rdev_get_drvdata(regulator);

	return READ_ONCE(panel->supply_on);
}

static const struct regulator_ops sim_supply_ops = {
	.enable = sim_supply_enable,
	.disable = sim_supply_disable,
	.is_enabled = sim_supply_is_enabled,
};

static const struct regulator_desc sim_supply = {
	.name = "vdd",
	.of_match = "vdd",
	.ops = &sim_supply_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

int sim_analog_register(struct sim_panel *panel)
{
	struct regulator_config config = { .dev = panel->dev, .driver_data = panel };

	return PTR_ERR_OR_ZERO(devm_regulator_register(panel->dev, &sim_supply, &config)) ?:
	       sim_pwm_register(panel) ?: sim_dac_register(panel);
}
