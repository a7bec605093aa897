// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's expanders and LED driver: first register by register, and then
 * under the kernel's own drivers, its hd44780 among them.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <linux/input.h>
#include <poll.h>

#include "rig.h"
#include "rig/raw.h"

static int read_register(const char *hex)
{
	i2c_send(hex);

	return i2c_receive();
}

static void connect(const char *commands, int address)
{
	rig_reset();
	sim(str("nhd-0216k1z; %s", commands));
	i2c_open("i2c-100k", address);
}

/* Through a PCF8574 wired as usual, with @enable for E and whatever RS is. */
static void pcf8574_byte(unsigned int enable, unsigned int rs, unsigned int byte)
{
	unsigned int high = (byte & 0xf0) | rs, low = (byte << 4 & 0xf0) | rs;

	i2c_send(str("%x %x %x %x %x", high, high | enable, high, low | enable, low));
}

TEST(e2_in_place_of_rw)
{
	connect("nhd-0440wh; enable2 1; warm 0", 0x27);
	pcf8574_byte(0x06, 0, 0x01);
	sleep_ms(2);
	pcf8574_byte(0x06, 1, 'a');
	pcf8574_byte(0x04, 1, 'b');
	pcf8574_byte(0x02, 1, 'c');
	EXPECT_STREQ("ab||ac|", glass_text());
	EXPECT_EQ(0, count("rw_rises"));
	EXPECT_EQ(0, broken());
}

TEST(impossible_wirings_are_refused)
{
	const char *control = SIM_DIR "/panel0/control";

	EXPECT_EQ(ERANGE, try_put(control, "backpack 0 1 2 3 4 5 6 17"));
	EXPECT_EQ(ERANGE, try_put(control, "enable2 16"));
	EXPECT_EQ(ERANGE, try_put(control, "leds 0 1 17"));
	EXPECT_EQ(EINVAL, try_put(control, "st7032; mcp23017"));
}

TEST(mcp23008_registers)
{
	connect("mcp23008; backpack 16 16 16 16 16 16 16 16", 0x20);
	EXPECT_EQ(0xff, read_register("00"));
	/* The latch reaches only outputs. Its address is the last, and IODIR follows. */
	i2c_send("09 a5");
	EXPECT_EQ(0xa5, read_register("0a"));
	EXPECT_EQ(0, state("port_high") + state("port_low"));
	i2c_send("0a a5 f0");
	EXPECT_EQ(0x05, state("port_high"));
	EXPECT_EQ(0x0a, state("port_low"));

	/* Pull-ups, a button, and inverted inputs. */
	i2c_send("06 30");
	EXPECT_EQ(0x35, read_register("09"));
	sim("buttons 0x10");
	EXPECT_EQ(0x25, read_register("09"));
	i2c_send("01 ff");
	EXPECT_EQ(0xd5, read_register("09"));

	/* With SEQOP set, the pointer stays. */
	i2c_send("05 20");
	i2c_send("0a 01 02 03");
	EXPECT_EQ(0x03, read_register("0a"));

	sim("unplug");
	EXPECT_EQ(ENXIO, i2c_try("00"));
	sim("plug");
	EXPECT_EQ(0xff, read_register("00"));
	EXPECT_EQ(0, read_register("0a"));
}

TEST(mcp23017_registers)
{
	connect("mcp23017; backpack 16 16 16 16 16 16 16 16", 0x20);
	i2c_send("14 34 12 00 00");
	EXPECT_EQ(0x1234, state("port_high"));
	EXPECT_EQ(0x12, read_register("13"));

	/* With SEQOP set, the pointer goes to and fro between a pair. */
	i2c_send("0b 20");
	EXPECT_EQ(0x20, read_register("0a"));
	i2c_send("15 01 02 03");
	EXPECT_EQ(0x0302, state("port_high"));

	/* With BANK set, the ports are apart. */
	i2c_send("0a 80");
	i2c_send("0a 55");
	i2c_send("1a aa");
	EXPECT_EQ(0xaa55, state("port_high"));
}

TEST(a_loose_rw_makes_a_write_a_read)
{
	connect("mcp23008; warm 0", 0x20);
	i2c_send("00 02");
	i2c_send("0a 04");
	EXPECT_EQ(1, count("status_reads"));
	EXPECT_GT(count("contention"), 0);
}

TEST(mcp23s17_opcodes)
{
	spi_open(1, 10000000);
	sim("nhd-0216k1z; mcp23s17; chip_select 1; backpack 16 16 16 16 16 16 16 16");
	spi_send("40 14 34 12 00 00");
	EXPECT_EQ(0x1234, state("port_high"));
	EXPECT_EQ(0x12, spi_send("41 12 00 00"));

	/* Another chip's address, and another chip select. */
	spi_send("42 14 00 00");
	sim("chip_select 0");
	spi_send("40 14 00 00");
	EXPECT_EQ(0x1234, state("port_high"));
	EXPECT_EQ(0, broken());

	spi_open(0, 12000000);
	spi_send("41 00 00");
	EXPECT_EQ(1, count("clock"));
}

TEST(a_74hc595_latches_the_last_byte)
{
	spi_open(0, 100000);
	sim("nhd-0216k1z; 74hc595");
	spi_send("04 00 81");
	EXPECT_EQ(0x81, state("port_high"));
	EXPECT_EQ(0, count("pulses"));
	EXPECT_EQ(1, count("transfers"));
	EXPECT_GE(count("longest_transfer_ns"), 240000);

	sim("unplug");
	spi_send("80");
	EXPECT_EQ(0, state("port_high"));
}

