// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032 and ST7036, which make their own panel voltage. That is set through
 * a second instruction table, whose codes are the first's shift and CGRAM address.
 *
 * Only this file enters that table, and it leaves again before it returns. If a
 * transfer fails in between, nothing more is sent until a resync, which does too.
 */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/property.h>

#include "controller/contrast.h"
#include "controller/controller.h"

#define ST703X_FUNCTION_EXTENDED	BIT(0)

/* On an ST7032, bit 2 also keeps the oscillator at its speed after reset. */
#define ST703X_BIAS			0x14
#define ST703X_BIAS_QUARTER		BIT(3)
#define ST703X_BIAS_3LINES		BIT(0)

/* The low two bits are the contrast's high two. */
#define ST703X_POWER			0x50
#define ST703X_POWER_BOOSTER		BIT(2)

#define ST703X_FOLLOWER_ON		0x68
#define ST703X_MAX_RATIO		7

#define ST703X_CONTRAST			0x70
#define ST703X_MAX_CONTRAST		63

/* From the follower's start until the panel voltage is steady. */
#define ST703X_SETTLE_NS		(200 * NSEC_PER_MSEC)

/* With the booster, these give an AQM0802 its 4.5 V from 3.3 V. */
#define ST703X_DEFAULT_BIAS		5
#define ST703X_DEFAULT_RATIO		4
#define ST703X_DEFAULT_LEVEL		50

/**
 * struct lcd44780_st703x - the panel voltage
 * @bias: the bias instruction
 * @power: the power instruction, less its contrast bits
 * @follower: the follower instruction
 * @want_contrast: 0 to %ST703X_MAX_CONTRAST; the one member that is not the painter's
 * @sent_contrast: what the controller has
 */
struct lcd44780_st703x {
	u8 bias;
	u8 power;
	u8 follower;
	u8 want_contrast;
	u8 sent_contrast;
};

static int lcd44780_st703x_table(struct lcd44780_controller *ctl, bool extended)
{
	u8 function = LCD44780_FUNCTION | (ctl->function & LCD44780_FUNCTION_2LINES);

	if (extended)
		function |= ST703X_FUNCTION_EXTENDED;

	return lcd44780_controller_write_all(ctl, function);
}

static int lcd44780_st703x_send_contrast(struct lcd44780_controller *ctl)
{
	struct lcd44780_st703x *st = ctl->own;

	st->sent_contrast = READ_ONCE(st->want_contrast);

	return lcd44780_controller_write_all(ctl, ST703X_CONTRAST | (st->sent_contrast & 0xf)) ?:
	       lcd44780_controller_write_all(ctl, st->power | st->sent_contrast >> 4);
}

/*
 * A refresh does not wait for the panel voltage, which would hold up every writer's
 * text. It has nearly always been steady all along, and if not, the text fades in.
 * Newhaven's example for the ST7036 does not wait either.
 */
static int lcd44780_st703x_resync(struct lcd44780_controller *ctl, enum lcd44780_trust trust)
{
	u32 settle = trust >= LCD44780_LOST ? ST703X_SETTLE_NS : ctl->bus->timing.command;
	const struct lcd44780_st703x *st = ctl->own;
	u8 bias = st->bias;

	if (ctl->function & LCD44780_FUNCTION_3LINES)
		bias |= ST703X_BIAS_3LINES;

	return lcd44780_st703x_table(ctl, false) ?:
	       lcd44780_st703x_table(ctl, true) ?:
	       lcd44780_controller_write_all(ctl, bias) ?:
	       lcd44780_st703x_send_contrast(ctl) ?:
	       lcd44780_controller_send_all(ctl, st->follower, settle) ?:
	       lcd44780_st703x_table(ctl, false);
}

static int lcd44780_st703x_adjust(struct lcd44780_controller *ctl)
{
	const struct lcd44780_st703x *st = ctl->own;

	if (READ_ONCE(st->want_contrast) == st->sent_contrast)
		return 0;

	return lcd44780_st703x_table(ctl, true) ?:
	       lcd44780_st703x_send_contrast(ctl) ?:
	       lcd44780_st703x_table(ctl, false);
}

/* Only the painter uses the bus, so the level waits for the next paint. */
static int lcd44780_st703x_apply(void *output, unsigned int level, bool powered)
{
	struct lcd44780_st703x *st = output;

	WRITE_ONCE(st->want_contrast,
		   DIV_ROUND_CLOSEST(level * ST703X_MAX_CONTRAST, LCD44780_MAX_CONTRAST));

	return 0;
}

static int lcd44780_st703x_find_contrast(struct lcd44780_contrast *contrast,
					 struct lcd44780_controller *ctl)
{
	const struct fwnode_handle *node = ctl->bus->node;
	struct device *dev = ctl->dev;

	if (fwnode_property_present(node, "pwms") || fwnode_property_present(node, "io-channels"))
		return dev_err_probe(dev, -EINVAL,
				     "this controller sets its own contrast: no pwms or io-channels\n");

	if (!fwnode_property_present(node, "hit,default-contrast"))
		contrast->level = ST703X_DEFAULT_LEVEL;
	contrast->apply = lcd44780_st703x_apply;
	contrast->output = ctl->own;

	return 0;
}

static int lcd44780_st703x_describe(struct lcd44780_controller *ctl)
{
	u32 bias = ST703X_DEFAULT_BIAS, ratio = ST703X_DEFAULT_RATIO;
	const struct fwnode_handle *node = ctl->bus->node;
	struct device *dev = ctl->dev;
	struct lcd44780_st703x *st;

	fwnode_property_read_u32(node, "sitronix,bias", &bias);
	if (bias != 4 && bias != 5)
		return dev_err_probe(dev, -EINVAL, "sitronix,bias is %u, not 4 or 5\n", bias);

	fwnode_property_read_u32(node, "sitronix,follower-ratio", &ratio);
	if (ratio > ST703X_MAX_RATIO)
		return dev_err_probe(dev, -EINVAL, "sitronix,follower-ratio is %u, not 0 to %d\n",
				     ratio, ST703X_MAX_RATIO);

	st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return -ENOMEM;

	st->bias = ST703X_BIAS | (bias == 4 ? ST703X_BIAS_QUARTER : 0);
	st->follower = ST703X_FOLLOWER_ON | ratio;
	st->power = ST703X_POWER;
	if (!fwnode_property_read_bool(node, "sitronix,no-booster"))
		st->power |= ST703X_POWER_BOOSTER;
	ctl->own = st;

	return 0;
}

const struct lcd44780_chip_ops lcd44780_st703x_ops = {
	.describe		= lcd44780_st703x_describe,
	.find_contrast		= lcd44780_st703x_find_contrast,
	.resync			= lcd44780_st703x_resync,
	.init			= lcd44780_hd44780_init,
	.adjust			= lcd44780_st703x_adjust,
};
