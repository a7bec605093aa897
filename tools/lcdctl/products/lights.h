/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LIGHTS_H
#define LCDCTL_LIGHTS_H

#include "devices/backlight.h"
#include "products/models.h"

/* The lists of addresses end with 0. */
const unsigned int *lights_known(void);
const unsigned int *lights_found(unsigned long bus);
const char *lights_in_words(const unsigned int *addresses);
const char *light_owners(unsigned int address);
const char *light_hazard(unsigned int address);
const char *light_fault(unsigned long bus, unsigned int address);

#endif /* LCDCTL_LIGHTS_H */
