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
	reply(CONSENT, "y\n");
	reply(READ, "y\n");
	reply(LIGHT, "y\n");
	reply(MAY, "y\n");
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_STREQ(HELLO, panel_text(2));
	EXPECT_STREQ(STOCK, get(BACKUP));
	EXPECT_TRUE(gives(SETUP, DONE, "is set up already"));

	restart();
	EXPECT_TRUE(does("lcdctl setup --restore && lcdctl print booted"));
	EXPECT_STREQ("booted|", panel_text(2));

	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "stays on until the next reboot"));
	EXPECT_TRUE(said("the bus is off for every device"));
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

	/* That line leads nowhere. */
	EXPECT_TRUE(gives(GPIO " --pins rs=5", DONE, "was started at boot"));
	restart();
	EXPECT_TRUE(gives(GPIO, DONE, "did not start at boot"));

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
	start_on_terminal("lcdctl setup");
	reply("[1-2] ", "2\n");
	reply("20x4? ", "20x4\n");
	reply(PINS, "rs=21\n");
	reply(PINS, "rs=38\n");
	reply(PINS, "n\n");
	reply(PINS, "RS=7, bl=12\n");
	await(PINS);
	EXPECT_EQ(0, count("pulses"));
	type("yes\n");
	await(READ);
	EXPECT_STREQ("Hello|||                20x4", glass_text());
	type("y\n");
	reply(LIGHT, "y\n");
	await(MAY);
	EXPECT_STREQ(STOCK, get(CONFIG));
	type("y\n");
	await(NULL);
	EXPECT_TRUE(ends(DONE, "  rs        20          38\n"));
	EXPECT_TRUE(said("en and rs are both on pin 21") && said("0 to 27"));
	EXPECT_TRUE(said("  rs         7          26\n"));
	EXPECT_STREQ("Hello|||", glass_text());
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
	EXPECT_STREQ("|", glass_text());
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

TEST(the_report_says_what_the_next_boot_will_do)
{
	/* The second run finds the bus on, but only the first has switched it on. */
	new_card(STOCK, true);
	EXPECT_TRUE(gives(SETUP " --boot-file no", DONE, "set up for now"));
	EXPECT_EQ(0, times_said("every boot"));
	EXPECT_TRUE(gives(SETUP " --boot-file no --rom a02", DONE, "set up for now"));
	EXPECT_STREQ(STOCK, get(CONFIG));
	EXPECT_TRUE(gives(SETUP, DONE, "every boot"));
	restart();
	EXPECT_TRUE(does("lcdctl setup --restore && lcdctl print booted"));
	EXPECT_STREQ("booted|", panel_text(2));

	new_card("dtparam=spi=on,i2c_arm=on\n", true);
	sh("dtparam i2c_arm=on");
	EXPECT_TRUE(gives(SETUP, DONE, "every boot"));
	EXPECT_STREQ("dtparam=spi=on,i2c_arm=on\n", get(CONFIG));

	new_card(STOCK, true);
	EXPECT_TRUE(gives(GPIO " --boot-file no", DONE, "set up for now"));
	EXPECT_EQ(0, times_said("every boot"));

	new_card(STOCK, true);
	EXPECT_TRUE(gives("(echo y; echo y; yes n) | lcdctl setup --i2c --size 16x2", FAULT,
			  "bus stays on until the next reboot"));
	EXPECT_STREQ(STOCK, get(CONFIG));
}

TEST(remove_offers_to_keep_the_bus)
{
	const char *with_bus;

	new_card(STOCK, true);
	EXPECT_TRUE(gives(SETUP, DONE, DONE_TEXT));
	with_bus = strdup(get(CONFIG));
	start_on_terminal("lcdctl setup --remove");
	reply("Switch the bus off too? " YES_OR_NO, "n\n");
	await(NULL);
	EXPECT_TRUE(ends(DONE, "RPLCD"));
	EXPECT_FALSE(exists(STORE) || exists("/dev/lcd0"));
	EXPECT_TRUE(gives("lcdctl setup --remove --yes --keep-bus", DONE, "also after a reboot"));
	EXPECT_STREQ(with_bus, get(CONFIG));

	/* The bus is still on, but a new display needs the line again. */
	EXPECT_TRUE(gives("lcdctl setup --remove --yes", DONE, "off for every device"));
	EXPECT_STREQ(STOCK, get(CONFIG));
	EXPECT_TRUE(gives(SETUP, DONE, "every boot"));
	EXPECT_STREQ(with_bus, get(CONFIG));
}

