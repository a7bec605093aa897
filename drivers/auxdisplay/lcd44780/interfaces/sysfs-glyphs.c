// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes glyph0 to glyph7.
 *
 * A glyph changes as soon as the pieces written so far make one. Until then a
 * piece is accepted if a glyph could begin so, and refused if none could. Nothing
 * tells of a close, so a first piece with several rows must have them all.
 */

#include <linux/ctype.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "interfaces/sysfs-files.h"
#include "interfaces/sysfs.h"
#include "text/glyph-syntax.h"
#include "text/values.h"

/* The longest word is all the rows, as hex. */
#define LCD44780_WORD_SIZE	(2 * LCD44780_GLYPH_ROWS)

static size_t glyph_show(const struct lcd44780_screen *screen, unsigned int glyph, char *page)
{
	return scnprintf(page, PAGE_SIZE, "%*phN\n", LCD44780_GLYPH_ROWS, screen->glyph[glyph]);
}

static bool lcd44780_is_glyph(const char *text, size_t length)
{
	u8 rows[LCD44780_GLYPH_ROWS];

	return lcd44780_parse_is(text, length, "none") || !lcd44780_parse_glyph(text, length, rows);
}

static int lcd44780_glyph_set(struct lcd44780 *lcd, unsigned int glyph,
			      const struct lcd44780_value *value)
{
	bool release = lcd44780_parse_is(value->text, value->length, "none");
	struct lcd44780_screen *screen;
	u8 rows[LCD44780_GLYPH_ROWS];
	unsigned int row;
	int ret;

	ret = release ? 0 : lcd44780_parse_glyph(value->text, value->length, rows);
	if (ret)
		return ret;

	screen = lcd44780_lock(lcd);
	lcd44780_screen_release(screen, glyph);
	for (row = 0; row < LCD44780_GLYPH_ROWS && !release; row++)
		lcd44780_screen_define(screen, glyph, row, rows[row]);
	/* Pieces first make a glyph at seven rows, and an eighth is likely to follow. */
	lcd44780_commit_part(lcd, value->piece && (!value->complete || value->joint));

	return 0;
}

/* Add blank rows to @text, which has room, and return the most that make a glyph, or -1. */
static int lcd44780_rows_missing(char *text, size_t length)
{
	u8 rows[LCD44780_GLYPH_ROWS];
	int count;

	for (count = 0; count < LCD44780_GLYPH_ROWS; count++)
		memcpy(text + length + 2 * count, "\n0", 2);
	while (count >= 0 && lcd44780_parse_glyph(text, length + 2 * count, rows))
		count--;

	return count;
}

/*
 * Whether a program is likely to have cut a glyph after @text, with @missing rows to come.
 * @last is the last character that is not blank, and @first says that @text is one write.
 */
static bool lcd44780_glyph_leads_on(const char *text, size_t length, char last, int missing,
				    bool first)
{
	int lines = 0, rows = LCD44780_GLYPH_ROWS - missing;
	bool ends_line = text[length - 1] == '\n', opened = false;
	size_t i;

	for (i = 0; i < length; i++) {
		opened |= text[i] && strchr("{[(", text[i]);
		lines += text[i] == '\n';
	}

	/* Two hex digits are one row. bash cuts a declaration after its first line. */
	if (first && rows > 1 && length > 2)
		return opened && ends_line && lines == 1;

	/* After a line end, "1,2,3" is a mistake; rows that come one to a line are not. */
	return !ends_line || opened || last == ',' || rows <= lines;
}

/* Whether @text starts a word that can open a glyph. Other words are refused as mistakes. */
static bool lcd44780_begins_keyword(const char *text, size_t length)
{
	static const char * const words[] = {
		"none", "byte", "char", "const", "static", "uint8_t", "unsigned", "\xef\xbb\xbf",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(words); i++)
		if (length <= strlen(words[i]) && !strncasecmp(text, words[i], length))
			return true;

	return false;
}

/* Whether a glyph can begin with @value: try to finish its last word, and then its rows. */
static bool lcd44780_glyph_may_begin(const struct lcd44780_value *value)
{
	size_t pad, length = value->length, at = length;
	const char *text = value->text;
	int missing = -1;
	char *trial, last;

	while (at && isascii(text[at - 1]) && isspace(text[at - 1]))
		at--;
	if (!at)
		return !lcd44780_value_ends_line(value);
	last = text[at - 1];
	if (last == '=' || (at == length && last == '/') || lcd44780_begins_keyword(text, length))
		return true;

	trial = kmalloc(length + 2 * LCD44780_WORD_SIZE, GFP_KERNEL);
	if (!trial)
		return false;

	memcpy(trial, text, length);
	for (pad = 0; missing < 0 && pad < (at == length ? LCD44780_WORD_SIZE : 1); pad++) {
		memset(trial + length, last == '.' || last == '#' ? '.' : '0', pad);
		missing = lcd44780_rows_missing(trial, length + pad);
	}
	kfree(trial);

	return missing >= 0 && lcd44780_glyph_leads_on(text, length, last, missing, !value->piece);
}

/* Whether the writer is sending a line in pieces. Such a line is checked only at its end. */
static bool lcd44780_glyph_is_cut(const struct lcd44780_value *value)
{
	if (!value->piece || lcd44780_value_ends_line(value))
		return false;

	return value->length - value->piece == 1 ||
	       (lcd44780_value_was_mid_line(value) && !value->complete && !value->late);
}

/* Where another glyph has begun in @value; or 0 if the latest piece is more of the same. */
static size_t lcd44780_next_glyph(const struct lcd44780_value *value)
{
	bool alone = lcd44780_is_glyph(value->text + value->piece, value->length - value->piece);
	bool fits = lcd44780_is_glyph(value->text, value->length) ||
		    lcd44780_glyph_may_begin(value);

	/* However slowly a drawing comes, it is not dropped half done. */
	if (alone && (value->complete || !fits ||
		      (value->late && lcd44780_value_was_mid_line(value))))
		return value->piece;
	if (fits)
		return 0;

	return value->joint ?: value->complete ? value->piece : 0;
}

static int glyph_store(struct lcd44780 *lcd, unsigned int glyph, struct lcd44780_value *value)
{
	size_t next;
	int ret;

	/*
	 * A row that comes late after seven quick ones may be their eighth, or the first
	 * of a new glyph. Take it as the eighth, but mark it in case more rows follow.
	 */
	if (value->late && value->piece) {
		value->joint = value->complete && !value->slow ? value->piece : 0;
		value->slow = true;
	}
	next = value->piece ? lcd44780_next_glyph(value) : 0;
	if (next) {
		lcd44780_value_restart(value, next);
		value->complete = false;
		value->slow = false;
	}

	ret = lcd44780_glyph_set(lcd, glyph, value);
	if (ret && !lcd44780_glyph_is_cut(value) &&
	    !(ret == -EINVAL && lcd44780_glyph_may_begin(value)))
		return ret;
	value->complete = !ret;

	return LCD44780_VALUE_OPEN;
}

static LCD44780_BIN_CONST struct bin_attribute *lcd44780_glyph_attrs[] = {
	LCD44780_ATTRIBUTE(glyph0, 0, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph1, 1, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph2, 2, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph3, 3, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph4, 4, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph5, 5, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph6, 6, glyph_show, glyph_store),
	LCD44780_ATTRIBUTE(glyph7, 7, glyph_show, glyph_store),
	NULL
};

const struct attribute_group lcd44780_glyph_group = {
	.bin_attrs = lcd44780_glyph_attrs,
};
