// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C through i2c-dev. SMBus byte transfers suit every adapter that the driver does.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system/i2c.h"
#include "util.h"

#define AIP31068_ADDRESS	0x3e

/* The kernel names a client after its bus and address: "1-0027". */
unsigned long i2c_bus(const char *client)
{
	return strtoul(last_part(client), NULL, 10);
}

unsigned long i2c_address(const char *client)
{
	return strtoul(strrchr(client, '-') + 1, NULL, 16);
}

static int open_by(const char *client, unsigned long request)
{
	int error, fd = open(xasprintf("/dev/i2c-%lu", i2c_bus(client)), O_RDWR);

	if (fd < 0 || !ioctl(fd, request, i2c_address(client)))
		return fd;

	error = errno;
	close(fd);
	errno = error;

	return -1;
}

/* This gives EBUSY while the device has a driver. */
int i2c_open(const char *client)
{
	return open_by(client, I2C_SLAVE);
}

int i2c_read(int fd)
{
	union i2c_smbus_data data = { 0 };
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	return ioctl(fd, I2C_SMBUS, &transfer) < 0 ? -1 : data.byte;
}

int i2c_write(int fd, unsigned char byte)
{
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, NULL };

	return ioctl(fd, I2C_SMBUS, &transfer);
}

int i2c_read_register(int fd, unsigned char reg)
{
	union i2c_smbus_data data = { 0 };
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA, &data };

	return ioctl(fd, I2C_SMBUS, &transfer) < 0 ? -1 : data.byte;
}

int i2c_write_register(int fd, unsigned char reg, unsigned char byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_WRITE, reg, I2C_SMBUS_BYTE_DATA, &data };

	return ioctl(fd, I2C_SMBUS, &transfer);
}

/* Send the address and nothing else. An adapter that cannot gives EOPNOTSUPP. */
int i2c_probe(int fd)
{
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	unsigned long functions = 0;

	if (!ioctl(fd, I2C_FUNCS, &functions) && functions & I2C_FUNC_SMBUS_QUICK)
		return ioctl(fd, I2C_SMBUS, &transfer);
	errno = EOPNOTSUPP;

	return -1;
}

/* For a chip that must not be read. A probe disturbs no driver that has the address. */
enum presence i2c_probe_at(unsigned long bus, unsigned long address, bool even_if_taken)
{
	int fd = open_by(xasprintf("%lu-%04lx", bus, address),
			 even_if_taken ? I2C_SLAVE_FORCE : I2C_SLAVE);
	enum presence presence = CHIP_PRESENT;

	if (fd < 0)
		return CHIP_UNKNOWN;
	if (i2c_probe(fd) < 0)
		presence = errno == EOPNOTSUPP ? CHIP_UNKNOWN : CHIP_ABSENT;
	close(fd);

	return presence;
}

/* Where an AiP31068, ST7032 or ST7036 is likely to be. A read can hang the first. */
bool i2c_is_native_address(unsigned long address)
{
	return address >= 0x3c && address <= 0x3e;
}

/* One driver of the CH341 starts every transfer with a read, to see if the chip is there. */
static bool reads_unasked(unsigned long bus)
{
	return strcasestr(read_value(xasprintf("/sys/bus/i2c/devices/i2c-%lu", bus), "name") ?: "",
			  "ch341");
}

/* Whether a chip is at an address that no driver has. It is sent no data. */
enum presence i2c_presence(unsigned long bus, unsigned long address)
{
	enum presence presence = CHIP_UNKNOWN;
	int fd;

	if (address == AIP31068_ADDRESS && reads_unasked(bus))
		return CHIP_UNKNOWN;
	fd = i2c_open(xasprintf("%lu-%04lx", bus, address));
	if (fd < 0)
		return CHIP_UNKNOWN;

	if (i2c_probe(fd) >= 0)
		presence = CHIP_PRESENT;
	else if (errno != EOPNOTSUPP)
		presence = CHIP_ABSENT;
	else if (!i2c_is_native_address(address))
		presence = i2c_read(fd) >= 0 ? CHIP_PRESENT : CHIP_ABSENT;
	close(fd);

	return presence;
}

/* Three jumpers choose among eight addresses, of a PCF8574 or MCP23008, or of a PCF8574A. */
unsigned long i2c_display_address(unsigned int nth)
{
	return (nth < JUMPER_SETTINGS ? 0x20 : 0x38) + nth % JUMPER_SETTINGS;
}

const char *i2c_place(const char *client)
{
	return xasprintf("address 0x%02lx on I2C bus %lu", i2c_address(client), i2c_bus(client));
}

/* Why i2c_open() failed, and what to do. */
const char *i2c_excuse(int error)
{
	if (error == ENOENT)
		return "The I2C bus has no device file. First run: sudo modprobe i2c-dev";

	return status_of(error) == STATUS_DENIED ?
	       "Permission was denied. Run the command again with sudo." : strerror(error);
}
