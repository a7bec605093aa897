// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's controllers that speak I2C themselves, written to byte by byte.
 */

#include <kselftest_harness.h>

#include "rig.h"
#include "rig/raw.h"

/* Sitronix's start-up, with an AQM0802's settings. */
#define POWER_UP(bias)	"00 38 39 " bias " 70 56 6c"
#define SHOW		"00 38 0c"

static void connect(const char *module, const char *settings, const char *adapter)
{
	rig_reset();
	sim(str("%s; chains 1; %s", module, settings));
	i2c_open(adapter, strcmp(module, "st7036") ? 0x3e : 0x3c);
}

/* Leave a module showing text, whatever it is, and go on by @adapter. */
static void start(const char *module, const char *settings, const char *adapter)
{
	connect(module, settings, "i2c-100k");
	if (strcmp(module, "aip31068")) {
		i2c_send(strstr(settings, "rows 3") ? POWER_UP("15") : POWER_UP("14"));
		sleep_ms(200);
	}
	i2c_send(SHOW);
	sleep_ms(1);
	if (broken() || !state("visible"))
		die("the datasheet's sequence shows nothing");
	i2c_open(adapter, strcmp(module, "st7036") ? 0x3e : 0x3c);
	sim("zero");
}

FIXTURE(any) {};

FIXTURE_VARIANT(any) {
	const char *module;
	int power_on_ms;
	/* How many of six streamed bytes it drops at 400 kHz, at its slowest and its fastest. */
	int slow_drops, fast_drops;
	/* Clear, at its slowest. */
	int clear_us;
};

FIXTURE_VARIANT_ADD(any, aip31068) { "aip31068", 15, 4, 3, 2174 };
FIXTURE_VARIANT_ADD(any, st7032) { "st7032", 40, 3, 0, 1173 };
FIXTURE_VARIANT_ADD(any, st7036) { "st7036", 40, 3, 0, 1173 };

FIXTURE_SETUP(any) {}

FIXTURE_TEARDOWN(any) {}

TEST_F(any, control_bytes)
{
	start(variant->module, "slowest", "i2c-100k");
	/* With Co clear, what looks like a control byte is payload. */
	i2c_send("40 61 40 62");
	i2c_send("80 c1 c0 63 80 c3 40 64 65");
	EXPECT_STREQ("a@b| c de", glass_text());
	/* A transfer starts afresh, even after half a pair; and DL changes nothing. */
	i2c_send("c0");
	i2c_send("00 28 80");
	i2c_send("40 66");
	EXPECT_STREQ("f@b| c de", glass_text());
	EXPECT_EQ(0, broken());
}

TEST_F(any, a_control_byte_must_not_come_alone)
{
	start(variant->module, "", "i2c-100k");
	sim("chains 0");
	i2c_send("00");
	i2c_send("00 80");
	EXPECT_EQ(1, count("chained"));
}

TEST_F(any, a_command_must_come_alone)
{
	static const char * const chains[] = { "00 80 80", "80 80 00 80", "80 80 40 61",
					       "c0 61 00 80" };
	int i;

	start(variant->module, "", "i2c-100k");
	sim("chains 0");
	i2c_send("00 80");
	i2c_send("80 81");
	i2c_send("40 61 62 63");
	EXPECT_STREQ(" abc|", glass_text());
	EXPECT_EQ(0, broken());
	for (i = 0; i < COUNT(chains); i++) {
		sim("zero");
		i2c_send(chains[i]);
		EXPECT_EQ(1, count("chained"));
		EXPECT_EQ(1, count("broken"));
	}
}

TEST_F(any, streaming_at_400_khz_overruns_it)
{
	start(variant->module, "slowest", "i2c-400k");
	i2c_send("40 61 62 63 64 65 66");
	EXPECT_EQ(variant->slow_drops, count("busy"));
	EXPECT_EQ(6 - variant->slow_drops, count("ram_writes"));
	EXPECT_STREQ(variant->slow_drops == 4 ? "ad|" : "ace|", glass_text());

	sim("fastest; zero");
	i2c_send("40 61 62 63 64 65 66");
	EXPECT_EQ(variant->fast_drops, count("busy"));
}

TEST_F(any, a_byte_to_a_transfer_is_safe_at_400_khz)
{
	start(variant->module, "slowest", "i2c-400k");
	i2c_send("40 61");
	i2c_send("40 62");
	i2c_send("40 63");
	EXPECT_STREQ("abc|", glass_text());
	EXPECT_EQ(0, broken());
}

