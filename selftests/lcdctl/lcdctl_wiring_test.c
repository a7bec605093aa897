// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl wiring, judged by the simulated panel's pins, screen and rules.
 */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

#define MJKDZ		"backpack 6 5 4 7 0 1 2 3; inverters 0x1000"
#define LCDXIO		"backpack 4 5 6 7 0 1 2 3; inverters 0x1000"
#define MJKDZ_PINS	"hit,rs-pin = <6>; hit,rw-pin = <5>; hit,enable-pin = <4>;\n" \
			"hit,backlight-pin = <7>; hit,backlight-active-low;\n" \
			"hit,data-pins = <0 1 2 3>;"

TEST(wiring_and_a_bound_driver)
{
	up(&(struct wiring){ });
	EXPECT_TRUE(gives("lcdctl wiring", BUSY,
			  "\n  echo auxdisplay | sudo tee " DRIVER_DIR "/unbind\n"));
	EXPECT_EQ(0, count("pulses"));
	follow_advice("echo ");
	EXPECT_TRUE(gives("lcdctl wiring --pattern-only", DONE,
			  "|0ABCDEFGHIJKLMN█|\n|1abcdefghijklmn█|\n"));
	EXPECT_TRUE(said("The contrast was wrong."));
	EXPECT_STREQ(PATTERN_16X2, glass_text());
	EXPECT_FALSE(exists("/dev/lcd0"));

	up(&(struct wiring){ });
	start("lcdctl wiring --unbind --pattern-only");
	await("to finish. ");
	EXPECT_STREQ(PATTERN_16X2, glass_text());
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_TRUE(exists("/dev/lcd0"));

	start("exec lcdctl wiring --unbind");
	await("[Y/n/q] ");
	EXPECT_FALSE(exists("/dev/lcd0"));
	kill(child.pid, SIGINT);
	await(NULL);
	EXPECT_TRUE(ends(FAILED, "interrupted"));
	EXPECT_TRUE(gives("lcdctl wiring --unbind", BAD_INPUT, "--pattern-only"));
	EXPECT_TRUE(gives("echo q | lcdctl wiring --unbind", DONE, "should now show"));
	EXPECT_TRUE(said("needs 3.5 V"));
	EXPECT_TRUE(does("lcdctl print back"));
	EXPECT_STREQ("back|", glass_text());
	EXPECT_EQ(0, broken());
}

TEST(wiring_refuses_what_could_do_harm)
{
	up(&(struct wiring){ .sim = "switched 1", .properties = "vdd-supply = <&vdd0>;" });
	EXPECT_TRUE(gives("lcdctl wiring --unbind", ABSENT, "no power"));
	settle();
	EXPECT_EQ(0, broken());

	up(&(struct wiring){ .no_rw = true });
	EXPECT_TRUE(gives("lcdctl wiring --unbind --read-back", ABSENT, "needs RW"));
	EXPECT_EQ(0, count("pulses"));
}

/*
 * Run wiring as a person with a meter on the module's pins, up to the pattern.
 * Return how many questions there were.
 */
static int measure(void)
{
	static const char * const pins[] = {
		"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E1", "E2",
		"backlight",
	};
	const char *line;
	int asked = 0;

	start("lcdctl wiring");
	while ((line = await("] ")) && !strncmp(line, "Is ", 3)) {
		long long levels = state("pins") | state("light") << 12;
		bool high = strstr(line, " high?") || strstr(line, " on?");
		int pin = 0;

		while (strncmp(line + 3, pins[pin], strcspn(line + 3, " ")))
			pin++;
		type((levels >> pin & 1) == high ? "y\n" : "n\n");
		asked++;
		if (pin == 12 && !high)
			break;
	}
	await("to finish. ");

	return asked;
}

FIXTURE(wired) { };
FIXTURE_SETUP(wired) { }
FIXTURE_TEARDOWN(wired) { }

FIXTURE_VARIANT(wired) {
	struct wiring wiring;
	int wires;
	const char *pattern;
};

