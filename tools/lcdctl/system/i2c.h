/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Single bytes to and from an I2C device, which is named by its directory in
 * sysfs. On failure these return -1 with errno set.
 */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include <stdbool.h>

#define JUMPER_SETTINGS		8
#define DISPLAY_ADDRESSES	(2 * JUMPER_SETTINGS)

enum presence { CHIP_ABSENT, CHIP_PRESENT, CHIP_UNKNOWN };

unsigned long i2c_bus(const char *client);
unsigned long i2c_address(const char *client);
int i2c_open(const char *client);
int i2c_read(int fd);
int i2c_write(int fd, unsigned char byte);
int i2c_read_register(int fd, unsigned char reg);
int i2c_write_register(int fd, unsigned char reg, unsigned char byte);
int i2c_probe(int fd);
bool i2c_is_native_address(unsigned long address);
enum presence i2c_probe_at(unsigned long bus, unsigned long address, bool even_if_taken);
enum presence i2c_presence(unsigned long bus, unsigned long address);
unsigned long i2c_display_address(unsigned int nth);
const char *i2c_place(const char *client);
const char *i2c_excuse(int error);

#endif /* LCDCTL_I2C_H */
