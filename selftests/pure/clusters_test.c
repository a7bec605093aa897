// SPDX-License-Identifier: GPL-2.0-only
/*
 * How many cells text takes, against the Unicode Character Database as Debian's
 * unicode-data has it. Characters newer than the driver's tables are left out.
 */

#include <stdio.h>
#include <string.h>

#include "kselftest_harness.h"

#include "text/cell.h"

#define DATABASE	"/usr/share/unicode/"
#define CODE_POINTS	0x110000
#define VERSION		15.0
#define MOST		16

/* A ROM with no kana, where nothing takes two cells. */
#define ROM		LCD44780_ROM_A02

enum { KNOWN = 1, MARK = 2, FORMAT = 4, JOINS = 8, CONTROL = 16, WIDE = 32, NONSPACING = 64 };

static u8 kinds[CODE_POINTS];
static char line[1024];

static FILE *open_table(const char *name)
{
	char path[128];
	FILE *file;

	snprintf(path, sizeof(path), DATABASE "%s", name);
	file = fopen(path, "r");
	if (!file) {
		perror(path);
		exit(EXIT_FAILURE);
	}

	return file;
}

/* Give @kind to the characters that have one of @values; without those, an age up to ours. */
static void read_property(const char *name, const char *values, u8 kind)
{
	FILE *file = open_table(name);
	char value[32], word[40];
	u32 ch, last;

	while (fgets(line, sizeof(line), file)) {
		if (!isxdigit(*line) || sscanf(line, "%*[^;]; %31[^ #]", value) != 1)
			continue;
		ch = strtoul(line, NULL, 16);
		if (sscanf(line, "%*x..%x", &last) != 1)
			last = ch;
		snprintf(word, sizeof(word), " %s ", value);
		while (ch <= last && (values ? !!strstr(values, word) : atof(value) <= VERSION))
			kinds[ch++] |= kind;
	}
	fclose(file);
}

static void __attribute__((constructor)) read_database(void)
{
	read_property("DerivedAge.txt", NULL, KNOWN);
	read_property("extracted/DerivedGeneralCategory.txt", " Mn Mc Me ", MARK);
	read_property("extracted/DerivedGeneralCategory.txt", " Mn ", NONSPACING);
	read_property("extracted/DerivedGeneralCategory.txt", " Cf ", FORMAT);
	read_property("auxiliary/GraphemeBreakProperty.txt", " Extend SpacingMark Prepend ZWJ ",
		      JOINS);
	read_property("auxiliary/GraphemeBreakProperty.txt", " Control CR LF ", CONTROL);
	read_property("EastAsianWidth.txt", " W F ", WIDE);
}

static unsigned int print(struct lcd44780_cell *cells, const u32 *text, int length)
{
	struct lcd44780_pen pen = { };

	while (length--)
		lcd44780_cells_print(cells, MOST, &pen, *text++, ROM);

	return pen.x;
}

TEST(marks_take_no_cell_and_all_else_takes_one)
{
	struct lcd44780_cell cells[MOST];
	int marks = 0;
	u32 ch;

	for (ch = ' '; ch < CODE_POINTS; ch++) {
		bool none = kinds[ch] & (MARK | FORMAT | JOINS);

		/* The last two of each plane have an age, but are no characters. */
		if (!(kinds[ch] & KNOWN) || (ch & 0xffff) >= 0xfffe)
			continue;
		ASSERT_EQ(none ? 1 : 2, print(cells, (u32[]){ 'x', ch }, 2))
			TH_LOG("U+%04X", ch);
		ASSERT_EQ((kinds[ch] & (WIDE | NONSPACING)) == WIDE, lcd44780_charmap_wide(ch))
			TH_LOG("U+%04X", ch);
		marks += none;
	}
	EXPECT_GT(marks, 2450);
}

