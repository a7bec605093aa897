/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A program's lists of numbers.
 */
#ifndef LCDCTL_LISTS_H
#define LCDCTL_LISTS_H

#include "glyph-source/rows.h"

#define MAX_LISTS	64
/* A shorter list is not taken for a glyph that went wrong. */
#define FEWEST_ITEMS	5

struct list {
	/* The list's opening bracket, quote or dash. */
	const char *open;
	struct rows rows;
	/* The variable that the list is assigned to, and its place in an array of lists. */
	const char *name;
	size_t name_length;
	unsigned int index;
	/* Whether the program loads the list; and for each 8 rows, a bit for each slot. */
	bool used;
	unsigned char wanted[GLYPH_SLOTS];
};

struct program {
	/* The source, with comments blanked out, and strings too unless they hold rows. */
	char *text;
	unsigned int count;
	struct list lists[MAX_LISTS];
	/* Whether the program loads any glyph, and whether the list of one was found. */
	bool defines, any_used;
};

static inline bool is_word(const char *at, const char *word)
{
	return *at == *word && word_length(at) == strlen(word) && !strncmp(at, word, strlen(word));
}

bool find_lists(struct program *program, struct refusal *why);

#endif /* LCDCTL_LISTS_H */
