// SPDX-License-Identifier: GPL-2.0-only
/*
 * Contrast, backlight, the supply and system sleep, through the real frameworks.
 */

#include <kselftest_harness.h>

#include "displays.h"

#define PWM	"pwms = <&panel0 0 50000 0>; pwm-names = \"contrast\";"
#define POT	"io-channels = <&panel0 0>; io-channel-names = \"contrast\";"
#define DAC	"io-channels = <&panel0 1>; io-channel-names = \"contrast\";"
#define VDD	"vdd-supply = <&vdd0>;"
#define DIMMER	"/sys/class/backlight/dimmer/"

FIXTURE(contrast) {};

FIXTURE_VARIANT(contrast) {
	const char *properties, *sim;
};

FIXTURE_VARIANT_ADD(contrast, pwm) { PWM, "" };
FIXTURE_VARIANT_ADD(contrast, pwm_inverted) { PWM "hit,contrast-inverted;", "v0_inverter 1" };
FIXTURE_VARIANT_ADD(contrast, potentiometer) { POT, "" };
FIXTURE_VARIANT_ADD(contrast, dac) { DAC "hit,contrast-max-raw = <4095>;", "" };
FIXTURE_VARIANT_ADD(contrast, dac_inverted) {
	DAC "hit,contrast-max-raw = <4095>; hit,contrast-inverted;", "v0_inverter 1"
};

FIXTURE_SETUP(contrast)
{
	struct wiring wiring = { .sim = variant->sim };

	wiring.properties = str("%s hit,default-contrast = <60>;", variant->properties);
	rig_up(&wiring);
}

FIXTURE_TEARDOWN(contrast) {}

TEST_F(contrast, higher_is_a_lower_v0)
{
	int level;

	EXPECT_STREQ("60\n", attr("contrast"));
	EXPECT_EQ(400, state("v0"));

	for (level = 0; level <= 100; level += 20) {
		set("contrast", str(" %d\r\n", level));
		EXPECT_STREQ(str("%d\n", level), attr("contrast"));
		EXPECT_EQ(1000 - 10 * level, state("v0"));
	}

	EXPECT_EQ(ERANGE, try_set("contrast", "101"));
	EXPECT_EQ(EINVAL, try_set("contrast", "-1"));
	EXPECT_EQ(EINVAL, try_set("contrast", "dark"));
	EXPECT_STREQ("100\n", attr("contrast"));
	EXPECT_EQ(0, state("v0"));
}

TEST_F(contrast, the_last_message_stays_readable)
{
	put(DRIVER_DIR "/unbind", "auxdisplay");
	EXPECT_STREQ("LCD driver unloa|", glass_text());
	EXPECT_EQ(400, state("v0"));

	put(DRIVER_DIR "/bind", "auxdisplay");
	set("contrast", "20");
	EXPECT_EQ(800, state("v0"));
}

TEST(v0_is_grounded_only_if_the_supply_really_goes)
{
	struct wiring wiring = { .properties = "vdd-supply = <&rail>;" PWM };

	wiring.nodes = str("rail: rail { compatible = \"regulator-fixed\"; %s };",
			   "regulator-name = \"rail\"; regulator-always-on;");
	rig_up(&wiring);
	put(DRIVER_DIR "/unbind", "auxdisplay");
	EXPECT_EQ(200, state("v0"));
}

TEST(an_inverted_v0_stays_grounded_without_a_supply)
{
	struct wiring wiring = {
		.sim = "v0_inverter 1", .properties = VDD PWM "hit,contrast-inverted;",
	};

	rig_up(&wiring);
	sim("switched 1");
	put(DRIVER_DIR "/unbind", "auxdisplay");
	EXPECT_EQ(0, state("powered"));
	EXPECT_EQ(0, state("v0"));
	EXPECT_EQ(0, broken());
}

TEST(a_pwm_that_cannot_run_on_is_stopped_first)
{
	struct wiring wiring = {
		.properties = "pwms = <&panel1 0 50000 0>; pwm-names = \"contrast\";",
	};

	rig_up(&wiring);
	panel_control(1, "zero");
	EXPECT_EQ(200, get_key(SIM_DIR "/panel1/state", "v0"));
	put(DRIVER_DIR "/unbind", "auxdisplay");
	EXPECT_EQ(0, panel_count(1, "pwms_freed_running"));
}

