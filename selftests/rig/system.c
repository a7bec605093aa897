// SPDX-License-Identifier: GPL-2.0-only
/*
 * Files, time, text and the kernel's log.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <time.h>
#include <unistd.h>

#include "rig.h"

#define KLOG_READ_ALL	3
#define KLOG_CLEAR	5

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("# ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	va_end(args);
	abort();
}

char *spare_text(void)
{
	static char buffers[32][TEXT_SIZE];
	static unsigned int next;

	return buffers[next++ % 32];
}

const char *str(const char *format, ...)
{
	char *text = spare_text();
	va_list args;

	va_start(args, format);
	vsnprintf(text, TEXT_SIZE, format, args);
	va_end(args);

	return text;
}

void sh(const char *command)
{
	if (system(command))
		die("failed: %s", command);
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&time, &time))
		;
}

static long long clock_ns(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);

	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

long long now_ns(void)
{
	return clock_ns(CLOCK_MONOTONIC);
}

long long own_cpu_ns(void)
{
	return clock_ns(CLOCK_THREAD_CPUTIME_ID);
}

long long others_cpu_ns(void)
{
	long long total = 0;
	glob_t tasks;
	size_t i;

	glob("/proc/[0-9]*/schedstat", 0, NULL, &tasks);
	for (i = 0; i < tasks.gl_pathc; i++)
		if (atoi(tasks.gl_pathv[i] + strlen("/proc/")) != getpid())
			total += atoll(get(tasks.gl_pathv[i]));
	globfree(&tasks);

	return total;
}

unsigned int random_below(unsigned int *seed, unsigned int limit)
{
	unsigned int mixed = *seed += 0x9e3779b9;

	mixed = (mixed ^ mixed >> 16) * 0x85ebca6b;
	mixed = (mixed ^ mixed >> 13) * 0xc2b2ae35;

	return (mixed ^ mixed >> 16) % limit;
}

int try_write(const char *path, const void *bytes, size_t count)
{
	int error = 0, fd = open(path, O_WRONLY);
	ssize_t written;

	if (fd < 0)
		return errno;

	written = write(fd, bytes, count);
	if (written != count)
		error = written < 0 ? errno : EMSGSIZE;
	close(fd);

	return error;
}

int try_put(const char *path, const char *text)
{
	return try_write(path, text, strlen(text));
}

void put(const char *path, const char *text)
{
	int error = try_put(path, text);

	if (error)
		die("writing \"%s\" to %s: %s", text, path, strerror(error));
}

void put_bytewise(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);

	for (; *text; text++)
		if (write(fd, text, 1) != 1)
			die("writing to %s: %m", path);
	close(fd);
}

const char *get(const char *path)
{
	int fd = open(path, O_RDONLY);
	char *text = spare_text();
	size_t length = 0;
	ssize_t got;

	while ((got = read(fd, text + length, TEXT_SIZE - 1 - length)) > 0)
		length += got;
	if (got < 0)
		die("reading %s: %m", path);
	close(fd);
	text[length] = '\0';

	return text;
}

long long find_key(const char *text, const char *key)
{
	size_t length = strlen(key);
	const char *at;

	for (at = text; (at = strstr(at, key)); at++)
		if ((at == text || at[-1] == '\n') && at[length] == ' ')
			return atoll(at + length);
	die("no %s in %s", key, text);

	return 0;
}

long long get_key(const char *path, const char *key)
{
	return find_key(get(path), key);
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

int logged(const char *text)
{
	static char log[1 << 17];
	int found = 0, length = klogctl(KLOG_READ_ALL, log, sizeof(log) - 1);
	const char *at;

	if (length < 0)
		die("reading the kernel's log: %m");
	log[length] = '\0';
	for (at = log; (at = strstr(at, text)); at++)
		found++;

	return found;
}

void forget_log(void)
{
	klogctl(KLOG_CLEAR, NULL, 0);
}
