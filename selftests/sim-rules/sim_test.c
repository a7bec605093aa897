// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator is the judge of every other test, so it is judged first: a
 * careful bit-banger gets the datasheet's behaviour, and a hasty one trips each rule.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define BANGER	"/sys/kernel/debug/lcd44780-banger"
#define RS	0x100
#define RW	0x200
#define E1	0x400

/* One unhurried pulse of E, and time enough for any instruction. */
static void pulse(unsigned int lines)
{
	put(BANGER, str("s%x w400 s%x w400 s%x w500000", lines, lines | E1, lines));
}

static void text(const char *characters)
{
	while (*characters)
		pulse(RS | *characters++);
}

static int sample_after(const char *steps)
{
	unsigned char byte;
	int fd;

	put(BANGER, steps);
	fd = open(BANGER, O_RDONLY);
	if (read(fd, &byte, 1) != 1)
		die("nothing was sampled");
	close(fd);

	return byte;
}

static int read_pulse(unsigned int rs)
{
	return sample_after(str("d0 s%x w400 s%x w400 r0 s%x w400 s0 d1 w20000",
				rs | RW, rs | RW | E1, rs | RW));
}

static void initialise(void)
{
	pulse(0x38);
	pulse(0x38);
	pulse(0x38);
	pulse(0x0c);
}

static void connect(const char *module)
{
	const char *lines = "";
	int line;

	rig_reset();
	sim(str("%s; data_lines 8", module));
	for (line = 0; line < 12; line++)
		lines = str("%s &panel0 %d 0", lines, line);
	overlay_push(str("&{/} { banger { compatible = \"lcd44780,banger\"; gpios = <%s>; }; };",
			 lines));
	initialise();
}

FIXTURE(panel) {};

FIXTURE_SETUP(panel)
{
	connect("nhd-0216k1z");
}

FIXTURE_TEARDOWN(panel) {}

TEST_F(panel, instruction_set)
{
	text("abc");
	pulse(0xc1);
	text("d");
	EXPECT_STREQ("abc| d", glass_text());

	/* Shift the display left, then right twice; home undoes it. */
	pulse(0x18);
	EXPECT_STREQ("bc|d", glass_text());
	pulse(0x1c);
	pulse(0x1c);
	EXPECT_STREQ(" abc|  d", glass_text());
	pulse(0x02);
	EXPECT_STREQ("abc| d", glass_text());

	/* Move the cursor right, and write leftwards. */
	pulse(0x14);
	pulse(0x04);
	text("XY");
	EXPECT_STREQ("YXc| d", glass_text());
	EXPECT_EQ(0x67, state("counter"));

	/* Clear restores increment; then each write shifts the display too. */
	pulse(0x01);
	text("e");
	EXPECT_STREQ("e|", glass_text());
	pulse(0x07);
	text("fg");
	EXPECT_STREQ("g|", glass_text());

	pulse(0x08);
	EXPECT_STREQ("|", glass_text());
	pulse(0x0f);
	EXPECT_EQ(1, state("cursor_x"));
	EXPECT_EQ(0, broken());
}

TEST_F(panel, line_modes_and_wrapping)
{
	pulse(0x80 | 0x27);
	text("ab");
	EXPECT_STREQ("|b", glass_text());
	pulse(0x30);
	EXPECT_STREQ("|", glass_text());
	pulse(0x80 | 0x4f);
	text("cd");
	EXPECT_STREQ("d|", glass_text());
	EXPECT_EQ(0, broken());
}

TEST_F(panel, glyphs_and_reads)
{
	struct glass glass;

	pulse(0x40 | 8);
	text("\001\002\003\004\005\006\007\037");
	pulse(0x80);
	text("\011Q");
	look(&glass);
	EXPECT_STREQ("010203040506071f", shape(&glass, 0, 0));

	EXPECT_EQ(0x02, read_pulse(0));
	pulse(0x80);
	EXPECT_EQ(9, read_pulse(RS));
	EXPECT_EQ('Q', read_pulse(RS));
	pulse(0x40 | 15);
	EXPECT_EQ(0x1f, read_pulse(RS));
	/* The busy flag, straight after a home. */
	EXPECT_EQ(0x80, sample_after("s2 w400 s402 w400 s2 w400 d0 s200 w400 s600 w400 r0 s200"));
	EXPECT_EQ(0, broken());
}

