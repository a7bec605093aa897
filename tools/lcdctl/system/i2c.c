// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C through i2c-dev. It uses SMBus transfers, which every supported adapter can do.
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
#include "system/tree.h"

/* A Quick write to one of these addresses can write-protect an EEPROM for good. */
#define FIRST_WRITE_PROTECT	0x30
#define LAST_WRITE_PROTECT	0x37

/* The kernel names a client after its bus and address: "1-0027". */
unsigned long i2c_bus(const char *client)
{
	return strtoul(last_part(client), NULL, 10);
}

unsigned long i2c_address(const char *client)
{
	return strtoul(strrchr(client, '-') + 1, NULL, 16);
}

static int open_at(unsigned long bus, unsigned long address, unsigned long request)
{
	int error, fd = open(xasprintf("/dev/i2c-%lu", bus), O_RDWR);

	if (fd < 0 || !ioctl(fd, request, address))
		return fd;

	error = errno;
	close(fd);
	errno = error;

	return -1;
}

/* This gives EBUSY while the device has a driver. */
int i2c_open(const char *client)
{
	return open_at(i2c_bus(client), i2c_address(client), I2C_SLAVE);
}

/* Return the data byte, which a read replaces; or -1. */
static int smbus(int fd, u8 direction, u8 command, u32 kind, u8 byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data transfer = { direction, command, kind, &data };

	return ioctl(fd, I2C_SMBUS, &transfer) < 0 ? -1 : data.byte;
}

int i2c_read(int fd)
{
	return smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0);
}

int i2c_write(int fd, unsigned char byte)
{
	return smbus(fd, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, 0);
}

int i2c_read_register(int fd, unsigned char reg)
{
	return smbus(fd, I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA, 0);
}

int i2c_write_register(int fd, unsigned char reg, unsigned char byte)
{
	return min(smbus(fd, I2C_SMBUS_WRITE, reg, I2C_SMBUS_BYTE_DATA, byte), 0);
}

/* Whether an AiP31068, ST7032 or ST7036 is likely to be there. None of them can be read. */
bool i2c_is_native_address(unsigned long address)
{
	return address >= I2C_FIRST_NATIVE && address <= LCD44780_AIP31068_ADDRESS;
}

/* A multiplexer's channel, as in "i2c-1-mux (chan_id 2)", goes by the bus above it. */
static const char *adapter_name(unsigned long bus)
{
	const char *name = read_value(xasprintf("/sys/bus/i2c/devices/i2c-%lu", bus), "name") ?: "";

	return starts_with(name, "i2c-") && strstr(name, "-mux (chan_id ") ?
	       adapter_name(strtoul(name + strlen("i2c-"), NULL, 10)) : name;
}

/*
 * The MCP2221's driver offers a Quick write, but sends the byte 0x00 with it, which pulls
 * all of a PCF8574's pins low. So did the FT260's, until Linux 6.2 stopped offering one.
 */
static bool has_quick_write(int fd, const char *adapter)
{
	unsigned long functions = 0;

	return !ioctl(fd, I2C_FUNCS, &functions) && functions & I2C_FUNC_SMBUS_QUICK &&
	       !strstr(adapter, "MCP2221") && !strstr(adapter, "FT260");
}

/* Two drivers of the CH341 start every transfer with a read: WCH's own, and allanbian1017's. */
bool i2c_may_read_first(unsigned long bus)
{
	const char *adapter = adapter_name(bus);

	return strcasestr(adapter, "ch341") || strcasestr(adapter, "ch34x");
}

/* Return 0 if the chip answers, EOPNOTSUPP if there is no safe way to ask, or the bus's error. */
static int probe(int fd, unsigned long bus, unsigned long address, unsigned int how)
{
	int error = EOPNOTSUPP;

	if (address == LCD44780_AIP31068_ADDRESS && i2c_may_read_first(bus))
		return error;

	/* As the kernel and i2cdetect do, read there instead. */
	if (address >= FIRST_WRITE_PROTECT && address <= LAST_WRITE_PROTECT)
		how = PROBE_BY_READ;

	if (how & PROBE_BY_WRITE && has_quick_write(fd, adapter_name(bus)))
		error = smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, 0) < 0 ? errno : 0;
	if (error == EOPNOTSUPP && how & PROBE_BY_READ && !i2c_is_native_address(address))
		error = i2c_read(fd) < 0 ? errno : 0;

	return error;
}

/*
 * Find out whether a chip answers, without sending it any data. @how is a set of
 * %PROBE_ flags. Unless the chip is present, errno has the reason.
 */
enum presence i2c_probe(unsigned long bus, unsigned long address, unsigned int how)
{
	int error, fd = open_at(bus, address,
				how & PROBE_EVEN_IF_TAKEN ? I2C_SLAVE_FORCE : I2C_SLAVE);

	if (fd < 0)
		return CHIP_UNKNOWN;
	error = probe(fd, bus, address, how);
	close(fd);
	errno = error;

	return !error ? CHIP_PRESENT : error == EOPNOTSUPP ? CHIP_UNKNOWN : CHIP_ABSENT;
}

/* The directory in sysfs of the device at @address. It need not exist. */
const char *i2c_client(unsigned long bus, unsigned long address)
{
	return xasprintf("/sys/bus/i2c/devices/%lu-%04lx", bus, address);
}

/* The same, for the device of a device-tree node; NULL if there is none. */
const char *i2c_client_of(const char *node)
{
	return node ? *tree_users(node, "/sys/bus/i2c/devices/[0-9]*") : NULL;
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
