// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl on the displays that are not an HD44780 on GPIO lines or a common backpack.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

TEST(controllers_that_speak_i2c)
{
	static const char * const modules[] = { "aip31068", "st7032", "st7036" };
	int i;

	for (i = 0; i < COUNT(modules); i++) {
		up(&(struct wiring){ .module = modules[i], .i2c = "i2c_100k" });
		EXPECT_TRUE(gives("lcdctl print --right hi && lcdctl doctor", DONE, "ok: "));
		EXPECT_STREQ("              hi|", glass_text());
		EXPECT_TRUE(gives("lcdctl wiring --unbind", ABSENT, "no wires"));

		sh("cd -P /sys/class/misc/lcd0/device && echo ${PWD##*/} >driver/unbind");
		EXPECT_TRUE(diagnoses("the driver is loaded, but is not running this display"));
		follow_advice("echo ");
		EXPECT_TRUE(does("lcdctl print back"));
		EXPECT_STREQ("back|", glass_text());
		EXPECT_EQ(0, count("read"));

		sim("unplug");
		EXPECT_TRUE(diagnoses("no answer at address 0x3"));
	}
}

TEST(at_another_address_or_of_another_kind)
{
	board_is(PI);
	describe(&(struct wiring){
		.module = "st7036", .i2c = "i2c_100k", .sim = "i2c_address 0x3d",
	});
	EXPECT_TRUE(diagnoses("no answer at address 0x3c"));
	EXPECT_TRUE(said("addr=0x3d"));
	EXPECT_EQ(0, count("read"));

	/* The overlay is a backpack's. Neither kind of adapter may read the controller. */
	describe(&(struct wiring){
		.module = "aip31068", .backpack = "i2c_100k", .compatible = "hit,hd44780-pcf8574",
	});
	EXPECT_TRUE(diagnoses("no answer at address 0x27"));
	EXPECT_TRUE(said("use the overlay for an AiP31068 or ST703x"));
	EXPECT_EQ(0, count("read"));
	describe(&(struct wiring){
		.module = "aip31068", .backpack = "i2c_byte", .compatible = "hit,hd44780-pcf8574",
	});
	EXPECT_TRUE(diagnoses("no answer at address 0x27"));
	EXPECT_EQ(0, count("read"));
}

TEST(cells_are_counted_in_the_displays_rom)
{
	/* A voiced kana is two cells where the ROM has kana, and else one question mark. */
	up(&(struct wiring){ .properties = "hit,character-rom = \"cyrillic\";" });
	EXPECT_TRUE(gives("lcdctl print --right ガ", DONE, "warning"));
	EXPECT_STREQ("               ?|", glass_text());

	/* Of these ten, A00 would have to draw more than it has slots for. */
	up(&(struct wiring){ .module = "st7032", .i2c = "i2c_100k" });
	EXPECT_TRUE(does("lcdctl print 'éâàçêëèï½¼'"));
	EXPECT_EQ(NULL, strchr(glass_text(), '?'));
}

TEST(each_expanders_driver_is_named)
{
	static const char * const boards[][3] = {
		{ "plate", "i2c_100k", "pinctrl-mcp23s08_i2c" },
		{ "piface", "spi", "pinctrl-mcp23s08_spi" },
		{ "74hc595", "spi", "gpio-74x164" },
	};
	int i;

	for (i = 0; i < COUNT(boards); i++) {
		describe(&(struct wiring){ .board = boards[i][0], .expander = boards[i][1] });
		EXPECT_TRUE(diagnoses("the driver is waiting for"));
		EXPECT_TRUE(said(str("sudo modprobe %s\n", boards[i][2])));
		follow_advice("sudo modprobe");
		sleep_ms(1000);
		EXPECT_TRUE(gives("lcdctl backlight on && lcdctl doctor", DONE, "ok: "));

		start("lcdctl wiring --unbind --pattern-only");
		await("to finish. ");
		EXPECT_STREQ(PATTERN_16X2, glass_text());
		EXPECT_TRUE(ends(DONE, ""));
	}
}

TEST(so_is_that_of_a_backlight_of_leds)
{
	sh("modprobe leds-pca963x");
	describe(&(struct wiring){
		.module = "aip31068", .i2c = "i2c_100k", .rgb = true,
		.properties = "backlight = <&lamp>;",
		.nodes = "lamp: lamp { compatible = \"led-backlight\"; leds = <&red>;\n"
			 "default-brightness-level = <255>; };",
	});
	EXPECT_TRUE(diagnoses("the driver is waiting for the backlight"));
	follow_advice("sudo modprobe led_bl");
	sleep_ms(1000);
	EXPECT_TRUE(does("lcdctl backlight on"));
	/* The LED core leaves a chip on I2C to a work item. */
	sleep_ms(100);
	EXPECT_EQ(1, state("light"));
}

TEST(wiring_an_oled)
{
	static const struct wiring oleds[] = {
		{ .module = "ws0010", .sim = "slowest" },
		{ .module = "ws0010", .sim = "slowest", .eight_bit = true },
		{ .module = "ws0010", .sim = "slowest", .backpack = "i2c_400k" },
	};
	int i;

	for (i = 0; i < COUNT(oleds); i++) {
		up(&oleds[i]);
		EXPECT_TRUE(gives("lcdctl backlight on && lcdctl doctor", DONE, "ok: "));
		up_unbound(&oleds[i]);
		EXPECT_TRUE(gives("lcdctl wiring --read-back", DONE, "work both ways"));
		EXPECT_STREQ(PATTERN_16X2, glass_text());
		sim("brown_out 7");
		EXPECT_TRUE(gives("lcdctl wiring --pattern-only", DONE, ""));
		EXPECT_STREQ(PATTERN_16X2, glass_text());
		EXPECT_EQ(0, broken());
	}
}

TEST(wiring_a_40x4_on_a_backpack)
{
	struct glass glass;

	up_unbound(&(struct wiring){
		.module = "nhd-0440wh", .cols = 40, .rows = 4, .two_chips = true,
		.backpack = "i2c_400k",
	});
	EXPECT_TRUE(gives("lcdctl wiring --read-back", ABSENT, "needs RW"));
	EXPECT_TRUE(gives("lcdctl wiring --pattern-only", DONE, ""));
	look(&glass);
	EXPECT_EQ(0, memcmp(glass.code[0], "0ABC", 4));
	EXPECT_EQ(0, memcmp(glass.code[3], "3abc", 4));
	EXPECT_EQ(0, broken());
}

TEST_HARNESS_MAIN
