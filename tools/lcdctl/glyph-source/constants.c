// SPDX-License-Identifier: GPL-2.0-only
/*
 * Working out a number that a program gives by name: through #define, an enum, a
 * single assignment or an array. Whatever is in doubt is unknown.
 */

#include "glyph-source/constants.h"

/* How many empty tokens stand at each end, so that a token's neighbours always exist. */
#define MARGIN		4
#define LONGEST_NAME	128
#define LARGEST		9999
/* How many terms one value may take. This also ends a definition that refers to itself. */
#define MOST_TERMS	16

/* A name stands for @value, or 0 if that is NULL, plus @offset; unless it @varies. */
struct definition {
	const struct token *name, *value;
	int offset;
	bool varies;
};

struct evaluation {
	const struct constants *constants;
	const struct token *token;
	int terms_left;
};

bool is_name(const struct token *token)
{
	return token->length <= LONGEST_NAME && (isalpha((u8)*token->at) || *token->at == '_');
}

/* Return how many tokens there are, and store them unless @tokens is NULL. */
static size_t tokenize(const char *at, struct token *tokens)
{
	unsigned int length, line = 1;
	size_t count = 0;

	for (; *at; at += length) {
		length = word_length(at) ?: 1;
		line += *at == '\n';
		if (isspace((u8)*at))
			continue;
		if (tokens)
			tokens[count] = (struct token){ at, length, line };
		count++;
	}

	return count;
}

/* What follows the next comma in the brackets that @token is in; or NULL. */
const struct token *next_item(const struct token *token)
{
	int left, depth = 0;

	for (left = REACH; left && token->length && depth >= 0; left--, token++) {
		if (!depth && token_in(token, ",;"))
			return token_is(token, ",") ? token + 1 : NULL;
		depth += token_in(token, "{[(") - token_in(token, "}])");
	}

	return NULL;
}

static void define(struct constants *constants, struct definition definition)
{
	constants->definitions[constants->count++] = definition;
}

/* Define the members of the enum whose keyword is @token, and return its last token. */
static const struct token *read_enum(struct constants *constants, const struct token *token)
{
	struct definition member = { .offset = -1 };
	const struct token *next = token + 1;

	while ((is_name(next) && !token_is(next, "enum")) || token_is(next, ":"))
		next++;
	if (!token_is(next, "{"))
		return token;

	for (next++; next && is_name(next); next = next_item(next)) {
		token = next;
		member.name = next;
		member.offset++;
		if (token_is(next + 1, "=")) {
			member.value = next + 2;
			member.offset = 0;
		}
		define(constants, member);
	}

	return token;
}

/* Whether this is the b of "a, b = 0, 1", whose value is not the one after the =. */
bool is_later_target(const struct token *name)
{
	return token_is(name - 1, ",") && is_name(name - 2) &&
	       (name[-3].line != name->line || token_is(name - 3, ","));
}

/* Whether a round bracket is open on the name's line, as around a parameter with a default. */
static bool is_in_brackets(const struct token *name)
{
	const struct token *token;
	int depth = 0;

	for (token = name - 1; token->line == name->line && name - token < REACH && depth >= 0;
	     token--)
		depth += token_is(token, ")") - token_is(token, "(");

	return depth < 0;
}

/* Whether the name is a loop's variable or C's parameter, or is changed as by i++ or a.pop(). */
static bool is_changed(const struct token *name)
{
	return token_is(name - 1, "for") || (is_type(name - 1) && token_in(name + 1, ",)")) ||
	       (token_is(name + 1, ".") && token_is(name + 3, "(")) ||
	       (token_in(name + 1, "+-*/%|&^") && token_is(name + 2, "=")) ||
	       (token_in(name + 1, "+-") && tokens_match(name + 1, name + 2)) ||
	       (token_in(name - 1, "+-") && tokens_match(name - 1, name - 2));
}

static void read_name(struct constants *constants, const struct token *name)
{
	const struct token *next = name + 1;

	if (token_is(name - 1, "define") && token_is(name - 2, "#")) {
		define(constants, (struct definition){
			.name = name, .value = next, .varies = next->line != name->line,
		});
		return;
	}
	if (is_changed(name)) {
		define(constants, (struct definition){ .name = name, .varies = true });
		return;
	}

	if (token_is(next, "[") && token_is(next + 1, "]"))
		next += 2;
	else if (token_is(next, "[") && token_is(next + 2, "]"))
		next += 3;
	next += token_is(next, "PROGMEM");
	if (token_is(next, "=") && !token_is(next + 1, "="))
		define(constants, (struct definition){
			.name = name, .value = next + 1,
			.varies = is_later_target(name) || is_in_brackets(name),
		});
}

static int compare_names(const void *first, const void *second)
{
	const struct token *a = ((const struct definition *)first)->name;
	const struct token *b = ((const struct definition *)second)->name;

	return (int)a->length - (int)b->length ?: memcmp(a->at, b->at, a->length);
}

