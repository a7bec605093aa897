/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DEVLCD_H
#define LCD44780_DEVLCD_H

#include <linux/types.h>

struct lcd44780;

/* What somebody did through /dev/lcd. Any x and y may be off the glass. */
enum lcd44780_event_type {
	/* Print the byte in value at x, y. The handler moves x and y past it. */
	LCD44780_EVENT_PRINT,
	/* Blank from x, y to the end of the row. */
	LCD44780_EVENT_ERASE,
	/* The same, and the handler moves y to the next row. */
	LCD44780_EVENT_NEWLINE,
	/* The cursor is at x, y: by something that may be a carriage return, or is not. */
	LCD44780_EVENT_RETURN,
	LCD44780_EVENT_MOVE,
	LCD44780_EVENT_CLEAR,
	LCD44780_EVENT_RESET,
	/* The boot message has had its time. */
	LCD44780_EVENT_OPENED,
	/* Text and codes that are still to be parsed: as many bytes as value says. */
	LCD44780_EVENT_BYTES,
	/* The backlight is to be value: because somebody said so, or as a flash ends. */
	LCD44780_EVENT_LIGHT,
	LCD44780_EVENT_FLASH_OVER,
	/* The handler sets x and y to the width and the height. */
	LCD44780_EVENT_SIZE,
	/* If another interface has moved the cursor, the handler sets x, y and value. */
	LCD44780_EVENT_PLACE,
};

struct lcd44780_event {
	enum lcd44780_event_type type;
	unsigned int x, y;
	unsigned int value;
	const u8 *bytes;
	/* It is part of the message at shutdown. */
	bool shutdown;
};

/* A display, as /dev/lcd sees it. Events come one at a time, and may sleep. */
struct lcd44780_client {
	struct lcd44780 *display;
	void (*handle)(struct lcd44780_client *client, struct lcd44780_event *event);
};

int lcd44780_devlcd_attach(struct lcd44780_client *client);
void lcd44780_devlcd_detach(struct lcd44780_client *client);
void lcd44780_devlcd_follow(const struct lcd44780 *display);

#endif /* LCD44780_DEVLCD_H */
