// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lines of a board's boot files that concern a display: why one has had no effect, and
 * their list for a report. The other lines, and all comments, may be private.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

#include "config/boot-file.h"
#include "config/boot-lines.h"
#include "doctor/doctor.h"
#include "system/board.h"

#define UBOOT_FILE	"/boot/uEnv.txt"
#define UBOOT_OVERLAYS	"enable_uboot_overlays="
#define INSTALL_AGAIN	"Run this command in the lcd44780 folder, and then reboot:\n" \
			"    sudo make install"

/* What a line of config.txt can be for. */
struct purpose {
	/* Whether the line is for that, however it is spelt. */
	bool (*is_meant)(const struct boot_line *line);
	/* Return false, having said why, if the firmware cannot use the line. */
	bool (*check_spelling)(const struct boot_line *line);
};

static const struct boot_line *lines_of(const char *path)
{
	if (path && exists(path) && access(path, R_OK))
		pass_over(path, errno, strerror(errno));

	return boot_lines(path);
}

static void diagnose_line(const struct boot_line *line, const char *what, const char *fix)
{
	diagnose(xasprintf("line %u of %s %s:\n    %s", line->number, line->path, what, line->text),
		 fix);
}

static bool has_any(const char *text, const char *marks)
{
	char **mark = split(marks, " ");

	while (*mark && !strcasestr(text, *mark))
		mark++;

	return *mark;
}

static bool is_for_display(const struct boot_line *line)
{
	return has_any(trimmed(line->text, ","), "44780 lcd4 hd44");
}

/* Ubuntu has its overlays one folder further down. */
static char **overlay_files(const char *name)
{
	return find_paths(xasprintf("%s/{*,*/*}/%s{.dtbo,}", parent_of(boot_file_path()), name));
}

static bool check_overlay_spelling(const struct boot_line *line)
{
	char **file = overlay_files("lcd44780*");
	const char *names = "";

	if (!starts_with(line->text, "dtoverlay=")) {
		diagnose_line(line, "is misspelt",
			      "Start the line with dtoverlay= and use no blanks. Then reboot.");
		return false;
	}
	if (*overlay_files(line->overlay))
		return true;

	if (!*file) {
		diagnose_line(line, "needs an overlay that is not installed", INSTALL_AGAIN);
		return false;
	}
	for (; *file; file++) {
		const char *name = xasprintf("\n    %s", trimmed(last_part(*file), "."));

		if (!strstr(xasprintf("%s\n", names), xasprintf("%s\n", name)))
			names = xasprintf("%s%s", names, name);
	}
	diagnose_line(line, "is misspelt, as no overlay has that name",
		      xasprintf("Use one of these names, with a comma before each setting.\n"
				"Then reboot.%s", names));

	return false;
}

static bool is_for_bus(const struct boot_line *line)
{
	char **word = split(line->text, ",");

	while (*word && (!has_any(*word, "2c_arm 2c-arm 2carm =i2c=on =i2c1=on") ||
			 has_any(*word, "baudrate =off =no =false =0")))
		word++;

	/* Overlays for other chips have parameters with such names too. */
	return *word && !(starts_with(line->text, "dtoverlay=") && strchr(line->text, ','));
}

static bool check_bus_spelling(const struct boot_line *line)
{
	char **word = split(strchrnul(line->text, '='), "=,");

	while (*word && strcmp(*word, "i2c_arm") && strcmp(*word, "i2c") && strcmp(*word, "i2c1"))
		word++;
	if (!*word || !starts_with(line->text, "dtparam="))
		diagnose_line(line, "is misspelt", "Write dtparam=i2c_arm=on there, and reboot.");
	else if (!boot_lines_have_bus(false))
		diagnose_line(line, "does not leave the bus on",
			      "Write dtparam=i2c_arm=on there. Remove any later line that\n"
			      "switches i2c_arm off, and reboot.");
	else
		return true;

	return false;
}

static bool changed_since_boot(const char *path)
{
	struct sysinfo system;
	struct stat file;

	return !stat(path, &file) && !sysinfo(&system) &&
	       file.st_mtime >= time(NULL) - system.uptime;
}

/* The line looks right, and has had no effect. @otherwise is for a line that has been booted. */
static void diagnose_unused(const struct boot_line *line, const char *otherwise)
{
	if (changed_since_boot(line->path))
		diagnose_line(line, "waits for a reboot", "Reboot:\n    sudo reboot");
	else
		diagnose_line(line, "has had no effect at boot",
			      xasprintf("Reboot, unless you have done so since the install.\n%s",
					otherwise));
}

static const struct boot_line *next_meant(const struct boot_line *line,
					  const struct purpose *purpose)
{
	while (line && !purpose->is_meant(line))
		line = line->next;

	return line;
}

