// SPDX-License-Identifier: GPL-2.0-only
/*
 * More than fits: pages, columns and bars, and what lcdctl says to a terminal.
 */

#include <fcntl.h>

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"
#include "rig/screens.h"

#define FOX		"the quick brown fox jumps over the lazy dog"

static const char *pages(const char *arguments, int count)
{
	const char *screens;

	term("\f");
	begin(str("exec lcdctl print %s", arguments));
	screens = watch(count);

	return terminate() ? screens : str("it ended or said: %s", child.output);
}

TEST(pages_go_round)
{
	up(&(struct wiring){ });

	EXPECT_STREQ("0123456789abcdef|the quick brown>fox|>0123456789abcdef|the quick brown",
		     pages("--pages 1 '0123456789abcdefthe quick brown fox'", 3));
	EXPECT_GT(briefest_ms, 850);
	EXPECT_LT(briefest_ms, 1200);
	EXPECT_STREQ("the quick brown|fox jumps over>the lazy dog|",
		     pages("--pages 0.5 --wrap '" FOX "'", 2));
	EXPECT_LT(briefest_ms, 700);
	EXPECT_STREQ("|               a>|               b>|               a",
		     pages("--pages .5 --row 1 --right a b", 3));
	EXPECT_STREQ("a              1|b              2>c              3|",
		     pages("--pages 0,5 --columns 'a\t1' 'b\t2' 'c\t3'", 2));

	/* A blank line starts a page only if it was an argument. */
	sh("printf '\\na\\nb\\n\\nc\\n\\nd\\n\\n' >/tmp/text");
	EXPECT_STREQ("a|b>c|>d|>a|b", pages("--pages 0.5 </tmp/text", 4));
	EXPECT_STREQ("a|b>|c", pages("--pages 0.5 a b '' c", 2));
}

TEST(one_page_stays_and_is_not_written_again)
{
	up(&(struct wiring){ });

	begin("exec lcdctl print --pages 0.1 short");
	EXPECT_STREQ("short|", watch(1));
	set("text", "other");
	sleep_ms(1000);
	EXPECT_STREQ("other|", glass_text());
	EXPECT_TRUE(terminate());

	begin("exec lcdctl print --pages 1 </dev/null");
	EXPECT_STREQ("|", watch(1));
	EXPECT_TRUE(terminate());
}

TEST(following_shows_a_long_line_whole_until_the_next)
{
	long long typed;

	up(&(struct wiring){ });

	begin("lcdctl print --follow --wrap --pages 1");
	type("one\n");
	EXPECT_STREQ("one|", watch(1));
	type(FOX "\n");
	EXPECT_STREQ("the quick brown|fox jumps over>the lazy dog|>the quick brown|fox jumps over",
		     watch(3));
	typed = now_ns();
	type("\nnext\n");
	EXPECT_STREQ("next|", watch(1));
	EXPECT_LT(now_ns() - typed, 600000000);
	type("last\n");
	EXPECT_STREQ("next|last", watch(1));
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_STREQ("next|last", glass_text());
}

TEST(following_by_pages_loses_no_line_of_a_burst)
{
	up(&(struct wiring){ });

	begin("lcdctl print --follow --pages 0.5");
	type("1\n2\n3\n4\n0123456789abcdef0123456789ABCDEFend\n5\n");
	EXPECT_STREQ("1|2>3|4>0123456789abcdef|0123456789ABCDEF>end|>5|", watch(5));
	EXPECT_GT(briefest_ms, 350);
	EXPECT_TRUE(ends(DONE, ""));

	EXPECT_TRUE(does("echo " FOX " | lcdctl print -f --wrap --pages 0.1"));
	EXPECT_STREQ("the lazy dog|", glass_text());
}

