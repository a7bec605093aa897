// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips that drive an AiP31068 module's backlight, as a node describes them.
 */

#include "kselftest_harness.h"
#include "../lcdctl/rig/setup.h"

#define DIMMER	"/sys/class/backlight/lcd44780-led-backlight/brightness"

static void light_up(const char *bench, int address, const char *more)
{
	up(&(struct wiring){
		.module = "aip31068", .i2c = "i2c_100k", .sim = bench,
		.properties = str("icore,light-address = <%d>; %s", address, more),
	});
	/* charlcd holds the light on for its first seconds. */
	sleep_ms(4500);
	set("backlight", "1");
	settle();
}

static const char *colours(void)
{
	return str("%lld %lld %lld", state("red"), state("green"), state("blue"));
}

/* The LED core leaves a chip on I2C to a work item, and has no way to wait for it. */
static void led(const char *colour, int level)
{
	put(str("/sys/class/leds/%s:lcd44780/brightness", colour), str("%d", level));
	sleep_ms(20);
}

static const char *switched(const char *on)
{
	set("backlight", on);
	settle();

	return colours();
}

FIXTURE(board) {};

FIXTURE_VARIANT(board) {
	int address;
	const char *bench, *properties;
	/* What the simulator sees at first; and with the first LED at 85. */
	const char *first_led, *full, *dimmed;
	int ma;
};

FIXTURE_VARIANT_ADD(board, dfrobot_rgb) { 0x2d, "", "", "red", "255 255 255", "85 255 255" };
FIXTURE_VARIANT_ADD(board, grove_5) { 0x30, "", "", "red", "255 255 255", "86 255 255" };
FIXTURE_VARIANT_ADD(board, waveshare_rgb) { 0x60, "", "", "green", "255 255 255", "255 85 255" };
FIXTURE_VARIANT_ADD(board, grove_4) { 0x62, "", "", "blue", "255 255 255", "255 255 85" };
FIXTURE_VARIANT_ADD(board, dfrobot_mono) { 0x6b, "", "", "white", "255 255 255", "85 85 85", 10 };
FIXTURE_VARIANT_ADD(board, waveshare_mono) {
	0x6b, "waveshare 1", "icore,light-42ma;", "white", "255 0 0", "85 0 0", 42
};

FIXTURE_VARIANT_ADD(board, waveshare_unnamed) {
	0x6b, "waveshare 1", "", "white", "255 0 0", "85 0 0", 10
};

FIXTURE_SETUP(board)
{
	light_up(str("rgb_address %d; %s", variant->address, variant->bench), variant->address,
		 variant->properties);
}

FIXTURE_TEARDOWN(board) {}

TEST_F(board, is_lit_switched_and_repaired)
{
	EXPECT_STREQ(variant->full, colours());
	EXPECT_EQ(variant->ma, state("led_ma"));
	EXPECT_STREQ("0 0 0", switched("0"));
	led(variant->first_led, 85);
	EXPECT_STREQ("0 0 0", colours());
	EXPECT_STREQ(variant->dimmed, switched("1"));
	led(variant->first_led, 255);
	EXPECT_STREQ(variant->full, colours());
	led(variant->first_led, 85);
	EXPECT_EQ(0, broken());

	sim("zero");
	refresh();
	EXPECT_EQ(0, count("light_changes"));
	suspend();
	settle();
	EXPECT_STREQ(variant->dimmed, colours());

	sim("unplug; plug");
	sleep_ms(50);
	EXPECT_STREQ("0 0 0", colours());
	refresh();
	EXPECT_STREQ(variant->dimmed, colours());
	EXPECT_EQ(0, count("led_write") + count("led_current") + count("read"));

	rig_reset();
	EXPECT_STREQ("0 0 0", colours());
}

