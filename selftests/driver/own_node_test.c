// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd as it is on a kernel with no charlcd that we know. The tests run in order,
 * in a guest with none of our modules loaded. They leave ours loaded, with that node,
 * for the programs that test /dev/lcd on any kernel.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "rig.h"

#define LOAD	"modprobe lcd44780-charlcd own_node=1 && modprobe lcd44780"
#define UNLOAD	"rmmod lcd44780 lcd44780-core lcd44780-charlcd"

TEST(a_charlcd_that_has_the_node_keeps_it)
{
	sh("modprobe hd44780");
	wire(&(struct wiring){ });
	sh(LOAD);
	wire(&(struct wiring){ .panel = 1, .compatible = "samsung,ks0066u" });

	put("/dev/lcd", "theirs");
	term("ours");
	EXPECT_STREQ("theirs|", panel_text(0));
	EXPECT_STREQ("ours|", panel_text(1));
	EXPECT_EQ(1, logged("/dev/lcd is taken"));
	rig_reset();
}

TEST(one_that_comes_later_is_kept_out)
{
	wire(&(struct wiring){ .panel = 1, .compatible = "samsung,ks0066u" });
	wire(&(struct wiring){ });
	EXPECT_FALSE(exists("/sys/bus/platform/drivers/hd44780/auxdisplay"));
	sh("rmmod hd44780 && ! modprobe hd44780 2>/dev/null");

	devlcd("ours");
	EXPECT_STREQ("ours|", panel_text(1));
	rig_reset();
}

TEST(it_opens_as_charlcds_does)
{
	struct stat node;
	int fd;

	rig_up(&(struct wiring){ });
	ASSERT_EQ(0, stat("/dev/lcd", &node));
	EXPECT_EQ(makedev(10, 156), node.st_rdev);
	EXPECT_EQ(-1, open("/dev/lcd", O_RDWR));
	EXPECT_EQ(EPERM, errno);

	fd = open("/dev/lcd", O_WRONLY);
	EXPECT_EQ(EBUSY, try_put("/dev/lcd", "second"));
	EXPECT_EQ(-1, lseek(fd, 0, SEEK_SET));
	EXPECT_EQ(-1, write(fd, (void *)(long)fd, 1));
	EXPECT_EQ(EFAULT, errno);
	close(fd);

	/* As with charlcd, half a code waits for the next writer. */
	put("/dev/lcd", "a" L("x"));
	devlcd("3;b");
	EXPECT_STREQ("a  b|", glass_text());
}

TEST(it_has_a_cursor_of_its_own)
{
	rig_up(&(struct wiring){ });
	devlcd("ab");
	term(CSI "2;1Hx");
	devlcd(L("+"));
	term("y");
	devlcd("c");
	EXPECT_STREQ("abc|xy", glass_text());
}

TEST(a_terminals_sequences_are_skipped)
{
	rig_up(&(struct wiring){ });
	devlcd("a" CSI "1;31mb" CSI "2;1Hc\033cd");
	EXPECT_STREQ("abcd|", glass_text());
}

TEST(it_goes_with_its_module_once_it_is_closed)
{
	int fd = open("/dev/lcd", O_WRONLY);

	sh("! " UNLOAD " 2>/dev/null");
	EXPECT_EQ(7, write(fd, "nowhere", 7));
	close(fd);
	sh("rmmod lcd44780-charlcd");
	EXPECT_FALSE(exists("/dev/lcd"));

	sh(LOAD);
	devlcd("again");
	EXPECT_STREQ("again|", glass_text());
	rig_reset();
}

TEST_HARNESS_MAIN
