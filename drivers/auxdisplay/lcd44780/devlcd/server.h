/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Between attach.c, which knows the display that has /dev/lcd, and the two servers
 * that can make that node.
 */
#ifndef LCD44780_SERVER_H
#define LCD44780_SERVER_H

#include "devlcd/devlcd.h"

/**
 * struct lcd44780_server - a way to have /dev/lcd
 * @start: make the node for the first display, and write the boot message
 * @stop: take the node away again. Without this, the module stays until reboot.
 * @take_over: optional. A later display has been attached.
 * @follow: optional. Another interface has resized or cleared the screen.
 * @shutdown: optional. The system is going down, by %SYS_RESTART or the like.
 *
 * The last three are called with the events' lock held.
 */
struct lcd44780_server {
	int (*start)(void);
	void (*stop)(void);
	void (*take_over)(void);
	void (*follow)(void);
	void (*shutdown)(unsigned long action);
};

extern const struct lcd44780_server lcd44780_bridge, lcd44780_own_node;

/* The events' lock. A writer takes it with lcd44780_events_enter(), which may freeze. */
void lcd44780_events_lock(void);
void lcd44780_events_enter(void);
void lcd44780_events_unlock(void);

/* Call these with it held. */
void lcd44780_deliver(struct lcd44780_event *event);
void lcd44780_tell(enum lcd44780_event_type type, unsigned int value);
void lcd44780_tell_bytes(const void *bytes, size_t count);
bool lcd44780_tell_opened(void);

#endif /* LCD44780_SERVER_H */
