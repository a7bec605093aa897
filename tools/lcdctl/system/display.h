/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <stdbool.h>
#include <stddef.h>

#include "controller/chips.h"
#include "system/properties.h"
#include "text/charmap.h"

#define SYSFS_PAGE	4096
/* The last line of a message about a fault whose cause is not known. */
#define ASK_THE_DOCTOR	"To find the cause, run: sudo lcdctl doctor"

/* A display that the driver is running. */
struct display {
	struct display *next;
	/* "lcd0" */
	const char *name;
	/* Its device's directory in sysfs, which has the attributes. */
	const char *dir;
	/* The program waits for it if it goes. An error is then ignored, and a value is empty. */
	bool may_go;
};

struct display *display_list(void);
bool display_has_charlcd(const struct display *display);
bool display_is(const struct display *display, const char *name);
struct display *display_find(const char *name);
struct display *display_choose(const char *name);

/* These end the program, with an explanation, on any error that they do not return. */
void display_check(const struct display *display, const char *path, int error);
size_t display_read(const struct display *display, const char *attribute, char *value);
const char *display_get(const struct display *display, const char *attribute);
unsigned long display_number(const struct display *display, const char *attribute);
int display_set(const struct display *display, const char *attribute, const char *value);
void display_geometry(const struct display *display, unsigned int *cols, unsigned int *rows);
bool display_is_st703x(const struct display *display);
struct properties display_properties(const struct display *display);
enum lcd44780_rom display_rom(const struct display *display);
void display_sync(const struct display *display);

#endif /* LCDCTL_DISPLAY_H */
