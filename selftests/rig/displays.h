/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One of each display that is not a plain HD44780 on GPIO lines or a PCF8574, at
 * its slowest. Suites take these as variants, and add what they need to a copy.
 */
#ifndef RIG_DISPLAYS_H
#define RIG_DISPLAYS_H

#include "rig.h"

extern const struct wiring aip31068, st7032, st7036;
extern const struct wiring ws0010, ws0010_8bit, ws0010_backpack;
extern const struct wiring large_backpack;
extern const struct wiring mcp23008, plate, hc595, piface;

/* Bring up @wiring with more @properties. */
void rig_up_with(const struct wiring *wiring, const char *properties);
/* @text, which has two rows as glass_text() gives them, with the blank rows of @wiring. */
const char *two_rows(const struct wiring *wiring, const char *text);

#endif /* RIG_DISPLAYS_H */
