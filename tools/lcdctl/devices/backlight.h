/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The brightness of a display's backlight, from 0 to 100. Neither call ends the program
 * or keeps any memory, so a command that runs for ever can use them.
 */
#ifndef LCDCTL_BACKLIGHT_H
#define LCDCTL_BACKLIGHT_H

#include <stdbool.h>

#include "system/display.h"

/* -1 if the backlight cannot be dimmed. */
int display_brightness_percent(const struct display *display);
/* False, with errno set, if it cannot be dimmed (ENODEV) or may not be set. */
bool display_set_brightness(const struct display *display, unsigned int percent);

#endif /* LCDCTL_BACKLIGHT_H */
