// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays with no device tree node, made through new_device and the parameter "describe".
 */

#include <kselftest_harness.h>

#include "rig.h"

#define I2C		"/sys/bus/i2c/devices/i2c-0"
#define DESCRIBE	"/sys/module/lcd44780_core/parameters/describe"
#define PLATE		"mcp23017; backpack 15 14 13 16 12 11 10 9; leds 6 7 8"

/* @properties is NULL for a display that is not described. */
static void plug_in(const char *bench, const char *name, int address, const char *properties)
{
	const char *device = str("0-%04x", address);

	forget_log();
	sim(str("%s; slowest; plug; zero", bench));
	put(DESCRIBE, str("%s %s\n", device, properties ?: ""));
	put(I2C "/new_device", str("%s %#x\n", name, address));
}

static void take_away(int address)
{
	put(I2C "/delete_device", str("%#x\n", address));
	put(DESCRIBE, str("0-%04x\n", address));
}

FIXTURE(display) {};

FIXTURE_VARIANT(display) {
	const char *bench, *name;
	int address;
	const char *properties, *shows;
	bool no_light;
};

FIXTURE_VARIANT_ADD(display, by_the_modules_name) {
	"nhd-0216k1z", "lcd44780-pcf8574", 0x27, NULL, "one|two",
};

FIXTURE_VARIANT_ADD(display, mjkdz_20x4) {
	"nhd-0216k1z; cols 20; rows 4; backpack 6 5 4 7 0 1 2 3; inverters 0x1000",
	"hd44780-pcf8574", 0x27,
	"display-width-chars=20 display-height-chars=4 hit,rs-pin=6 hit,rw-pin=5 hit,enable-pin=4 hit,data-pins=0,1,2,3 hit,backlight-pin=7 hit,backlight-active-low hit,use-busy-flag",
	"one|two||",
};

FIXTURE_VARIANT_ADD(display, two_controllers) {
	"nhd-0440wh; enable2 1", "hd44780-pcf8574", 0x27,
	"display-width-chars=40\tdisplay-height-chars=4  hit,enable2-pin=1", "one|two||",
};

FIXTURE_VARIANT_ADD(display, ws0010) {
	"ws0010", "hd44780-pcf8574", 0x27, "hit,controller=ws0010 hit,character-rom=cyrillic",
	"one|two",
};

FIXTURE_VARIANT_ADD(display, adafruit_backpack) {
	"nhd-0216k1z; mcp23008; backpack 1 16 2 7 3 4 5 6", "hd44780-mcp23008", 0x20, NULL,
	"one|two",
};

FIXTURE_VARIANT_ADD(display, adafruit_plate) {
	"nhd-0216k1z; " PLATE, "hd44780-mcp23017", 0x20, NULL, "one|two",
};

FIXTURE_VARIANT_ADD(display, aip31068) { "aip31068", "aip31068", 0x3e, NULL, "one|two", true };

FIXTURE_VARIANT_ADD(display, st7036_on_5_volts) {
	"st7036; cols 16; rows 3; supply_mv 5000", "st7036", 0x3c,
	"display-height-chars=3 sitronix,no-booster hit,default-contrast=60", "one|two|", true,
};

FIXTURE_SETUP(display) {}

FIXTURE_TEARDOWN(display)
{
	take_away(variant->address);
}

TEST_F(display, shows_text_and_heals)
{
	plug_in(variant->bench, variant->name, variant->address, variant->properties);
	term("\fone\ntwo");
	EXPECT_STREQ(variant->shows, glass_text());
	if (!variant->no_light) {
		set("backlight", "off");
		settle();
		EXPECT_EQ(0, state("light"));
		set("backlight", "on");
		settle();
		EXPECT_EQ(1, state("light"));
	}
	EXPECT_EQ(0, broken());

	sim("unplug");
	set("line0", "lost");
	EXPECT_NE(0, try_set("sync", "1"));
	set("line0", "one");
	sim("plug");
	refresh();
	EXPECT_STREQ(variant->shows, glass_text());
	EXPECT_EQ(!variant->no_light, state("light"));
}

TEST_F(display, that_is_absent_starts_when_it_comes)
{
	const char *device = strdup(str("0-%04x", variant->address));
	int waited;

	sim(str("%s; slowest; unplug", variant->bench));
	put(DESCRIBE, str("%s %s", device, variant->properties ?: ""));
	put(I2C "/new_device", str("%s %#x", variant->name, variant->address));
	EXPECT_FALSE(exists("/dev/lcd0"));
	take_away(variant->address);

	put(DESCRIBE, str("%s %s linux,may-be-absent", device, variant->properties ?: ""));
	put(I2C "/new_device", str("%s %#x", variant->name, variant->address));
	set("text", "one\ntwo");
	set("backlight", "on");
	EXPECT_NE(0, try_set("sync", "1"));

	/* By now the driver tries as seldom as it ever will. */
	sleep_ms(7000);
	sim("plug; zero");
	for (waited = 0; waited < 100 && (strcmp(variant->shows, glass_text()) ||
					  state("light") == variant->no_light); waited++)
		sleep_ms(100);
	EXPECT_STREQ(variant->shows, glass_text());
	EXPECT_EQ(!variant->no_light, state("light"));
	EXPECT_EQ(0, broken());
}

