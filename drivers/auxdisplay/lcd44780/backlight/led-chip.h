/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LED_CHIP_H
#define LCD44780_LED_CHIP_H

#include <linux/types.h>

struct device;
struct fwnode_handle;
struct i2c_client;
struct lcd44780_led_chip;

struct lcd44780_led_chip *devm_lcd44780_led_chip_get(struct i2c_client *display,
						     const struct fwnode_handle *node);
void lcd44780_led_chip_switch(struct lcd44780_led_chip *chip, bool on);
void lcd44780_led_chip_shutdown(struct device *display);

#endif /* LCD44780_LED_CHIP_H */