TEST(columns)
{
	static const char * const cases[][2] = {
		{ "'Temp\t21°C' 'Fan \t\t on '", "Temp        21\337C|Fan           on" },
		{ "-e 'Temp\\t21°C' 'Fan\\ton'", "Temp        21\337C|Fan           on" },
		{ "'\tright' 'left\t' --center", "           right|left" },
		{ "Title ' a\tb\tc' --center", "     Title| a           b c" },
		{ "'Temperature\t21°C' 'Temperature\t21.5°C'",
		  "Temperature 21\337C|Temperatu 21.5\337C" },
		{ "'a\t123456789012345' 'a\t0123456789abcdefg'",
		  " 123456789012345|0123456789abcdef" },
		{ "'ガガガガガガガ\t1234'",
		  "\266\336\266\336\266\336\266\336\266\336  1234|" },
		{ "--wrap 'Water in the second tank\t81%'", "Water in the|second tank  81%" },
		{ "--wrap 'Temperature\t21.5°C'", "Temperature|          21.5\337C" },
		{ "--follow 'a\t1' 'b\t2' 'c\t3'", "b              2|c              3" },
		{ "--scroll 'Temperature\t21.5°C' 'a\t1'", "Temperature 21.5|a              1" },
	};
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < COUNT(cases); i++) {
		EXPECT_TRUE(does(str("lcdctl print --columns %s", cases[i][0])));
		EXPECT_STREQ(cases[i][1], glass_text());
	}
	EXPECT_STREQ("Temperature 21.5°C\n", attr("line0"));
	EXPECT_TRUE(does("lcdctl print 'a\tb'"));
	EXPECT_STREQ("a b|", glass_text());
}

/* How many columns of dots are lit in row @y from the cell @x on; -1 if they are not a bar. */
static int bar_length(int x, int y)
{
	int dots = 0, seen = 0, row, column;
	struct glass glass;

	for (look(&glass); x < glass.cols; x++) {
		unsigned char code = glass.code[y][x];

		if (code >= 16 && code != ' ' && code != 0xff)
			return -1;
		for (column = 4; column >= 0; column--, seen++) {
			int lit = code == 0xff ? 8 : 0;

			for (row = 0; code < 16 && row < 8; row++)
				lit += glass.cgram[0][code % 8 * 8 + row] >> column & 1;
			if (lit && (lit != 8 || dots++ != seen))
				return -1;
		}
	}

	return dots;
}

TEST(bars)
{
	static const struct {
		const char *percent;
		int dots;
	} cases[] = {
		{ "100", 80 }, { "99.9", 79 }, { "50", 40 }, { "' 41%'", 33 }, { "2,5", 2 },
		{ "0.01", 1 }, { "+41.0", 33 }, { "'41 %'", 33 }, { "'\t41\u00a0% \r'", 33 },
		{ "'41\r\n'", 33 }, { "-0.0", 0 }, { "51 --max 255", 16 }, { "0.5 --max 2,5", 16 },
		{ "256 --max 255", 80 }, { "-3.5 --max 50", 0 }, { "0", 0 },
	};
	int i;

	up(&(struct wiring){ });
	set("glyph7", HEART);
	set("line1", "kept");
	for (i = 0; i < COUNT(cases); i++) {
		EXPECT_TRUE(does(str("lcdctl bar %s", cases[i].percent)));
		EXPECT_EQ(cases[i].dots, bar_length(0, 0));
	}
	EXPECT_STREQ("|kept", glass_text());

	EXPECT_TRUE(does("lcdctl bar 100 --label 'C° '"));
	EXPECT_TRUE(does("lcdctl bar 42 --row 1 -e --label '\\7Disk'"));
	EXPECT_EQ(0, strncmp("C\337  \377", glass_text(), 5));
	EXPECT_EQ(60, bar_length(4, 0));
	EXPECT_EQ(21, bar_length(6, 1));
	EXPECT_STREQ(HEART, shape_at(0, 1));
}

TEST(bad_input_changes_nothing)
{
	static const char * const cases[][2] = {
		{ "bar 100.1", "0 to 100, not '100.1'" },
		{ "bar -1", "0 to 100" },
		{ "bar ''", "0 to 100" },
		{ "bar nan", "0 to 100" },
		{ "bar 1.2.3", "0 to 100" },
		{ "bar +", "0 to 100" },
		{ "bar %", "0 to 100" },
		{ "bar +-1", "0 to 100" },
		{ "bar '4 1'", "0 to 100" },
		{ "bar N/A --max 255", "0 to 255, not 'N/A'" },
		{ "bar 1 --max 0", "--max needs a number above 0" },
		{ "bar 1 --max -5", "--max needs a number above 0" },
		{ "bar 5 --label 0123456789abcde", "no room for the bar" },
		{ "bar 5 --label 'a\nb'", "the label: a label must be one line" },
		{ "bar 5 --label '\033[2J'", "the label: control character" },
		{ "bar 5 --row 2", "geometry 20x4" },
		{ "print --pages 0 a", "from 0.1 to 86400" },
		{ "print --pages 'some text'", "--pages needs the seconds" },
		{ "print --pages 1 a b c '\033[2J'", "line 4: control character" },
		{ "print --columns --big 1", "not both" },
		{ "print a b c", "--follow or --pages" },
	};
	int i;

	up(&(struct wiring){ });
	set("text", "as it\nwas");
	for (i = 0; i < COUNT(cases); i++)
		EXPECT_TRUE(gives(str("lcdctl %s", cases[i][0]), BAD_INPUT, cases[i][1]));
	EXPECT_STREQ("as it|was", settled());
}

