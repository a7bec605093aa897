// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's WS0010, a nibble at a time through a PCF8574 at 400 kHz.
 */

#include <kselftest_harness.h>

#include "rig.h"
#include "rig/raw.h"

#define RS	0x01
#define E	0x04

/* From any phase, and from cold: two lines, increment, power, display on. */
#define START	"00000 2 28 06 17 0c"

static void nibble(unsigned int rs, unsigned int value)
{
	unsigned int port = value << 4 | rs;

	i2c_send(str("%x %x %x", port, port | E, port));
}

static void nibbles(const char *hex)
{
	for (; *hex; hex++)
		if (*hex != ' ')
			nibble(0, *hex % 16 + *hex / 'a' * 9);
}

static void text(const char *characters)
{
	for (; *characters; characters++) {
		nibble(RS, *characters >> 4);
		nibble(RS, *characters & 0xf);
	}
}

FIXTURE(oled) {};

FIXTURE_SETUP(oled)
{
	rig_reset();
	sim("ws0010");
	i2c_open("i2c-400k", 0x27);
}

FIXTURE_TEARDOWN(oled) {}

TEST_F(oled, comes_up_dark_and_writing_leftwards)
{
	nibbles("2 28 0c 82");
	text("ab");
	EXPECT_STREQ("|", glass_text());
	nibbles("17");
	EXPECT_STREQ(" ba|", glass_text());
	EXPECT_EQ(0, broken());
}

TEST_F(oled, needs_500_ms)
{
	sim("brown_out 0");
	sleep_ms(498);
	nibbles("2");
	EXPECT_EQ(1, count("init"));
	EXPECT_EQ(1, state("eight_bit"));
	sleep_ms(2);
	sim("zero");
	nibbles(START);
	text("a");
	EXPECT_STREQ("a|", glass_text());
	EXPECT_EQ(0, broken());
}

/* At 1 MHz, the four port values of a byte take 36 us. */
TEST_F(oled, a_byte_needs_100_us)
{
	nibbles(START);
	i2c_open("i2c-1m", 0x27);
	i2c_send("01 65 61 15 11 65 61 25 21");
	EXPECT_EQ(1, count("busy"));
	EXPECT_EQ(1, count("broken"));
}

TEST_F(oled, the_busy_flag_is_left_alone_for_2_ms_after_a_clear)
{
	nibbles(START "01");
	i2c_send("f2 f6 f2 f6 f2");
	EXPECT_EQ(1, count("status"));
	sleep_ms(2);
	i2c_send("f6 f2 f6 f2");
	EXPECT_EQ(1, count("broken"));
}

TEST_F(oled, only_clear_is_slow)
{
	nibbles(START " 02");
	text("a");
	nibbles("01");
	sleep_ms(7);
	text("b");
	EXPECT_EQ(0, broken());

	nibbles("01");
	usleep(5700);
	nibbles("8");
	EXPECT_EQ(1, count("busy"));

	sleep_ms(1);
	sim("slowest; zero");
	nibbles("01");
	sleep_ms(8);
	nibbles("8");
	EXPECT_EQ(1, count("busy"));
}

TEST_F(oled, five_zeros_find_the_phase)
{
	int half;

	for (half = 0; half < 2; half++) {
		sim(str("warm %d; zero", half));
		EXPECT_STREQ("################|################", glass_text());
		nibbles("00000");
		EXPECT_EQ(1, state("pending"));
		/* A pending 2 and the first zero made a function set, with the display on. */
		EXPECT_EQ(half, count("function_set"));
		nibbles("2 28");
		text("a");
		EXPECT_STREQ("a###############|################", glass_text());
		EXPECT_EQ(half, count("broken"));
	}
}

TEST_F(oled, four_zeros_do_not)
{
	sim("warm 0");
	nibbles("0000");
	EXPECT_EQ(0, state("pending"));
	nibbles("c1 000");
	text("a");
	nibbles("000");
	EXPECT_EQ(0, state("pending"));
}

TEST_F(oled, the_cold_start_up_fails_when_warm)
{
	sim("warm 0");
	nibbles("2 28 08");
	EXPECT_EQ(1, state("pending"));
	EXPECT_EQ(1, state("display"));
}

TEST_F(oled, a_function_set_needs_the_display_off)
{
	nibbles(START " 08 2a 0c");
	EXPECT_EQ(2, state("font_table"));
	EXPECT_EQ(0, broken());

	/* An HD44780's resync: 33, then 3 and 2 as whole instructions. */
	nibbles("3332");
	EXPECT_EQ(3, count("function_set"));
}

TEST_F(oled, five_zeros_permit_one_function_set)
{
	nibbles(START " 00000 2 2e");
	EXPECT_EQ(2, state("font_table"));
	EXPECT_EQ(1, state("large_font"));
	EXPECT_EQ(0, broken());
	nibbles("28");
	EXPECT_EQ(1, count("function_set"));
}

TEST_F(oled, five_zeros_need_the_function_set)
{
	nibbles(START " 00000 2 0c");
	EXPECT_EQ(1, count("function_set"));
	nibbles("00000 2");
	text("ab");
	EXPECT_EQ(2, count("function_set"));
}

TEST_F(oled, the_font_size_is_set_once)
{
	nibbles("2 24");
	EXPECT_EQ(1, state("large_font"));
	nibbles("08 20");
	EXPECT_EQ(1, state("large_font"));
	nibbles("30");
	EXPECT_EQ(0, state("large_font"));
}

TEST_F(oled, blinks_are_counted)
{
	nibbles(START);
	text("a");
	nibbles(START);
	EXPECT_EQ(0, count("blanks"));

	nibbles("13");
	EXPECT_STREQ("|", glass_text());
	nibbles("17 1f");
	EXPECT_STREQ("|", glass_text());
	EXPECT_EQ(1, state("graphics"));
	nibbles("17 08 0c");
	EXPECT_STREQ("a|", glass_text());
	EXPECT_EQ(3, count("blanks"));
	EXPECT_EQ(0, broken());
}

TEST_F(oled, a_line_has_64_cells)
{
	nibbles(START " a7");
	text("ab");
	EXPECT_STREQ("|", glass_text());
	nibbles("bf");
	text("cd");
	nibbles("1c");
	EXPECT_STREQ("c| d", glass_text());
	EXPECT_EQ(0, broken());
}

TEST_F(oled, reserved_codes)
{
	nibbles(START " 03");
	EXPECT_EQ(1, count("reserved"));
	nibbles("15 16");
	EXPECT_EQ(3, count("reserved"));
}

TEST_HARNESS_MAIN
