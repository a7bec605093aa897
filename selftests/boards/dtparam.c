// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: dtparam BASE.dtb MERGED.dtb OVERLAY.dtbo [NAME[=VALUE]]...
 *
 * Merge a Raspberry Pi overlay with parameters, as the Pi's firmware and its
 * dtmerge do. It knows only the syntax that our overlays use, and refuses the rest.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(256 * 1024)
#define TEXT_SIZE	512

static void *base, *overlay;

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));

	return result;
}

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);

	return tree;
}

/* @place is "path:property:offset". */
static void patch_reference(const char *place, unsigned int phandle)
{
	char *rest = strdup(place), *path = strsep(&rest, ":"), *name = strsep(&rest, ":");
	int node = must(fdt_path_offset(overlay, path), path);
	char *cells = fdt_getprop_w(overlay, node, name, NULL);

	if (!cells || !rest)
		errx(1, "bad fixup %s", place);
	fdt32_st((fdt32_t *)(cells + atoi(rest)), phandle);
	free(path);
}

/* These are listed by path, so they must be resolved before any node is renamed. */
static void resolve_labels(void)
{
	int fixups = must(fdt_path_offset(overlay, "/__fixups__"), "__fixups__");
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "__symbols__");
	int property;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label, *path, *places;
		int at, size, node;

		places = fdt_getprop_by_offset(overlay, property, &label, &size);
		path = fdt_getprop(base, symbols, label, NULL);
		if (!path)
			errx(1, "the base tree has no label %s", label);
		node = must(fdt_path_offset(base, path), path);
		for (at = 0; at < size; at += strlen(places + at) + 1)
			patch_reference(places + at, fdt_get_phandle(base, node));
	}
	must(fdt_del_node(overlay, fixups), "__fixups__");
}

/* The node's twin under __local_fixups__ has to follow. */
static void rename_node(int node, const char *name)
{
	char path[TEXT_SIZE], twin[2 * TEXT_SIZE];

	must(fdt_get_path(overlay, node, path, sizeof(path)), name);
	must(fdt_set_name(overlay, node, name), name);
	snprintf(twin, sizeof(twin), "/__local_fixups__%s", path);
	node = fdt_path_offset(overlay, twin);
	if (node >= 0)
		must(fdt_set_name(overlay, node, name), name);
}

static unsigned int integer(const char *text)
{
	char *end;
	unsigned int value = strtoul(text, &end, 0);

	if (!strcmp(text, "true") || !strcmp(text, "on"))
		return 1;
	if (!strcmp(text, "false") || !strcmp(text, "off"))
		return 0;
	if (*end)
		errx(1, "'%s' is not a number", text);

	return value;
}

static void switch_fragments(char *list, bool value)
{
	while (*list) {
		char sign = *list, path[TEXT_SIZE];
		bool on = sign == '+' || (sign == '=' && value) || (sign == '!' && !value);
		int node;

		if (!strchr("+-=!", sign))
			errx(1, "unknown fragment switch %s", list);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		node = must(fdt_path_offset(overlay, path), path);
		rename_node(must(fdt_first_subnode(overlay, node), path),
			    on ? "__overlay__" : "__dormant__");
	}
}

/* @table is "key,key=value,key='value'}". */
static const char *look_up(char *table, const char *wanted)
{
	while (table && *table && *table != '}') {
		bool has_value = table[strcspn(table, "=,}")] == '=';
		char *key = strsep(&table, "=,}"), *value = key;

		if (has_value && *table == '\'') {
			table++;
			value = strsep(&table, "'");
			strsep(&table, ",}");
		} else if (has_value) {
			value = strsep(&table, ",}");
		}
		if (!strcmp(key, wanted))
			return value;
	}
	errx(1, "no match for '%s'", wanted);
}

static void set_cell(int node, const char *name, int offset, unsigned int value)
{
	char unit[TEXT_SIZE], *cells;
	const char *old;
	int size;

	cells = fdt_getprop_w(overlay, node, name, &size);
	if (!cells && !offset)
		must(fdt_setprop_u32(overlay, node, name, value), name);
	else if (cells && offset + 4 <= size)
		fdt32_st((fdt32_t *)(cells + offset), value);
	else
		errx(1, "%s has no cell at %d", name, offset);

	if (!strcmp(name, "reg")) {
		old = fdt_get_name(overlay, node, NULL);
		snprintf(unit, sizeof(unit), "%.*s@%x", (int)strcspn(old, "@"), old, value);
		rename_node(node, unit);
	}
}

/* Apply the target at @at, a phandle and a string, and return where the next is. */
static char *apply_target(char *at, const char *value)
{
	unsigned int phandle = fdt32_ld((fdt32_t *)at);
	char *name = at + 4, *next = name + strlen(name) + 1, *rest, literal[16], kind;
	int node;

	if (!phandle) {
		switch_fragments(name, integer(value));
		return next;
	}
	node = must(fdt_node_offset_by_phandle(overlay, phandle), name);

	rest = name + strcspn(name, "={");
	if (*rest == '{') {
		value = look_up(rest + 1, value);
	} else if (*rest == '=' && rest[1]) {
		value = rest + 1;
	} else if (*rest == '=') {
		snprintf(literal, sizeof(literal), "%u", fdt32_ld((fdt32_t *)next));
		value = literal;
		next += 4;
	}
	*rest = '\0';

	rest = name + strcspn(name, ":?!.;#[");
	kind = *rest;
	*rest = '\0';
	if (!kind)
		must(fdt_setprop_string(overlay, node, name, value), name);
	else if (kind == ':')
		set_cell(node, name, atoi(rest + 1), integer(value));
	else if (kind != '?')
		errx(1, "unknown kind of target '%c'", kind);
	else if (integer(value))
		must(fdt_setprop_empty(overlay, node, name), name);
	else if (fdt_getprop(overlay, node, name, NULL))
		must(fdt_delprop(overlay, node, name), name);

	return next;
}

static void apply_parameter(char *value)
{
	int size, overrides = must(fdt_path_offset(overlay, "/__overrides__"), "__overrides__");
	const char *name = strsep(&value, "=");
	const void *targets = fdt_getprop(overlay, overrides, name, &size);
	char *copy, *at;

	if (!targets)
		errx(1, "unknown param '%s'", name);

	/* Each change moves what follows it in the tree. */
	copy = malloc(size);
	if (!copy)
		err(1, "%s", name);
	memcpy(copy, targets, size);
	for (at = copy; at < copy + size;)
		at = apply_target(at, value ?: "true");
	free(copy);
}

/* A label on a fragment's body is for parameters: libfdt would give it to the target. */
static void drop_body_phandles(void)
{
	int fragment, body;

	fdt_for_each_subnode(fragment, overlay, 0) {
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body >= 0 && fdt_get_phandle(overlay, body))
			must(fdt_delprop(overlay, body, "phandle"), "phandle");
	}
}

int main(int argc, char **argv)
{
	FILE *file;
	int i;

	if (argc < 4)
		errx(2, "usage: dtparam BASE.dtb MERGED.dtb OVERLAY.dtbo [NAME[=VALUE]]...");

	base = load(argv[1]);
	overlay = load(argv[3]);
	resolve_labels();
	for (i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	drop_body_phandles();
	must(fdt_overlay_apply(base, overlay), argv[3]);
	must(fdt_pack(base), argv[2]);

	file = fopen(argv[2], "wb");
	if (!file || !fwrite(base, fdt_totalsize(base), 1, file) || fclose(file))
		err(1, "%s", argv[2]);

	return 0;
}
