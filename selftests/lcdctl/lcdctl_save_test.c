// SPDX-License-Identifier: GPL-2.0-only
/*
 * save, restore and forget. The suite "udev" shows that a bind restores by itself.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

#define SAVED	"/etc/lcd44780.d/auxdisplay.conf"

static void rebind(void)
{
	put(DRIVER_DIR "/unbind", "auxdisplay");
	put(DRIVER_DIR "/bind", "auxdisplay");
}

FIXTURE(saved) {};

FIXTURE_SETUP(saved)
{
	up(&(struct wiring){ .sim = "cols 20; rows 4", .properties = PWM_CONTRAST });
}

FIXTURE_TEARDOWN(saved)
{
	sh("rm -rf /etc/lcd44780.d");
}

TEST_F(saved, every_setting_comes_back)
{
	static const char * const values[][2] = {
		{ "geometry", "20x4" }, { "encoding", "utf-8" }, { "contrast", "65" },
		{ "display", "0" }, { "wrap", "1" }, { "scroll_up", "1" },
		{ "scroll_step_ms", "400" }, { "refresh_ms", "5000" }, { "on_shutdown", "off" },
		{ "wake_on_text", "0" }, { "backlight_timeout_ms", "60000" }, { "backlight", "0" },
		{ "glyph7", BELL },
	};
	unsigned int i;

	for (i = 0; i < COUNT(values); i++)
		set(values[i][0], values[i][1]);
	set("text", "not saved");
	ASSERT_TRUE(gives("lcdctl save", DONE, SAVED));

	rebind();
	set("backlight", "1");
	set("text", "\007");
	ASSERT_TRUE(does("lcdctl restore"));
	for (i = 0; i < COUNT(values); i++)
		EXPECT_STREQ(str("%s\n", values[i][1]), attr(values[i][0]));
	EXPECT_EQ(350, state("v0"));
	EXPECT_EQ(0, state("light"));
	set("display", "1");
	EXPECT_STREQ("\007|||", settled());
	EXPECT_STREQ(BELL, shape_at(0, 0));

	/* An attribute that is added to the driver must be saved too, or be named here. */
	in_bash(str("for name in $(find . -maxdepth 1 -type f -perm -200 -printf '%%f '); do %s %s",
		    "case $name in uevent|driver_override|sync|text|line?|glyph?) ;;",
		    "*) grep -q ^$name= " SAVED " || exit;; esac; done"));
}

TEST_F(saved, the_text_is_kept_until_it_is_saved_again)
{
	ASSERT_TRUE(does("lcdctl glyph 0 " HEART " && lcdctl print -e ' a=b \\0 21°' '# two'"));
	ASSERT_TRUE(gives("lcdctl save --text", DONE, "and text"));
	ASSERT_TRUE(gives("lcdctl print other && lcdctl wrap on && lcdctl save", DONE, SAVED));

	rebind();
	ASSERT_TRUE(does("lcdctl restore"));
	EXPECT_EQ(0, strncmp(" a=b \b 21\337", glass_text(), 10));
	EXPECT_STREQ(HEART, shape_at(5, 0));
	EXPECT_STREQ("# two\n", attr("line1"));
	EXPECT_STREQ("1\n", attr("wrap"));
}

TEST_F(saved, a_light_that_has_timed_out_is_saved_as_on)
{
	set("backlight", "1");
	set("backlight_timeout_ms", "500");
	sleep_ms(1000);
	ASSERT_EQ(0, state("light"));
	ASSERT_TRUE(gives("lcdctl save", DONE, SAVED));

	rebind();
	set("backlight", "0");
	ASSERT_TRUE(does("lcdctl restore"));
	EXPECT_EQ(1, state("light"));
}

TEST_F(saved, restore_undoes_later_changes)
{
	ASSERT_TRUE(gives("lcdctl print -e 'a\\3' b && lcdctl save --text", DONE, SAVED));
	ASSERT_TRUE(does("lcdctl geometry 8x1 && lcdctl glyph 3 " HEART " && lcdctl restore"));
	EXPECT_EQ(0, strncmp("a\003|b|", glass_text(), 5));
	EXPECT_STREQ("0000000000000000", shape_at(1, 0));
	EXPECT_STREQ("16x2\n", attr("geometry"));

	ASSERT_TRUE(gives("lcdctl geometry 8x1 && lcdctl save", DONE, SAVED));
	EXPECT_TRUE(does("lcdctl restore"));
}

TEST_F(saved, a_newer_description_stands)
{
	ASSERT_TRUE(gives("lcdctl wrap on && lcdctl save", DONE, SAVED));
	up(&(struct wiring){ .cols = 20, .rows = 4, .properties = PWM_CONTRAST
			     "hit,character-rom = \"a00\"; hit,default-contrast = <65>;" });
	ASSERT_TRUE(does("lcdctl restore && lcdctl print a b c d"));
	EXPECT_STREQ("a|b|c|d", glass_text());
	EXPECT_EQ(350, state("v0"));
	EXPECT_STREQ("utf-8\n", attr("encoding"));
	EXPECT_STREQ("1\n", attr("wrap"));
}

TEST_F(saved, each_display_has_its_own)
{
	wire(&(struct wiring){ .panel = 1 });
	ASSERT_TRUE(gives("lcdctl print -d 1 second && lcdctl save -d 1 --text", DONE, "display1"));
	EXPECT_TRUE(gives("lcdctl restore", ABSENT, "nothing is saved for lcd0"));

	/* Alone, it has another number. */
	rig_reset();
	wire(&(struct wiring){ .panel = 1 });
	ASSERT_TRUE(does("lcdctl -d 0 restore"));
	EXPECT_STREQ("second|", panel_text(1));

	EXPECT_TRUE(gives("lcdctl forget", DONE, "usual settings"));
	EXPECT_TRUE(gives("lcdctl forget", DONE, "Nothing is saved"));
	EXPECT_TRUE(gives("lcdctl restore", ABSENT, "nothing is saved"));
}

TEST_F(saved, a_wrong_line_costs_only_itself)
{
	sh("mkdir /etc/lcd44780.d; : >" SAVED);
	put(SAVED,
	    "\xef\xbb\xbfwrap = on\r\ncontrast=500\r\nuevent=add\r\nnonsense\r\n\r\nline0=last");
	EXPECT_TRUE(gives("lcdctl restore", BAD_INPUT, "line 2 is not used: the value is wrong"));
	EXPECT_TRUE(said("line 3 is not used: there is no such setting"));
	EXPECT_TRUE(said("line 4 is not used: it has no '='"));
	EXPECT_EQ(3, times_said("not used"));
	EXPECT_STREQ("1\n", attr("wrap"));
	EXPECT_STREQ("last|||", glass_text());

	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl save", DENIED, "with sudo"));
	EXPECT_TRUE(gives("lcdctl forget", DENIED, "with sudo"));
	EXPECT_TRUE(exists(SAVED));
}

TEST_HARNESS_MAIN
