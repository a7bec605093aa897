// SPDX-License-Identifier: GPL-2.0-only
/*
 * Coming and going: wrong nodes, controllers in any state, and removal under users.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "displays.h"

#define DATA	"data-gpios = <&panel0 4 0 &panel0 5 0 &panel0 6 0 &panel0 7 0>;"
#define RS	"rs-gpios = <&panel0 8 0>;"
#define ENABLE	"enable-gpios = <&panel0 10 0>;"
#define WIDTH	"display-width-chars = <16>;"
#define HEIGHT	"display-height-chars = <2>;"
#define I2C_DRIVERS "/sys/bus/i2c/drivers/"
#define I2C	"/sys/bus/i2c/devices/i2c-0"

static const struct {
	const char *properties, *message;
} wrong_nodes[] = {
	{ RS ENABLE WIDTH HEIGHT
	  "data-gpios = <&panel0 3 0 &panel0 4 0 &panel0 5 0 &panel0 6 0 &panel0 7 0>;",
	  "data-gpios has 5 lines, not 4 or 8" },
	{ RS ENABLE WIDTH HEIGHT, "data-gpios is missing" },
	{ DATA ENABLE WIDTH HEIGHT, "rs-gpios is missing" },
	{ DATA RS WIDTH HEIGHT, "enable-gpios is missing" },
	{ DATA RS WIDTH HEIGHT "enable-gpios = <&panel0 10 0 &panel0 11 0 &panel0 13 0>;",
	  "enable-gpios has 3 lines" },
	{ DATA RS ENABLE WIDTH HEIGHT "backlight-gpios = <&panel0 8 0>;",
	  "backlight-gpios names a line that is already" },
	{ DATA RS ENABLE HEIGHT, "display-width-chars is missing" },
	{ DATA RS ENABLE WIDTH, "display-height-chars is missing" },
	{ DATA RS ENABLE "display-width-chars = <40>; display-height-chars = <4>;",
	  "cannot drive 40x4: that takes two controllers" },
	{ DATA RS ENABLE WIDTH "display-height-chars = <5>;", "1 to 4 rows" },
	{ DATA RS ENABLE HEIGHT "display-width-chars = <0>;", "1 to 64 columns" },
	{ DATA RS ENABLE HEIGHT "display-width-chars = <41>;", "40 cells each" },
	{ DATA RS ENABLE WIDTH HEIGHT "hit,split-row;", "hit,split-row is for a single row" },
	{ DATA RS ENABLE WIDTH HEIGHT "hit,character-rom = \"a01\";",
	  "hit,character-rom is \"a01\"" },
	{ DATA RS ENABLE WIDTH HEIGHT "hit,use-busy-flag;", "hit,use-busy-flag needs rw-gpios" },
	{ DATA RS ENABLE WIDTH HEIGHT "hit,timing-scale-percent = <50>;",
	  "hit,timing-scale-percent is 50" },
	{ DATA RS ENABLE WIDTH HEIGHT "hit,default-contrast = <101>;",
	  "hit,default-contrast is 101" },
	{ DATA RS ENABLE WIDTH HEIGHT "pwms = <&panel0 0 50000 0>;", "pwm-names" },
	{ DATA RS ENABLE WIDTH HEIGHT "pwms = <&panel0 0 0 0>; pwm-names = \"contrast\";",
	  "PWM has no period" },
	{ DATA RS ENABLE WIDTH HEIGHT "pwms = <&panel0 0 50000 0>; io-channels = <&panel0 0>;",
	  "both pwms and io-chan" },
	{ DATA RS ENABLE WIDTH HEIGHT "io-channels = <&panel0 1>; io-channel-names = \"contrast\";",
	  "give hit,contrast-max-raw" },
};

TEST(wrong_nodes_say_why)
{
	unsigned int i;

	for (i = 0; i < COUNT(wrong_nodes); i++) {
		rig_reset();
		sim("nhd-0216k1z");
		overlay_push(str("&{/} { auxdisplay { compatible = \"hit,hd44780\"; %s }; };",
				 wrong_nodes[i].properties));
		EXPECT_FALSE(exists("/dev/lcd0"));
		EXPECT_EQ(1, logged(wrong_nodes[i].message))
			TH_LOG("%s", wrong_nodes[i].message);
		EXPECT_EQ(0, count("pulses"));
	}
}

TEST(wrong_backpacks_say_why)
{
	static const struct {
		const char *sim, *properties, *message;
	} backpacks[] = {
		{ "i2c_address 0x3f", "", "the display does not answer" },
		{ "", "hit,rs-pin = <8>;", "a PCF8574 has no pin 8" },
		{ "", "hit,rs-pin = <2>;", "pin 2 is given to two lines" },
		{ "", "hit,data-pins = <4 5 6>;", "hit,data-pins must list 4 pins" },
		{ "", "hit,controller = \"z80\";", "hit,controller names no known" },
		{ "", "hit,controller = \"st7032\";", "no known controller for a PCF8574" },
		{ "", "hit,enable2-pin = <2>;", "pin 2 is given to two lines" },
		{ "", "hit,enable2-pin = <8>;", "a PCF8574 has no pin 8" },
		{ "", "hit,enable2-pin = <1>; hit,rw-pin = <1>;", "leaves no pin for hit,rw-pin" },
		{ "", "hit,enable2-pin = <1>; hit,use-busy-flag;", "or hit,use-busy-flag" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(backpacks); i++) {
		struct wiring wiring = { .backpack = "i2c_100k", .sim = backpacks[i].sim };

		wiring.properties = backpacks[i].properties;
		rig_reset();
		wire(&wiring);
		EXPECT_FALSE(exists("/dev/lcd0"));
		EXPECT_EQ(1, logged(backpacks[i].message))
			TH_LOG("%s", backpacks[i].message);
	}
}

TEST(wrong_controllers_say_why)
{
	static const struct {
		const struct wiring *wiring;
		const char *properties, *message;
		int cols, rows;
	} cases[] = {
		{ &aip31068, "hit,use-busy-flag;", "this controller cannot be read" },
		{ &aip31068, "hit,controller = \"st7032\";", "hit,controller is for backpacks" },
		{ &aip31068, "reset-gpios = <&panel1 0 1>; backlight-gpios = <&panel1 0 0>;",
		  "cannot get backlight-gpios" },
		{ &st7032, "sitronix,bias = <3>;", "sitronix,bias is 3, not 4 or 5" },
		{ &st7032, "sitronix,follower-ratio = <8>;", "follower-ratio is 8, not 0 to 7" },
		{ &st7032, "pwms = <&panel0 0 50000 0>;", "sets its own contrast" },
		{ &st7032, "", "cannot drive 20x2: that is more columns", 20, 2 },
		{ &st7032, "", "cannot drive 16x3: that is more rows", 16, 3 },
		{ &st7036, "", "cannot drive 20x3: three rows have 16 cells", 20, 3 },
		{ &ws0010, "hit,character-rom = \"0b\";", "with 8 data lines, 0b" },
		{ &ws0010_8bit, "hit,character-rom = \"a02\";", "a WS0010 has a00" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(cases); i++) {
		struct wiring wiring = *cases[i].wiring;

		wiring.properties = cases[i].properties;
		wiring.cols = cases[i].cols;
		wiring.rows = cases[i].rows;
		rig_reset();
		wire(&wiring);
		EXPECT_FALSE(exists("/dev/lcd0"));
		EXPECT_EQ(1, logged(cases[i].message))
			TH_LOG("%s", cases[i].message);
		EXPECT_EQ(0, count("instructions"));
	}
}

TEST(an_i2c_module_that_is_absent_or_driven_too_fast)
{
	struct wiring wiring = { .module = "aip31068", .i2c = "i2c_1m", .sim = "i2c_address 0x3f" };

	rig_reset();
	wire(&wiring);
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_EQ(1, logged("the display does not answer"));
	EXPECT_EQ(1, logged("faster than the controller's 400 kHz"));
}

TEST(an_adapter_that_cannot_send_a_control_byte_and_an_instruction)
{
	rig_reset();
	wire(&(struct wiring){ .module = "aip31068", .i2c = "i2c_byte" });
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_EQ(1, logged("cannot write two bytes at a time"));
}

FIXTURE(noisy) {};
FIXTURE_SETUP(noisy) {}
FIXTURE_TEARDOWN(noisy) {}

FIXTURE_VARIANT(noisy) {
	const struct wiring *wiring;
	const char *driver, *device;
};

FIXTURE_VARIANT_ADD(noisy, backpack) {
	&(const struct wiring){ .backpack = "i2c_100k" }, I2C_DRIVERS "lcd44780-pcf8574", "0-0027",
};

FIXTURE_VARIANT_ADD(noisy, st7032) { &st7032, I2C_DRIVERS "lcd44780-i2c", "0-003e" };

FIXTURE_VARIANT_ADD(noisy, expander) {
	&(const struct wiring){ .expander = "i2c_100k" }, DRIVER_DIR, "auxdisplay",
};

/* The kernel's own expander drivers do not retry, so their probe is left alone. */
TEST_F_TIMEOUT(noisy, one_nak_anywhere_in_a_probe, 120)
{
	int byte, naks;

	rig_up(variant->wiring);
	for (byte = 1, naks = 1; naks && byte < 60; byte++) {
		put(str("%s/unbind", variant->driver), variant->device);
		sim(str("zero; nak_in %d", byte));
		ASSERT_EQ(0, try_put(str("%s/bind", variant->driver), variant->device))
			TH_LOG("byte %d", byte);
		naks = count("naks");
		sim("nak_in 0");
		term("\fhere");
		ASSERT_STREQ("here|", glass_text());
	}
	EXPECT_GT(byte, 3);
}

