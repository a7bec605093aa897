// SPDX-License-Identifier: GPL-2.0-only
/*
 * What comes along when a glyph is copied from a page: Markdown's fences and the
 * words around them, or quotes around the whole.
 */

#include <string.h>

#include "glyphs/reader.h"

static bool is_fence(const char *line)
{
	const char *at = line + strspn(line, " \t");
	size_t length = strspn(at, *at == '`' ? "`" : "~");

	/* With more of them on the line, it is code within that line. */
	return length >= 3 && at[length + strcspn(at + length, "`\n")] != '`';
}

static bool erase_fences(char *text)
{
	unsigned int fences = 0;
	bool inside = false;
	const char *line;
	char *end;

	for (line = text; *line; line = next_line(line))
		fences += is_fence(line);

	for (; fences && *text; text = end + !!*end) {
		bool fence = is_fence(text);

		end = strchrnul(text, '\n');
		inside ^= fence;
		/* If one fence was not copied, nothing shows which side is the inside. */
		if (fence || (!inside && fences % 2 == 0))
			memset(text, ' ', end - text);
	}

	return fences;
}

static bool erase_quotes(char *text)
{
	char *first = text + strspn(text, BLANKS), *last;

	if (!*first || !strchr("\"'`", *first))
		return false;

	last = strchr(first + 1, *first);
	if (!last || last[1 + strspn(last + 1, BLANKS)])
		return false;
	*first = ' ';
	*last = ' ';

	return true;
}

/* Blank it out, keeping the lines where they are. Return whether there was any. */
bool erase_wrapping(char *text)
{
	bool fenced = erase_fences(text);

	return erase_quotes(text) || fenced;
}
