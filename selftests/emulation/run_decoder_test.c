// SPDX-License-Identifier: GPL-2.0-only
/*
 * What lcdctl run shows. Nearly every test runs its client on the bare backpack too.
 * RUN_SEEDS sets the number of random streams.
 */

#include "kselftest_harness.h"
#include "../lcdctl/rig/child.h"
#include "../lcdctl/rig/displays.h"
#include "rig/bare.h"

/* How many backpack-client has. */
#define FORMS		13
#define ON_32_BITS	"/armhf/qemu -L /armhf -E LD_PRELOAD=/armhf/lcdctl-run.so /armhf/backpack-client"
#define LOAD_HEART	"c=48 d=00 d=0a d=1f d=1f d=0e d=04 d=00 d=00 "

TEST(without_run_the_address_is_busy)
{
	up_for_scripts(&backpack_16x2);
	EXPECT_TRUE(gives(CLIENT "init", FAILED, "Device or resource busy"));
}

TEST(every_call_that_reaches_the_pins)
{
	int form;

	up_for_scripts(&backpack_16x2);
	for (form = 0; form < FORMS; form++) {
		ASSERT_TRUE(agrees(str(CLIENT "form=%d init t=Form%d", form, form)));
		EXPECT_STREQ(str("Form%d|", form), glass_text());
	}
	EXPECT_TRUE(agrees(CLIENT "force init t=Forced"));
	EXPECT_STREQ("Forced|", glass_text());
}

TEST(rom_codes_glyphs_cursor_and_light)
{
	up_for_scripts(&backpack_16x2);
	ASSERT_TRUE(agrees(CLIENT "init " LOAD_HEART "c=80 t=21 d=df t=C d=01 d=09 c=0e light=0"));
	EXPECT_STREQ("21\337C\1\1|", glass_text());
	EXPECT_STREQ(HEART, shape_at(5, 0));
	EXPECT_EQ(6, state("cursor_x"));
	EXPECT_EQ(1, state("underline"));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(gives("lcdctl show", DONE, "21°C"));
}

TEST(shift_and_right_to_left)
{
	up_for_scripts(&backpack_20x4);
	ASSERT_TRUE(agrees(CLIENT "init t=abc c=18 c=c5 c=04 t=xyz"));
	EXPECT_STREQ("bc|  zyx|                   a|", glass_text());
	ASSERT_TRUE(agrees(CLIENT "init c=85 c=07 t=ab"));
	EXPECT_STREQ("   ab|||", glass_text());
}

TEST(the_busy_flag_and_ram_can_be_read)
{
	up_for_scripts(&backpack_16x2);
	EXPECT_TRUE(agrees(CLIENT "init c=c0 t=Hi status c=c1 form=2 read status"));
	EXPECT_STREQ("status 42\nread 69\nstatus 42\n", child.output);
}

TEST(initialisation_recovers_from_every_state)
{
	static const char * const states[] = {
		"n=0", "n=3", "n=f", "c=38", "c=38 n=8", "c=20 c=08",
	};
	int i;

	up_for_scripts(&backpack_16x2);
	for (i = 0; i < COUNT(states); i++) {
		EXPECT_TRUE(agrees(str(CLIENT "init t=old %s init c=c0 t=new", states[i])));
		EXPECT_STREQ("|new", glass_text());
	}
}

/* The simulated panel keeps to the datasheets, which do not have this address. */
TEST(address_0x28_is_the_second_row)
{
	up_for_scripts(&backpack_16x2);
	ASSERT_TRUE(does("lcdctl run " CLIENT "init t=Hello c=a8 t=counter"));
	EXPECT_STREQ("Hello|counter", glass_text());
}

FIXTURE(streams) {
};

FIXTURE_SETUP(streams)
{
}

FIXTURE_TEARDOWN(streams)
{
}

TEST_F_TIMEOUT(streams, at_random, 3600)
{
	int seed, with_text = 0, seeds = atoi(getenv("RUN_SEEDS") ?: "8");

	for (seed = 0; seed < seeds; seed++) {
		if (seed == 0 || seed == seeds / 2)
			up_for_scripts(seed ? &backpack_16x2 : &backpack_20x4);
		EXPECT_TRUE(agrees(str(CLIENT "init random=%d", 100 + seed)));
		with_text += strlen(glass_text()) > strlen("|||");
	}
	/* Blank displays would agree too. */
	EXPECT_GE(with_text, seeds / 2);
}

