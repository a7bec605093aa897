// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl print, clear and show, judged by what the simulated panel decoded.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"
#include "rig/screens.h"

#define SYLLABLE	"\u1112\u1161\u11ab"

TEST(print_clear_show)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("lcdctl print '21.5°C' 'a line that is too wide'"));
	EXPECT_STREQ("21.5\337C|a line that is t", glass_text());
	EXPECT_TRUE(does("lcdctl print --row 1 -- -5"));
	EXPECT_STREQ("21.5\337C|-5", glass_text());

	EXPECT_TRUE(does("lcdctl print -e '\\0\\7\\xdfé\\nア'"));
	EXPECT_TRUE(prints("lcdctl show",
			   "+----------------+\n|₀₇\xef\xbf\xbdé            |\n|ア              |\n"
			   "+----------------+\n"));
	EXPECT_TRUE(does("lcdctl print -e '\\0\\7\\xdf' && lcdctl show --plain >saved"));
	EXPECT_TRUE(does("lcdctl clear"));
	EXPECT_STREQ("|", glass_text());
	EXPECT_TRUE(does("lcdctl print <saved"));
	EXPECT_STREQ("\b\7\337|", glass_text());
	EXPECT_TRUE(does("lcdctl print </dev/null"));
	EXPECT_STREQ("|", glass_text());
}

TEST(text_as_people_save_it)
{
	static const char * const files[] = {
		"5°\\nb", "5°\\r\\nb\\r\\n\\r\\n", "5°\\rb\\r", "\\357\\273\\2775°\\r\\nb",
		"\\377\\3765\\000\\260\\000\\r\\000\\n\\000b\\000",
		"\\376\\377\\0005\\000\\260\\000\\n\\000b",
	};
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		term("\f");
		EXPECT_TRUE(does(str("printf '%s' | lcdctl print", files[i])));
		EXPECT_STREQ("5\337|b", glass_text());
	}
}

TEST(text_that_starts_with_a_dash)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("lcdctl print Outside -5°C"));
	EXPECT_STREQ("Outside|-5\337C", glass_text());
	EXPECT_TRUE(does("lcdctl print '-- menu --' -.5 --right"));
	EXPECT_STREQ("      -- menu --|             -.5", glass_text());
	EXPECT_TRUE(does("echo x | lcdctl print -"));
	EXPECT_STREQ("x|", glass_text());
	EXPECT_TRUE(does("lcdctl print -- - && lcdctl print -r 1 -- -v"));
	EXPECT_STREQ("-|-v", glass_text());
}

TEST(colours_escapes_and_blank_lines)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("printf '\\033[01;31m\\033[Kred\\033[m\\033[K!' | lcdctl print --right"));
	EXPECT_STREQ("            red!|", glass_text());
	EXPECT_TRUE(does("lcdctl print -e 'I \\001 it' '\\025\\000'"));
	EXPECT_STREQ("I \1 it|\b25\b", glass_text());
	EXPECT_TRUE(does("printf '\\r\\none\\r\\n\\r\\ntwo\\r\\n\\r\\n' | lcdctl print"));
	EXPECT_STREQ("one|two", glass_text());
	EXPECT_TRUE(does("printf '\\nlow' | lcdctl print"));
	EXPECT_STREQ("|low", glass_text());
}

TEST(code_pages)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("printf '5\\260 \\344\\r\\n\\265' | lcdctl print --encoding cp1252"));
	EXPECT_STREQ("5\337 \341|\344", glass_text());
	EXPECT_TRUE(does("printf '\\203\\101\\203\\113' | lcdctl print --encoding shift_jis"));
	EXPECT_STREQ("\261\266\336|", glass_text());
	EXPECT_TRUE(does("printf '\\357\\273\\2775°' | lcdctl print --encoding cp1252"));
	EXPECT_STREQ("5\337|", glass_text());
}

