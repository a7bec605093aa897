// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading the running device tree, overlays included, from sysfs.
 */

#include <fnmatch.h>
#include <glob.h>
#include <string.h>

#include "system/tree.h"
#include "util.h"

#define CELL_BYTES	4

/* Every node but the root, and then NULL. */
char **tree_nodes(void)
{
	static glob_t found;
	static char *none;
	const char *pattern = TREE_ROOT "/*/";
	size_t i;

	if (found.gl_pathc)
		return found.gl_pathv;

	/* Search one level at a time. The final slash leaves out the properties. */
	while (!glob(pattern, found.gl_pathc ? GLOB_APPEND : 0, NULL, &found))
		pattern = xasprintf("%s*/", pattern);
	for (i = 0; i < found.gl_pathc; i++)
		*strrchr(found.gl_pathv[i], '/') = '\0';

	return found.gl_pathc ? found.gl_pathv : &none;
}

/* The path as the device tree has it. */
const char *tree_name(const char *node)
{
	return node + strlen(TREE_ROOT);
}

const char *tree_by_phandle(unsigned int phandle)
{
	/* A display's lines are mostly on one controller, and a board has many nodes. */
	static const char *last;
	char **node = tree_nodes();

	if (!phandle)
		return NULL;
	if (last && tree_number(last, "phandle", 0) == phandle)
		return last;

	while (*node && tree_number(*node, "phandle", 0) != phandle)
		node++;
	last = *node;

	return last;
}

/* The first node that a property refers to, or NULL. */
const char *tree_follow(const char *node, const char *property)
{
	return tree_by_phandle(tree_number(node, property, 0));
}

/* The node or the ancestor whose status switches it off, or NULL. */
const char *tree_disabled(const char *node)
{
	for (; *tree_name(node); node = parent_of(node)) {
		const char *status = read_value(node, "status") ?: "okay";

		if (strcmp(status, "okay") && strcmp(status, "ok"))
			return node;
	}

	return NULL;
}

/* The sysfs devices that match @pattern and have @node as their node, and then NULL. */
char **tree_users(const char *node, const char *pattern)
{
	char **paths = find_paths(pattern), **path, **kept = paths;

	for (path = paths; *path; path++)
		if (!strcmp(resolve(*path, "of_node") ?: "", node))
			*kept++ = *path;
	*kept = NULL;

	return paths;
}

/* The first of the blank-separated @patterns that matches a compatible of the node, or NULL. */
const char *tree_match(const char *node, const char *patterns)
{
	size_t at, length;
	const char *list = read_file(xasprintf("%s/compatible", node), &length);
	char **pattern;

	for (pattern = split(patterns, " "); list && *pattern; pattern++)
		for (at = 0; at < length; at += strlen(list + at) + 1)
			if (!fnmatch(*pattern, list + at, 0))
				return *pattern;

	return NULL;
}

/* Return NULL, and a @count of 0, if there is no such property. */
const unsigned int *tree_cells(const char *node, const char *property, size_t *count)
{
	size_t i, length;
	const char *bytes = read_file(xasprintf("%s/%s", node, property), &length);
	unsigned int *cells;

	*count = bytes ? length / CELL_BYTES : 0;
	if (!bytes)
		return NULL;

	cells = allocate((*count + 1) * sizeof(*cells));
	for (i = 0; i < length; i++)
		cells[i / CELL_BYTES] = cells[i / CELL_BYTES] << 8 | (unsigned char)bytes[i];

	return cells;
}

unsigned int tree_number(const char *node, const char *property, unsigned int otherwise)
{
	size_t count;
	const unsigned int *cells = tree_cells(node, property, &count);

	return count ? cells[0] : otherwise;
}
