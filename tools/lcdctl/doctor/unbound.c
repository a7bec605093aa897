// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a display's device has no driver.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "doctor/doctor.h"
#include "system/gpio.h"
#include "system/kernel-log.h"
#include "system/tree.h"

static void awaits(const struct device *device, const char *what, const char *node)
{
	const char *client = i2c_client_of(node), *disabled = tree_disabled(node);
	const char *fix = format("load the module for \"%s\", or see in dmesg why it failed",
				 read_value(node, "compatible") ?: last_part(node));

	if (disabled)
		fix = format("enable %s in the device tree", tree_name(disabled));
	if (client && !resolve(client, "driver") && !check_answer(device, client))
		fix = "make that chip answer, and reboot";
	if (!disabled)
		fix = expander_fix(node) ?: fix;
	diagnose(format("the probe is deferred: it waits for %s %s", what, tree_name(node)), fix);
}

static void check_suppliers(const struct device *device)
{
	static const struct {
		const char *property, *what, *devices;
	} kinds[] = {
		{ "vdd-supply", "the supply", "/sys/class/regulator/*" },
		{ "pwms", "the PWM", "/sys/class/pwm/*/device" },
		{ "io-channels", "the DAC", "/sys/bus/iio/devices/*{,/..}" },
		{ "backlight", "the backlight", "/sys/class/backlight/*/device" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		const char *supplier = tree_follow(device->node, kinds[i].property);

		if (supplier && !*tree_users(supplier, kinds[i].devices))
			awaits(device, kinds[i].what, supplier);
	}
}

/* Return false if no line of this chip can be looked at. */
static bool check_line(const struct device *device, const struct wire *wire)
{
	const char *holder;
	int error;

	if (!wire->chip) {
		awaits(device, "the GPIO controller", wire->controller);
		return false;
	}

	holder = gpio_holder(wire);
	error = holder ? 0 : errno;
	if (holder && *holder)
		diagnose(format("%s is held by %s", wire_label(wire), holder),
			 "stop that program or remove that overlay, or move the wire to a free line");
	else if (error == EINVAL)
		diagnose(format("%s does not exist", wire_label(wire)), "correct the overlay");
	else if (error)
		pass_over(format("who holds the lines of %s", wire->chip), error, strerror(error));

	return !error || error == EINVAL;
}

static void check_lines(const struct device *device)
{
	const struct wire *wire;
	struct wire wires[WIRES];
	const char *fault = wires_read(device, wires), *skipped = NULL;

	if (fault) {
		printf("  note: %s\n", fault);
		return;
	}

	for (wire = wires; wire < wires + WIRES; wire++)
		if (wire->controller && wire->controller != skipped && !check_line(device, wire))
			skipped = wire->controller;
}

/* What the kernel says, for when nothing that can be looked at explains it. */
static void check_probe(const struct device *device, const char *bind)
{
	const char *message = kernel_deferral(device->name);

	if (message) {
		diagnose(format("the probe is deferred: %s", *message ? message : "cause unknown"),
			 "load the driver of what it waits for");
		return;
	}

	message = kernel_complaint(device_our_driver(device), device->name);
	if (message && *message) {
		diagnose(format("the probe failed, and the kernel said: %s", message),
			 format("%s; or if the cause has gone: %s", device->node ?
				"correct the overlay and reboot" :
				"give other settings to 'sudo lcdctl setup'", bind));
		return;
	}

	if (!message)
		pass_over("the kernel's log", errno, strerror(errno));
	diagnose("the driver is loaded, but not bound to this display", bind);
}

void check_unbound(const struct device *device)
{
	const char *driver = device_our_driver(device);
	const char *bind = device_command(device, driver, "bind");
	unsigned int before = problems_found();

	if (!exists(device_driver_dir(device, driver))) {
		if (check_modules_taken())
			diagnose(format("the module %s is not loaded", driver),
				 format("sudo modprobe %s; if there is none, see 'dkms status'",
					driver));
		return;
	}

	if (device->node) {
		if (!device->native)
			check_lines(device);
		check_suppliers(device);
	}
	if (device_is_on_i2c(device))
		check_answer(device, device->dir);
	if (problems_found() == before)
		check_probe(device, bind);
	else
		printf("  note: when that is put right, reboot or run: %s\n", bind);
}
