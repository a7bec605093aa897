/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SCAN_H
#define LCDCTL_SCAN_H

#include "products/models.h"

/* Sets of addresses, as address_bit() makes them. */
struct scan {
	unsigned int present, absent;
};

struct scan scan_addresses(unsigned long bus, unsigned int addresses);
struct scan scan_bus(unsigned long bus);

#endif /* LCDCTL_SCAN_H */
