// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping charlcd to one driver.
 *
 * A second charlcd_register() fails only after it has corrupted the list of misc
 * devices, and the next open of a missing one then hangs for good. So the bridge
 * does not register if another driver has, and once it has, others are stopped
 * before they get that far: their modules do not load, and hd44780, if it was
 * there first, does not bind. lcd2s and panel cannot be stopped once loaded.
 */

#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/wait.h>

#include "interfaces/charlcd-guard.h"

#define LCD44780_STOCK_DRIVER	"hd44780"

/* Guards the two that follow. */
static DEFINE_SPINLOCK(lcd44780_guard_lock);
static bool lcd44780_claimed;
/* Probes by hd44780 that are under way. */
static unsigned int lcd44780_stock_probes;
static DECLARE_WAIT_QUEUE_HEAD(lcd44780_stock_probed);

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
	bool begins = action == BUS_NOTIFY_BIND_DRIVER, refuse;
	struct device *dev = data;

	if (!begins && action != BUS_NOTIFY_BOUND_DRIVER && action != BUS_NOTIFY_DRIVER_NOT_BOUND)
		return NOTIFY_DONE;
	if (!dev->driver || strcmp(dev->driver->name, LCD44780_STOCK_DRIVER))
		return NOTIFY_DONE;

	spin_lock(&lcd44780_guard_lock);
	if (begins)
		lcd44780_stock_probes++;
	else if (lcd44780_stock_probes)
		lcd44780_stock_probes--;
	refuse = begins && lcd44780_claimed;
	spin_unlock(&lcd44780_guard_lock);
	wake_up_all(&lcd44780_stock_probed);

	/*
	 * A notifier has no veto, but it can take the first line that the probe will
	 * ask for. The probe then fails, which gives the line back.
	 */
	if (refuse && !IS_ERR(devm_gpiod_get(dev, "data", GPIOD_ASIS)))
		dev_err(dev, "cannot bind: lcd44780 has /dev/lcd until reboot\n");

	return NOTIFY_DONE;
}

static bool lcd44780_guard_try_claim(void)
{
	bool claimed;

	spin_lock(&lcd44780_guard_lock);
	claimed = !lcd44780_stock_probes;
	WRITE_ONCE(lcd44780_claimed, claimed);
	spin_unlock(&lcd44780_guard_lock);

	return claimed;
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
	int ret;

	wait_event(lcd44780_stock_probed, lcd44780_guard_try_claim());

	ret = misc_register(&trial);
	if (!ret)
		misc_deregister(&trial);

	return ret;
}

/* Call if the claim or the registration has failed. */
void lcd44780_guard_release(void)
{
	spin_lock(&lcd44780_guard_lock);
	WRITE_ONCE(lcd44780_claimed, false);
	spin_unlock(&lcd44780_guard_lock);
}

static struct notifier_block lcd44780_module_notifier = { .notifier_call = lcd44780_guard_module };
static struct notifier_block lcd44780_bus_notifier = { .notifier_call = lcd44780_guard_bus };

static int __init lcd44780_guard_init(void)
{
	int ret = bus_register_notifier(&platform_bus_type, &lcd44780_bus_notifier);

	if (ret)
		return ret;

	ret = register_module_notifier(&lcd44780_module_notifier);
	if (ret)
		bus_unregister_notifier(&platform_bus_type, &lcd44780_bus_notifier);

	return ret;
}
subsys_initcall(lcd44780_guard_init);

static void __exit lcd44780_guard_exit(void)
{
	unregister_module_notifier(&lcd44780_module_notifier);
	bus_unregister_notifier(&platform_bus_type, &lcd44780_bus_notifier);
}
module_exit(lcd44780_guard_exit);
