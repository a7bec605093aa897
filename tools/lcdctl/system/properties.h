/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display's properties. They are in its device tree node, or else in the description
 * that the driver was given for it.
 */
#ifndef LCDCTL_PROPERTIES_H
#define LCDCTL_PROPERTIES_H

#include <stdbool.h>
#include <stddef.h>

/* A line for each device: its name, and then words of the form PROPERTY[=VALUE]. */
#define DESCRIPTIONS	"/sys/module/lcd44780_core/parameters/describe"

struct properties {
	const char *node;
	const char *description;
};

char **descriptions(void);
const char *description_of(const char *dir);

bool property_has(const struct properties *of, const char *name);
const char *property_string(const struct properties *of, const char *name);
const unsigned int *property_cells(const struct properties *of, const char *name, size_t *count);
unsigned int property_number(const struct properties *of, const char *name,
			     unsigned int otherwise);

#endif /* LCDCTL_PROPERTIES_H */
