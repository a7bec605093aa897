// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on I2C: whether its chip answers, where else it might be, and its driver.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor/doctor.h"
#include "system/i2c.h"
#include "system/modules.h"
#include "system/overlay.h"
#include "system/tree.h"

/* Three jumpers choose among eight addresses, of a PCF8574 or MCP23008, or of a PCF8574A. */
#define JUMPER_SETTINGS	8
static const unsigned long first_addresses[] = { 0x20, 0x38 };

const char *i2c_client_of(const char *node)
{
	return node ? *tree_users(node, "/sys/bus/i2c/devices/[0-9]*") : NULL;
}

static const char *readdress(const struct device *device, const char *client, unsigned long address)
{
	const char *bus = format("/sys/bus/i2c/devices/i2c-%lu", i2c_bus(client));

	if (device->node)
		return overlay_lines(device, address, NULL);

	return format("%s && %s",
		      format("echo %#lx | sudo tee %s/delete_device", i2c_address(client), bus),
		      format("echo hd44780-pcf8574 %#lx | sudo tee %s/new_device", address, bus));
}

/*
 * Try each address that a backpack can have, unless a driver has it.
 * Return those that answer, as text, and the last in @found.
 */
static const char *search(const char *client, unsigned long *found)
{
	const char *list = "";
	unsigned long address;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(first_addresses) * JUMPER_SETTINGS; i++) {
		address = first_addresses[i / JUMPER_SETTINGS] + i % JUMPER_SETTINGS;
		if (address == i2c_address(client) || !i2c_neighbour_answers(client, address))
			continue;
		list = format("%s%s%#lx", list, *list ? ", " : "", address);
		/* With its jumpers open, as sold, a backpack has the last of its eight. */
		if (*found % JUMPER_SETTINGS != JUMPER_SETTINGS - 1)
			*found = address;
	}

	return list;
}

void no_answer(const struct device *device, const char *client, int error)
{
	const char *what = format("no answer at %s (%s)", i2c_place(client), strerror(error));
	unsigned long found = 0;
	const char *others = search(client, &found);

	if (found) {
		diagnose(format("%s, but there is one at %s", what, others),
			 readdress(device, client, found));
		return;
	}

	diagnose(what,
		 "check power, SDA, SCL and the overlay's address: a PCF8574 is 0x20 to 0x27, a PCF8574A 0x38 to 0x3f");
	if (!exists(format("/dev/i2c-%lu", i2c_bus(client))))
		pass_over("the other addresses", ENOENT, i2c_excuse(ENOENT));
}

/* Return false only if the device is known not to answer. */
bool check_answer(const struct device *device, const char *client)
{
	int error, fd = i2c_open(client);

	if (fd < 0) {
		error = errno;
		pass_over(format("whether %s answers", i2c_place(client)), error,
			  i2c_excuse(error));
		return true;
	}

	error = i2c_read(fd) < 0 ? errno : 0;
	close(fd);
	if (error)
		no_answer(device, client, error);

	return !error;
}

/* If @node is an expander whose driver is not loaded, what to do; else NULL. */
const char *expander_fix(const char *node)
{
	static const struct {
		const char *compatibles[3], *driver, *module, *option, *otherwise;
	} kinds[] = {
		{
			{ "nxp,pcf8574", "nxp,pcf8574a" }, "pcf857x", "gpio-pcf857x",
			"GPIO_PCF857X",
			"use the overlay lcd44780-pcf8574 (BeagleBone: OWN_BUS=1), which needs none",
		}, {
			{ "microchip,mcp23008" }, "mcp230xx", "pinctrl-mcp23s08_i2c",
			"PINCTRL_MCP23S08", "install one that has it",
		},
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		const char *match = tree_match(node, kinds[i].compatibles);

		if (!match || exists(format("/sys/bus/i2c/drivers/%s", kinds[i].driver)))
			continue;
		if (module_is_installed(kinds[i].module))
			return format("load the driver for \"%s\": sudo modprobe %s", match,
				      kinds[i].module);

		return format("this kernel has no driver for \"%s\" (CONFIG_%s); %s", match,
			      kinds[i].option, kinds[i].otherwise);
	}

	return NULL;
}
