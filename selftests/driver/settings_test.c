// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switches, the backlight's timeout, and what a display says of itself.
 */

#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(settings) {};

FIXTURE_SETUP(settings)
{
	rig_up(&(struct wiring){ });
	set("backlight", "1");
}

FIXTURE_TEARDOWN(settings)
{
	EXPECT_EQ(0, broken());
}

TEST_F(settings, switches_take_words)
{
	static const char * const names[] = { "backlight", "display", "scroll_up", "wrap" };
	unsigned int i;

	for (i = 0; i < COUNT(names); i++) {
		set(names[i], " ON\r\n");
		EXPECT_EQ(EINVAL, try_set(names[i], "only"));
		EXPECT_EQ(ERANGE, try_set(names[i], "2"));
		EXPECT_STREQ("1\n", attr(names[i]));
		set(names[i], "off");
		EXPECT_STREQ("0\n", attr(names[i]));
	}
	settle();
	EXPECT_EQ(0, state("light"));
	EXPECT_EQ(0, state("display"));

	set("display", "1");
	settle();
	EXPECT_EQ(1, state("display"));
	devlcd(L("d"));
	EXPECT_STREQ("0\n", attr("display"));
}

TEST_F(settings, on_shutdown_takes_three_words)
{
	EXPECT_STREQ("message\n", attr("on_shutdown"));
	set("on_shutdown", "Keep\n");
	EXPECT_EQ(EINVAL, try_set("on_shutdown", "dark"));
	EXPECT_STREQ("keep\n", attr("on_shutdown"));
}

static int light_after(unsigned int ms)
{
	sleep_ms(ms);

	return state("light");
}

TEST_F(settings, the_backlight_times_out_until_the_text_changes)
{
	EXPECT_STREQ("0\n", attr("backlight_timeout_ms"));
	devlcd("one");
	set("backlight_timeout_ms", "1000");
	EXPECT_EQ(1, light_after(800));
	devlcd("\ntwo");
	EXPECT_EQ(1, light_after(800));
	EXPECT_EQ(0, light_after(400));
	EXPECT_STREQ("0\n", attr("backlight"));

	put("/dev/lcd", "\fone\ntwo");
	refresh();
	EXPECT_EQ(0, light_after(100));
	term("!");
	EXPECT_EQ(1, state("light"));
	EXPECT_EQ(0, light_after(1200));

	set("backlight", "on");
	EXPECT_EQ(1, light_after(800));
	EXPECT_EQ(0, light_after(400));
	set("backlight_timeout_ms", "0");
	EXPECT_EQ(1, light_after(5000));
}

TEST_F(settings, a_marquee_does_not_keep_the_backlight_on)
{
	set("scroll_step_ms", "100");
	set("backlight_timeout_ms", "1000");
	set("line0", "abcdefghijklmnopqrstuvwxyz 1");
	EXPECT_EQ(0, light_after(1200));
	set("line0", "abcdefghijklmnopqrstuvwxyz 2");
	EXPECT_EQ(1, light_after(100));
}

TEST_F(settings, text_does_not_light_what_was_switched_off)
{
	set("backlight_timeout_ms", "1000");
	set("backlight", "0");
	term("text");
	EXPECT_EQ(0, light_after(100));
}

TEST_F(settings, a_probe_logs_one_line)
{
	EXPECT_EQ(1, logged("/dev/lcd0 and /dev/lcd: 16x2, 4-bit GPIO bus, hd44780 controller\n"));
	EXPECT_EQ(1, logged("lcd44780 "));
	EXPECT_STREQ("1\n", attr("charlcd"));

	wire(&(struct wiring){ .panel = 1, .rows = 1, .eight_bit = true });
	EXPECT_EQ(1, logged("/dev/lcd1 (/dev/lcd is taken): 16x1, 8-bit GPIO bus"));
	EXPECT_STREQ("0\n", get(attr_path(1, "charlcd")));
}

TEST(modules_and_lcdctl_have_one_version)
{
	static const char * const modules[] = { "", "-core", "-charlcd", "-pcf8574", "-i2c" };
	unsigned int i;

	for (i = 0; i < COUNT(modules); i++)
		sh(str("v=$(modinfo -F version /lib/modules/*/lcd44780%s.ko) && %s", modules[i],
		       "lcdctl --version | grep -qx \"lcdctl.* $v\""));
}

TEST_HARNESS_MAIN
