/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DISPLAY_H
#define LCD44780_DISPLAY_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "interfaces/charlcd-bridge.h"
#include "controller/contrast.h"
#include "interfaces/charlcd-events.h"
#include "paint/painter.h"

struct regulator;

/**
 * struct lcd44780 - one display
 * @ref: held by the device and by each open file. Once the painter has ended,
 *	files may use the locks and the screen, but nothing that leads to the bus.
 * @dev: the device
 * @id: the N of /dev/lcdN
 * @name: "lcdN"
 * @painter: has the screen, and the lock for it
 * @contrast: V0
 * @vdd: the supply, or NULL
 * @powered: the panel is switched on; only probe, remove and PM touch this
 * @misc: /dev/lcdN
 * @file_lock: held for all of a read or write of /dev/lcdN, outside the screen's
 * @client: /dev/lcd
 * @scroll: the marquees' next step
 * @flash: the end of a flash begun through /dev/lcdN
 * @devlcd: /dev/lcd's state. The screen's lock guards this and what follows.
 * @scroll_step_ms: the time between a marquee's steps
 * @text: the last uses of the `text` attribute; the files are only ever compared
 * @text.reader: the file that last read it to the end
 * @text.read_end: where that was
 * @text.writer: the file that last wrote it, if more lines may follow
 * @text.end: the offset that it left the file at
 * @text.row: the row after its last
 * @text.expires: when a further line stops counting as part of the same text
 */
struct lcd44780 {
	struct kref ref;
	struct device *dev;
	int id;
	char name[sizeof("lcd-2147483648")];
	struct lcd44780_painter painter;
	struct lcd44780_contrast contrast;
	struct regulator *vdd;
	bool powered;
	struct miscdevice misc;
	struct mutex file_lock; /* keeps writes whole, and guards the files' own state */
	struct lcd44780_client client;
	struct delayed_work scroll;
	struct delayed_work flash;

	struct lcd44780_devlcd devlcd;
	unsigned int scroll_step_ms;
	struct {
		const struct file *reader;
		loff_t read_end;
		const struct file *writer;
		loff_t end;
		unsigned int row;
		unsigned long expires;
	} text;
};

void lcd44780_put(struct lcd44780 *lcd);

/* effects.c; but for the first, call these with the screen locked. */
int devm_lcd44780_effects_init(struct lcd44780 *lcd);
void lcd44780_keep_scrolling(struct lcd44780 *lcd);
void lcd44780_set_scroll_step(struct lcd44780 *lcd, unsigned int ms);
void lcd44780_time_flash(struct lcd44780 *lcd);

/* power.c */
int devm_lcd44780_power_on(struct lcd44780 *lcd);

/* chardev.c */
int devm_lcd44780_chardev_register(struct lcd44780 *lcd);

#endif /* LCD44780_DISPLAY_H */