TEST_F(panel, four_bit_mode)
{
	pulse(0x28);
	pulse(RS | 0x40);
	EXPECT_EQ(1, state("pending"));
	pulse(RS | 0x10);
	EXPECT_STREQ("A|", glass_text());
	pulse(0xc0);
	pulse(0x50);
	EXPECT_EQ(0x4, read_pulse(0) >> 4);
	EXPECT_EQ(0x5, read_pulse(0) >> 4);
	EXPECT_EQ(0, broken());
}

TEST_F(panel, the_oscillator_sets_the_pace)
{
	/* Two characters 50 us apart: time enough at 270 kHz, but not at 190. */
	const char *two = "s141 w400 s541 w400 s141 wa700 s542 w400 s142 w20000";

	put(BANGER, two);
	EXPECT_STREQ("AB|", glass_text());
	EXPECT_EQ(0, broken());
	sim("slowest");
	put(BANGER, two);
	EXPECT_STREQ("ABA|", glass_text());
	EXPECT_EQ(1, count("busy"));
}

/* A pulse of E (line 0xa) that the CPU makes 1 us long, and one timed from a read back. */
#define TIMED_PULSE	"ha w3e8 la"
#define FLUSHED_PULSE	"ha ba w3e8 la"
#define LONG_REST	" w20000 "

TEST_F(panel, a_waking_link_shortens_a_pulse)
{
	put(BANGER, "s141" LONG_REST TIMED_PULSE LONG_REST);
	EXPECT_EQ(0, broken());

	sim("link 10000 5000 200 1000");
	put(BANGER, TIMED_PULSE LONG_REST);
	EXPECT_EQ(1, count("link_wakes"));
	EXPECT_EQ(1, count("pulse"));

	sim("zero");
	put(BANGER, FLUSHED_PULSE LONG_REST);
	EXPECT_EQ(1, count("link_wakes"));
	EXPECT_EQ(0, broken());

	sim("link 0; zero");
	put(BANGER, TIMED_PULSE);
	EXPECT_EQ(0, count("link_wakes"));
	EXPECT_EQ(0, broken());
	EXPECT_STREQ("AAAA|", glass_text());
}

TEST_F(panel, a_link_sleeps_only_when_idle)
{
	put(BANGER, "s141");
	sim("link 32000 5000 50 1000; zero");
	/* 25 us, then 40 us, after a read. */
	put(BANGER, "ba w5400 " TIMED_PULSE LONG_REST);
	EXPECT_EQ(1, count("link_wakes"));
	EXPECT_EQ(0, broken());
	put(BANGER, "ba w9c40 " TIMED_PULSE);
	EXPECT_EQ(3, count("link_wakes"));
	EXPECT_EQ(1, count("pulse"));
}

/* The module wants a pulse of 450 ns. */
TEST_F(panel, queued_writes_land_a_gap_apart)
{
	put(BANGER, "s141");
	sim("link 10000 5000 450 0; zero");
	put(BANGER, "ha la" LONG_REST);
	EXPECT_EQ(0, broken());
	sim("link 10000 5000 449 0");
	put(BANGER, "ha la" LONG_REST);
	EXPECT_EQ(1, count("pulse"));

	/* Each line is a write of its own, so the other eleven stretch this pulse. */
	sim("link 10000 50000 50 0; zero");
	put(BANGER, "s541 s141");
	EXPECT_EQ(0, broken());
}

static long long banger_us(const char *steps)
{
	long long start = now_ns();

	put(BANGER, steps);

	return (now_ns() - start) / 1000;
}

TEST_F(panel, only_a_read_waits_for_the_link)
{
	long long us;

	sim("link 10000 400000 100000 200000");
	EXPECT_LT(banger_us("h8 l8"), 100);
	sleep_ms(2);
	/* The wake, two gaps and the read. */
	us = banger_us("h8 l8 b8");
	EXPECT_GE(us, 800);
	EXPECT_LT(us, 900);

	EXPECT_EQ(ERANGE, try_put(SIM_DIR "/panel0/control", "link 0 1000001"));
}