/* At 100 kHz, bytes come 90 us apart. */
TEST_F(any, clear_takes_its_time)
{
	const char *bytes = "00 01";
	int i;

	start(variant->module, "slowest", "i2c-100k");
	for (i = 0; i < 30; i++)
		bytes = str("%s 80", bytes);
	i2c_send(bytes);
	EXPECT_EQ(variant->clear_us / 90, count("busy"));
}

TEST_F(any, power_on)
{
	start(variant->module, "", "i2c-400k");
	i2c_send("40 61");
	sim("unplug");
	EXPECT_EQ(ENXIO, i2c_try("00 38"));
	sim("plug; zero");
	EXPECT_EQ(0, state("display") + state("two_lines") + state("counter") + state("follower"));
	EXPECT_EQ(1, state("increment"));

	sim("plug");
	sleep_ms(variant->power_on_ms - 2);
	i2c_send("00 38");
	EXPECT_EQ(1, count("init"));
	EXPECT_EQ(0, state("two_lines"));
	sleep_ms(2);
	i2c_send("00 38");
	EXPECT_EQ(1, state("two_lines"));

	sim("switched 1");
	EXPECT_EQ(ENXIO, i2c_try("00 38"));
}

TEST_F(any, a_read_is_counted_and_refused)
{
	start(variant->module, "", "i2c-100k");
	EXPECT_EQ(-ENXIO, i2c_receive());
	EXPECT_EQ(1, count("read"));
	EXPECT_EQ(1, count("broken"));
}

TEST_F(any, noise)
{
	start(variant->module, "", "i2c-100k");
	sim("lose 0 2");
	i2c_send("40 61 62 63");
	sim("flip 0 1 0x20");
	i2c_send("40 64");
	sim("stray 0 0 0x158");
	i2c_send("40 65");
	EXPECT_STREQ("acDXe|", glass_text());
	sim("pulse 0 0x08");
	EXPECT_STREQ("|", glass_text());
	EXPECT_EQ(4, count("faults"));
	EXPECT_EQ(0, broken());

	sim("brown_out 1");
	EXPECT_EQ(0, state("two_lines") + state("follower"));
}

TEST(an_aip31068_has_no_extended_table)
{
	struct glass glass;

	start("aip31068", "", "i2c-100k");
	i2c_send("80 39 80 48 40 01 02 03 04 05 06 07 08");
	i2c_send("80 80 40 01");
	look(&glass);
	EXPECT_STREQ("0102030405060708", shape(&glass, 0, 0));
	EXPECT_EQ(0, broken());
}

TEST(a_plain_start_up_shows_nothing_on_an_st7032)
{
	connect("st7032", "", "i2c-100k");
	i2c_send("80 38 80 0c 40 61");
	EXPECT_STREQ("|", glass_text());
	EXPECT_EQ(1, state("display"));
	EXPECT_EQ(32, state("contrast"));
	EXPECT_EQ(2, state("ratio"));
	EXPECT_EQ(0, state("booster") + state("follower") + state("table") + state("visible"));
}

TEST(the_voltage_across_the_glass)
{
	start("st7032", "", "i2c-100k");
	i2c_send("40 61");
	/* 3.3 V * (32 + 36)% * 2 */
	EXPECT_EQ(4488, state("vlcd_mv"));
	i2c_send("00 39 1c 7f 57");
	EXPECT_EQ(63, state("contrast"));
	EXPECT_EQ(1, state("bias"));
	EXPECT_EQ(6534, state("vlcd_mv"));
	i2c_send("00 6f");
	EXPECT_EQ(6600, state("vlcd_mv"));
	i2c_send("00 6c 70 54");
	EXPECT_STREQ("|", glass_text());
	EXPECT_EQ(0, count("blanks"));

	/* Without the booster, 3.3 V is too little and 5 V is enough. */
	i2c_send("00 73 52");
	EXPECT_EQ(3300, state("vlcd_mv"));
	EXPECT_STREQ("|", glass_text());
	sim("five_volts 1");
	EXPECT_EQ(5000, state("vlcd_mv"));
	EXPECT_STREQ("a|", glass_text());

	/* Winstar's settings for 3 V. */
	sim("supply_mv 3000");
	i2c_send("00 74 54 6f");
	EXPECT_EQ(4500, state("vlcd_mv"));
	i2c_send("00 67");
	EXPECT_STREQ("|", glass_text());
	EXPECT_EQ(2, count("blanks"));
	EXPECT_EQ(0, broken());
}

