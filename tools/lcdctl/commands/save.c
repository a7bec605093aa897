// SPDX-License-Identifier: GPL-2.0-only
/*
 * save, restore and forget: a display's settings and glyphs, kept from one boot to the next.
 *
 * Each display has a file of NAME=VALUE lines. It is in /etc, because udev restores it
 * at a time when /var may not be mounted.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "devices/backlight.h"
#include "input/source.h"
#include "screen/geometry.h"
#include "system/buses.h"
#include "system/display.h"
#include "system/replace.h"
#include "system/tree.h"

#define SAVED_DIR	"/etc/lcd44780.d"
#define HEADING		"# From 'lcdctl save'. These are set whenever the display starts.\n"
/* Not an attribute: the level of the backlight's dimmer, or of each of its colours. */
#define LEVELS		"light_levels"
/* Nor is this: the properties that the display had, which decide the first few settings. */
#define DESCRIBED	"described"
#define DESCRIBABLE	3
#define NO_GLYPH	"0000000000000000"

/* The first DESCRIBABLE have a property for their first value. */
static const char * const settings[] = {
	"geometry", "encoding", "contrast", "display", "wrap", "scroll_up", "scroll_step_ms",
	"refresh_ms", "on_shutdown", "wake_on_text", "backlight_timeout_ms", "backlight",
	"glyph0", "glyph1", "glyph2", "glyph3", "glyph4", "glyph5", "glyph6", "glyph7",
};

static bool is_row(const char *name)
{
	return starts_with(name, "line") && name[4] >= '0' && name[4] < '0' + LCD44780_MAX_ROWS &&
	       !name[5];
}

/* Its place in the table, or -1. */
static int setting_index(const char *name)
{
	int i = ARRAY_SIZE(settings) - 1;

	while (i >= 0 && strcmp(name, settings[i]))
		i--;

	return i;
}

static bool has_attribute(const struct display *display, const char *name)
{
	return exists(xasprintf("%s/%s", display->dir, name));
}

/* The file is named for where the display is wired, since numbers can change at a boot. */
static const char *saved_path(const struct display *display)
{
	const char *node = resolve(display->dir, "of_node");
	const struct bus *bus = node ? NULL : bus_find(last_part(parent_of(display->dir)));
	char *at, *name;

	if (bus)
		name = xasprintf("%s-%#lx", bus->id, i2c_address(display->dir));
	else
		name = xasprintf("%s", node ? tree_name(node) + 1 : last_part(display->dir));
	for (at = name; (at = strchr(at, '/')); at++)
		*at = '-';

	return xasprintf(SAVED_DIR "/%s.conf", name);
}

static const char *description(const struct display *display)
{
	const struct properties of = display_properties(display);

	return xasprintf("%ux%u,%s,%u", property_number(&of, "display-width-chars", 16),
			 property_number(&of, "display-height-chars", 2),
			 property_string(&of, "hit,character-rom") ?: "",
			 property_number(&of, "hit,default-contrast", 0));
}

static void write_settings(FILE *file, const struct display *display)
{
	const char *value, *levels = display_light_levels(display);
	size_t i;

	/* A backlight that has only timed out reads as off. Setting the time again wakes it. */
	if (has_attribute(display, "backlight_timeout_ms"))
		display_set(display, "backlight_timeout_ms",
			    display_get(display, "backlight_timeout_ms"));

	fprintf(file, DESCRIBED "=%s\n", description(display));
	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		value = read_value(display->dir, settings[i]);
		if (value && !strcmp(value, NO_GLYPH))
			value = "none";
		if (value)
			fprintf(file, "%s=%s\n", settings[i], value);
	}
	if (levels)
		fprintf(file, LEVELS "=%s\n", levels);
}

/* Glyph 0 reads as a NUL, which a text file should not have. Byte 8 is the same glyph. */
static void write_rows(FILE *file, const struct display *display)
{
	unsigned int y, cols, rows;
	char line[SYSFS_PAGE];
	size_t length;

	display_geometry(display, &cols, &rows);
	for (y = 0; y < rows; y++) {
		for (length = display_read(display, xasprintf("line%u", y), line); length--;)
			line[length] = line[length] ?: '\b';
		fprintf(file, "line%u=%s\n", y, line);
	}
}

