/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BARE_H
#define BARE_H

#include "rig.h"

/* A shell command that runs backpack-client at an address, or at the common backpack's. */
#define AT(address)	"backpack-client /dev/i2c-$BUS " #address " "
#define CLIENT		AT(0x27)

extern const struct wiring backpack_16x2, backpack_20x4;

/* Start a display, and set $BUS to the number of the adapter i2c_100k. */
void up_for_scripts(const struct wiring *wiring);
/* Use lcd0 from now on, as soon as it is there. */
void adopt_display(void);
/* Take the display from the driver, and give it back; or end the process. */
void unbind_display(void);
void bind_display(void);

/* Run @command on the bare backpack, fresh from power-on. Keep what it showed and printed. */
bool run_bare(const char *command);
/* Whether @command succeeds, and then shows and has printed just that. */
bool like_bare(const char *command);
/* Both, with the same command on the bare backpack and through lcdctl run. */
bool agrees(const char *command);

#endif /* BARE_H */
