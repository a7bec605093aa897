// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blanking out a program's comments and strings, whose numbers are no glyphs.
 */

#include "glyph-source/prose.h"
#include "glyph-source/rows.h"

static bool starts_line(const char *text, const char *at)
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

/* Whether this is a #define of one value or of a list. */
static bool defines_constant(const char *text, const char *at)
{
	return starts_with(at, "#define") && starts_line(text, at) &&
	       strchr("{/\n", at[strcspn(at, "{[,/\n")]);
}

static char *skip_past(char *at, const char *mark)
{
	while (*at && !starts_with(at, mark))
		at++;

	return *at ? at + strlen(mark) : at;
}

/* The end of the comment or string at @at; or @at if none starts there. */
static char *skip_prose(struct eraser *eraser, char *at)
{
	const char **unclosed = &eraser->unclosed[*at == '"'];
	char *end = at + 1;

	if ((*at == '#' && !defines_constant(eraser->text, at)) || (*at == '/' && *end == '/'))
		return strchrnul(at, '\n');
	if (*at == '/' && *end == '*')
		return skip_past(at + 2, "*/");
	if (!strncmp(at, "\"\"\"", 3) || !strncmp(at, "'''", 3))
		return skip_past(at + 3, (char []){ *at, *at, *at, '\0' });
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

/* Line ends are kept, and so are strings that hold rows. */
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
			end = at + (word_length(at) ?: 1);
			/* In C++, the quote in 0b0'1010 only separates digits. */
			while (isdigit((u8)*at) && *end == '\'' && isxdigit((u8)end[1])) {
				*end = '_';
				end += word_length(end);
			}
			at = end;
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