TEST(backpack_of_another_wiring)
{
	struct wiring mjkdz = {
		.backpack = "i2c_100k", .sim = "backpack 6 5 4 7 0 1 2 3; inverters 0x1000",
	};

	mjkdz.properties = str("%s %s %s", "hit,rs-pin = <6>; hit,rw-pin = <5>;",
			       "hit,enable-pin = <4>; hit,data-pins = <0 1 2 3>;",
			       "hit,backlight-pin = <7>; hit,backlight-active-low;");
	rig_up(&mjkdz);
	set("backlight", "1");
	term("hello");
	EXPECT_STREQ("hello|", glass_text());
	EXPECT_EQ(1, state("light"));
	term(L("-"));
	EXPECT_EQ(0, state("light"));
	EXPECT_EQ(0, broken());
}

TEST(new_device_needs_no_device_tree)
{
	rig_reset();
	sim("nhd-0216k1z; cols 20; rows 4; plug");
	put(I2C "/new_device", "hd44780-pcf8574 0x27");
	EXPECT_STREQ("16x2\n", attr("geometry"));
	set("geometry", "20x4");
	devlcd("\fone\ntwo\nthree\nfour");
	EXPECT_STREQ("one|two|three|four", glass_text());
	EXPECT_EQ(0, broken());
	put(I2C "/delete_device", "0x27");
}

