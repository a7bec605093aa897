/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The library that lcdctl run preloads. It keeps no state, takes no lock and allocates no
 * memory, so it is safe in threads, after fork() and in signal handlers.
 */
#ifndef LCDCTL_PRELOAD_H
#define LCDCTL_PRELOAD_H

#include <linux/i2c.h>
#include <stdbool.h>
#include <sys/types.h>

/* client.c */
void client_init(void);
bool client_has_bus(unsigned long bus);
bool client_has_address(unsigned long address);
int client_transfer(const struct i2c_msg *messages, unsigned int count);

/* i2c-dev.c */
int bus_before_open(const char **path);
int bus_after_open(int fd, int state);
bool bus_ioctl(int fd, unsigned int request, void *argument, int *result);
bool bus_transfer(int fd, const void *bytes, size_t count, bool is_read, ssize_t *result);

/* smbus.c */
struct i2c_smbus_ioctl_data;
int smbus_transfer(const struct i2c_smbus_ioctl_data *call);

#endif /* LCDCTL_PRELOAD_H */
