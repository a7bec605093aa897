// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the driver paints: not in the middle of a redraw, not without end, and
 * not in the way of a suspend.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define FRAME	"Temp 21.5 C\nCaf\303\251"

FIXTURE(redraw) {};

FIXTURE_VARIANT(redraw) {
	const char *path, *clear;
};

FIXTURE_VARIANT_ADD(redraw, dev_lcd) { "/dev/lcd", "\f" };
FIXTURE_VARIANT_ADD(redraw, dev_lcd0) { "/dev/lcd0", CSI "H" CSI "J" };
FIXTURE_VARIANT_ADD(redraw, text) { "/sys/class/misc/lcd0/device/text", "\n" };

FIXTURE_SETUP(redraw)
{
	rig_up(&(struct wiring){ .properties = "hit,character-rom = \"a00\";" });
	set("backlight", "1");
	put(variant->path, FRAME);
	settle();
	sim("zero");
}

FIXTURE_TEARDOWN(redraw)
{
	EXPECT_EQ(0, broken());
}

TEST_F(redraw, sends_nothing_after_a_fork)
{
	put(variant->path, variant->clear);
	if (!fork()) {
		sleep_ms(20);
		put(variant->path, FRAME);
		_exit(0);
	}
	wait(NULL);
	sleep_ms(200);
	EXPECT_EQ(0, count("pulses"));
}

TEST_F_TIMEOUT(redraw, ends_whole_when_starved, 600)
{
	long long longest = 0;
	int i;

	starve();
	for (i = 0; i < 10; i++) {
		long long start = now_ns(), cpu = own_cpu_ns();

		put(variant->path, variant->clear);
		while (own_cpu_ns() - cpu < 8000000)
			;
		put(variant->path, FRAME);
		if (now_ns() - start > longest)
			longest = now_ns() - start;
		sleep_ms(100);
		EXPECT_EQ(0, strncmp("Temp 21.5 C|Caf", glass_text(), 15));
	}
	/* Or this would have shown nothing. */
	EXPECT_GT(longest, 60000000);
}

TEST_F(redraw, a_clear_alone_is_shown)
{
	put(variant->path, variant->clear);
	sleep_ms(100);
	EXPECT_STREQ("|", glass_text());

	put(variant->path, FRAME);
	sleep_ms(30);
	EXPECT_EQ(0, strncmp("Temp 21.5 C|Caf", glass_text(), 15));

	put(variant->path, variant->clear);
	EXPECT_STREQ("|", settled());
}

TEST_F(redraw, a_clear_is_shown_though_its_writer_is_busy)
{
	long long start = now_ns();

	put(variant->path, variant->clear);
	while (now_ns() - start < 250000000)
		;
	EXPECT_STREQ("|", glass_text());
}

TEST(half_a_character_is_not_shown)
{
	rig_up(&(struct wiring){ .properties = "hit,character-rom = \"a00\";" });
	put("/dev/lcd", "a\302");
	sleep_ms(20);
	EXPECT_STRNE("a\302|", glass_text());
	put("/dev/lcd", "\260 20\337");
	sleep_ms(100);
	EXPECT_STREQ("a\337 20\337|", glass_text());
}

FIXTURE(load) {};

FIXTURE_VARIANT(load) {
	const char *refresh_ms, *scroll_step_ms;
	struct wiring wiring;
};

FIXTURE_VARIANT_ADD(load, refresh) { "1", "0" };
FIXTURE_VARIANT_ADD(load, marquee) { "0", "1" };
FIXTURE_VARIANT_ADD(load, both_on_40x4) { "1", "1", { .cols = 40, .rows = 4, .two_chips = true } };
FIXTURE_VARIANT_ADD(load, both_on_a_backpack) { "1", "1", { .backpack = "i2c_400k" } };

FIXTURE_SETUP(load)
{
	rig_up(&variant->wiring);
}

FIXTURE_TEARDOWN(load) {}

/* Both kinds of accounts are the guest's own, which the host's load does not change. */
TEST_F_TIMEOUT(load, is_under_a_tenth_of_a_cpu, 600)
{
	const char *line = "The quick brown fox jumps over the lazy dog, again and again\n";
	long long start, cpu;
	const char *before;

	set("scroll_step_ms", variant->scroll_step_ms);
	set("text", str("%s%s", line, line));
	set("refresh_ms", variant->refresh_ms);
	EXPECT_STREQ(str("%s\n", variant->refresh_ms), attr("refresh_ms"));
	sleep_ms(2000);

	sim("zero");
	cpu = others_cpu_ns();
	start = now_ns();
	sleep_ms(20000);
	EXPECT_LT(10 * (others_cpu_ns() - cpu), now_ns() - start);

	/* And the work still gets done. */
	if (atoi(variant->refresh_ms)) {
		sim("brown_out 0");
		sleep_ms(5000);
		EXPECT_EQ(1, state("display"));
	}
	if (atoi(variant->scroll_step_ms)) {
		before = glass_text();
		sleep_ms(1000);
		EXPECT_STRNE(before, glass_text());
	}
}

TEST(a_slow_bus_does_not_slow_a_marquee)
{
	rig_up(&(struct wiring){ .cols = 20, .rows = 4, .backpack = "i2c_100k" });
	set("scroll_step_ms", "200");
	set("line0", "abcdefghijklmnopqrstuvwxyz0123456789");
	sleep_ms(3 * 200 + 2150);
	EXPECT_EQ('k', glass_text()[0]);
}

static void suspend_during_a_write(struct __test_metadata *_metadata, const char *node)
{
	static char text[1 << 20];
	int status;

	rig_up(&(struct wiring){ });
	memset(text, 'x', sizeof(text));
	memcpy(text + sizeof(text) - 4, "\fend", 4);
	/* The freezer's patience, cut to suit a write that takes a second or so. */
	put("/sys/power/pm_freeze_timeout", "100");

	if (!fork())
		_exit(try_write(node, text, sizeof(text)));
	while (glass_text()[0] != 'x')
		sleep_ms(1);
	ASSERT_EQ(0, waitpid(-1, &status, WNOHANG));
	suspend();

	wait(&status);
	EXPECT_EQ(0, status);
	EXPECT_STREQ("end|", settled());
}

FIXTURE(sleep) {};
FIXTURE_SETUP(sleep) {}
FIXTURE_TEARDOWN(sleep) {}

TEST_F_TIMEOUT(sleep, comes_during_a_long_write_to_dev_lcd0, 600)
{
	suspend_during_a_write(_metadata, "/dev/lcd0");
}

TEST_F_TIMEOUT(sleep, comes_during_a_long_write_to_dev_lcd, 600)
{
	suspend_during_a_write(_metadata, "/dev/lcd");
}

TEST_HARNESS_MAIN
