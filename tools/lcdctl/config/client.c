// SPDX-License-Identifier: GPL-2.0-only
/*
 * Giving the driver a display's description, and then the device.
 */

#include <err.h>
#include <errno.h>
#include <string.h>

#include "config/client.h"
#include "config/pin-list.h"
#include "devices/backlight.h"
#include "system/kernel-log.h"
#include "system/modules.h"
#include "util.h"

/* These come last in a description. The driver of version 1.2.0 refuses them. */
#define LINUX_PREFIX	" linux,"
#define NUMBER		"linux,number"
#define MAY_BE_ABSENT	"linux,may-be-absent"

static const char *describe_wiring(const struct config *config)
{
	struct pin_list pins;
	const int *data = pins.of + WIRE_DB4;
	const char *text;
	enum wire_id id;

	pin_list_of(config, &pins);
	text = xasprintf(" hit,data-pins=%d,%d,%d,%d", data[0], data[1], data[2], data[3]);
	for (id = 0; id < WIRES; id++)
		if (pin_properties[id] && pins.of[id] != NO_PIN)
			text = xasprintf("%s %s=%d", text, pin_properties[id], pins.of[id]);
	if (config_light_is_active_low(config))
		text = xasprintf("%s hit,backlight-active-low", text);

	return text;
}

/* It always names a ROM, since that is what makes /dev/lcd take UTF-8. */
static const char *describe(const struct config *chosen)
{
	const struct config full = config_in_full(chosen), *config = &full;
	const struct model *model = config_model(config);
	const char *rom = lcd44780_chip_rom(lcd44780_chip_named(model->chip->device) ?:
					    lcd44780_chips);
	const char *text;
	unsigned int cols, rows;

	config_size(config, &cols, &rows);
	text = xasprintf("display-width-chars=%u display-height-chars=%u hit,character-rom=%s%s%s",
			 cols, rows, config->value[SET_ROM] ?: rom,
			 model_wiring(model) ? describe_wiring(config) : "",
			 config_is(config, SET_VOLTS, "5") ? " sitronix,no-booster" : "");
	if (config->value[SET_LIGHT])
		text = xasprintf("%s " LIGHT_PROPERTY "=%u", text, config_light(config));
	if (model->property)
		text = xasprintf("%s %s", text, model->property);

	return xasprintf("%s%s", text, config_passed_on(config, false));
}

static const char *driver_for(const struct config *config)
{
	const char *device = config_model(config)->chip->device;

	return is_native_name(device) ? "lcd44780-i2c" : "lcd44780-pcf8574";
}

/* Whether @client is a display that was added through new_device, so setup may replace it. */
bool client_is_ours(const char *client)
{
	const char *name = read_value(client, "name") ?: "";

	return !resolve(client, "of_node") && (backpack_chip(name) || is_native_name(name));
}

/* The display at that address, or NULL. It may be waiting for its chip. */
const struct display *client_display(const struct bus *bus, unsigned int address)
{
	return display_find(last_part(i2c_client(bus->number, address)));
}

/* A driver that cannot be given a number is told by its lack of the attribute "windows". */
static bool has_number(const struct display *display, const char *number)
{
	const struct properties properties = display_properties(display);

	return !number || display_is(display, number) ||
	       !strcmp(property_string(&properties, NUMBER) ?: "", number) ||
	       !exists(xasprintf("%s/windows", display->dir));
}

/* Whether the display is running with exactly this config. */
bool client_runs(const struct bus *bus, const struct config *config)
{
	const struct display *display = client_display(bus, config_address(config));
	const char *rest, *wanted = describe(config), *name = config_model(config)->chip->device;

	if (!display || !starts_with(description_of(display->dir) ?: "", wanted))
		return false;
	rest = description_of(display->dir) + strlen(wanted);

	return (!*rest || starts_with(rest, LINUX_PREFIX)) &&
	       !strcmp(read_value(display->dir, "name") ?: "", name) &&
	       has_number(display, config->value[SET_NUMBER]);
}

