/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the tests of lcdctl setup share.
 */
#ifndef SETUP_H
#define SETUP_H

#include "child.h"
#include "displays.h"

#define STORE		"/etc/lcd44780.conf"
#define DESCRIPTIONS	"/sys/module/lcd44780_core/parameters/describe"
#define SETUP		"lcdctl setup --yes --size 16x2"
#define HELLO		"Hello|            16x2"
#define DONE_TEXT	"The display is set up"

/* The simulator's USB devices, plugged into port 1. */
#define CH341		"usb_plug 0"
#define DEAF_CH341	"usb_plug 1"
#define CP2112		"usb_plug 2"
#define CAMERA		"usb_plug 3"
#define CH341_BUS	"usb:1a86:5512:port:panel0:1"

void fresh(const char *board, const char *bench);
const char *stored(void);
void reply(const char *question, const char *answer);
bool untouched(void);

#endif /* SETUP_H */
