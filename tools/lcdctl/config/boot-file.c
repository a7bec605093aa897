// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and changing config.txt. Every byte outside setup's own lines stays as it is.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "config/boot-file.h"
#include "system/lock.h"
#include "system/replace.h"
#include "util.h"

/* The firmware ignores the rest of a line. */
#define LONGEST_LINE	98

#define BEGIN		"# lcdctl setup added this for %s:"
#define END		"# End of what lcdctl setup added for %s."
/* Without this, the lines would be under whichever section came last, such as [pi4]. */
#define FOR_ALL_MODELS	"[all]"

/* The file, taken apart around one block. */
struct parts {
	const char *path, *whole, *newline;
	const char *before, *after;
	/* The block's own lines, each with "\n"; NULL if there is no block. */
	const char *lines;
	/* Whether a condition such as [pi4] is in force where the block is, or would go. */
	bool conditional;
};

/* NULL if there is none. If the real file is in firmware/, the one in /boot is only a note. */
const char *boot_file_path(void)
{
	static const char * const dirs[] = { "/boot/firmware", "/boot" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(dirs); i++)
		if (exists(xasprintf("%s/config.txt", dirs[i])) &&
		    *find_paths(xasprintf("%s/{overlays,bcm2*.dtb,*/overlays}", dirs[i])))
			return xasprintf("%s/config.txt", dirs[i]);

	return NULL;
}

/* The lines that load an overlay. Its @parameters are parted by blanks. */
const char *boot_file_overlay(const char *name, const char *parameters)
{
	const char *done = "", *line = xasprintf("dtoverlay=%s", name);
	char **word;

	for (word = split(parameters, " "); *word; word++) {
		if (strlen(line) + strlen(",\r") + strlen(*word) <= LONGEST_LINE) {
			line = xasprintf("%s,%s", line, *word);
			continue;
		}
		done = xasprintf("%s%s\n", done, line);
		line = xasprintf("dtparam=%s", *word);
	}

	return xasprintf("%s%s\n", done, line);
}

static const char *read_whole(const char *path)
{
	size_t length = 0;
	const char *text = read_large_file(path, &length);

	if (!text)
		err(status_of(errno), "cannot read %s", path);
	if (strlen(text) != length)
		errx(STATUS_BAD_INPUT, "%s is not plain text; save it as ASCII or UTF-8", path);

	return text;
}

static bool is_own(const struct block *block, const char *line)
{
	const char * const *start = block->starts;

	while (*start && !starts_with(line, *start))
		start++;

	return *start;
}

/* Read the block that starts on line @number. @at is the line after that one. */
static void take_block(struct parts *parts, const struct block *block, const char *at,
		       unsigned int number)
{
	const char *end = xasprintf(END, block->title), *foreign = "";

	parts->lines = "";
	if (!strcmp(trimmed(at, "\n"), FOR_ALL_MODELS))
		at = next_line(at);
	for (; *at && strcmp(trimmed(at, "\n"), end); at = next_line(at)) {
		if (is_own(block, trimmed(at, "\n")))
			parts->lines = xasprintf("%s%s\n", parts->lines, trimmed(at, "\n"));
		else
			foreign = xasprintf("%s%.*s", foreign, (int)(next_line(at) - at), at);
	}
	if (!*at)
		errx(STATUS_BAD_INPUT,
		     "%s, line %u: setup's lines start here, but their last line is missing:\n"
		     "  %s\nPut that line back, or delete setup's lines.",
		     parts->path, number, end);

	parts->after = xasprintf("%s%s", foreign, next_line(at));
}

static struct parts take_apart(const char *path, const struct block *block)
{
	struct parts parts = { .path = path, .whole = read_whole(path), .after = "" };
	const char *at, *begin = xasprintf(BEGIN, block->title);
	unsigned int number = 1;

	parts.newline = strstr(parts.whole, "\r\n") ? "\r\n" : "\n";
	for (at = parts.whole; *at && strcmp(trimmed(at, "\n"), begin); at = next_line(at),
	     number++)
		if (*trimmed(at, "\n") == '[')
			parts.conditional = !starts_with(trimmed(at, "\n"), FOR_ALL_MODELS);

	parts.before = xasprintf("%.*s", (int)(at - parts.whole), parts.whole);
	if (*at)
		take_block(&parts, block, next_line(at), number);

	return parts;
}

/* The lines of a block, or NULL. */
const char *boot_file_get(const struct block *block)
{
	const char *path = boot_file_path();

	return path ? take_apart(path, block).lines : NULL;
}

static const char *with_endings(const struct parts *parts, const char *lines)
{
	size_t length = strlen(parts->before);
	const char *text = length && parts->before[length - 1] != '\n' ? parts->newline : "";
	char **line;

	for (line = split(lines, "\n"); *line; line++)
		text = xasprintf("%s%s%s", text, *line, parts->newline);

	return text;
}

/* Whether the settings in @text rely on an [all] before them. */
static bool needs_section(const char *text)
{
	while (*text && (!*trimmed(text, "\n") || *trimmed(text, "\n") == '#'))
		text = next_line(text);

	return *text && !starts_with(trimmed(text, "\n"), FOR_ALL_MODELS);
}

/* Add or change a block; with NULL, take it out. There must be a boot file. */
void boot_file_put(const struct block *block, const char *lines)
{
	/* The backup is from before this run's first change. */
	static bool backed_up;
	const char *backup, *text, *middle = "";
	struct parts parts;

	lock_take();
	parts = take_apart(boot_file_path(), block);
	if (lines)
		middle = xasprintf(BEGIN "\n" FOR_ALL_MODELS "\n%s" END, block->title, lines,
				   block->title);
	else if (parts.conditional && needs_section(parts.after))
		middle = FOR_ALL_MODELS;
	text = xasprintf("%s%s%s", parts.before, with_endings(&parts, middle), parts.after);

	backup = xasprintf("%s.lcdctl-backup", parts.path);
	if (!backed_up)
		replace_file(backup, parts.whole, strlen(parts.whole));
	backed_up = true;
	replace_file(parts.path, text, strlen(text));
	lock_drop();

	printf("Changed %s. The old file is saved as %s.\n", parts.path, backup);
}
