// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each product as setup starts it, and what the doctor cannot see. Run this in a guest
 * that has lcdctl/headers.dtsi.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "../lcdctl/rig/setup.h"

#define PART	"Is that chip part of your display? [y/n] "
#define CLONE	"mcp23017; backpack 15 14 13 16 12 11 10 9; leds 5 16 16"

/* Only a fixture's test can ask for more than 30 s, and each product takes about three. */
FIXTURE(products) {};
FIXTURE_SETUP(products) {}
FIXTURE_TEARDOWN(products) {}

TEST_F_TIMEOUT(products, each_light, 120)
{
	static const struct {
		const char *model, *bench;
		int ma;
	} cases[] = {
		{ "grove-rgb-4", "aip31068; rgb_address 0x62" },
		{ "grove-rgb-5", "aip31068; rgb_address 0x30" },
		{ "waveshare-rgb", "aip31068; rgb_address 0x60" },
		{ "waveshare-mono", "aip31068; rgb_address 0x6b; waveshare 1", 42 },
		{ "dfrobot-1.0", "aip31068; rgb_address 0x60" },
		{ "dfrobot-mono", "aip31068; rgb_address 0x6b", 10 },
		{ "dfrobot-rgb", "aip31068; rgb_address 0x2d" },
		{ "plate-clone --size 16x2", CLONE },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		fresh(PI, cases[i].bench);
		EXPECT_TRUE(gives(str("lcdctl setup -y --model %s", cases[i].model), DONE,
				  DONE_TEXT));
		EXPECT_STREQ(HELLO, glass_text());
		EXPECT_EQ(255, state("red")) TH_LOG("with %s", cases[i].model);
		EXPECT_EQ(cases[i].ma, state("led_ma"));
		EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
		/* charlcd holds the light on for its first seconds, once in a boot. */
		sleep_ms(i ? 0 : 4500);
		EXPECT_TRUE(does("lcdctl backlight off"));
		EXPECT_EQ(0, state("light"));
		EXPECT_EQ(0, broken());
	}

	/* The plate itself may have something else on that pin. */
	EXPECT_TRUE(gives("lcdctl setup -y --model plate", DONE, "--model plate-clone"));
	EXPECT_EQ(0, (state("port_high") | state("port_low")) & 0x20);
}

/* The figures are those in each vendor's start-up sequence. */
TEST(each_voltage)
{
	static const struct {
		const char *model, *bench;
		int contrast, ratio, booster;
	} cases[] = {
		{ "aqm0802", "st7032; cols 8", 32, 4, 1 },
		{ "aqm1602-3v", "st7032", 35, 4, 1 },
		{ "aqm1602-5v", "st7032; five_volts 1", 35, 4, 0 },
		{ "wo1602i-3v", "st7032; supply_mv 3000", 4, 7, 1 },
		{ "c0216ciz", "st7032", 24, 5, 1 },
		{ "c0220biz", "st7036; cols 20", 32, 5, 1 },
		{ "wo1602i-5v", "st7032; five_volts 1", 9, 4, 0 },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		fresh(PI, cases[i].bench);
		EXPECT_TRUE(gives(str("lcdctl setup -y --model %s", cases[i].model), DONE,
				  DONE_TEXT));
		EXPECT_EQ(0, strncmp("Hello|", glass_text(), 6));
		EXPECT_EQ(cases[i].contrast, state("contrast")) TH_LOG("with %s", cases[i].model);
		EXPECT_EQ(cases[i].ratio, state("ratio"));
		EXPECT_EQ(cases[i].booster, state("booster"));
		EXPECT_EQ(0, broken());
	}

	/* Another product brings its own settings, but no booster at 5 V. */
	EXPECT_TRUE(gives("lcdctl setup -y --contrast 20", DONE, DONE_TEXT));
	EXPECT_TRUE(gives("lcdctl setup -y --model c0216ciz", DONE, DONE_TEXT));
	EXPECT_EQ(24, state("contrast"));
	EXPECT_EQ(0, state("booster"));
}

