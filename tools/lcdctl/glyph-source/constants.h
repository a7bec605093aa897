/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A program as tokens, and the values of its constants.
 */
#ifndef LCDCTL_CONSTANTS_H
#define LCDCTL_CONSTANTS_H

#include "glyph-source/rows.h"

#define UNKNOWN		(-1)
/* No search goes over more tokens, so that no file takes quadratic time. */
#define REACH		128

/* A word, or a character that is in none. Empty ones stand before the first and after the last. */
struct token {
	const char *at;
	unsigned int length, line;
};

struct constants {
	struct token *room;
	const struct token *tokens;
	/* Sorted by name, with one entry for each. */
	struct definition *definitions;
	size_t count;
};

static inline bool token_is(const struct token *token, const char *text)
{
	return *token->at == *text && token->length == strlen(text) &&
	       !memcmp(token->at, text, token->length);
}

static inline bool token_in(const struct token *token, const char *set)
{
	return token->length == 1 && strchr(set, *token->at);
}

static inline bool tokens_match(const struct token *a, const struct token *b)
{
	return a->length == b->length && !memcmp(a->at, b->at, a->length);
}

bool is_name(const struct token *token);
bool is_later_target(const struct token *name);
bool is_type(const struct token *token);
void constants_read(struct constants *constants, const char *text);
void constants_free(struct constants *constants);
const struct token *next_item(const struct token *token);
const struct token *constants_item(const struct constants *constants, const struct token *array,
				   int index);
int constants_value(const struct constants *constants, const struct token *token);

#endif /* LCDCTL_CONSTANTS_H */
