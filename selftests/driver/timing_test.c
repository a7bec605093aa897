// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every module on every bus, at both ends of its oscillator's range, with no
 * rule broken. This is the suite that needs the exact clock.
 */

#include <kselftest_harness.h>

#include "displays.h"

#define BUSY_FLAG	"hit,use-busy-flag;"

/* Text, a glyph, a shift, a cursor and a refresh: every kind of instruction. */
static void exercise(struct __test_metadata *_metadata, const struct wiring *wiring)
{
	char expected[128] = "ello|orld\001";
	struct glass glass;

	/* Forty columns are all of DDRAM, so what is shifted out comes round again. */
	if (wiring->cols == 40)
		sprintf(expected, "%-39sh|%-39sw||", "ello", "orld\001");

	rig_up(wiring);
	devlcd(L("G1040e1f0e04000000;") "hello\nworld\001" L("L") L("C"));
	EXPECT_STREQ(expected, glass_text());
	refresh();
	EXPECT_STREQ(expected, glass_text());
	look(&glass);
	EXPECT_STREQ("040e1f0e04000000", shape(&glass, 4, 1));
	EXPECT_EQ(1, glass.cursors);
	EXPECT_EQ(5, glass.cursor_x);
	EXPECT_EQ(0, broken());
}

FIXTURE(module) {
	struct wiring wiring;
};

FIXTURE_VARIANT(module) {
	const char *name, *compatible;
};

FIXTURE_VARIANT_ADD(module, nhd_0216k1z) { "nhd-0216k1z", "samsung,ks0066u" };
FIXTURE_VARIANT_ADD(module, nhd_0440wh) { "nhd-0440wh", "hit,hd44780" };
FIXTURE_VARIANT_ADD(module, nhd_c0216az) { "nhd-c0216az", "novatek,nt7605" };
FIXTURE_VARIANT_ADD(module, c162a) { "c162a", "rockworks,rw1063" };
FIXTURE_VARIANT_ADD(module, npc1602wrp) { "npc1602wrp", "sitronix,st7066u" };

FIXTURE_SETUP(module)
{
	self->wiring = (struct wiring){ .module = variant->name };
	self->wiring.compatible = variant->compatible;
	if (!strcmp(variant->name, "nhd-0440wh")) {
		self->wiring.cols = 40;
		self->wiring.rows = 4;
		self->wiring.two_chips = true;
	}
}

FIXTURE_TEARDOWN(module) {}

/* The power comes on just as the display is described. */
static void both_oscillators(struct __test_metadata *_metadata, struct wiring *wiring)
{
	wiring->sim = "slowest; brown_out 7";
	exercise(_metadata, wiring);
	wiring->sim = "fastest; brown_out 7";
	exercise(_metadata, wiring);
}

TEST_F(module, four_bit)
{
	both_oscillators(_metadata, &self->wiring);
	EXPECT_EQ(0, count("rw_rises"));
}

TEST_F(module, eight_bit)
{
	self->wiring.eight_bit = true;
	both_oscillators(_metadata, &self->wiring);
	EXPECT_EQ(0, count("rw_rises"));
}

TEST_F(module, as_plain_hd44780)
{
	self->wiring.compatible = NULL;
	self->wiring.sim = "slowest";
	exercise(_metadata, &self->wiring);
	self->wiring.properties = BUSY_FLAG;
	exercise(_metadata, &self->wiring);
}

TEST_F(module, four_bit_busy_flag)
{
	self->wiring.properties = BUSY_FLAG;
	both_oscillators(_metadata, &self->wiring);
	EXPECT_GT(count("status_reads"), 0);
	EXPECT_EQ(0, logged("timed writes"));
	EXPECT_EQ(0, state("pins") & 0x200);
}

TEST_F(module, eight_bit_busy_flag)
{
	self->wiring.properties = BUSY_FLAG;
	self->wiring.eight_bit = true;
	both_oscillators(_metadata, &self->wiring);
	EXPECT_GT(count("status_reads"), 0);
	EXPECT_EQ(0, logged("timed writes"));
}

/*
 * In the guest a GPIO call outlasts the setup and cycle times by itself, as on a
 * fast board it would not. With both sides slowed, only a real wait is long enough.
 */
TEST_F(module, edges_are_waited_for)
{
	self->wiring.sim = "edge_factor 16";
	self->wiring.properties = BUSY_FLAG "hit,timing-scale-percent = <1600>;";
	exercise(_metadata, &self->wiring);
}

/* Its sheet's worst case is 100 us and 4.1 ms, which 117 kHz comes close to. */
TEST(splc780d_when_cold)
{
	exercise(_metadata, &(struct wiring){ .compatible = "sunplus,splc780d", .sim = "khz 117" });
	EXPECT_STREQ("splc780d\n", attr("controller"));
}