TEST(the_simulator_catches_the_wrong_current)
{
	describe(&(struct wiring){
		.module = "aip31068", .i2c = "i2c_100k", .sim = "rgb_address 0x6b",
		.properties = "icore,light-address = <0x6b>; icore,light-42ma;",
	});
	switched("1");
	EXPECT_LT(0, count("led_current"));
}

TEST(a_pca9633_can_be_left_unswitched)
{
	light_up("rgb_address 0x62", 0x62, "icore,pca9633-unswitched;");
	EXPECT_STREQ("255 255 255", switched("0"));
	led("red", 0);
	EXPECT_STREQ("0 255 255", colours());
	sim("zero");
	suspend();
	sleep_ms(20);
	EXPECT_LT(0, count("light_changes"));
	EXPECT_STREQ("0 255 255", colours());
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));

	light_up("rgb_address 0x30", 0x30, "icore,pca9633-unswitched;");
	EXPECT_STREQ("0 0 0", switched("0"));
	EXPECT_TRUE(diagnoses("the backlight is off"));
}

/* The LED core leaves a chip on I2C to a work item. */
static const char *after(const char *command)
{
	if (!does(command))
		return "failed";
	sleep_ms(50);

	return colours();
}

TEST(lcdctl_switches_a_pca9633_that_the_driver_leaves_alone)
{
	light_up("rgb_address 0x62", 0x62, "icore,pca9633-unswitched;");
	led("red", 40);
	EXPECT_STREQ("40 255 255", after("lcdctl backlight on"));
	EXPECT_STREQ("0 0 0", after("lcdctl backlight off"));
	EXPECT_STREQ("255 255 255", after("lcdctl backlight on"));
}

/* The LEDs' node is as in the plate's overlay. The second display has no light. */
TEST(lcdctl_switches_the_plate)
{
	sh("modprobe pinctrl-mcp23s08_i2c");
	up(&(struct wiring){
		.board = "plate", .expander = "i2c_100k",
		.nodes = "lcd44780-leds { compatible = \"adafruit,lcd-plate-light\";\n"
			 "color-gpios = <&expander 6 1>, <&expander 7 1>, <&expander 8 1>;\n"
			 "adafruit,display = <&lcd>; };\n"
			 /* This labels the display's node, which comes next. */
			 "lcd:",
	});
	wire(&(struct wiring){ .panel = 1, .no_light = true });

	led("red", 0);
	EXPECT_STREQ("0 255 255", after("lcdctl backlight on"));
	EXPECT_TRUE(gives("lcdctl -d 1 backlight off", DONE, "No pin is set up"));
	EXPECT_STREQ("0 255 255", after("true"));
	EXPECT_STREQ("0 0 0", after("lcdctl backlight off"));
	EXPECT_TRUE(prints("lcdctl backlight", "off\n"));
	EXPECT_TRUE(diagnoses("the backlight is off"));
	EXPECT_STREQ("255 255 255", after("lcdctl backlight on"));

	/* The attribute still leaves the LEDs alone, and lcdctl reports the LEDs. */
	EXPECT_STREQ("255 255 255", switched("0"));
	EXPECT_TRUE(prints("lcdctl backlight", "on\n"));

	sh("cd /sys/class/misc/lcd0/device && chmod 666 backlight sync");
	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl backlight off", DONE, "cannot switch the backlight's LEDs"));
	EXPECT_EQ(255, state("red"));
}

TEST(lcdctl_warns_of_a_backlight_with_no_pin)
{
	up(&(struct wiring){ .no_light = true });
	EXPECT_TRUE(does("lcdctl backlight on"));
	EXPECT_TRUE(gives("lcdctl backlight off", DONE, "No pin is set up"));
	EXPECT_TRUE(prints("lcdctl backlight 2>/dev/null", "off\n"));
	EXPECT_TRUE(gives("lcdctl backlight", DONE, "may still be on"));

	up(&(struct wiring){ });
	EXPECT_TRUE(does("lcdctl backlight off"));
}

