// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl setup on I2C: finding a display, and the dialogue. Run this before the driver is
 * loaded, in a guest that has headers.dtsi.
 */

#include <signal.h>

#include "kselftest_harness.h"
#include "rig/setup.h"

#define ADAFRUIT	"mcp23008; backpack 1 16 2 7 3 4 5 6; rw_grounded 1"
#define PLATE		"mcp23017; backpack 15 14 13 16 12 11 10 9; leds 6 7 8"

/*
 * The guest's kernel cannot be locked down. The file and the log's line are those of
 * security/lockdown/lockdown.c, and the error is what kmod prints for EPERM.
 */
TEST(a_kernel_that_refuses_the_modules)
{
	static const char fix[] = "sudo mokutil --import /var/lib/dkms/mok.pub";

	ASSERT_FALSE(exists("/sys/module/lcd44780_core"));
	fresh(ORANGE_PI, CH341);
	sh("mkdir /tmp/locked && cat >/tmp/locked/modprobe <<'END' && chmod +x /tmp/locked/*\n"
	   "#!/bin/sh\n"
	   "echo 'Lockdown: modprobe: unsigned module loading is restricted' >/dev/kmsg\n"
	   "echo \"modprobe: ERROR: could not insert '$1': Operation not permitted\" >&2\n"
	   "exit 1\nEND");
	EXPECT_TRUE(gives("PATH=/tmp/locked:$PATH " SETUP, FAILED, "Operation not permitted"));
	EXPECT_EQ(0, times_said("mokutil"));
	EXPECT_TRUE(diagnoses("no display is set up"));
	EXPECT_EQ(0, times_said("mokutil"));

	sh("dmesg -c >/dev/null; mount -t tmpfs none /sys/kernel && mkdir /sys/kernel/security");
	sh("echo 'none [integrity] confidentiality' >/sys/kernel/security/lockdown");
	EXPECT_TRUE(diagnoses("no display is set up"));
	EXPECT_TRUE(said("note: the kernel is in lockdown") && said(fix));
	EXPECT_TRUE(gives("PATH=/tmp/locked:$PATH " SETUP, FAILED, fix));
	EXPECT_TRUE(said("Secure Boot"));
	EXPECT_STREQ("", stored());

	sh("echo bus=" CH341_BUS " address=0x27 model=common size=16x2 >" STORE);
	EXPECT_TRUE(diagnoses("the kernel is in lockdown") && said(fix));
	sh("umount /sys/kernel");
}

TEST(one_command_shows_text)
{
	const char *before;

	fresh(ORANGE_PI, CH341);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_STREQ("bus=" CH341_BUS " address=0x27 model=common size=16x2\n", stored());
	devlcd("\f21°C");
	EXPECT_STREQ("21\337C|", glass_text());
	sleep_ms(5000);
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "(from lcdctl setup, /dev/lcd0)\n  ok: "));

	start("stat -c '%i %Y' " STORE);
	ends(DONE, "");
	before = strdup(child.output);
	sim("zero");
	EXPECT_TRUE(gives(SETUP, DONE, "is set up already"));
	EXPECT_TRUE(gives("lcdctl setup", DONE, "is set up already"));
	EXPECT_TRUE(prints("stat -c '%i %Y' " STORE, before));
	EXPECT_STREQ("21\337C|", glass_text());
	EXPECT_EQ(0, count("pulses"));

	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "Removed"));
	EXPECT_FALSE(exists(STORE) || exists("/dev/lcd0"));
	EXPECT_STREQ("", get(DESCRIPTIONS));
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "nothing to remove"));
}

TEST(a_file_in_the_place_of_the_node_is_named)
{
	fresh(ORANGE_PI, CH341);
	sh("rm -f /dev/lcd && echo early >/dev/lcd");
	EXPECT_TRUE(gives(SETUP, DONE, "/dev/lcd is an ordinary file"));
	follow_advice("sudo rm");
	devlcd("\fhello");
	EXPECT_STREQ("hello|", glass_text());
}