FIXTURE_VARIANT_ADD(wired, four_bit) {
	{ .module = "npc1602wrp", .sim = "slowest" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, eight_bit_20x4) {
	{ .eight_bit = true, .cols = 20, .rows = 4, .sim = "slowest" }, 12,
	"0ABCDEFGHIJKLMNOPQR\b|1abcdefghijklmnopqr\b|2ABCDEFGHIJKLMNOPQR\b|3abcdefghijklmnopqr\b"
};

FIXTURE_VARIANT_ADD(wired, two_enables) {
	{ .module = "nhd-0440wh", .two_chips = true, .cols = 40, .rows = 4 }, 9,
	"0ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKL\b|1abcdefghijklmnopqrstuvwxyzabcdefghijkl\b|2ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKL\b|3abcdefghijklmnopqrstuvwxyzabcdefghijkl\b"
};

FIXTURE_VARIANT_ADD(wired, split_row) {
	{ .rows = 1, .sim = "split 1; swap_nibbles 1", .properties = "hit,split-row;" }, 8,
	"0ABCDEFGHIJKLMN\b"
};

FIXTURE_VARIANT_ADD(wired, active_low) {
	{ .flags = 1, .sim = "inverters 0x17f0" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, expander) {
	{ .expander = "i2c_400k" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, backpack) {
	{ .backpack = "i2c_byte" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, mjkdz_backpack) {
	{ .backpack = "i2c_1m", .sim = MJKDZ, .properties = MJKDZ_PINS }, 8, PATTERN_16X2
};

TEST_F(wired, good_wires)
{
	up_unbound(&variant->wiring);

	/* Each wire high and then low, but RW only low. */
	EXPECT_EQ(2 * variant->wires - 1, measure());
	EXPECT_STREQ(variant->pattern, glass_text());
	EXPECT_STREQ("1f1f1f1f1f1f1f1f", shape_at((variant->wiring.cols ?: 16) - 1,
						  (variant->wiring.rows ?: 2) - 1));
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_EQ(0, count("rw_rises"));
	EXPECT_EQ(0, broken());

	/* From power-up, with noise in RAM; a backpack then has every pin high. */
	sim(variant->wiring.backpack ? "plug" : "brown_out 7");
	sim("zero");
	EXPECT_TRUE(gives("lcdctl wiring --read-back", DONE, "work both ways"));
	EXPECT_STREQ(variant->pattern, glass_text());
	EXPECT_LT(0, count("ram_reads"));
	EXPECT_EQ(0, broken());
}

TEST(a_meter_finds_the_bad_wires)
{
	up_unbound(&(struct wiring){ });
	sim("dead_lines 0x20; inverters 0x1000");
	measure();

	EXPECT_STRNE(PATTERN_16X2, glass_text());
	EXPECT_TRUE(ends(FAULT, "line 5) does not go high"));
	EXPECT_TRUE(said("line 12) is inverted"));
	EXPECT_EQ(2, times_said("\nfault: "));
}

TEST(read_back_names_each_dead_wire)
{
	int eight_bit, line;

	for (eight_bit = 0; eight_bit <= 1; eight_bit++) {
		up_unbound(&(struct wiring){ .eight_bit = eight_bit });
		for (line = eight_bit ? 0 : 4; line <= 10; line++) {
			sim(str("dead_lines %d; brown_out", 1 << line));
			EXPECT_TRUE(gives("lcdctl wiring --read-back", FAULT,
					  str("line %d)", line)));
			/* Silence could be E or RW; otherwise one wire is named. */
			EXPECT_EQ(line > 8 ? 2 : 1, times_said("(gpiochip"));
		}
	}
}

TEST(read_back_names_the_backpack)
{
	static const struct {
		struct wiring wiring;
		const char *board, *advice;
	} cases[] = {
		{
			{ .backpack = "i2c_400k", .sim = MJKDZ }, PI,
			"dtoverlay=lcd44780-pcf8574,mjkdz,addr=0x27\n",
		}, {
			{ .expander = "i2c_400k", .sim = LCDXIO }, PI,
			"dtoverlay=lcd44780-i2c,lcdxio,addr=0x27\n",
		}, {
			{ .backpack = "i2c_byte", .properties = MJKDZ_PINS }, BLACK,
			"make install ADDR=0x27 BACKPACK=common\n",
		},
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		board_is(cases[i].board);
		describe(&cases[i].wiring);
		start("lcdctl wiring --unbind --read-back");
		await("to finish. ");
		EXPECT_STREQ(PATTERN_16X2, glass_text());
		EXPECT_EQ(1, state("light"));
		EXPECT_TRUE(ends(FAULT, cases[i].advice));
		EXPECT_EQ(1, times_said("\nfault: ") + !strncmp(child.output, "fault: ", 7));
	}

	/* A board that answers to none has a bad wire after all. */
	up_unbound(&(struct wiring){ .backpack = "i2c_400k" });
	sim("dead_lines 0x20");
	EXPECT_TRUE(gives("lcdctl wiring --read-back", FAULT, "pin P5) is never high"));
	EXPECT_EQ(0, times_said("dtoverlay"));
}

TEST_HARNESS_MAIN
