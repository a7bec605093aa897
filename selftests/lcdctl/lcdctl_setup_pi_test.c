// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl setup on a Raspberry Pi: its I2C bus, its GPIO pins, and its config.txt.
 * setup-pi.sh makes the guest for this.
 */

#include "kselftest_harness.h"
#include "rig/setup.h"

#define CONFIG		"/boot/firmware/config.txt"
#define BACKUP		CONFIG ".lcdctl-backup"
#define GPIO		SETUP " --gpio"
#define READ		"at the end of the last row? [y/n] "
#define PINS		"as in rs=7,bl=12: "
#define MAY		"It keeps a backup. [y/n] "

/* It ends in a section for another model. */
#define STOCK	"#dtparam=i2c_arm=on\ndtoverlay=vc4-kms-v3d\n\n[cm5]\ndtoverlay=dwc2,dr_mode=host\n"

static void restart(void)
{
	rig_reset();
	sh("rm -f /tmp/.dtoverlays");
	sim("nhd-0216k1z");
	sh("firmware");
}

/* Ubuntu has neither dtoverlay nor dtparam. */
static void new_card(const char *config, bool with_commands)
{
	fresh(PI, "");
	sh("umount /boot/firmware 2>/dev/null; mkdir -p /boot/firmware");
	sh("mount -t tmpfs -o size=64k none /boot/firmware && mkdir /boot/firmware/overlays");
	sh("cp /pi/*.dtbo /boot/firmware/overlays && echo 'DO NOT EDIT' >/boot/config.txt");
	sh("rm -f /usr/bin/dtoverlay /usr/bin/dtparam && touch " CONFIG);
	put(CONFIG, config);
	if (with_commands)
		sh("ln -s /pi/dtoverlay /pi/dtparam /usr/bin");
	restart();
}

TEST(the_bus_is_switched_on)
{
	new_card(STOCK, true);
	start("lcdctl setup");
	reply("[1-2] ", "1\n");
	reply("Switch the bus on? [y/n] ", "n\n");
	EXPECT_TRUE(ends(ABSENT, ""));
	EXPECT_STREQ(STOCK, get(CONFIG));

	start("lcdctl setup --i2c --size 16x2");
	reply("Switch the bus on? [y/n] ", "y\n");
	reply(MAY, "y\n");
	reply("your display? [y/n] ", "y\n");
	reply(READ, "y\n");
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, panel_text(2));
	EXPECT_STREQ(STOCK, get(BACKUP));
	EXPECT_TRUE(gives(SETUP, DONE, "is set up already"));

	restart();
	EXPECT_TRUE(does("lcdctl setup --restore && lcdctl print booted"));
	EXPECT_STREQ("booted|", panel_text(2));

	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "stays on until the next reboot"));
	EXPECT_STREQ(STOCK, get(CONFIG));
	EXPECT_FALSE(exists(STORE) || exists("/dev/lcd0"));
}

TEST(a_display_on_usb_needs_no_header)
{
	new_card(STOCK, true);
	sim(CH341);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_STREQ(STOCK, get(CONFIG));
}

TEST(without_the_commands_a_reboot_is_needed)
{
	const char *once;

	new_card(STOCK, false);
	EXPECT_TRUE(gives(SETUP, ABSENT, "Reboot, and run setup again"));
	once = strdup(get(CONFIG));
	EXPECT_TRUE(gives(SETUP, ABSENT, "Reboot, and run setup again"));
	EXPECT_STREQ(once, get(CONFIG));
	restart();
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, panel_text(2));

	new_card(STOCK, false);
	EXPECT_TRUE(gives(GPIO, DONE, "A reboot is needed"));
	restart();
	EXPECT_TRUE(does("modprobe lcd44780 && lcdctl print booted"));
	EXPECT_STREQ("booted|", glass_text());

	/* On a kernel without configfs overlays, every call of dtoverlay fails. */
	new_card(STOCK, false);
	sh("printf '#!/bin/sh\\nexit 1\\n' >/usr/bin/dtoverlay && chmod +x /usr/bin/dtoverlay");
	EXPECT_TRUE(gives(GPIO, DONE, "A reboot is needed"));
}

TEST(gpio_pins_are_shown_and_others_taken)
{
	const char *once;

	new_card(STOCK, true);
	sim("cols 20; rows 4");
	start("lcdctl setup");
	reply("[1-2] ", "2\n");
	reply("20x4? ", "20x4\n");
	reply(PINS, "rs=21\n");
	reply(PINS, "rs=38\n");
	reply(PINS, "RS=7, bl=12\n");
	await(PINS);
	EXPECT_EQ(0, count("pulses"));
	type("y\n");
	reply(READ, "y\n");
	await(MAY);
	EXPECT_STREQ(STOCK, get(CONFIG));
	type("y\n");
	EXPECT_TRUE(ends(DONE, "  rs        20          38\n"));
	EXPECT_TRUE(said("en and rs are both on pin 21") && said("0 to 27"));
	EXPECT_TRUE(said("  rs         7          26\n"));
	EXPECT_STREQ("Hello|||                20x4", glass_text());
	EXPECT_EQ(1, state("light"));
	EXPECT_EQ(0, broken());

	once = strdup(get(CONFIG));
	set("text", "kept");
	EXPECT_TRUE(gives("lcdctl setup --yes --gpio", DONE, DONE_TEXT));
	EXPECT_TRUE(gives("lcdctl setup", DONE, "running already"));
	EXPECT_STREQ(once, get(CONFIG));
	EXPECT_STREQ(STOCK, get(BACKUP));
	EXPECT_STREQ("kept|||", settled());

	/* The parameters take more than one line, and the backlight's is on the second. */
	restart();
	sim("cols 20; rows 4");
	EXPECT_TRUE(does("lcdctl print a b c 5° && lcdctl backlight on"));
	EXPECT_STREQ("a|b|c|5\337", glass_text());
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(gives("lcdctl setup --yes --gpio", DONE, "is set up already"));
	EXPECT_TRUE(gives("lcdctl setup --yes --gpio --rom a02", DONE, "A reboot is needed"));
	EXPECT_NE(NULL, strstr(get(CONFIG), "pin_bl=12,rom=a02\n"));
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "until the next reboot"));
	EXPECT_STREQ(STOCK, get(CONFIG));
}

