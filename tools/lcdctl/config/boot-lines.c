// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings in a Raspberry Pi's config.txt, and which of them count on this board. The
 * rules are those under "Conditional filters" in Raspberry Pi's manual for that file.
 */

#include <string.h>

#include "config/boot-file.h"
#include "config/boot-lines.h"
#include "system/board.h"
#include "util.h"

/* What the lines so far mean for the next one. An included file shares this. */
struct reading {
	struct boot_line **link;
	const char *overlay, *section;
	/* The section for another model that is in force, or NULL. */
	const char *other_model;
	bool none, by_setup;
};

/* A model's section replaces that of another model. Only [all] ends the other kinds. */
static void enter_section(struct reading *reading, const char *line)
{
	const char *section = xasprintf("%s]", trimmed(line, "]"));

	reading->section = section;
	if (!strcmp(section, "[all]")) {
		reading->section = "";
		reading->other_model = NULL;
		reading->none = false;
	} else if (!strcmp(section, "[none]")) {
		reading->none = true;
	} else if (starts_with(section, "[pi") || starts_with(section, "[cm")) {
		reading->other_model = board_skips_section(section) ? section : NULL;
	}
}

static void add_line(struct reading *reading, const char *path, unsigned int number,
		     const char *text)
{
	struct boot_line *line = allocate(sizeof(*line));
	bool loads = starts_with(text, "dtoverlay=");

	if (loads)
		reading->overlay = trimmed(text + strlen("dtoverlay="), ",:");
	*line = (struct boot_line){
		.path = path, .number = number, .text = text,
		.overlay = loads || starts_with(text, "dtparam=") ? reading->overlay : "",
		.section = reading->none ? "[none]" : reading->other_model ?: reading->section,
		.skipped = reading->none || reading->other_model,
		.by_setup = reading->by_setup,
	};
	*reading->link = line;
	reading->link = &line->next;
}

static void read_lines(struct reading *reading, const char *path, bool may_include)
{
	const char *at = read_large_file(path, NULL) ?: "";
	unsigned int number;

	for (number = 1; *at; at = next_line(at), number++) {
		char *line = boot_file_line(at);

		if (starts_with(line, BLOCK_BEGIN) || starts_with(line, BLOCK_END))
			reading->by_setup = starts_with(line, BLOCK_BEGIN);
		else if (*line == '[')
			enter_section(reading, line);
		else if (may_include && starts_with(line, "include "))
			read_lines(reading, xasprintf("%s/%s", parent_of(path),
						      trimmed(line + strlen("include"), "#")),
				   false);
		else if (*line && *line != '#')
			add_line(reading, path, number, trimmed(line, "#"));
		free(line);
	}
}

/* NULL if there are none, or if @path is NULL or cannot be read. */
const struct boot_line *boot_lines(const char *path)
{
	struct boot_line *first = NULL;
	struct reading reading = { .link = &first, .overlay = "", .section = "" };

	if (path)
		read_lines(&reading, path, true);

	return first;
}

/* By one of our overlays, or one of Raspberry Pi's own. Its name may be misspelt. */
bool boot_line_loads_display(const struct boot_line *line)
{
	return starts_with(line->text, "dtoverlay=") && strstr(line->overlay, "44780");
}

/* The value that @line gives the parameter @name, which is "on" if it is bare; or NULL. */
const char *boot_line_parameter(const struct boot_line *line, const char *name)
{
	const char *value = NULL;
	char **word;

	for (word = split(strchrnul(line->text, '='), ",:"); *word; word++) {
		*word += **word == '=';
		if (!strcmp(strsep(word, "="), name))
			value = *word ?: "on";
	}

	return value;
}

/* Whether config.txt switches the header's bus on; with @without_setup, by other lines alone. */
bool boot_lines_have_bus(bool without_setup)
{
	const struct boot_line *line;
	const char *value = "off";

	for (line = boot_lines(boot_file_path()); line; line = line->next)
		if (!line->skipped && !(without_setup && line->by_setup) &&
		    starts_with(line->text, "dtparam="))
			value = boot_line_parameter(line, "i2c_arm") ?:
				boot_line_parameter(line, "i2c") ?:
				boot_line_parameter(line, "i2c1") ?: value;

	return !strcasecmp(value, "on") || (*value && strchr("1tTyY", *value));
}
