// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dimming a backlight. The display's driver only switches it: the level belongs to a
 * device of the kernel's backlight class, or to the LEDs of a coloured backlight.
 *
 * lcdctl serial calls this for as long as it runs. So it does without read_value() and
 * find_paths(), whose memory is never freed.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "devices/backlight.h"
#include "util.h"

#define FULL		100
#define MAX_LAMPS	8

/* The dimmer, or else each colour's LED. */
struct lamps {
	unsigned int count;
	struct lamp {
		char path[PATH_MAX];
		unsigned long level, max;
	} lamp[MAX_LAMPS];
};

/* Read up to @size bytes of a file, and return whether there were any. */
static bool read_into(const char *dir, const char *name, void *bytes, size_t size)
{
	char path[PATH_MAX];
	ssize_t length;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return false;
	length = read(fd, bytes, size);
	close(fd);

	return length > 0;
}

static unsigned long read_level(const char *dir, const char *name)
{
	char text[sizeof("4294967295\n")] = "";

	read_into(dir, name, text, sizeof(text) - 1);

	return strtoul(text, NULL, 10);
}

/* Whether the display's node refers to the node of the backlight device at @dir. */
static bool is_dimmer_of(const struct display *display, const char *dir)
{
	u32 wanted = 0, phandle = 0;

	return read_into(display->dir, "of_node/backlight", &wanted, sizeof(wanted)) &&
	       read_into(dir, "device/of_node/phandle", &phandle, sizeof(phandle)) &&
	       wanted == phandle;
}

/* How many folders the real paths of two devices share. */
static unsigned int kinship(const char *one, const char *other)
{
	char a[PATH_MAX], b[PATH_MAX];
	unsigned int i, shared = 0;

	if (!realpath(one, a) || !realpath(other, b))
		return 0;
	for (i = 0; a[i] && a[i] == b[i]; i++)
		shared += a[i] == '/';

	return shared;
}

/* Nothing ties an LED to a display, but a module's LED chip is on the same bus as its text. */
static bool is_led_of(const struct display *display, const char *dir)
{
	unsigned int ours = kinship(display->dir, dir);
	bool nearest = true;
	glob_t displays;
	size_t i;

	if (glob("/sys/class/misc/lcd[0-9]*/device", 0, NULL, &displays))
		return false;
	for (i = 0; i < displays.gl_pathc; i++)
		nearest &= kinship(displays.gl_pathv[i], dir) <= ours;
	globfree(&displays);

	return nearest;
}

static void add_lamps(struct lamps *lamps, const struct display *display, const char *pattern,
		      bool (*belongs)(const struct display *display, const char *dir))
{
	glob_t found;
	size_t i;

	if (glob(pattern, 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc && lamps->count < MAX_LAMPS; i++) {
		struct lamp *lamp = &lamps->lamp[lamps->count];
		const char *dir = found.gl_pathv[i];

		snprintf(lamp->path, sizeof(lamp->path), "%s/brightness", dir);
		lamp->level = read_level(dir, "brightness");
		lamp->max = read_level(dir, "max_brightness");
		/* One that is only on or off cannot be dimmed. */
		lamps->count += lamp->max > 1 && belongs(display, dir);
	}
	globfree(&found);
}

static bool find_lamps(struct lamps *lamps, const struct display *display)
{
	lamps->count = 0;
	add_lamps(lamps, display, "/sys/class/backlight/*", is_dimmer_of);
	if (!lamps->count)
		add_lamps(lamps, display, "/sys/class/backlight/lcd44780-led-*", is_led_of);
	if (!lamps->count)
		add_lamps(lamps, display, "/sys/class/leds/*:lcd44780*", is_led_of);

	return lamps->count;
}

/* The share of its full light that the brightest lamp gives. */
static double brightest(const struct lamps *lamps)
{
	const struct lamp *lamp;
	double most = 0;

	for (lamp = lamps->lamp; lamp < lamps->lamp + lamps->count; lamp++)
		if ((double)lamp->level / lamp->max > most)
			most = (double)lamp->level / lamp->max;

	return most;
}

/* To the nearest whole number, except that a little light never becomes none. */
static unsigned long round_lit(double level)
{
	return level > 0 && level < 1 ? 1 : level + 0.5;
}

int display_brightness_percent(const struct display *display)
{
	struct lamps lamps;

	return find_lamps(&lamps, display) ? (int)round_lit(brightest(&lamps) * FULL) : -1;
}

/* Colours keep their mix. If all are dark there is no mix to keep, and they become white. */
bool display_set_brightness(const struct display *display, unsigned int percent)
{
	double before, after = percent < FULL ? (double)percent / FULL : 1;
	char text[sizeof("18446744073709551615")];
	const struct lamp *lamp;
	struct lamps lamps;

	if (!find_lamps(&lamps, display)) {
		errno = ENODEV;
		return false;
	}

	before = brightest(&lamps);
	for (lamp = lamps.lamp; lamp < lamps.lamp + lamps.count; lamp++) {
		snprintf(text, sizeof(text), "%lu",
			 round_lit(after * (before > 0 ? lamp->level / before : lamp->max)));
		errno = write_file(lamp->path, text);
		if (errno)
			return false;
	}

	return true;
}
