// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a program's lists of numbers, and the names that they are given.
 */

#include "glyph-source/lists.h"

/* Brackets may nest this deep in a row. The limit keeps the search for lists linear. */
#define DEEPEST		8
/* How many tokens may stand between a name and its =, as in a[2][8] PROGMEM = */
#define LONGEST_TYPE	24
/* How much of a name a message shows. */
#define LONGEST_LABEL	26

static const struct token no_name = { .at = "" };

/* What is known of the assignment that is being read. */
struct statement {
	const struct token *name;
	/* Brackets that are open now, at the name, and in the array of lists (0 if none). */
	int depth, name_depth, array_depth;
	/* The item of that array, and the last size that was declared. */
	int index, size;
};

/* A colon assigns in YAML, but C++'s two colons do not. */
static bool assigns(const struct token *token)
{
	return token_is(token, "=") ||
	       (token_is(token, ":") && !token_is(token - 1, ":") && !token_is(token + 1, ":"));
}

/* The name that the = or : at @token assigns to. */
static const struct token *name_before(const struct token *token)
{
	int left, square = 0;

	for (left = LONGEST_TYPE, token--; left && token->length; left--, token--) {
		square += token_is(token, "]") - token_is(token, "[");
		if (!square && !token_in(token, "[:&") && !token_is(token, "PROGMEM") &&
		    !(is_type(token) && token_is(token - 1, ":") && token[-1].line == token->line))
			break;
	}

	return is_name(token) && !is_later_target(token) ? token : &no_name;
}

/* Whether the bracket at @open holds a size, an index or arguments. */
static bool follows_name(const struct token *open)
{
	const struct token *before = open - 1;

	return !token_is(open, "{") && before->line == open->line && !token_is(before, "return") &&
	       (word_length(before->at) || token_is(before, "]"));
}

/* Whether @token starts the arguments of a function that may change a list. */
bool is_function_argument(const struct token *token)
{
	return token_is(token - 1, "(") && is_name(token - 2) && !is_type(token - 2);
}

static void follow(struct statement *now, const struct program *program, const struct token *token)
{
	bool goes_on = token_in(token, "{\\") || token_in(token - 1, "=\\") ||
		       (token_is(token - 1, ":") && token_in(token, "-["));

	if (now->depth < now->name_depth ||
	    (now->depth == now->name_depth &&
	     (token_in(token, ",;") || (token->line != token[-1].line && !goes_on))))
		*now = (struct statement){ &no_name, now->depth, now->depth, 0, 0, UNKNOWN };

	/* C++ needs no = in "byte a[8]{...}", and a #define has none. */
	if (assigns(token) || token_is(token - 2, "define") ||
	    (token_is(token, "{") && token_is(token - 1, "]") && !now->name->length))
		*now = (struct statement){
			name_before(token), now->depth, now->depth, 0, 0, now->size,
		};

	if (token_is(token, "["))
		now->size = constants_value(&program->constants, token + 1);
	now->index += token_is(token, ",") && now->depth == now->array_depth;
}

/* Count a bracket that is not a list's own. */
static void follow_bracket(struct statement *now, const struct token *token)
{
	now->depth += token_in(token, "{[(") - token_in(token, "}])");
	if (now->depth < now->array_depth)
		now->array_depth = 0;
	if (token_in(token, "{[(") && !follows_name(token) && !now->array_depth) {
		now->array_depth = now->depth;
		now->index = 0;
	}
}

/* The bracket that closes @open; or NULL if what it holds is code, or other lists. */
static const struct token *find_close(const struct token *open)
{
	bool surely_rows = is_number(open[1].at) || token_is(open + 1, ",") ||
			   (token_is(open - 2, "]") && token_is(open - 1, "="));
	const struct token *token;
	bool is_call[DEEPEST];
	int depth = 0;

	for (token = open + 1; token->length; token++) {
		if (token_in(token, "{\"'") || (token_in(token, ";=:") && !surely_rows) ||
		    (token_is(token, "[") && !follows_name(token)) ||
		    (token_is(token, ",") && depth && !is_call[depth - 1]))
			return NULL;
		if (token_in(token, "}])") && !depth--)
			return token;
		if (token_in(token, "[(") && depth == DEEPEST)
			return NULL;
		if (token_in(token, "[("))
			is_call[depth++] = follows_name(token);
	}

	return NULL;
}

static bool names_list(const struct program *program, const struct token *token)
{
	const struct list *list;

	for (list = program->lists; list < program->lists + program->count; list++)
		if (tokens_match(list->name, token) && !token_is(token + 1, "["))
			return true;

	return false;
}

/* Read the rows as a compiler would. Return false if they are the names of other lists. */
static bool read_items(const struct program *program, const struct token *open,
		       const struct token *close, struct rows *rows)
{
	const struct token *item;

	*rows = (struct rows){ .line = open->line };
	for (item = open + 1; item && item < close; item = next_item(item)) {
		if (names_list(program, item))
			return false;
		rows_append(rows, constants_value(&program->constants, item),
			    notation_of(item->at, item->length), item->line);
	}

	return true;
}