TEST(one_dimmer_for_all_colours)
{
	light_up("rgb_address 0x60", 0x60, "icore,pca9633-unswitched; icore,light-dimmer;");
	EXPECT_FALSE(exists("/sys/class/leds/red:lcd44780"));
	put(DIMMER, "40");
	EXPECT_STREQ("40 40 40", colours());
	EXPECT_STREQ("0 0 0", switched("0"));
	EXPECT_STREQ("40 40 40", switched("1"));
	EXPECT_TRUE(prints("echo $(lcdctl brightness device)/brightness", DIMMER "\n"));
	EXPECT_TRUE(does("lcdctl brightness 20"));
	EXPECT_STREQ("51 51 51", colours());
	put(DIMMER, "0");
	EXPECT_TRUE(diagnoses("the backlight is dimmed to 0"));
}

TEST(a_display_that_waits_for_a_supplier_is_not_probed_without_end)
{
	load_driver();
	rig_reset();
	wire(&(struct wiring){
		.module = "aip31068", .i2c = "i2c_100k", .sim = "rgb_address 0x62",
		/* With the last of these, the kernel leaves the waiting to the driver. */
		.properties = "icore,light-address = <0x62>; backlight = <&absent>;"
			      "post-init-providers = <&absent>;",
		.nodes = "absent: absent { };",
	});
	/* Each probe that got as far as the light would add a device, and so an event. */
	sh("cat /sys/kernel/uevent_seqnum >/tmp/before; sleep 0.2");
	EXPECT_TRUE(does("cmp /tmp/before /sys/kernel/uevent_seqnum"));
	EXPECT_TRUE(does("grep -q 003e /sys/kernel/debug/devices_deferred"));
}

TEST(a_missing_light_is_named_and_the_text_shows)
{
	board_is(PI);
	light_up("rgb_address 0x30", 0x62, "icore,light-dimmer;");
	term("text");
	refresh();
	EXPECT_STREQ("text|", glass_text());
	EXPECT_EQ(0, driver_count("bus_errors"));
	EXPECT_EQ(1, logged("chip at 0x62 does not answer"));
	EXPECT_TRUE(diagnoses("the backlight's chip at 0x62 does not answer"));
	EXPECT_TRUE(said("but there is one at 0x30") && said("rgb_addr=0x30"));

	sim("rgb_address 0x62");
	refresh();
	EXPECT_STREQ("255 255 255", colours());

	light_up("", 0x31, "");
	term("text");
	EXPECT_STREQ("text|", glass_text());
	EXPECT_TRUE(diagnoses("no backlight's chip is known at 0x31"));
}

TEST(an_address_that_another_device_has_is_left_alone)
{
	load_driver();
	rig_reset();
	overlay_push("&i2c_100k { other@2d { compatible = \"acme,sensor\"; reg = <0x2d>; }; };");
	wire(&(struct wiring){
		.module = "aip31068", .i2c = "i2c_100k", .sim = "rgb_address 0x2d",
		.properties = "icore,light-address = <0x2d>;",
	});
	EXPECT_TRUE(does("lcdctl backlight on && lcdctl print text"));
	EXPECT_STREQ("text|", glass_text());
	EXPECT_STREQ("0 0 0", colours());
	EXPECT_TRUE(diagnoses("the device \"sensor\" has the backlight's address"));
	EXPECT_EQ(0, times_said("=0x2d"));
}

TEST(the_doctor_finds_a_light_that_was_not_named)
{
	board_is(BLACK);
	up(&(struct wiring){ .module = "aip31068", .i2c = "i2c_100k", .sim = "rgb_address 0x62" });
	EXPECT_TRUE(diagnoses("nothing drives the chip at 0x62, where grove-rgb-4"));
	EXPECT_TRUE(said("RGB_ADDR=0x62"));
	light_up("rgb_address 0x62", 0, "");
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
}

TEST_HARNESS_MAIN
