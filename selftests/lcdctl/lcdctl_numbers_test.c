// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stored displays stay put: each keeps its number, and starts whenever it comes. Run this in a
 * guest that has headers.dtsi.
 */

#include "kselftest_harness.h"
#include "rig/setup.h"

#define RESTORE		"lcdctl setup --restore"
#define SECOND_BUS	"usb:1a86:5512:port:panel1:1"
#define FIRST		"bus=header address=0x27 model=common size=16x2"
#define SECOND		"bus=" SECOND_BUS " address=0x27 model=common size=16x2"
#define HEADING		"# A line for each display from 'lcdctl setup'. See 'man lcdctl'.\n"

/* The first panel is on the header, and with @second, the other is on a bridge. */
static void bench(bool second)
{
	fresh(BLACK, "");
	panel_control(1, second ? "usb_unplug; nhd-0216k1z;" CH341 "; plug" : "usb_unplug");
}

/* Forget the devices, as a reboot does, and keep the file. */
static void restart(bool second)
{
	sh("mv " STORE " /tmp/stored");
	bench(second);
	sh("mv /tmp/stored " STORE);
}

static void store(const char *text)
{
	sh(": >" STORE);
	put(STORE, text);
}

static void set_both_up(void)
{
	bench(true);
	sh(SETUP " --bus header >/dev/null");
	sh(SETUP " --bus " SECOND_BUS " --address 0x27 >/tmp/said");
}

static bool reaches(const char *node, int panel)
{
	static int serial;

	put(node, str("\f%d", ++serial));
	sh("for sync in /sys/class/misc/lcd?/device/sync; do echo 1 >$sync; done 2>/dev/null; :");

	return !strcmp(panel_text(panel), str("%d|", serial));
}

TEST(a_display_keeps_its_number_when_another_is_missing)
{
	set_both_up();
	EXPECT_TRUE(gives("cat /tmp/said", DONE, "It is /dev/lcd1, at 0x27"));
	EXPECT_STREQ(FIRST " number=0\n" SECOND " number=1\n", stored());
	EXPECT_TRUE(gives("lcdctl setup --list", DONE, "number=0 (/dev/lcd0 and /dev/lcd)\n"));
	EXPECT_TRUE(said("number=1 (/dev/lcd1)\n"));

	restart(true);
	sim("unplug");
	EXPECT_TRUE(gives(RESTORE, DONE, "It starts as /dev/lcd0"));
	EXPECT_TRUE(reaches("/dev/lcd1", 1));
	EXPECT_FALSE(reaches("/dev/lcd", 1));

	/* Now it is the first display's whole bus that is missing. */
	restart(false);
	store(SECOND " number=0\n" FIRST " number=1\n");
	EXPECT_TRUE(gives(RESTORE " && lcdctl setup --list", DONE, "number=0 (not running)\n"));
	EXPECT_TRUE(reaches("/dev/lcd1", 0));
	panel_control(1, CH341 "; plug");
	EXPECT_TRUE(does(RESTORE));
	EXPECT_TRUE(reaches("/dev/lcd", 1));
}

TEST(removing_the_display_behind_dev_lcd_is_explained)
{
	set_both_up();
	EXPECT_TRUE(gives("lcdctl setup --yes --bus " SECOND_BUS " --number 0", BAD_INPUT,
			  "belongs to the display of " STORE ", line 2"));
	EXPECT_TRUE(gives("lcdctl setup --remove --number 0", DONE, "(/dev/lcd0 and /dev/lcd)\n"));
	EXPECT_TRUE(said("/dev/lcd has no display now"));
	EXPECT_STREQ(SECOND " number=1\n", stored());
	follow_advice("sudo lcdctl setup --yes");
	EXPECT_TRUE(reaches("/dev/lcd", 1));
	EXPECT_STREQ(SECOND " number=0\n", stored());
}

TEST(a_display_that_comes_late_starts_by_itself)
{
	int waited;

	bench(false);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	restart(false);
	sim("unplug");
	EXPECT_TRUE(gives(RESTORE, DONE, "when it answers"));
	EXPECT_TRUE(gives(SETUP, ABSENT, "is set up, but does not answer"));
	put("/dev/lcd", "\fearly");

	/* A chip at another address could be anything. */
	sim("i2c_address 0x26; plug; zero");
	sleep_ms(4000);
	EXPECT_TRUE(untouched());

	sim("i2c_address 0x27");
	for (waited = 0; waited < 100 && (strcmp(glass_text(), "early|") || !state("light"));
	     waited++)
		sleep_ms(100);
	EXPECT_STREQ("early|", glass_text());
	EXPECT_EQ(1, state("light"));
}

TEST(a_new_display_can_replace_a_missing_one)
{
	bench(false);
	store("bus=header address=0x3f model=common size=20x4\n");
	EXPECT_TRUE(gives(RESTORE, DONE, "not there"));
	start("lcdctl setup --size 16x2");
	reply("[1-2] ", "1\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, "Does the new display replace it?"));
	EXPECT_TRUE(said("2. 0x3f on I2C bus 1 (the header), which is set up, but is not running"));
	EXPECT_STREQ(FIRST " number=0\n", stored());
	EXPECT_TRUE(reaches("/dev/lcd", 0));
}

/* These are the bytes that version 1.2.0 wrote. It left a line behind when a display moved. */
TEST(the_file_of_1_2_0_opens_whole)
{
	static const char file[] = HEADING
		"bus=header address=0x3e model=c0216ciz size=16x2 volts=3.3\n"
		"bus=header address=0x27 model=robot size=16x2 pins=en=2,rs=0 bl-active-low=no\n"
		SECOND "\n";

	bench(true);
	store(file);
	EXPECT_TRUE(gives(RESTORE, DONE, "line 2: the display is not there"));
	EXPECT_TRUE(reaches("/dev/lcd", 0) && reaches("/dev/lcd0", 0) && reaches("/dev/lcd1", 1));
	EXPECT_EQ(1, state("light"));
	EXPECT_STREQ(file, get(STORE));

	EXPECT_TRUE(gives("lcdctl setup -y --bus header --address 0x27", DONE, "stays /dev/lcd1"));
	EXPECT_NE(NULL, strstr(stored(), "bl-active-low=no number=0\n" SECOND " number=1\n"));
}

TEST_HARNESS_MAIN
