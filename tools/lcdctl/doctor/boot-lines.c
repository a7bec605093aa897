// SPDX-License-Identifier: GPL-2.0-only
/*
 * For a report: the lines of a board's boot files that concern a display. The other lines,
 * and all comments, may be private.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "config/boot-file.h"
#include "doctor/doctor.h"

#define UBOOT_FILE	"/boot/uEnv.txt"

/* What the lines so far mean for the next one. An included file shares this. */
struct reading {
	const char *section;
	/* A dtparam line belongs to the overlay before it. */
	bool in_our_overlay;
	unsigned int printed;
};

/* Each without its comment, and without the blanks around it. */
static char **lines_of(const char *path)
{
	const char *text = read_large_file(path, NULL);
	char **lines, **line;

	if (!text && errno != ENOENT)
		pass_over(path, errno, strerror(errno));

	lines = split(text ?: "", "\r\n");
	for (line = lines; *line; line++)
		*line = trimmed(*line, "#");

	return lines;
}

/* A section can name one board by its serial number, or a monitor by its name. */
static const char *section_mark(const char *line)
{
	if (starts_with(line, "[all]"))
		return "";
	if (starts_with(line, "[pi") || starts_with(line, "[cm") || starts_with(line, "[none]"))
		return xasprintf("%s ", line);

	return "[(hidden)] ";
}

static bool concerns_display(const struct reading *reading, const char *line)
{
	if (starts_with(line, "dtoverlay="))
		return reading->in_our_overlay || starts_with(line, "dtoverlay=i2c");

	return starts_with(line, "dtparam=") &&
	       (reading->in_our_overlay || strstr(line, "i2c") || strstr(line, "spi"));
}

static void read_config(struct reading *reading, const char *path, bool may_include)
{
	char **line;

	for (line = lines_of(path); *line; line++) {
		if (**line == '[')
			reading->section = section_mark(*line);
		if (starts_with(*line, "dtoverlay="))
			reading->in_our_overlay = strstr(*line, "44780");
		if (may_include && starts_with(*line, "include "))
			read_config(reading, xasprintf("%s/%s", parent_of(path),
						       strrchr(*line, ' ') + 1), false);
		if (concerns_display(reading, *line)) {
			printf("  %s: %s%s\n", path, reading->section, *line);
			reading->printed++;
		}
	}
}

void report_boot_lines(void)
{
	struct reading reading = { .section = "" };
	const char *config = boot_file_path();
	char **line;

	if (config)
		read_config(&reading, config, true);

	for (line = lines_of(UBOOT_FILE); *line; line++) {
		if (strstr(*line, "BB-LCD44780") || starts_with(*line, "enable_uboot_overlays=")) {
			printf("  " UBOOT_FILE ": %s\n", *line);
			reading.printed++;
		}
	}
	if (!reading.printed)
		puts("  none");
}
