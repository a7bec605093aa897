// SPDX-License-Identifier: GPL-2.0-only
/*
 * doctor --report: the facts for a bug report, and then the doctor's findings.
 * People publish this, so it prints only what is known to be harmless. That leaves out the
 * text on the screen, which is often the host's name and address.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "config/store.h"
#include "devices/wires.h"
#include "doctor/doctor.h"
#include "system/buses.h"
#include "system/i2c.h"
#include "system/kernel-log.h"
#include "system/tree.h"
#include "version.h"

#define DMI		"/sys/class/dmi/id"
#define COUNTERS	"/sys/kernel/debug/lcd44780"
#define UNKNOWN		"not known"

static const char *distribution(void)
{
	char *text = read_file("/etc/os-release", NULL) ?: read_file("/usr/lib/os-release", NULL);
	char **line;

	for (line = split(text ?: "", "\n"); *line; line++)
		if (starts_with(*line, "PRETTY_NAME="))
			return *split(strchr(*line, '=') + 1, "\"'") ?: UNKNOWN;

	return UNKNOWN;
}

static const char *board_model(void)
{
	const char *product = read_value(DMI, "product_name");

	return read_value(TREE_ROOT, "model") ?: !product ? UNKNOWN :
	       xasprintf("%s %s", read_value(DMI, "sys_vendor") ?: "", product);
}

static void report_system(void)
{
	struct utsname system;
	const char *modules = "";
	char **path;

	uname(&system);
	for (path = find_paths("/sys/module/{lcd44780*,hd44780*,charlcd}"); *path; path++)
		modules = xasprintf("%s %s", modules, last_part(*path));

	puts("System\n  lcdctl: " LCD44780_VERSION);
	printf("  driver: %s\n",
	       read_value("/sys/module/lcd44780_core", "version") ?: "not loaded");
	printf("  kernel modules:%s\n", *modules ? modules : " none");
	printf("  kernel: %s\n  architecture: %s\n", system.release, system.machine);
	printf("  distribution: %s\n  board: %s\n", distribution(), board_model());
}

/* The device tree does not say which properties are text, so this goes by their bytes. */
static const char *property_text(const char *node, const char *name)
{
	size_t i, count, length = 0;
	char *bytes = read_file(xasprintf("%s/%s", node, name), &length);
	const unsigned int *cells;
	const char *text = "";

	if (!bytes || !length)
		return bytes ? "yes" : NULL;

	for (i = 0; i < length && (isprint(bytes[i]) || (!bytes[i] && i && bytes[i - 1])); i++)
		;
	if (i == length && !bytes[length - 1]) {
		for (i = 0; i < length - 1; i++)
			bytes[i] = bytes[i] ?: ' ';
		return bytes;
	}

	cells = tree_cells(node, name, &count);
	for (i = 0; cells && i < count; i++)
		text = xasprintf("%s%s%u", text, i ? " " : "", cells[i]);

	return text;
}

static void report_properties(const struct device *device)
{
	char **path;

	if (device->properties.description)
		printf("    properties: %s\n", device->properties.description);
	if (!device->node)
		return;

	printf("    device-tree node: %s\n", tree_name(device->node));
	for (path = find_paths(xasprintf("%s/*", device->node)); *path; path++) {
		const char *name = last_part(*path), *text = property_text(device->node, name);

		/* A label is free text. */
		if (text && strcmp(name, "label"))
			printf("      %s: %s\n", name, text);
	}
}

static void report_bus(const struct device *device)
{
	struct wire wires[WIRES];
	const struct wire *wire;
	const struct bus *bus;

	if (!device_is_on_i2c(device)) {
		puts("    bus: GPIO lines");
	} else if (device->dir) {
		bus = bus_find(xasprintf("%lu", i2c_bus(device->dir)));
		printf("    bus: %s (%s)\n", i2c_place(device->dir), bus ? bus->name : UNKNOWN);
	} else {
		puts("    bus: I2C");
	}

	if (wires_read(device, wires))
		return;
	for (wire = wires; wire < wires + WIRES; wire++)
		if (wire->name)
			printf("      %s\n", wire_label(wire));
}

static void report_running(const struct display *display)
{
	static const char * const attributes[] = {
		"controller", "geometry", "display", "backlight", "backlight_timeout_ms",
		"contrast", "charlcd", "encoding", "wrap", "scroll_up", "scroll_step_ms",
		"refresh_ms", "on_shutdown",
	};
	const char *value;
	char **line;
	size_t i;

	puts("    settings:");
	for (i = 0; i < ARRAY_SIZE(attributes); i++) {
		value = read_value(display->dir, attributes[i]);
		if (value)
			printf("      %s: %s\n", attributes[i], value);
	}

	value = read_file(xasprintf(COUNTERS "/%s", display->name), NULL);
	if (!value) {
		pass_over("the counters", errno,
			  "They need debugfs. Run: sudo mount -t debugfs none /sys/kernel/debug");
		return;
	}
	puts("    counters:");
	for (line = split(value, "\n"); *line; line++)
		printf("      %s\n", *line);
}

static void report_displays(const struct device *device)
{
	puts(device ? "\nDisplays" : "\nDisplays\n  none");
	for (; device; device = device->next) {
		printf("  %s\n    driver: %s\n    device file: %s\n", device->name,
		       device->driver ?: "none",
		       device->display ? xasprintf("/dev/%s", device->display->name) : "none");
		report_bus(device);
		report_properties(device);
		if (device->display)
			report_running(device->display);
	}
}

/* The line is rebuilt from its parsed settings, which leaves out any private comment. */
static const char *stored_words(const struct config *config)
{
	struct config shown = *config;

	shown.value[SET_BUS] = bus_id_without_serial(config->value[SET_BUS]);

	return config_words(&shown, "");
}

static void report_stored(void)
{
	const struct entry *entry;
	bool any = false;

	puts("\nStored settings");
	if (exists(STORE) && access(STORE, R_OK)) {
		pass_over(STORE, errno, strerror(errno));
		return;
	}

	for (entry = store_read(STORE); entry; entry = entry->next) {
		if (!entry->config && !entry->fault)
			continue;
		printf("  %s: %s\n", entry->where,
		       entry->config ? stored_words(entry->config) : "damaged");
		any = true;
	}
	if (!any)
		puts("  none");
}

static void report_messages(void)
{
	char **line;

	puts("\nKernel messages");
	line = kernel_driver_messages();
	if (!line)
		pass_over("the kernel's messages", errno, strerror(errno));
	else if (!*line)
		puts("  none");
	for (; line && *line; line++)
		printf("  %s\n", *line);
}

enum status run_report(const struct request *request)
{
	const struct device *devices = device_list(request->display);

	report_system();
	report_displays(devices);
	report_stored();
	puts("\nOverlay lines");
	report_boot_lines();
	report_messages();
	/* These come last, as they have the screen drawn again, which the counters would show. */
	puts("\nFindings");

	return run_checks(request->display, true);
}