TEST(alignment_counts_cells)
{
	up(&(struct wiring){ });

	/* Two bytes in a cell; an accent in none; a voiced kana in two; a glyph in one. */
	EXPECT_TRUE(does("lcdctl print --center '21.5°C' ' a\xcc\x88 '"));
	EXPECT_STREQ("     21.5\337C|       \341", glass_text());
	EXPECT_TRUE(does("lcdctl print --right -e ガ 'x\\1'"));
	EXPECT_STREQ("              \266\336|              x\1", glass_text());
	EXPECT_TRUE(does("lcdctl print --center --row 1 'a line that is too wide'"));
	EXPECT_STREQ("              \266\336|a line that is t", glass_text());

	/* The other ROM has no kana, and so one question mark for it. */
	up(&(struct wiring){ .properties = "hit,character-rom = \"a02\";" });
	EXPECT_TRUE(gives("lcdctl print --right ガ", DONE, "warning"));
	EXPECT_STREQ("               ?|", glass_text());
}

TEST(wrapping)
{
	up(&(struct wiring){ .cols = 20, .rows = 4 });

	EXPECT_TRUE(does("lcdctl print --wrap 'It is 20°C and sunny in   Bonn, but not all day'"));
	EXPECT_STREQ("It is 20\337C and sunny|in   Bonn, but not|all day|", glass_text());
	EXPECT_TRUE(does("lcdctl print --wrap --center 'a 1234567890123456789ガ b' c"));
	EXPECT_STREQ("         a|1234567890123456789|        \266\336 b|         c",
		     glass_text());
}

TEST(a_marquee)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("lcdctl print --scroll --center Playing 'The Blue Danube, at 20°C'"));
	EXPECT_STREQ("    Playing|The Blue Danube,", glass_text());
	sleep_ms((3 + 9) * 400 + 200);
	EXPECT_STREQ("    Playing|Danube, at 20\337C", glass_text());

	/* A pace that was chosen is kept. */
	EXPECT_TRUE(does("lcdctl scroll_step_ms 2000 && lcdctl print --scroll 0123456789abcdefg"));
	sleep_ms(3 * 2000 + 3000);
	EXPECT_STREQ("123456789abcdefg|", glass_text());
}

TEST(question_marks_get_a_warning)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(gives("lcdctl print ok 'a 龍'", DONE,
			  "warning: row 1 shows 龍 (U+9F8D) as ?"));
	EXPECT_STREQ("ok|a ?", glass_text());
	EXPECT_TRUE(does("lcdctl print 'why? é' 'out of our sight龍'"));

	/* This one has a shape, but no fallback character for when the slots are taken. */
	EXPECT_TRUE(does("lcdctl print -e ½ '\\1\\2\\3\\4\\5\\6\\7'"));
	EXPECT_STRNE("rom", shape_at(0, 0));
	EXPECT_TRUE(gives("lcdctl print -e -r 0 '½\\0'", DONE, "warning: row 0 may show ½"));
	EXPECT_STREQ("?\b|\1\2\3\4\5\6\7", glass_text());
}

TEST(damaged_titles_are_shown_with_a_warning)
{
	static const char * const cases[][3] = {
		{ "a\\r\\n5\\260C", "a|5?C", "line 2: byte 0xb0 is not UTF-8" },
		{ "Die \\303\\203\\302\\204rzte", "Die \303?rzte|", "encoded twice" },
		{ "Mot\\303\\nnext", "Mot|next", "line 1: byte 0xc3" },
		{ "5 \\342\\202", "5|", "line 1: byte 0xe2" },
		{ "out of our sight\\377", "out of our sight|", "line 1: byte 0xff" },
	};
	int i;

	up(&(struct wiring){ .properties = "hit,character-rom = \"a02\";" });
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_TRUE(gives(str("printf '%s' | lcdctl print", cases[i][0]), DONE,
				  cases[i][2]));
		EXPECT_TRUE(said("--encoding"));
		EXPECT_EQ(1, times_said("warning"));
		EXPECT_STREQ(cases[i][1], glass_text());
	}
}

