// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command doctor. It follows a display from its node to its glass, and stops
 * at the first stage that has a problem, as the later ones depend on it.
 */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "system/gpio.h"
#include "system/i2c.h"
#include "system/kernel-log.h"
#include "system/tree.h"

#define FAINTEST_CONTRAST	5
#define DARKEST_CONTRAST	95

static unsigned int problems, denials;

static void diagnose(const char *what, const char *fix)
{
	printf("  problem: %s\n      fix: %s\n", what, fix);
	problems++;
}

static void pass_over(const char *what, int error, const char *excuse)
{
	bool denied = status_of(error) == STATUS_DENIED;

	printf("  unchecked: %s (%s)\n", what, denied ? "permission denied; use sudo" : excuse);
	denials += denied;
}

static void no_answer(const char *client, int error)
{
	diagnose(format("no answer at %s (%s)", i2c_place(client), strerror(error)),
		 "check power, SDA, SCL and the overlay's address: a PCF8574 is 0x20 to 0x27, a PCF8574A 0x38 to 0x3f");
}

/* Return false only if the device is known not to answer. */
static bool check_answer(const char *client)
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
		no_answer(client, error);

	return !error;
}

static const char *i2c_client_of(const char *node)
{
	return node ? *tree_users(node, "/sys/bus/i2c/devices/[0-9]*") : NULL;
}

static void check_contrast(const struct display *display)
{
	const char *fix = format("lcdctl -d %s contrast 80, and adjust from there", display->name);
	const char *value = read_value(display->dir, "contrast");

	if (value && atoi(value) <= FAINTEST_CONTRAST)
		diagnose(format("the contrast is %s, at which text may be too faint to see", value),
			 fix);
	if (value && atoi(value) >= DARKEST_CONTRAST)
		diagnose(format("the contrast is %s, at which every cell may be dark", value), fix);
}

static void check_light(const struct device *device)
{
	const char *dimmer = device->node ? tree_follow(device->node, "backlight") : NULL;
	const struct display *display = device->display;
	char **light;

	if (!dimmer && !device->backpack && !tree_has(device->node, "backlight-gpios") &&
	    !tree_has(device->node, "backlight-gpio"))
		return;

	if (!strcmp(display_get(display, "backlight"), "0"))
		diagnose("the backlight is off, and a negative panel cannot be read unlit",
			 format("lcdctl -d %s backlight on", display->name));
	if (!dimmer)
		return;

	for (light = find_paths("/sys/class/backlight/*"); *light; light++)
		if (!strcmp(resolve(*light, "device/of_node") ?: "", dimmer) &&
		    !strcmp(read_value(*light, "brightness") ?: "", "0"))
			diagnose("the backlight is dimmed to 0",
				 format("sudo cp %s/max_brightness %s/brightness", *light, *light));
}

/* An idle driver sends nothing, but setting a refresh period starts a refresh. */
static void check_bus(const struct device *device)
{
	const char *period = display_get(device->display, "refresh_ms"), *client = device->dir;
	const char *path = format("%s/refresh_ms", device->dir);
	struct wire wires[WIRES];
	int error;

	error = write_file(path, strcmp(period, "0") ? period : "10000") ?:
		write_file(path, period) ?: write_file(format("%s/sync", device->dir), "1");
	if (!error)
		return;

	if (!device->backpack)
		client = wires_read(device, wires) ? NULL : i2c_client_of(wires[WIRE_E].controller);

	if (status_of(error) == STATUS_DENIED)
		pass_over("whether the display answers", error, NULL);
	else if (client)
		no_answer(client, error);
	else
		diagnose(format("the driver cannot reach the display (%s)", strerror(error)),
			 "check the power and the bus of the chip that has its GPIO lines");
}

