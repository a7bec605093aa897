/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODELS_H
#define LCDCTL_MODELS_H

#include "devices/overlay.h"

/* The kinds of connection to a display. Each setting applies to some of them. */
enum family {
	FOR_PCF8574 = BIT(0),
	FOR_MCP23008 = BIT(1),
	FOR_PLATE = BIT(2),
	FOR_AIP31068 = BIT(3),
	FOR_ST703X = BIT(4),
	FOR_GPIO = BIT(5),
};

/* The I2C chip of a product: an expander, or the display's own controller. */
struct chip {
	const char *title;
	enum family family;
	/* The driver's name for it. */
	const char *device;
	/* The addresses that it can have: bit 0 is 0x20. */
	unsigned int addresses;
	/* The Pi's overlay, after "lcd44780-", and a BeagleBone's BACKPACK. */
	const char *overlay, *backpack;
};

/* A product on I2C. */
struct model {
	/* For --model. */
	const char *name;
	/* How its owner can tell that this is the one. */
	const char *looks;
	const struct chip *chip;
	/* The addresses at which setup's first question lists it. */
	unsigned int offered;
	/* It is a variant of its chip's general model, and --help leaves it out. */
	bool is_make;
	/* Its default settings, written as in the stored file. */
	const char *settings;
	/* The address of its backlight's chip, or 0. */
	unsigned int light;
	/* Its extra flag, if any: in a description, a Pi's overlay, and a BeagleBone's. */
	const char *property, *parameter, *variable;
};

/* A product that setup cannot start, and that is easily taken for one that it can. */
struct unsupported {
	const char *name, *looks, *advice;
	/* Its I2C addresses, where they are known. */
	unsigned int first, last;
};

/* Each table ends with an entry that has no name. */
extern const struct model models[];
extern const struct unsupported unsupported_models[];

const struct model *model_find(const char *name);
const struct backpack *model_wiring(const struct model *model);
const struct unsupported *unsupported_find(const char *name);
const struct unsupported *unsupported_at(unsigned int address);
unsigned int address_bit(unsigned int address);
bool address_is_among(unsigned int address, unsigned int addresses);
unsigned int address_after(unsigned int address, unsigned int addresses);
const char *addresses_in_words(unsigned int addresses);

#endif /* LCDCTL_MODELS_H */
