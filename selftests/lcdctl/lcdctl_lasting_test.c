// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands that keep running outlive an unbind, a replug and a change of size.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"
#include "rig/screens.h"

#define GONE		"lcd0 is gone. Waiting for the display to come back."
#define RIGHT_16	"              hi|"
#define RIGHT_8		"      hi|"

static void tell_driver(const char *file)
{
	put(str(DRIVER_DIR "/%s", file), "auxdisplay");
}

/* A command, and what it shows on a 16x2 and on an 8x2. */
static const char * const commands[][3] = {
	{ "print --right --follow", RIGHT_16, RIGHT_8 },
	{ "print --right --follow --row 1", "|              hi", "|      hi" },
	{ "print --right --follow --at 2,0", RIGHT_16, RIGHT_8 },
	{ "print --right --follow --pages 0.2", RIGHT_16, RIGHT_8 },
	{ "print --right --pages 1 hi", RIGHT_16, RIGHT_8 },
	{ "print --right --scroll --at 2,0 hi", RIGHT_16, RIGHT_8 },
	{ "print --right --layer 1 hi", RIGHT_16, RIGHT_8 },
	{ "print --right --for 600 hi", RIGHT_16, RIGHT_8 },
	{ "bar 25 --layer 1", "\377\377\377\377|", "\377\377|" },
	{ "watch --right --every 600 'echo hi'", RIGHT_16, RIGHT_8 },
};

TEST(each_command_outlives_each_change)
{
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < COUNT(commands); i++) {
		term("\f");
		start(str("exec lcdctl %s", commands[i][0]));
		type("hi\n");
		EXPECT_TRUE(becomes(commands[i][1]));

		set("text", "\n");
		set("geometry", "8x2");
		EXPECT_TRUE(becomes(commands[i][2]));

		/* The size is the described one again. */
		tell_driver("unbind");
		tell_driver("bind");
		EXPECT_TRUE(becomes(commands[i][1]));
		EXPECT_TRUE(terminate_after(GONE))
			TH_LOG("%s", commands[i][0]);
	}
}

TEST(a_stream_is_read_while_the_display_is_unplugged)
{
	const struct wiring wiring = { .backpack = "i2c_400k" };
	long long heap;

	up(&wiring);
	start("exec lcdctl print --follow");
	type("one\n");
	EXPECT_TRUE(becomes("one|"));

	rig_reset();
	type("two\nthree\n");
	sleep_ms(1000);
	heap = heap_kb();
	sleep_ms(10000);
	EXPECT_EQ(heap, heap_kb());

	wire(&wiring);
	EXPECT_TRUE(becomes("two|three"));
	EXPECT_TRUE(ends(DONE, GONE));
	EXPECT_EQ(1, times_said("lcdctl:"));
}

TEST(another_display_does_not_get_the_text)
{
	up(&(struct wiring){ });
	wire(&(struct wiring){ .panel = 1 });
	put("/dev/lcd1", "\fother");

	start("exec lcdctl print --layer 1 mine");
	EXPECT_TRUE(becomes("mine|"));
	tell_driver("unbind");
	sleep_ms(2000);
	EXPECT_STREQ("other|", panel_text(1));
	tell_driver("bind");
	EXPECT_TRUE(becomes("mine|"));
	EXPECT_TRUE(terminate_after(GONE));
}

/* udev gives the node to the group lcd some time after the display has come. */
TEST(a_user_waits_for_permission)
{
	up(&(struct wiring){ });
	sh("chmod 666 /dev/lcd0");
	user = NOBODY;

	start("exec lcdctl -d auxdisplay print --width 3 --scroll abcd");
	EXPECT_TRUE(becomes("abc|"));
	tell_driver("unbind");
	tell_driver("bind");
	term("\f");
	sleep_ms(11000);
	EXPECT_STREQ("|", glass_text());
	sh("chmod 666 /dev/lcd0");
	EXPECT_TRUE(becomes("bcd|"));
	EXPECT_TRUE(terminate_after("waiting until lcd0 can be written: Permission denied"));
}

TEST(an_alert_ends_on_time_without_its_display)
{
	up(&(struct wiring){ });

	start("lcdctl print --for 2 alert");
	EXPECT_TRUE(becomes("alert|"));
	tell_driver("unbind");
	EXPECT_TRUE(ends(DONE, GONE));
}

TEST(lines_are_laid_out_again)
{
	up(&(struct wiring){ });

	start("exec lcdctl print --wrap --pages 0.5 'one two three four five'");
	EXPECT_TRUE(becomes("one two three|four five"));
	set("geometry", "8x2");
	EXPECT_TRUE(becomes("one two|three"));
	EXPECT_STREQ("four|five>one two|three", watch(2));
	EXPECT_TRUE(terminate());

	start("lcdctl print --follow --wrap --pages 0.5");
	type("a line for several pages\n");
	EXPECT_TRUE(becomes("several|pages"));
	set("geometry", "16x2");
	EXPECT_TRUE(becomes("a line for|several pages"));
	EXPECT_TRUE(ends(DONE, ""));

	/* Digits that no longer fit are shown small, and grow again. */
	start("exec lcdctl print --layer 1 --big 12:34");
	sleep_ms(1000);
	set("geometry", "8x2");
	EXPECT_TRUE(becomes("12:34|"));
	set("geometry", "16x2");
	sleep_ms(1000);
	EXPECT_STREQ("1f1f000000000000", shape_at(0, 0));
	EXPECT_TRUE(terminate());
}

TEST(a_place_that_is_off_the_display_comes_back)
{
	static const char * const places[] = { "--row 3", "--at 0,3" };
	int i;

	up(&(struct wiring){ .cols = 20, .rows = 4 });
	for (i = 0; i < COUNT(places); i++) {
		start(str("lcdctl print --follow %s", places[i]));
		type("one\n");
		EXPECT_TRUE(becomes("|||one"));
		set("geometry", "20x2");
		type("two\n");
		sleep_ms(1000);
		EXPECT_STREQ("|||", glass_text());
		set("geometry", "20x4");
		EXPECT_TRUE(becomes("|||two"));
		EXPECT_TRUE(ends(DONE, ""));
	}
}

TEST_HARNESS_MAIN
