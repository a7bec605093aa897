/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODELS_H
#define LCDCTL_MODELS_H

#include "system/overlay.h"

/* What a display is reached through. Each setting is for some of these. */
enum family {
	FOR_PCF8574 = BIT(0),
	FOR_MCP23008 = BIT(1),
	FOR_PLATE = BIT(2),
	FOR_AIP31068 = BIT(3),
	FOR_ST703X = BIT(4),
	FOR_GPIO = BIT(5),
};

/* A product on I2C. */
struct model {
	/* For --model. */
	const char *name;
	/* How its owner can tell that this is the one. */
	const char *looks;
	enum family family;
	/* The driver's name for it. */
	const char *device;
	/* The addresses that it can have: bit 0 is 0x20. */
	unsigned int addresses;
	/* Of those, where it is likely enough to be offered. Other wirings are tried instead. */
	unsigned int offered;
};

/* They end with one that has no name. */
extern const struct model models[];

const struct model *model_find(const char *name);
const struct backpack *model_wiring(const struct model *model);
unsigned int address_bit(unsigned int address);
bool address_is_among(unsigned int address, unsigned int addresses);
const char *addresses_in_words(unsigned int addresses);

#endif /* LCDCTL_MODELS_H */
