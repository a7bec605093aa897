// SPDX-License-Identifier: GPL-2.0-only
/*
 * What only the ST7032 and ST7036 have: a panel voltage of their own, a second
 * instruction table to set it through, and three lines.
 */

#include <kselftest_harness.h>

#include "displays.h"

#define ARROW		"040e1f0e04000000"
#define I2C		"/sys/bus/i2c/devices/i2c-0"

static const char *voltage(void)
{
	return str("bias %lld, booster %lld, ratio %lld, contrast %lld, visible %lld",
		   state("bias"), state("booster"), state("ratio"), state("contrast"),
		   state("visible"));
}

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const struct wiring *wiring;
};

FIXTURE_VARIANT_ADD(chip, st7032) { &st7032 };
FIXTURE_VARIANT_ADD(chip, st7036) { &st7036 };

FIXTURE_SETUP(chip)
{
	rig_up(variant->wiring);
}

FIXTURE_TEARDOWN(chip)
{
	EXPECT_EQ(0, broken());
}

TEST_F(chip, with_no_properties_it_is_an_aqm0802)
{
	EXPECT_STREQ(str("%s\n", variant->wiring->module), attr("controller"));
	EXPECT_STREQ("50\n", attr("contrast"));
	EXPECT_STREQ("bias 0, booster 1, ratio 4, contrast 32, visible 1", voltage());
	term("é°");
	EXPECT_STREQ(two_rows(variant->wiring, "\202\362|"), glass_text());
}

/* The sheets' OPR option leaves some modules six slots, and some none. */
TEST_F(chip, draws_only_in_the_slots_that_it_has)
{
	struct wiring wiring = *variant->wiring;
	int slots, x, drawn;
	struct glass glass;

	for (slots = 0; slots <= 6; slots += 6) {
		wiring.properties = str("hit,glyph-slots = <%d>;", slots);
		rig_up(&wiring);
		term("ĄĆĘŁŃŚŹŻ");
		look(&glass);
		for (x = 0, drawn = 0; x < 8; x++) {
			drawn += glass.code[0][x] < slots;
			EXPECT_TRUE(glass.code[0][x] < slots || glass.code[0][x] == "ACELNSZZ"[x]);
		}
		EXPECT_EQ(slots, drawn);
	}
}

TEST_F(chip, contrast_reaches_every_step)
{
	int level, last = -1;

	for (level = 0; level <= 100; level++) {
		set("contrast", str("%d", level));
		settle();
		ASSERT_TRUE(state("contrast") == last || state("contrast") == last + 1);
		ASSERT_EQ(0, state("table"));
		last = state("contrast");
	}
	EXPECT_EQ(63, last);

	/* It needs no sync, and costs no more than its own four instructions. */
	sim("zero");
	set("contrast", "60");
	sleep_ms(100);
	EXPECT_STREQ("bias 0, booster 1, ratio 4, contrast 38, visible 1", voltage());
	EXPECT_EQ(4, count("instructions"));

	suspend();
	settle();
	EXPECT_EQ(38, state("contrast"));
}

/* A NAK in each byte in turn, of a frame that changes the contrast and then a glyph. */
TEST_F(chip, no_glyph_goes_to_the_extended_table)
{
	struct glass glass;
	int byte;

	term("\001");
	for (byte = 1; ; byte++) {
		const char *rows = byte % 2 ? ARROW : "1f1111111111111f";

		sim(str("zero; nak_in %d", byte));
		set("contrast", byte % 2 ? "60" : "70");
		set("glyph1", rows);
		if (try_set("sync", "1"))
			settle();
		if (!count("naks"))
			break;

		look(&glass);
		ASSERT_STREQ(rows, shape(&glass, 0, 0));
		ASSERT_STREQ(str("bias 0, booster 1, ratio 4, contrast %d, visible 1",
				 byte % 2 ? 38 : 44), voltage());
		ASSERT_EQ(0, broken());
	}
	EXPECT_GT(byte, 16);
}

TEST_F(chip, codes_8_to_15_are_never_sent)
{
	struct glass glass;

	set("glyph0", ARROW);
	set("glyph7", ARROW);
	set("line0", "\010\357\200\217");
	settle();
	look(&glass);
	EXPECT_EQ(0, glass.code[0][0]);
	EXPECT_EQ(7, glass.code[0][1]);
	EXPECT_STREQ(ARROW, shape(&glass, 1, 0));
}

TEST_F(chip, the_large_font_is_ignored)
{
	devlcd("one\ntwo" L("F"));
	EXPECT_STREQ(two_rows(variant->wiring, "one|two"), glass_text());
	devlcd(L("n"));
	refresh();
	EXPECT_EQ(0, state("large_font"));
	EXPECT_EQ(variant->wiring->rows == 3, state("two_lines"));
	devlcd(L("N") L("f"));
	EXPECT_STREQ(two_rows(variant->wiring, "one|two"), glass_text());
}

TEST(a_winstar_module_at_5_volts)
{
	struct wiring wiring = st7032;

	wiring.sim = "supply_mv 5000";
	rig_up_with(&wiring, "sitronix,no-booster; hit,default-contrast = <14>;");
	EXPECT_STREQ("bias 0, booster 0, ratio 4, contrast 9, visible 1", voltage());
}

TEST(bias_and_follower)
{
	rig_up_with(&st7036,
		    "sitronix,bias = <4>; sitronix,follower-ratio = <7>; hit,default-contrast = <6>;");
	EXPECT_STREQ("bias 1, booster 1, ratio 7, contrast 4, visible 1", voltage());
}

TEST(three_rows)
{
	struct glass glass;

	rig_up(&st7036);
	devlcd("0123456789abcdef\nsecond\nthird" L("C"));
	EXPECT_STREQ("0123456789abcdef|second|third", glass_text());
	look(&glass);
	EXPECT_EQ(5, glass.cursor_x);
	EXPECT_EQ(2, glass.cursor_y);

	devlcd(L("R"));
	refresh();
	EXPECT_STREQ("f0123456789abcde| second| third", glass_text());
	EXPECT_EQ(ERANGE, try_set("geometry", "17x3"));
	EXPECT_EQ(ERANGE, try_set("geometry", "16x4"));
	EXPECT_EQ(0, broken());
}

TEST(three_rows_without_a_device_tree)
{
	rig_reset();
	sim("st7036; plug");
	put(I2C "/new_device", "st7036 0x3c");
	term("one\ntwo");
	EXPECT_STREQ("one|two", glass_text());

	sim("rows 3");
	set("geometry", "16x3");
	term("\fone\ntwo\nthree");
	EXPECT_STREQ("one|two|three", glass_text());
	EXPECT_EQ(0, broken());
	put(I2C "/delete_device", "0x3c");
}

TEST_HARNESS_MAIN
