// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a property from a node or from a description alike.
 */

#include <string.h>

#include "system/properties.h"
#include "system/tree.h"
#include "util.h"

/* The driver's lines, and then NULL. */
char **descriptions(void)
{
	return split(read_file(DESCRIPTIONS, NULL) ?: "", "\n");
}

/* The words after the device's name, or NULL if it has not been described. */
const char *description_of(const char *dir)
{
	const char *start = xasprintf("%s ", last_part(dir));
	char **line;

	for (line = descriptions(); *line; line++)
		if (starts_with(*line, start))
			return *line + strlen(start);

	return NULL;
}

/* NULL if there is no such property, and "" if it has no value. */
const char *property_string(const struct properties *of, const char *name)
{
	char **word;

	if (of->node)
		return read_value(of->node, name);

	for (word = split(of->description ?: "", " "); *word; word++)
		if (!strcmp(strsep(word, "="), name))
			return *word ?: "";

	return NULL;
}

bool property_has(const struct properties *of, const char *name)
{
	return property_string(of, name);
}

/* Return NULL, and a @count of 0, if there is no such property. */
const unsigned int *property_cells(const struct properties *of, const char *name, size_t *count)
{
	const char *value = property_string(of, name);
	unsigned int *cells;
	char **numbers;

	if (of->node)
		return tree_cells(of->node, name, count);

	*count = 0;
	if (!value)
		return NULL;

	cells = allocate((strlen(value) + 1) * sizeof(*cells));
	for (numbers = split(value, ","); *numbers; numbers++)
		cells[(*count)++] = strtoul(*numbers, NULL, 10);

	return cells;
}

unsigned int property_number(const struct properties *of, const char *name,
			     unsigned int otherwise)
{
	size_t count;
	const unsigned int *cells = property_cells(of, name, &count);

	return count ? cells[0] : otherwise;
}
