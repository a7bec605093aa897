// SPDX-License-Identifier: GPL-2.0-only
/*
 * Microchip's expanders, a register at a time.
 */

#include "system/i2c.h"
#include "wiring/expander.h"

/* As the MCP23008 has them. After a reset, the MCP23017 has A's and B's side by side. */
enum { IODIR = 0x00, IOCON = 0x05, GPIO = 0x09, OLAT = 0x0a };

static unsigned char address_of(const struct expander *chip, unsigned int reg, unsigned int port)
{
	return chip->two_ports ? 2 * reg + port : reg;
}

static int write_ports(const struct expander *chip, unsigned int reg, unsigned int bits)
{
	/* B has the plate's E, which must be low before anything else moves. */
	if (chip->two_ports && i2c_write_register(chip->fd, address_of(chip, reg, 1), bits >> 8))
		return -1;

	return i2c_write_register(chip->fd, address_of(chip, reg, 0), bits);
}

/*
 * A driver may have left an MCP23017 with its ports' registers apart. Then the first
 * write reaches IOCON; otherwise it only turns port B's interrupts off.
 */
int expander_reset(const struct expander *chip)
{
	return i2c_write_register(chip->fd, IOCON, 0) ?:
	       i2c_write_register(chip->fd, address_of(chip, IOCON, 0), 0);
}

int expander_set(const struct expander *chip, unsigned int levels)
{
	return write_ports(chip, OLAT, levels);
}

int expander_direct(const struct expander *chip, unsigned int outputs)
{
	return write_ports(chip, IODIR, ~outputs);
}

int expander_get(const struct expander *chip, unsigned int pin)
{
	int levels = i2c_read_register(chip->fd, address_of(chip, GPIO, pin / 8));

	return levels < 0 ? -1 : levels >> pin % 8 & 1;
}