static void wait_for(const char *path)
{
	int tries;

	for (tries = 0; !exists(path); tries++) {
		if (tries == 200) {
			sh("dmesg | sed 's/^/# /'");
			die("%s did not appear", path);
		}
		sleep_ms(10);
	}
}

static void bring_up(const struct wiring *wiring)
{
	rig_reset();
	wire(wiring);
}

/* The kernel's driver does not wait for the module's power to rise. */
#define BOARD(name, adapter, ...) \
	{ .board = name, .expander = adapter, .powered = "warm 0", __VA_ARGS__ }

FIXTURE(board) {};

FIXTURE_VARIANT(board) {
	struct wiring wiring;
};

FIXTURE_VARIANT_ADD(board, mcp23008) { BOARD("mcp23008", "i2c_400k") };
FIXTURE_VARIANT_ADD(board, plate) { BOARD("plate", "i2c_400k") };
FIXTURE_VARIANT_ADD(board, plate_with_rw_hogged) { BOARD("plate", "i2c_400k", .no_rw = true) };
FIXTURE_VARIANT_ADD(board, 74hc595) { BOARD("74hc595", "spi") };
FIXTURE_VARIANT_ADD(board, piface) { BOARD("piface", "spi") };

FIXTURE_SETUP(board)
{
	bring_up(&variant->wiring);
	wait_for("/dev/lcd");
}

FIXTURE_TEARDOWN(board) {}

TEST_F(board, shows_text_from_the_kernels_driver)
{
	int light = !!strcmp(variant->wiring.board, "plate");

	/* charlcd holds the light on for its first 4 s. */
	sleep_ms(4500);
	sim("zero");
	put("/dev/lcd", "\fHello\nworld" L("+"));
	EXPECT_STREQ("Hello|world", glass_text());
	EXPECT_EQ(light, state("light"));
	put("/dev/lcd", L("-"));
	EXPECT_EQ(0, state("light"));
	EXPECT_EQ(0, broken());
}

/* The next key event's code, negative for a release; or 0 if none comes. */
static int next_key(int fd)
{
	struct pollfd waiting = { .fd = fd, .events = POLLIN };
	struct input_event event;

	while (poll(&waiting, 1, 100) == 1 && read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			return event.value ? event.code : -event.code;

	return 0;
}

FIXTURE(keys) {};

FIXTURE_VARIANT(keys) {
	struct wiring wiring;
	int buttons;
};

FIXTURE_VARIANT_ADD(keys, plate) { BOARD("plate", "i2c_400k", .keys = true), 5 };
FIXTURE_VARIANT_ADD(keys, piface) { BOARD("piface", "spi", .keys = true), 8 };

FIXTURE_SETUP(keys)
{
	bring_up(&variant->wiring);
	wait_for("/dev/input/event0");
}

FIXTURE_TEARDOWN(keys) {}

TEST_F(keys, each_button_is_a_key)
{
	int pin, fd = open("/dev/input/event0", O_RDONLY);

	EXPECT_EQ(0, next_key(fd));
	for (pin = 0; pin < variant->buttons; pin++) {
		sim(str("buttons %d", 1 << pin));
		EXPECT_EQ(BTN_0 + pin, next_key(fd));
		sim("buttons 0");
		EXPECT_EQ(-(BTN_0 + pin), next_key(fd));
	}
}

/* Set one LED, and return the three colours that are seen, as 0xRRGGBB. */
static long long shine(const char *colour, const char *brightness)
{
	const char *path = str("/sys/class/leds/%s:backlight/brightness", colour);

	wait_for(path);
	put(path, brightness);
	sleep_ms(20);

	return state("red") << 16 | state("green") << 8 | state("blue");
}

TEST(the_plates_colours)
{
	bring_up(&(struct wiring)BOARD("plate", "i2c_400k", .rgb = true));
	EXPECT_EQ(0xff0000, shine("red", "1"));
	EXPECT_EQ(0xff00ff, shine("blue", "1"));
	EXPECT_EQ(0x0000ff, shine("red", "0"));
	EXPECT_EQ(0x00ffff, shine("green", "1"));
	EXPECT_EQ(1, state("light"));
	sim("plug");
	EXPECT_EQ(0, state("light"));
}

TEST(a_pca9633s_colours)
{
	bring_up(&(struct wiring){ .module = "aip31068", .i2c = "i2c_100k", .rgb = true });
	EXPECT_EQ(0, state("light"));
	EXPECT_EQ(0xff0000, shine("red", "255"));
	EXPECT_EQ(0xff8000, shine("green", "128"));
	EXPECT_EQ(0xff8001, shine("blue", "1"));
	EXPECT_EQ(0x008001, shine("red", "0"));
	EXPECT_EQ(0, count("transfers"));
	sim("plug");
	EXPECT_EQ(0, state("light"));
}

TEST(a_pca9633_sleeps_dims_and_inverts)
{
	connect("rgb_address 0x60", 0x60);
	i2c_send("04 80");
	i2c_send("08 30");
	EXPECT_EQ(0, state("red"));
	i2c_send("00 00");
	EXPECT_EQ(0x80, state("red"));
	i2c_send("06 80");
	EXPECT_EQ(0x40, state("red"));
	i2c_send("01 10");
	EXPECT_EQ(0xbf, state("red"));
}

TEST_HARNESS_MAIN
