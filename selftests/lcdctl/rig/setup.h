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
/* The glass while setup asks about it, and afterwards. */
#define GREETING	"Hello|            16x2"
#define HELLO		"Hello|"
#define DONE_TEXT	"The display is set up"

/* How setup's questions end. */
#define YES_OR_NO	"[y/n] "
#define CONSENT		"Is that chip your display? " YES_OR_NO
#define SIZE		"such as 16x2 or 20x4? "
#define VOLTS		"3.3 or 5? "
#define READ		"at the end of the last row? " YES_OR_NO
#define LIGHT		"Is the backlight on? " YES_OR_NO

/* Backpacks, for the simulator. */
#define ROBOT		"inverters 0x1000"
#define MJKDZ		"backpack 6 5 4 7 0 1 2 3; inverters 0x1000"

/* The simulator's USB devices, plugged into port 1. */
#define CH341		"usb_plug 0"
#define DEAF_CH341	"usb_plug 1"
#define CP2112		"usb_plug 2"
#define CAMERA		"usb_plug 3"
#define CH341_BUS	"usb:1a86:5512:port:panel0:1"

void fresh(const char *board, const char *bench);
const char *stored(void);
void start_on_terminal(const char *command);
void answer_truly(const char *greeting);
void reply(const char *question, const char *answer);
bool untouched(void);

#endif /* SETUP_H */
