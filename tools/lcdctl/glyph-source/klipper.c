// SPDX-License-Identifier: GPL-2.0-only
/*
 * Klipper's configuration, as its klippy/extras/display/display.py reads it. A section
 * [display_glyph NAME] has "hd44780_slot", and "hd44780_data" with eight indented lines
 * of five dots. Its "data" is 16x16, for other displays.
 */

#include "glyph-source/parsers.h"

#define SECTION		"[display_glyph "

struct section {
	/* Its line is that of hd44780_data, or 0. */
	struct glyph_origin origin;
	/* The indent of hd44780_data while its rows, indented further, are read; or -1. */
	int indent;
	unsigned int height;
	unsigned char rows[GLYPH_HEIGHT];
};

/* If the line at @at sets @option, where its value starts; or NULL. */
static const char *value_of(const char *at, const char *option)
{
	if (strncasecmp(at, option, strlen(option)))
		return NULL;

	at += strlen(option);
	at += strspn(at, " \t");

	return *at == ':' || *at == '=' ? at + 1 + strspn(at + 1, " \t") : NULL;
}

/* Whether only blanks or a comment are left of the line. */
static bool is_over(const char *at)
{
	return strchr("#;\n", at[strspn(at, " \t")]);
}

static bool read_row(struct section *section, const char *at, unsigned int line,
		     struct refusal *why)
{
	unsigned int x;

	if (is_over(at))
		return true;
	if (strspn(at, ".*01") != GLYPH_WIDTH || !is_over(at + GLYPH_WIDTH))
		return refuse(why, line,
			      "a row of hd44780_data needs 5 dots. Write each dot as . or *.");
	if (section->height == GLYPH_HEIGHT)
		return refuse(why, line,
			      "hd44780_data has more than 8 rows. Remove the extra rows.");

	for (x = 0; x < GLYPH_WIDTH; x++)
		if (at[x] == '*' || at[x] == '1')
			section->rows[section->height] |= 0x10 >> x;
	section->height++;

	return true;
}

static bool end_section(struct section *section, struct glyphs *glyphs, struct refusal *why)
{
	struct section done = *section;

	*section = (struct section){ .indent = -1 };
	if (!done.origin.line)
		return true;
	if (done.height < SHORT_HEIGHT)
		return refuse(why, done.origin.line,
			      "hd44780_data has %u of its 8 rows. Add the missing rows.",
			      done.height);

	return glyphs_add(glyphs, done.rows, done.origin, why);
}

static bool read_line(struct section *section, const char *start, unsigned int line,
		      struct glyphs *glyphs, struct refusal *why)
{
	const char *at = start + strspn(start, " \t"), *value;

	if (is_over(at))
		return true;
	/* Rows that were copied from a web page may have lost their indent. */
	if (section->indent >= 0 && (at - start > section->indent || strspn(at, ".*01")))
		return read_row(section, at, line, why);

	section->indent = -1;
	if (*at == '[')
		return end_section(section, glyphs, why);

	value = value_of(at, "hd44780_slot");
	if (value) {
		if (*value < '0' || *value >= '0' + GLYPH_SLOTS || !is_over(value + 1))
			return refuse(why, line, "hd44780_slot must be a number from 0 to 7");
		section->origin.wanted = BIT(*value - '0');
		glyphs->numbered = true;
	}

	value = value_of(at, "hd44780_data");
	if (!value)
		return true;
	if (section->origin.line)
		return refuse(why, line,
			      "a second hd44780_data needs its own section: " SECTION "NAME]");
	section->origin.line = line;
	section->indent = at - start;

	return read_row(section, value, line, why);
}

/* The first line that only Klipper would have, or 0. */
static unsigned int find_mark(const char *at)
{
	unsigned int line;

	for (line = 1; *at; line++, at = next_line(at)) {
		const char *value;

		at += strspn(at, " \t");
		value = value_of(at, "hd44780_data");
		if (!strncmp(at, SECTION, strlen(SECTION)) ||
		    (value && strspn(value + strspn(value, BLANKS), ".*")))
			return line;
	}

	return 0;
}

enum verdict parse_klipper(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	unsigned int line, mark = find_mark(text);
	struct section section = { .indent = -1 };

	if (!mark)
		return OTHER_KIND;

	glyphs->unordered = true;
	for (line = 1; *text; line++, text = next_line(text))
		if (!read_line(&section, text, line, glyphs, why))
			return REFUSED;
	if (!end_section(&section, glyphs, why))
		return REFUSED;
	if (!glyphs->count)
		return refuse(why, mark,
			      "no display_glyph has hd44780_data. 'data' is for displays with 16x16 dots. Add hd44780_data with 8 rows of 5 dots.");

	return TAKEN;
}
