/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SENDER_H
#define LCD44780_SENDER_H

#include <linux/types.h>

#include "controller/controller.h"
#include "paint/diff.h"

struct backlight_device;

/**
 * struct lcd44780_sender - the hardware, and what has been sent to it
 * @ctl: its controllers
 * @diff: their contents
 * @dimmer: a backlight class device, or NULL
 * @want_light: the backlight should be on
 * @sent_light: it is
 * @frames: updates that sent anything
 * @refreshes: those that began with a resync
 * @repairs: those of them that found corruption or followed a bus error
 *
 * There is no lock: the painter is the only caller.
 */
struct lcd44780_sender {
	struct lcd44780_controller ctl;
	struct lcd44780_diff diff[LCD44780_MAX_CHIPS];
	struct backlight_device *dimmer;
	bool want_light;
	bool sent_light;
	unsigned long frames;
	unsigned long refreshes;
	unsigned long repairs;
};

int lcd44780_sender_update(struct lcd44780_sender *sender, enum lcd44780_trust trust);
void lcd44780_sender_relight(struct lcd44780_sender *sender);
int lcd44780_sender_park(struct lcd44780_sender *sender);
void lcd44780_sender_switch_off(struct lcd44780_sender *sender);

#endif /* LCD44780_SENDER_H */
