// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl print --big, read off the simulated panel's dots as seven segments.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

#define SOLID_CODE	0xff

/* A dot of the glass, with no gaps counted between cells. Of the ROM, only its block is known. */
static bool dot(const struct glass *glass, int x, int y)
{
	unsigned char code = glass->code[y / 8][x / 5];

	if (code >= 16)
		return code == SOLID_CODE;

	return glass->cgram[chip_of(glass, y / 8)][code % 8 * 8 + y % 8] >> (4 - x % 5) & 1;
}

/* The digit that is three cells wide from column @left, and @height rows high from @top. */
static char read_digit(const struct glass *glass, int left, int top, int height)
{
	/* Segments a to g, as on any seven-segment display; a one stands in the middle. */
	static const char * const digits[] = {
		"abcdef", "adg", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc",
		"abcdefg", "abcdfg",
	};
	int i, x = left * 5, y = top * 8, size = height * 8;
	const int probes[][2] = {
		{ 7, 0 }, { 12, size / 4 }, { 12, size * 3 / 4 - 2 }, { 7, size - 1 },
		{ 2, size * 3 / 4 - 2 }, { 2, size / 4 + 1 }, { 7, size / 2 - 1 },
	};
	char lit[8] = "";

	for (i = 0; i < COUNT(probes); i++)
		if (dot(glass, x + probes[i][0], y + probes[i][1]))
			lit[strlen(lit)] = 'a' + i;
	for (i = 0; i < COUNT(digits); i++)
		if (!strcmp(lit, digits[i]))
			return '0' + i;

	return '?';
}

/* What stands at each of @columns, which end in -1. */
static const char *read_digits(const int *columns, int top, int height)
{
	static char text[16];
	struct glass glass;
	char *at = text;

	look(&glass);
	while (*columns >= 0)
		*at++ = read_digit(&glass, *columns++, top, height);
	*at = '\0';

	return text;
}

static const int five_in_a_row[] = { 0, 4, 8, 12, 16, -1 };
static const int clock_face[] = { 0, 4, 8, 12, -1 };

#define ROUND_DOT	"00000e0e0e000000"

TEST(every_digit_in_both_sizes)
{
	up(&(struct wiring){ .cols = 20, .rows = 4 });

	EXPECT_TRUE(does("lcdctl print --big 01234"));
	EXPECT_STREQ("01234", read_digits(five_in_a_row, 0, 4));
	EXPECT_TRUE(does("echo 56789 | lcdctl print --big"));
	EXPECT_STREQ("56789", read_digits(five_in_a_row, 0, 4));
	EXPECT_TRUE(does("lcdctl print --big 01234 56789"));
	EXPECT_STREQ("01234", read_digits(five_in_a_row, 0, 2));
	EXPECT_STREQ("56789", read_digits(five_in_a_row, 2, 2));
	EXPECT_EQ(0, broken());
}

TEST(a_clock_and_a_thermometer)
{
	struct glass glass;

	up(&(struct wiring){ });

	EXPECT_TRUE(does("printf '23:58\\n23:59\\n' | lcdctl print --big --follow"));
	EXPECT_STREQ("2359", read_digits(clock_face, 0, 2));
	EXPECT_STREQ(ROUND_DOT, shape_at(7, 0));
	EXPECT_STREQ(ROUND_DOT, shape_at(7, 1));

	EXPECT_TRUE(does("lcdctl print --big -12.5°C"));
	EXPECT_STREQ("125", read_digits((int []){ 2, 6, 10, -1 }, 0, 2));
	EXPECT_STREQ("0000000000001f1f", shape_at(0, 0));
	EXPECT_STREQ(ROUND_DOT, shape_at(9, 1));
	look(&glass);
	EXPECT_NE(' ', glass.code[0][14]);
	EXPECT_EQ('C', glass.code[1][15]);

	EXPECT_TRUE(does("lcdctl print --big --right 7"));
	EXPECT_STREQ("7", read_digits((int []){ 13, -1 }, 0, 2));
}

TEST(a_stream_goes_on_after_a_line_that_cannot_be_large)
{
	static const char * const cases[][2] = {
		{ "N/A\n", "N/A|" },
		{ "12:34:56\n", "12:34:56|" },
		{ "error: no sensor was found at all, again\n", "error: no sensor|was found at" },
	};
	int i;

	up(&(struct wiring){ });
	start("lcdctl print --big --follow");
	for (i = 0; i < COUNT(cases); i++) {
		type(cases[i][0]);
		sleep_ms(500);
		EXPECT_STREQ(cases[i][1], glass_text());
		type(str("2%d\n", i));
		sleep_ms(500);
		EXPECT_STREQ(str("2%d", i), read_digits((int []){ 0, 4, -1 }, 0, 2));
	}
	EXPECT_TRUE(ends(DONE, ""));
}

TEST(small_text_replaces_all_four_rows_of_a_large_line)
{
	static const char * const cases[][3] = {
		{ "21\\nN/A", "", "N/A|||" },
		{ "21\\nN/A", "--center", "        N/A|||" },
		{ "21\\nN/A", "--right", "                 N/A|||" },
		{ "21\\nN/A", "--pages 0.1", "N/A|||" },
		{ "N/A\\n21\\nerror\\n\\nN/A", "", "N/A|||" },
		{ "21\\nerror: no sensor was found", "", "error: no sensor was|found||" },
	};
	int i;

	up(&(struct wiring){ .cols = 20, .rows = 4 });
	for (i = 0; i < COUNT(cases); i++) {
		set("text", "a\nb\nc\nd");
		EXPECT_TRUE(does(str("printf '%s\\n' | lcdctl print --big --follow %s",
				     cases[i][0], cases[i][1])));
		EXPECT_STREQ(cases[i][2], glass_text());
	}
}

TEST(beside_other_rows_and_glyphs)
{
	up(&(struct wiring){ .cols = 20, .rows = 4 });
	set("glyph7", HEART);
	set("text", "top \7\n\n\nbottom");

	EXPECT_TRUE(does("lcdctl print --big --row 1 18:06"));
	EXPECT_STREQ("1806", read_digits(clock_face, 1, 2));
	EXPECT_STREQ(HEART, shape_at(4, 0));
	EXPECT_STREQ("|bottom", strrchr(glass_text(), '|'));

	EXPECT_TRUE(gives("lcdctl print --big --row 3 1", BAD_INPUT, "needs two rows"));
	set("line0", "\1\2\3\4\5\6\7");
	EXPECT_TRUE(gives("lcdctl print --big --row 1 8", DONE, "too few glyph slots"));
}

TEST_HARNESS_MAIN
