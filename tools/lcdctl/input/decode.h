/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include <stddef.h>

#include "input/refusal.h"

/* The room that decode() needs for @length bytes, each of which may become U+FFFD. */
#define DECODE_ROOM(length)	(3 * (length) + 1)

/* One stream's decoder, which starts as zeros but for @lenient. */
struct decoder {
	/* NULs and damaged UTF-16 or UTF-32 become U+FFFD, where they would be refused. */
	bool lenient;
	/* The first thing that was replaced or left out; until then, its line is 0. */
	struct refusal damage;
	const struct encoding *encoding;
	unsigned int lines_ended;
	long last;
};

long utf8_next(const char **at, const char *end);
char *utf8_put(char *out, long ch);

bool decode_is_undecided(const char *bytes, size_t length);
bool decode_is_marked(const char *bytes, size_t length);
bool decode(struct decoder *decoder, const char **at, const char *end, bool final, char *out,
	    struct refusal *why);

#endif /* LCDCTL_DECODE_H */