static bool has_unknown_row(const struct rows *rows)
{
	unsigned int i;

	for (i = 0; i < min(rows->count, MOST_ROWS); i++)
		if (rows->row[i].value < 0)
			return true;

	return false;
}

/* If a list opens with a bracket, read it and return its last token; or NULL. */
static const struct token *read_bracketed(const struct program *program, struct list *list)
{
	const struct token *open = list->open, *after, *close;
	struct rows *rows = &list->rows;

	if (follows_name(open) || token_is(open - 1, "enum") || token_is(open - 2, "enum"))
		return NULL;
	close = find_close(open);
	/* A list may be called b1, which would read as a number. */
	if (!close || names_list(program, open + 1))
		return NULL;
	/* Go writes a type as [8]byte. */
	if (close == open + 2 && close[1].line == close->line &&
	    (is_name(close + 1) || token_is(close + 1, "[")))
		return NULL;

	rows_read(rows, open->at + 1, close->at, open->line);
	if (has_unknown_row(rows) && !read_items(program, open, close, rows))
		return NULL;
	/* Round brackets with no comma only group a sum. */
	if (token_is(open, "(") && rows->count < 2)
		return NULL;
	/* Only C's braces may be short, and a lone {0} is its way to write all zeros. */
	if (!token_is(open, "{"))
		list->size = UNKNOWN;
	else if (!list->name->length && rows->count == 1 && !rows->row->value)
		list->size = GLYPH_HEIGHT;
	/* Short runs of words are everywhere in code. */
	if (rows->count < FEWEST_ITEMS && list->size < SHORT_HEIGHT &&
	    (!rows->count || (rows->row->value < 0 && !is_number(open[1].at))))
		return NULL;

	/* Python repeats a row with [31] * 8, and Rust with [31; 8]. */
	after = close + 1 + token_is(close + 1, ")");
	list->calculated = (token_in(after, "*+[") && after->line == close->line) ||
			   (token_in(open - 1, "*+") && open[-2].line == open->line) ||
			   (token_is(open + 2, ";") && close == open + 4);
	if (list->calculated || (token_is(close + 1, ".") && token_is(close + 3, "(")) ||
	    (is_function_argument(open) && (list->name->length || token_is(open - 3, ","))))
		list->changed_line = open->line;

	return close;
}

/* If YAML's lines of "- number" start here, read them and return their last token; or NULL. */
static const struct token *read_dashed(struct program *program, struct list *list)
{
	const struct token *token = list->open;

	while (token_is(token, "-") && token[-1].line != token->line &&
	       isblank((u8)token->at[1]) && is_number(token[1].at)) {
		program->text[token->at - program->text] = ' ';
		for (token++; token->line == token[-1].line;)
			token++;
	}
	if (token-- == list->open)
		return NULL;
	rows_read(&list->rows, list->open->at, token->at + token->length, list->open->line);

	return token;
}

/* If a list starts at its @open token, read it and return its last token; or NULL. */
static const struct token *read_list(struct program *program, struct list *list)
{
	const struct token *token = list->open;
	const char *end;

	if (token_is(token, "-"))
		return read_dashed(program, list);
	if (token_in(token, "{[("))
		return read_bracketed(program, list);

	end = rows_read_string(&list->rows, token->at, token->line);
	while (end && token[1].length && token[1].at < end)
		token++;

	return end ? token : NULL;
}

void find_lists(struct program *program, struct glyphs *glyphs)
{
	struct statement now = { .name = &no_name, .size = UNKNOWN };
	const struct token *token, *last;
	struct list list;

	for (token = program->constants.tokens; token->length; token = (last ?: token) + 1) {
		int size = now.size;

		follow(&now, program, token);
		list = (struct list){
			.open = token, .name = now.name, .size = size,
			.index = now.array_depth && now.name->length ? now.index : UNKNOWN,
		};
		last = read_list(program, &list);
		if (!last)
			follow_bracket(&now, token);
		/* A long program's pairs and triples must not take the room of its glyphs. */
		if (!last || (list.rows.count < FEWEST_ITEMS && program->count >= MAX_LISTS / 2))
			continue;
		if (program->count == MAX_LISTS) {
			glyphs_warn(glyphs, token->line,
				    "the lists from here on are left out, because the program has over %d. Copy only the glyphs into a new file.",
				    MAX_LISTS);
			return;
		}

		snprintf(list.rows.name, sizeof(list.rows.name),
			 list.index < 0 ? "%.*s" : "%.*s[%d]",
			 (int)min(list.name->length, LONGEST_LABEL), list.name->at, list.index);
		program->lists[program->count++] = list;
	}
}
