// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a display's backlight, and dimming or switching it. The display's driver has no
 * brightness: that belongs to a dimmer in the kernel's backlight class, or to the LEDs of
 * a coloured backlight.
 */

#include <string.h>

#include "devices/backlight.h"
#include "system/tree.h"
#include "util.h"

#define FULL		100
#define MAX_LAMPS	8

/* The dimmer, or else each colour's LED. */
struct lamps {
	unsigned int count;
	bool are_leds;
	struct lamp {
		const char *dir;
		unsigned long level, max;
	} lamp[MAX_LAMPS];
};

/* How many folders the real paths of two devices share. */
static unsigned int shared_depth(const char *one, const char *other)
{
	const char *a = resolve(one, ".") ?: "", *b = resolve(other, ".") ?: "";
	unsigned int shared = 0;

	for (; *a && *a == *b; a++, b++)
		shared += *a == '/';

	return shared;
}

/* Whether no other display is closer to the device at @dir in the kernel's device hierarchy. */
static bool is_nearest(const struct display *display, const char *dir)
{
	const struct display *other = display_list();

	while (other && shared_depth(other->dir, dir) <= shared_depth(display->dir, dir))
		other = other->next;

	return !other;
}

/* Whether the display's backlight property names the dimmer at @dir. */
static bool is_named_dimmer(const struct display *display, const char *dir)
{
	unsigned int wanted = tree_number(display->dir, "of_node/backlight", 0);

	return wanted && wanted == tree_number(dir, "device/of_node/phandle", 0);
}

/* The driver makes a dimmer for an AiP31068 module's LED chip, which is on the same bus. */
static bool is_chip_dimmer(const struct display *display, const char *dir)
{
	return !strcmp(read_value(display->dir, "controller") ?: "", "aip31068") &&
	       is_nearest(display, dir);
}

/* The plate's LEDs name their display. Other LEDs are taken to be the nearest display's. */
static bool is_led_of(const struct display *display, const char *dir)
{
	unsigned int owner = tree_number(dir, "device/of_node/adafruit,display", 0);

	return owner ? owner == tree_number(display->dir, "of_node/phandle", 0) :
		       is_nearest(display, dir);
}

static void add_lamps(struct lamps *lamps, const struct display *display, const char *pattern,
		      bool (*belongs)(const struct display *display, const char *dir))
{
	char **dir;

	for (dir = find_paths(pattern); *dir && lamps->count < MAX_LAMPS; dir++) {
		struct lamp *lamp = &lamps->lamp[lamps->count];

		lamp->dir = *dir;
		lamp->level = atol(read_value(*dir, "brightness") ?: "0");
		lamp->max = atol(read_value(*dir, "max_brightness") ?: "0");
		lamps->count += lamp->max && belongs(display, *dir);
	}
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
	double before = brightest(lamps);
	const struct lamp *lamp;
	int error = 0;

	for (lamp = lamps->lamp; lamp < lamps->lamp + lamps->count && !error; lamp++) {
		double full = before > 0 ? lamp->level / before : lamp->max;

		error = write_file(xasprintf("%s/brightness", lamp->dir),
				   xasprintf("%lu", round_lit(share * full)));
	}

	return error;
}

int display_set_brightness(const struct display *display, unsigned int percent)
{
	double share = (double)min(percent, FULL) / FULL;
	struct lamps lamps;

	return find_dimmable(&lamps, display) ? set_lamps(&lamps, share) : ENODEV;
}

const char *display_light_levels(const struct display *display)
{
	const char *levels = NULL;
	struct lamps lamps;
	unsigned int i;

	find_lamps(&lamps, display);
	for (i = 0; i < lamps.count; i++)
		levels = xasprintf("%s%s%lu", levels ?: "", i ? "," : "", lamps.lamp[i].level);

	return levels;
}

bool display_set_light_levels(const struct display *display, const char *levels)
{
	char **level = split(levels, ", \t");
	struct lamps lamps;
	unsigned int i = 0;
	int error = 0;

	while (level[i])
		i++;
	if (!find_lamps(&lamps, display) || i != lamps.count)
		return false;

	for (i = 0; i < lamps.count && !error; i++)
		error = write_file(xasprintf("%s/brightness", lamps.lamp[i].dir), level[i]);

	return !error;
}

int display_set_colour(const struct display *display, const u8 colour[3], unsigned int percent)
{
	static const char * const names[] = { "red:", "green:", "blue:" };
	unsigned int i, most = 0;
	const struct lamp *lamp;
	struct lamps lamps;
	int error = ENODEV;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		most = colour[i] > most ? colour[i] : most;

	find_lamps(&lamps, display);
	for (lamp = lamps.lamp; lamp < lamps.lamp + lamps.count; lamp++) {
		for (i = 0; i < ARRAY_SIZE(names); i++) {
			/* An LED that cannot be dimmed is on if it has a large part in the mix. */
			unsigned long level = lamp->max == 1 ? 2u * colour[i] > most :
				round_lit((double)colour[i] * percent * lamp->max / 255 / FULL);

			if (!starts_with(last_part(lamp->dir), names[i]))
				continue;
			error = write_file(xasprintf("%s/brightness", lamp->dir),
					   xasprintf("%lu", level));
			if (error)
				return error;
		}
	}

	return error;
}

const char *display_dimmer(const struct display *display)
{
	struct lamps lamps;

	return find_lamps(&lamps, display) && !lamps.are_leds ? lamps.lamp->dir : NULL;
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