TEST(a_gpio_display_has_both_usual_addresses)
{
	up_for_scripts(&backpack_20x4);
	ASSERT_TRUE(run_bare(CLIENT "init random=7"));
	up_for_scripts(&(struct wiring){ .cols = 20, .rows = 4 });
	EXPECT_TRUE(like_bare("lcdctl run " CLIENT "init random=7"));
	EXPECT_TRUE(does("lcdctl run " AT(0x3f) "init t=PCF8574A"));
	EXPECT_STREQ("PCF8574A|||", glass_text());
}

TEST(the_wiring_is_the_displays_own_unless_named)
{
	up_for_scripts(&(struct wiring){
		.backpack = "i2c_100k", .sim = "backpack 6 5 4 7 0 1 2 3; inverters 4096",
		.properties = "hit,rs-pin = <6>; hit,rw-pin = <5>; hit,enable-pin = <4>;"
			      "hit,data-pins = <0 1 2 3>; hit,backlight-pin = <7>;"
			      "hit,backlight-active-low;",
	});
	EXPECT_TRUE(agrees(CLIENT "mjkdz init random=1 light=0"));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(does("lcdctl run --model common --address 0x26 " AT(0x26) "init t=common"));
	EXPECT_STREQ("common|", glass_text());
	EXPECT_EQ(1, state("light"));
}

TEST(a_backpack_under_the_kernels_gpio_driver)
{
	up_for_scripts(&(struct wiring){ .expander = "i2c_100k" });
	EXPECT_TRUE(does("lcdctl run " CLIENT "init t=Stock"));
	EXPECT_STREQ("Stock|", glass_text());
	EXPECT_TRUE(gives("lcdctl run " AT(0x3f) "init", FAILED,
			  "sent nothing to the backpack at 0x27.\n"));
}

TEST(adafruits_backpack)
{
	up_for_scripts(&(struct wiring){ });
	rig_reset();
	sim("nhd-0216k1z; cols 16; rows 2; chips 1; data_lines 4; mcp23008");
	sim("backpack 1 16 2 7 3 4 5 6; plug");
	sh("echo hd44780-mcp23008 0x20 >/sys/bus/i2c/devices/i2c-$BUS/new_device");
	adopt_display();
	EXPECT_TRUE(agrees(AT(0x20) "adafruit init random=2"));
	EXPECT_TRUE(agrees(AT(0x20) "adafruit init t=MCP23008 light=0"));
	EXPECT_STREQ("MCP23008|", glass_text());
	sh("echo 0x20 >/sys/bus/i2c/devices/i2c-$BUS/delete_device");
}

TEST(a_40x4_has_two_controllers)
{
	up_for_scripts(&(struct wiring){
		.module = "nhd-0440wh", .backpack = "i2c_100k", .cols = 40, .rows = 4,
		.two_chips = true,
	});
	EXPECT_TRUE(agrees(CLIENT "init t=top second init c=c0 t=bottom c=0f"));
	EXPECT_STREQ("top|||bottom", glass_text());
	EXPECT_TRUE(agrees(CLIENT "init t=top second init random=3"));
}

TEST(a_split_16x1)
{
	up_for_scripts(&(struct wiring){
		.backpack = "i2c_100k", .rows = 1, .sim = "split 1", .properties = "hit,split-row;",
	});
	EXPECT_TRUE(agrees(CLIENT "init t=left c=c0 t=right c=0e"));
	EXPECT_STREQ("left    right", glass_text());
}

/* QEMU passes no I2C call on to the kernel, so this uses a bus that does not exist. */
TEST(a_32_bit_program_with_64_bit_time)
{
	up_for_scripts(&backpack_20x4);
	ASSERT_TRUE(does("grep -q __ioctl_time64 /armhf/backpack-client"));
	ASSERT_TRUE(run_bare(CLIENT "init random=4"));
	EXPECT_TRUE(like_bare("lcdctl run " ON_32_BITS " /dev/i2c-77 0x27 init random=4"));
}

TEST_HARNESS_MAIN
