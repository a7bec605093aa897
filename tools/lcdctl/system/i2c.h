/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Single bytes to and from an I2C device, which is named by its directory in
 * sysfs. On failure these return -1 with errno set.
 */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include <stdbool.h>

unsigned long i2c_bus(const char *client);
unsigned long i2c_address(const char *client);
int i2c_open(const char *client);
int i2c_read(int fd);
int i2c_write(int fd, unsigned char byte);
int i2c_knock(int fd);
bool i2c_is_native_address(unsigned long address);
bool i2c_neighbour_answers(const char *client, unsigned long address);
const char *i2c_place(const char *client);
const char *i2c_excuse(int error);

#endif /* LCDCTL_I2C_H */
