/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_REEL_H
#define LCDCTL_REEL_H

#include <stddef.h>

/* Any number of rows, as strings one after another. It starts as zeros. */
struct reel {
	char *rows;
	size_t length;
	size_t room;
	unsigned int count;
};

void reel_add(struct reel *reel, const char *row);
void reel_drop(struct reel *reel);
void reel_empty(struct reel *reel);

#endif /* LCDCTL_REEL_H */