TEST(a_marquee_that_is_too_long_is_cut)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(gives("lcdctl print --scroll 1$(printf %0160d 0)", DONE,
			  "after 160 characters"));
	EXPECT_STREQ("1000000000000000|", glass_text());
	EXPECT_STREQ(str("1%0159d\n", 0), attr("line0"));
	EXPECT_TRUE(does("printf 2%05000d 0 | lcdctl print"));
	EXPECT_STREQ(str("2%0159d\n", 0), attr("line0"));
}

TEST(a_character_in_parts_counts_as_one_cell)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(gives("lcdctl print --right 🇩🇪🇫🇷x 👩\u200d🚀" SYLLABLE "\u0663",
			  DONE, "warning"));
	EXPECT_STREQ("             ??x|             ??3", glass_text());
	EXPECT_TRUE(gives("lcdctl print --wrap 0123456789abcde🇩🇪🇫🇷x", DONE, "warning"));
	EXPECT_STREQ("0123456789abcde?|?x", glass_text());
	EXPECT_TRUE(gives("lcdctl print --big 🇩🇪\u0667", DONE, "warning"));
	EXPECT_STREQ(" 🮂🮂█\n🏳  █\n", attr("text"));
	EXPECT_EQ('?', *(strchr(glass_text(), '|') + 1));
}

/* The panel's text, once a command that is running has had time to change it. */
static const char *soon(void)
{
	sleep_ms(500);

	return glass_text();
}

TEST(following)
{
	up(&(struct wiring){ });

	start("lcdctl print --follow");
	type("one\n");
	EXPECT_STREQ("one|", soon());
	type("\033[32mtwo\033[0m\r");
	EXPECT_STREQ("one|two", soon());
	type("\n\n5\xc2");
	EXPECT_STREQ("one|two", soon());
	type("\xb0 is a line that is too wide\n");
	EXPECT_STREQ("two|5\337 is a line tha", soon());
	type("bad \377\033[2J\f\nlast \377");
	EXPECT_TRUE(ends(DONE, "warning"));
	EXPECT_EQ(1, times_said("warning"));
	EXPECT_STREQ("bad ?|last ?", glass_text());

	EXPECT_TRUE(does("echo 'the quick brown fox jumps over it' | lcdctl print -f --wrap"));
	EXPECT_STREQ("fox jumps over|it", glass_text());
	EXPECT_TRUE(does("seq 5 | lcdctl print --follow --row 0 --right"));
	EXPECT_STREQ("               5|it", glass_text());
	EXPECT_TRUE(does("{ printf %0200000d 7; echo; echo end; } | lcdctl print --follow"));
	EXPECT_STREQ("0000000000000000|end", glass_text());
}

TEST(a_stream_without_follow_is_told_of_it_at_once)
{
	up(&(struct wiring){ });

	start("lcdctl print");
	type("one\ntwo\nthree\n");
	/* This returns only if lcdctl exits while its input is still open. */
	await(NULL);
	EXPECT_TRUE(ends(BAD_INPUT,
			 "line 3: there is room for only 2 rows. To show more, add --follow"));
	EXPECT_STREQ("|", glass_text());
}

/* Each line comes by itself, and so is a write of its own. Return the heap's size in kB. */
static long long heap_after(int lines)
{
	while (lines--) {
		type(str("line %d of a log, at 20°C ♪\n", lines));
		sleep_ms(8);
	}
	sleep_ms(500);

	return heap_kb();
}

static long long resident_pages(void)
{
	return atoll(strchr(get(str("/proc/%d/statm", child.pid)), ' '));
}

TEST(following_takes_no_more_memory_as_it_goes)
{
	long long heap, pages;

	up(&(struct wiring){ });
	start("exec lcdctl print --follow --wrap");
	heap = heap_after(10);
	pages = resident_pages();

	EXPECT_EQ(heap, heap_after(400));
	EXPECT_EQ(pages, resident_pages());
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_EQ(0, strncmp("line 0 of a log,|at 20\337C ", glass_text(), 25));
}

TEST_HARNESS_MAIN
