// SPDX-License-Identifier: GPL-2.0-only
/*
 * Handing a transfer to lcdctl. Each transfer has a socket of its own, so there is no
 * descriptor that the program could close, or that two threads would have to share.
 */

#include <errno.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "preload/preload.h"
#include "preload/protocol.h"

/* Set before the program starts, and never changed. */
static struct {
	bool is_set;
	struct sockaddr_un socket;
	char key[RUN_KEY_LENGTH + 1];
	int bus;
	unsigned int addresses[2];
} server = { .socket.sun_family = AF_UNIX };

void client_init(void)
{
	server.is_set = sscanf(getenv(RUN_VARIABLE) ?: "", RUN_SCAN, server.socket.sun_path + 1,
			       server.key, &server.bus, &server.addresses[0],
			       &server.addresses[1]) == 5;
}

bool client_has_bus(unsigned long bus)
{
	return server.is_set && (server.bus == RUN_EVERY_BUS || bus == (unsigned long)server.bus);
}

bool client_has_address(unsigned long address)
{
	return address == server.addresses[0] || address == server.addresses[1];
}

static int exchange(int fd, const struct msghdr *request, struct msghdr *reply)
{
	socklen_t length = offsetof(struct sockaddr_un, sun_path) + 1 +
			   strlen(server.socket.sun_path + 1);

	/* A reply needs an address, which the kernel chooses if there is no name. */
	if (reply->msg_iovlen && bind(fd, (struct sockaddr *)&server.socket, sizeof(sa_family_t)))
		return -errno;
	/* Without lcdctl there is no backpack. A signal does not cut an I2C transfer short. */
	if (connect(fd, (struct sockaddr *)&server.socket, length))
		return -ENXIO;
	if (TEMP_FAILURE_RETRY(sendmsg(fd, request, MSG_NOSIGNAL)) < 0)
		return errno == ECONNREFUSED ? -ENXIO : -errno;
	if (reply->msg_iovlen && TEMP_FAILURE_RETRY(recvmsg(fd, reply, 0)) < 0)
		return -errno;

	return 0;
}

/* No other transfer comes between the @count messages. Return 0 or a negative errno. */
int client_transfer(const struct i2c_msg *messages, unsigned int count)
{
	struct run_header header = { .count = count };
	struct iovec out[1 + I2C_RDWR_IOCTL_MAX_MSGS] = { { &header, sizeof(header) } };
	struct iovec in[I2C_RDWR_IOCTL_MAX_MSGS];
	struct msghdr request = { .msg_iov = out, .msg_iovlen = 1 }, reply = { .msg_iov = in };
	unsigned int i;
	int fd, ret;

	memcpy(header.key, server.key, sizeof(header.key));
	for (i = 0; i < count; i++) {
		struct msghdr *side = messages[i].flags & I2C_M_RD ? &reply : &request;

		if (messages[i].len > RUN_MESSAGE_MAX)
			return -EINVAL;
		header.messages[i].length = messages[i].len;
		header.messages[i].is_read = side == &reply;
		side->msg_iov[side->msg_iovlen].iov_base = messages[i].buf;
		side->msg_iov[side->msg_iovlen++].iov_len = messages[i].len;
	}

	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (fd < 0)
		return -errno;
	ret = exchange(fd, &request, &reply);
	close(fd);

	return ret;
}
