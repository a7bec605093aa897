// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's drivers for the expanders that displays are sold on, and
 * for the LED chips that light them.
 */

#include "doctor/doctor.h"
#include "system/modules.h"
#include "system/tree.h"

#define OTHER_KERNEL	"Install a kernel that has this driver."
#define OWN_BUS	\
	"lcdctl setup uses lcd44780-pcf8574, which works without this driver.\n" \
	"Remove the display's overlay, reboot, and run:\n    sudo lcdctl setup"

static const struct expander {
	const char *compatibles;
	/* Its folder under /sys/bus, its module, and the option that builds that. */
	const char *driver, *module, *option;
	const char *otherwise;
} expanders[] = {
	{
		"nxp,pcf8574 nxp,pcf8574a",
		"i2c/drivers/pcf857x", "gpio-pcf857x", "GPIO_PCF857X", OWN_BUS,
	}, {
		"microchip,mcp23008 microchip,mcp23017",
		"i2c/drivers/mcp230xx", "pinctrl-mcp23s08_i2c", "PINCTRL_MCP23S08", OWN_BUS,
	}, {
		"microchip,mcp23s17",
		"spi/drivers/mcp23s08", "pinctrl-mcp23s08_spi", "PINCTRL_MCP23S08", OTHER_KERNEL,
	}, {
		"fairchild,74hc595",
		"spi/drivers/74x164", "gpio-74x164", "GPIO_74X164", OTHER_KERNEL,
	}, {
		"led-backlight",
		"platform/drivers/led-backlight", "led_bl", "BACKLIGHT_LED", OTHER_KERNEL,
	}, {
		"adafruit,lcd-plate-light",
		"platform/drivers/lcd44780-plate-light", "lcd44780-i2c", "LCD44780_I2C",
		OTHER_KERNEL,
	},
};

/* If @node is one of those and its driver is not loaded, what to do; else NULL. */
const char *expander_fix(const char *node)
{
	const struct expander *kind;

	for (kind = expanders; kind < expanders + ARRAY_SIZE(expanders); kind++) {
		const char *match = tree_match(node, kind->compatibles);

		if (!match || exists(xasprintf("/sys/bus/%s", kind->driver)))
			continue;
		if (module_is_installed(kind->module))
			return xasprintf("Load the driver for \"%s\":\n    sudo modprobe %s", match,
					 kind->module);

		return xasprintf("This kernel has no driver for \"%s\" (CONFIG_%s).\n%s", match,
				 kind->option, kind->otherwise);
	}

	return NULL;
}
