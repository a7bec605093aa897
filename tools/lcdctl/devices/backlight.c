// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a display's backlight, and dimming or switching it. The display's driver has no
 * brightness: that belongs to a dimmer in the kernel's backlight class, or to the LEDs of
 * a coloured backlight.
 *
 * lcdctl serial sets the brightness for as long as it runs. So the code for that avoids
 * read_value() and find_paths(), whose memory is never freed.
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
	bool are_leds;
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

/* The phandle in a device-tree property; 0 if there is no such property. */
static u32 read_phandle(const char *dir, const char *property)
{
	u32 phandle = 0;

	read_into(dir, property, &phandle, sizeof(phandle));

	return phandle;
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

/* Whether no other display is closer to the device at @dir in the kernel's device hierarchy. */
static bool is_nearest(const struct display *display, const char *dir)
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

/* Whether the display's backlight property names the dimmer at @dir. */
static bool is_named_dimmer(const struct display *display, const char *dir)
{
	u32 wanted = read_phandle(display->dir, "of_node/backlight");

	return wanted && wanted == read_phandle(dir, "device/of_node/phandle");
}

/* The driver makes a dimmer for an AiP31068 module's LED chip, which is on the same bus. */
static bool is_chip_dimmer(const struct display *display, const char *dir)
{
	char controller[sizeof("aip31068")] = "";

	read_into(display->dir, "controller", controller, sizeof(controller) - 1);

	return !strcmp(controller, "aip31068") && is_nearest(display, dir);
}

/* The plate's LEDs name their display. Other LEDs are taken to be the nearest display's. */
static bool is_led_of(const struct display *display, const char *dir)
{
	u32 owner = read_phandle(dir, "device/of_node/adafruit,display");

	return owner ? owner == read_phandle(display->dir, "of_node/phandle") :
		       is_nearest(display, dir);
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
		lamps->count += lamp->max && belongs(display, dir);
	}
	globfree(&found);
}

static bool find_lamps(struct lamps *lamps, const struct display *display)
{
	lamps->count = 0;
	add_lamps(lamps, display, "/sys/class/backlight/*", is_named_dimmer);
	if (!lamps->count)
		add_lamps(lamps, display, "/sys/class/backlight/lcd44780-led-*", is_chip_dimmer);
	lamps->are_leds = !lamps->count;
	if (lamps->are_leds)
		add_lamps(lamps, display, "/sys/class/leds/*:lcd44780*", is_led_of);

	return lamps->count;
}

/* A lamp that is only on or off cannot be dimmed. */
static bool find_dimmable(struct lamps *lamps, const struct display *display)
{
	return find_lamps(lamps, display) && lamps->lamp->max > 1;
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

	return find_dimmable(&lamps, display) ? (int)round_lit(brightest(&lamps) * FULL) : -1;
}

/* Colours keep their mix; if all are dark, they become white. Return 0 or an errno. */
static int set_lamps(const struct lamps *lamps, double share)
{
	char text[sizeof("18446744073709551615")];
	double before = brightest(lamps);
	const struct lamp *lamp;
	int error = 0;

	for (lamp = lamps->lamp; lamp < lamps->lamp + lamps->count && !error; lamp++) {
		snprintf(text, sizeof(text), "%lu",
			 round_lit(share * (before > 0 ? lamp->level / before : lamp->max)));
		error = write_file(lamp->path, text);
	}

	return error;
}

int display_set_brightness(const struct display *display, unsigned int percent)
{
	struct lamps lamps;

	if (!find_dimmable(&lamps, display))
		return ENODEV;

	return set_lamps(&lamps, min(percent, FULL) / (double)FULL);
}

const char *display_dimmer(const struct display *display)
{
	struct lamps lamps;

	return find_lamps(&lamps, display) && !lamps.are_leds ? parent_of(lamps.lamp->path) : NULL;
}

bool display_switches_light(const struct display *display)
{
	const struct properties of = display_properties(display);
	unsigned int address = property_number(&of, LIGHT_PROPERTY, 0);
	bool is_pca9633 = address == 0x60 || address == 0x62;

	if (!strcmp(last_part(resolve(display->dir, "driver") ?: "/"), "lcd44780-pcf8574") ||
	    property_has(&of, "backlight") || property_has(&of, "backlight-gpios") ||
	    property_has(&of, "backlight-gpio"))
		return true;

	return address && (!is_pca9633 || property_has(&of, "icore,light-dimmer") ||
			   !property_has(&of, "icore,pca9633-unswitched"));
}

enum light_state display_light(const struct display *display)
{
	struct lamps lamps;

	if (display_switches_light(display))
		return display_number(display, "backlight") ? LIGHT_ON : LIGHT_OFF;
	if (!find_lamps(&lamps, display))
		return LIGHT_UNKNOWN;

	return brightest(&lamps) > 0 ? LIGHT_ON : LIGHT_OFF;
}

int display_switch_leds(const struct display *display, bool on)
{
	struct lamps lamps;

	if (display_switches_light(display) || !find_lamps(&lamps, display) ||
	    on == (brightest(&lamps) > 0))
		return 0;

	return set_lamps(&lamps, on);
}
