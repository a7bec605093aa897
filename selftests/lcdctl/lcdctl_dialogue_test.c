// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl setup away from its main path: answers as people type them, trials, and what it says
 * when it fails. Run this in a guest that has headers.dtsi.
 */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig/setup.h"

#define ASK		"lcdctl setup --size 16x2"
#define OWN_WIRING	"backpack 7 6 5 4 3 2 1 0"
#define OWN_PINS	"en=5,rw=6,rs=7,d4=3,d5=2,d6=1,d7=0,bl=4"

TEST(sizes_and_volts_as_people_type_them)
{
	static const char * const answers[][3] = {
		{ "1602", "3.3V", "size=16x2 volts=3.3" }, { "0802", "3V3", "size=8x2 volts=3.3" },
		{ "16*2", "5 V", "size=16x2 volts=5" }, { "16 X 2", "3,3 volts", "16x2 volts=3.3" },
		{ "LCD1602A", "5.0", "size=16x2 volts=5" }, { "8 by 2", "3 v", "8x2 volts=3.3" },
	};
	static const char * const wrong[] = {
		"--size 162", "--size 1605", "--size 16x2x1", "--volts 4", "--volts 12V",
		"--volts 5x", "--volts V",
	};
	int i;

	for (i = 0; i < COUNT(answers); i++) {
		fresh(PI, "st7032");
		EXPECT_TRUE(gives(str("printf 'YES\nST7032\n7.\n%s\n%s\nyes\n' | lcdctl setup",
				      answers[i][0], answers[i][1]), DONE, DONE_TEXT));
		EXPECT_NE(NULL, strstr(stored(), answers[i][2])) TH_LOG("%s", stored());
	}
	for (i = 0; i < COUNT(wrong); i++)
		EXPECT_TRUE(gives(str("lcdctl setup %s", wrong[i]), BAD_INPUT, "cannot be"));

	/* These are all the answers that version 1.2.0 needed. */
	fresh(PI, "cols 20; rows 4");
	EXPECT_TRUE(gives("printf 'y\n2004\ny\n' | lcdctl setup", DONE, "every boot"));
	devlcd("hello\n");
	EXPECT_STREQ("hello|||", glass_text());
}

TEST(a_bad_answer_from_a_script_is_an_error)
{
	fresh(PI, "");
	EXPECT_TRUE(gives("yes | lcdctl setup", BAD_INPUT, "size cannot be 'y'"));
	EXPECT_TRUE(gives("yes '' | lcdctl setup", BAD_INPUT, "must be y or n"));
	EXPECT_TRUE(untouched());

	/* This answer has no end. */
	start("exec lcdctl setup </dev/zero");
	await(CONSENT);
	kill(child.pid, SIGTERM);
	EXPECT_TRUE(ends(FAILED, "interrupted"));
}

TEST(ctrl_c_leaves_the_glass_blank_or_as_it_was)
{
	fresh(PI, "");
	start("exec " ASK);
	reply(CONSENT, "y\n");
	await(READ);
	kill(child.pid, SIGINT);
	await(NULL);
	EXPECT_TRUE(ends(FAILED, "interrupted"));
	EXPECT_STREQ("|", glass_text());

	EXPECT_TRUE(gives(SETUP " && lcdctl print my text", DONE, DONE_TEXT));
	EXPECT_TRUE(gives("lcdctl setup --size 8x2 </dev/null", BAD_INPUT, "no answer"));
	EXPECT_STREQ("my|text", glass_text());
	EXPECT_EQ(1, state("light"));
}

TEST(one_setup_runs_at_a_time)
{
	struct child first;

	fresh(PI, "");
	start_on_terminal("exec " ASK);
	reply(CONSENT, "y\n");
	await(READ);
	first = child;
	EXPECT_TRUE(gives(SETUP, BUSY, str("process %d on the terminal /dev/pts/", first.pid)));
	EXPECT_TRUE(gives("lcdctl setup --remove", BUSY, "another lcdctl setup"));
	EXPECT_TRUE(does("lcdctl setup --restore"));
	EXPECT_STREQ(GREETING, glass_text());

	child = first;
	kill(child.pid, SIGHUP);
	await(NULL);
	EXPECT_TRUE(ends(FAILED, "interrupted"));

	/* Scripts take turns. */
	EXPECT_TRUE(gives(SETUP " & " SETUP " && wait $!", DONE, "is set up already"));
	EXPECT_STREQ(HELLO, glass_text());
}

