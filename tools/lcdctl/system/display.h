/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <stdbool.h>

/* A display that the driver is running. */
struct display {
	struct display *next;
	/* "lcd0" */
	const char *name;
	/* Its device's directory in sysfs, which has the attributes. */
	const char *dir;
};

struct display *display_list(void);
bool display_is(const struct display *display, const char *choice);
struct display *display_choose(const char *choice);

/* These end the program, with an explanation, on any error that they do not return. */
void display_check(const struct display *display, const char *path, int error);
const char *display_get(const struct display *display, const char *attribute);
int display_set(const struct display *display, const char *attribute, const char *value);
void display_geometry(const struct display *display, unsigned int *cols, unsigned int *rows);
void display_sync(const struct display *display);

#endif /* LCDCTL_DISPLAY_H */
