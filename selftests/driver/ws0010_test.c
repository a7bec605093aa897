// SPDX-License-Identifier: GPL-2.0-only
/*
 * What only the WS0010 has: font tables, and its own rules for the
 * function set.
 */

#include <kselftest_harness.h>

#include "displays.h"

FIXTURE(oled) {};

FIXTURE_VARIANT(oled) {
	const struct wiring *wiring;
};

FIXTURE_VARIANT_ADD(oled, four_bit) { &ws0010 };
FIXTURE_VARIANT_ADD(oled, eight_bit) { &ws0010_8bit };
FIXTURE_VARIANT_ADD(oled, backpack) { &ws0010_backpack };

FIXTURE_SETUP(oled) {}

FIXTURE_TEARDOWN(oled)
{
	EXPECT_EQ(0, broken());
}

/* Another program left it lit, in 4-bit mode, and perhaps in the middle of a byte. */
TEST_F(oled, a_warm_restart)
{
	struct wiring wiring = *variant->wiring;
	int half;

	for (half = 0; half < 2; half++) {
		wiring.powered = half ? "warm 1" : "warm 0";
		rig_reset();
		wire(&wiring);
		term("\fone\ntwo");
		EXPECT_STREQ("one|two", glass_text());
		EXPECT_EQ(wiring.eight_bit, state("eight_bit"));

		/* No pulse can tell what it will complete, and that may be a function set. */
		EXPECT_LE(count("function_set"), half);
		EXPECT_EQ(count("function_set"), count("broken"));
		sim("zero");
	}
	EXPECT_STREQ("ws0010\n", attr("controller"));
}

TEST_F(oled, the_rom_chooses_the_font_table)
{
	rig_up_with(variant->wiring, "hit,character-rom = \"cyrillic\";");
	term("Жук");
	refresh();
	EXPECT_STREQ("\243y\272|", glass_text());
	EXPECT_EQ(2, state("font_table"));

	if (!variant->wiring->eight_bit)
		return;
	rig_up_with(variant->wiring, "hit,character-rom = \"0b\";");
	EXPECT_EQ(3, state("font_table"));
}

TEST_F(oled, the_line_mode_changes)
{
	rig_up(variant->wiring);
	devlcd("one\ntwo" L("F"));
	EXPECT_EQ(0, count("blanks"));
	devlcd(L("n"));
	EXPECT_EQ(0, state("two_lines"));
	EXPECT_EQ(0, state("large_font"));
	devlcd(L("N") L("f"));
	EXPECT_STREQ("one|two", glass_text());
}

/* Its sheet does not settle where a line wraps, so the text is moved instead. */
TEST_F(oled, a_shift_wraps_as_on_an_hd44780)
{
	struct glass glass;
	int step;

	rig_up(variant->wiring);
	devlcd("one\ntwo" L("C") L("R"));
	look(&glass);
	EXPECT_STREQ(" one| two", glass_text());
	EXPECT_EQ(4, glass.cursor_x);
	for (step = 0; step < 40; step++)
		devlcd(L("L"));
	EXPECT_STREQ(" one| two", glass_text());
}

/* A first start is the only time that the driver clears. */
TEST_F(oled, with_reads_a_clear_is_waited_for)
{
	struct wiring wiring = *variant->wiring;

	wiring.properties = "hit,use-busy-flag;";
	rig_reset();
	wire(&wiring);
	term("\fone\ntwo");
	EXPECT_STREQ("one|two", glass_text());
	EXPECT_GT(count("status_reads"), 0);
}

TEST_F(oled, with_reads_a_refresh_heals_even_a_reset)
{
	rig_up_with(variant->wiring, "hit,use-busy-flag;");
	term("one\ntwo");
	refresh();
	EXPECT_GT(count("ram_reads"), 0);
	EXPECT_EQ(0, count("blanks"));
	EXPECT_EQ(0, logged("timed writes"));
	EXPECT_EQ(0, broken());

	sim("brown_out 0");
	sleep_ms(500);
	refresh();
	EXPECT_STREQ("one|two", glass_text());

	if (!variant->wiring->eight_bit)
		return;
	/* Until that was seen, the second line was read in one-line mode. */
	EXPECT_EQ(count("address"), count("broken"));
	sim("zero");
}

/* On four lines, the periodic refresh is enough. On eight, it takes \e[LI. */
TEST_F(oled, the_function_comes_back_after_a_dip)
{
	rig_up_with(variant->wiring, "hit,character-rom = \"cyrillic\";");
	set("refresh_ms", "10000");
	term("one\nЖук");
	sim("brown_out 5");
	EXPECT_EQ(0, state("two_lines"));
	EXPECT_EQ(0, state("font_table"));

	sleep_ms(1000);
	if (variant->wiring->eight_bit)
		term(L("I") "one\nЖук");
	else
		sleep_ms(11000);
	EXPECT_STREQ("one|\243y\272", glass_text());
	EXPECT_EQ(2, state("font_table"));
	EXPECT_EQ(0, count("blanks"));
}

TEST_HARNESS_MAIN
