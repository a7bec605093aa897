// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files /dev/i2c-N, with the emulated backpack on them.
 *
 * A program gets the real file, so its calls for other chips go straight to the kernel. If
 * the bus is missing or forbidden, it gets /dev/null, which is a bus with only the backpack.
 *
 * The chosen address belongs to the open file: dup(), fork() and exec() all share it. So the
 * file's state is kept in the kernel, as the number of the signal that F_SETSIG stores.
 * Neither kind of file ever sends that signal.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "preload/preload.h"
#include "preload/protocol.h"

#define BUS_PATH	"/dev/i2c-"
/* From the kernel's Documentation/admin-guide/devices.txt. */
#define I2C_MAJOR	89
#define NULL_DEVICE	makedev(1, 3)
#define LAST_ADDRESS	0x7f
/* I2C reserves this address for other kinds of bus, so no chip may answer at it. */
#define NO_CHIP_ADDRESS	0x02

/* A file's state. The real file is 0 while the program talks to another chip. */
enum { AT_BACKPACK = 1, MISSING = 2, FORBIDDEN = 4, NOT_A_BUS = -1 };

static int state_of(int fd)
{
	int state = fcntl(fd, F_GETSIG);
	struct stat file;

	if (state < 0 || fstat(fd, &file) || !S_ISCHR(file.st_mode))
		return NOT_A_BUS;
	if (major(file.st_rdev) == I2C_MAJOR)
		return client_has_bus(minor(file.st_rdev)) ? state : NOT_A_BUS;

	return file.st_rdev == NULL_DEVICE && state & (MISSING | FORBIDDEN) ? state : NOT_A_BUS;
}

static bool is_real(int state)
{
	return !(state & (MISSING | FORBIDDEN));
}

/* The result of a transfer to another chip on a bus that is not real. */
static int refusal(int state)
{
	return state & FORBIDDEN ? -EACCES : -ENXIO;
}

/* Replace @path if it is a bus that cannot be opened. Return the state for bus_after_open(). */
int bus_before_open(const char **path)
{
	const char *number;

	if (!*path || strncmp(*path, BUS_PATH, strlen(BUS_PATH)))
		return 0;

	number = *path + strlen(BUS_PATH);
	if (!*number || number[strspn(number, "0123456789")] ||
	    !client_has_bus(strtoul(number, NULL, 10)) || !eaccess(*path, R_OK | W_OK))
		return 0;
	*path = "/dev/null";

	return errno == ENOENT ? MISSING : FORBIDDEN;
}

int bus_after_open(int fd, int state)
{
	if (fd >= 0 && state)
		fcntl(fd, F_SETSIG, state);

	return fd;
}

/* Like the other functions here, this returns an error as a negative errno. */
static int kernel_ioctl(int fd, unsigned int request, unsigned long argument)
{
	int ret = syscall(SYS_ioctl, fd, request, argument);

	return ret < 0 ? -errno : ret;
}

static int choose_address(int fd, int state, unsigned int request, unsigned long address)
{
	bool at_backpack = client_has_address(address);
	int ret = address > LAST_ADDRESS ? -EINVAL : 0;

	/* A write that this library does not see must not go to the chip chosen before. */
	if (is_real(state))
		ret = at_backpack ? kernel_ioctl(fd, I2C_SLAVE_FORCE, NO_CHIP_ADDRESS) :
				    kernel_ioctl(fd, request, address);
	if (!ret)
		fcntl(fd, F_SETSIG, at_backpack ? state | AT_BACKPACK : state & ~AT_BACKPACK);

	return ret;
}

static bool is_for_backpack(const struct i2c_msg *message)
{
	return !(message->flags & I2C_M_TEN) && client_has_address(message->addr);
}

/* Messages that follow each other stay together if they go the same way. */
static int combined_transfer(int fd, int state, const struct i2c_rdwr_ioctl_data *all)
{
	struct i2c_rdwr_ioctl_data part;
	unsigned int done;
	bool ours;
	int ret;

	if (!all->msgs || !all->nmsgs || all->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return -EINVAL;

	for (done = 0; done < all->nmsgs; done += part.nmsgs) {
		part = (struct i2c_rdwr_ioctl_data){ all->msgs + done, 1 };
		ours = is_for_backpack(part.msgs);
		while (done + part.nmsgs < all->nmsgs &&
		       is_for_backpack(part.msgs + part.nmsgs) == ours)
			part.nmsgs++;

		if (ours)
			ret = client_transfer(part.msgs, part.nmsgs);
		else if (is_real(state))
			ret = kernel_ioctl(fd, I2C_RDWR, (unsigned long)&part);
		else
			ret = refusal(state);
		if (ret < 0)
			return ret;
		if (!ours && (unsigned int)ret < part.nmsgs)
			return done + ret;
	}

	return done;
}

static int emulate_ioctl(int fd, int state, unsigned int request, void *argument)
{
	if (request == I2C_SLAVE || request == I2C_SLAVE_FORCE)
		return choose_address(fd, state, request, (unsigned long)argument);
	if (!argument && (request == I2C_RDWR || request == I2C_SMBUS || request == I2C_FUNCS))
		return -EFAULT;
	if (request == I2C_RDWR)
		return combined_transfer(fd, state, argument);
	if (request == I2C_SMBUS && state & AT_BACKPACK)
		return smbus_transfer(argument);
	if (is_real(state))
		return kernel_ioctl(fd, request, (unsigned long)argument);

	if (request == I2C_FUNCS)
		*(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;

	return request == I2C_SMBUS ? refusal(state) : 0;
}

static int as_result(int ret)
{
	if (ret < 0)
		errno = -ret;

	return ret < 0 ? -1 : ret;
}

/* Return false if the call is the C library's business. Otherwise give its @result. */
bool bus_ioctl(int fd, unsigned int request, void *argument, int *result)
{
	bool is_i2c = (request >= I2C_RETRIES && request <= I2C_PEC) || request == I2C_SMBUS;
	int state = is_i2c ? state_of(fd) : NOT_A_BUS;

	if (state != NOT_A_BUS)
		*result = as_result(emulate_ioctl(fd, state, request, argument));

	return state != NOT_A_BUS;
}

/* The same for read() and write(). For any other file, this costs one system call. */
bool bus_transfer(int fd, const void *bytes, size_t count, bool is_read, ssize_t *result)
{
	const struct i2c_msg message = {
		.flags = is_read ? I2C_M_RD : 0,
		.len = count < RUN_MESSAGE_MAX ? count : RUN_MESSAGE_MAX,
		.buf = (void *)bytes,
	};
	int state = fcntl(fd, F_GETSIG) > 0 ? state_of(fd) : NOT_A_BUS;

	if (state == NOT_A_BUS)
		return false;

	*result = as_result(state & AT_BACKPACK ? client_transfer(&message, 1) ?: message.len :
						  refusal(state));

	return true;
}