static void stray(int lines)
{
	sim(str("pulse 0 %d", lines));
	sleep_ms(5);
}

/* From 8-bit mode, from 4-bit mode, and with each nibble pending, as command or data. */
TEST(init_from_any_state)
{
	int eight_bit, pending;

	for (eight_bit = 0; eight_bit < 2; eight_bit++) {
		rig_up(&(struct wiring){ .sim = "slowest", .eight_bit = eight_bit });
		for (pending = -2; pending < 32; pending++) {
			put(DRIVER_DIR "/unbind", "auxdisplay");
			sim("brown_out 5");
			sleep_ms(50);
			if (pending >= -1)
				stray(0x20);
			if (pending >= 0)
				stray(pending << 4);
			ASSERT_EQ(pending == -2, state("eight_bit"));
			ASSERT_EQ(pending >= 0, state("pending"));

			sim("zero");
			put(DRIVER_DIR "/bind", "auxdisplay");
			devlcd("hello\nworld");
			ASSERT_STREQ("hello|world", glass_text());
			ASSERT_EQ(0, broken());
		}
	}
}

static void removal_under_a_writer(struct __test_metadata *_metadata, const char *removal)
{
	int fd;

	rig_up(&(struct wiring){ });
	fd = open("/dev/lcd", O_WRONLY);
	ASSERT_EQ(6, write(fd, "before", 6));
	sh(removal);
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_STREQ("LCD driver unloa|", glass_text());

	sim("zero");
	EXPECT_EQ(15, write(fd, "\fnowhere\n\b" L("*") "x", 15));
	sleep_ms(4500);
	EXPECT_EQ(0, count("pulses"));

	/* The same file goes on with the next display. */
	rig_reset();
	sh("modprobe lcd44780");
	wire(&(struct wiring){ .cols = 20, .rows = 4 });
	EXPECT_EQ(9, write(fd, "\n\n\nafter!", 9));
	settle();
	EXPECT_STREQ("|||after!", glass_text());
}