/* Look in the files that the firmware does not read. */
static void check_other_files(const struct purpose *purpose)
{
	const char *config = boot_file_path(), *custom = boot_file_custom();
	const struct boot_line *line = next_meant(lines_of(custom), purpose);

	if (line) {
		diagnose_line(line, "has not been copied to config.txt yet",
			      "Run this command, and then reboot:\n    sudo update-initramfs -u");
		return;
	}

	line = next_meant(lines_of(strcmp(config, "/boot/config.txt") ? "/boot/config.txt" :
				   "/boot/firmware/config.txt"), purpose);
	if (line)
		diagnose_line(line, "is in the wrong file, which this Pi does not read",
			      xasprintf("Move the line to %s, %sand reboot.", custom ?: config,
					custom ? "run 'sudo update-initramfs -u', " : ""));
}

/* A line that the board reads says more than one for another model. Return whether any is found. */
static bool check_config(const struct purpose *purpose)
{
	const struct boot_line *first, *line;
	unsigned int before = problems_found();

	if (!board_is_pi() || !boot_file_path())
		return false;

	first = next_meant(lines_of(boot_file_path()), purpose);
	for (line = first; line && line->skipped; line = next_meant(line->next, purpose))
		;

	if (!first)
		check_other_files(purpose);
	else if (!line)
		diagnose_line(first, xasprintf("is under %s, which this Pi skips", first->section),
			      "Put a line with [all] above it, and reboot.");
	else if (purpose->check_spelling(line))
		diagnose_unused(line, *line->section ?
				"If you have, put a line with [all] above it, and reboot again." :
				"If you have, look for a later line that undoes it.\n"
				"The firmware's messages may give the reason: sudo vclog -m");

	return problems_found() != before;
}

static bool check_uboot_file(void)
{
	const struct boot_line *line, *ours = NULL;
	bool enabled = false;
	const char *name;

	if (board_is_pi() || board_overlays() == OVERLAYS_NONE)
		return false;

	for (line = lines_of(UBOOT_FILE); line; line = line->next) {
		enabled |= !strcmp(line->text, UBOOT_OVERLAYS "1");
		if (has_any(line->text, "BB-LCD4 LCD44780.dtb"))
			ours = line;
	}
	if (!ours)
		return false;

	name = last_part(strrchr(ours->text, '=') ? strrchr(ours->text, '=') + 1 : ours->text);
	if (!strstr(ours->text, "overlay") || !exists(xasprintf("/lib/firmware/%s", name)))
		diagnose_line(ours, "is misspelt, or names no file in /lib/firmware",
			      "Compare the line with this one, and then reboot:\n"
			      "    uboot_overlay_addr4=/lib/firmware/BB-LCD44780.dtbo");
	else if (!enabled)
		diagnose_line(ours, "is not used, as overlays are switched off",
			      "Add the line " UBOOT_OVERLAYS "1 to that file, and reboot.");
	else
		diagnose_unused(ours, strchr(ours->text, '/') ?
				"If you have, look for a later line that undoes it." :
				"If you have, put /lib/firmware/ before the overlay's name.");

	return true;
}

/* The device tree has no display. Return whether a line was meant to give it one. */
bool check_display_lines(void)
{
	static const struct purpose display = { is_for_display, check_overlay_spelling };

	return check_config(&display) || check_uboot_file();
}

/* The header's I2C bus is not there. Return whether a line has failed to switch it on. */
bool check_bus_lines(void)
{
	static const struct purpose bus = { is_for_bus, check_bus_spelling };

	return !board_header_is_on() && check_config(&bus);
}

/* On Debian, a line that is only in config.txt goes at the next kernel update. */
void note_doomed_lines(void)
{
	const char *custom = boot_file_custom();
	const struct boot_line *line, *kept;

	for (line = boot_lines(custom ? boot_file_path() : NULL); line; line = line->next) {
		if (!line->by_setup && !boot_line_loads_display(line))
			continue;
		for (kept = boot_lines(custom); kept && strcmp(kept->text, line->text); )
			kept = kept->next;
		if (kept)
			continue;
		printf("%s\n", line->path);
		remark(xasprintf("the next kernel update will delete line %u:\n    %s\n"
				 "To keep it, copy all the display's lines to %s.",
				 line->number, line->text, custom));
		return;
	}
}

/* A section can name one board by its serial number, or a monitor by its name. */
static const char *section_mark(const char *section)
{
	if (starts_with(section, "[pi") || starts_with(section, "[cm") ||
	    !strcmp(section, "[none]"))
		return xasprintf("%s ", section);

	return *section ? "[(hidden)] " : "";
}

static bool concerns_display(const struct boot_line *line)
{
	return strstr(line->overlay, "44780") || starts_with(line->text, "dtoverlay=i2c") ||
	       (starts_with(line->text, "dtparam=") && has_any(line->text, "i2c spi"));
}

void report_boot_lines(void)
{
	const struct boot_line *line;
	unsigned int printed = 0;

	for (line = lines_of(boot_file_path()); line; line = line->next) {
		if (concerns_display(line)) {
			printf("  %s: %s%s\n", line->path, section_mark(line->section), line->text);
			printed++;
		}
	}
	for (line = lines_of(UBOOT_FILE); line; line = line->next) {
		if (strstr(line->text, "BB-LCD44780") || starts_with(line->text, UBOOT_OVERLAYS)) {
			printf("  " UBOOT_FILE ": %s\n", line->text);
			printed++;
		}
	}
	if (!printed)
		puts("  none");
}
