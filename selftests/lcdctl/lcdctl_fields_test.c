// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl in a part of the display: fields, windows and alerts.
 */

#include <fcntl.h>
#include <signal.h>

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"
#include "rig/screens.h"

#define DOTS		"...................."
#define DOTTED		DOTS "|" DOTS "|" DOTS "|" DOTS
#define MOST_WINDOWS	32

static void up_dotted(void)
{
	up(&(struct wiring){ .cols = 20, .rows = 4 });
	set("text", DOTS "\n" DOTS "\n" DOTS "\n" DOTS "\n");
}

TEST(a_field_is_padded_and_cut)
{
	static const char * const cases[][2] = {
		{ "print --at 11,0 --width 5 --right 12:34", "...........12:34|................" },
		{ "print --at 2,1 --width 5 ab", "................|..ab   ........." },
		{ "print --at '2, 1' --width 5 abcdefg", "................|..abcde........." },
		{ "print --at 2,0 --width 6 --center ab", "..  ab  ........|................" },
		{ "print --at 12,0 ab", "............ab|................" },
		{ "print --at 12,0 --width 9 --right ab", "............  ab|................" },
		{ "print --width 3 a", "a  .............|................" },
		{ "print --row 1 --width 3 a", "................|a  ............." },
		{ "print --at 1,0 --width 3 --height 4 a", ".a  ............|.   ............" },
		{ "print --at 1,0 --width 5 --height 2 --wrap 'one two'",
		  ".one  ..........|.two  .........." },
		{ "print --at 1,0 --width 6 --columns 'a\tb'",
		  ".a    b.........|................" },
		{ "print --at 1,0 --width 3 ab°C", ".ab\337............|................" },
		{ "print --at 1,0 --width 3 abガ", ".ab\266............|................" },
		{ "print --at 1,0 --width 6 -e 'a\\0\\7\\t\\xdf\\x0a'",
		  ".a\b\7 \337\n.........|................" },
		{ "print --at 1,0 --width 3 </dev/null", ".   ............|................" },
		{ "bar 50 --at 5,1 --width 8",
		  "................|.....\377\377\377\377    ..." },
		{ "bar 50 --at 1,0 --width 6 --height 2 --label A",
		  ".A \377\377  .........|.  \377\377  ........." },
		{ "clear --row 1", "................|" },
		{ "clear --at 2,0 --width 3", "..   ...........|................" },
		{ "clear --at 14,0 --height 2", "..............|.............." },
	};
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < COUNT(cases); i++) {
		set("text", "................\n................\n");
		EXPECT_TRUE(does(str("lcdctl %s", cases[i][0])));
		EXPECT_STREQ(cases[i][1], glass_text());
	}
}

TEST(big_digits_in_a_field)
{
	up_dotted();

	EXPECT_TRUE(does("lcdctl print --big --at 2,1 --width 5 --right 7"));
	EXPECT_STREQ("..  🮂🮂█.............\n", attr("line1"));
	EXPECT_STREQ("1f1f000000000000", shape_at(4, 1));
	EXPECT_STREQ("..    \377.............|" DOTS, glass_text() + 42);

	EXPECT_TRUE(does("lcdctl print --big --at 17,0 --height 4 7"));
	EXPECT_STREQ("1f1f1f1f00000000", shape_at(17, 0));
	EXPECT_STREQ(".................  \377", glass_text() + 63);
}

/* What a command with a place must leave as it was. */
static const char *settings(void)
{
	in_bash("cat scroll_step_ms wrap scroll_up backlight glyph? >/tmp/values");

	return get("/tmp/values");
}