/* This ends the program if it fails. */
void client_load_driver(const struct config *config)
{
	const char *driver = driver_for(config);

	if (!exists("/sys/module/lcd44780_core") || exists(DESCRIPTIONS))
		module_load(driver, xasprintf("/sys/bus/i2c/drivers/%s", driver));
	if (!exists(DESCRIPTIONS))
		errx(STATUS_FAILED,
		     "an older version of the driver is still running. Reboot, and run setup again.");
}

/* An unplugged bridge leaves its descriptions behind, and the driver has room for few. */
void client_forget_absent(void)
{
	char **line;

	for (line = descriptions(); *line; line++) {
		const char *name = strsep(line, " ");

		if (!exists(xasprintf("/sys/bus/i2c/devices/%s", name)))
			write_file(DESCRIPTIONS, name);
	}
}

/* Return NULL, or why the device could not be removed. */
const char *client_remove(const struct bus *bus, unsigned int address)
{
	const char *client = i2c_client(bus->number, address);
	int error = 0;

	if (client_is_ours(client)) {
		device_blank(client);
		error = write_file(xasprintf("%s/delete_device", bus->dir),
				   xasprintf("%#x", address));
	}
	if (error)
		return xasprintf("cannot remove %s: %s", last_part(client), strerror(error));
	if (description_of(client))
		write_file(DESCRIPTIONS, last_part(client));

	return NULL;
}

/* Return NULL, or why the device could not be made. Its probe may fail all the same. */
const char *client_add(const struct bus *bus, unsigned int address, const char *name,
		       const char *description)
{
	const char *client = i2c_client(bus->number, address);
	char *line = xasprintf("%s %s", last_part(client), description);
	int error;

	if (exists(client))
		return xasprintf("the device \"%s\" already uses that address",
				 read_value(client, "name"));

	error = write_file(DESCRIPTIONS, line);
	if (error == ENOSPC) {
		client_forget_absent();
		error = write_file(DESCRIPTIONS, line);
	}
	/* After an upgrade, the older driver runs until the reboot. */
	if (error == EINVAL && strstr(line, LINUX_PREFIX)) {
		*strstr(line, LINUX_PREFIX) = '\0';
		error = write_file(DESCRIPTIONS, line);
	}
	if (error)
		return xasprintf("the driver did not accept the display's settings: %s",
				 strerror(error));

	error = write_file(xasprintf("%s/new_device", bus->dir),
			   xasprintf("%s %#x", name, address));

	return error ? xasprintf("cannot add the device: %s", strerror(error)) : NULL;
}

static const char *replace(const struct bus *bus, const struct config *config, const char *more)
{
	const char *number = config->value[SET_NUMBER];
	unsigned int address = config_address(config);

	/* The description from before a replug may still be reserving this display's number. */
	if (!number)
		client_forget_absent();

	return client_remove(bus, address) ?:
	       client_add(bus, address, config_model(config)->chip->device,
			  xasprintf("%s%s%s", describe(config),
				    number ? xasprintf(" " NUMBER "=%s", number) : "", more));
}

/*
 * Replace whatever display is at that address, after client_load_driver() and with the
 * lock held. A device whose probe fails is left, for the doctor to look at.
 */
const struct display *client_start(const struct bus *bus, const struct config *config,
				   struct failure *failure)
{
	unsigned int address = config_address(config);
	const char *said, *client = i2c_client(bus->number, address);
	const struct display *display;

	failure->reason = replace(bus, config, "");
	failure->is_bad_config = true;
	if (failure->reason)
		return NULL;

	display = client_display(bus, address);
	if (display)
		return display;

	/* A kernel may be built to print errors by name or by number. */
	said = kernel_complaint(driver_for(config), last_part(client)) ?: "";
	failure->is_bad_config = starts_with(said, "error -EINVAL:") ||
				 starts_with(said, xasprintf("error -%d:", EINVAL));
	failure->reason = strstr(said, ": ") ? strstr(said, ": ") + 2 :
					       "to see why, run 'sudo dmesg'";

	return NULL;
}

/* The same for a display whose chip does not answer. The driver starts it when it does. */
const struct display *client_await(const struct bus *bus, const struct config *config)
{
	replace(bus, config, " " MAY_BE_ABSENT);

	return client_display(bus, config_address(config));
}
