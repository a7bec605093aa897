/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780's bus cycles and instructions, on pins that lcdctl has taken.
 */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "wiring/pins.h"

#define PANEL_CLEAR		0x01
#define PANEL_ENTRY_FORWARD	0x06
#define PANEL_DISPLAY_OFF	0x08
#define PANEL_DISPLAY_ON	0x0c
#define PANEL_SET_CGRAM		0x40
#define PANEL_SET_DDRAM		0x80
/* Added to a byte that goes with RS high. */
#define PANEL_DATA		0x100

#define PANEL_LINE2		0x40

struct panel {
	struct pins pins;
	unsigned int cols, rows;
	/* How far along the first two lines rows 2 and 3 of one controller start. */
	unsigned int stride;
	bool split;
	/* A WS0010, which starts up in its own way. */
	bool oled;
	unsigned int scale_percent;
	/* The data lines that a read has found high, and low, with DB0 in bit 0. */
	unsigned char seen_high, seen_low;
};

const char *panel_describe(struct panel *panel, const struct device *device);
unsigned int panel_chips(const struct panel *panel);
void panel_settle(const struct panel *panel);
void panel_init(struct panel *panel, unsigned int chip, bool two_lines);
void panel_write(struct panel *panel, unsigned int chip, unsigned int instruction);
unsigned char panel_read(struct panel *panel, unsigned int chip, bool data);

const char *panel_show_pattern(struct panel *panel);
bool panel_answers(struct panel *panel, unsigned int chip);
bool panel_read_back(struct panel *panel);
const char *panel_backpack(const struct panel *panel);
bool panel_find_backpack(struct panel *panel, const char *client);

#endif /* LCDCTL_PANEL_H */