/* NULL if nothing has been saved. */
static struct source *open_saved(const char *path)
{
	struct source *source;

	if (!freopen(path, "r", stdin)) {
		if (errno != ENOENT)
			err(status_of(errno), "cannot read %s", path);
		return NULL;
	}

	source = source_open(NULL, NULL, true);
	source->name = path;

	return source;
}

static void copy_rows(FILE *file, const char *path)
{
	struct source *source = open_saved(path);
	const char *line;

	while (source && (line = source_next_line(source)))
		if (is_row(trimmed(line, "=")))
			fprintf(file, "%s\n", line);
}

static void need_root(void)
{
	if (geteuid())
		errx(STATUS_DENIED,
		     "only root can change " SAVED_DIR ". Run the command again with sudo.");
}

enum status run_save(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *path = saved_path(display);
	size_t length;
	char *text;
	FILE *file = open_memstream(&text, &length);

	need_root();
	if (!file)
		errx(STATUS_FAILED, "out of memory");

	fputs(HEADING, file);
	write_settings(file, display);
	if (request->text)
		write_rows(file, display);
	else
		copy_rows(file, path);
	fclose(file);

	if (mkdir(SAVED_DIR, 0755) && errno != EEXIST)
		err(status_of(errno), "cannot make " SAVED_DIR);
	replace_file(path, text, length);
	printf("The %s of %s are saved in %s\n",
	       request->text ? "settings, glyphs and text" : "settings and glyphs", display->name,
	       path);

	return STATUS_OK;
}

/*
 * Return why the line cannot be used, or NULL. @redescribed is set if setup or an overlay has
 * changed the display's size, ROM or contrast since the save. The newer choice then stands.
 */
static const char *restore_line(const struct display *display, const char *line, bool *redescribed)
{
	const char *name = trimmed(line, "="), *value = strchr(line, '=');
	int index = setting_index(name);
	unsigned int cols, rows;

	if (!*name || *name == '#')
		return NULL;
	if (!value++)
		return "it has no '='";
	if (!strcmp(name, DESCRIBED)) {
		*redescribed = strcmp(trimmed(value, ""), description(display));
		return NULL;
	}
	if (!strcmp(name, LEVELS))
		return display_set_light_levels(display, value) ? NULL :
		       "the backlight does not take those levels";
	if (index < 0 && !is_row(name))
		return "there is no such setting";

	display_geometry(display, &cols, &rows);
	if (is_row(name) ? name[4] >= (int)('0' + rows) : *redescribed && index < DESCRIBABLE)
		return NULL;
	if (!has_attribute(display, name))
		return "this display does not have that setting";

	return display_set(display, name, xasprintf("%s\n", value)) ? "the value is wrong" : NULL;
}

/* A wrong line costs only itself. */
enum status run_restore(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *line, *fault, *path = saved_path(display);
	struct source *source = open_saved(path);
	enum status status = STATUS_OK;
	bool redescribed = false;

	if (!source)
		errx(STATUS_ABSENT,
		     "nothing is saved for %s. To save its settings, run: sudo lcdctl save -d %s",
		     display->name, display->name);

	while ((line = source_next_line(source))) {
		fault = restore_line(display, line, &redescribed);
		if (fault) {
			warnx("%s, line %u is not used: %s", path, source->line_number, fault);
			status = STATUS_BAD_INPUT;
		}
	}
	display_sync(display);

	return status;
}

enum status run_forget(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *path = saved_path(display);

	need_root();
	if (!unlink(path))
		printf("From now on, %s starts with its usual settings.\n", display->name);
	else if (errno == ENOENT)
		printf("Nothing is saved for %s.\n", display->name);
	else
		err(status_of(errno), "cannot remove %s", path);
	rmdir(SAVED_DIR);

	return STATUS_OK;
}