TEST(a_description_keeps_its_number)
{
	put(DESCRIBE, "7-0027 linux,number=0");
	put(DESCRIBE, "0-0021 linux,number=3 linux,may-be-absent");
	put(DESCRIBE, "0-0022 linux,number=3 linux,may-be-absent");
	put(I2C "/new_device", "hd44780-pcf8574 0x21");
	EXPECT_STREQ("0\n", get(attr_path(3, "charlcd")));
	put(I2C "/new_device", "hd44780-pcf8574 0x22");
	EXPECT_TRUE(exists(I2C "/0-0021/misc/lcd3"));
	EXPECT_TRUE(exists(I2C "/0-0022/misc/lcd1"));
	EXPECT_EQ(1, logged("/dev/lcd3 is taken"));

	plug_in("nhd-0216k1z", "hd44780-pcf8574", 0x27, NULL);
	put(attr_path(2, "text"), "third");
	put(attr_path(2, "sync"), "1");
	EXPECT_STREQ("third|", glass_text());

	put(DESCRIBE, "7-0027");
	take_away(0x21);
	take_away(0x22);
	take_away(0x27);
}

TEST(the_plate_is_lit_in_all_three_colours)
{
	plug_in("nhd-0216k1z; " PLATE, "hd44780-mcp23017", 0x20, NULL);
	set("backlight", "on");
	settle();
	EXPECT_EQ(3 * 255, state("red") + state("green") + state("blue"));
	take_away(0x20);
}

TEST(naming_the_rom_makes_dev_lcd_take_utf8)
{
	plug_in("nhd-0216k1z", "hd44780-pcf8574", 0x27, "hit,character-rom=a00");
	devlcd("\f21°C");
	EXPECT_STREQ("21\337C|", glass_text());
	take_away(0x27);

	plug_in("nhd-0216k1z", "hd44780-pcf8574", 0x27, NULL);
	EXPECT_STREQ("raw\n", attr("encoding"));
	take_away(0x27);
}

TEST(a_new_description_counts_from_the_next_bind)
{
	plug_in("nhd-0216k1z; cols 20; rows 4", "hd44780-pcf8574", 0x27, "display-width-chars=8");
	put(DESCRIBE, "0-0027 display-width-chars=20 display-height-chars=4\r\n");
	EXPECT_STREQ("8x2\n", attr("geometry"));
	put("/sys/bus/i2c/drivers/lcd44780-pcf8574/unbind", "0-0027");
	put("/sys/bus/i2c/drivers/lcd44780-pcf8574/bind", "0-0027");
	term("\fa\nb\nc\nd");
	EXPECT_STREQ("a|b|c|d", glass_text());
	take_away(0x27);
	EXPECT_STREQ("", get(DESCRIBE));
}

TEST(a_wrong_description_is_refused_and_the_old_one_kept)
{
	static const struct {
		const char *text, *message;
	} wrong[] = {
		{ "width=20", "\"width\" is not a known property" },
		{ "=20", "\"\" is not a known property" },
		{ "display-width-chars", "\"display-width-chars\" needs one number" },
		{ "display-width-chars=20x4", "needs one number" },
		{ "hit,rs-pin=1,2", "needs one number" },
		{ "hit,data-pins=1,2,3", "needs four numbers" },
		{ "hit,split-row=0", "takes no value" },
		{ "hit,character-rom=", "needs a name" },
	};
	size_t i;

	put(DESCRIBE, "0-0027 hit,split-row\n");
	for (i = 0; i < COUNT(wrong); i++) {
		forget_log();
		EXPECT_EQ(EINVAL, try_put(DESCRIBE, str("0-0027 %s\n", wrong[i].text)));
		EXPECT_EQ(1, logged(wrong[i].message));
	}
	EXPECT_EQ(EINVAL, try_put(DESCRIBE, "\n"));
	EXPECT_EQ(ERANGE, try_put(DESCRIBE, str("0-0027 %600s", "hit,split-row")));
	EXPECT_STREQ("0-0027 hit,split-row\n", get(DESCRIBE));
	put(DESCRIBE, "0-0027");
}

TEST(eight_can_be_described)
{
	int i;

	for (i = 0; i < 9; i++)
		EXPECT_EQ(i < 8 ? 0 : ENOSPC, try_put(DESCRIBE, str("%d-0027 hit,split-row", i)));
	for (i = 0; i < 9; i++)
		put(DESCRIBE, str("%d-0027", i));
	EXPECT_STREQ("", get(DESCRIBE));
}

TEST(a_display_that_cannot_be_is_named_at_probe)
{
	plug_in("nhd-0216k1z", "hd44780-pcf8574", 0x27, "display-width-chars=41");
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_EQ(1, logged("cannot drive 41x2"));
	take_away(0x27);
}

TEST_HARNESS_MAIN