TEST(setup_finds_the_light)
{
	fresh(PI, "aip31068; rgb_address 0x30");
	EXPECT_TRUE(gives(SETUP " --model aip31068", DONE, "There is a chip at 0x30"));
	EXPECT_EQ(1, state("light"));
	EXPECT_NE(NULL, strstr(stored(), "light=0x30\n"));
	EXPECT_TRUE(gives(SETUP " --model grove-rgb-5 && " SETUP " --model aip31068", DONE, ""));
	EXPECT_EQ(1, state("light"));

	/* Unless the board is known, it gets the lower current. */
	fresh(PI, "aip31068; rgb_address 0x6b; waveshare 1");
	EXPECT_TRUE(gives(SETUP " --model aip31068 --light 0x6b", DONE, "makes it brighter"));
	EXPECT_EQ(10, state("led_ma"));
	fresh(PI, "aip31068; rgb_address 0x6b; waveshare 1");
	start("lcdctl setup --model aip31068");
	reply(CONSENT, "y\n");
	reply(PART, "y\n");
	reply("[1-3] ", "1\n");
	reply(READ, "y\n");
	EXPECT_TRUE(ends(DONE, "1. waveshare-mono"));
	EXPECT_EQ(42, state("led_ma"));

	fresh(PI, "aip31068; rgb_address 0x62");
	start("lcdctl setup --model aip31068 --size 16x2");
	reply(CONSENT, "y\n");
	reply(PART, "n\n");
	reply(READ, "y\n");
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));

	fresh(ORANGE_PI, "aip31068;" DEAF_CH341);
	EXPECT_TRUE(gives(SETUP " --model aip31068 --address 0x3e", DONE, "No chip for a back"));
}

/* The simulator's LED chip stands for the charger or the UPS: any write shows in its state. */
TEST(a_script_does_not_guess_at_a_charger_or_a_ups)
{
	static const char * const cases[][2] = { { "0x6b", "charger" }, { "0x2d", "UPS" } };
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		const char *address = cases[i][0];

		fresh(PI, str("aip31068; rgb_address %s", address));
		EXPECT_TRUE(gives(SETUP " --model aip31068", DONE, str("--light %s\n", address)));
		EXPECT_TRUE(said(cases[i][1]));
		EXPECT_STREQ(HELLO, glass_text());
		EXPECT_EQ(0, state("light") + count("light_changes"));
		EXPECT_EQ(NULL, strstr(stored(), "light="));

		EXPECT_TRUE(gives(str(SETUP " --light %s", address), DONE, DONE_TEXT));
		EXPECT_EQ(1, state("light"));
		EXPECT_TRUE(gives(SETUP " --rom a02", DONE, DONE_TEXT));
		EXPECT_EQ(1, state("light"));
	}
}

TEST(the_booster_waits_for_the_voltage)
{
	fresh(PI, "st7032; five_volts 1");
	start("lcdctl setup --model c0216ciz");
	reply(CONSENT, "y\n");
	await(VOLTS);
	EXPECT_EQ(0, count("instructions"));
	type("5 V\n");
	reply(READ, "y\n");
	EXPECT_TRUE(ends(DONE, DONE_TEXT));
	EXPECT_EQ(0, state("booster") + count("booster"));

	fresh(PI, "st7032");
	EXPECT_TRUE(gives("lcdctl setup -y --model c0216ciz", DONE, "VDD pin gets 3.3 V"));
}

TEST(a_display_with_a_booster_is_not_tried_as_a_backpack)
{
	fresh(PI, "st7032; five_volts 1");
	EXPECT_TRUE(gives("(printf 'y\ncommon\n16x2\n'; yes n) | lcdctl setup", ABSENT,
			  "marked PCF8574"));
	EXPECT_EQ(0, count("instructions") + count("booster"));

	/* At its other addresses, a backpack shows itself by answering a read. */
	fresh(PI, "st7036; i2c_address 0x3f; five_volts 1");
	EXPECT_TRUE(gives(SETUP, FAILED, "does not work as the model common"));
	EXPECT_EQ(0, count("instructions") + count("booster"));

	fresh(PI, "st7032");
	EXPECT_TRUE(gives("(echo y; yes n) | lcdctl setup --model aqm0802 --volts 3.3", FAULT,
			  "RST pin"));
	EXPECT_EQ(0, times_said("made for 5 V") + times_said("on 5 V"));
}