TEST(nothing_outside_changes)
{
	static const char * const commands[] = {
		"print --at 8,0 é", "bar 33 --at 8,0", "clear --at 8,0", "clear --row 0",
		"print --at 8,0 --big 12", "print --at 8,0 --for 0.1 --scroll 'a very long alert'",
		"print --at 8,0 --follow --scroll 'a long line that ends'",
		"watch --at 8,0 --for 0.1 --scroll 'seq -s, 20'",
	};
	char before[TEXT_SIZE];
	int i;

	up(&(struct wiring){ .cols = 20, .rows = 4 });
	/* Otherwise charlcd puts the light out, 4 s after it has started. */
	set("backlight", "1");
	set("glyph7", HEART);
	set("line2", "\7 a row that is too long");
	snprintf(before, sizeof(before), "%s", settings());

	for (i = 0; i < COUNT(commands); i++) {
		term(L("x0y3;") L("k") L("C") "log");
		EXPECT_TRUE(does(str("lcdctl %s", commands[i])));
		EXPECT_EQ(1, state("cursors"));
		term("!");
		EXPECT_NE(NULL, strstr(glass_text(), "|\7 a row that is too|log!"));
		EXPECT_STREQ(HEART, shape_at(0, 2));
		EXPECT_STREQ(before, settings());
	}
}

TEST(a_log_in_a_field)
{
	up_dotted();

	start("lcdctl print --follow --at 2,1 --width 6 --height 2");
	type("one\n");
	EXPECT_TRUE(becomes(DOTS "|..one   ............|..      ............|" DOTS));
	sh("lcdctl print --at 15,1 12:34");
	type("two\nthree and more\n");
	EXPECT_TRUE(becomes(DOTS "|..two   .......12:34|..three ............|" DOTS));
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_STREQ(DOTS "|..two   .......12:34|..three ............|" DOTS, glass_text());
}

TEST(pages_in_a_field)
{
	up(&(struct wiring){ });
	set("text", "<        >\nkept");
	settle();

	begin("exec lcdctl print --at 1,0 --width 8 --wrap --pages 0.5 'one two three'");
	EXPECT_STREQ("<one two >|kept><three   >|kept><one two >|kept", watch(3));
	EXPECT_TRUE(terminate());
}

TEST(a_marquee_moves_only_its_field)
{
	up(&(struct wiring){ });
	set("text", "    3:07\n0123456789abcdefg");
	settle();

	begin("exec lcdctl print --at 0,0 --width 3 --scroll a°cd");
	EXPECT_STREQ("a\337c 3:07|0123456789abcdef>\337cd 3:07|0123456789abcdef", watch(2));
	EXPECT_GT(briefest_ms, 1400);
	sh("lcdctl clear --row 1");
	EXPECT_TRUE(becomes("cd  3:07|"));
	EXPECT_STREQ("d   3:07|>    3:07|>  a 3:07|> a\337 3:07|>a\337c 3:07|", watch(5));
	EXPECT_GT(briefest_ms, 300);
	EXPECT_LT(briefest_ms, 500);
	EXPECT_STREQ("0\n", attr("scroll_step_ms"));
	EXPECT_TRUE(terminate());

	/* It runs until it is stopped, even if the line fits. */
	begin("exec lcdctl print --width 3 --scroll ok");
	EXPECT_TRUE(becomes("ok  3:07|"));
	sleep_ms(1000);
	EXPECT_TRUE(terminate());

	/* The user's pace is kept. */
	set("scroll_step_ms", "1000");
	begin("exec lcdctl print --width 3 --scroll abcd");
	EXPECT_STREQ("abc 3:07|>bcd 3:07|>cd  3:07|", watch(3));
	EXPECT_GT(briefest_ms, 900);
	EXPECT_TRUE(terminate());
}

TEST(each_line_replaces_the_marquee)
{
	up(&(struct wiring){ });

	start("lcdctl print --follow --scroll --width 4");
	type("first title\n");
	EXPECT_TRUE(becomes("irst|"));
	/* Neither the same line again, nor half of the next one, disturbs it. */
	type("first title\nsec");
	EXPECT_STREQ("rst|>st t|", watch(2));
	type("ond\n");
	EXPECT_TRUE(becomes("seco|"));
	type("\n");
	EXPECT_STREQ("|", watch(1));
	type("second\n");
	EXPECT_TRUE(becomes("seco|"));
	EXPECT_STREQ("econ|>cond|", watch(2));
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_STREQ("seco|", glass_text());
}

