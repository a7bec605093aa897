// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs in an Arduino sketch, a C or Python program, or ESPHome's YAML. This finds
 * the lists of numbers, and tells glyphs from pins and melodies. The driver's own
 * parser reads each list.
 */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "glyphs/formats.h"
#include "text/glyph-syntax.h"
#include "util.h"

#define POSITION	"position:"
#define MAX_LISTS	64
/* A shorter list is not taken for a glyph that went wrong. */
#define FEWEST_ITEMS	5

struct list {
	const char *start, *end;
	/* What it is assigned to. */
	const char *name;
	size_t name_length;
	/* The program makes a glyph of it: in @slot, unless that is negative. */
	bool used;
	int slot;
};

struct program {
	char *text;
	unsigned int count;
	struct list lists[MAX_LISTS];
	bool any_used;
};

static size_t word_length(const char *at)
{
	size_t length = 0;

	while (isalnum((u8)at[length]) || at[length] == '_')
		length++;

	return length;
}

static bool is_word(const char *at, const char *word)
{
	return word_length(at) == strlen(word) && !strncmp(at, word, strlen(word));
}

/* The start of the next word, or the next character that is in none. */
static const char *step(const char *at)
{
	return at + (word_length(at) ?: 1);
}

static unsigned int line_of(const struct program *program, const char *at)
{
	unsigned int line = 1;

	while (at > program->text)
		line += *--at == '\n';

	return line;
}

static bool is_binary(const char *at)
{
	at += *at == '0';

	return tolower((u8)*at) == 'b' && (at[1] == '0' || at[1] == '1');
}

static bool is_number(const char *at)
{
	return isdigit((u8)*at) || is_binary(at);
}

/* The end of the comment or string at @at; or @at if none starts there. */
static char *skip_prose(char *at)
{
	char *end = at + 1;

	if (*at == '#' || !strncmp(at, "//", 2))
		return strchrnul(at, '\n');
	if (!strncmp(at, "/*", 2)) {
		end = strstr(at + 2, "*/");
		return end ? end + 2 : strchr(at, '\0');
	}
	if (*at != '"' && *at != '\'')
		return at;

	while (*end && *end != '\n' && *end != *at)
		end += *end == '\\' && end[1] ? 2 : 1;

	return *end == *at ? end + 1 : at;
}

/* Whether the string from @at to @end is one number, as YAML and Python may quote one. */
static bool is_quoted_number(const char *at, const char *end)
{
	return strchr("\"'", *at) && is_number(at + 1) && step(at + 1) == end - 1;
}

/* Blank out comments and strings, and keep the lines where they are. */
static void erase_prose(char *at)
{
	char *end;

	while ((end = strstr(at, "\xc2\xa0")))
		memset(end, ' ', 2);

	while (*at) {
		end = skip_prose(at);
		if (end == at) {
			at++;
		} else if (is_quoted_number(at, end)) {
			*at = ' ';
			at = end - 1;
		}
		for (; at < end; at++)
			*at = *at == '\n' ? '\n' : ' ';
	}
}

/* The closing bracket, if @open has numbers after it and no other bracket; or NULL. */
static const char *bracketed_list(const char *text, const char *open)
{
	const char *before = open, *close = open + 1 + strcspn(open + 1, "{[(}])");

	while (before > text && strchr(" \t", before[-1]))
		before--;
	/* After a name come a size or arguments, such as LiquidCrystal's pins. */
	if (*open != '{' && before > text && (word_length(before - 1) || before[-1] == ']'))
		return NULL;

	return *close && strchr("}])", *close) && is_number(open + 1 + strspn(open + 1, BLANKS)) ?
	       close : NULL;
}

/* If @at starts YAML's lines of "- number", erase the dashes and return the end; or NULL. */
static const char *dashed_list(const char *text, char *at)
{
	const char *before = at;
	char *end = NULL;

	while (before > text && strchr(" \t", before[-1]))
		before--;
	if (before > text && before[-1] != '\n')
		return NULL;

	while (*at == '-' && isblank((u8)at[1]) && is_number(at + 1 + strspn(at + 1, " \t"))) {
		*at = ' ';
		end = strchrnul(at, '\n');
		at = end + strspn(end, BLANKS);
	}

	return end;
}

static bool find_lists(struct program *program, struct refusal *why)
{
	const char *word = "", *name = "", *end;
	int depth = 0, square = 0;
	char *at;

	for (at = program->text; *at; at += word_length(at) ?: 1) {
		/* The name is the last word before = or :, but for a size and PROGMEM. */
		square += (*at == '[') - (*at == ']');
		if (square <= 0 && word_length(at) && !is_word(at, "PROGMEM"))
			word = at;
		if (*at == '=' || *at == ':')
			name = word;
		/* In Python, only the last bracket shows where a statement ends. */
		depth += !!strchr("{[(", *at);
		if (*at == ';' || (strchr("}])", *at) && --depth <= 0))
			name = "";

		if (*at == '-')
			end = dashed_list(program->text, at);
		else
			end = strchr("{[(", *at) ? bracketed_list(program->text, at) : NULL;
		if (!end)
			continue;

		if (program->count == MAX_LISTS)
			return refuse(why, line_of(program, at),
				      "over %d lists; paste only the glyphs", MAX_LISTS);
		program->lists[program->count++] = (struct list){
			at + 1, end, name, word_length(name), .slot = -1,
		};
	}

	return true;
}

