// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a display is to do at power-off, for a light that it does not switch itself.
 */

#include <linux/device.h>
#include <linux/export.h>

#include "display/display.h"
#include "lcd44780.h"
#include "shutdown.h"

/**
 * lcd44780_goes_dark() - whether a display's on_shutdown is "off"
 * @dev: its device, locked. It may have another driver, or none.
 *
 * Return: false too if it is not one of this core's displays.
 */
bool lcd44780_goes_dark(struct device *dev)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	bool dark;

	if (!dev->driver || dev->driver->dev_groups != lcd44780_groups)
		return false;

	lcd44780_lock(lcd);
	dark = lcd->on_shutdown == LCD44780_SHUTDOWN_OFF;
	lcd44780_unlock(lcd);

	return dark;
}
EXPORT_SYMBOL_GPL(lcd44780_goes_dark);
