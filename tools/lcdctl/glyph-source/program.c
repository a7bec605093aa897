// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs in an Arduino sketch, a C or Python program, or ESPHome's YAML. Of the lists
 * of numbers in it, this tells the glyphs from pins and melodies.
 */

#include "glyph-source/parsers.h"
#include "glyph-source/uses.h"

enum kind {
	/* Plainly something else, and passed over in silence. */
	UNRELATED,
	PINS,
	/* No glyph, but perhaps meant as one, so it gets a warning. */
	UNFIT,
	/* Meant as a glyph, and wrong. */
	BROKEN,
	/* It would do as a glyph, but decimal numbers like these often are none. */
	DOUBTFUL,
	GLYPH,
};

static bool is_named_as_pins(const struct list *list)
{
	const char *at;

	for (at = list->name; at < list->name + list->name_length; at++)
		if (!strncasecmp(at, "gpio", 4) ||
		    (!strncasecmp(at, "pin", 3) && (at == list->name || *at == 'P' ||
						    tolower((u8)at[-1]) != 's')))
			return true;

	return !strncasecmp(list->name, "led", 3);
}

static bool counts_by_ones(const struct rows *rows)
{
	unsigned int i;

	for (i = 1; i < min(rows->count, MOST_ROWS); i++)
		if (labs((long)rows->row[i].value - rows->row[i - 1].value) != 1)
			return false;

	return rows_all_differ(rows);
}

static bool is_pins(const struct list *list)
{
	const struct rows *rows = &list->rows;

	if (rows->row->notation != ROW_DECIMAL || !list->name_length)
		return false;

	return (is_named_as_pins(list) && rows_all_differ(rows)) ||
	       (rows_may_be_pins(rows) && counts_by_ones(rows));
}

/* If the list is unfit or broken, @why says how. */
static enum kind classify(const struct program *program, const struct list *list,
			  struct refusal *why)
{
	const struct rows *rows = &list->rows;
	enum notation notation = rows->row->notation;
	bool valid = rows_check(rows, list->used, why), single = rows->count <= GLYPH_HEIGHT;
	bool narrow = rows_largest(rows) <= FULL_ROW;

	if (list->used)
		return valid ? GLYPH : BROKEN;
	/* A string such as "\0\1\2\3\4\5\6\7" prints the glyphs. */
	if (rows->count < FEWEST_ITEMS || (notation == ROW_ESCAPE && counts_by_ones(rows)))
		return UNRELATED;
	if (is_pins(list))
		return PINS;

	/* Beside lists that are known to be glyphs, another has to look very much like one. */
	if (program->any_used && notation == ROW_BINARY)
		return valid ? GLYPH : UNFIT;
	if (program->any_used)
		return notation == ROW_HEX && valid && single && narrow ? GLYPH : UNRELATED;

	if (!valid)
		return narrow && notation != ROW_ESCAPE && rows->count >= SHORT_HEIGHT - 1 &&
		       rows->count <= GLYPH_HEIGHT + 1 ? BROKEN : UNFIT;

	return notation == ROW_DECIMAL && (!single || !narrow || rows_may_be_pins(rows)) ?
	       DOUBTFUL : GLYPH;
}

/* Say why a program that has lists has no glyph. */
static enum verdict explain(const struct program *program, struct refusal *why)
{
	const struct list *list, *pins = NULL;

	for (list = program->lists; list < program->lists + program->count; list++) {
		enum kind kind = classify(program, list, why);

		if (kind == UNFIT)
			return REFUSED;
		if (kind == PINS && !pins)
			pins = list;
	}
	if (!pins)
		return refuse(why, 0,
			      "no list in this program is a glyph. A glyph is a list of 7 or 8 numbers from 0 to 31.");

	(void)refuse(why, pins->rows.line,
		     "'%.*s' looks like a list of pins. If the list is a glyph, give only its numbers, without the name.",
		     (int)min(pins->name_length, 40), pins->name);

	return MISLEADING;
}

static enum verdict choose(const struct program *program, struct glyphs *glyphs,
			   struct refusal *why)
{
	const struct list *list, *end = program->lists + program->count;
	/* Whoever writes a glyph in binary or hex is not likely to write the next in decimal. */
	bool other_notation = false;

	for (list = program->lists; list < end; list++)
		other_notation |= classify(program, list, why) == GLYPH &&
				 list->rows.row->notation != ROW_DECIMAL;

	for (list = program->lists; list < end; list++) {
		enum kind kind = classify(program, list, why);
		const struct rows *rows = &list->rows;

		if (kind == BROKEN)
			return rows_are_shifted(rows) ? MISLEADING : REFUSED;
		if (kind == UNFIT) {
			glyphs_warn(glyphs, why->line, "a list is left out: %.150s", why->reason);
		} else if (kind == DOUBTFUL && other_notation) {
			glyphs_warn(glyphs, rows->line,
				    "this list is left out, because it does not look like the other glyphs. If it is a glyph, write its numbers in the same way as theirs.");
		} else if (kind == DOUBTFUL || kind == GLYPH) {
			if (!rows_add(rows, list->wanted, glyphs, why))
				return REFUSED;
			if (kind == DOUBTFUL && rows_may_be_pins(rows))
				glyphs_warn(glyphs, rows->line, MAY_BE_PINS);
		}
	}
	glyphs->numbered = program->defines;

	return glyphs->count ? TAKEN : explain(program, why);
}

enum verdict parse_program(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	struct program *program = allocate(sizeof(*program));
	enum verdict verdict = REFUSED;

	program->text = xasprintf("%s", text);
	if (find_lists(program, why)) {
		if (!program->count)
			verdict = OTHER_KIND;
		else if (find_uses(program, why))
			verdict = choose(program, glyphs, why);
	}
	free(program->text);
	free(program);

	return verdict;
}