TEST(gpio_backlight)
{
	rig_up(&(struct wiring){ .properties = PWM });
	EXPECT_STREQ("80\n", attr("contrast"));
	sleep_ms(4500);

	set("backlight", "1");
	settle();
	EXPECT_EQ(1, state("light"));
	sim("zero");
	devlcd("\ftext\n");
	term("more" CSI "2J");
	set("text", "and more");
	refresh();
	EXPECT_EQ(0, count("light_changes"));

	/* charlcd believes it off already, so it takes both codes. */
	devlcd(L("+") L("-"));
	EXPECT_EQ(0, state("light"));
	EXPECT_STREQ("0\n", attr("backlight"));
}

TEST(a_flash_does_not_undo_a_script)
{
	rig_up(&(struct wiring){ });
	devlcd(L("*"));
	set("backlight", "1");
	sleep_ms(5000);
	EXPECT_EQ(1, state("light"));
}

TEST(dimmable_backlight)
{
	struct wiring wiring = { .no_light = true, .properties = "backlight = <&dimmer>;" };

	wiring.nodes = str("dimmer: dimmer { compatible = \"pwm-backlight\"; %s %s };",
			   "pwms = <&panel0 1 50000 0>; brightness-levels = <0 25 50 100>;",
			   "default-brightness-level = <3>;");
	rig_up(&wiring);
	sleep_ms(4500);
	EXPECT_EQ(0, state("dimmer"));
	devlcd(L("+"));
	EXPECT_EQ(1000, state("dimmer"));
	put(DIMMER "brightness", "1");
	devlcd("text");
	refresh();
	EXPECT_EQ(250, state("dimmer"));
	put(DIMMER "bl_power", "4");
	refresh();
	EXPECT_EQ(0, state("dimmer"));
	put(DIMMER "bl_power", "0");
	devlcd(L("-"));
	EXPECT_EQ(0, state("dimmer"));
	set("backlight", "1");
	settle();
	EXPECT_EQ(250, state("dimmer"));

	suspend();
	settle();
	EXPECT_EQ(250, state("dimmer"));
}

FIXTURE(sleep) {};

FIXTURE_VARIANT(sleep) {
	struct wiring wiring;
};

FIXTURE_VARIANT_ADD(sleep, pwm) { { .sim = "switched 1; slowest", .properties = VDD PWM } };
FIXTURE_VARIANT_ADD(sleep, large_with_reads) {
	{ .sim = "switched 1", .properties = VDD POT "hit,use-busy-flag;", .cols = 40, .rows = 4,
	  .two_chips = true, .eight_bit = true }
};

FIXTURE_VARIANT_ADD(sleep, backpack) {
	{ .sim = "switched 1", .properties = VDD PWM, .backpack = "i2c_400k" }
};

FIXTURE_VARIANT_ADD(sleep, expander) {
	{ .sim = "switched 1", .properties = VDD PWM, .expander = "i2c_400k" }
};

FIXTURE_SETUP(sleep)
{
	struct wiring wiring = variant->wiring;

	/* An expander's pins start high, so a panel behind one starts with its power on. */
	if (wiring.backpack || wiring.expander)
		wiring.sim = "";
	rig_up(&wiring);
	sim(variant->wiring.sim);
}

FIXTURE_TEARDOWN(sleep) {}

TEST_F(sleep, everything_returns)
{
	struct glass before, after;

	set("contrast", "40");
	set("backlight", "1");
	term(L("G1040e1f0e04000000;") "caf\303\251\n\001 two" L("L") L("B"));
	look(&before);

	suspend();
	settle();
	look(&after);
	EXPECT_EQ(1, count("power_cuts"));
	EXPECT_TRUE(same_glass(&before, &after));
	EXPECT_EQ(600, state("v0"));
	EXPECT_EQ(0, broken());
}

TEST_F(sleep, removal_cuts_the_power)
{
	term("\377\377");
	rig_reset();
	EXPECT_EQ(0, state("powered"));
	EXPECT_EQ(0, state("pins"));
	EXPECT_EQ(0, state("light"));
	EXPECT_EQ(0, state("v0"));
	EXPECT_EQ(0, broken());
}

