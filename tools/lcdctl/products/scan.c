// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scanning an I2C bus for chips that could be a display. No chip is sent any data.
 */

#include <errno.h>
#include <unistd.h>

#include "products/scan.h"
#include "system/i2c.h"

/* What a read gives when no chip drives the bus. */
#define IDLE_BUS	0xff

/* An address that a driver has, or that cannot be probed, ends up in neither set. */
struct scan scan_addresses(unsigned long bus, unsigned int addresses)
{
	unsigned int address = 0, blocked = 0;
	struct scan scan = { };
	enum presence presence;

	while ((address = address_after(address, addresses))) {
		presence = i2c_probe(bus, address, PROBE_BY_WRITE | PROBE_BY_READ);
		if (presence == CHIP_PRESENT)
			scan.present |= address_bit(address);
		/* A Pi 5's adapter loses arbitration, and a BeagleBone's finds the bus busy. */
		else if (presence == CHIP_ABSENT && (errno == EAGAIN || errno == EBUSY))
			blocked |= address_bit(address);
		else if (presence == CHIP_ABSENT)
			scan.absent |= address_bit(address);
	}
	scan.sda_low = blocked && !scan.present && !scan.absent;

	return scan;
}

/* A byte from @address; IDLE_BUS if none can be read. */
static int read_byte(unsigned long bus, unsigned int address)
{
	int byte, fd = i2c_open(i2c_client(bus, address));

	if (fd < 0)
		return IDLE_BUS;
	byte = i2c_read(fd);
	close(fd);

	return byte < 0 ? IDLE_BUS : byte;
}

/*
 * Scan every address that a display can have. If none is empty, the answers mean nothing:
 * SDA is low, which looks like an acknowledge and reads as 0; or the adapter never reports
 * a missing chip, as with one driver of the CH341. There, a chip shows by a low bit.
 */
struct scan scan_bus(unsigned long bus)
{
	struct scan scan = scan_addresses(bus, models->chip->addresses);
	unsigned int address = 0;
	bool any_high = false;

	if (scan.absent || !scan.present)
		return scan;

	while ((address = address_after(address, scan.present))) {
		int byte = IDLE_BUS;

		if (!i2c_is_native_address(address)) {
			byte = read_byte(bus, address);
			any_high |= byte;
		}
		if (byte == IDLE_BUS)
			scan.present &= ~address_bit(address);
	}

	return scan.present && !any_high ? (struct scan){ .sda_low = true } : scan;
}