TEST(gpio_changes_nothing_without_consent_or_text)
{
	new_card(STOCK, true);
	EXPECT_TRUE(gives("(echo y; yes n) | lcdctl setup --gpio --size 16x2", FAULT, "contrast"));
	EXPECT_FALSE(exists("/dev/lcd0"));
	follow_advice("sudo lcdctl setup --gpio");
	EXPECT_STREQ(HELLO, glass_text());

	/* That line leads nowhere. */
	EXPECT_TRUE(gives(GPIO " --pins rs=5", FAILED, "cannot use the display"));
	EXPECT_TRUE(does("lcdctl print still"));
	EXPECT_STREQ("still|", glass_text());

	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "Removed"));
	EXPECT_FALSE(exists("/dev/lcd0") || exists(BACKUP));
	EXPECT_STREQ(STOCK, get(CONFIG));

	new_card("dtoverlay=lcd44780\n", true);
	EXPECT_TRUE(gives(GPIO, BUSY, "its line in config.txt"));
	EXPECT_STREQ("dtoverlay=lcd44780\n", get(CONFIG));
}

TEST(the_users_lines_keep_their_meaning)
{
	new_card("# caf\351\r\n[pi5]\r\narm_freq=2000", false);
	EXPECT_TRUE(gives(GPIO, DONE, "Changed " CONFIG));
	EXPECT_TRUE(prints("tr -d '\\r' <" CONFIG " | unix2dos | cmp - " CONFIG, ""));
	sh("sed -i '/^# End/i dtparam=spi=on' " CONFIG " && echo gpu_mem=16 >>" CONFIG);
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, ""));
	EXPECT_STREQ("# caf\351\r\n[pi5]\r\narm_freq=2000\r\n[all]\r\ndtparam=spi=on\ngpu_mem=16\n",
		     get(CONFIG));

	new_card(STOCK, false);
	EXPECT_TRUE(gives(GPIO, DONE, "Changed"));
	sh("sed -i '/^# End/d' " CONFIG " && cp " CONFIG " /tmp");
	EXPECT_TRUE(gives("lcdctl setup --remove", BAD_INPUT, CONFIG ", line 6: "));
	EXPECT_TRUE(does("cmp /tmp/config.txt " CONFIG));
}

TEST(a_bus_that_raspi_config_switched_off_comes_on_again)
{
	new_card(STOCK, false);
	EXPECT_TRUE(gives(SETUP, ABSENT, "Reboot"));
	sh("sed -i '/^dtparam=i2c_arm/s/on$/off/' " CONFIG);
	EXPECT_TRUE(gives(SETUP, ABSENT, "Reboot"));
	EXPECT_TRUE(prints("grep ^dtparam=i2c_arm " CONFIG, "dtparam=i2c_arm=on\n"));
}

TEST(the_backup_has_all_that_one_run_removed)
{
	new_card(STOCK, false);
	EXPECT_TRUE(gives(SETUP, ABSENT, "Reboot"));
	EXPECT_TRUE(gives(GPIO, DONE, "Changed"));
	EXPECT_TRUE(gives("cp " CONFIG " /tmp && lcdctl setup --remove", DONE, "Changed"));
	EXPECT_TRUE(does("cmp /tmp/config.txt " BACKUP));
}

TEST(the_file_stays_whole)
{
	const char *large = strdup(str("#%0*d\n", 1000, 0));

	/* The limit kills it in the middle of the new file, after the backup has fitted. */
	new_card(large, false);
	EXPECT_TRUE(gives("(ulimit -f 2; " GPIO "); kill -l $?", DONE, "XFSZ"));
	EXPECT_STREQ(large, get(CONFIG));
	EXPECT_STREQ(large, get(BACKUP));
	EXPECT_TRUE(gives(GPIO, DONE, "Changed"));
	EXPECT_FALSE(exists(CONFIG ".lcdctl-new"));

	new_card(STOCK, true);
	sh("! cat /dev/zero >/boot/firmware/filler 2>/dev/null");
	EXPECT_TRUE(gives(GPIO, FAILED, "No space left"));
	EXPECT_STREQ(STOCK, get(CONFIG));
	EXPECT_FALSE(exists("/dev/lcd0"));
}

TEST_HARNESS_MAIN
