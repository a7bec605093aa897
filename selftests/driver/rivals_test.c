// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's own driver must never register with charlcd once we have, in
 * whatever order the modules come and go. The tests run in order, in a guest that
 * has neither loaded: what they leave stays until reboot.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "rig.h"

#define STOCK_DIR	"/sys/bus/platform/drivers/hd44780"

/* Either of these would never return if the list of misc devices had a loop. */
static void check_misc_list(struct __test_metadata *_metadata)
{
	EXPECT_NE(NULL, strstr(get("/proc/misc"), "156 lcd\n"));
	mknod("/tmp/missing", S_IFCHR | 0600, makedev(10, 200));
	EXPECT_EQ(-1, open("/tmp/missing", O_WRONLY));
	EXPECT_EQ(ENODEV, errno);
}

/* Its probe sleeps for 70 ms before it registers, and ours comes in the middle. */
TEST(a_probe_under_way_keeps_dev_lcd)
{
	sh("modprobe lcd44780 && modprobe hd44780");
	put("/sys/bus/platform/drivers_autoprobe", "0");
	wire(&(struct wiring){ .panel = 1 });
	wire(&(struct wiring){ });
	put("/sys/bus/platform/drivers_autoprobe", "1");
	if (!fork()) {
		put(STOCK_DIR "/bind", "display1");
		_exit(0);
	}
	while (!exists(STOCK_DIR "/display1"))
		sleep_ms(1);
	ASSERT_FALSE(exists("/dev/lcd"));
	put(DRIVER_DIR "/bind", "auxdisplay");
	wait(NULL);

	EXPECT_EQ(1, logged("/dev/lcd is taken"));
	check_misc_list(_metadata);
	put("/dev/lcd", "theirs");
	EXPECT_STREQ("theirs|", panel_text(1));
	rig_reset();
}

TEST(loaded_first_it_cannot_bind_later)
{
	rig_up(&(struct wiring){ });
	put(DRIVER_DIR "/unbind", "auxdisplay");

	EXPECT_EQ(EBUSY, try_put(STOCK_DIR "/bind", "auxdisplay"));
	EXPECT_EQ(1, logged("lcd44780 has /dev/lcd"));
	check_misc_list(_metadata);

	put(DRIVER_DIR "/bind", "auxdisplay");
	devlcd("\fours");
	EXPECT_STREQ("ours|", glass_text());
}

TEST(nor_to_a_display_that_comes_when_ours_has_gone)
{
	sh("rmmod lcd44780 lcd44780-core");
	wire(&(struct wiring){ .panel = 1 });
	EXPECT_FALSE(exists(STOCK_DIR "/display1"));
	EXPECT_EQ(2, logged("lcd44780 has /dev/lcd"));
	check_misc_list(_metadata);
}

TEST(nor_can_it_be_loaded)
{
	sh("rmmod hd44780 && ! modprobe hd44780 2>/dev/null");
	EXPECT_LE(1, logged("hd44780 cannot be loaded"));
	check_misc_list(_metadata);

	sh("modprobe lcd44780");
	devlcd("\fagain");
	EXPECT_STREQ("again|", glass_text());
}

TEST_HARNESS_MAIN