/* The person reads nothing until they find the knob, after so many questions. */
TEST(a_knob_that_is_found_late_stores_the_right_wiring)
{
	int late, asked;

	for (late = 1; late <= 5; late++) {
		fresh(PI, "");
		start(ASK);
		for (asked = 0; asked < late; asked++) {
			while (!strstr(await(YES_OR_NO) ?: READ, READ))
				type("y\n");
			type("n\n");
		}
		answer_truly(GREETING);
		EXPECT_TRUE(ends(DONE, DONE_TEXT));
		EXPECT_STREQ("bus=header address=0x27 model=common size=16x2\n", stored());
		EXPECT_STREQ(HELLO, glass_text());
		EXPECT_EQ(1, state("light"));
	}
}

TEST(each_wiring_and_backlight_is_found)
{
	static const char * const cases[][2] = {
		{ ROBOT, "model=robot size=16x2\n" },
		{ "backpack 4 5 6 7 0 1 2 3; inverters 0x1000", "model=lcdxio size=16x2\n" },
		{ "backpack 4 5 7 6 0 1 2 3; i2c_address 0x3f", "model=joy-it size=16x2\n" },
		{ "backpack 4 5 7 6 0 1 2 3;" ROBOT, "model=joy-it size=16x2 bl-active-low=yes\n" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		fresh(PI, cases[i][0]);
		start(ASK);
		answer_truly(GREETING);
		EXPECT_TRUE(ends(DONE, DONE_TEXT));
		EXPECT_NE(NULL, strstr(stored(), cases[i][1])) TH_LOG("%s", stored());
		EXPECT_STREQ(HELLO, glass_text());
		EXPECT_EQ(1, state("light"));
	}

	/* With its jumper missing, the light is dark either way. */
	fresh(PI, "");
	EXPECT_TRUE(gives("(echo y; echo y; yes n) | " ASK, DONE, "check the jumper"));
	EXPECT_NE(NULL, strstr(stored(), "model=common"));
	EXPECT_EQ(1, state("light"));
}

TEST(a_yes_counts_only_for_what_was_running)
{
	fresh(PI, "");
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	start("lcdctl setup --model mjkdz");
	await(READ);
	sh("lcdctl setup --restore");
	type("y\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_NE(NULL, strstr(stored(), "model=common"));
}

TEST(a_bridge_that_is_unplugged_at_a_question_is_named)
{
	fresh(ORANGE_PI, CH341);
	start(ASK);
	await(CONSENT);
	sim("usb_unplug");
	type("y\n");
	EXPECT_TRUE(ends(ABSENT, "was unplugged"));
	EXPECT_STREQ("", stored());
}

TEST(a_display_that_gets_the_unplugged_bus_number_is_left_alone)
{
	struct child first;

	fresh(ORANGE_PI, CP2112);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	sim("usb_unplug;" CH341 "; plug");
	start(ASK);
	reply(CONSENT, "y\n");
	await(READ);
	first = child;
	sim("usb_unplug;" CP2112 "; plug");
	EXPECT_TRUE(does("lcdctl setup --restore && lcdctl print other"));

	child = first;
	type("y\n");
	EXPECT_TRUE(ends(ABSENT, "was unplugged"));
	EXPECT_STREQ("other|", settled());
	EXPECT_EQ(1, state("display"));
}

TEST(a_replug_at_the_last_question_ends_with_the_new_settings)
{
	fresh(ORANGE_PI, CH341);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	start("lcdctl setup --size 8x2");
	reply(READ, "y\n");
	await(LIGHT);
	sim("usb_unplug;" CH341 "; plug");
	sh("lcdctl setup --restore");
	type("y\n");
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_STREQ("8x2\n", attr("geometry"));

	fresh(ORANGE_PI, CH341);
	sh("echo bus=header address=0x3f model=common size=20x4 >" STORE);
	start(ASK);
	reply(CONSENT, "y\n");
	reply(READ, "y\n");
	reply(LIGHT, "y\n");
	await("replace it? " YES_OR_NO);
	sim("usb_unplug");
	type("y\n");
	EXPECT_TRUE(ends(ABSENT, "The settings are stored"));
	EXPECT_STREQ("bus=" CH341_BUS " address=0x27 model=common size=16x2 number=0\n", stored());
}

TEST(a_stored_display_that_loses_power_in_a_trial_comes_back)
{
	int waited;

	fresh(PI, "");
	EXPECT_TRUE(gives(SETUP " && lcdctl print mine", DONE, DONE_TEXT));
	start("lcdctl setup --rom a02");
	await(READ);
	sim("unplug");
	EXPECT_TRUE(ends(BAD_INPUT, "no answer"));

	sim("plug");
	for (waited = 0; waited < 100 && strcmp(glass_text(), "mine|"); waited++)
		sleep_ms(100);
	EXPECT_STREQ("mine|", glass_text());
}

TEST(a_wrong_yes_can_be_taken_back)
{
	fresh(PI, MJKDZ);
	EXPECT_TRUE(gives("yes | " ASK, DONE, DONE_TEXT));
	EXPECT_TRUE(gives("lcdctl setup", DONE, "is set up already"));
	follow_advice("sudo lcdctl setup --remove");
	start(ASK);
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
}

TEST(stored_pins_outlast_other_changes)
{
	fresh(PI, OWN_WIRING ";" ROBOT);
	EXPECT_TRUE(gives(SETUP " --pins " OWN_PINS, DONE, "again with --model robot"));
	EXPECT_TRUE(gives("lcdctl setup --yes --model robot", DONE, "Setup keeps them"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(gives("lcdctl setup --yes --pins bl=4 --rom a02", DONE, DONE_TEXT));
	EXPECT_NE(NULL, strstr(stored(), " pins=" OWN_PINS "\n"));

	EXPECT_TRUE(gives("echo n | lcdctl setup --model plate", ABSENT, "Forget them?"));
	EXPECT_NE(NULL, strstr(stored(), " pins=" OWN_PINS "\n"));

	sim(MJKDZ "; unplug; plug");
	start("lcdctl setup --model mjkdz");
	reply("Keep them with the model mjkdz? " YES_OR_NO, "n\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_STREQ("bus=header address=0x27 model=mjkdz size=16x2 rom=a02\n", stored());

	fresh(PI, "");
	EXPECT_TRUE(gives(SETUP " --pins " OWN_PINS " && " SETUP " --pins default", DONE, ""));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(NULL, strstr(stored(), "pins"));
}

TEST(the_causes_fit_what_was_found)
{
	fresh(PI, "");
	EXPECT_TRUE(gives("(echo y; yes n) | " ASK, FAULT, "The size is not 16x2"));
	EXPECT_TRUE(said("level shifter") && said("jumper") && said("--pins") && said("joy-it"));

	fresh(BLACK, "i2c_address 0x50");
	EXPECT_TRUE(gives(SETUP, ABSENT, "loose or swapped"));
	EXPECT_TRUE(said("level shifter"));
	EXPECT_EQ(0, times_said("doctor"));

	fresh(BLACK, "sda_low 1");
	EXPECT_TRUE(gives("lcdctl setup", ABSENT, "SDA is held low"));
	EXPECT_EQ(0, times_said("0x") + times_said("doctor"));

	fresh(ORANGE_PI, "");
	EXPECT_TRUE(gives(SETUP, ABSENT, "no bus to search"));
	EXPECT_EQ(0, times_said("SDA") + times_said("power"));
}

TEST_HARNESS_MAIN
