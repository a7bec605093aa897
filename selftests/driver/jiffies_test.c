// SPDX-License-Identifier: GPL-2.0-only
/*
 * A kernel whose only clock is its tick, which can time nothing on a panel.
 * The guest must be booted with clocksource=jiffies.
 */

#include <kselftest_harness.h>

#include "rig.h"

#define CLOCKSOURCE	"/sys/devices/system/clocksource/clocksource0/current_clocksource"
#define READS		"hit,use-busy-flag;"
#define ROW		"abcdefghijklmnop"

FIXTURE(jiffies) {};

FIXTURE_VARIANT(jiffies) {
	struct wiring wiring;
};

FIXTURE_VARIANT_ADD(jiffies, four_bit) { { .sim = "slowest; brown_out 7" } };
FIXTURE_VARIANT_ADD(jiffies, with_reads) {
	{ .sim = "slowest; brown_out 7", .compatible = "samsung,ks0066u", .properties = READS }
};

FIXTURE_VARIANT_ADD(jiffies, two_controllers) {
	{ .sim = "slowest", .cols = 40, .rows = 4, .two_chips = true, .eight_bit = true }
};

FIXTURE_SETUP(jiffies)
{
	ASSERT_STREQ("jiffies\n", get(CLOCKSOURCE));
	rig_up(&variant->wiring);
}

FIXTURE_TEARDOWN(jiffies) {}

TEST_F(jiffies, a_frame_waits_for_no_tick)
{
	set("text", ROW "\n" ROW);
	settle();
	EXPECT_STREQ(variant->wiring.two_chips ? ROW "|" ROW "||" : ROW "|" ROW, glass_text());
	EXPECT_EQ(0, broken());

	/* One reading for both, as each is given by the kernel's clock. A tick is 4 ms. */
	sh("cat " SIM_DIR "/panel0/counters >/tmp/counters");
	EXPECT_LT(get_key("/tmp/counters", "last_ns") - get_key("/tmp/counters", "first_ns"),
		  4000000);
}

/* A sleep is counted in ticks too, so one that begins late in a tick may end at once. */
TEST_F(jiffies, long_waits_are_long_enough)
{
	int i;

	for (i = 0; i < 8; i++) {
		term(i % 2 ? "\f" ROW : "\fcafé" L("R"));
		refresh();
	}
	EXPECT_EQ(0, strncmp(ROW "|", glass_text(), sizeof(ROW)));
	EXPECT_EQ(!!variant->wiring.properties, count("ram_reads") > 0);
	EXPECT_EQ(0, logged("timed writes"));
	EXPECT_EQ(0, broken());
}

TEST(edges_are_waited_for)
{
	struct wiring wiring = {
		.sim = "edge_factor 16", .properties = READS "hit,timing-scale-percent = <1600>;",
	};

	rig_up(&wiring);
	term(ROW);
	refresh();
	EXPECT_STREQ(ROW "|", glass_text());
	EXPECT_EQ(0, broken());
}

TEST_HARNESS_MAIN