/* Its adapter has no Quick command, so nothing can be found at 0x3c to 0x3e. */
TEST(a_named_product_works_on_a_beaglebone)
{
	static const char * const cases[][2] = {
		{ "grove-rgb-5", "aip31068; rgb_address 0x30" },
		{ "dfrobot-rgb", "aip31068; rgb_address 0x2d" },
		{ "aqm1602-3v", "st7032" }, { "c0220biz", "st7036; cols 20" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		fresh(BLACK, str("%s; no_quick 1", cases[i][1]));
		EXPECT_TRUE(gives(str("lcdctl setup -y --model %s", cases[i][0]), DONE, DONE_TEXT));
		EXPECT_STREQ(HELLO, glass_text());
		EXPECT_EQ(i < 2, state("light"));
		EXPECT_EQ(0, broken());
	}

	fresh(BLACK, "no_quick 1; i2c_address 0x50");
	EXPECT_TRUE(gives("lcdctl setup -y --model grove-rgb-5", FAILED, "does not answer"));
	EXPECT_STREQ("", stored());

	/* This bridge would read from the AiP31068, and hang it. */
	fresh(ORANGE_PI, "aip31068;" CH341);
	EXPECT_TRUE(gives("lcdctl setup -y --model grove-rgb-5", ABSENT, "--address"));
	EXPECT_EQ(0, count("read"));
}

TEST(setup_names_a_light_that_does_not_answer)
{
	fresh(PI, "aip31068; rgb_address 0x30");
	EXPECT_TRUE(gives(SETUP " --model grove-rgb-4", DONE,
			  "chip at 0x62 does not answer, but there is one at 0x30"));
	EXPECT_STREQ(HELLO, glass_text());
	EXPECT_TRUE(diagnoses("the backlight's chip at 0x62 does not answer"));
	EXPECT_TRUE(said("--light 0x30"));
	EXPECT_TRUE(gives(SETUP " --light 0x30", DONE, DONE_TEXT));
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(gives(SETUP " --light 0x31", BAD_INPUT, "0x62 or 0x6b; or none"));
}

TEST(what_is_not_supported_is_named)
{
	fresh(PI, "st7036");
	start("lcdctl setup");
	reply(CONSENT, "y\n");
	reply("[1-3] ", "3\n");
	EXPECT_TRUE(ends(ABSENT, "an ST7036's address, but another chip"));
	EXPECT_EQ(0, count("instructions"));
	EXPECT_TRUE(gives(SETUP " --model so1602a", BAD_INPUT, "not supported"));

	start("lcdctl setup");
	reply(CONSENT, "y\n");
	reply("[1-3] ", "2\n");
	reply("[1-2] ", "1\n");
	reply(VOLTS, "3.3\n");
	reply(READ, "y\n");
	EXPECT_TRUE(ends(DONE, "1. c0220biz"));
	EXPECT_TRUE(gives("lcdctl -d 0 doctor", DONE, "SO1602A"));

	fresh(PI, "i2c_address 0x72");
	EXPECT_TRUE(gives(SETUP, ABSENT, "SerLCD"));
	EXPECT_TRUE(untouched());
}

/* As smbus does for RPLCD and rpi_lcd. */
static int claim(int address)
{
	int error, fd;

	sh("cd /sys/devices/platform/panel0 &&\n"
	   "ln -sf /dev/$(dirname $(grep -l i2c-100k i2c-*/name)) /tmp/bus");
	fd = open("/tmp/bus", O_RDWR);
	error = ioctl(fd, I2C_SLAVE, address) ? errno : 0;
	close(fd);

	return error;
}

TEST(the_doctor_says_how_to_give_the_display_back)
{
	static const struct wiring wirings[] = {
		{ .backpack = "i2c_100k" }, { .expander = "i2c_100k" },
	};
	int i;

	fresh(PI, "");
	for (i = 0; i < COUNT(wirings); i++) {
		up(&wirings[i]);
		EXPECT_EQ(EBUSY, claim(0x27));
		EXPECT_TRUE(gives("lcdctl backlight on && lcdctl -d 0 doctor", DONE, "EBUSY"));
		follow_advice("echo ");
		EXPECT_EQ(0, claim(0x27));
	}

	fresh(PI, "");
	EXPECT_TRUE(gives(SETUP " && lcdctl -d 0 doctor", DONE, "RPLCD"));
	EXPECT_EQ(0, times_said("cannot see"));
	follow_advice("sudo lcdctl setup --remove");
	EXPECT_EQ(0, claim(0x27));
	EXPECT_STREQ("", stored());
}

TEST(the_doctor_says_what_it_cannot_see)
{
	fresh(PI, "");
	up(&(struct wiring){ .sim = "inverters 0x1000" });
	EXPECT_TRUE(gives("lcdctl backlight on && lcdctl -d 0 doctor", DONE, "line high to"));
	EXPECT_TRUE(said("polarity") && said("cannot see a display on GPIO lines"));
	up(&(struct wiring){ .no_light = true });
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "cannot see"));
	EXPECT_EQ(0, times_said("polarity"));
}

TEST_HARNESS_MAIN
