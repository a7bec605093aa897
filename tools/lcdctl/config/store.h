/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_STORE_H
#define LCDCTL_STORE_H

#include "config/config.h"

#define STORE	"/etc/lcd44780.conf"

/* A line of the file. One with neither @config nor @fault is blank or a comment. */
struct entry {
	struct entry *next;
	/* "FILE, line N" */
	const char *where;
	const char *bytes;
	size_t length;
	const struct config *config;
	const char *fault;
};

struct entry *store_read(const char *path);
bool store_warn(const struct entry *entries);
struct entry *store_find(struct entry *entries, const char *bus, unsigned int address);
void store_put(const char *bus, unsigned int address, const struct config *config);

#endif /* LCDCTL_STORE_H */
