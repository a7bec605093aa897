/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "system/display.h"
#include "system/properties.h"

/* The chip on a backpack that the driver runs itself, with no GPIO driver between. */
enum backpack_chip { NO_BACKPACK, PCF8574, MCP23008, MCP23017 };

/* A display that the device tree or new_device describes, running or not. */
struct device {
	struct device *next;
	/* The kernel's name for it, or else its node's. */
	const char *name;
	enum backpack_chip backpack;
	/* A controller that speaks I2C itself. It must never be read. */
	bool native;
	struct properties properties;
	/* The rest is NULL where there is none: */
	const char *node;
	const char *dir;
	const char *driver;
	const struct display *display;
};

enum backpack_chip backpack_chip(const char *name);
bool is_native_name(const char *name);
struct device *device_list(const char *name);
bool device_is_on_i2c(const struct device *device);
const char *device_our_driver(const struct device *device);
const char *device_driver_dir(const struct device *device, const char *driver);
const char *device_command(const struct device *device, const char *driver, const char *action);
void device_blank(const char *dir);

#endif /* LCDCTL_DEVICE_H */
