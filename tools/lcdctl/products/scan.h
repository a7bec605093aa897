/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SCAN_H
#define LCDCTL_SCAN_H

#include "products/models.h"

struct scan {
	/*
	 * Sets of addresses, as address_bit() makes them. An address is in neither if it cannot
	 * be probed safely: 0x3c to 0x3e without a Quick write, as on a BeagleBone or an MCP2221.
	 */
	unsigned int present, absent;
	/* SDA is held low, so no chip can be reached. Both sets are empty. */
	bool sda_low;
};

struct scan scan_addresses(unsigned long bus, unsigned int addresses);
struct scan scan_bus(unsigned long bus);

#endif /* LCDCTL_SCAN_H */
