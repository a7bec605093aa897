/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780's bus cycles and instructions, on pins that lcdctl has taken.
 */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include "instruction.h"
#include "screen/geometry.h"
#include "wiring/pins.h"

struct panel {
	struct pins pins;
	struct lcd44780_geometry geometry;
	/* A WS0010, which starts up in its own way. */
	bool oled;
	unsigned int scale_percent;
	/* The data lines that a read has found high, and low, with DB0 in bit 0. */
	unsigned char seen_high, seen_low;
};

const char *panel_describe(struct panel *panel, const struct device *device);
void panel_settle(const struct panel *panel);
void panel_init(struct panel *panel, unsigned int chip, bool two_lines);
void panel_write(struct panel *panel, unsigned int chip, unsigned int instruction);
unsigned char panel_read(struct panel *panel, unsigned int chip, bool data);

const char *panel_show_pattern(struct panel *panel);
bool panel_answers(struct panel *panel, unsigned int chip);
bool panel_read_back(struct panel *panel);
bool panel_find_backpack(struct panel *panel);

#endif /* LCDCTL_PANEL_H */
