// SPDX-License-Identifier: GPL-2.0-only
/*
 * The contrast's level, which outlasts a loss of power, whatever output sets it.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "controller/contrast.h"
#include "controller/controller.h"

/* A fifth of 3.3 V: the 5 V modules want V0 at about 0.5 V. */
#define LCD44780_DEFAULT_CONTRAST	80

static int lcd44780_contrast_apply(struct lcd44780_contrast *contrast, unsigned int level)
{
	return contrast->apply ? contrast->apply(contrast->output, level, contrast->powered) : 0;
}

int lcd44780_contrast_set(struct lcd44780_contrast *contrast, unsigned int level)
{
	int ret = 0;

	mutex_lock(&contrast->lock);
	if (contrast->powered)
		ret = lcd44780_contrast_apply(contrast, level);
	if (!ret)
		WRITE_ONCE(contrast->level, level);
	mutex_unlock(&contrast->lock);

	return ret;
}

/* Say that the panel has power, or is about to lose it. */
int lcd44780_contrast_power(struct lcd44780_contrast *contrast, bool powered)
{
	int ret;

	mutex_lock(&contrast->lock);
	contrast->powered = powered;
	ret = lcd44780_contrast_apply(contrast, contrast->level);
	mutex_unlock(&contrast->lock);

	return ret;
}

/* Find the output that @ctl has, if any, and leave it as it is. */
int lcd44780_contrast_init(struct lcd44780_contrast *contrast, struct lcd44780_controller *ctl)
{
	struct device *dev = ctl->dev;

	mutex_init(&contrast->lock);
	contrast->level = LCD44780_DEFAULT_CONTRAST;
	fwnode_property_read_u32(ctl->bus->node, "hit,default-contrast", &contrast->level);
	if (contrast->level > LCD44780_MAX_CONTRAST)
		return dev_err_probe(dev, -EINVAL, "hit,default-contrast is %u, not 0 to %d\n",
				     contrast->level, LCD44780_MAX_CONTRAST);

	return ctl->info->ops->find_contrast(contrast, ctl);
}
