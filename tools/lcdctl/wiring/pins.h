/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One display's pins, on GPIO lines or a backpack. Levels are as the module sees
 * them. Any failure ends the program with an explanation.
 */
#ifndef LCDCTL_PINS_H
#define LCDCTL_PINS_H

#include "devices/wires.h"

struct pins {
	const struct device *device;
	struct wire wires[WIRES];
	struct gpio *gpios[WIRES];
	bool levels[WIRES];
	/* A backpack's open bus, or 0; its pins' levels; and an MCP's outputs. */
	int i2c;
	unsigned int port, outputs;
};

void pins_take(struct pins *pins);
void pins_release(struct pins *pins);
/* These two do nothing to a wire that is not connected. */
void pin_set(struct pins *pins, enum wire_id id, bool level);
void pin_direct(struct pins *pins, enum wire_id id, bool input);
bool pin_get(struct pins *pins, enum wire_id id);

#endif /* LCDCTL_PINS_H */
