/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A run of numbers that may be the rows of one glyph or of several.
 */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include "glyphs/reader.h"

#define MOST_ROWS	(GLYPH_SLOTS * GLYPH_HEIGHT)
/* A shorter run is not taken for a glyph that went wrong. */
#define FEWEST_ITEMS	5
#define FULL_ROW	31
#define NO_BREAK_BYTES	"\xc2\xa0"
#define MAY_BE_PINS	"these numbers are loaded as a glyph, but they look like pin numbers"

/* How a row is written. */
enum notation { ROW_UNKNOWN, ROW_DECIMAL, ROW_HEX, ROW_BINARY, ROW_DOTS, ROW_ESCAPE };

struct rows {
	/* How many rows were read. Only the first %MOST_ROWS are stored. */
	unsigned int count;
	/* How many of them are zeros that C adds to a short initialiser. */
	unsigned int padding;
	struct row {
		/* Negative if the word is no number. */
		int value;
		enum notation notation;
		unsigned int line;
	} row[MOST_ROWS];
	/* The line where the run starts, and that of its first gap between commas, or 0. */
	unsigned int line, gap_line;
	/* It has commas, semicolons or quotes, as no drawing does. */
	bool punctuated;
	/* The variable that holds the rows, such as "icons[1]"; or "". */
	char name[GLYPH_NAME_SIZE - 8];
};

static inline size_t word_length(const char *at)
{
	size_t length = 0;

	while (isalnum((u8)at[length]) || at[length] == '_')
		length++;

	return length;
}

static inline bool is_number(const char *at)
{
	return isdigit((u8)*at) || (tolower((u8)*at) == 'b' && (at[1] == '0' || at[1] == '1'));
}

int number_value(const char *word, size_t length);
enum notation notation_of(const char *word, size_t length);
void rows_append(struct rows *rows, int value, enum notation notation, unsigned int line);
void rows_read(struct rows *rows, const char *at, const char *end, unsigned int line);
const char *rows_read_string(struct rows *rows, const char *quote, unsigned int line);

bool rows_are_shifted(const struct rows *rows);
bool rows_all_differ(const struct rows *rows);
bool rows_count_by_ones(const struct rows *rows);
bool rows_may_be_pins(const struct rows *rows);
int rows_largest(const struct rows *rows);
unsigned int rows_glyph_count(const struct rows *rows);
bool row_fits(int value, bool certain);
bool rows_check(const struct rows *rows, bool certain, struct refusal *why);
bool rows_add(const struct rows *rows, const unsigned char *wanted, struct glyphs *glyphs,
	      struct refusal *why);

#endif /* LCDCTL_ROWS_H */
