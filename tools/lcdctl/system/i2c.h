/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Single bytes to and from an I2C device, which is named by its directory in
 * sysfs. On failure these return -1 with errno set.
 */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "bus/expanders.h"
#include "util.h"

#define I2C_FIRST_NATIVE	0x3c

/* Probe with an SMBus Quick write, where that is safe. At 0x30 to 0x37, read instead. */
#define PROBE_BY_WRITE		BIT(0)
/* Probe by reading a byte. With both flags, read only if the adapter has no Quick write. */
#define PROBE_BY_READ		BIT(1)
/* Probe even if a driver has the address. A Quick write does not disturb that driver. */
#define PROBE_EVEN_IF_TAKEN	BIT(2)

enum presence { CHIP_ABSENT, CHIP_PRESENT, CHIP_UNKNOWN };

unsigned long i2c_bus(const char *client);
unsigned long i2c_address(const char *client);
int i2c_open(const char *client);
int i2c_read(int fd);
int i2c_write(int fd, unsigned char byte);
int i2c_read_register(int fd, unsigned char reg);
int i2c_write_register(int fd, unsigned char reg, unsigned char byte);
bool i2c_is_native_address(unsigned long address);
bool i2c_may_read_first(unsigned long bus);
enum presence i2c_probe(unsigned long bus, unsigned long address, unsigned int how);
const char *i2c_client(unsigned long bus, unsigned long address);
const char *i2c_client_of(const char *node);
const char *i2c_place(const char *client);
const char *i2c_excuse(int error);

#endif /* LCDCTL_I2C_H */
