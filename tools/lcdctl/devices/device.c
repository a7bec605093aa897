// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays as the system describes them: a node, a device, a driver.
 */

#include <err.h>
#include <string.h>

#include "devices/device.h"
#include "system/tree.h"
#include "util.h"

/* Whether @name is that of a controller with I2C built in, such as "st7032". */
bool is_native_name(const char *name)
{
	const struct lcd44780_chip_info *info = lcd44780_chip_named(name);

	return info && info->serial;
}

/* The node's compatible without its vendor, if the node is a display; or else NULL. */
static const char *kind_of(const char *node)
{
	const struct lcd44780_chip_info *info;

	if (tree_match(node, "hit,hd44780-pcf8574"))
		return "hd44780-pcf8574";
	for (info = lcd44780_chips; info->compatible; info++)
		if (tree_match(node, info->compatible))
			return lcd44780_chip_name(info);

	return NULL;
}

/* @name is that of an I2C device. */
enum backpack_chip backpack_chip(const char *name)
{
	if (!strcmp(name, "hd44780-pcf8574") || !strcmp(name, "lcd44780-pcf8574"))
		return PCF8574;
	if (!strcmp(name, "hd44780-mcp23008"))
		return MCP23008;

	return strcmp(name, "hd44780-mcp23017") ? NO_BACKPACK : MCP23017;
}

/* Add a device at @link unless @name names another, and return the list's new end. */
static struct device **add(struct device **link, const char *name, const char *node,
			   const char *dir, const char *kind)
{
	struct device *device = allocate(sizeof(*device));
	const char *driver = dir ? resolve(dir, "driver") : NULL;
	const struct display *display = display_list();

	device->node = node;
	device->properties = (struct properties){ node, node ? NULL : description_of(dir) };
	device->dir = dir ? resolve(dir, ".") : NULL;
	device->name = last_part(dir ?: node);
	device->backpack = backpack_chip(kind);
	device->native = is_native_name(kind);
	device->driver = driver ? last_part(driver) : NULL;
	while (display && strcmp(display->dir, device->dir ?: ""))
		display = display->next;
	device->display = display;

	if (name && strcmp(name, device->name) && !(display && display_is(display, name)))
		return link;
	*link = device;

	return &device->next;
}

/* All of them, or the one called @name. */
struct device *device_list(const char *name)
{
	struct device *first = NULL, **link = &first;
	char **path;

	for (path = tree_nodes(); *path; path++) {
		const char *kind = kind_of(*path);

		if (kind)
			link = add(link, name, *path,
				   *tree_users(*path, "/sys/bus/{platform,i2c}/devices/*"), kind);
	}

	/* Made through an adapter's new_device. */
	for (path = find_paths("/sys/bus/i2c/devices/*"); *path; path++) {
		const char *kind = read_value(*path, "name") ?: "";

		if (!resolve(*path, "of_node") && (backpack_chip(kind) || is_native_name(kind)))
			link = add(link, name, NULL, *path, kind);
	}

	if (name && !first)
		errx(STATUS_ABSENT,
		     "there is no display '%s'.\nTo see all displays, run: sudo lcdctl doctor",
		     name);

	return first;
}

/* Whether the display is an I2C device itself, rather than a user of GPIO lines. */
bool device_is_on_i2c(const struct device *device)
{
	return device->backpack || device->native;
}

/* This is also the name of its module. */
const char *device_our_driver(const struct device *device)
{
	if (device->native)
		return "lcd44780-i2c";

	return device->backpack ? "lcd44780-pcf8574" : "lcd44780";
}

const char *device_driver_dir(const struct device *device, const char *driver)
{
	return xasprintf("/sys/bus/%s/drivers/%s", device_is_on_i2c(device) ? "i2c" : "platform",
			 driver);
}

/* What a person types to "bind" or "unbind" the device. */
const char *device_command(const struct device *device, const char *driver, const char *action)
{
	return xasprintf("echo %s | sudo tee %s/%s", device->name,
			 device_driver_dir(device, driver), action);
}

/* Call this before removing the device at @dir, or its glass is left with the driver's goodbye. */
void device_blank(const char *dir)
{
	write_file(xasprintf("%s/display", dir), "0");
}
