// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs in an Arduino sketch, a C or Python program, or ESPHome's YAML. Of the lists
 * of numbers in it, this tells the glyphs from pins and melodies.
 */

#include "glyph-source/parsers.h"
#include "glyph-source/prose.h"
#include "glyph-source/uses.h"

/* A shorter list with a name is a size or a position, and is not worth a warning. */
#define FEWEST_NAMED	3

/* From the least to the most likely to be meant as a glyph. */
enum kind {
	/* Too short to be meant as a glyph. Only these are left out with no warning. */
	UNRELATED,
	PINS,
	/* It cannot be a glyph. */
	UNFIT,
	/* It cannot be a glyph, but it has about the size of one. */
	NEARLY,
	/* Surely meant as a glyph, and wrong. The whole file is refused. */
	BROKEN,
	/* It would do as a glyph, but decimal numbers like these often are none. */
	DOUBTFUL,
	GLYPH,
};

static bool is_named_as_pins(const struct token *name)
{
	const char *at;

	for (at = name->at; at < name->at + name->length; at++)
		if (!strncasecmp(at, "gpio", 4) ||
		    (!strncasecmp(at, "pin", 3) && (at == name->at || *at == 'P' ||
						    tolower((u8)at[-1]) != 's')))
			return true;

	return !strncasecmp(name->at, "led", 3);
}

static bool is_pins(const struct list *list)
{
	const struct rows *rows = &list->rows;

	if (rows->row->notation != ROW_DECIMAL || !list->name->length)
		return false;

	return (is_named_as_pins(list->name) && rows_all_differ(rows)) ||
	       (rows_may_be_pins(rows) && rows_count_by_ones(rows));
}

/* C fills the rest of an array with zeros. Only those that complete a glyph are added. */
static void pad(struct list *list)
{
	struct rows *rows = &list->rows;

	/* A long array that is not loaded is just a buffer. */
	if (list->size < SHORT_HEIGHT || list->size > (list->used ? MOST_ROWS : GLYPH_HEIGHT) ||
	    rows->gap_line)
		return;

	while ((int)rows->count < list->size &&
	       (!rows->count || rows->count % GLYPH_HEIGHT ||
		list->wanted[rows->count / GLYPH_HEIGHT])) {
		rows_append(rows, 0, ROW_DECIMAL, rows->line);
		rows->padding++;
	}
}

/* Fill in @why with @reason, and return @kind. */
static enum kind leave_out(const struct list *list, enum kind kind, const char *reason,
			   struct refusal *why)
{
	(void)refuse(why, list->rows.line, "%s", reason);

	return kind;
}

/* Unless the list is unrelated or would do as a glyph, @why says what is wrong with it. */
static enum kind classify(const struct program *program, const struct list *list,
			  struct refusal *why)
{
	const struct rows *rows = &list->rows;
	enum notation notation = rows->row->notation;
	bool valid = rows_check(rows, list->used, why), single = rows->count <= GLYPH_HEIGHT;
	bool narrow = rows_largest(rows) <= FULL_ROW;

	if (list->calculated && !valid)
		return leave_out(list, list->used ? BROKEN : UNFIT,
				 "lcdctl does not calculate lists. Write out each row.", why);
	if (list->used)
		return valid ? GLYPH : BROKEN;
	/* A string such as "\0\1\2\3\4\5\6\7" prints the glyphs. */
	if (rows->count < (list->name->length ? FEWEST_NAMED : FEWEST_ITEMS) ||
	    (notation == ROW_ESCAPE && rows_count_by_ones(rows)))
		return UNRELATED;
	if (is_pins(list))
		return leave_out(list, PINS, "it looks like a list of pins", why);

	/* Beside lists that are known to be glyphs, another has to look very much like one. */
	if (program->any_used && notation == ROW_BINARY)
		return valid ? GLYPH : UNFIT;
	if (program->any_used)
		return notation == ROW_HEX && valid && single && narrow ? GLYPH :
		       leave_out(list, UNFIT, "no call that loads it was found", why);

	if (valid)
		return notation == ROW_DECIMAL && (!single || !narrow || rows_may_be_pins(rows)) ?
		       DOUBTFUL : GLYPH;
	if (!narrow || notation == ROW_ESCAPE || rows->count < SHORT_HEIGHT - 1 ||
	    rows->count > GLYPH_HEIGHT + 1)
		return UNFIT;

	return notation == ROW_BINARY ? BROKEN : NEARLY;
}