TEST(new_pins_are_merged_with_the_stored_ones)
{
	new_card(STOCK, false);
	EXPECT_TRUE(gives(GPIO " --size 40x4 --pins rs=2,en=3,d4=4,d5=5,d6=8,d7=9", DONE, "en2"));
	EXPECT_TRUE(gives("lcdctl setup --gpio --yes --pins bl=20", DONE, "reboot"));
	EXPECT_TRUE(prints("grep -o 'pin_[^,]*' " CONFIG " | cut -c 5- | xargs",
			   "en=3 en2=16 rs=2 d4=4 d5=5 d6=8 d7=9 bl=20\n"));
	EXPECT_TRUE(gives(GPIO " --size 20x4 --pins bl=default", DONE, "reboot"));
	EXPECT_TRUE(prints("grep -o 'pin_[^,]*' " CONFIG " | cut -c 5- | xargs",
			   "en=3 rs=2 d4=4 d5=5 d6=8 d7=9\n"));

	/* These are running, and are in no file. */
	new_card(STOCK, true);
	EXPECT_TRUE(gives(GPIO " --pins rs=7 --boot-file no", DONE, DONE_TEXT));
	EXPECT_TRUE(gives("lcdctl setup --gpio --yes --pins bl=12", DONE, "  rs         7"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_EQ(1, state("light"));
}

TEST(reading_on_gpio_gets_a_warning)
{
	new_card(STOCK, true);
	start("lcdctl setup --gpio --size 16x2 --pins rw=17 --busy-flag");
	reply(PINS, "y\n");
	reply("level shifter? " YES_OR_NO, "n\n");
	EXPECT_TRUE(ends(ABSENT, "5 V can destroy"));
	EXPECT_EQ(0, count("pulses"));
	EXPECT_TRUE(gives(GPIO " --pins rw=17 --busy-flag", DONE, "5 V can destroy"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_TRUE(gives(GPIO " --busy-flag=no", DONE, DONE_TEXT));
	EXPECT_EQ(0, times_said("destroy"));
}

TEST(a_backlight_that_is_on_when_low_is_found)
{
	new_card(STOCK, true);
	sim(ROBOT);
	start("lcdctl setup --gpio --size 16x2 --pins bl=12");
	reply(PINS, "y\n");
	answer_truly(GREETING);
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_EQ(1, state("light"));
	EXPECT_NE(NULL, strstr(get(CONFIG), "bl_active_low=true"));
}

TEST(a_display_on_i2c_joins_one_on_gpio)
{
	new_card(STOCK, true);
	EXPECT_TRUE(gives(GPIO, DONE, "It is /dev/lcd0 and /dev/lcd, at the GPIO pins"));
	EXPECT_TRUE(gives(SETUP, DONE, "has added no display"));
	start("lcdctl setup --size 16x2");
	reply("another display, on I2C? " YES_OR_NO, "y\n");
	while (await(YES_OR_NO))
		type("y\n");
	EXPECT_TRUE(ends(DONE, "It is /dev/lcd1, at 0x27"));
	EXPECT_STREQ(HELLO, panel_text(2));
	EXPECT_TRUE(gives("lcdctl setup --list", DONE, "number=1 (/dev/lcd1)\n"));
	EXPECT_TRUE(said(CONFIG ": gpio size=16x2 pins=") && said("(/dev/lcd0 and /dev/lcd)\n"));
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "which was /dev/lcd0 and /dev/lcd"));
}

TEST(an_overlay_that_is_not_booted_yet_is_noticed)
{
	static const char i2c[] = "dtoverlay=lcd44780-pcf8574,addr=0x3f\ndtparam=addr=0x27\n";

	new_card("", true);
	put(CONFIG, "dtoverlay=hd44780-lcd,pin_rs=7\n");
	EXPECT_TRUE(gives(GPIO, BUSY, "line 1 of " CONFIG));
	EXPECT_EQ(0, count("pulses"));
	EXPECT_TRUE(gives(SETUP, DONE, "needs a reboot to start"));
	EXPECT_NE(NULL, strstr(stored(), " number=1\n"));

	new_card("", true);
	put(CONFIG, i2c);
	EXPECT_TRUE(gives(SETUP, BUSY, "has an overlay already"));
	EXPECT_EQ(0, panel_count(2, "pulses"));
	EXPECT_STREQ(i2c, get(CONFIG));

	new_card("[pi5]\ndtoverlay=lcd44780\n", true);
	EXPECT_TRUE(gives(GPIO, DONE, DONE_TEXT));
}

/* Version 1.2.0 wrote this, for the bus and then for --gpio --size 20x4 --pins rs=7,bl=12. */
TEST(the_lines_of_1_2_0_open_whole)
{
	static const char config[] = STOCK
		"# lcdctl setup added this for the I2C bus:\n[all]\ndtparam=i2c_arm=on\n"
		"# End of what lcdctl setup added for the I2C bus.\n"
		"# lcdctl setup added this for a display on GPIO:\n[all]\n"
		"dtoverlay=lcd44780,display_width=20,display_height=4,pin_en=21,pin_rs=7,pin_d4=6,pin_d5=13\n"
		"dtparam=pin_d6=19,pin_d7=26,pin_bl=12\n"
		"# End of what lcdctl setup added for a display on GPIO.\n";

	new_card(config, true);
	EXPECT_TRUE(gives("lcdctl setup --list", DONE,
			  "size=20x4 pins=en=21,rs=7,d4=6,d5=13,d6=19,d7=26,bl=12 (/dev/lcd0"));
	EXPECT_TRUE(gives("lcdctl setup --yes --gpio", DONE, "is set up already"));
	EXPECT_STREQ(config, get(CONFIG));
	EXPECT_TRUE(gives("lcdctl setup --remove", DONE, "Changed"));
	EXPECT_STREQ(STOCK, get(CONFIG));
}

TEST_HARNESS_MAIN
