// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command doctor. It follows a display from its node to its glass, and stops
 * at the first stage that has a problem, as the later ones depend on it.
 */

#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "doctor/doctor.h"
#include "system/board.h"
#include "system/overlay.h"
#include "system/tree.h"

static void check_absent(const struct device *device)
{
	const char *disabled = tree_disabled(device->node), *parent = parent_of(device->node);

	if (disabled)
		diagnose(format("%s is disabled in the device tree", tree_name(disabled)),
			 disabled == device->node ? "set its status to \"okay\"" :
			 board_is_pi() ? "enable that bus, as with dtparam=i2c_arm=on, and reboot" :
			 "enable that bus, and reboot");
	else if (device_is_on_i2c(device) && !*tree_users(parent, "/sys/bus/i2c/devices/i2c-*"))
		diagnose(format("its I2C bus %s has no driver", tree_name(parent)),
			 "load the module for the board's I2C controller");
	else
		diagnose("the kernel has made no device from the node",
			 device_is_on_i2c(device) ?
			 "see in dmesg whether another node has its address" :
			 "move the node to the root of the device tree");
}

static void check_device(const struct device *device)
{
	printf("%s (%s%s)\n", device->name,
	       device->node ? format("node %s", tree_name(device->node)) :
	       device->properties.description ? "from lcdctl setup" : "no node",
	       device->display ? format(", /dev/%s", device->display->name) : "");

	if (!device->dir)
		check_absent(device);
	else if (device->display)
		check_running(device);
	else if (!device->driver)
		check_unbound(device);
	else if (!strcmp(device->driver, "hd44780"))
		diagnose("the kernel's own driver, hd44780, is bound instead of lcd44780",
			 "'sudo make install' adds a modprobe rule against it; then reboot");
	else
		diagnose(format("the driver %s is bound, but made no /dev/lcdN", device->driver),
			 "see dmesg");
}

enum status run_doctor(const struct request *request)
{
	const struct device *device = device_list(request->display);
	bool stored = !request->display && check_stored();

	if (!stored && !device) {
		puts("no display");
		check_modules_taken();
		diagnose(exists(TREE_ROOT) ? "none is set up, and no overlay describes one" :
			 "none is set up",
			 format("for a display on I2C, run: sudo lcdctl setup\n           %s",
				overlay_for_gpio()));
	}
	for (; device; device = device->next)
		check_device(device);

	/* A file in a node's place will keep the node from being made. */
	if (!display_list()) {
		check_node("lcd");
		check_node("lcd0");
	}

	if (problems_found())
		return STATUS_FAULT_FOUND;

	return checks_denied() ? STATUS_DENIED : STATUS_OK;
}
