/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How a bus driver, having found its wiring, hands a display to the core. From
 * then on the calls go the other way, through struct lcd44780_bus_ops.
 */
#ifndef LCD44780_CORE_H
#define LCD44780_CORE_H

#include <linux/pm.h>
#include <linux/sysfs.h>

#include "version.h"

/* How often a probe tries a transfer that may have met noise. */
#define LCD44780_PROBE_TRIES	3

struct device;
struct fwnode_handle;
struct lcd44780_bus;

const struct fwnode_handle *devm_lcd44780_get_node(struct device *dev);
int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus);
void lcd44780_shutdown(struct device *dev);
bool lcd44780_goes_dark(struct device *dev);

/* For the bus driver's struct device_driver. */
extern const struct attribute_group *lcd44780_groups[];
extern const struct dev_pm_ops lcd44780_pm_ops;

#endif /* LCD44780_CORE_H */
