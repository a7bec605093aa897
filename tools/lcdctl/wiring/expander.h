/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The pins of an MCP23008 or MCP23017, as masks with GP0 or GPA0 in bit 0. On failure
 * these return -1 with errno set.
 */
#ifndef LCDCTL_EXPANDER_H
#define LCDCTL_EXPANDER_H

#include <stdbool.h>

struct expander {
	int fd;
	bool two_ports;
};

int expander_reset(const struct expander *chip);
int expander_set(const struct expander *chip, unsigned int levels);
int expander_direct(const struct expander *chip, unsigned int outputs);
int expander_get(const struct expander *chip, unsigned int pin);

#endif /* LCDCTL_EXPANDER_H */
