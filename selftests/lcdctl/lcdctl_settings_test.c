// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing a display, its settings, and what every command does when it may not go on.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

TEST(list_and_choose)
{
	up(&(struct wiring){ .properties = PWM_CONTRAST });
	wire(&(struct wiring){ .panel = 1, .cols = 20, .rows = 4 });
	put(attr_path(1, "backlight"), "1");
	set("backlight", "0");

	EXPECT_TRUE(prints("lcdctl list | tr -s ' '",
			   "DISPLAY GEOMETRY CONTROLLER BACKLIGHT CONTRAST DEVICE\n"
			   "lcd0 16x2 hd44780 off 80 auxdisplay\n"
			   "lcd1 20x4 hd44780 on - display1\n"));
	EXPECT_TRUE(does("lcdctl print first && lcdctl -d 1 print a"));
	EXPECT_TRUE(does("lcdctl print -d lcd1 -r 1 b && lcdctl -d /dev/lcd1 print -r 2 c"));
	EXPECT_TRUE(does("lcdctl --display=display1 print -r 3 d"));
	EXPECT_STREQ("first|", glass_text());
	EXPECT_STREQ("a|b|c|d", panel_text(1));

	EXPECT_TRUE(gives("lcdctl -d 2 clear", ABSENT, "no display '2'"));
	EXPECT_TRUE(gives("lcdctl wiring", BAD_INPUT, "--display"));
	EXPECT_TRUE(gives("lcdctl -d 1 doctor", DONE, "/dev/lcd1"));
	EXPECT_TRUE(diagnoses("the backlight is off"));
}

TEST(settings)
{
	up(&(struct wiring){ .sim = "cols 20; rows 4", .properties = PWM_CONTRAST });

	EXPECT_TRUE(prints("lcdctl contrast 65 && lcdctl contrast", "65\n"));
	EXPECT_EQ(350, state("v0"));
	EXPECT_TRUE(prints("lcdctl backlight ON && lcdctl backlight", "on\n"));
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(prints("lcdctl backlight 0 && lcdctl backlight", "off\n"));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(prints("lcdctl geometry 20x4 && lcdctl geometry && lcdctl print a b c d",
			   "20x4\n"));
	EXPECT_STREQ("a|b|c|d", glass_text());

	up(&(struct wiring){ });
	EXPECT_TRUE(gives("lcdctl contrast 50", ABSENT, "potentiometer"));
}

TEST(cursor_and_display)
{
	static const struct {
		const char *word;
		int underline, blink;
	} cases[] = { { "on", 1, 0 }, { "blink", 0, 1 }, { "ON", 1, 0 }, { "off", 0, 0 } };
	struct glass glass;
	int i;

	up(&(struct wiring){ });
	term("text");
	for (i = 0; i < COUNT(cases); i++) {
		EXPECT_TRUE(does(str("lcdctl cursor %s", cases[i].word)));
		look(&glass);
		EXPECT_EQ(cases[i].underline, glass.underline);
		EXPECT_EQ(cases[i].blink, glass.blink);
	}

	EXPECT_TRUE(prints("lcdctl display off && lcdctl display", "off\n"));
	look(&glass);
	EXPECT_EQ(0, glass.display);
	EXPECT_TRUE(prints("lcdctl --display 0 display on && lcdctl display", "on\n"));
	look(&glass);
	EXPECT_EQ(1, glass.display);
	EXPECT_STREQ("text|", glass_text());
}

