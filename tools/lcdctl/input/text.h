/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parsers of what people give lcdctl. They do no I/O and allocate nothing.
 */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* The room that text_decode() needs for @length bytes. */
#define TEXT_ROOM(length)	(2 * (length) + 1)
/* The driver shows this plus n as character code n. */
#define TEXT_DIRECT		0xf000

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

long utf8_next(const char **at, const char *end);
char *utf8_put(char *out, long ch);
bool text_decode(const char *bytes, size_t length, char *out, struct refusal *why);
bool text_unescape(char *text, struct refusal *why);
bool text_fit(char *text, unsigned int rows, struct refusal *why);

#endif /* LCDCTL_TEXT_H */