TEST_F(panel, a_read_follows_the_writes_closely)
{
	put(BANGER, "d0 s200");
	sim("link 10000 5000 200 1000; zero");
	/* The 1 us that the CPU waits is gone when the link wakes. */
	put(BANGER, "ha w3e8 b7 la" LONG_REST);
	EXPECT_EQ(1, count("read_delay"));
	sim("zero");
	put(BANGER, "ha ba w3e8 b7 la");
	EXPECT_EQ(0, broken());
}

FIXTURE(hasty) {};

FIXTURE_VARIANT(hasty) {
	const char *rule, *module, *sim, *steps;
};

FIXTURE_VARIANT_ADD(hasty, setup) {
	"setup", "nhd-0216k1z", "", "s41 w400 s541 w400 s141"
};

FIXTURE_VARIANT_ADD(hasty, hold) {
	"hold", "nhd-0216k1z", "", "s141 w400 s541 w400 s41"
};

FIXTURE_VARIANT_ADD(hasty, data_setup) {
	"data_setup", "nhd-0216k1z", "", "s141 w400 s541 w400 s142"
};

FIXTURE_VARIANT_ADD(hasty, data_hold) {
	"data_hold", "nhd-0216k1z", "", "s141 w400 s541 w400 s100"
};

FIXTURE_VARIANT_ADD(hasty, pulse) {
	"pulse", "nhd-0216k1z", "", "s141 w400 s541 s141"
};

FIXTURE_VARIANT_ADD(hasty, cycle) {
	"cycle", "npc1602wrp", "five_volts 1", "s141 w400 s541 s141 s541 s141"
};

FIXTURE_VARIANT_ADD(hasty, read_delay) {
	"read_delay", "nhd-0216k1z", "", "d0 s200 w400 s600 r0 w400 s200"
};

FIXTURE_VARIANT_ADD(hasty, busy) {
	"busy", "nhd-0216k1z", "", "s1 w400 s401 w400 s1 wc0000 s401 w400 s1"
};

FIXTURE_VARIANT_ADD(hasty, power_on) {
	"init", "nhd-0216k1z", "brown_out 0", "w1000000 s30 w400 s430 w400 s30"
};

FIXTURE_VARIANT_ADD(hasty, first_init_wait) {
	"init", "nhd-0216k1z", "brown_out 0", "w3000000 s430 w400 s30 w200000 s430 w400 s30"
};

FIXTURE_VARIANT_ADD(hasty, second_init_wait) {
	"init", "nhd-0216k1z", "brown_out 0",
	"w3000000 s430 w400 s30 w500000 s430 w400 s30 wf000 s430 w400 s30"
};

FIXTURE_VARIANT_ADD(hasty, status_too_soon) {
	"status", "npc1602wrp", "", "s80 w400 s480 w400 s80 wc000 d0 s200 w400 s600 w400 s200"
};

/* At 10 kHz a command takes 1,053 us, and half a period is 50 us. */
FIXTURE_VARIANT_ADD(hasty, half_a_period) {
	"status", "nhd-0216k1z", "khz 10",
	"s480 w400 s80 d0 s200 w400 s600 w400 s200 w400 s0 d1 w101000 s480 w400 s80"
};

FIXTURE_VARIANT_ADD(hasty, contention) {
	"contention", "nhd-0216k1z", "", "s200 w400 s600 w400 s200"
};

FIXTURE_VARIANT_ADD(hasty, two_controllers_read) {
	"contention", "nhd-0440wh", "", "d0 s200 w400 se00 w400 s200"
};

FIXTURE_VARIANT_ADD(hasty, write_outside_ddram) {
	"address", "nhd-0216k1z", "", "s4b0 w400 sb0 w20000 s141 w400 s541 w400 s141"
};

FIXTURE_VARIANT_ADD(hasty, read_without_address) {
	"address", "nhd-0216k1z", "", "s141 w400 s541 w400 s141 w20000 d0 s300 w400 s700 w400 s300"
};

FIXTURE_VARIANT_ADD(hasty, backfeed) {
	"backfeed", "nhd-0216k1z", "switched 1", "s100"
};

FIXTURE_SETUP(hasty)
{
	connect(variant->module);
}

FIXTURE_TEARDOWN(hasty) {}

TEST_F(hasty, trips_the_rule)
{
	sim(str("%s; zero", variant->sim));
	ASSERT_EQ(0, broken());
	put(BANGER, variant->steps);
	EXPECT_GT(count(variant->rule), 0);
}

TEST_HARNESS_MAIN