TEST(it_asks_before_it_writes)
{
	fresh(ORANGE_PI, CH341);
	start_on_terminal("lcdctl setup");
	reply(CONSENT, "\n");
	reply(CONSENT, "No\n");
	await(NULL);
	EXPECT_TRUE(ends(ABSENT, "relay"));
	EXPECT_TRUE(gives("lcdctl setup --size 16x2", BAD_INPUT, "give --yes"));
	EXPECT_TRUE(gives("lcdctl setup --yes", BAD_INPUT, "give --size"));
	user = NOBODY;
	EXPECT_TRUE(gives(SETUP, DENIED, "sudo lcdctl setup"));
	user = 0;
	EXPECT_TRUE(untouched());
	EXPECT_STREQ("", stored());

	sim("cols 20; rows 4");
	start_on_terminal("lcdctl setup");
	reply(CONSENT, "y\n");
	reply(SIZE, "4x20\n");
	reply(SIZE, " 20 X 4\n");
	answer_truly("Hello|||                20x4");
	EXPECT_TRUE(ends(DONE, "size cannot be '4x20'"));
	EXPECT_STREQ("Hello|||", glass_text());
	EXPECT_EQ(0, times_said("Which"));
}

TEST(unreadable_text_leads_to_contrast_and_other_wirings)
{
	fresh(ORANGE_PI, MJKDZ ";" CH341);
	start("lcdctl setup --size 16x2");
	reply(CONSENT, "y\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, "contrast knob"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_STREQ("bus=" CH341_BUS " address=0x27 model=mjkdz size=16x2\n", stored());

	fresh(ORANGE_PI, "rows 1; split 1;" CH341);
	start("lcdctl setup --size 16x1");
	reply(CONSENT, "y\n");
	answer_truly("Hello       16x1");
	EXPECT_TRUE(ends(DONE, "two halves"));
	EXPECT_NE(NULL, strstr(stored(), "split-row=yes"));
}

TEST(giving_up_or_ctrl_c_changes_nothing)
{
	fresh(ORANGE_PI, CH341);
	EXPECT_TRUE(gives("(echo y; yes n) | lcdctl setup --size 16x2", FAULT, "\"lcdxio\""));
	EXPECT_FALSE(exists(STORE) || exists("/dev/lcd0"));
	follow_advice("sudo lcdctl setup --yes");
	EXPECT_STREQ(HELLO, glass_text());

	start("exec lcdctl setup --size 8x2");
	await(READ);
	kill(child.pid, SIGINT);
	await("interrupted\n");
	EXPECT_TRUE(ends(FAILED, "interrupted"));
	EXPECT_STREQ("16x2\n", attr("geometry"));

	EXPECT_TRUE(gives("lcdctl setup --yes --size 64x2", BAD_INPUT, "40 cells each"));
	EXPECT_TRUE(gives("lcdctl setup --yes --contrast 3", BAD_INPUT, "no setting contrast"));
	EXPECT_TRUE(does("lcdctl print still"));
	EXPECT_STREQ("still|", glass_text());
	EXPECT_NE(NULL, strstr(stored(), "size=16x2\n"));
}

TEST(a_shared_address_is_asked_about)
{
	fresh(PI, "aip31068");
	EXPECT_TRUE(gives(SETUP, BAD_INPUT, "give --model"));
	start_on_terminal("lcdctl setup");
	reply(CONSENT, "y\n");
	reply("[1-4] ", "9\n");
	reply("[1-4] ", "2\n");
	reply(SIZE, "16x2\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, "2. aip31068"));
	EXPECT_EQ(1, times_said("a number from 1 to 4"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(0, broken());

	/* With this follower, the default contrast gives the glass too little. */
	fresh(PI, "st7032; five_volts 1");
	EXPECT_TRUE(gives(SETUP " --model st7032", BAD_INPUT, "give --volts"));
	start("lcdctl setup --model st7032 --size 16x2 --follower 0");
	reply(CONSENT, "y\n");
	reply(VOLTS, "5\n");
	while (await(READ))
		type(state("visible") ? "y\n" : "n\n");
	EXPECT_TRUE(ends(DONE, "Trying a contrast"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_NE(NULL, strstr(stored(), "volts=5 contrast=62 follower=0\n"));
	EXPECT_EQ(0, broken() + state("booster"));
}

TEST(an_aip31068_that_is_taken_for_a_backpack_is_not_read)
{
	static const char * const names[] = { "pcf8574", "mcp23008", "mcp23017" };
	int i;

	fresh(PI, "aip31068");
	start("lcdctl setup --size 16x2");
	reply(CONSENT, "y\n");
	reply("[1-4] ", "1\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(FAULT, "choose aip31068"));
	EXPECT_TRUE(said("1. common") && said("\"lcdxio\""));
	EXPECT_EQ(0, times_said("--unbind"));
	EXPECT_TRUE(gives(SETUP " --model common --busy-flag", BAD_INPUT, "without --busy-flag"));
	EXPECT_TRUE(gives(SETUP " --model common", DONE, DONE_TEXT));
	EXPECT_TRUE(gives("echo y | lcdctl wiring --unbind --pattern-only", DONE, "pattern"));
	sh("cd /sys/bus/i2c/drivers/lcd44780-pcf8574 && echo *-003e >unbind");
	EXPECT_TRUE(diagnoses("the driver is loaded, but is not running this display"));
	EXPECT_TRUE(gives(SETUP " --model aip31068", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(0, count("read"));

	for (i = 0; i < COUNT(names); i++) {
		fresh(BLACK, "aip31068");
		put("/sys/bus/i2c/devices/i2c-1/new_device", str("hd44780-%s 0x3e", names[i]));
		EXPECT_EQ(0, count("read")) TH_LOG("as %s", names[i]);
	}
}

TEST(a_backpack_at_the_address_of_an_aip31068_works)
{
	fresh(PI, "i2c_address 0x3e");
	EXPECT_TRUE(gives(SETUP " --model common", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	/* The second start finds the pins as the first left them, and not as after power-on. */
	EXPECT_TRUE(gives(SETUP " --rom a02", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_TRUE(gives(SETUP " --busy-flag", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(0, broken());

	EXPECT_TRUE(gives(SETUP " --busy-flag=no", DONE, DONE_TEXT));
	sim("unplug");
	EXPECT_TRUE(gives(SETUP " --rom a00", FAILED, "does not work as the model common"));
	sim("plug");
	EXPECT_TRUE(does("lcdctl setup --restore && lcdctl print back"));
	EXPECT_STREQ("back|", glass_text());
}

/* The driver cannot read there whether the error has left E high. */
TEST(that_backpack_recovers_from_an_error_at_any_byte)
{
	int byte;

	fresh(PI, "i2c_address 0x3e");
	EXPECT_TRUE(gives(SETUP " --model common", DONE, DONE_TEXT));
	for (byte = 1; byte <= 12; byte++) {
		long long errors = driver_count("bus_errors");

		sim(str("nak_in %d", byte));
		put("/dev/lcd0", str("\fNAK at %c\n%d", 'A' + byte, byte * 1111));
		sleep_ms(1000);
		EXPECT_STREQ(str("NAK at %c|%d", 'A' + byte, byte * 1111), glass_text());
		EXPECT_EQ(errors + 1, driver_count("bus_errors"));
	}
}

FIXTURE(models) { };
FIXTURE_SETUP(models) { }
FIXTURE_TEARDOWN(models) { }

TEST_F_TIMEOUT(models, every_model_and_setting, 120)
{
	static const char * const cases[][3] = {
		{ "i2c_address 0x3f", "", GREETING },
		{ ROBOT, "--model robot", GREETING },
		{ ROBOT, "--bl-active-low --busy-flag", GREETING },
		{ "backpack 4 5 6 7 0 1 2 3; inverters 0x1000", "--model lcdxio", GREETING },
		{ "backpack 4 5 7 6 0 1 2 3", "--model joy-it", GREETING },
		{ "backpack 7 6 5 4 3 2 1 0", "--pins rs=7,rw=6,en=5,bl=4,d4=3,d5=2,d6=1,d7=0",
		  GREETING },
		{ ADAFRUIT, "--model adafruit", GREETING },
		{ PLATE, "--model plate", GREETING },
		{ "ws0010", "--controller ws0010", GREETING },
		{ "khz 95", "--timing-scale 200", GREETING },
		{ "rows 4; stride 20", "--size 16x4 --buffer-width 20",
		  "Hello|||            16x4" },
		{ "nhd-0440wh; enable2 1", "--size 40x4",
		  "Hello|||                                    40x4" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		fresh(BLACK, cases[i][0]);
		start(str("lcdctl setup --size 16x2 %s", cases[i][1]));
		answer_truly(cases[i][2]);
		EXPECT_TRUE(ends(DONE, DONE_TEXT));
		EXPECT_EQ(0, times_said("Trying") + times_said("knob")) TH_LOG("%s", cases[i][1]);
		EXPECT_EQ(1, state("light"));
		EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));

		start("lcdctl wiring --unbind --pattern-only");
		await("to finish. ");
		EXPECT_EQ(0, strncmp(glass_text(), "0ABCDEFGHIJKLMN", 15));
		EXPECT_EQ(1, state("light"));
		EXPECT_TRUE(ends(DONE, ""));
		EXPECT_TRUE(does("lcdctl print back"));
		EXPECT_EQ(0, strncmp(glass_text(), "back|", 5));
	}

	fresh(BLACK, "st7036; rows 3");
	EXPECT_TRUE(gives(SETUP " --model st7036 --size 16x3 --volts 3.3", DONE, DONE_TEXT));
	start("lcdctl setup --bias 4 --follower 5 --contrast 100 --glyphs 0");
	answer_truly("Hello||            16x3");
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_TRUE(state("booster") && state("bias"));
	EXPECT_EQ(5, state("ratio"));
	EXPECT_EQ(63, state("contrast"));
	EXPECT_TRUE(gives("lcdctl print █", DONE, ""));
	EXPECT_STREQ("rom", shape_at(0, 0));
}

TEST(the_other_commands_know_its_choices)
{
	fresh(ORANGE_PI, CH341);
	EXPECT_TRUE(gives(SETUP " --rom cyrillic --pins rs=0", DONE, DONE_TEXT));
	devlcd("\fЖ");
	EXPECT_STREQ("\243|", glass_text());
	/* A voiced kana is two cells in the usual ROM. */
	EXPECT_TRUE(gives("lcdctl print --right ガ", DONE, "warning"));
	EXPECT_STREQ("               ?|", glass_text());

	sim(MJKDZ "; unplug; plug");
	EXPECT_TRUE(gives("lcdctl wiring --unbind --read-back", FAULT, "--model mjkdz\n"));
	EXPECT_TRUE(gives("lcdctl setup --yes --model mjkdz", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_NE(NULL, strstr(stored(), "model=mjkdz size=16x2 rom=cyrillic\n"));

	sim("i2c_address 0x3f");
	EXPECT_TRUE(diagnoses("no answer at address 0x27"));
	start(str("sudo() { \"$@\"; }; %s", strstr(child.output, "sudo lcdctl setup --bus")));
	type("y\n16x2\n");
	await(SIZE);
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_STREQ("bus=" CH341_BUS " address=0x3f model=mjkdz size=16x2\n", stored());
}

TEST(wiring_reads_the_plate_back)
{
	fresh(BLACK, PLATE);
	EXPECT_TRUE(gives(SETUP " --model plate", DONE, DONE_TEXT));
	EXPECT_TRUE(gives("lcdctl wiring --unbind --read-back", DONE, "work both ways"));
	EXPECT_EQ(0, count("contention"));
	sim("dead_lines 0x20");
	EXPECT_TRUE(gives("lcdctl wiring --unbind --read-back", FAULT, "DB5"));
}

TEST(only_the_header_and_bridges_are_searched)
{
	static const char * const boards[][2] = {
		{ PI, "i2c-100k" }, { BLACK, "i2c-400k" }, { POCKET, "i2c-400k" },
		{ BONE_AI, "i2c-unrated" }, { BONE_AI64, "i2c-block" }, { POCKET2, "i2c-block" },
		{ BEAGLEY, "i2c-short" },
	};
	int i;

	/* The adapter i2c-block cannot send an address alone. */
	for (i = 0; i < COUNT(boards); i++) {
		fresh(boards[i][0], "");
		EXPECT_TRUE(gives(SETUP, DONE, "(the header)"));
		EXPECT_STREQ(HELLO, glass_text());
		EXPECT_STREQ(str("panel0 %s\n", boards[i][1]), attr("../name"));
		EXPECT_EQ(0, strncmp(stored(), "bus=header ", 11));
	}

	fresh(ORANGE_PI, CAMERA);
	EXPECT_TRUE(gives(SETUP, ABSENT, "--bus NUMBER"));
	EXPECT_TRUE(said("panel0 i2c-1m  (node:/panel0/i2c-1m)"));
	EXPECT_TRUE(gives(SETUP " --bus 99", ABSENT, "no I2C bus '99'"));
	EXPECT_EQ(0, count("transfers"));
	EXPECT_TRUE(gives(SETUP " --bus 1", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(0, strncmp(stored(), "bus=node:/panel0/i2c-400k ", 26));
	EXPECT_TRUE(gives(SETUP, DONE, "is set up already"));
}

TEST(several_chips)
{
	/* The second is an LED chip, which a script must not take for a display either. */
	fresh(BLACK, "rgb_address 0x21");
	EXPECT_TRUE(gives(SETUP, BAD_INPUT, "give --bus and --address"));
	EXPECT_TRUE(untouched());
	start("lcdctl setup --size 16x2");
	reply("[1-2] ", "2\n");
	reply(CONSENT, "y\r\n");
	reply(READ, "y\n");
	EXPECT_TRUE(ends(DONE, "1. 0x21"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_TRUE(gives(SETUP, DONE, "is set up already"));
}

TEST(a_script_writes_to_no_new_chip_unless_it_names_it)
{
	static const char * const lines[] = {
		"bus=header address=0x3f model=common size=16x2",
		"bus=" CH341_BUS " address=0x27 model=common size=16x2",
		"bus=header address=0x3f model=common size=16x",
	};
	int i;

	/* The stored display is unplugged, and the chip at 0x27 could be a relay board. */
	for (i = 0; i < COUNT(lines); i++) {
		fresh(BLACK, "");
		sh(str("echo %s >" STORE, lines[i]));
		EXPECT_TRUE(gives(SETUP, BAD_INPUT, "add: --address 0x27\n"));
		EXPECT_TRUE(gives(SETUP " --bus 1 --model common", BAD_INPUT, "--address 0x27\n"));
		EXPECT_TRUE(untouched());
		EXPECT_STREQ(str("%s\n", lines[i]), stored());
	}
	EXPECT_TRUE(gives(SETUP " --address 0x27", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());

	fresh(BLACK, "rgb_address 0x21");
	up(&(struct wiring){ .backpack = "i2c_400k", .sim = "rgb_address 0x21" });
	EXPECT_TRUE(gives(SETUP, BAD_INPUT, "add: --address 0x21\n"));

	/* The same goes for a chip that has appeared where a backlight's could be. */
	fresh(PI, "aip31068");
	EXPECT_TRUE(gives(SETUP " --model aip31068", DONE, DONE_TEXT));
	sim("rgb_address 0x60; unplug; plug");
	EXPECT_TRUE(gives(SETUP " --rom a02", DONE, "could be at 0x60"));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(gives(SETUP " --light 0x60", DONE, DONE_TEXT));
	EXPECT_EQ(1, state("light"));
}

TEST(bridges_that_cannot_tell)
{
	static const char * const bridges[] = { CH341, DEAF_CH341, CP2112 };
	int i;

	for (i = 0; i < COUNT(bridges); i++) {
		fresh(ORANGE_PI, str("aip31068; %s", bridges[i]));
		EXPECT_TRUE(gives(SETUP, ABSENT, "cannot tell whether there is a chip at"));
		EXPECT_EQ(0, count("read") + count("instructions"));
	}
	EXPECT_TRUE(gives(SETUP " --address 0x3e --model aip31068", DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(0, broken());

	fresh(ORANGE_PI, DEAF_CH341);
	start_on_terminal("lcdctl setup --size 16x2");
	reply("press Enter: ", "27\n");
	reply("press Enter: ", "0x27\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, "with the 0x"));
	EXPECT_STREQ(HELLO, glass_text());

	/* On a real backpack, the backlight's transistor holds P3 low like this. */
	fresh(ORANGE_PI, "buttons 8;" DEAF_CH341);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
}

TEST(what_is_there_already_is_left_alone)
{
	fresh(BLACK, "");
	up(&(struct wiring){ .backpack = "i2c_400k" });
	set("text", "mine");
	EXPECT_TRUE(gives("lcdctl setup", DONE, "/dev/lcd0 is running already"));
	EXPECT_TRUE(gives(SETUP, DONE, "/dev/lcd0 is running already"));
	EXPECT_TRUE(gives(SETUP " --size 20x4", BUSY, "its overlay"));
	EXPECT_TRUE(gives(SETUP " --address 0x27", BUSY, "its overlay"));
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "nothing to remove"));
	EXPECT_STREQ("mine|", settled());

	fresh(BLACK, "");
	put("/sys/bus/i2c/devices/i2c-1/new_device", "lcd44780-pcf8574 0x27");
	EXPECT_TRUE(gives("(echo y; yes n) | lcdctl setup --size 8x2", FAULT, "Nothing has been"));
	EXPECT_TRUE(prints("lcdctl geometry", "16x2\n"));

	fresh(BLACK, "");
	put("/sys/bus/i2c/devices/i2c-1/new_device", "relays 0x27");
	EXPECT_TRUE(gives(SETUP, ABSENT, "no display was found"));
	EXPECT_TRUE(gives(SETUP " --address 0x27", BUSY, "\"relays\""));
	EXPECT_TRUE(untouched());
	follow_advice("echo 0x27");
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
}

/* Version 1.1.0 of the core has no parameters. */
TEST(an_older_driver_is_still_running)
{
	load_driver();
	fresh(ORANGE_PI, CH341);
	sh("mount -t tmpfs none /sys/module/lcd44780_core");
	EXPECT_TRUE(gives(SETUP, FAILED, "still running. Reboot"));
	sh("umount /sys/module/lcd44780_core");
	EXPECT_TRUE(untouched());
}

TEST(each_board_is_told_what_can_work_on_it)
{
	static const char * const others[] = {
		POCKET, BONE_AI, BONE_AI64, POCKET2, BEAGLEY, ORANGE_PI,
	};
	int i;

	fresh(PI, "");
	EXPECT_TRUE(diagnoses("no display is set up") && said("sudo lcdctl setup --gpio"));
	board_is(BLACK);
	EXPECT_TRUE(diagnoses("no display is set up") && said("BB-LCD44780.dtbo"));
	for (i = 0; i < COUNT(others); i++) {
		board_is(others[i]);
		EXPECT_TRUE(diagnoses("no display is set up") && said("    sudo lcdctl setup\n"));
		EXPECT_EQ(0, times_said("BB-") + times_said(".txt") + times_said("--gpio"));
		EXPECT_TRUE(gives(SETUP " --gpio", ABSENT, "node of your own"));
	}
}

TEST_HARNESS_MAIN
