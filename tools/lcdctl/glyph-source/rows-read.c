// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a run of rows: numbers with something between them, or a string of escapes.
 */

#include <errno.h>

#include "glyph-source/rows.h"
#include "text/glyph-syntax.h"
#include "text/span.h"

#define LONGEST_WORD	80

static int take_base(struct lcd44780_span *word)
{
	if (lcd44780_take(word, "0x"))
		return 16;

	return lcd44780_take(word, "0b") || lcd44780_take(word, "b") ? 2 : 10;
}

/* The value of a number in a program, such as 10, 012, 0x0aU, 0b0_1010u8 or B1010; or -1. */
int number_value(const char *word, size_t length)
{
	static const char * const suffixes[] = { "u8", "i8", "u16", "u32", "i32", "u", "l", "l" };
	char digits[LONGEST_WORD];
	struct lcd44780_span span = { digits, digits };
	size_t i, count = 0;
	int base, value;

	if (length > LONGEST_WORD || *word == '_')
		return -1;
	for (i = 0; i < length; i++)
		if (word[i] != '_' || !isdigit((u8)*word))
			digits[count++] = word[i];
	span.end += count;

	base = take_base(&span);
	if (base == 10 && (lcd44780_take(&span, "0o") || *word == '0'))
		base = 8;
	value = lcd44780_take_digits(&span, base);
	for (i = 0; i < ARRAY_SIZE(suffixes) && isdigit((u8)*word); i++)
		lcd44780_take(&span, suffixes[i]);

	return lcd44780_left(&span) || value < 0 ? -1 : value;
}

/* A name counts as decimal, since it is as likely to stand for a pin as for a row. */
enum notation notation_of(const char *word, size_t length)
{
	struct lcd44780_span span = { word, word + length };
	int base = take_base(&span);

	if (base == 10 || number_value(word, length) < 0)
		return ROW_DECIMAL;

	return base == 2 ? ROW_BINARY : ROW_HEX;
}

void rows_append(struct rows *rows, int value, enum notation notation, unsigned int line)
{
	if (rows->count < MOST_ROWS)
		rows->row[rows->count] = (struct row){ value, notation, line };
	rows->count++;
}

/* The driver's parser reads the word, so that a row means the same here as in sysfs. */
static void append_word(struct rows *rows, const char *word, size_t length, unsigned int line)
{
	struct lcd44780_span span = { word, word + length };
	int y, base = take_base(&span), error;
	char glyph[LONGEST_WORD + 16];
	u8 dots[GLYPH_HEIGHT];

	if (length > LONGEST_WORD || rows->count >= MOST_ROWS) {
		rows_append(rows, -1, ROW_UNKNOWN, line);
		return;
	}
	/* Sixteen hex digits are a whole glyph, as sysfs prints it. */
	if (length == 2 * GLYPH_HEIGHT && base == 10 && !hex2bin(dots, word, GLYPH_HEIGHT)) {
		for (y = 0; y < GLYPH_HEIGHT; y++)
			rows_append(rows, dots[y], ROW_HEX, line);
		return;
	}

	error = lcd44780_parse_glyph(glyph, sprintf(glyph, "%.*s,0,0,0,0,0,0", (int)length, word),
				     dots);
	if (error == -EINVAL)
		rows_append(rows, -1, ROW_UNKNOWN, line);
	else if (!error && base == 10 && length == GLYPH_WIDTH)
		rows_append(rows, *dots, ROW_DOTS, line);
	else
		rows_append(rows, number_value(word, length), notation_of(word, length), line);
}

static bool take_quote(struct lcd44780_span *span)
{
	static const char * const quotes[] = { "\"", "'", "`", "‘", "’", "“", "”" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(quotes); i++)
		if (lcd44780_take(span, quotes[i]))
			return true;

	return false;
}

static bool is_in_word(const char *at, const char *end)
{
	return at < end && (isalnum((u8)*at) || *at == '.' || *at == '#' || *at == '_');
}

static bool take_comment(struct lcd44780_span *span, unsigned int *line)
{
	if (lcd44780_take(span, "/*")) {
		while (lcd44780_left(span) && !lcd44780_take(span, "*/"))
			*line += *span->at++ == '\n';
		return true;
	}
	if (!lcd44780_take(span, "//") && !is_hash_comment(span->at, span->end))
		return false;

	while (lcd44780_left(span) && *span->at != '\n')
		span->at++;

	return true;
}

/* Read the words from @at, which is on @line, to @end. */
void rows_read(struct rows *rows, const char *at, const char *end, unsigned int line)
{
	struct lcd44780_span span = { at, end };
	unsigned int gap_line = 0;
	bool after_row = false;

	*rows = (struct rows){ .line = line };
	while (lcd44780_left(&span)) {
		const char *word = span.at;

		if (isspace((u8)*word)) {
			line += *span.at++ == '\n';
		} else if (lcd44780_take(&span, ",") || lcd44780_take(&span, ";")) {
			if (!after_row && !gap_line)
				gap_line = line;
			after_row = false;
			rows->punctuated = true;
		} else if (take_quote(&span)) {
			rows->punctuated = true;
		} else if (!lcd44780_take(&span, NO_BREAK_BYTES) && !take_comment(&span, &line)) {
			do
				span.at++;
			while (is_in_word(span.at, end));
			append_word(rows, word, span.at - word, line);
			/* A gap counts only if a row follows it. */
			rows->gap_line = gap_line;
			after_row = true;
		}
	}
}

/* Move past one of Python's or C's escapes, and return its value; or less than 0. */
static int take_escape(const char **at)
{
	static const char letters[] = "abtnvfr";
	const char *letter;
	int value = 0, digits;

	if (**at != '\\' || !(*at)[1])
		return -1;

	letter = strchr(letters, *++*at);
	if (letter) {
		++*at;
		return '\a' + (letter - letters);
	}
	if (**at == 'x') {
		for (digits = 0, ++*at; digits < 2 && isxdigit((u8)**at); digits++)
			value = value * 16 + hex_to_bin(*(*at)++);
	} else {
		for (digits = 0; digits < 3 && **at >= '0' && **at <= '7'; digits++)
			value = value * 8 + *(*at)++ - '0';
	}

	return digits ? value : -1;
}

/* If a string of nothing but escapes opens at @quote, read it and return its end; or NULL. */
const char *rows_read_string(struct rows *rows, const char *quote, unsigned int line)
{
	const char *at = quote + 1;

	if ((*quote != '"' && *quote != '\'') || *at != '\\')
		return NULL;

	*rows = (struct rows){ .line = line };
	while (*at != *quote) {
		int value = take_escape(&at);

		if (value < 0)
			return NULL;
		rows_append(rows, value, ROW_ESCAPE, line);
	}

	return at + 1;
}
