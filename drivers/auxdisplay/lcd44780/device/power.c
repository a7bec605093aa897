// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supply, and system sleep. A high pin would feed an unpowered panel through
 * its protection diodes, so every line, V0 too, is low whenever the supply is off.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "device/power.h"
#include "display/display.h"
#include "lcd44780.h"

static int lcd44780_supply_on(struct lcd44780 *lcd)
{
	int ret = lcd->vdd && !lcd->powered ? regulator_enable(lcd->vdd) : 0;

	lcd->powered = !ret;

	return ret;
}

static void lcd44780_supply_off(struct lcd44780 *lcd)
{
	lcd->powered = lcd->vdd && regulator_disable(lcd->vdd);
}

static void lcd44780_power_cut(struct lcd44780 *lcd)
{
	if (!lcd->powered)
		return;

	lcd44780_sender_switch_off(&lcd->painter.sender);
	lcd44780_contrast_power(&lcd->contrast, false);
	lcd44780_supply_off(lcd);
}

/*
 * Switch off for good; the painter must not be running. The supply may be shared,
 * or always on. V0 is then put back, since at ground it darkens even a blank glass.
 */
void lcd44780_power_off(struct lcd44780 *lcd)
{
	lcd44780_power_cut(lcd);
	if (!lcd->vdd || regulator_is_enabled(lcd->vdd) > 0)
		lcd44780_contrast_power(&lcd->contrast, true);
}

/* Without a supply to switch, the last message is left to be read. */
static void lcd44780_power_release(void *data)
{
	struct lcd44780 *lcd = data;

	if (lcd->vdd)
		lcd44780_power_off(lcd);
}

/* Put the pins and the contrast in a known state. This shows whether a display on I2C is there. */
static int lcd44780_first_contact(struct lcd44780 *lcd, const char **fault)
{
	int ret = lcd44780_sender_park(&lcd->painter.sender) ?:
		  lcd44780_controller_hold(&lcd->painter.sender.ctl, false);

	*fault = ret ? "the display does not answer" : "cannot set the contrast";

	return ret ?: lcd44780_contrast_power(&lcd->contrast, true);
}

int devm_lcd44780_power_on(struct lcd44780 *lcd)
{
	struct lcd44780_bus *bus = lcd->painter.sender.ctl.bus;
	int ret, tries = LCD44780_PROBE_TRIES;
	struct device *dev = lcd->dev;
	const char *fault;

	/* Without the property, the lookup would take any regulator named "vdd". */
	if (device_property_present(dev, "vdd-supply"))
		lcd->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(lcd->vdd))
		return dev_err_probe(dev, PTR_ERR(lcd->vdd), "cannot get vdd-supply\n");

	/* Now that the supply is found, nothing can defer the probe. */
	if (bus->ops->populate)
		bus->ops->populate(bus);

	ret = lcd44780_supply_on(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch on vdd-supply\n");

	do {
		ret = lcd44780_first_contact(lcd, &fault);
	} while (ret && --tries);
	/* The painter goes on trying, as it does for a display that is unplugged later. */
	if (ret && fwnode_property_read_bool(bus->node, "linux,may-be-absent"))
		ret = lcd44780_contrast_power(&lcd->contrast, true);
	if (ret) {
		lcd44780_supply_off(lcd);
		return dev_err_probe(dev, ret, "%s\n", fault);
	}

	return devm_add_action_or_reset(dev, lcd44780_power_release, lcd);
}

static int lcd44780_suspend(struct device *dev)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	lcd44780_painter_stop(&lcd->painter, LCD44780_PAUSED);
	lcd44780_power_cut(lcd);

	return 0;
}

/* The painter waits out the power-on time, so that resume need not. */
static int lcd44780_resume(struct device *dev)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	int ret;

	ret = lcd44780_supply_on(lcd);
	if (ret) {
		dev_err(dev, "cannot switch vdd-supply back on (%pe): bind the display again\n",
			ERR_PTR(ret));
		lcd44780_painter_stop(&lcd->painter, LCD44780_ENDED);
		return ret;
	}

	lcd44780_painter_start(&lcd->painter);

	return lcd44780_contrast_power(&lcd->contrast, true);
}

const struct dev_pm_ops lcd44780_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcd44780_suspend, lcd44780_resume)
};
EXPORT_SYMBOL_GPL(lcd44780_pm_ops);
