// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a program's lists of numbers, and the names that they are given.
 */

#include "glyph-source/lists.h"

static bool is_number(const char *at)
{
	return isdigit((u8)*at) || (tolower((u8)*at) == 'b' && (at[1] == '0' || at[1] == '1'));
}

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
static void erase_prose(char *text)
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

/* What is known of the statement that is being read. */
struct statement {
	/* The name is the last word before = or :, but for a size and PROGMEM. */
	const char *word, *name;
	int depth, square;
	/* The name came before =, and something has come after. */
	bool assigns, has_value;
};

static void follow(struct statement *now, const char *at)
{
	bool ends = *at == ';';

	now->square += (*at == '[') - (*at == ']');
	if (now->square <= 0 && word_length(at) && !is_word(at, "PROGMEM"))
		now->word = at;

	if (*at == '=' || *at == ':') {
		now->name = now->word;
		now->assigns = *at == '=';
		now->has_value = false;
	} else if (!isspace((u8)*at) && *at != '\\') {
		now->has_value = now->assigns;
	}

	/* In Python, only the last bracket or the end of a line shows where a statement ends. */
	now->depth += *at == '{' || *at == '[' || *at == '(';
	if (*at == '}' || *at == ']' || *at == ')')
		ends = --now->depth <= 0;
	if (ends || (*at == '\n' && now->depth <= 0 && now->has_value))
		now->name = "";
}

/* The closing bracket, if @open has numbers after it and no other bracket; or NULL. */
static const char *bracketed_list(const char *text, const char *open)
{
	const char *before = open, *close = open + 1 + strcspn(open + 1, "{[(}])");

	while (before > text && isblank((u8)before[-1]))
		before--;
	/* After a name come a size or arguments, such as LiquidCrystal's pins. */
	if (*open != '{' && before > text && (word_length(before - 1) || before[-1] == ']'))
		return NULL;

	return *close && strchr("}])", *close) &&
	       is_number(open + 1 + strspn(open + 1, BLANKS ",")) ? close : NULL;
}

/* If @at starts YAML's lines of "- number", erase the dashes and return the end; or NULL. */
static const char *dashed_list(const char *text, char *at)
{
	char *end = NULL;

	if (!starts_line(text, at))
		return NULL;

	while (*at == '-' && isblank((u8)at[1]) && is_number(at + 1 + strspn(at + 1, " \t"))) {
		*at = ' ';
		end = strchrnul(at, '\n');
		at = end + strspn(end, BLANKS);
	}

	return end;
}

/* Whether a list starts at @at. */
static bool read_list(const char *text, char *at, unsigned int line, struct rows *rows)
{
	const char *end = NULL;

	if (*at == '-')
		end = dashed_list(text, at);
	else if (*at == '{' || *at == '[' || *at == '(')
		end = bracketed_list(text, at);
	if (end)
		rows_read(rows, at + 1, end, line);

	return end || rows_read_string(rows, at, line);
}

bool find_lists(struct program *program, struct refusal *why)
{
	struct statement now = { .word = "", .name = "" };
	struct list *list = program->lists;
	unsigned int line = 1;
	struct rows rows;
	char *at;

	erase_prose(program->text);
	for (at = program->text; *at; at += word_length(at) ?: 1) {
		line += *at == '\n';
		follow(&now, at);
		if (!read_list(program->text, at, line, &rows))
			continue;
		if (program->count == MAX_LISTS)
			return refuse(why, line,
				      "the program has over %d lists. Copy only the glyphs into a new file.",
				      MAX_LISTS);

		*list = (struct list){
			.open = at, .rows = rows,
			.name = now.name, .name_length = word_length(now.name),
		};
		if (program->count++ && list[-1].name == list->name)
			list->index = list[-1].index + 1;
		list++;
	}

	return true;
}
