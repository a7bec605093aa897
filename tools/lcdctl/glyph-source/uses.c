// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which lists a program makes glyphs of, and in which slots.
 */

#include "glyph-source/constants.h"
#include "glyph-source/uses.h"

#define POSITION	"position:"

/* A call that defines a glyph, while its arguments are being read. */
struct call {
	struct program *program;
	const struct constants *constants;
	/* The argument that gives the slot, and its value. */
	const struct token *where;
	int slot;
};

/* Note that the glyph at @part of the list goes in @slot. Either may be unknown. */
static void use(struct program *program, struct list *list, int part, int slot)
{
	/* The controller and Arduino's libraries use three bits of a slot, so 8 is slot 0. */
	if (slot >= 0 && part >= 0 && part < GLYPH_SLOTS)
		list->wanted[part] |= BIT(slot % GLYPH_SLOTS);
	list->used = true;
	program->any_used = true;
}

static bool has_name(const struct list *list, const struct token *name)
{
	return list->name_length == name->length && !memcmp(list->name, name->at, name->length);
}

/* Whether the list is a member of an array of lists. */
static bool is_member(const struct program *program, const struct list *list)
{
	return list->index || (list + 1 < program->lists + program->count && list[1].index);
}

/* Use what @name holds at @index, which counts lists if it is an array of them, or else rows. */
static bool use_named(struct program *program, const struct token *name, int index, int slot)
{
	struct list *list, *end = program->lists + program->count;
	const char *assigned = NULL;

	/* A name may be given to one list after another, and the last before here counts. */
	for (list = program->lists; list < end; list++)
		if (has_name(list, name) && (!assigned || list->open < name->at))
			assigned = list->name;

	for (list = program->lists; list < end; list++) {
		if (!has_name(list, name))
			continue;
		if (list->name != assigned)
			use(program, list, UNKNOWN, UNKNOWN);
		else if (is_member(program, list))
			use(program, list, 0, (int)list->index == index ? slot : UNKNOWN);
		else
			use(program, list, index % GLYPH_HEIGHT ? UNKNOWN : index / GLYPH_HEIGHT,
			    slot);
	}

	return assigned;
}

/* As use_named(), but the array may also hold the names of lists. */
static void use_item(const struct call *call, const struct token *name, int index, int slot)
{
	const struct token *item;

	if (use_named(call->program, name, index, slot))
		return;

	item = constants_item(call->constants, name, index);
	if (item && item->length)
		use_named(call->program, item, 0, slot);
}

/* Read a word of the argument that gives the rows: a, a[1], &a[8], a + 8 or a[i]. */
static void read_name(const struct call *call, const struct token *name)
{
	int i;

	if (!token_in(name + 1, "[+")) {
		use_named(call->program, name, 0, call->slot);
	} else if (call->slot < 0 && token_is(call->where + 1, ",") &&
		   tokens_match(name + 2, call->where) && token_is(name + 3, "]")) {
		/* A loop, as in createChar(i, icons[i]). */
		for (i = 0; i < GLYPH_SLOTS; i++)
			use_item(call, name, i, i);
	} else {
		use_item(call, name,
			 token_is(name + 2, ":") ? 0 : constants_value(call->constants, name + 2),
			 call->slot);
	}
}

/* Whether this is the function that defines a glyph in Arduino, RPLCD or MicroPython. */
static bool is_call(const struct token *token)
{
	return token_is(token + 1, "(") &&
	       (token_is(token, "createChar") || token_is(token, "create_char") ||
		token_is(token, "custom_char"));
}

/* Read the arguments from @token, as far as the next call at most. */
static void read_call(struct program *program, const struct constants *constants,
		      const struct token *token)
{
	struct call call = { program, constants, token, UNKNOWN };
	const struct token *second = next_item(token);
	struct list *list;
	int depth = 1;

	/* Python's keyword arguments come in either order. */
	if (second && token_is(second, "location") && token_is(second + 1, "="))
		call.where = second;
	else if (second)
		token = second;
	if (token_is(call.where + 1, "="))
		call.where += 2;
	call.slot = constants_value(constants, call.where);
	program->defines = true;

	for (; token->length && depth && !token_is(token, ";") && !is_call(token); token++) {
		depth += token_is(token, "(") - token_is(token, ")");
		if (word_length(token->at) && !token_is(token + 1, "="))
			read_name(&call, token);
		for (list = program->lists; list < program->lists + program->count; list++)
			if (list->open == token->at)
				use(program, list, 0, call.slot);
	}
}

static unsigned int line_of(const struct program *program, const char *at)
{
	unsigned int line = 1;

	while (at > program->text)
		line += *--at == '\n';

	return line;
}

/* Each of ESPHome's glyphs has a "position" and a "data", in either order. */
static bool find_positions(struct program *program, struct refusal *why)
{
	const char *at = program->text, *digit;
	struct list *list;

	if (!strstr(at, POSITION))
		return true;

	for (list = program->lists; list < program->lists + program->count; list++) {
		if (!is_word(list->name, "data"))
			continue;
		at = strstr(at, POSITION);
		if (!at)
			return refuse(why, 0,
				      "there are more 'data' lists than 'position' lines. Give each glyph a position.");
		at += strlen(POSITION);
		digit = at + strspn(at, BLANKS);
		if (word_length(digit) != 1 || *digit < '0' || *digit >= '0' + GLYPH_SLOTS)
			return refuse(why, line_of(program, at),
				      "a position must be a number from 0 to 7");
		use(program, list, 0, *digit - '0');
		program->defines = true;
	}

	return true;
}

bool find_uses(struct program *program, struct refusal *why)
{
	struct constants constants;
	const struct token *token;

	if (!find_positions(program, why))
		return false;

	constants_read(&constants, program->text);
	for (token = constants.tokens; token->length; token++)
		if (is_call(token))
			read_call(program, &constants, token + 2);
	constants_free(&constants);

	return true;
}
