// SPDX-License-Identifier: GPL-2.0-only
/*
 * The file that lcdctl setup stores, as people edit it, and --restore and --remove.
 */

#include "kselftest_harness.h"
#include "rig/setup.h"

#define RESTORE		"lcdctl setup --restore"
#define LINE		"bus=" CH341_BUS " address=0x27 model=common size=16x2"
#define ELSEWHERE	"bus=usb:0403:6030:serial:A1 address=0x3f model=common size=20x4"

/* @text is for printf. */
static void store(const char *text)
{
	sh(str("printf '%s' >" STORE, text));
}

static bool shows(const char *text)
{
	return does(str("lcdctl print %s", text)) && !strcmp(glass_text(), str("%s|", text));
}

TEST(a_bridge_is_found_again)
{
	int i;

	fresh(ORANGE_PI, CP2112);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	EXPECT_EQ(0, strncmp(stored(), "bus=usb:10c4:ea90:serial:00A1_B2_3 ", 35));

	sim("usb_unplug");
	EXPECT_TRUE(does(RESTORE));
	EXPECT_TRUE(diagnoses("the display's I2C bus, usb:10c4:ea90:serial:00A1_B2_3,"));
	EXPECT_TRUE(said("00A1_B2_3, is not there"));

	/* Another bridge has its bus number now. */
	sim(CH341 "; zero");
	EXPECT_TRUE(does(RESTORE));
	EXPECT_EQ(0, count("transfers"));

	/* One with a serial number may go into any port. */
	sim("usb_unplug; " CP2112 " 4");
	EXPECT_TRUE(diagnoses("the display is set up, but has not been started"));
	follow_advice("sudo lcdctl setup --restore");
	EXPECT_TRUE(shows("back"));
	sleep_ms(5000);
	EXPECT_EQ(1, state("light"));

	/* The driver's room is taken by what bridges with other numbers have left. */
	sim("usb_unplug");
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "Removed"));
	for (i = 0; i < 8; i++)
		put(DESCRIPTIONS, str("%d-0027 display-width-chars=8", 50 + i));
	sim(CP2112);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
}

/*
 * The guest has no such buses, so folders stand for them: a PC's SMBus as i2c-i801.c names
 * it, a channel of a multiplexer on it as in i2c-mux.c, and a bridge behind a hub.
 */
TEST(every_kind_of_bus_has_a_lasting_name)
{
	sh("mount -t tmpfs none /sys/bus/i2c/devices && cd /sys/bus/i2c/devices\n"
	   "file() { mkdir -p $(dirname $1) && echo \"$2\" >$1; }\n"
	   "bus() { file $1/name \"$2\" && ln -s $1 .; }\n"
	   "bus pci/0000:00:1f.4/i2c-3 'SMBus I801 adapter at f040'\n"
	   "bus pci/0000:00:1f.4/i2c-3/i2c-12 'i2c-3-mux (chan_id 2)'\n"
	   "mkdir i2c-3/3-0070 i2c-ELAN0001:00 && ln -s ../3-0070 i2c-12/mux_device\n"
	   "hub=pci/0000:00:14.0/usb3 usb=$hub/3-1/3-1.4\n"
	   "file $hub/idVendor 1d6b; file $hub/3-1/idVendor 05e3; file $usb/devpath 1.4\n"
	   "file $usb/idVendor 0403; file $usb/idProduct 6030\n"
	   "file $usb/3-1.4:1.1/bInterfaceNumber 01\n"
	   "bus $usb/3-1.4:1.1/0003:0403:6030.0007/i2c-9 'FT260 usb-i2c bridge'");
	EXPECT_TRUE(gives("rm -f " STORE "; lcdctl setup --list", DONE,
			  "*   9  FT260 usb-i2c bridge  (usb:0403:6030:port:0000:00:14.0:1.4:01)"));
	EXPECT_TRUE(said("(name:SMBus_I801_adapter_at_f040@0000:00:1f.4)\n"));
	EXPECT_TRUE(said("(name:SMBus_I801_adapter_at_f040@0000:00:1f.4:mux:0x70:2)\n"));
	EXPECT_EQ(1, times_said("\n*"));
	EXPECT_EQ(4, times_said("\n"));

	sh("cd /sys/bus/i2c/devices && ln -s i2c-3 i2c-4");
	store("bus=name:SMBus_I801_adapter_at_f040@0000:00:1f.4 address=0x27 model=gy size=8x2");
	EXPECT_TRUE(gives(RESTORE, BAD_INPUT, "two buses are called"));
	sh("umount /sys/bus/i2c/devices");
}

TEST(a_display_that_is_absent_is_no_error)
{
	fresh(ORANGE_PI, CH341);
	store(LINE);
	sim("unplug");
	EXPECT_TRUE(gives(RESTORE, DONE, "line 1: the display is not there"));
	EXPECT_TRUE(diagnoses("no answer at address 0x27"));
	sim("plug");
	EXPECT_TRUE(does(RESTORE));
	EXPECT_TRUE(shows("late"));
}

