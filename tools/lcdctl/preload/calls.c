// SPDX-License-Identifier: GPL-2.0-only
/*
 * The functions of the C library that this library stands in front of.
 *
 * The headers rename these functions, depending on how a program is built. So each one here
 * has a name of its own, and is given the name of its symbol with asm.
 */

#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>

#include "preload/preload.h"

#define EXPORT		__attribute((visibility("default")))
#define CONSTRUCTOR	__attribute((constructor))

enum call {
	OPEN, OPEN64, OPEN_CHECKED, OPEN64_CHECKED, OPENAT, OPENAT64, FOPEN, FOPEN64,
	READ, READ_CHECKED, WRITE, IOCTL, IOCTL_TIME64, CALLS
};

/* _FORTIFY_SOURCE chooses the checked forms, and _TIME_BITS=64 on 32 bits the last one. */
static const char * const symbols[CALLS] = {
	"open", "open64", "__open_2", "__open64_2", "openat", "openat64", "fopen", "fopen64",
	"read", "__read_chk", "write", "ioctl", "__ioctl_time64",
};

EXPORT int our_open(const char *path, int flags, ...) asm("open");
EXPORT int our_open64(const char *path, int flags, ...) asm("open64");
EXPORT int our_open_checked(const char *path, int flags) asm("__open_2");
EXPORT int our_open64_checked(const char *path, int flags) asm("__open64_2");
EXPORT int our_openat(int dir, const char *path, int flags, ...) asm("openat");
EXPORT int our_openat64(int dir, const char *path, int flags, ...) asm("openat64");
EXPORT FILE *our_fopen(const char *path, const char *mode) asm("fopen");
EXPORT FILE *our_fopen64(const char *path, const char *mode) asm("fopen64");
EXPORT ssize_t our_read(int fd, void *bytes, size_t count) asm("read");
EXPORT ssize_t our_read_checked(int fd, void *bytes, size_t count, size_t room) asm("__read_chk");
EXPORT ssize_t our_write(int fd, const void *bytes, size_t count) asm("write");
EXPORT int our_ioctl(int fd, unsigned long request, ...) asm("ioctl");
EXPORT int our_ioctl_time64(int fd, unsigned long request, ...) asm("__ioctl_time64");

static void *functions[CALLS];

/* The C library's function. Another library's constructor may need it before ours has run. */
static void *next(enum call call)
{
	return functions[call] ?: dlsym(RTLD_NEXT, symbols[call]);
}

static CONSTRUCTOR void init(void)
{
	enum call call;

	for (call = 0; call < CALLS; call++)
		functions[call] = next(call);
	/* A 64-bit C library lacks the last symbol. Do not leave that error to the program. */
	dlerror();
	client_init();
}

static int open_file(enum call call, int dir, const char *path, int flags, va_list args)
{
	bool has_mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE;
	mode_t mode = has_mode ? va_arg(args, mode_t) : 0;
	int fd, state = bus_before_open(&path);

	if (call == OPENAT || call == OPENAT64)
		fd = ((typeof(our_openat) *)next(call))(dir, path, flags, mode);
	else
		fd = ((typeof(our_open) *)next(call))(path, flags, mode);

	return bus_after_open(fd, state);
}

int our_open(const char *path, int flags, ...)
{
	va_list args;
	int fd;

	va_start(args, flags);
	fd = open_file(OPEN, AT_FDCWD, path, flags, args);
	va_end(args);

	return fd;
}

int our_open64(const char *path, int flags, ...)
{
	va_list args;
	int fd;

	va_start(args, flags);
	fd = open_file(OPEN64, AT_FDCWD, path, flags, args);
	va_end(args);

	return fd;
}

int our_openat(int dir, const char *path, int flags, ...)
{
	va_list args;
	int fd;

	va_start(args, flags);
	fd = open_file(OPENAT, dir, path, flags, args);
	va_end(args);

	return fd;
}

int our_openat64(int dir, const char *path, int flags, ...)
{
	va_list args;
	int fd;

	va_start(args, flags);
	fd = open_file(OPENAT64, dir, path, flags, args);
	va_end(args);

	return fd;
}

static int open_checked(enum call call, const char *path, int flags)
{
	typeof(our_open_checked) *function = next(call);
	int state = bus_before_open(&path);

	return bus_after_open(function(path, flags), state);
}

int our_open_checked(const char *path, int flags)
{
	return open_checked(OPEN_CHECKED, path, flags);
}

int our_open64_checked(const char *path, int flags)
{
	return open_checked(OPEN64_CHECKED, path, flags);
}

static FILE *open_stream(enum call call, const char *path, const char *mode)
{
	typeof(our_fopen) *function = next(call);
	int state = bus_before_open(&path);
	FILE *stream = function(path, mode);

	if (stream)
		bus_after_open(fileno(stream), state);

	return stream;
}

FILE *our_fopen(const char *path, const char *mode)
{
	return open_stream(FOPEN, path, mode);
}

FILE *our_fopen64(const char *path, const char *mode)
{
	return open_stream(FOPEN64, path, mode);
}

ssize_t our_read(int fd, void *bytes, size_t count)
{
	typeof(our_read) *function = next(READ);
	ssize_t result;

	return bus_transfer(fd, bytes, count, true, &result) ? result : function(fd, bytes, count);
}

ssize_t our_read_checked(int fd, void *bytes, size_t count, size_t room)
{
	typeof(our_read_checked) *function = next(READ_CHECKED);
	ssize_t result;

	if (count <= room && bus_transfer(fd, bytes, count, true, &result))
		return result;

	return function(fd, bytes, count, room);
}

ssize_t our_write(int fd, const void *bytes, size_t count)
{
	typeof(our_write) *function = next(WRITE);
	ssize_t result;

	return bus_transfer(fd, bytes, count, false, &result) ? result : function(fd, bytes, count);
}

static int control_file(enum call call, int fd, unsigned long request, va_list args)
{
	typeof(our_ioctl) *function = next(call);
	void *argument = va_arg(args, void *);
	int result;

	return bus_ioctl(fd, request, argument, &result) ? result : function(fd, request, argument);
}

int our_ioctl(int fd, unsigned long request, ...)
{
	va_list args;
	int result;

	va_start(args, request);
	result = control_file(IOCTL, fd, request, args);
	va_end(args);

	return result;
}

int our_ioctl_time64(int fd, unsigned long request, ...)
{
	va_list args;
	int result;

	va_start(args, request);
	result = control_file(IOCTL_TIME64, fd, request, args);
	va_end(args);

	return result;
}
