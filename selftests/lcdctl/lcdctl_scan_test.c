// SPDX-License-Identifier: GPL-2.0-only
/*
 * Searching an I2C bus harms no chip, whatever the adapter. Run this in a guest that has
 * headers.dtsi.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "rig/setup.h"

/* More of the simulator's USB devices. */
#define MCP2221		"usb_plug 4"
#define OLD_FT260	"usb_plug 5"
#define WCH_CH341	"usb_plug 6"
#define CP2615		"usb_plug 7"
#define OSIF		"usb_plug 8"

/* With nobody to answer its first question, setup gets no further than the search. */
#define SEARCH		"lcdctl setup --i2c --size 16x2 </dev/null"

/* A Quick write on the bridge, as i2cdetect sends it. Return 0 or an errno. */
static int quick_write(int address)
{
	struct i2c_smbus_ioctl_data quick = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK };
	int error, fd;

	sh("cd /sys/devices/platform/panel0/usb1/1-1/1-1:1.0; ln -sf /dev/$(echo i2c-*) /tmp/bus");
	fd = open("/tmp/bus", O_RDWR);
	error = ioctl(fd, I2C_SLAVE, address) || ioctl(fd, I2C_SMBUS, &quick) ? errno : 0;
	close(fd);

	return error;
}

TEST(the_simulated_bridges_are_as_awkward_as_their_drivers)
{
	fresh(ORANGE_PI, MCP2221);
	EXPECT_EQ(0, quick_write(0x27));
	EXPECT_EQ(0xff, state("port_low"));
	fresh(ORANGE_PI, OLD_FT260);
	EXPECT_EQ(0, quick_write(0x27));
	EXPECT_EQ(0xff, state("port_low"));

	fresh(ORANGE_PI, "aip31068;" WCH_CH341);
	EXPECT_EQ(ETIMEDOUT, quick_write(0x3e));
	EXPECT_EQ(1, count("read"));

	fresh(ORANGE_PI, CP2615);
	EXPECT_EQ(EOPNOTSUPP, quick_write(0x27));

	fresh(ORANGE_PI, OSIF);
	EXPECT_EQ(ENXIO, quick_write(0x37));
	EXPECT_EQ(1, count("write_protect"));
	EXPECT_EQ(1, count("broken"));
	sim("sda_low 1");
	EXPECT_EQ(0, quick_write(0x21));
}

/* Only a fixture's test can ask for more than 30 s. */
FIXTURE(bridges) {};
FIXTURE_SETUP(bridges) {}
FIXTURE_TEARDOWN(bridges) {}

/* The PCF8574 could be a relay board, whose relays are on while its pins are low. */
TEST_F_TIMEOUT(bridges, each_bridge_is_searched_and_no_pin_moves, 120)
{
	static const char * const bridges[][2] = {
		{ MCP2221, "(MCP2221" }, { OLD_FT260, "(FT260" }, { WCH_CH341, "(ch34x" },
		{ CP2615, "(CP2615)" }, { OSIF, "(OSIF" }, { CP2112, "(CP2112" },
	};
	int i;

	for (i = 0; i < COUNT(bridges); i++) {
		fresh(ORANGE_PI, bridges[i][0]);
		EXPECT_TRUE(gives(SEARCH, BAD_INPUT, "0x27"));
		EXPECT_TRUE(said(bridges[i][1]));
		EXPECT_TRUE(gives("lcdctl doctor", FAULT, ""));
		EXPECT_TRUE(untouched()) TH_LOG("with %s", bridges[i][1]);

		EXPECT_TRUE(gives(SETUP " && lcdctl print works", DONE, ""));
		EXPECT_STREQ("works|", glass_text());
		EXPECT_EQ(0, broken());

		/* Looking for a display that has gone, the doctor meets such a chip. */
		sim("i2c_address 0x20; unplug; plug; zero");
		EXPECT_TRUE(gives("lcdctl doctor", FAULT, "a chip answers at 0x20"));
		EXPECT_TRUE(untouched());
	}

	fresh(ORANGE_PI, "i2c_address 0x72;" MCP2221);
	EXPECT_TRUE(gives(SETUP, ABSENT, ""));
	EXPECT_TRUE(untouched());
}

/* The guest has no multiplexer, so another bus is given the name that i2c-mux.c would give. */
TEST(a_channel_behind_an_mcp2221_gets_no_quick_write)
{
	fresh(BLACK, "aip31068;" MCP2221);
	sh("bridge=$(basename /sys/devices/platform/panel0/usb1/1-1/1-1:1.0/i2c-*)\n"
	   "echo \"$bridge-mux (chan_id 2)\" >/tmp/name\n"
	   "mount -o bind /tmp/name /sys/bus/i2c/devices/i2c-1/name");
	EXPECT_TRUE(gives(SETUP " --bus 1", ABSENT, "0x3c to 0x3e"));
	sh("umount /sys/bus/i2c/devices/i2c-1/name");
}

TEST(an_aip31068_is_never_read)
{
	static const char * const bridges[] = { WCH_CH341, MCP2221, OLD_FT260, CP2615 };
	int i;

	for (i = 0; i < COUNT(bridges); i++) {
		fresh(ORANGE_PI, str("aip31068; rgb_address 0x6b; %s", bridges[i]));
		EXPECT_TRUE(gives(SETUP, ABSENT, "0x3e"));
		EXPECT_TRUE(gives("lcdctl doctor", FAULT, ""));
		EXPECT_EQ(0, broken() + count("instructions")) TH_LOG("with %s", bridges[i]);
	}
}

TEST(the_light_at_0x30_is_found_without_a_quick_write)
{
	fresh(PI, "aip31068; rgb_address 0x30");
	EXPECT_TRUE(gives(SETUP " --model aip31068 && lcdctl doctor", DONE, "0x30"));
	EXPECT_EQ(1, state("light"));
	EXPECT_EQ(0, broken());
}

TEST(an_adapter_with_no_quick_command)
{
	fresh(BLACK, "no_quick 1");
	EXPECT_TRUE(gives(SETUP " && lcdctl print works", DONE, ""));
	EXPECT_STREQ("works|", glass_text());

	fresh(BLACK, "aip31068; rgb_address 0x30; no_quick 1");
	EXPECT_TRUE(gives(SETUP " --model grove-rgb-5 --address 0x3e", DONE, ""));
	EXPECT_TRUE(gives("lcdctl print works && lcdctl doctor", DONE, ""));
	EXPECT_STREQ("works|", glass_text());
	EXPECT_EQ(1, state("light"));
	EXPECT_EQ(0, broken());
}

TEST(no_chip_is_offered_while_sda_is_low)
{
	fresh(BLACK, "sda_low 1");
	EXPECT_TRUE(gives(SETUP, ABSENT, ""));
	EXPECT_STREQ("", stored());
}

TEST_HARNESS_MAIN