TEST(many_at_once_start_it_once)
{
	fresh(ORANGE_PI, CH341);
	store(LINE);
	EXPECT_TRUE(does("for i in 1 2 3 4; do " RESTORE " & done; wait"));
	EXPECT_EQ(1, logged("Instantiated device"));
	EXPECT_TRUE(shows("once"));
}

TEST(as_editors_save_it)
{
	static const char * const commands[] = {
		"printf '\\357\\273\\277" LINE "\\r\\n'",
		"printf '# caf\\351\\r\\r" LINE "\\r'",
		"printf '\\n \\t\\n  " LINE " \\t# the kitchen\\n\\n'",
		"echo 'Size = 16X2\tADDRESS=0X27  bus=" CH341_BUS "\302\240model=Common'",
		"echo '" LINE " pins=rs=0, en=2 split-row=\"no\" busy-flag'",
		"printf '" LINE "\\r\\n' | iconv -t UTF-16",
	};
	int i;

	for (i = 0; i < COUNT(commands); i++) {
		fresh(ORANGE_PI, CH341);
		sh(str("%s >" STORE, commands[i]));
		EXPECT_TRUE(does(RESTORE));
		EXPECT_TRUE(shows("read"));
		EXPECT_STREQ("16x2\n", attr("geometry"));
	}
}

TEST(a_damaged_line_is_named_and_costs_no_other)
{
	static const char * const lines[][2] = {
		{ "bus=header address=0x27 model=common", "size is missing" },
		{ "bus=header address=0x27 model=common size=16x", "size cannot be '16x'" },
		{ "bus=header address=39 model=common size=16x2", "with the 0x" },
		{ "bus=1 address=0x27 model=common size=16x2", "bus must be" },
		{ "bus=header address=0x27 model=aip31068 size=16x2", "is at 0x3e, not at 0x27" },
		{ "bus=header address=0x3e model=st7032 size=16x2", "volts is missing" },
		{ ELSEWHERE " size=16x2", "size is given twice" },
		{ ELSEWHERE " pins=rs=2", "en and rs are both on pin 2" },
		{ ELSEWHERE " rom=$(touch${IFS}/tmp/run)", "rom cannot be" },
		{ "`touch /tmp/run`; \\033[2J", "there is no setting '`touch'" },
		{ "\\0\\0\\0\\0", "NUL byte" },
	};
	int i;

	for (i = 0; i < COUNT(lines); i++) {
		fresh(ORANGE_PI, CH341);
		store(str("# mine\\n%s\\n" LINE "\\n", lines[i][0]));
		EXPECT_TRUE(gives(RESTORE, BAD_INPUT, STORE ", line 2 is not used: "));
		EXPECT_TRUE(said(lines[i][1]));
		EXPECT_TRUE(shows("other"));
	}
	EXPECT_FALSE(exists("/tmp/run"));
	EXPECT_TRUE(diagnoses("the line is not used") && said(STORE ", line 2\n"));

	store(LINE "\\n" LINE);
	EXPECT_TRUE(gives(RESTORE, BAD_INPUT, "line 2 is not used: " STORE ", line 1 has"));
	store("bus=" CH341_BUS " address=0x27 model=common size=64x2");
	EXPECT_TRUE(gives(RESTORE, BAD_INPUT, "line 1 is not used: cannot drive 64x2"));
}

TEST(a_change_keeps_every_other_line)
{
	fresh(ORANGE_PI, "cols 8;" CH341);
	store("# caf\\351\\nnonsense\\n" LINE " # kitchen\\n" ELSEWHERE);
	sh("chmod 640 " STORE);
	EXPECT_TRUE(gives("lcdctl setup --yes --size 8x2", DONE, "line 2 is not used"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_STREQ("# caf\351\nnonsense\nbus=" CH341_BUS
		     " address=0x27 model=common size=8x2 number=0 # kitchen\n" ELSEWHERE "\n",
		     get(STORE));
	EXPECT_TRUE(prints("stat -c %a " STORE, "640\n"));
	EXPECT_TRUE(gives("lcdctl setup --list", BAD_INPUT, "line 4: " ELSEWHERE));

	EXPECT_TRUE(gives("lcdctl setup --remove --address 0x21", ABSENT, "no such display"));
	EXPECT_TRUE(gives("lcdctl setup --remove --address 0x3f", DONE, "Removed: " ELSEWHERE));
	EXPECT_TRUE(exists("/dev/lcd0"));
	EXPECT_TRUE(gives("lcdctl setup --remove", BAD_INPUT, "line 2 is not used"));
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_STREQ("# caf\351\nnonsense\n", get(STORE));
}

TEST_HARNESS_MAIN