TEST(an_alert_covers_the_screen_for_its_time)
{
	long long shown;

	up(&(struct wiring){ });
	set("text", "pi         12:34\nlog");

	start("lcdctl print --for 5 'Door open'");
	EXPECT_TRUE(becomes("Door open|"));
	shown = now_ns();
	sh("lcdctl print --at 11,0 12:35; lcdctl show --plain >/tmp/shown");
	EXPECT_STREQ("Door open|", glass_text());
	EXPECT_STREQ("Door open\n\n", get("/tmp/shown"));
	EXPECT_STREQ("pi         12:35\nlog\n", attr("text"));

	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_STREQ("pi         12:35|log", glass_text());
	EXPECT_GT(now_ns() - shown, 4800000000);
	EXPECT_LT(now_ns() - shown, 5300000000);
}

TEST(an_alert_in_each_place_and_with_each_option)
{
	static const struct {
		const char *command, *screens;
		int pages;
	} cases[] = {
		{ "print --row 1 --center hi", "top|       hi>top|bottom" },
		{ "print --at 1,1 --width 3 hi", "top|bhi om>top|bottom" },
		{ "bar 25", "\377\377\377\377|bottom>top|bottom" },
		{ "print --row 1 --pages 0.6 a b", "top|a>top|b>top|bottom", 2 },
		{ "print --follow a b c", "b|c>top|bottom" },
		{ "print --follow --pages 0.1 a", "a|>top|bottom" },
		{ "watch --row 0 'echo hi'", "hi|bottom>top|bottom" },
	};
	int i;

	up(&(struct wiring){ });
	set("text", "top\nbottom");
	settle();
	for (i = 0; i < COUNT(cases); i++) {
		begin(str("lcdctl %s --for 1", cases[i].command));
		EXPECT_STREQ(cases[i].screens, watch((cases[i].pages ?: 1) + 1));
		EXPECT_GT(briefest_ms, 250);
		EXPECT_TRUE(ends(DONE, ""));
	}
}

TEST(an_alert_lights_a_display_whose_clock_runs_in_the_dark)
{
	up(&(struct wiring){ });
	EXPECT_TRUE(does("lcdctl backlight on && lcdctl backlight_timeout_ms 1000"));
	EXPECT_TRUE(prints("lcdctl wake_on_text off && lcdctl wake-on-text", "off\n"));

	start("exec lcdctl watch --layer 1 --every 0.2 'cat /proc/uptime'");
	sleep_ms(2500);
	EXPECT_EQ(0, state("light"));
	sh("lcdctl print --for 0.3 Door");
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(terminate());
}

TEST(layers)
{
	struct child high;

	up(&(struct wiring){ });
	set("text", "screen");

	start("exec lcdctl print --layer 2 --width 2 HI");
	high = child;
	EXPECT_TRUE(becomes("HIreen|"));
	start("lcdctl print --layer 1 --width 4 --follow");
	type("low\n");
	EXPECT_TRUE(becomes("HIw en|"));

	/* An alert is above both, unless it is given a lower layer. */
	sh("lcdctl print --for 1 alert &");
	EXPECT_TRUE(becomes("alert|"));
	EXPECT_TRUE(becomes("HIw en|"));
	sh("lcdctl print --for 1 --layer 0 'an alert' &");
	EXPECT_TRUE(becomes("HIw lert|"));

	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_TRUE(becomes("HIreen|"));
	kill(high.pid, SIGKILL);
	EXPECT_TRUE(becomes("screen|"));
}

