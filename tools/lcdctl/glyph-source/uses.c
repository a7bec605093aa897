// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which lists a program makes glyphs of, and in which slots.
 */

#include "glyph-source/uses.h"

#define POSITION	"position:"
#define LOAD_ARRAY	"lcd_load_custom_chars"
/* How many tokens may stand between a list's name and the = that changes one of its rows. */
#define LONGEST_INDEX	16

/* A call that loads glyphs, while its arguments are being read. */
struct call {
	struct program *program;
	/* The argument that gives the slot, and its value. */
	const struct token *where;
	int slot;
	/* Whether the rows were found. */
	bool found;
	/* A name in an array of glyphs that has no list, or NULL. */
	const struct token *missing;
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

/*
 * Use what @name holds at @index, which counts lists if it is an array of them, or else rows.
 * Return whether any list has that name.
 */
static bool use_named(struct call *call, const struct token *name, int index, int slot)
{
	struct program *program = call->program;
	struct list *list, *end = program->lists + program->count;
	const struct token *assigned = NULL;

	/* A name may be given to one list after another, and the last before here counts. */
	for (list = program->lists; list < end; list++)
		if (tokens_match(list->name, name) && (!assigned || list->open < name))
			assigned = list->name;

	for (list = program->lists; assigned && list < end; list++) {
		if (!tokens_match(list->name, name))
			continue;
		/* Of a[0] = [...] and a[1] = [...], a[0] is not the last. */
		if (list->name != assigned && token_is(name + 1, "["))
			slot = UNKNOWN;

		if (list->name != assigned)
			use(program, list, UNKNOWN, UNKNOWN);
		else if (list->index >= 0)
			use(program, list, 0, list->index == index ? slot : UNKNOWN);
		else
			use(program, list, index % GLYPH_HEIGHT ? UNKNOWN : index / GLYPH_HEIGHT,
			    slot);
		call->found = true;
	}

	return assigned;
}

/* As use_named(), but the array may also hold the names of lists. */
static void use_item(struct call *call, const struct token *name, int index, int slot)
{
	const struct token *item = constants_item(&call->program->constants, name, index);
	bool holds_lists = use_named(call, name, index, slot);

	if (item && is_name(item) && token_in(item + 1, ",)]}") &&
	    !use_named(call, item, 0, slot) && !holds_lists)
		call->missing = item;
}

/* Read a word of the argument that gives the rows: a, a[1], &a[8], a + 8 or a[i]. */
static void read_name(struct call *call, const struct token *name)
{
	int i, index = constants_value(&call->program->constants, name + 2);

	if (!token_in(name + 1, "[+")) {
		use_named(call, name, 0, call->slot);
	} else if (token_is(name + 4, "[") && !token_is(name - 1, "&")) {
		/* An array with three dimensions, of which only the first is counted. */
		use_named(call, name, UNKNOWN, UNKNOWN);
	} else if (call->slot < 0 && token_is(call->where + 1, ",") &&
		   tokens_match(name + 2, call->where) && token_is(name + 3, "]")) {
		/* A loop, as in createChar(i, icons[i]). */
		for (i = 0; i < GLYPH_SLOTS; i++)
			use_item(call, name, i, i);
	} else {
		use_item(call, name, token_is(name + 2, ":") ? 0 : index, call->slot);
	}
}

/* Use the list that is written out at @token, if there is one. */
static void read_literal(struct call *call, const struct token *token)
{
	struct program *program = call->program;
	struct list *list;

	for (list = program->lists; list < program->lists + program->count; list++) {
		if (list->open == token) {
			use(program, list, 0, call->slot);
			call->found = true;
		}
	}
}

/* Whether a glyph is loaded here, by the libraries for Arduino, RPLCD, MicroPython or TinyGo. */
static bool is_call(const struct token *token)
{
	return token_is(token + 1, "(") &&
	       (token_is(token, "createChar") || token_is(token, "create_char") ||
		token_is(token, "custom_char") || token_is(token, "CreateCharacter"));
}

/* Read the arguments from @token, as far as the next call at most. */
static void read_call(struct call *call, const struct token *token)
{
	const struct token *second = next_item(token), *function = token - 2;
	int depth = 1;

	/* Python's keyword arguments come in either order. */
	if (second && token_is(second, "location") && token_is(second + 1, "="))
		call->where = second;
	else if (second)
		token = second;
	if (token_is(call->where + 1, "="))
		call->where += 2;
	call->slot = constants_value(&call->program->constants, call->where);
	/* One of TinyGo's two drivers takes an address in place of a slot. */
	if (call->slot >= GLYPH_SLOTS && token_is(function, "CreateCharacter"))
		call->slot = UNKNOWN;

	for (; token->length && depth && !token_is(token, ";") && !is_call(token); token++) {
		depth += token_is(token, "(") - token_is(token, ")");
		/* A keyword argument and the b of b'...' are not the names of lists. */
		if (is_name(token) && !token_in(token + 1, "=\"'"))
			read_name(call, token);
		read_literal(call, token);
	}
}

/* I2C_LCD_driver.py's lcd_load_custom_chars() takes an array, and fills the slots from 0. */
static void read_array_call(struct call *call, const struct token *token)
{
	const struct token *item = token + 1;

	if (token_is(token, "self"))
		token += 2;
	call->where = token;

	for (call->slot = 0; item && call->slot < GLYPH_SLOTS; call->slot++) {
		if (is_name(token) && token_is(token + 1, ")")) {
			use_item(call, token, call->slot, call->slot);
		} else if (token_in(token, "[(")) {
			if (is_name(item) && token_in(item + 1, ",)]") &&
			    !use_named(call, item, 0, call->slot))
				call->missing = item;
			read_literal(call, item);
			item = next_item(item);
		}
	}
}

static bool only_reads(const struct token *function)
{
	return token_is(function, "sizeof") || token_is(function, "len") ||
	       token_is(function, "print") || token_is(function, "data") ||
	       token_is(function, LOAD_ARRAY);
}

/* Whether this looks like a[0] = 31, a[i] <<= 1, invert(a), a.reverse() or a[::-1]. */
static bool may_change(const struct token *name)
{
	const struct token *next = name + 1;
	int depth = 0;

	if (is_function_argument(name))
		return !only_reads(name - 2);
	if (token_is(next, ".") && token_is(next + 2, "("))
		return !only_reads(next + 1);
	if (token_is(next + 1, ":") && token_is(next + 2, ":"))
		return true;
	/* Python makes new rows with [31 - row for row in a]. */
	if (token_is(name - 1, "in") && token_in(next, "])"))
		return true;

	while (next->length && next - name < LONGEST_INDEX && (depth || token_is(next, "["))) {
		depth += token_is(next, "[") - token_is(next, "]");
		next++;
	}
	if (token_in(next, "<>") && tokens_match(next, next + 1))
		next += 2;
	else
		next += token_in(next, "+-*/%|&^");

	return token_is(next, "=") && !token_is(next + 1, "=");
}

/* Note a change to the lists that are called @name, unless this is where one gets that name. */
static void note_change(struct program *program, const struct token *name)
{
	struct list *list, *end = program->lists + program->count;

	for (list = program->lists; list < end; list++)
		if (list->name == name)
			return;

	for (list = program->lists; list < end; list++)
		if (list->used && !list->changed_line && tokens_match(list->name, name))
			list->changed_line = name->line;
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
		if (!token_is(list->name, "data"))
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
	}

	return true;
}

/* Mark the lists that are loaded or changed. Return false if the program is refused. */
bool find_uses(struct program *program, struct glyphs *glyphs, struct refusal *why)
{
	const struct token *token;

	if (!find_positions(program, why))
		return false;
	glyphs->numbered = program->any_used;

	for (token = program->constants.tokens; token->length; token++) {
		struct call call = { program, token + 2, UNKNOWN, false, NULL };

		/* A library's own source defines these functions. */
		if (token_is(token - 1, "def") || token_is(token - 1, "void"))
			continue;
		if (is_call(token))
			read_call(&call, token + 2);
		else if (token_is(token, LOAD_ARRAY) && token_is(token + 1, "("))
			read_array_call(&call, token + 2);
		else
			continue;

		glyphs->numbered = true;
		if (!call.found)
			glyphs_warn(glyphs, token->line,
				    "cannot tell which rows this call loads, so the call is left out");
		else if (call.missing)
			glyphs_warn(glyphs, call.missing->line,
				    "'%.*s' is left out: no list with that name was found",
				    (int)call.missing->length, call.missing->at);
	}

	for (token = program->constants.tokens; token->length; token++)
		if (is_name(token) && may_change(token))
			note_change(program, token);

	return true;
}