/* The slot that is written as a plain number at @at, or -1. */
static int slot_at(const char *at)
{
	at += strspn(at, BLANKS);

	return word_length(at) == 1 && *at >= '0' && *at < '0' + GLYPH_SLOTS ? *at - '0' : -1;
}

static void use(struct program *program, struct list *list, int slot)
{
	list->slot = list->used && list->slot != slot ? -1 : slot;
	list->used = true;
	program->any_used = true;
}

/* Mark the lists that are written or named in the call whose arguments follow @open. */
static void read_call(struct program *program, const char *open)
{
	const char *at = open + 1;
	unsigned int depth = 1;
	struct list *list;

	for (; *at && *at != ';' && depth; at = step(at)) {
		depth += (*at == '(') - (*at == ')');
		for (list = program->lists; list < program->lists + program->count; list++)
			if (at + 1 == list->start ||
			    (list->name_length && word_length(at) == list->name_length &&
			     !strncmp(at, list->name, list->name_length)))
				use(program, list, slot_at(open + 1));
	}
}

/* What the libraries for Arduino, RPLCD and MicroPython call defining a glyph. */
static void find_calls(struct program *program)
{
	const char *at, *open;

	for (at = program->text; *at; at = step(at)) {
		if (!is_word(at, "createChar") && !is_word(at, "create_char") &&
		    !is_word(at, "custom_char"))
			continue;
		open = step(at) + strspn(step(at), BLANKS);
		if (*open == '(')
			read_call(program, open);
	}
}

/* Each of ESPHome's glyphs has a "position" and a "data", in either order. */
static bool find_positions(struct program *program, struct refusal *why)
{
	const char *at = program->text;
	struct list *list;

	if (!strstr(at, POSITION))
		return true;

	for (list = program->lists; list < program->lists + program->count; list++) {
		if (!is_word(list->name, "data"))
			continue;
		at = strstr(at, POSITION);
		if (!at)
			return refuse(why, 0, "there are more lists of data than positions");
		at += strlen(POSITION);
		if (slot_at(at) < 0)
			return refuse(why, line_of(program, at), "a position is 0 to 7");
		use(program, list, slot_at(at));
	}

	return true;
}

static unsigned int count_items(const struct list *list)
{
	unsigned int items = 0;
	const char *at;

	for (at = list->start; at < list->end; at = step(at))
		items += !!word_length(at);

	return items;
}

/* Whether the list is meant as a glyph, @valid or not. */
static bool is_glyph(const struct program *program, const struct list *list, bool valid)
{
	const char *first = list->start + strspn(list->start, BLANKS);

	if (list->used)
		return true;
	if (count_items(list) < FEWEST_ITEMS)
		return false;

	/* Beside lists that are known to be glyphs, one in decimal is likely to be pins. */
	return !program->any_used || is_binary(first) || (valid && !strncasecmp(first, "0x", 2));
}

static bool refuse_list(const struct program *program, const struct list *list, int error,
			struct refusal *why)
{
	unsigned int items = count_items(list), line = line_of(program, list->start);

	if (error == -ERANGE)
		return refuse(why, line, "a row of this list is over 31; a glyph is 5 dots wide");
	if (items != GLYPH_HEIGHT && items != SHORT_HEIGHT)
		return refuse(why, line, "this list has %u rows, and a glyph has 7 or 8", items);

	return refuse(why, line, "a row of this list is not a number like 10, 0x0a or B01010");
}

bool parse_program(char *text, struct glyphs *glyphs, struct refusal *why)
{
	struct program program = { .text = text };
	const struct list *list;
	unsigned int slots = 0;

	erase_prose(text);
	if (!find_lists(&program, why) || !find_positions(&program, why))
		return false;
	find_calls(&program);

	for (list = program.lists; list < program.lists + program.count; list++) {
		u8 rows[GLYPH_HEIGHT];
		int error = lcd44780_parse_glyph(list->start, list->end - list->start, rows);

		if (!is_glyph(&program, list, !error))
			continue;
		if (error)
			return refuse_list(&program, list, error, why);
		if (glyphs->count == GLYPH_SLOTS)
			return refuse(why, line_of(&program, list->start), TOO_MANY_GLYPHS);

		if (list->slot >= 0) {
			slots |= 1 << list->slot;
			glyphs->slot[glyphs->count] = list->slot;
		}
		memcpy(glyphs->rows[glyphs->count++], rows, sizeof(rows));
	}
	glyphs->numbered = (unsigned int)__builtin_popcount(slots) == glyphs->count;
	if (glyphs->count)
		return true;

	return refuse(why, 0, "%s", program.count ? "none of its lists has 7 or 8 rows" : "");
}
