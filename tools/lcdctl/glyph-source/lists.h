/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the parts of the reader of programs share.
 */
#ifndef LCDCTL_LISTS_H
#define LCDCTL_LISTS_H

#include "glyph-source/rows.h"

#define MAX_LISTS	64
/* A shorter list is not taken for a glyph that went wrong. */
#define FEWEST_ITEMS	5

struct list {
	/* Its bracket, quote or first dash. */
	const char *open;
	struct rows rows;
	/* What it is assigned to, and how many lists come before it in that array. */
	const char *name;
	size_t name_length;
	unsigned int index;
	/* The program makes glyphs of it. Each eight rows have a bit for each known slot. */
	bool used;
	unsigned char wanted[GLYPH_SLOTS];
};

struct program {
	/* With no comments, and no strings but those that hold rows. */
	char *text;
	unsigned int count;
	struct list lists[MAX_LISTS];
	/* It defines glyphs, and at least one of those is a list that was found. */
	bool defines, any_used;
};

static inline size_t word_length(const char *at)
{
	size_t length = 0;

	while (isalnum((u8)at[length]) || at[length] == '_')
		length++;

	return length;
}

static inline bool is_word(const char *at, const char *word)
{
	return *at == *word && word_length(at) == strlen(word) && !strncmp(at, word, strlen(word));
}

static inline bool is_number(const char *at)
{
	return isdigit((u8)*at) || (tolower((u8)*at) == 'b' && (at[1] == '0' || at[1] == '1'));
}

static inline bool starts_line(const char *text, const char *at)
{
	while (at > text && isblank((u8)at[-1]))
		at--;

	return at == text || at[-1] == '\n';
}

void erase_prose(char *text);
bool find_lists(struct program *program, struct refusal *why);
bool find_uses(struct program *program, struct refusal *why);

#endif /* LCDCTL_LISTS_H */
