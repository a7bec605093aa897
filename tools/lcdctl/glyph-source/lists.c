// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a program's lists of numbers, and the names that they are given.
 */

#include "glyph-source/lists.h"
#include "glyph-source/prose.h"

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