FIXTURE(display) {};

FIXTURE_VARIANT(display) {
	const struct wiring *wiring;
};

FIXTURE_VARIANT_ADD(display, aip31068) { &aip31068 };
FIXTURE_VARIANT_ADD(display, st7032) { &st7032 };
FIXTURE_VARIANT_ADD(display, st7036) { &st7036 };
FIXTURE_VARIANT_ADD(display, ws0010) { &ws0010 };
FIXTURE_VARIANT_ADD(display, ws0010_8bit) { &ws0010_8bit };
FIXTURE_VARIANT_ADD(display, ws0010_backpack) { &ws0010_backpack };
FIXTURE_VARIANT_ADD(display, large_backpack) { &large_backpack };
FIXTURE_VARIANT_ADD(display, mcp23008) { &mcp23008 };
FIXTURE_VARIANT_ADD(display, plate) { &plate };
FIXTURE_VARIANT_ADD(display, hc595) { &hc595 };
FIXTURE_VARIANT_ADD(display, piface) { &piface };

FIXTURE_SETUP(display)
{
	rig_up_with(variant->wiring, VDD);
	sim("switched 1");
}

FIXTURE_TEARDOWN(display)
{
	EXPECT_EQ(0, broken());
}

TEST_F(display, everything_returns_after_sleep)
{
	struct glass before, after;

	set("backlight", "1");
	term(L("G1040e1f0e04000000;") "caf€\n\001 two" L("L") L("B"));
	look(&before);
	ASSERT_EQ('a', before.code[0][0]);

	suspend();
	settle();
	look(&after);
	EXPECT_EQ(1, count("power_cuts"));
	EXPECT_TRUE(same_glass(&before, &after));
}

TEST_F(display, unbinding_cuts_the_power)
{
	term("\377\377" L("+"));
	sh("cd /sys/class/misc/lcd0/device; cd -P .; echo ${PWD##*/} >driver/unbind");
	EXPECT_EQ(0, state("powered"));
	EXPECT_EQ(0, state("pins"));
	EXPECT_EQ(0, state("light"));
}

/* The other panel stands in for a board's spare GPIO lines. */
TEST(reset_and_backlight_lines_of_an_i2c_module)
{
	const char *spare = SIM_DIR "/panel1/state";

	panel_control(1, "nhd-0216k1z");
	rig_up_with(&st7032, VDD "reset-gpios = <&panel1 0 1>; backlight-gpios = <&panel1 1 0>;");
	term(L("+"));
	EXPECT_EQ(3, get_key(spare, "pins") & 3);
	suspend();
	term(L("-"));
	EXPECT_EQ(1, get_key(spare, "pins") & 3);
	put("/sys/bus/i2c/drivers/lcd44780-i2c/unbind", "0-003e");
	EXPECT_EQ(0, get_key(spare, "pins") & 3);
}

TEST(an_rgb_backlight_through_the_led_drivers)
{
	struct wiring wiring = aip31068;

	wiring.rgb = true;
	wiring.nodes = str("dimmer: dimmer { compatible = \"led-backlight\"; %s };",
			   "leds = <&red &blue>; default-brightness-level = <255>;");
	rig_up_with(&wiring, "backlight = <&dimmer>;");
	term("lit" L("+"));
	sleep_ms(100);
	EXPECT_EQ(255, state("red"));
	EXPECT_EQ(0, state("green"));
	term(L("-"));
	sleep_ms(4500);
	EXPECT_EQ(0, state("light"));
	EXPECT_STREQ("lit|", glass_text());
}

TEST(a_marquee_goes_on_after_sleep)
{
	const char *before;

	rig_up(&(struct wiring){ });
	set("scroll_step_ms", "100");
	set("line0", "abcdefghijklmnopqrstuvwxyz");
	suspend();
	settle();
	before = glass_text();
	sleep_ms(350);
	EXPECT_STRNE(before, glass_text());
	EXPECT_EQ(0, count("power_cuts"));
}

TEST_HARNESS_MAIN
