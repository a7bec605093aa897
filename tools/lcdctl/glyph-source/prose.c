// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blanking out a program's comments and strings, whose numbers are no glyphs.
 */

#include "glyph-source/lists.h"
#include "glyph-source/prose.h"

bool starts_line(const char *text, const char *at)
{
	while (at > text && isblank((u8)at[-1]))
		at--;

	return at == text || at[-1] == '\n';
}

struct eraser {
	const char *text;
	/*
	 * For ' and ", how far the last search for a closing quote went in vain. A search
	 * from before there would fail too, and repeating it would take quadratic time.
	 */
	const char *unclosed[2];
};

/* Whether this is a #define of one value, which may be the number of a slot. */
static bool defines_constant(const char *text, const char *at)
{
	return is_word(at + 1, "define") && starts_line(text, at) &&
	       strchr("/\n", at[strcspn(at, "{[,/\n")]);
}

/* The end of the comment or string at @at; or @at if none starts there. */
static char *skip_prose(struct eraser *eraser, char *at)
{
	const char **unclosed = &eraser->unclosed[*at == '"'];
	char *end = at + 1;

	if ((*at == '#' && !defines_constant(eraser->text, at)) || (*at == '/' && *end == '/'))
		return strchrnul(at, '\n');
	if (*at == '/' && *end == '*') {
		for (end++; *end; end++)
			if (*end == '*' && end[1] == '/')
				return end + 2;
		return end;
	}
	if ((*at != '"' && *at != '\'') || at < *unclosed)
		return at;

	while (*end && *end != '\n' && *end != *at)
		end += *end == '\\' && end[1] ? 2 : 1;
	if (*end == *at)
		return end + 1;
	*unclosed = end;

	return at;
}

/* Whether the string from @at to @end is one number, as YAML and Python may quote one. */
static bool is_quoted_number(const char *at, const char *end)
{
	return (*at == '"' || *at == '\'') && is_number(at + 1) &&
	       at + 1 + word_length(at + 1) == end - 1;
}

/* Blank out comments and strings, whose numbers are no glyphs. Line ends are kept. */
void erase_prose(char *text)
{
	struct eraser eraser = { text, { text, text } };
	struct rows rows;
	char *at, *end;

	for (at = text; *at; at++)
		if (*at == NO_BREAK_BYTES[0] && at[1] == NO_BREAK_BYTES[1])
			memset(at, ' ', 2);

	for (at = text; *at;) {
		end = skip_prose(&eraser, at);
		if (end == at) {
			at++;
		} else if (rows_read_string(&rows, at, 0) && rows.count >= FEWEST_ITEMS) {
			at = end;
		} else if (is_quoted_number(at, end)) {
			*at = ' ';
			at = end - 1;
		}
		for (; at < end; at++)
			*at = *at == '\n' ? '\n' : ' ';
	}
}
