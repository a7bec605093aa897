// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the driver's displays, and using their attributes.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "system/display.h"
#include "util.h"

struct display *display_list(void)
{
	struct display *first = NULL, **link = &first;
	char **path;

	for (path = find_paths("/sys/class/misc/lcd[0-9]*"); *path; path++) {
		const char *dir = resolve(*path, "device");

		if (!dir)
			continue;
		*link = allocate(sizeof(**link));
		(*link)->name = last_part(*path);
		(*link)->dir = dir;
		link = &(*link)->next;
	}

	return first;
}

/* Whether /dev/lcd is this display's. It need not be the one with the lowest number. */
bool display_has_charlcd(const struct display *display)
{
	const char *flag = read_value(display->dir, "charlcd");

	/* An older driver lacks the attribute. The first display is then the likeliest. */
	return flag ? !strcmp(flag, "1") : !strcmp(display->name, display_list()->name);
}

/* Whether @name is the display's number, name or node, or its device's name. */
bool display_is(const struct display *display, const char *name)
{
	if (!strcmp(name, "/dev/lcd") || !strcmp(name, "lcd"))
		return display_has_charlcd(display);

	return !strcmp(name, display->name + strlen("lcd")) || !strcmp(name, display->name) ||
	       !strcmp(name, xasprintf("/dev/%s", display->name)) ||
	       !strcmp(name, last_part(display->dir));
}

/* The display called @name, or with no @name the one with the lowest number; or NULL. */
struct display *display_find(const char *name)
{
	struct display *display = display_list();

	while (display && name && !display_is(display, name))
		display = display->next;

	return display;
}

/* The same, but end the program if there is no such display. */
struct display *display_choose(const char *name)
{
	struct display *display = display_find(name);

	if (display)
		return display;
	if (!display_list())
		errx(STATUS_ABSENT,
		     "there is no display.\nTo add a display, run: sudo lcdctl setup\n"
		     "If you have added one already, run: sudo lcdctl doctor");

	errx(STATUS_ABSENT, "there is no display '%s'.\nTo see the displays, run: lcdctl list",
	     name);
}

/* End the program if using @path gave an @error. */
void display_check(const struct display *display, const char *path, int error)
{
	if (!error || display->may_go)
		return;

	if (status_of(error) == STATUS_DENIED)
		errx(STATUS_DENIED,
		     "%s: permission denied.\n"
		     "Use sudo, or join the group lcd with: sudo usermod -aG lcd $USER\n"
		     "After you join the group, log out and log in again.",
		     path);
	if (!exists(xasprintf("%s/geometry", display->dir)))
		errx(STATUS_ABSENT, "%s has gone.\n" ASK_THE_DOCTOR, display->name);

	errx(STATUS_FAILED, "cannot use %s: %s", path, strerror(error));
}

/* The path is valid until the next call. Allocating it would leak in print --follow. */
static const char *attribute_path(const struct display *display, const char *attribute)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/misc/%s/device/%s", display->name, attribute);

	return path;
}

/* Put a one-line attribute in %SYSFS_PAGE bytes at @value, and return its length. */
size_t display_read(const struct display *display, const char *attribute, char *value)
{
	const char *path = attribute_path(display, attribute);
	int fd = open(path, O_RDONLY);
	ssize_t length = fd < 0 ? -1 : read(fd, value, SYSFS_PAGE - 1);

	display_check(display, path, length < 0 ? errno : 0);
	close(fd);
	if (length < 0)
		length = 0;
	length -= length && value[length - 1] == '\n';
	value[length] = '\0';

	return length;
}

const char *display_get(const struct display *display, const char *attribute)
{
	char value[SYSFS_PAGE];

	display_read(display, attribute, value);

	return xasprintf("%s", value);
}

unsigned long display_number(const struct display *display, const char *attribute)
{
	char value[SYSFS_PAGE];

	display_read(display, attribute, value);

	return strtoul(value, NULL, 10);
}

/* Return 0, or EINVAL or ERANGE if the driver refuses the value; with may_go, any errno. */
int display_set(const struct display *display, const char *attribute, const char *value)
{
	const char *path = attribute_path(display, attribute);
	/* An empty write would not reach the driver at all. */
	int error = write_file(path, *value ? value : "\n");

	if (error != EINVAL && error != ERANGE)
		display_check(display, path, error);

	return error;
}

void display_geometry(const struct display *display, unsigned int *cols, unsigned int *rows)
{
	char value[SYSFS_PAGE];

	display_read(display, "geometry", value);
	if (sscanf(value, "%ux%u", cols, rows) != 2)
		errx(STATUS_FAILED, "cannot read the size of %s.\n" ASK_THE_DOCTOR, display->name);
}

static const struct lcd44780_chip_info *controller_of(const struct display *display)
{
	return lcd44780_chip_named(read_value(display->dir, "controller") ?: "") ?: lcd44780_chips;
}

/* Whether it has an ST7032 or ST7036, whose range of contrast is unlike a PWM's. */
bool display_is_st703x(const struct display *display)
{
	return controller_of(display)->ops == &lcd44780_st703x_ops;
}

struct properties display_properties(const struct display *display)
{
	const char *node = resolve(display->dir, "of_node");

	return (struct properties){ node, node ? NULL : description_of(display->dir) };
}

/* The ROM that the display's properties name, or else its controller's usual one. */
enum lcd44780_rom display_rom(const struct display *display)
{
	const struct properties properties = display_properties(display);
	int rom = lcd44780_rom_named(property_string(&properties, "hit,character-rom") ?:
				     lcd44780_chip_rom(controller_of(display)));

	return rom < 0 ? LCD44780_ROM_A00 : rom;
}

/* Wait for the screen, so that success means that the change can be seen. */
void display_sync(const struct display *display)
{
	const char *path = attribute_path(display, "sync");
	int error = write_file(path, "1");

	if (error && status_of(error) != STATUS_DENIED && exists(path))
		errx(STATUS_FAILED, "%s does not answer (%s).\n" ASK_THE_DOCTOR,
		     display->name, strerror(error));
	display_check(display, path, error);
}
