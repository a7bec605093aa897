/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include <stdbool.h>

/* Which of the shipped overlays can work on a board. */
enum overlays {
	OVERLAYS_NONE,
	OVERLAYS_PI,
	OVERLAYS_BEAGLEBONE,
	/* Of the BeagleBone's, only the one for I2C2. */
	OVERLAYS_BEAGLEBONE_I2C,
};

enum overlays board_overlays(void);
bool board_is_pi(void);
bool board_skips_section(const char *section);
const char *board_header_bus(void);
bool board_header_is_on(void);

#endif /* LCDCTL_BOARD_H */