/* Say why a program that has lists has no glyph. */
static enum verdict explain(const struct program *program, struct refusal *why)
{
	const struct list *list, *best = program->lists;

	for (list = program->lists; list < program->lists + program->count; list++)
		if (classify(program, list, why) > classify(program, best, why))
			best = list;

	switch (classify(program, best, why)) {
	case UNRELATED:
		return refuse(why, 0,
			      "no list in this program is a glyph. A glyph is a list of 7 or 8 numbers from 0 to 31.");
	case PINS:
		(void)refuse(why, best->rows.line,
			     "'%s' looks like a list of pins. If the list is a glyph, give only its numbers, without the name.",
			     best->rows.name);
		return MISLEADING;
	default:
		return rows_are_shifted(&best->rows) ? MISLEADING : REFUSED;
	}
}

/* Whether the list is not loaded, and is like byte a[8] = {0} or int a[8] = {1, 2}. */
static bool may_be_buffer(const struct list *list)
{
	const struct rows *rows = &list->rows;
	const struct token *name = list->name;
	bool holds_bytes = name->length &&
			   (token_is(name - 1, "byte") || token_is(name - 1, "uint8_t"));

	return !list->used && rows->padding > 1 &&
	       (!rows_largest(rows) || (rows->row->notation == ROW_DECIMAL && !holds_bytes));
}

static bool take(const struct list *list, enum kind kind, struct glyphs *glyphs,
		 struct refusal *why)
{
	if (kind == DOUBTFUL && rows_may_be_pins(&list->rows))
		glyphs_warn(glyphs, list->rows.line, MAY_BE_PINS);
	if (list->changed_line)
		glyphs_warn(glyphs, list->changed_line,
			    "the program may change the list of line %u here. lcdctl loads the list as it is written.",
			    list->rows.line);

	return rows_add(&list->rows, list->wanted, glyphs, why);
}

static enum verdict choose(const struct program *program, struct glyphs *glyphs,
			   struct refusal *why)
{
	const struct list *list, *end = program->lists + program->count;
	/* How many glyphs there are, without and with those that are doubtful. */
	unsigned int sure = 0, all = 0;
	/* Whoever writes a glyph in binary or hex is not likely to write the next in decimal. */
	bool other_notation = false;

	for (list = program->lists; list < end; list++) {
		enum kind kind = classify(program, list, why);

		if (kind == BROKEN)
			return rows_are_shifted(&list->rows) ? MISLEADING : REFUSED;
		if (kind < DOUBTFUL || may_be_buffer(list))
			continue;
		all += rows_glyph_count(&list->rows);
		sure += kind == GLYPH ? rows_glyph_count(&list->rows) : 0;
		other_notation |= kind == GLYPH && list->rows.row->notation != ROW_DECIMAL;
	}

	for (list = program->lists; list < end; list++) {
		enum kind kind = classify(program, list, why);

		if (kind == DOUBTFUL && (other_notation || (sure && all > GLYPH_SLOTS)))
			kind = leave_out(list, UNFIT,
					 "it does not look like the other glyphs. If it is a glyph, write its numbers in the same way as theirs.",
					 why);
		if (kind >= DOUBTFUL && all && may_be_buffer(list))
			kind = leave_out(list, UNFIT,
					 "it may be a buffer. If it is a glyph, write out all its rows.",
					 why);

		if (kind >= DOUBTFUL && !take(list, kind, glyphs, why))
			return REFUSED;
		if (kind >= DOUBTFUL || kind == UNRELATED)
			continue;
		if (*list->rows.name)
			glyphs_warn(glyphs, why->line, "'%s' is left out: %s", list->rows.name,
				    why->reason);
		else
			glyphs_warn(glyphs, why->line, "a list is left out: %s", why->reason);
	}

	return glyphs->count ? TAKEN : explain(program, why);
}

enum verdict parse_program(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	struct program *program = allocate(sizeof(*program));
	enum verdict verdict;
	unsigned int i;

	glyphs->unordered = true;
	program->text = xasprintf("%s", text);
	erase_prose(program->text);
	constants_read(&program->constants, program->text);
	find_lists(program, glyphs);
	verdict = program->count ? find_uses(program, glyphs, why) : OTHER_KIND;
	if (verdict == TAKEN) {
		for (i = 0; i < program->count; i++)
			pad(&program->lists[i]);
		verdict = choose(program, glyphs, why);
	}
	constants_free(&program->constants);
	free(program->text);
	free(program);

	return verdict;
}