TEST(new_text_does_not_raise_a_window)
{
	int newer;

	up(&(struct wiring){ });
	start("lcdctl print --layer 1 --row 0 --follow");
	type("older\n");
	EXPECT_TRUE(becomes("older|"));
	newer = open("/dev/lcd0", O_WRONLY);
	dprintf(newer, L("x0w3z1;") "NEW");
	type("again\n");
	EXPECT_TRUE(becomes("NEWin|"));
	EXPECT_TRUE(ends(DONE, ""));
}

TEST(too_many_windows)
{
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < MOST_WINDOWS; i++)
		dprintf(open("/dev/lcd0", O_WRONLY | O_CLOEXEC), L("x0w1z1;") "w");

	EXPECT_TRUE(gives("lcdctl print --for 1 alert", BUSY, "lcd0 has 32 windows open"));
	EXPECT_TRUE(does("lcdctl print --at 1,0 field"));
	EXPECT_STREQ("wfield|", glass_text());
}

TEST(bad_input_changes_nothing)
{
	static const char * const cases[][2] = {
		{ "print --at 5 a", "--at needs a column" },
		{ "print --at 5, a", "--at needs a column" },
		{ "print --at 1,2,3 a", "--at needs a column" },
		{ "print --at -1,0 a", "--at needs a column" },
		{ "print --at 0,11 a", "a row from 0 to 3" },
		{ "print --at 20,0 a", "lcd0 has columns 0 to 19 and rows 0 to 3" },
		{ "print --width 0 a", "--width needs a whole number from 1" },
		{ "clear --height 5", "--height needs a whole number from 1 to 4" },
		{ "clear --row 4", "no row '4'" },
		{ "print --layer 65536 a", "--layer needs a whole number from 0 to 65535" },
		{ "print --for 0 a", "--for needs the seconds" },
		{ "print --for 'Door open'", "--for needs the seconds" },
		{ "print --for 1 a b c d e", "only 4 rows" },
		{ "bar 1 --row 0 --at 0,0", "either --row or --at" },
		{ "print --at 0,0 a b", "add --height" },
		{ "print --at 0,3 --big 1", "has no row 4" },
		{ "print --height 1 --big 1", "--height 2" },
		{ "print --width 5 --big 12", "needs 7 columns, but the field has 5" },
		{ "bar 1 --width 4 --label Disk", "the field has only 4 columns" },
		{ "print --at 0,0 <&-", "standard input: Bad file descriptor" },
		{ "watch --every 0 date", "--every needs the seconds" },
	};
	int i;

	up_dotted();
	for (i = 0; i < COUNT(cases); i++)
		EXPECT_TRUE(gives(str("lcdctl %s", cases[i][0]), BAD_INPUT, cases[i][1]));

	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl print --at 0,0 a", DENIED, "join the group lcd"));
	EXPECT_TRUE(gives("lcdctl watch date", DENIED, "join the group lcd"));
	EXPECT_TRUE(gives("echo a | lcdctl print --follow", DENIED, "join the group lcd"));
	EXPECT_STREQ(DOTTED, settled());
}

/* The ABI page says that the attribute windows is there exactly if the driver knows claims. */
TEST(an_older_driver_gets_no_claim)
{
	static const char * const commands[] = {
		"print --at 1,1 a", "print --for 1 a", "bar 5 --width 3", "clear --at 1,1",
		"watch date",
	};
	int i;

	up_dotted();
	sh("mkdir -p /tmp/old/lcd0/device");
	sh(str("cp %s /tmp/old/lcd0/device", attr_path(0, "geometry")));
	for (i = 0; i < COUNT(commands); i++)
		EXPECT_TRUE(gives(str("unshare -m sh -c 'mount -o bind /tmp/old %s && lcdctl %s'",
				      "/sys/class/misc", commands[i]),
				  ABSENT, "reboot, or unload"));
	EXPECT_STREQ(DOTTED, settled());
}

TEST_HARNESS_MAIN