TEST(too_many_rows_tells_how_to_set_the_size)
{
	const char *advice;

	up(&(struct wiring){ .sim = "cols 20; rows 4" });

	EXPECT_TRUE(gives("lcdctl print a b c", BAD_INPUT, "setup --size"));
	advice = strstr(child.output, "'lcdctl");
	ASSERT_NE(NULL, advice);
	sh(str("%.*s", (int)strcspn(advice + 1, "'"), advice + 1));
	EXPECT_TRUE(does("lcdctl print a b c"));
	EXPECT_STREQ("a|b|c|", glass_text());

	/* No display has more than four. */
	EXPECT_TRUE(gives("lcdctl print a b c d e", BAD_INPUT, "only 4 rows"));
	EXPECT_EQ(0, times_said("geometry"));
}

/* All that a command sends to a terminal, which ends its lines in CRLF. */
static const char *on_terminal(const char *command)
{
	char *text = spare_text();
	ssize_t got, length = 0;
	int master;

	if (!exists("/dev/pts/ptmx"))
		sh("mkdir -p /dev/pts && mount -t devpts none /dev/pts");
	master = posix_openpt(O_RDWR | O_NOCTTY);
	if (master < 0 || unlockpt(master))
		die("no pseudo-terminal: %m");

	sh(str("{ %s; } >%s 2>&1", command, ptsname(master)));
	while ((got = read(master, text + length, TEXT_SIZE - 1 - length)) > 0)
		length += got;
	text[length] = '\0';
	close(master);

	return text;
}

#define CUT(cells)	"lcdctl: warning: a line is cut off. It needs " #cells " columns, " \
			"and lcd0 has 16. Try --wrap, --scroll or --pages.\r\n"

TEST(a_terminal_is_told_of_a_line_that_is_cut)
{
	up(&(struct wiring){ });

	EXPECT_STREQ(CUT(19), on_terminal("lcdctl print 'Temperature: 21.5°C'"));
	EXPECT_STREQ("Temperature: 21.|", glass_text());
	EXPECT_TRUE(does("lcdctl print 'Temperature: 21.5°C'"));
	EXPECT_STREQ("", on_terminal("lcdctl print 'Temperatur 21.5°   '"));
	EXPECT_STREQ("", on_terminal("lcdctl print --wrap 'Temperature: 21.5°C'"));
	EXPECT_NE(NULL, strstr(on_terminal("lcdctl print --width 3 four"), "the field has 3."));
	EXPECT_STREQ(CUT(18), on_terminal("lcdctl print --columns 'Temperature\t21.5°C'"));
	EXPECT_STREQ(CUT(17), on_terminal(str("{ %s; sleep 1; %s; } | lcdctl print --follow",
					      "printf '%017d\\n' 1", "printf '%018d\\n' 2")));

	/* A marquee loses nothing, up to its own limit. */
	set("scroll_step_ms", "400");
	EXPECT_STREQ("", on_terminal("lcdctl print $(printf %0160d 0)"));
	EXPECT_STREQ("lcdctl: warning: a moving line is cut off after 160 characters.\r\n"
		     "Use --pages to show all of it.\r\n",
		     on_terminal("lcdctl print $(printf %0161d 0)"));
	EXPECT_STREQ(CUT(17), on_terminal("lcdctl print -f $(printf %017d 0)"));
}

TEST(a_terminal_gets_no_control_codes_from_the_screen)
{
	up(&(struct wiring){ });

	set("line0", "a\7\bb");
	term("\033[2;1Hc\302\233d");
	EXPECT_STREQ("a\7\bb|c?d", glass_text());
	EXPECT_STREQ("a₇₀b\r\nc\357\277\275d\r\n", on_terminal("lcdctl show --plain"));
	EXPECT_TRUE(prints("lcdctl show --plain", "a\7\bb\nc?d\n"));
	EXPECT_EQ(NULL, strpbrk(on_terminal("lcdctl show"), "\7\b\233"));
	EXPECT_EQ(NULL, strchr(on_terminal("printf 'a\\233' | lcdctl print --encoding latin1"),
			       '\233'));
}

TEST_HARNESS_MAIN
