/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "devices/wires.h"

/* The overlays have no name for this backpack. The Pi's take its wiring as parameters. */
#define JOY_IT			"joy-it"
#define JOY_IT_PARAMETERS	"lcdxio,pin_en=7,pin_bl=6,bl_active_low=off"

/* The known PCF8574 boards, and then an entry with no name. */
extern const struct backpack backpacks[];
/* This has an MCP23008, and RW tied to ground. */
extern const struct backpack adafruit_backpack;

bool backpack_is_wired(const struct backpack *backpack, const struct wire *wires);
const char *overlay_lines(const struct device *device, unsigned long address,
			  const struct backpack *backpack);
const char *overlay_for_gpio(void);

#endif /* LCDCTL_OVERLAY_H */
