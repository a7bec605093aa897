// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command doctor. It follows a display from its overlay to its screen, and stops
 * at the first stage that has a problem, as the later ones depend on it.
 */

#include <stdio.h>
#include <string.h>

#include "doctor/doctor.h"
#include "system/board.h"
#include "system/tree.h"

static const char *how_to_enable(const struct device *device, const char *disabled)
{
	if (disabled == device->node)
		return "Set the status of that device-tree node to \"okay\", and reboot.";
	if (board_is_pi())
		return "Switch that bus on in config.txt, and reboot.\n"
		       "For I2C, the line to add is: dtparam=i2c_arm=on";

	return "Switch that bus on in your board's settings, and reboot.";
}

static void check_absent(const struct device *device)
{
	const char *disabled = tree_disabled(device->node), *parent = parent_of(device->node);

	if (disabled)
		diagnose(xasprintf("%s is disabled in the device tree", tree_name(disabled)),
			 how_to_enable(device, disabled));
	else if (device_is_on_i2c(device) && !*tree_users(parent, "/sys/bus/i2c/devices/i2c-*"))
		diagnose(xasprintf("the display's I2C bus, %s, has no driver", tree_name(parent)),
			 "Load the kernel module for your board's I2C controller.");
	else
		diagnose("the device tree describes the display, but Linux made no device for it",
			 device_is_on_i2c(device) ?
			 "Another device may have the same I2C address. To find out, run:\n"
			 "    sudo dmesg" :
			 "Move the display's node to the root of the device tree, and reboot.");
}

static void check_device(const struct device *device, bool named, bool for_report)
{
	printf("%s (%s%s)\n", device->name,
	       device->node ? xasprintf("device-tree node %s", tree_name(device->node)) :
	       device->properties.description ? "from lcdctl setup" : "added through new_device",
	       device->display ? xasprintf(", /dev/%s", device->display->name) : "");

	if (!device->dir)
		check_absent(device);
	else if (device->display)
		check_running(device, named, for_report);
	else if (!device->driver)
		check_unbound(device);
	else if (!strcmp(device->driver, "hd44780"))
		diagnose("the kernel's own driver, hd44780, has taken the display before lcd44780",
			 "The install adds a rule that keeps hd44780 away.\n"
			 "Run this command in the lcd44780 folder, and then reboot:\n"
			 "    sudo make install");
	else
		diagnose(xasprintf("the driver %s has the display, but made no device file in /dev",
				   device->driver),
			 "Look for the reason in the kernel's messages:\n    sudo dmesg");
}

enum status run_checks(const char *name, bool for_report)
{
	const struct device *device = device_list(name);
	bool stored = !name && check_stored(for_report);

	if (!stored && !device)
		check_no_display();
	for (; device; device = device->next)
		check_device(device, name, for_report);
	note_doomed_lines();

	/* An ordinary file with a device file's name keeps that from being made. */
	if (!display_list()) {
		check_node("lcd");
		check_node("lcd0");
	}

	if (problems_found())
		return STATUS_FAULT_FOUND;

	return checks_denied() ? STATUS_DENIED : STATUS_OK;
}

enum status run_doctor(const struct request *request)
{
	return request->report ? run_report(request) : run_checks(request->display, false);
}