TEST(brightness_of_a_dimmer)
{
	up(&(struct wiring){
		.no_light = true, .properties = "backlight = <&dimmer>;",
		.nodes = "dimmer: dimmer { compatible = \"pwm-backlight\";\n"
			 "pwms = <&panel0 1 50000 0>; brightness-levels = <0 10>;\n"
			 "num-interpolated-steps = <10>; default-brightness-level = <10>; };",
	});
	wire(&(struct wiring){ .panel = 1 });

	EXPECT_TRUE(prints("lcdctl backlight on && lcdctl brightness", "100\n"));
	EXPECT_TRUE(prints("lcdctl brightness 38 && lcdctl brightness", "40\n"));
	EXPECT_EQ(400, state("dimmer"));
	EXPECT_TRUE(does("lcdctl brightness 1"));
	EXPECT_TRUE(gives("lcdctl brightness 101", BAD_INPUT, "0 to 100"));
	EXPECT_TRUE(gives("lcdctl -d 1 brightness 50", ABSENT, "no dimmer"));
	EXPECT_EQ(100, state("dimmer"));
	EXPECT_TRUE(does("lcdctl brightness 0"));
	EXPECT_EQ(0, state("dimmer"));

	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl brightness 50", DENIED, "group lcd"));
}

/* The LED core leaves a chip on I2C to a work item. */
static const char *colours(void)
{
	sleep_ms(100);

	return str("%lld %lld %lld", state("red"), state("green"), state("blue"));
}

TEST(brightness_keeps_a_colour)
{
	sh("modprobe leds-pca963x");
	up(&(struct wiring){ .module = "aip31068", .i2c = "i2c_100k", .sim = "rgb_address 0x62" });
	overlay_push("&i2c_100k { leds@62 { compatible = \"nxp,pca9633\"; reg = <0x62>;\n"
		     "#address-cells = <1>; #size-cells = <0>;\n"
		     "led@0 { reg = <0>; color = <3>; function = \"other\"; };\n"
		     "led@1 { reg = <1>; color = <2>; function = \"lcd44780\"; };\n"
		     "led@2 { reg = <2>; color = <1>; function = \"lcd44780\"; }; }; };");
	wire(&(struct wiring){ .panel = 1 });

	EXPECT_TRUE(prints("lcdctl brightness && lcdctl brightness 100", "0\n"));
	EXPECT_STREQ("255 255 0", colours());
	put("/sys/class/leds/green:lcd44780/brightness", "100");
	EXPECT_TRUE(prints("lcdctl brightness 20 && lcdctl brightness", "20\n"));
	EXPECT_STREQ("51 20 0", colours());
	EXPECT_TRUE(gives("lcdctl -d 1 brightness 50", ABSENT, "no dimmer"));
	EXPECT_TRUE(does("lcdctl brightness 100"));
	EXPECT_STREQ("255 100 0", colours());
}

TEST(dev_lcd_names_the_display_that_has_it)
{
	up(&(struct wiring){ });
	wire(&(struct wiring){ .panel = 1 });
	EXPECT_TRUE(does("lcdctl -d /dev/lcd print first"));
	EXPECT_STREQ("first|", glass_text());

	put(DRIVER_DIR "/unbind", "auxdisplay");
	EXPECT_TRUE(gives("lcdctl -d /dev/lcd clear", ABSENT, "no display '/dev/lcd'"));
	put(DRIVER_DIR "/unbind", "display1");
	put(DRIVER_DIR "/bind", "display1");
	put(DRIVER_DIR "/bind", "auxdisplay");
	EXPECT_TRUE(does("lcdctl -d auxdisplay print other && lcdctl -d /dev/lcd print second"));
	EXPECT_STREQ("other|", glass_text());
	EXPECT_STREQ("second|", panel_text(1));
}

TEST(how_text_flows_and_the_light_goes_out)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(prints("lcdctl wrap && lcdctl wrap on && lcdctl wrap", "off\non\n"));
	EXPECT_TRUE(prints("lcdctl scroll-up on && lcdctl scroll_up", "on\n"));
	term("one\ntwo\n0123456789abcdefg");
	EXPECT_STREQ("0123456789abcdef|g", glass_text());
	EXPECT_TRUE(prints("lcdctl on_shutdown off && lcdctl on_shutdown", "off\n"));

	EXPECT_TRUE(does("lcdctl backlight on && lcdctl backlight_timeout_ms 2000"));
	sleep_ms(2500);
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(prints("lcdctl print news && lcdctl backlight_timeout_ms", "2000\n"));
	EXPECT_EQ(1, state("light"));
}