TEST(st7066u_is_not_polled_for_text)
{
	struct wiring wiring = {
		.module = "npc1602wrp", .compatible = "sitronix,st7066u", .properties = BUSY_FLAG,
	};

	rig_up(&wiring);
	devlcd("he");
	sim("zero");
	devlcd("llo");
	EXPECT_STREQ("hello|", glass_text());
	EXPECT_EQ(0, count("status_reads"));
}

TEST(active_low_lines)
{
	struct wiring wiring = {
		.sim = "slowest; inverters 0x1fff", .flags = 1, .properties = BUSY_FLAG,
	};

	exercise(_metadata, &wiring);
	EXPECT_EQ(0, logged("timed writes"));
	set("backlight", "1");
	settle();
	EXPECT_EQ(1, state("light"));
}

TEST(no_rw_line)
{
	struct wiring wiring = { .sim = "slowest; rw_grounded 1", .no_rw = true, .no_light = true };

	exercise(_metadata, &wiring);
}

/* How long it takes to change every cell, from the first instruction to the last. */
static long long frame_us(void)
{
	static unsigned int frames;
	const char *row = frames++ % 2 ? "abcdefghijklmnop" : "ABCDEFGHIJKLMNOP";

	sim("zero");
	set("text", str("%s\n%s", row, row));
	settle();
	if (strcmp(str("%s|%s", row, row), glass_text()))
		die("the frame shows %s", glass_text());

	return (count("last_ns") - count("first_ns")) / 1000;
}

TEST(polling_is_as_quick_after_a_lost_pulse)
{
	long long before;
	int pulse;

	rig_up(&(struct wiring){ .compatible = "samsung,ks0066u", .properties = BUSY_FLAG });
	frame_us();
	before = frame_us();

	for (pulse = 0; pulse <= 130; pulse += 13) {
		sim(str("zero; lose 0 %d", pulse));
		set("text", "0123456789012345\n0123456789012345");
		settle();
		ASSERT_EQ(1, count("faults"));
		refresh();
		frame_us();
		ASSERT_LE(frame_us(), before * 105 / 100)
			TH_LOG("pulse %d", pulse);
	}
}

/* With no refresh to start afresh, a frame still takes no longer than timed writes would. */
TEST(polling_recovers_from_a_slow_spell)
{
	long long timed;

	rig_up(&(struct wiring){ .compatible = "samsung,ks0066u" });
	timed = frame_us();
	rig_up(&(struct wiring){ .compatible = "samsung,ks0066u", .properties = BUSY_FLAG });
	sim("khz 60");
	frame_us();
	sim("khz 270");
	EXPECT_LE(frame_us(), timed * 120 / 100);
}

/* GPIO writes that land late and in bursts, as on a Raspberry Pi 5. */
FIXTURE(link) {};

FIXTURE_VARIANT(link) {
	const char *sim, *properties;
};

FIXTURE_VARIANT_ADD(link, soon_asleep) { "link 10000 5000 200 1000", "" };
FIXTURE_VARIANT_ADD(link, paced) { "link 32000 5000 200 1000", "" };
FIXTURE_VARIANT_ADD(link, unpaced) { "link 32000 5000 50 1000", "" };
/* It sleeps in every wait, and a read's own time hides nothing. */
FIXTURE_VARIANT_ADD(link, always_asleep) {
	"link 1000 20000 50 0; edge_factor 16", "hit,timing-scale-percent = <1600>;"
};

FIXTURE_SETUP(link) {}
FIXTURE_TEARDOWN(link) {}

static void over_link(struct __test_metadata *_metadata, const char *link, const char *properties,
		      struct wiring wiring)
{
	int reads;

	for (reads = 0; reads < 2; reads++) {
		wiring.sim = str("slowest; brown_out 7; %s", link);
		wiring.properties = str("%s %s", properties, reads ? BUSY_FLAG : "");
		exercise(_metadata, &wiring);
		EXPECT_GT(count("link_wakes"), 0);
		EXPECT_EQ(reads, count("ram_reads") > 0);
		EXPECT_EQ(0, logged("timed writes"));
	}
}

TEST_F(link, four_bit)
{
	struct wiring wiring = { .compatible = "samsung,ks0066u" };

	over_link(_metadata, variant->sim, variant->properties, wiring);
}

TEST_F(link, eight_bit)
{
	struct wiring wiring = {
		.module = "npc1602wrp", .compatible = "sitronix,st7066u", .eight_bit = true,
	};

	over_link(_metadata, variant->sim, variant->properties, wiring);
}

TEST_F(link, two_controllers)
{
	struct wiring wiring = {
		.module = "nhd-0440wh", .compatible = "samsung,ks0066u", .cols = 40, .rows = 4,
		.two_chips = true,
	};

	over_link(_metadata, variant->sim, variant->properties, wiring);
	wiring.eight_bit = true;
	over_link(_metadata, variant->sim, variant->properties, wiring);
}

FIXTURE(i2c) {};

