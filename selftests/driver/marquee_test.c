// SPDX-License-Identifier: GPL-2.0-only
/*
 * A marquee whose text is replaced: by the next song's title, or by itself with
 * another time in it.
 */

#include <kselftest_harness.h>

#include "rig.h"

#define DANUBE	"The Blue Danube, by Johann Strauss"
#define BOLERO	"Bolero, a ballet, by Maurice Ravel"

FIXTURE(marquee) {};

FIXTURE_SETUP(marquee)
{
	rig_up(&(struct wiring){ });
	set("scroll_step_ms", "400");
}

FIXTURE_TEARDOWN(marquee)
{
	EXPECT_EQ(0, broken());
}

/* The next step is near, and the first must not be taken then. */
TEST_F(marquee, a_new_text_rests_at_its_start)
{
	ASSERT_EQ(strlen(DANUBE), strlen(BOLERO));
	set("line0", DANUBE "\n");
	sleep_ms(8 * 400 - 80);
	EXPECT_STREQ("Blue Danube, by|", glass_text());

	set("line0", BOLERO "\n");
	EXPECT_STREQ("Bolero, a ballet|", settled());
	sleep_ms(3 * 400);
	EXPECT_STREQ("Bolero, a ballet|", glass_text());
	sleep_ms(400);
	EXPECT_STREQ("olero, a ballet,|", glass_text());
}

TEST_F(marquee, a_new_text_in_pieces_starts_over_alone)
{
	set("text", DANUBE "\n" DANUBE "\n");
	sleep_ms(7 * 400 + 100);
	in_bash("printf '" BOLERO "\\n" DANUBE "\\n' >text");
	EXPECT_STREQ("Bolero, a ballet|Blue Danube, by", settled());
}

TEST_F(marquee, a_clock_or_a_count_keeps_its_place)
{
	set("text", "The time here is 12:59:59\nThe load is 9% and the disk is fine\n");
	sleep_ms(7 * 400 + 200);
	set("text", "The time here is 13:00:00\nThe load is 10% and the disk is fine\n");
	EXPECT_STREQ("time here is 13:|load is 10% and", settled());
	sleep_ms(400);
	EXPECT_STREQ("ime here is 13:0|oad is 10% and t", glass_text());
}

TEST_F(marquee, a_fast_clock_does_not_rest_for_ever)
{
	int tenth;

	for (tenth = 10; tenth < 40; tenth++) {
		set("line0", str("The time here is 12:00:%d\n", tenth));
		sleep_ms(90);
	}
	EXPECT_NE('T', glass_text()[0]);
}

TEST_F(marquee, a_title_never_leaves_the_last_on_the_glass)
{
	set("line0", DANUBE "\n");
	in_bash("echo $'Die \\303\\203\\302\\204rzte' >line0");
	EXPECT_STREQ("?rzte|", settled() + strlen("Die A"));
	EXPECT_STREQ("Die \303\203?rzte\n", attr("line0"));

	in_bash("echo $'Beyonc\\303\\251' | cut -c 1-7 >line0");
	EXPECT_STREQ("Beyonc|", settled());
	set("text", "5 \342\202\r\nnote \360\237\216\n");
	EXPECT_STREQ("5|note", settled());

	set("line0", str("Symphony %0200d\n", 9));
	EXPECT_STREQ("Symphony 0000000|note", settled());
	EXPECT_STREQ(str("Symphony %0151d\n", 0), attr("line0"));

	/* Latin-1 is a mistake to be told of. */
	EXPECT_EQ(EINVAL, try_set("line0", "Die \304rzte\n"));
	EXPECT_EQ(EINVAL, try_set("line0", "20\260\n"));
}

TEST_HARNESS_MAIN
