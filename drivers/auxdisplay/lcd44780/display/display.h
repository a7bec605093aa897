/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DISPLAY_H
#define LCD44780_DISPLAY_H

#include <linux/kref.h>

#include "controller/contrast.h"
#include "display/hold.h"
#include "display/timers.h"
#include "paint/painter.h"
#include "screen/windows.h"

struct regulator;

enum lcd44780_on_shutdown {
	LCD44780_SHUTDOWN_MESSAGE,
	LCD44780_SHUTDOWN_KEEP,
	LCD44780_SHUTDOWN_OFF,
};

/**
 * struct lcd44780 - one display, as all its interfaces share it
 * @ref: held by the device and by /dev/lcdN. Once the painter has ended, an open
 *	file may use the lock and the screen, but nothing that leads to the bus.
 * @dev: the device
 * @id: the N of /dev/lcdN
 * @name: "lcdN"
 * @painter: has the lock for everything from @screen to @on_shutdown
 * @screen: what to show
 * @stack: the windows over it
 * @composed: where lcd44780_shown() puts those two together
 * @hold: whether that is ready to be shown
 * @timers: what changes it as time passes
 * @on_shutdown: what to leave on the glass
 * @contrast: V0
 * @vdd: the supply, or NULL
 * @powered: the panel is switched on; only probe, remove and PM touch this
 */
struct lcd44780 {
	struct kref ref;
	struct device *dev;
	int id;
	char name[sizeof("lcd-2147483648")];
	struct lcd44780_painter painter;
	struct lcd44780_screen *screen;
	struct lcd44780_stack stack;
	struct lcd44780_screen *composed;
	struct lcd44780_hold hold;
	struct lcd44780_timers timers;
	enum lcd44780_on_shutdown on_shutdown;
	struct lcd44780_contrast contrast;
	struct regulator *vdd;
	bool powered;
};

struct lcd44780 *lcd44780_alloc(struct device *dev, struct workqueue_struct *queue);
void lcd44780_put(struct lcd44780 *lcd);

struct lcd44780_screen *lcd44780_lock(struct lcd44780 *lcd);
const struct lcd44780_screen *lcd44780_shown(struct lcd44780 *lcd);
void lcd44780_unlock(struct lcd44780 *lcd);
void lcd44780_commit(struct lcd44780 *lcd);
void lcd44780_commit_part(struct lcd44780 *lcd, bool partial);
void lcd44780_commit_by(struct lcd44780 *lcd, ktime_t rest_by);

#endif /* LCD44780_DISPLAY_H */
