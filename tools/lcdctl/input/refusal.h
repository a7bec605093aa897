/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parsers of what people give lcdctl say what is wrong in this, and never exit.
 */
#ifndef LCDCTL_REFUSAL_H
#define LCDCTL_REFUSAL_H

#include <stdbool.h>
#include <stdio.h>

/* Why input was refused. */
struct refusal {
	/* Counted from 1; 0 if the input as a whole is at fault. */
	unsigned int line;
	char reason[200];
};

/* Fill in a refusal as printf() would, and be false. */
#define refuse(why, line, ...) \
	(snprintf(refusal_at(why, line), sizeof((why)->reason), __VA_ARGS__), false)

static inline char *refusal_at(struct refusal *why, unsigned int line)
{
	why->line = line;

	return why->reason;
}

#endif /* LCDCTL_REFUSAL_H */
