// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the driver's displays, and using their attributes.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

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

/* Whether @choice is the display's number, name or node, or its device's name. */
bool display_is(const struct display *display, const char *choice)
{
	return !strcmp(choice, display->name + strlen("lcd")) || !strcmp(choice, display->name) ||
	       !strcmp(choice, format("/dev/%s", display->name)) ||
	       !strcmp(choice, last_part(display->dir));
}

/* With no @choice, the display with the lowest number. */
struct display *display_choose(const char *choice)
{
	struct display *display = display_list();

	if (!display)
		errx(STATUS_ABSENT, "there is no display; 'sudo lcdctl doctor' says why");

	while (display && choice && !display_is(display, choice))
		display = display->next;
	if (!display)
		errx(STATUS_ABSENT, "there is no display '%s'; 'lcdctl list' names them", choice);

	return display;
}

/* End the program if using @path gave an @error. */
void display_check(const struct display *display, const char *path, int error)
{
	if (!error)
		return;

	if (status_of(error) == STATUS_DENIED)
		errx(STATUS_DENIED,
		     "%s: permission denied; join the group lcd (sudo usermod -aG lcd $USER) and log in again, or use sudo",
		     path);
	if (!exists(format("%s/geometry", display->dir)))
		errx(STATUS_ABSENT, "%s has gone; 'sudo lcdctl doctor' says why", display->name);

	errx(STATUS_FAILED, "%s: %s", path, strerror(error));
}

static const char *attribute_path(const struct display *display, const char *attribute)
{
	return format("/sys/class/misc/%s/device/%s", display->name, attribute);
}

const char *display_get(const struct display *display, const char *attribute)
{
	const char *value = read_value(display->dir, attribute);
	int error = value ? 0 : errno;

	display_check(display, attribute_path(display, attribute), error);

	return value;
}

/* Return 0, or EINVAL or ERANGE if the driver refuses the value. */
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
	if (sscanf(display_get(display, "geometry"), "%ux%u", cols, rows) != 2)
		errx(STATUS_FAILED, "%s has no geometry", display->name);
}

/* Wait for the glass, so that success means that the change can be seen. */
void display_sync(const struct display *display)
{
	const char *path = attribute_path(display, "sync");
	int error = write_file(path, "1");

	if (error && status_of(error) != STATUS_DENIED && exists(path))
		errx(STATUS_FAILED, "%s does not answer (%s); 'sudo lcdctl doctor' says more",
		     display->name, strerror(error));
	display_check(display, path, error);
}
