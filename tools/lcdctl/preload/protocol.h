/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Between lcdctl run and the library that it loads into a program. lcdctl holds the only
 * copy of the emulated backpack, so all threads and child processes see the same one.
 *
 * Each transfer is one datagram: a header, and then the bytes of its write messages. If it
 * has read messages, lcdctl answers with one datagram that has all their bytes.
 */
#ifndef LCDCTL_PROTOCOL_H
#define LCDCTL_PROTOCOL_H

#include <linux/i2c-dev.h>
#include <stdint.h>

/*
 * The environment variable. It holds the name of an abstract socket, the key, the number
 * of the bus, and the backpack's two addresses, which may be the same.
 */
#define RUN_VARIABLE	"LCDCTL_RUN"
#define RUN_PRINT	"%s %s %d %x %x"
#define RUN_SCAN	"%15s %16s %d %x %x"
#define RUN_KEY_LENGTH	16
#define RUN_EVERY_BUS	(-1)

/* The longest message that the kernel's i2c-dev takes. */
#define RUN_MESSAGE_MAX	8192

/* The layout is the same for programs of 32 and 64 bits. */
struct run_header {
	/* Any user can send to an abstract socket, but only the program knows the key. */
	char key[RUN_KEY_LENGTH];
	uint16_t count;
	struct {
		uint16_t length, is_read;
	} messages[I2C_RDWR_IOCTL_MAX_MSGS];
};

#endif /* LCDCTL_PROTOCOL_H */
