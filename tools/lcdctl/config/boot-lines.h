/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BOOT_LINES_H
#define LCDCTL_BOOT_LINES_H

#include <stdbool.h>

/* A setting in a Raspberry Pi's config.txt, or in a file that it includes. */
struct boot_line {
	struct boot_line *next;
	const char *path;
	unsigned int number;
	/* Without its comment, and without the blanks around it. */
	const char *text;
	/* The overlay that it loads, or that its dtparam follows; or "". */
	const char *overlay;
	/* The section that it is under, such as "[pi5]"; "" for [all]. */
	const char *section;
	/* The firmware skips it on this board, for certain. */
	bool skipped;
	/* It is in one of setup's blocks. */
	bool by_setup;
};

const struct boot_line *boot_lines(const char *path);
bool boot_line_loads_display(const struct boot_line *line);
const char *boot_line_parameter(const struct boot_line *line, const char *name);
bool boot_lines_have_bus(bool without_setup);

#endif /* LCDCTL_BOOT_LINES_H */