TEST(unbind_with_dev_lcd_open)
{
	removal_under_a_writer(_metadata, "echo auxdisplay >" DRIVER_DIR "/unbind");
}

TEST(overlay_removal_with_dev_lcd_open)
{
	removal_under_a_writer(_metadata, "echo pop >" SIM_DIR "/overlay");
}

TEST(rmmod_with_dev_lcd_open)
{
	const char *all = "rmmod lcd44780 lcd44780-pcf8574 lcd44780-i2c lcd44780-core";

	removal_under_a_writer(_metadata,
			       str("%s && ! rmmod lcd44780-charlcd 2>/dev/null", all));
	sh("modprobe -a lcd44780-pcf8574 lcd44780-i2c");
}

TEST(modes_that_charlcd_remembers_outlast_a_rebind)
{
	rig_up(&(struct wiring){ });
	devlcd(L("F") L("n") L("C"));
	put(DRIVER_DIR "/unbind", "auxdisplay");
	put(DRIVER_DIR "/bind", "auxdisplay");
	settle();
	EXPECT_EQ(1, state("large_font"));
	EXPECT_EQ(0, state("two_lines"));
	EXPECT_EQ(1, state("underline"));
	devlcd(L("I"));
}

TEST(dev_lcd0_after_unbind)
{
	char byte;
	int fd;

	rig_up(&(struct wiring){ });
	fd = open("/dev/lcd0", O_RDWR);
	ASSERT_EQ(5, write(fd, L("*") "\303", 5));
	put(DRIVER_DIR "/unbind", "auxdisplay");
	put(DRIVER_DIR "/bind", "auxdisplay");

	EXPECT_EQ(-1, write(fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(-1, read(fd, &byte, 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(0, close(fd));
	sleep_ms(4500);
	settle();
	EXPECT_STREQ("|", glass_text());
}

TEST(two_displays)
{
	rig_up(&(struct wiring){ });
	wire(&(struct wiring){ .panel = 1, .cols = 20, .rows = 4 });
	devlcd("first");
	put("/dev/lcd1", "second");
	put(attr_path(1, "line3"), "last");
	put(attr_path(1, "sync"), "1");
	EXPECT_STREQ("first|", panel_text(0));
	EXPECT_STREQ("second|||last", panel_text(1));
	EXPECT_EQ(0, panel_count(1, "broken"));
	EXPECT_EQ(1, get_key(SIM_DIR "/panel1/state", "light"));

	overlay_pop();
	devlcd(" still");
	EXPECT_STREQ("first still|", panel_text(0));
}

/* As when dtoverlay=lcd44780-pcf8574 follows dtoverlay=lcd44780. */
TEST(a_backpacks_size_node_leaves_a_display_working)
{
	rig_up(&(struct wiring){ .compatible = "hit,hd44780-size" });
	devlcd("still here");
	EXPECT_STREQ("still here|", glass_text());
}

TEST_HARNESS_MAIN
