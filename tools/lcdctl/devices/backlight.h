/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BACKLIGHT_H
#define LCDCTL_BACKLIGHT_H

#include "shim/kernel.h"
#include "system/display.h"

#define LIGHT_PROPERTY	"icore,light-address"

/* It is unknown if neither the driver nor lcdctl can switch the light. */
enum light_state { LIGHT_OFF, LIGHT_ON, LIGHT_UNKNOWN };

/* From 0 to 100; or -1 if the backlight cannot be dimmed. */
int display_brightness_percent(const struct display *display);
/* Return 0 or an errno, which is ENODEV if the backlight cannot be dimmed. */
int display_set_brightness(const struct display *display, unsigned int percent);
/* The dimmer's or each LED's own brightness, with commas between; or NULL if it has neither. */
const char *display_light_levels(const struct display *display);
bool display_set_light_levels(const struct display *display, const char *levels);
/* Red, green and blue from 0 to 255, dimmed to @percent. ENODEV if it has no colours. */
int display_set_colour(const struct display *display, const u8 colour[3], unsigned int percent);
/* The directory of its device in the kernel's backlight class, or NULL. */
const char *display_dimmer(const struct display *display);
/* Whether the attribute "backlight" switches any light. */
bool display_switches_light(const struct display *display);
enum light_state display_light(const struct display *display);
/* Switch the LEDs that the attribute leaves alone, if there are any. Return 0 or an errno. */
int display_switch_leds(const struct display *display, bool on);

#endif /* LCDCTL_BACKLIGHT_H */
