// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl's end of preload/protocol.h, and the environment that leads a program to it.
 */

#include <err.h>
#include <stdio.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "preload/protocol.h"
#include "run/run.h"

#define LIBRARY		"lcdctl-run.so"
#define MOST_BYTES	(I2C_RDWR_IOCTL_MAX_MSGS * RUN_MESSAGE_MAX)

static char key[RUN_KEY_LENGTH + 1];

/* The library is beside lcdctl where that was built, and under lib where it is installed. */
static const char *find_library(void)
{
	const char *dir = parent_of(resolve("/proc/self", "exe") ?: "");
	const char *installed = xasprintf("%s/lib/lcd44780", parent_of(dir));
	const char *path = resolve(dir, LIBRARY) ?: resolve(installed, LIBRARY);

	if (!path)
		errx(STATUS_ABSENT, "%s/" LIBRARY " is missing. Install lcd44780 again.",
		     installed);
	if (strpbrk(path, " :"))
		errx(STATUS_FAILED,
		     "cannot preload %s, because its path has a space or a colon.\n"
		     "Install lcd44780 first, with: sudo make install", path);

	return path;
}

/* Set the environment for the program, and return the socket on which its transfers come. */
int socket_offer(const struct emulation *emulation)
{
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *others = getenv("LD_PRELOAD") ?: "";
	socklen_t length = sizeof(address);
	unsigned long long secret;

	/* Given no name, the kernel chooses an abstract one. No file is left to remove. */
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(sa_family_t)) ||
	    getsockname(fd, (struct sockaddr *)&address, &length) ||
	    getrandom(&secret, sizeof(secret), 0) < 0)
		err(STATUS_FAILED, "cannot make a socket for the program");
	sprintf(key, "%0*llx", RUN_KEY_LENGTH, secret);

	setenv(RUN_VARIABLE, xasprintf(RUN_PRINT, address.sun_path + 1, key, emulation->bus,
				       emulation->addresses[0], emulation->addresses[1]), 1);
	/* It goes last, because AddressSanitizer's library insists on being first. */
	setenv("LD_PRELOAD", xasprintf("%s%s%s", others, *others ? ":" : "", find_library()), 1);

	return fd;
}

static bool is_valid(const struct run_header *header, size_t length)
{
	size_t i, expected = sizeof(*header);

	if (length < expected || memcmp(header->key, key, RUN_KEY_LENGTH) ||
	    header->count > ARRAY_SIZE(header->messages))
		return false;

	for (i = 0; i < header->count; i++) {
		if (header->messages[i].length > RUN_MESSAGE_MAX)
			return false;
		expected += header->messages[i].is_read ? 0 : header->messages[i].length;
	}

	return length == expected;
}

/* Carry out the next transfer that is waiting, if there is one. */
enum transfer socket_serve(int fd, struct module *module)
{
	static struct {
		struct run_header header;
		u8 bytes[MOST_BYTES];
	} request;
	static u8 reply[MOST_BYTES];
	struct sockaddr_un sender;
	socklen_t sender_length = sizeof(sender);
	ssize_t length = recvfrom(fd, &request, sizeof(request), 0, (struct sockaddr *)&sender,
				  &sender_length);
	size_t i, written = 0, read = 0;
	bool has_reads = false;

	if (length < 0)
		return NO_TRANSFER;
	if (!is_valid(&request.header, length))
		return TRANSFER_IGNORED;

	for (i = 0; i < request.header.count; i++) {
		size_t count = request.header.messages[i].length;

		if (request.header.messages[i].is_read) {
			module_read(module, reply + read, count);
			read += count;
			has_reads = true;
		} else {
			module_write(module, request.bytes + written, count);
			written += count;
		}
	}
	/* The program waits for a reply, so it gets an empty one if the real one is too large. */
	if (has_reads && sendto(fd, reply, read, 0, (struct sockaddr *)&sender, sender_length) < 0)
		sendto(fd, reply, 0, 0, (struct sockaddr *)&sender, sender_length);

	return written ? TRANSFER_WROTE : TRANSFER_READ;
}
