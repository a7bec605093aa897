// SPDX-License-Identifier: GPL-2.0-only
/*
 * The colours of Adafruit's plate, on three lines of its expander. The kernel's gpio-leds
 * would be lit or dark at power-off whatever on_shutdown says, and Raspberry Pi's kernel
 * has no led-backlight to make one backlight of them.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/property.h>

#include "backlight/light.h"
#include "backlight/plate.h"
#include "lcd44780.h"
#include "request-gpios.h"

struct lcd44780_plate {
	struct lcd44780_light light;
	struct gpio_descs *colours;
	/* A clone's own backlight, which is lit while any colour is; or NULL. */
	struct gpio_desc *extra;
};

static void lcd44780_plate_send(struct lcd44780_light *light, const u8 *levels, bool anew)
{
	struct lcd44780_plate *plate = container_of(light, struct lcd44780_plate, light);
	bool any = false;
	unsigned int i;

	for (i = 0; i < LCD44780_COLOURS; i++) {
		gpiod_set_value_cansleep(plate->colours->desc[i], levels[i]);
		any |= levels[i];
	}
	gpiod_set_value_cansleep(plate->extra, any);
}

static int lcd44780_plate_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcd44780_plate *plate;
	int ret;

	plate = devm_kzalloc(dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return -ENOMEM;

	plate->colours = lcd44780_request_gpios(dev, "color", GPIOD_OUT_HIGH);
	ret = PTR_ERR_OR_ZERO(plate->colours) ?:
	      lcd44780_request_gpio(dev, "backlight", GPIOD_OUT_HIGH, &plate->extra);
	if (ret)
		return ret;
	if (!plate->colours || plate->colours->ndescs < LCD44780_COLOURS)
		return dev_err_probe(dev, -EINVAL, "color-gpios needs three lines\n");

	plate->light.dev = dev;
	plate->light.send = lcd44780_plate_send;
	plate->light.count = LCD44780_COLOURS;
	plate->light.full = 1;
	plate->light.led_flags = LED_CORE_SUSPENDRESUME;
	plate->light.on = true;
	lcd44780_light_init(&plate->light);
	platform_set_drvdata(pdev, plate);

	if (device_property_read_bool(dev, "adafruit,one-backlight"))
		return devm_lcd44780_light_add_dimmer(&plate->light, dev);

	return devm_lcd44780_light_add_leds(&plate->light);
}

static void lcd44780_plate_shutdown(struct platform_device *pdev)
{
	struct device_node *node = of_parse_phandle(pdev->dev.of_node, "adafruit,display", 0);
	struct platform_device *display = node ? of_find_device_by_node(node) : NULL;
	struct lcd44780_plate *plate = platform_get_drvdata(pdev);
	bool dark;

	of_node_put(node);
	if (!display)
		return;

	device_lock(&display->dev);
	dark = lcd44780_goes_dark(&display->dev);
	device_unlock(&display->dev);
	put_device(&display->dev);

	if (dark)
		lcd44780_light_end(&plate->light);
}

static const struct of_device_id lcd44780_plate_of_match[] = {
	{ .compatible = "adafruit,lcd-plate-light" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_plate_of_match);

struct platform_driver lcd44780_plate_driver = {
	.probe = lcd44780_plate_probe,
	.shutdown = lcd44780_plate_shutdown,
	.driver = {
		.name = "lcd44780-plate-light",
		.of_match_table = lcd44780_plate_of_match,
	},
};
