/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>

#include "shim/kernel.h"

/* The exit statuses. Scripts rely on these numbers, which the manual page lists. */
enum status {
	STATUS_OK = 0,
	STATUS_FAILED = 1,
	STATUS_BAD_INPUT = 2,
	STATUS_ABSENT = 3,
	STATUS_DENIED = 4,
	STATUS_BUSY = 5,
	STATUS_FAULT_FOUND = 6,
};

/* lcdctl does one thing and exits, so nothing that these return is ever freed. */
void *allocate(size_t size);
__printf(1, 2) char *xasprintf(const char *pattern, ...);
char *read_all(int fd, size_t limit, size_t *length);
char *read_file(const char *path, size_t *length);
char *read_large_file(const char *path, size_t *length);
char *read_value(const char *dir, const char *name);
char *resolve(const char *dir, const char *name);
char **find_paths(const char *pattern);
char **split(const char *text, const char *separators);
char *trimmed(const char *text, const char *stops);
const char *parent_of(const char *path);

int write_file(const char *path, const char *text);
bool exists(const char *path);
const char *last_part(const char *path);
const char *next_line(const char *at);
bool starts_with(const char *text, const char *start);
bool is_control_code(long ch);
bool parse_number(const char *text, unsigned int max, unsigned int *number);
bool parse_decimal(const char *text, double max, double *number);
long long now_ms(void);
enum status status_of(int error);

#endif /* LCDCTL_UTIL_H */