TEST(bad_input_changes_nothing)
{
	static const char * const cases[][2] = {
		{ "printf 'a\\033[2J' | lcdctl print", "line 1: control character 0x1b" },
		{ "printf 'a\\n\\201' | lcdctl print --encoding cp1252", "line 2: byte 0x81" },
		{ "lcdctl print --encoding klingon a", "no encoding 'klingon'" },
		{ "lcdctl print --wrap 'more words than two rows have room for'", "--follow" },
		{ "lcdctl print --big 12:34:56", "needs 23 columns, but the display has 16" },
		{ "lcdctl print --big noon", "nothing to enlarge" },
		{ "lcdctl print --wrap --scroll a", "only one of" },
		{ "lcdctl print --center --right a", "not both" },
		{ "lcdctl cursor big", "on, off or blink" },
		{ "lcdctl display dim", "on or off" },
		{ "lcdctl wrap maybe", "on or off" },
		{ "lcdctl backlight_timeout_ms 5s", "milliseconds" },
		{ "lcdctl on_shutdown dark", "message, keep or off" },
		{ "lcdctl print a b c", "line 3: there is room for only 2 rows" },
		{ "lcdctl print -r 0 a b", "only 1 row" },
		{ "lcdctl print -r 2 a", "rows 0 to 1" },
		{ "lcdctl print -e 'a\\q'", "unknown escape" },
		{ "lcdctl print </dev/zero", "over 64 KiB" },
		{ "yes \u0301 | head -n 2500 | tr -d '\\n' | lcdctl print", "over 4095 bytes" },
		{ "lcdctl contrast 101", "0 to 100" },
		{ "lcdctl contrast ''", "0 to 100" },
		{ "lcdctl backlight dim", "on or off" },
		{ "lcdctl geometry big", "such as 20x4" },
		{ "lcdctl geometry 40x4", "second enable" },
		{ "lcdctl glyph 8 none", "0 to 7" },
		{ "lcdctl glyph 0 missing.txt", "missing.txt: No such file" },
		{ "yes '#####' | head -n 16 | lcdctl glyph 7 -", "Start at slot 6" },
		{ "yes '#####' | head -n 15 | lcdctl glyph 0 -", "line 15: the glyph ends" },
	};
	int i;

	up(&(struct wiring){ .properties = PWM_CONTRAST });
	set("text", "as it was\1");
	set("contrast", "70");
	/* Or the flash at boot could end in the middle of the test. */
	set("backlight", "1");
	settle();
	sim("zero");

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_TRUE(gives(cases[i][0], BAD_INPUT, cases[i][1]));
	settle();
	EXPECT_EQ(0, count("instructions"));
	EXPECT_EQ(0, count("light_changes"));
	EXPECT_EQ(300, state("v0"));
	EXPECT_STREQ("0\n", attr("scroll_step_ms"));
	EXPECT_STREQ("0000000000000000\n", attr("glyph0"));
	EXPECT_STREQ("0000000000000000\n", attr("glyph7"));
}

TEST(without_permission)
{
	up(&(struct wiring){ });
	set("backlight", "1");
	user = NOBODY;

	EXPECT_TRUE(gives("lcdctl list", DONE, "lcd0"));
	EXPECT_TRUE(gives("lcdctl print hello", DENIED, "group lcd"));
	EXPECT_TRUE(gives("lcdctl show", DENIED, "group lcd"));
	EXPECT_TRUE(gives("lcdctl doctor", DENIED, "unchecked: "));
	EXPECT_EQ(0, times_said("ok:"));
	EXPECT_TRUE(gives("lcdctl wiring --unbind", DENIED, "sudo"));
	EXPECT_STREQ("|", glass_text());
}

TEST_HARNESS_MAIN
