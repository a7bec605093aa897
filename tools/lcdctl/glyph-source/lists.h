/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A program's lists of numbers.
 */
#ifndef LCDCTL_LISTS_H
#define LCDCTL_LISTS_H

#include "glyph-source/constants.h"

#define MAX_LISTS	256

struct list {
	/* The list's opening bracket, quote or dash. */
	const struct token *open;
	struct rows rows;
	/* The variable that the list is assigned to, or an empty token. */
	const struct token *name;
	/* The list's place in an array of lists, and the size that C declares; or %UNKNOWN. */
	int index, size;
	/* An operator makes something else of the list, as in [31] * 8. */
	bool calculated;
	/* A line on which the program may change the rows, or 0. */
	unsigned int changed_line;
	/* Whether the program loads the list; and for each 8 rows, a bit for each slot. */
	bool used;
	unsigned char wanted[GLYPH_SLOTS];
};

struct program {
	/* The source, after erase_prose(). */
	char *text;
	struct constants constants;
	unsigned int count;
	struct list lists[MAX_LISTS];
	/* Whether the program loads any of the lists. */
	bool any_used;
};

bool is_function_argument(const struct token *token);
void find_lists(struct program *program, struct glyphs *glyphs);

#endif /* LCDCTL_LISTS_H */
