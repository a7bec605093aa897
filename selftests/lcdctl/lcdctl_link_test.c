// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl wiring on GPIO lines whose writes are posted, as a Raspberry Pi 5's are.
 * Run this with the exact clock.
 */

#include <sys/prctl.h>

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

FIXTURE(link) { };
FIXTURE_SETUP(link) { }
FIXTURE_TEARDOWN(link) { }

FIXTURE_VARIANT(link) {
	const char *command;
};

FIXTURE_VARIANT_ADD(link, paced) { "link 10000 5000 200 1000" };
FIXTURE_VARIANT_ADD(link, unpaced) { "link 32000 5000 50 1000" };
/* No real link is so slow to wake, but here no system call's own time hides a fault. */
FIXTURE_VARIANT_ADD(link, drowsy) { "link 10000 60000 50 1000" };

TEST_F(link, no_rule_is_broken)
{
	int eight_bit;

	/* A sleep would otherwise be 50 us longer than lcdctl asks for. */
	ASSERT_EQ(0, prctl(PR_SET_TIMERSLACK, 1));

	for (eight_bit = 0; eight_bit <= 1; eight_bit++) {
		up_unbound(&(struct wiring){ .eight_bit = eight_bit, .sim = "slowest" });
		sim(variant->command);

		EXPECT_TRUE(gives("lcdctl wiring --read-back", DONE, "work both ways"));
		EXPECT_STREQ(PATTERN_16X2, glass_text());
		EXPECT_LT(0, count("ram_reads"));
		EXPECT_LT(0, count("link_wakes"));
		EXPECT_EQ(0, broken());
	}
}

TEST_HARNESS_MAIN