void constants_read(struct constants *constants, const char *text)
{
	size_t i, kept = 0, count = tokenize(text, NULL);
	struct definition *all = allocate((count + 1) * sizeof(*all));
	struct token *room = allocate((count + 2 * MARGIN) * sizeof(*room));
	const struct token *token;

	for (i = 0; i < count + 2 * MARGIN; i++)
		room[i].at = "";
	tokenize(text, room + MARGIN);
	*constants = (struct constants){
		.room = room, .tokens = room + MARGIN, .definitions = all,
	};

	for (token = constants->tokens; token->length; token++) {
		if (token_is(token, "enum"))
			token = read_enum(constants, token);
		else if (is_name(token))
			read_name(constants, token);
	}

	qsort(all, constants->count, sizeof(*all), compare_names);
	for (i = 0; i < constants->count; i++) {
		if (kept && !compare_names(&all[kept - 1], &all[i]))
			all[kept - 1].varies = true;
		else
			all[kept++] = all[i];
	}
	constants->count = kept;
}

void constants_free(struct constants *constants)
{
	free(constants->room);
	free(constants->definitions);
}

static const struct definition *look_up(const struct constants *constants,
					const struct token *name)
{
	const struct definition *found, key = { .name = name };

	found = bsearch(&key, constants->definitions, constants->count, sizeof(key), compare_names);

	return found && !found->varies ? found : NULL;
}

/* The first token of an item of the array that is named by @array; or NULL. */
const struct token *constants_item(const struct constants *constants, const struct token *array,
				   int index)
{
	const struct definition *definition = look_up(constants, array);
	const struct token *item;

	if (!definition || !definition->value || !token_in(definition->value, "{[(") || index < 0)
		return NULL;

	for (item = definition->value + 1; item && index; index--)
		item = item - definition->value < REACH ? next_item(item) : NULL;

	return item;
}

/* Whether this word changes no row, as in byte(4), MicroPython's const(4) or Buffer.from(a). */
bool is_type(const struct token *token)
{
	static const char * const types[] = {
		"byte", "uint8_t", "uint8", "char", "int", "const", "bytes", "bytearray", "list",
		"tuple", "array", "Uint8Array", "from",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(types); i++)
		if (token_is(token, types[i]))
			return true;

	return false;
}

static int take_sum(struct evaluation *now);

/* The value of the whole expression at @token, which may be NULL. */
static int value_at(struct evaluation *now, const struct token *token, bool ends_at_line_end)
{
	const struct token *back = now->token;
	int value;

	if (!token)
		return UNKNOWN;

	now->token = token;
	value = take_sum(now);
	/* Anything else is an operator that is not worked out here. */
	if (!token_in(now->token, ",;:)]}") &&
	    (!ends_at_line_end || now->token->line == now->token[-1].line ||
	     token_in(now->token, "*/%&|^<>?\\")))
		value = UNKNOWN;
	now->token = back;

	return value;
}

static int take_bracketed(struct evaluation *now)
{
	int value;

	now->token++;
	value = take_sum(now);
	if (!token_in(now->token, ")]"))
		return UNKNOWN;
	now->token++;

	return value;
}

static int take_term(struct evaluation *now)
{
	const struct definition *definition;
	const struct token *token = now->token;
	int value;

	if (now->terms_left-- <= 0 || !token->length || token->length > LONGEST_NAME)
		return UNKNOWN;
	if (token_is(token, "(") && is_type(token + 1) && token_is(token + 2, ")")) {
		now->token += 3;
		return take_term(now);
	}
	if (token_is(token, "("))
		return take_bracketed(now);

	now->token++;
	if (is_type(token) && token_is(token + 1, "("))
		return take_bracketed(now);
	if (token_is(token + 1, "["))
		return value_at(now, constants_item(now->constants, token, take_bracketed(now)),
				false);

	definition = look_up(now->constants, token);
	if (!definition) {
		value = number_value(token->at, token->length);
		return value > LARGEST ? UNKNOWN : value;
	}
	value = definition->value ? value_at(now, definition->value, true) : 0;

	return value < 0 ? UNKNOWN : value + definition->offset;
}

static int take_sum(struct evaluation *now)
{
	int sum = take_term(now);

	while (sum >= 0 && token_in(now->token, "+-")) {
		int sign = token_is(now->token++, "+") ? 1 : -1, term = take_term(now);

		sum = term < 0 ? UNKNOWN : sum + sign * term;
	}

	return sum < 0 ? UNKNOWN : sum;
}

/* The value of the expression that starts at @token, or %UNKNOWN. */
int constants_value(const struct constants *constants, const struct token *token)
{
	struct evaluation now = { constants, token, MOST_TERMS };

	return value_at(&now, token, false);
}
