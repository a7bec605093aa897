// SPDX-License-Identifier: GPL-2.0-only
/*
 * Programs that write again and again: every frame is shown, none is joined to
 * another, and what stays the same does not blink.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(progress) {};

FIXTURE_VARIANT(progress) {
	const char *name, *end;
	unsigned int ms;
};

FIXTURE_VARIANT_ADD(progress, line_at_25_hz) { "line0", "", 40 };
FIXTURE_VARIANT_ADD(progress, line_at_10_hz) { "line0", "", 100 };
FIXTURE_VARIANT_ADD(progress, line_with_cr) { "line0", "\r", 40 };
FIXTURE_VARIANT_ADD(progress, line_with_a_blank) { "line0", " ", 40 };
FIXTURE_VARIANT_ADD(progress, text_at_25_hz) { "text", "", 40 };
FIXTURE_VARIANT_ADD(progress, text_with_cr) { "text", "\r", 100 };

FIXTURE_SETUP(progress)
{
	rig_up(&(struct wiring){ });
	set("backlight", "1");
	settle();
}

FIXTURE_TEARDOWN(progress)
{
	EXPECT_EQ(0, broken());
}

static void count_up(int fd, const char *end, unsigned int ms, int last)
{
	int n;

	for (n = 1; n <= last; n++) {
		if (n > 1)
			sleep_ms(ms);
		if (dprintf(fd, "%d%%%s", n, end) < 0)
			die("writing %d%%: %m", n);
	}
}

TEST_F(progress, paints_every_frame)
{
	int fd = open(attr_path(0, variant->name), O_WRONLY);
	long long frames = driver_count("frames");

	count_up(fd, variant->end, variant->ms, 8);
	sleep_ms(variant->ms);
	EXPECT_EQ(5, dprintf(fd, "Done\n"));
	EXPECT_STREQ("Done|", settled());
	EXPECT_EQ(9, driver_count("frames") - frames);
}

TEST_F(progress, is_not_joined_to_its_last_line)
{
	int fd = open(attr_path(0, variant->name), O_WRONLY);

	count_up(fd, variant->end, variant->ms, 30);
	EXPECT_EQ(5, dprintf(fd, "Done\n"));
	EXPECT_STREQ("Done|", settled());

	/* A file that has gone over to ending its lines has their pieces joined again. */
	sleep_ms(100);
	EXPECT_EQ(8, dprintf(fd, "T ") + dprintf(fd, "21.5") + dprintf(fd, "C\n"));
	EXPECT_STREQ("T 21.5C|", settled());
}

TEST(progress_over_two_rows_from_bash)
{
	rig_up(&(struct wiring){ });
	in_bash("{ for n in 1 2 3; do sleep 0.1; printf 'Copying\\n%d%%' $n; done\n"
		"echo Done; } >text");
	EXPECT_STREQ("Done|", settled());
}

FIXTURE(bar) {};

FIXTURE_VARIANT(bar) {
	const char *path, *before, *after;
};

FIXTURE_VARIANT_ADD(bar, dev_lcd) { "/dev/lcd", "\f", "" };
FIXTURE_VARIANT_ADD(bar, dev_lcd0) { "/dev/lcd0", "\r", CSI "K" };
FIXTURE_VARIANT_ADD(bar, line) { "/sys/class/misc/lcd0/device/line0", "", "\n" };

FIXTURE_SETUP(bar)
{
	rig_up(&(struct wiring){ .cols = 40, .rows = 2 });
	set("backlight", "1");
	settle();
}

FIXTURE_TEARDOWN(bar)
{
	EXPECT_EQ(0, broken());
}

TEST_F(bar, shrinks_though_its_writer_never_sleeps)
{
	static const char full[] = "################################";
	long long start, frames = driver_count("frames");
	int length, fd = open(variant->path, O_WRONLY);

	for (length = 32; length; length--) {
		ASSERT_LT(0, dprintf(fd, "%s%.*s%s", variant->before, length, full,
				     variant->after));
		for (start = now_ns(); now_ns() - start < 30000000;)
			;
	}
	EXPECT_STREQ("#|", glass_text());
	EXPECT_EQ(32, driver_count("frames") - frames);
}

/* A seek and one cell are four pulses on a 4-bit bus. */
TEST(a_second_command_s_row_does_not_blink)
{
	int second;

	rig_up(&(struct wiring){ });
	set("backlight", "1");
	set("refresh_ms", "0");
	set("text", "12:00:00\nsteady\n");
	settle();
	sim("zero");
	for (second = 1; second <= 9; second++)
		sh(str("{ date -u -d 12:00:0%d +%%T; /bin/echo steady; } >%s", second,
		       attr_path(0, "text")));
	EXPECT_STREQ("12:00:09|steady", settled());
	EXPECT_EQ(9 * 4, count("pulses"));
}

TEST(a_number_does_not_blink_behind_its_label)
{
	rig_up(&(struct wiring){ });
	set("backlight", "1");
	set("line0", "T 21.5\n");
	settle();
	sim("zero");
	in_bash("{ printf 'T '; printf \"$(/bin/echo 21.5)\"; echo; } >line0");
	EXPECT_STREQ("T 21.5|", settled());
	EXPECT_EQ(0, count("pulses"));
}

TEST(each_of_four_rows_has_its_time_to_come)
{
	int y, fd;

	rig_up(&(struct wiring){ .cols = 20, .rows = 4 });
	set("backlight", "1");
	set("text", "old 0\nrow 1\nrow 2\nrow 3\n");
	settle();
	sim("zero");
	fd = open(attr_path(0, "text"), O_WRONLY);
	for (y = 0; y < 4; y++) {
		EXPECT_EQ(6, dprintf(fd, "%s %d\n", y ? "row" : "odd", y));
		sleep_ms(30);
	}
	EXPECT_STREQ("odd 0|row 1|row 2|row 3", glass_text());
	EXPECT_EQ(4, count("pulses"));

	/* Rows that do not come are blanked in the end. */
	set("text", "alone\n");
	sleep_ms(100);
	EXPECT_STREQ("alone|||", glass_text());
}

TEST_HARNESS_MAIN
