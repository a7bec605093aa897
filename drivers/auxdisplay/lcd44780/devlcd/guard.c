// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping /dev/lcd to one driver.
 *
 * A second charlcd_register() fails only after it has corrupted the list of misc
 * devices, and the next open of a missing one then hangs for good. Even a first one
 * must not meet our own node: on older kernels, its failure leaves a timer running
 * in freed memory. So we make no node if another driver has, and once we have, others
 * are stopped before they get that far: their modules do not load, and hd44780, if
 * it was there first, does not bind. lcd2s and panel cannot be stopped once loaded.
 */

#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "devlcd/guard.h"

#define LCD44780_STOCK_DRIVER	"hd44780"

/* Changed under the attach lock, and read by the notifiers without. */
static bool lcd44780_claimed;

static int lcd44780_guard_module(struct notifier_block *block, unsigned long state, void *data)
{
	static const char * const users[] = { LCD44780_STOCK_DRIVER, "lcd2s", "panel" };
	const char *name = module_name((struct module *)data);

	if (state != MODULE_STATE_COMING || !READ_ONCE(lcd44780_claimed) ||
	    match_string(users, ARRAY_SIZE(users), name) < 0)
		return NOTIFY_DONE;

	pr_err("lcd44780: %s cannot be loaded: /dev/lcd is taken until reboot\n", name);

	return notifier_from_errno(-EBUSY);
}

static int lcd44780_guard_bus(struct notifier_block *block, unsigned long action, void *data)
{
	struct device *dev = data;

	if (action != BUS_NOTIFY_BIND_DRIVER || strcmp(dev->driver->name, LCD44780_STOCK_DRIVER))
		return NOTIFY_DONE;

	/* Either this sees the claim, or lcd44780_guard_claim() sees dev->driver. */
	smp_mb();
	if (!READ_ONCE(lcd44780_claimed))
		return NOTIFY_DONE;

	/*
	 * A notifier has no veto, but it can take the first line that the probe will
	 * ask for. The probe then fails, which gives the line back.
	 */
	if (!IS_ERR(devm_gpiod_get(dev, "data", GPIOD_ASIS)))
		dev_err(dev, "cannot bind: lcd44780 has /dev/lcd until reboot\n");

	return NOTIFY_DONE;
}

/* A probe holds the device's lock. */
static int lcd44780_guard_await_probe(struct device *dev, void *driver)
{
	if (READ_ONCE(dev->driver) == driver) {
		device_lock(dev);
		device_unlock(dev);
	}

	return 0;
}

/* Shut other drivers out, and return -EBUSY if one of them has /dev/lcd already. */
int lcd44780_guard_claim(void)
{
	static const struct file_operations fops = { .owner = THIS_MODULE };
	static struct miscdevice trial = {
		.minor = LCD_MINOR,
		.name = "lcd44780-trial",
		.fops = &fops,
	};
	struct device_driver *stock;
	int ret;

	WRITE_ONCE(lcd44780_claimed, true);
	/* See lcd44780_guard_bus(). */
	smp_mb();

	/* A probe that has begun already is let finish. The driver is only compared. */
	stock = driver_find(LCD44780_STOCK_DRIVER, &platform_bus_type);
	if (stock)
		bus_for_each_dev(&platform_bus_type, NULL, stock, lcd44780_guard_await_probe);

	ret = misc_register(&trial);
	if (!ret)
		misc_deregister(&trial);

	return ret;
}

/* Call if the claim or the registration has failed. */
void lcd44780_guard_release(void)
{
	WRITE_ONCE(lcd44780_claimed, false);
}

static struct notifier_block lcd44780_module_notifier = { .notifier_call = lcd44780_guard_module };
static struct notifier_block lcd44780_bus_notifier = { .notifier_call = lcd44780_guard_bus };

int __init lcd44780_guard_init(void)
{
	int ret = bus_register_notifier(&platform_bus_type, &lcd44780_bus_notifier);

	if (ret)
		return ret;

	ret = register_module_notifier(&lcd44780_module_notifier);
	if (ret)
		bus_unregister_notifier(&platform_bus_type, &lcd44780_bus_notifier);

	return ret;
}

void lcd44780_guard_exit(void)
{
	unregister_module_notifier(&lcd44780_module_notifier);
	bus_unregister_notifier(&platform_bus_type, &lcd44780_bus_notifier);
}
