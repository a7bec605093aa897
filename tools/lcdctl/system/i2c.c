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

/* The kernel names a client after its bus and address: "1-0027". */
unsigned long i2c_bus(const char *client)
{
	return strtoul(last_part(client), NULL, 10);
}

unsigned long i2c_address(const char *client)
{
	return strtoul(strrchr(client, '-') + 1, NULL, 16);
}

/* This gives EBUSY while the device has a driver. */
int i2c_open(const char *client)
{
	int error, fd = open(format("/dev/i2c-%lu", i2c_bus(client)), O_RDWR);

	if (fd < 0 || !ioctl(fd, I2C_SLAVE, i2c_address(client)))
		return fd;

	error = errno;
	close(fd);
	errno = error;

	return -1;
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

/* Send the address and nothing else. An adapter that cannot gives EOPNOTSUPP. */
int i2c_knock(int fd)
{
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	unsigned long functions = 0;

	if (!ioctl(fd, I2C_FUNCS, &functions) && functions & I2C_FUNC_SMBUS_QUICK)
		return ioctl(fd, I2C_SMBUS, &transfer);
	errno = EOPNOTSUPP;

	return -1;
}

/* Where an AiP31068, ST7032 or ST7036 is likely to be. A read can hang the first. */
bool i2c_is_native_address(unsigned long address)
{
	return address >= 0x3c && address <= 0x3e;
}

/* Whether a chip that no driver has answers at @address, on the bus of @client. */
bool i2c_neighbour_answers(const char *client, unsigned long address)
{
	int fd = i2c_open(format("%lu-%04lx", i2c_bus(client), address));
	bool answers = fd >= 0 && i2c_knock(fd) >= 0;

	if (fd >= 0 && !answers && errno == EOPNOTSUPP && !i2c_is_native_address(address))
		answers = i2c_read(fd) >= 0;
	if (fd >= 0)
		close(fd);

	return answers;
}

const char *i2c_place(const char *client)
{
	return format("address 0x%02lx on I2C bus %lu", i2c_address(client), i2c_bus(client));
}

/* Why i2c_open() failed, and what to do. */
const char *i2c_excuse(int error)
{
	if (error == ENOENT)
		return "the bus has no node in /dev; run 'sudo modprobe i2c-dev' first";

	return status_of(error) == STATUS_DENIED ? "permission denied; use sudo" : strerror(error);
}
