/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_WIRES_H
#define LCDCTL_WIRES_H

#include "bus/expanders.h"
#include "devices/device.h"

/* Lines are requested in this order, as a module stops driving data once E and RW are low. */
enum wire_id {
	WIRE_E,
	WIRE_E2,
	WIRE_RW,
	WIRE_RS,
	WIRE_DB0,
	WIRE_DB4 = WIRE_DB0 + 4,
	WIRE_LIGHT = WIRE_DB0 + 8,
	WIRES
};

struct wire {
	/* As printed on the module; NULL if it is not connected. */
	const char *name;
	/* The node of its GPIO controller; NULL on a backpack. */
	const char *controller;
	/* That controller in /dev; NULL as long as it has no driver. */
	const char *chip;
	/* Its line on that chip, or its pin on the backpack. */
	unsigned int offset;
	bool active_low;
	bool open_drain;
	bool open_source;
};

/* A board's wiring. The pins are in the order of the driver's &enum lcd44780_pcf_line. */
struct backpack {
	const char *name;
	unsigned int pins[LCD44780_PCF_LINES];
	bool light_active_low;
};

/* The property that gives each wire's pin on a backpack. The data wires have none. */
extern const char * const pin_properties[WIRES];

void backpack_wire(const struct backpack *backpack, struct wire *wires);
const char *wires_read(const struct device *device, struct wire *wires);
const char *wire_place(const struct wire *wire);
const char *wire_label(const struct wire *wire);

#endif /* LCDCTL_WIRES_H */