FIXTURE_VARIANT(i2c) {
	const char *adapter, *sim;
};

FIXTURE_VARIANT_ADD(i2c, at_100_khz) { "i2c_100k", "slowest" };
FIXTURE_VARIANT_ADD(i2c, at_400_khz) { "i2c_400k", "slowest" };
FIXTURE_VARIANT_ADD(i2c, at_1_mhz) { "i2c_1m", "slowest" };
FIXTURE_VARIANT_ADD(i2c, unrated_at_1_mhz) { "i2c_unrated", "slowest; i2c_khz 1000" };
FIXTURE_VARIANT_ADD(i2c, short_writes) { "i2c_short", "slowest" };
FIXTURE_VARIANT_ADD(i2c, ch341) { "i2c_ch341", "slowest" };
FIXTURE_VARIANT_ADD(i2c, smbus_block) { "i2c_block", "slowest" };
FIXTURE_VARIANT_ADD(i2c, smbus_byte) { "i2c_byte", "slowest" };

FIXTURE_SETUP(i2c) {}
FIXTURE_TEARDOWN(i2c) {}

TEST_F(i2c, through_gpio_pcf857x)
{
	exercise(_metadata, &(struct wiring){ .expander = variant->adapter, .sim = variant->sim });
	EXPECT_EQ(0, count("rw_rises"));
}

TEST_F(i2c, own_bus)
{
	exercise(_metadata, &(struct wiring){ .backpack = variant->adapter, .sim = variant->sim });
	EXPECT_EQ(0, count("rw_rises"));
	EXPECT_LE(count("longest_transfer_ns"), 3000000);
}

TEST_F(i2c, own_bus_with_reads)
{
	struct wiring wiring = {
		.backpack = variant->adapter, .sim = variant->sim, .module = "npc1602wrp",
		.properties = BUSY_FLAG,
	};

	exercise(_metadata, &wiring);
	EXPECT_GT(count("ram_reads"), 0);
	EXPECT_EQ(0, logged("timed writes"));
}

TEST_F(i2c, two_controllers)
{
	struct wiring wiring = large_backpack;

	wiring.backpack = variant->adapter;
	wiring.sim = variant->sim;
	exercise(_metadata, &wiring);
}

FIXTURE(own_port) {};

FIXTURE_VARIANT(own_port) {
	const char *adapter, *sim, *properties;
};

FIXTURE_VARIANT_ADD(own_port, at_100_khz) { "i2c_100k", "slowest" };
FIXTURE_VARIANT_ADD(own_port, at_400_khz) { "i2c_400k", "slowest" };
FIXTURE_VARIANT_ADD(own_port, unrated_at_400_khz) { "i2c_unrated", "slowest; i2c_khz 400" };
FIXTURE_VARIANT_ADD(own_port, short_writes) { "i2c_short", "slowest" };
FIXTURE_VARIANT_ADD(own_port, ch341) { "i2c_ch341", "slowest" };
FIXTURE_VARIANT_ADD(own_port, smbus_block) { "i2c_block", "slowest" };
FIXTURE_VARIANT_ADD(own_port, smbus_byte_data) { "i2c_byte_data", "slowest" };
FIXTURE_VARIANT_ADD(own_port, cold) { "i2c_400k", "khz 95", "hit,timing-scale-percent = <400>;" };

FIXTURE_SETUP(own_port) {}
FIXTURE_TEARDOWN(own_port) {}

TEST_F(own_port, no_byte_comes_early)
{
	static const char * const modules[] = { "aip31068", "st7032", "st7036" };
	struct wiring wiring = { .i2c = variant->adapter, .sim = variant->sim };
	unsigned int i;

	wiring.properties = variant->properties;
	for (i = 0; i < COUNT(modules); i++) {
		wiring.module = modules[i];
		exercise(_metadata, &wiring);
		EXPECT_LE(count("longest_transfer_ns"), 3000000);
	}
}

FIXTURE(display) {};

FIXTURE_VARIANT(display) {
	const struct wiring *wiring;
};

FIXTURE_VARIANT_ADD(display, ws0010) { &ws0010 };
FIXTURE_VARIANT_ADD(display, ws0010_8bit) { &ws0010_8bit };
FIXTURE_VARIANT_ADD(display, ws0010_backpack) { &ws0010_backpack };
FIXTURE_VARIANT_ADD(display, mcp23008) { &mcp23008 };
FIXTURE_VARIANT_ADD(display, plate) { &plate };
FIXTURE_VARIANT_ADD(display, hc595) { &hc595 };
FIXTURE_VARIANT_ADD(display, piface) { &piface };

FIXTURE_SETUP(display) {}
FIXTURE_TEARDOWN(display) {}

TEST_F(display, no_rule_is_broken)
{
	exercise(_metadata, variant->wiring);
	EXPECT_EQ(0, count("rw_rises"));
}

TEST_HARNESS_MAIN
