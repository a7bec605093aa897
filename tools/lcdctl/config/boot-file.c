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

/* Without this, the lines would be under whichever section came last, such as [pi4]. */
#define FOR_ALL_MODELS	"[all]"
/* This goes before a block in a file that had no final newline, so that it can lose it again. */
#define ENDED_LINE	"# lcdctl setup put a newline after the line above."

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

#define DEBIAN_HOOK	"/etc/kernel/postinst.d/z50-raspi-firmware"
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

/* One pass over a file, which copies it with a block added, changed or taken out. */
struct edit {
	const char *path, *old, *newline;
	/* The copy, and its end so far. */
	char *text, *end;
	/* How often the old file has the block, and the last one's own lines, each with "\n". */
	unsigned int blocks;
	char *lines;
	/* Whether a condition such as [pi4] is in force at the end of the copy. */
	bool conditional;
	/* Where a block was taken out whose [all] the next setting relies on; or NULL. */
	char *lost_section;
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

/*
 * Debian's own raspi-firmware, unlike Raspberry Pi OS's, writes config.txt anew at each
 * kernel update, and appends this file to it. The file need not exist. NULL on other systems.
 */
const char *boot_file_custom(void)
{
	const char *path = boot_file_path(), *config = path ? read_large_file(path, NULL) : NULL;

	if (!config)
		return NULL;

	if (starts_with(config, "# Do not modify this file!") && strstr(config, DEBIAN_CUSTOM))
		return DEBIAN_CUSTOM;

	return strstr(read_large_file(DEBIAN_HOOK, NULL) ?: "", last_part(DEBIAN_CUSTOM)) ?
	       DEBIAN_CUSTOM : NULL;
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

	if (!text && errno == ENOENT)
		return "";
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

static const char *after_mark(const char *at)
{
	return at + (starts_with(at, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0);
}

/* The line at @at, without a byte order mark and the blanks around it. The caller frees it. */
char *boot_file_line(const char *at)
{
	return trimmed(after_mark(at), "\n");
}

static void append(struct edit *edit, const char *from, const char *to)
{
	edit->end = mempcpy(edit->end, from, to - from);
	*edit->end = '\0';
}

static void append_lines(struct edit *edit, const char *lines)
{
	char **line;

	for (line = split(lines, "\n"); *line; line++)
		edit->end = stpcpy(stpcpy(edit->end, *line), edit->newline);
}

/* Copy a line that is not setup's. @line is its text, as boot_file_line() gives it. */
static void copy_line(struct edit *edit, const char *at, const char *line)
{
	char *gap = edit->lost_section;

	if (gap && *line && *line != '#') {
		if (!starts_with(line, FOR_ALL_MODELS)) {
			char *comments = xasprintf("%s", gap);

			edit->end = stpcpy(stpcpy(gap, FOR_ALL_MODELS), edit->newline);
			edit->end = stpcpy(edit->end, comments);
			edit->conditional = false;
		}
		edit->lost_section = NULL;
	}
	if (*line == '[')
		edit->conditional = !starts_with(line, FOR_ALL_MODELS);
	append(edit, at, next_line(at));
}

/* Put @replacement, which may be NULL, where the old file's block starts. */
static void replace_block(struct edit *edit, const char *replacement)
{
	if (replacement) {
		append_lines(edit, replacement);
		edit->conditional = false;
	} else if (edit->conditional && !edit->lost_section) {
		edit->lost_section = edit->end;
	}
}

/* A user's lines inside a block are kept, and come after it. */
static void copy_file(struct edit *edit, const struct block *block, const char *replacement)
{
	const char *at, *begin = xasprintf(BLOCK_BEGIN "%s:", block->title);
	const char *end = xasprintf(BLOCK_END "%s.", block->title);
	unsigned int number = 1, begun = 0;
	char *own = edit->lines;

	for (at = edit->old; *at; at = next_line(at), number++) {
		char *line = boot_file_line(at);

		if (begun && !strcmp(line, begin))
			break;

		if (!strcmp(line, begin)) {
			append(edit, at, after_mark(at));
			replace_block(edit, edit->blocks++ ? NULL : replacement);
			begun = number;
			own = edit->lines;
			*own = '\0';
		} else if (begun && !strcmp(line, end)) {
			begun = 0;
		} else if (begun && is_own(block, line)) {
			own = stpcpy(stpcpy(own, line), "\n");
		} else if (!begun || number != begun + 1 || strcmp(line, FOR_ALL_MODELS)) {
			copy_line(edit, at, line);
		}
		free(line);
	}
	if (begun)
		errx(STATUS_BAD_INPUT,
		     "%s, line %u: setup's lines start here, but their last line is missing:\n"
		     "  %s\nPut that line back, or delete setup's lines.", edit->path, begun, end);
}

/* Take out ENDED_LINE once no block follows it, and its newline too if nothing does. */
static void restore_last_line(struct edit *edit)
{
	char *note = strstr(edit->text, "\n" ENDED_LINE);
	const char *rest = note ? next_line(note + 1) : NULL;

	if (!note || starts_with(rest, BLOCK_BEGIN))
		return;

	if (*rest)
		note++;
	else if (note > edit->text && note[-1] == '\r' && rest[-2] == '\r')
		note--;
	memmove(note, rest, strlen(rest) + 1);
}

/* The file with @lines as its one such block; with NULL, without any. Nothing is written. */
static struct edit edited(const char *path, const struct block *block, const char *lines)
{
	struct edit edit = { .path = path, .old = read_whole(path) };
	const char *replacement = !lines ? NULL :
		xasprintf(BLOCK_BEGIN "%s:\n" FOR_ALL_MODELS "\n%s" BLOCK_END "%s.", block->title,
			  lines, block->title);

	edit.newline = strstr(edit.old, "\r\n") ? "\r\n" : "\n";
	edit.lines = allocate(strlen(edit.old) + 1);
	/* A newline may become two bytes. */
	edit.text = allocate(strlen(edit.old) + 2 * strlen(replacement ?: "") +
			     sizeof("\r\n" ENDED_LINE "\r\n"));
	edit.end = edit.text;
	copy_file(&edit, block, replacement);

	if (replacement && !edit.blocks) {
		if (*after_mark(edit.text) && edit.end[-1] != '\n') {
			edit.end = stpcpy(edit.end, edit.newline);
			append_lines(&edit, ENDED_LINE);
		}
		append_lines(&edit, replacement);
	}
	restore_last_line(&edit);

	return edit;
}

/*
 * The files that get setup's blocks, and then NULL. On Debian, the custom file makes a
 * block last, and config.txt makes it count before the next kernel update.
 */
static const char **boot_files(void)
{
	const char **paths = allocate(3 * sizeof(*paths));

	paths[0] = boot_file_custom();
	paths[!!paths[0]] = boot_file_path();

	return paths;
}

/* The lines of a block, or NULL. Of two blocks, the later one counts. */
const char *boot_file_get(const struct block *block)
{
	const char **path;

	for (path = boot_files(); *path; path++) {
		const struct edit edit = edited(*path, block, NULL);

		if (edit.blocks)
			return edit.lines;
	}

	return NULL;
}

/* Whether the block has just those @lines, once in each file: if not, boot_file_put() is due. */
bool boot_file_has(const struct block *block, const char *lines)
{
	const char **path;

	for (path = boot_files(); *path; path++) {
		const struct edit edit = edited(*path, block, NULL);

		if (edit.blocks != 1 || strcmp(edit.lines, lines))
			return false;
	}

	return boot_file_path();
}

static void save(const struct edit *edit)
{
	/* A backup is from before this run's first change. */
	static bool backed_up[2];
	const char *backup = xasprintf("%s.lcdctl-backup", edit->path);
	bool is_custom = !strcmp(edit->path, DEBIAN_CUSTOM);

	if (!strcmp(edit->text, edit->old))
		return;

	if (!backed_up[is_custom])
		replace_file(backup, edit->old, strlen(edit->old));
	backed_up[is_custom] = true;
	replace_file(edit->path, edit->text, strlen(edit->text));
	printf("Changed %s. The old file is saved as %s.\n", edit->path, backup);
}

/* Add or change a block; with NULL, take it out. There must be a boot file. */
void boot_file_put(const struct block *block, const char *lines)
{
	const char **paths = boot_files();
	struct edit edits[2];
	size_t i;

	lock_take();
	/* A fault in either file leaves both as they are. */
	for (i = 0; paths[i]; i++)
		edits[i] = edited(paths[i], block, lines);
	for (i = 0; paths[i]; i++)
		save(&edits[i]);
	lock_drop();
}
