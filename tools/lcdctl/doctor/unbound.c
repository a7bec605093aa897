// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a display's device has no driver.
 */

#include <errno.h>
#include <string.h>

#include "devices/gpio.h"
#include "doctor/doctor.h"
#include "system/i2c.h"
#include "system/kernel-log.h"
#include "system/modules.h"
#include "system/tree.h"

static void awaits(const struct device *device, const char *what, const char *node)
{
	const char *client = i2c_client_of(node), *disabled = tree_disabled(node);
	const char *fix = xasprintf("Load the kernel module for \"%s\".\n"
				    "If it is loaded already, look for its error with: sudo dmesg",
				    read_value(node, "compatible") ?: last_part(node));

	if (disabled)
		fix = xasprintf("Enable %s in the device tree, and reboot.", tree_name(disabled));
	if (client && !resolve(client, "driver"))
		fix = !check_answer(device, client) ?
		      "First solve the problem above, so that the chip answers. Then reboot." :
		      xasprintf("%s\nTo try the chip again, run:\n    echo %s | sudo tee %s", fix,
				last_part(client), "/sys/bus/i2c/drivers_probe");
	if (!disabled)
		fix = expander_fix(node) ?: fix;
	diagnose(xasprintf("the driver is waiting for %s %s", what, tree_name(node)), fix);
}

static void check_suppliers(const struct device *device)
{
	static const struct {
		const char *property, *what, *devices;
	} kinds[] = {
		{ "vdd-supply", "the power supply", "/sys/class/regulator/*" },
		{ "pwms", "the PWM output", "/sys/class/pwm/*/device" },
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
		diagnose(xasprintf("%s is in use by %s", wire_label(wire), holder),
			 "Stop the program, or remove the overlay, that uses this GPIO line.\n"
			 "Or move the display's wire to a free line.");
	else if (error == EINVAL)
		diagnose(xasprintf("%s does not exist", wire_label(wire)),
			 "Correct the number of this GPIO line in the overlay, and reboot.");
	else if (error)
		pass_over(xasprintf("whether the GPIO lines of %s are free", wire->chip), error,
			  strerror(error));

	return !error || error == EINVAL;
}

static void check_lines(const struct device *device)
{
	const struct wire *wire;
	struct wire wires[WIRES];
	const char *fault = wires_read(device, wires), *skipped = NULL;

	if (fault) {
		remark(fault);
		return;
	}

	for (wire = wires; wire < wires + WIRES; wire++)
		if (wire->controller && wire->controller != skipped && !check_line(device, wire))
			skipped = wire->controller;
}

/* Report the kernel's own reason, when no other check has found one. */
static void check_probe(const struct device *device, const char *bind)
{
	const char *message = kernel_deferral(device->name);

	if (message) {
		diagnose(xasprintf("the driver is waiting for another device\n%s%s", *message ?
				   "The kernel says: " : "The kernel does not say which.", message),
			 "Load the kernel module for that device.");
		return;
	}

	message = kernel_complaint(device_our_driver(device), device->name);
	if (message && *message) {
		diagnose(xasprintf("the driver could not start the display\nThe kernel says: %s",
				   message),
			 xasprintf("%s\nIf the cause is already gone, start the display:\n    %s",
				   device->node ? "Correct the overlay, and reboot." :
				   "Run 'sudo lcdctl setup' again with other settings.", bind));
		return;
	}

	if (!message)
		pass_over("the kernel's messages", errno, strerror(errno));
	diagnose("the driver is loaded, but is not running this display",
		 xasprintf("Start the display:\n    %s", bind));
}

/* Return false if the kernel has refused the driver as unsigned, as under Secure Boot. */
bool check_modules_taken(void)
{
	const char *restriction = modules_restriction();

	if (!restriction || exists("/sys/module/lcd44780_core"))
		return true;

	/* The key may be enrolled, and the driver just not have been needed yet. */
	if (!kernel_refused_a_module()) {
		remark(xasprintf("%s.\nThe kernel may refuse the driver. If it does:\n%s",
				 restriction, modules_signing_fix()));
		return true;
	}

	diagnose(xasprintf("%s\n"
			   "The kernel has refused a kernel module, as it does not know its key.",
			   restriction), modules_signing_fix());

	return false;
}

void check_unbound(const struct device *device)
{
	const char *driver = device_our_driver(device);
	const char *bind = device_command(device, driver, "bind");
	unsigned int before = problems_found();

	if (!exists(device_driver_dir(device, driver))) {
		if (check_modules_taken())
			diagnose(xasprintf("the kernel module %s is not loaded", driver),
				 xasprintf("Load the kernel module:\n    sudo modprobe %s\n"
					   "If modprobe cannot find it, see whether it was built:\n"
					   "    sudo dkms status", driver));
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
		remark(xasprintf("when you have solved the problem, reboot or run:\n    %s", bind));
}