static void check_running(const struct device *device)
{
	const struct display *display = device->display;
	unsigned int before = problems + denials;
	size_t length;
	char *text;

	check_bus(device);
	check_light(device);
	check_contrast(display);

	text = read_file(format("%s/text", display->dir), &length);
	if (text && strspn(text, "\n") == length)
		printf("  note: the screen is empty; try: lcdctl -d %s print Hello\n",
		       display->name);
	if (problems + denials == before)
		printf("  ok: the driver runs it as a %s display, and sees nothing wrong\n"
		       "      If it is blank, adjust its contrast; then: sudo lcdctl -d %s wiring --unbind\n",
		       display_get(display, "geometry"), display->name);
}

static void awaits(const char *what, const char *node)
{
	const char *client = i2c_client_of(node), *disabled = tree_disabled(node);
	const char *fix = format("load the module for \"%s\", or see in dmesg why it failed",
				 read_value(node, "compatible") ?: last_part(node));

	if (disabled)
		fix = format("enable %s in the device tree", tree_name(disabled));
	if (client && !resolve(client, "driver") && !check_answer(client))
		fix = "make that chip answer, and reboot";
	diagnose(format("the probe is deferred: it waits for %s %s", what, tree_name(node)), fix);
}

static void check_suppliers(const char *node)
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
		const char *supplier = tree_follow(node, kinds[i].property);

		if (supplier && !*tree_users(supplier, kinds[i].devices))
			awaits(kinds[i].what, supplier);
	}
}

/* Return false if no line of this chip can be looked at. */
static bool check_line(const struct wire *wire)
{
	const char *holder;
	int error;

	if (!wire->chip) {
		awaits("the GPIO controller", wire->controller);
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
		if (wire->controller && wire->controller != skipped && !check_line(wire))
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
			 format("correct the overlay and reboot; or if the cause has gone: %s",
				bind));
		return;
	}

	if (!message)
		pass_over("the kernel's log", errno, strerror(errno));
	diagnose("the driver is loaded, but not bound to this display", bind);
}

static void check_unbound(const struct device *device)
{
	const char *driver = device_our_driver(device);
	const char *bind = device_command(device, driver, "bind");
	unsigned int before = problems;

	if (!exists(device_driver_dir(device, driver))) {
		diagnose(format("the module %s is not loaded", driver),
			 format("sudo modprobe %s; if there is none, see 'dkms status'",
				driver));
		return;
	}

	if (device->node) {
		check_lines(device);
		check_suppliers(device->node);
		if (device->backpack)
			check_answer(device->dir);
	}
	if (problems == before)
		check_probe(device, bind);
	else
		printf("  note: when that is put right, reboot or run: %s\n", bind);
}

static void check_absent(const struct device *device)
{
	const char *disabled = tree_disabled(device->node), *parent = tree_parent(device->node);

	if (disabled)
		diagnose(format("%s is disabled in the device tree", tree_name(disabled)),
			 disabled == device->node ? "set its status to \"okay\"" :
			 "enable that bus (Raspberry Pi: dtparam=i2c_arm=on), and reboot");
	else if (device->backpack && !*tree_users(parent, "/sys/bus/i2c/devices/i2c-*"))
		diagnose(format("its I2C bus %s has no driver", tree_name(parent)),
			 "load the module for the board's I2C controller");
	else
		diagnose("the kernel has made no device from the node",
			 device->backpack ? "see in dmesg whether another node has its address" :
					    "move the node to the root of the device tree");
}

static void check_device(const struct device *device)
{
	printf("%s (%s%s)\n", device->name,
	       device->node ? format("node %s", tree_name(device->node)) : "no node",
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

	if (!device) {
		puts("no display");
		if (exists(TREE_ROOT))
			diagnose("no overlay: the device tree describes no display",
				 "add the overlay to config.txt (Raspberry Pi) or /boot/uEnv.txt (BeagleBone), and reboot");
		else
			diagnose("this machine has no device tree for an overlay to go into",
				 "for a backpack: echo hd44780-pcf8574 0x27 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device");
	}
	for (; device; device = device->next)
		check_device(device);

	if (problems)
		return STATUS_FAULT_FOUND;

	return denials ? STATUS_DENIED : STATUS_OK;
}
