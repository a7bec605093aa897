// SPDX-License-Identifier: GPL-2.0-only
/*
 * Strings, and the small files of sysfs.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define SMALL_FILE	16384
#define LARGE_FILE	(1024 * 1024)

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		errx(STATUS_FAILED, "out of memory");

	return memory;
}

char *xasprintf(const char *pattern, ...)
{
	va_list args;
	char *text;

	va_start(args, pattern);
	if (vasprintf(&text, pattern, args) < 0)
		errx(STATUS_FAILED, "out of memory");
	va_end(args);

	return text;
}

/* Return the bytes and a NUL; or NULL with errno set, to EFBIG if they are over @limit. */
char *read_all(int fd, size_t limit, size_t *length)
{
	char *bytes = allocate(limit + 1);
	ssize_t got;

	for (*length = 0; *length <= limit; *length += got) {
		got = read(fd, bytes + *length, limit + 1 - *length);
		if (got < 0)
			return NULL;
		if (!got)
			return realloc(bytes, *length + 1);
	}
	errno = EFBIG;

	return NULL;
}

static char *read_up_to(const char *path, size_t limit, size_t *length)
{
	int error, fd = open(path, O_RDONLY);
	char *bytes;

	if (fd < 0)
		return NULL;

	bytes = read_all(fd, limit, length ?: &(size_t){ 0 });
	error = errno;
	close(fd);
	errno = error;

	return bytes;
}

/* Return NULL, with errno set, if the file cannot be read. @length may be NULL. */
char *read_file(const char *path, size_t *length)
{
	return read_up_to(path, SMALL_FILE, length);
}

/* The same, for a file that a person edits. */
char *read_large_file(const char *path, size_t *length)
{
	return read_up_to(path, LARGE_FILE, length);
}

/* The first line of a file, or NULL. */
char *read_value(const char *dir, const char *name)
{
	char *text = read_file(xasprintf("%s/%s", dir, name), NULL);

	if (text)
		text[strcspn(text, "\n")] = '\0';

	return text;
}

/* Where a link leads, or NULL. */
char *resolve(const char *dir, const char *name)
{
	return realpath(xasprintf("%s/%s", dir, name), NULL);
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

/* The paths that match, lcd2 before lcd10, and then NULL. */
char **find_paths(const char *pattern)
{
	glob_t found;

	if (glob(pattern, GLOB_BRACE | GLOB_NOSORT, NULL, &found))
		return allocate(sizeof(char *));
	qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), compare_paths);

	return found.gl_pathv;
}

/* The parts of @text that are not empty, and then NULL. */
char **split(const char *text, const char *separators)
{
	char **parts = allocate((strlen(text) / 2 + 2) * sizeof(*parts)), **end = parts;
	char *part, *rest = xasprintf("%s", text);

	while ((part = strsep(&rest, separators)))
		if (*part)
			*end++ = part;

	return parts;
}

/* All before the last slash, which is "" at the top. */
const char *parent_of(const char *path)
{
	return xasprintf("%.*s", (int)((strrchr(path, '/') ?: path) - path), path);
}

/* One write(), which sysfs takes as one value. Return 0 or an errno. */
int write_file(const char *path, const char *text)
{
	int error, fd = open(path, O_WRONLY);

	if (fd < 0)
		return errno;

	error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);

	return error;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* A copy of @text up to any character of @stops, without the blanks around it. */
char *trimmed(const char *text, const char *stops)
{
	size_t length;

	text += strspn(text, " \t");
	for (length = strcspn(text, stops); length && isspace(text[length - 1]); length--)
		;

	return xasprintf("%.*s", (int)length, text);
}

/* Where the next line starts, or else the end of the text. */
const char *next_line(const char *at)
{
	at = strchrnul(at, '\n');

	return at + !!*at;
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Whether a terminal may obey the character instead of showing it. */
bool is_control_code(long ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

/* Decimal digits and nothing else. */
bool parse_number(const char *text, unsigned int max, unsigned int *number)
{
	unsigned long value = strtoul(text, NULL, 10);

	if (!*text || text[strspn(text, "0123456789")] || value > max)
		return false;
	*number = value;

	return true;
}

/* The same, with a fraction if need be, after a point or a comma. */
bool parse_decimal(const char *text, double max, double *number)
{
	char *end, *digits = xasprintf("%s", text), *comma = strchr(digits, ',');
	double value;

	if (comma)
		*comma = '.';
	value = strtod(digits, &end);
	if (!*digits || *end || digits[strspn(digits, "0123456789.")] || value > max)
		return false;
	*number = value;

	return true;
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

enum status status_of(int error)
{
	if (error == EACCES || error == EPERM)
		return STATUS_DENIED;

	return error == EBUSY ? STATUS_BUSY : STATUS_FAILED;
}