TEST(every_emoji_takes_one_cell_even_beside_itself)
{
	FILE *file = open_table("emoji/emoji-test.txt");
	struct lcd44780_cell cells[MOST];
	int length, used, count = 0;
	u32 text[2 * MOST];
	const char *at;

	while (fgets(line, sizeof(line), file)) {
		for (at = line, length = 0; sscanf(at, "%x%n", &text[length], &used) == 1; length++)
			at += used;
		/* A skin tone alone is dropped. */
		if (!length || strstr(line, "; component"))
			continue;

		memcpy(text + length, text, length * sizeof(*text));
		EXPECT_EQ(1, print(cells, text, length))
			TH_LOG("%s", line);
		EXPECT_EQ(2, print(cells, text, 2 * length));
		count++;
	}
	EXPECT_GT(count, 4700);
	fclose(file);
}

/*
 * Unicode's own cases, in which ÷ parts two characters and × does not. The driver
 * does not remember what it dropped, so cases with text after that are left out
 * unless a joiner joins it, and so is Unicode 15.1's rule 9.3 for Indic conjuncts.
 */
TEST(unicodes_test_of_boundaries)
{
	FILE *file = open_table("auxiliary/GraphemeBreakTest.txt");
	struct lcd44780_cell cells[MOST];
	int count = 0;

	while (fgets(line, sizeof(line), file)) {
		bool skip = *line == '#' || strstr(line, "[9.3]"), seen = false;
		int length = 0, expected = 0, used;
		u32 text[MOST];
		char sign[8];
		char *at;

		for (at = line; !skip && sscanf(at, "%7s %x%n", sign, &text[length], &used) == 2;
		     at += used, length++) {
			u8 kind = kinds[text[length]];
			bool parted = !strcmp(sign, "÷");

			skip = kind & CONTROL || !(kind & KNOWN) ||
			       (parted && seen && text[length] > 0x7f &&
				kinds[text[length - 1]] & JOINS);
			seen &= !parted;
			expected += !seen && !(kind & JOINS);
			seen |= !(kind & JOINS);
		}
		if (skip)
			continue;

		EXPECT_EQ(expected, print(cells, text, length))
			TH_LOG("%s", line);
		count++;
	}
	EXPECT_GT(count, 250);
	fclose(file);
}

TEST(hangul_in_parts_becomes_its_syllable)
{
	struct lcd44780_cell cells[MOST];
	u32 lead, vowel, trail, syllable = 0xac00;

	for (lead = 0x1100; lead <= 0x1112; lead++) {
		for (vowel = 0x1161; vowel <= 0x1175; vowel++) {
			ASSERT_EQ(1, print(cells, (u32[]){ lead, vowel }, 2));
			ASSERT_EQ(syllable++, (u32)cells->ch);
			for (trail = 0x11a8; trail <= 0x11c2; trail++) {
				ASSERT_EQ(1, print(cells, (u32[]){ lead, vowel, trail }, 3));
				ASSERT_EQ(syllable++, (u32)cells->ch);
			}
		}
	}
	EXPECT_EQ(0xd7a4, syllable);

	/* Two syllables of old Korean. */
	EXPECT_EQ(2, print(cells, (u32[]){ 0x1112, 0x119e, 0x11ab, 0x1140, 0x1161, 0x11eb }, 6));
}

TEST(every_scripts_digits_show_as_ours)
{
	FILE *file = open_table("UnicodeData.txt");
	int value, count = 0;
	u32 ch;

	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%x;%*[^;];Nd;%*d;%*[^;];%*[^;];%d", &ch, &value) != 2 &&
		    sscanf(line, "%x;%*[^;];Nd;%*d;%*[^;];;%d", &ch, &value) != 2)
			continue;
		if (!(kinds[ch] & KNOWN))
			continue;

		EXPECT_EQ('0' + value, lcd44780_charmap_lookup(ROM, ch).code)
			TH_LOG("U+%04X", ch);
		count++;
	}
	EXPECT_EQ(680, count);
	for (ch = 0; ch < CODE_POINTS; ch++)
		count -= !!lcd44780_charmap_digit(ch);
	EXPECT_EQ(0, count);
	fclose(file);
}

TEST_HARNESS_MAIN
