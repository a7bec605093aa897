/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONTRAST_H
#define LCD44780_CONTRAST_H

#include <linux/mutex.h>
#include <linux/types.h>

#define LCD44780_MAX_CONTRAST	100

struct lcd44780_controller;

/**
 * struct lcd44780_contrast - how dark the dots are
 * @apply: sets @output for a panel with or without power; NULL if nothing can
 * @output: for @apply
 * @lock: guards @level and @powered, and keeps the output in step with them
 * @level: 0 to %LCD44780_MAX_CONTRAST, higher being darker
 * @powered: the panel has power
 */
struct lcd44780_contrast {
	int (*apply)(void *output, unsigned int level, bool powered);
	void *output;
	struct mutex lock; /* guards changes to the members below */
	unsigned int level;
	bool powered;
};

int lcd44780_contrast_init(struct lcd44780_contrast *contrast, struct lcd44780_controller *ctl);
int lcd44780_contrast_set(struct lcd44780_contrast *contrast, unsigned int level);
int lcd44780_contrast_power(struct lcd44780_contrast *contrast, bool powered);

#endif /* LCD44780_CONTRAST_H */
