// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scanning an I2C bus for chips that could be a display. No chip is sent any data.
 */

#include <unistd.h>

#include "products/scan.h"
#include "system/i2c.h"

/* What a read gives when no chip drives the bus. */
#define IDLE_BUS	0xff

/* An address that a driver has, or that cannot be probed, ends up in neither set. */
struct scan scan_addresses(unsigned long bus, unsigned int addresses)
{
	const char *adapter = read_value(xasprintf("/sys/bus/i2c/devices/i2c-%lu", bus), "name");
	struct scan scan = { };
	enum presence presence;
	unsigned int address = 0;

	/* One driver of the CH341 starts every transfer with a read. */
	if (strcasestr(adapter ?: "", "ch341"))
		addresses &= ~address_bit(LCD44780_AIP31068_ADDRESS);

	while ((address = address_after(address, addresses))) {
		presence = i2c_probe(bus, address, PROBE_BY_WRITE | PROBE_BY_READ);
		if (presence == CHIP_PRESENT)
			scan.present |= address_bit(address);
		if (presence == CHIP_ABSENT)
			scan.absent |= address_bit(address);
	}

	return scan;
}

static bool drives_the_bus(unsigned long bus, unsigned int address)
{
	int byte, fd = i2c_open(i2c_client(bus, address));

	if (fd < 0)
		return false;
	byte = i2c_read(fd);
	close(fd);

	return byte >= 0 && byte != IDLE_BUS;
}

/*
 * Scan every address that a display can have. One driver of the CH341 never reports a
 * missing chip. So if no address is empty, a chip counts only if a read gives a low bit.
 */
struct scan scan_bus(unsigned long bus)
{
	struct scan scan = scan_addresses(bus, models->chip->addresses);
	unsigned int address = 0;

	while (!scan.absent && (address = address_after(address, scan.present)))
		if (i2c_is_native_address(address) || !drives_the_bus(bus, address))
			scan.present &= ~address_bit(address);

	return scan;
}
