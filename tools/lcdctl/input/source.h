/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text from standard input or from memory, a decoded line at a time and in fixed
 * memory. Bad input ends the program with an explanation.
 */
#ifndef LCDCTL_SOURCE_H
#define LCDCTL_SOURCE_H

#include <iconv.h>

#include "input/decode.h"

/* The most that is taken as one screen or one glyph file. */
#define INPUT_LIMIT	65536

/* Bytes, of which the first @length wait to be used. */
struct backlog {
	size_t length;
	char bytes[INPUT_LIMIT + 1];
};

struct source {
	const char *name;
	/* The number of the line that was last returned. */
	unsigned int line_number;
	/* If set, this is given @waiter before each read, and returns when there is input. */
	void (*wait)(void *waiter);
	void *waiter;

	/* The rest is private. An endless source has no limit, and refuses no bytes. */
	bool endless;
	bool all_read;
	size_t total;
	const char *code_page;
	iconv_t converter;
	struct decoder decoder;
	/* The way through: as read, out of the code page, decoded, and cut into lines. */
	struct backlog raw;
	struct backlog converted;
	char text[DECODE_ROOM(INPUT_LIMIT + 1)];
	const char *unused_text;
	char line[INPUT_LIMIT + 1];
};

struct source *source_open(char **lines, const char *code_page, bool endless);
char *source_next_line(struct source *source);
bool source_warn(const struct source *source);
bool source_has_line(const struct source *source);
void warn_about(const char *name, const struct refusal *warning);
void reject(const char *name, unsigned int line, const char *reason);

#endif /* LCDCTL_SOURCE_H */