TEST(the_follower_takes_200_ms)
{
	connect("st7032", "", "i2c-400k");
	i2c_send("80 39 80 6c");
	sleep_ms(198);
	i2c_send("00 0c");
	EXPECT_EQ(1, count("follower"));

	/* Saying it again starts no new wait. */
	sleep_ms(2);
	sim("zero");
	i2c_send("80 08 80 6c 80 0c");
	EXPECT_EQ(0, broken());

	connect("st7032", "", "i2c-100k");
	i2c_send("00 39 0c 6c");
	EXPECT_EQ(1, count("follower"));
}

TEST(a_glyph_in_the_extended_table_does_harm)
{
	struct glass before, after;

	start("st7032", "", "i2c-100k");
	i2c_send("80 39 80 7a 80 38 40 61");
	i2c_send("80 39 80 81 40 62");
	EXPECT_EQ(0, broken());
	look(&before);

	/* Glyph 0 goes to the icons. The address of glyph 4 stops the follower. */
	i2c_send("80 40 40 1f 1f");
	EXPECT_EQ(2, count("table"));
	EXPECT_STREQ("ab|", glass_text());
	i2c_send("80 82 80 60 40 1f");
	EXPECT_EQ(3, count("table"));
	look(&after);
	EXPECT_EQ(0, state("visible"));
	EXPECT_EQ(0, memcmp(before.cgram, after.cgram, sizeof(after.cgram)));

	sim("zero");
	i2c_send("80 38 80 60 40 1f");
	look(&after);
	EXPECT_EQ(0x1f, after.cgram[0][32]);
	EXPECT_EQ(0, broken());
}

TEST(an_st7032_can_slow_its_own_oscillator)
{
	start("st7032", "", "i2c-400k");
	i2c_send("40 61 62");
	i2c_send("80 39 80 10");
	EXPECT_EQ(0, broken());
	i2c_send("40 63 64");
	EXPECT_STREQ("abc|", glass_text());
}

TEST(three_rows)
{
	start("st7036", "rows 3", "i2c-100k");
	i2c_send("80 8f 40 61 62");
	i2c_send("80 a0 40 63");
	EXPECT_STREQ("               a|b|c", glass_text());
	/* Each row turns within its own 16 cells. */
	i2c_send("00 1c");
	EXPECT_STREQ("a| b| c", glass_text());
	EXPECT_EQ(0, broken());
}

FIXTURE(wrong) {};

FIXTURE_VARIANT(wrong) {
	const char *rule, *module, *settings, *bytes, *adapter;
};

FIXTURE_VARIANT_ADD(wrong, control_byte) { "control", "aip31068", "", "38 0c" };
FIXTURE_VARIANT_ADD(wrong, clock) { "clock", "aip31068", "", "00 80", "i2c-1m" };
FIXTURE_VARIANT_ADD(wrong, test_bit) { "reserved", "st7032", "", "00 3a" };
FIXTURE_VARIANT_ADD(wrong, test_table) { "reserved", "st7036", "", "00 3b" };
FIXTURE_VARIANT_ADD(wrong, table_2) { "reserved", "st7036", "", "00 3a 40" };
FIXTURE_VARIANT_ADD(wrong, two_tall_lines) { "reserved", "st7032", "", "00 3c" };
FIXTURE_VARIANT_ADD(wrong, fx_set) { "reserved", "st7036", "", "00 39 15" };
FIXTURE_VARIANT_ADD(wrong, fx_clear) { "reserved", "st7036", "rows 3", "00 39 14" };
FIXTURE_VARIANT_ADD(wrong, one_line_of_three) { "reserved", "st7036", "rows 3", "00 30" };
FIXTURE_VARIANT_ADD(wrong, past_three_rows) { "address", "st7036", "rows 3", "80 b0 40 61" };
FIXTURE_VARIANT_ADD(wrong, past_a_tall_line) { "address", "st7032", "", "80 34 80 a8 40 61" };
FIXTURE_VARIANT_ADD(wrong, glyph) { "table", "st7036", "", "80 39 80 78 40 1f" };

FIXTURE_SETUP(wrong)
{
	start(variant->module, variant->settings, variant->adapter ?: "i2c-100k");
}

FIXTURE_TEARDOWN(wrong) {}

TEST_F(wrong, trips_the_rule_alone)
{
	i2c_send(variant->bytes);
	EXPECT_EQ(1, count(variant->rule));
	EXPECT_EQ(1, count("broken"));
}

TEST(the_booster_is_not_for_5_volts)
{
	connect("st7032", "supply_mv 3500", "i2c-100k");
	i2c_send("00 39 56");
	EXPECT_EQ(0, broken());
	connect("st7032", "five_volts 1", "i2c-100k");
	i2c_send("00 39 56");
	EXPECT_EQ(1, count("booster"));
}

TEST_HARNESS_MAIN
