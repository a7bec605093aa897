// SPDX-License-Identifier: GPL-2.0-only
/*
 * Against the kernel's own driver. Run the fixture "kernels" with hd44780 loaded
 * and /dev/lcd never ours, to record what it shows; then "ours" without it.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define STREAMS		24
#define TOKENS		60
#define BOOT_FLASH_MS	4500

static const struct wiring wirings[] = {
	{ .cols = 16, .rows = 2 },
	{ .cols = 8, .rows = 1 },
	{ .cols = 16, .rows = 1, .eight_bit = true },
	{ .cols = 40, .rows = 2, .eight_bit = true },
	{ .cols = 20, .rows = 4 },
	{ .cols = 16, .rows = 4 },
	{ .cols = 16, .rows = 4, .properties = "internal-buffer-width = <20>;",
	  .sim = "stride 20" },
};

#define WIRINGS		COUNT(wirings)

struct stream {
	unsigned int seed;
	int cols, rows, x, y;
	/* Only what /dev/lcdN takes in the same way as a raw /dev/lcd. */
	bool plain;
	size_t length;
	char bytes[4096];
};

static int pick(struct stream *stream, int limit)
{
	return random_below(&stream->seed, limit);
}

static void add(struct stream *stream, const char *text)
{
	stream->length += sprintf(stream->bytes + stream->length, "%s", text);
}

static void add_character(struct stream *stream)
{
	int byte = pick(stream, stream->plain ? 0x7e : 0x100);

	if (byte && strchr("\b\f\n\r\033", byte))
		byte = ' ';
	if (stream->plain && byte && strchr("\\\016\017", byte))
		byte = '/';
	stream->bytes[stream->length++] = byte;
	stream->x += stream->x < stream->cols;
}

static void add_glyph(struct stream *stream, int glyph, int rows)
{
	add(stream, str(L("G%d"), glyph));
	while (rows--)
		add(stream, str("%02x", pick(stream, 256)));
	add(stream, ";");
}

/* Not these once a row is full: the kernel's driver then misplaces its cursor. */
static void add_relative(struct stream *stream)
{
	int choice = pick(stream, 6);

	if (choice <= 1) {
		add(stream, choice ? "\b" : L("l"));
		stream->x -= stream->x > 0;
	} else if (choice == 2 && stream->x < stream->cols - 1) {
		add(stream, L("r"));
		stream->x++;
	} else if (choice == 3) {
		add(stream, L("k"));
	} else if (choice == 4) {
		add_glyph(stream, pick(stream, 8), 1 + pick(stream, 8));
	} else {
		stream->y = pick(stream, stream->rows);
		add(stream, str(L("y%d;"), stream->y));
	}
}

static void add_token(struct stream *stream)
{
	/* It takes \e[LI to leave its own idea of the cursor behind, hence the home. */
	static const char * const homes[] = { "\f", CSI "2J", CSI "H", CSI "H", L("I") CSI "H" };
	/* One-line mode has no addresses for the larger displays. */
	const char *modes = stream->rows * stream->cols <= 32 ? "DDDdCcBb+-fFLLRnNN" :
								"DDDdCcBb+-fFLLR";
	int count, choice = pick(stream, 40);

	if (choice < 16) {
		for (count = pick(stream, 12); count >= 0; count--)
			add_character(stream);
	} else if (choice < 22) {
		add(stream, str(L("%c"), modes[pick(stream, strlen(modes))]));
	} else if (choice < 30 && stream->x < stream->cols) {
		add_relative(stream);
	} else if (choice < 34) {
		stream->x = pick(stream, stream->cols);
		stream->y = pick(stream, stream->rows);
		add(stream, str(L("x%dy%d;") L("xy;"), stream->x, stream->y));
	} else if (choice < 37) {
		add(stream, "\n");
		stream->x = 0;
		stream->y = (stream->y + 1) % stream->rows;
	} else if (choice < 39) {
		add(stream, stream->plain ? "\r" L("D") : "\r");
		stream->x = 0;
	} else {
		add(stream, homes[pick(stream, 5)]);
		stream->x = 0;
		stream->y = 0;
	}
}

/* Play stream @number to @node, and look at the glass. Even numbers are plain. */
static void play(const char *node, const struct wiring *wiring, int number, struct glass *glass)
{
	struct stream stream = { number * 1000 + wiring->cols, wiring->cols, wiring->rows };
	int i;

	stream.plain = number % 2 == 0;
	add(&stream, L("I") CSI "H");
	for (i = 0; i < 8; i++)
		add_glyph(&stream, i, 8);
	for (i = 0; i < TOKENS; i++)
		add_token(&stream);

	if (try_write(node, stream.bytes, stream.length))
		die("cannot write stream %d", number);
	if (exists("/dev/lcd0"))
		settle();
	look(glass);
}

static void keep(const char *name, struct glass *glass, bool save)
{
	FILE *file = fopen(str("/tmp/%s.glass", name), save ? "w" : "r");

	if (!file || !(save ? fwrite(glass, sizeof(*glass), 1, file) :
			      fread(glass, sizeof(*glass), 1, file)))
		die("no record of %s", name);
	fclose(file);
}

static bool as_recorded(const char *name, const struct glass *glass)
{
	struct glass recorded;

	keep(name, &recorded, false);

	return same_glass(&recorded, glass);
}

/* The kernel's driver waits anything up to a tick for a clear, so be quicker than that. */
static void wire_for_kernel(const struct wiring *wiring)
{
	rig_reset();
	wire(wiring);
	sim("khz 100000");
}

FIXTURE(kernels) {};
FIXTURE_SETUP(kernels) {}
FIXTURE_TEARDOWN(kernels) {}

TEST_F(kernels, shows_text_on_the_simulator)
{
	int eight_bit;

	for (eight_bit = 0; eight_bit < 2; eight_bit++) {
		rig_reset();
		wire(&(struct wiring){ .cols = 20, .rows = 4, .eight_bit = eight_bit });
		EXPECT_EQ(0, strncmp(str("Linux-%s", get("/proc/sys/kernel/osrelease")),
				     glass_text(), strlen("Linux-6.1")));
		EXPECT_EQ(0, broken());

		sim("khz 100000");
		put("/dev/lcd", "");
		sim("slowest; zero");
		put("/dev/lcd", "one\ntwo\nthree\nfour");
		EXPECT_STREQ("one|two|three|four", glass_text());
		EXPECT_EQ(0, broken());
	}
}

TEST_F_TIMEOUT(kernels, record, 600)
{
	struct glass glass;
	int i, number;

	rig_reset();
	wire(&wirings[0]);
	look(&glass);
	keep("boot", &glass, true);
	sleep_ms(BOOT_FLASH_MS);
	look(&glass);
	keep("after-flash", &glass, true);
	sim("khz 100000");
	rig_reset();
	look(&glass);
	keep("unbound", &glass, true);
	EXPECT_STREQ("LCD driver unloa|", glass_text());

	for (i = 0; i < WIRINGS; i++) {
		wire_for_kernel(&wirings[i]);
		sleep_ms(BOOT_FLASH_MS);
		for (number = 0; number < STREAMS; number++) {
			play("/dev/lcd", &wirings[i], number, &glass);
			keep(str("%d-%d", i, number), &glass, true);
		}
	}
}

TEST_F(kernels, keeps_dev_lcd_beside_ours)
{
	wire_for_kernel(&wirings[0]);
	sh("modprobe lcd44780");
	wire(&(struct wiring){ .panel = 1, .compatible = "samsung,ks0066u" });

	put("/dev/lcd", "theirs");
	term("ours");
	EXPECT_STREQ("theirs|", panel_text(0));
	EXPECT_STREQ("ours|", panel_text(1));
	EXPECT_EQ(1, logged("/dev/lcd is taken"));
	/* Reading this never ends once the list of misc devices is corrupt. */
	EXPECT_NE(NULL, strstr(get("/proc/misc"), "156 lcd\n"));
	rig_reset();
}

FIXTURE(ours) {};
FIXTURE_SETUP(ours) {}
FIXTURE_TEARDOWN(ours) {}

TEST_F(ours, starts_and_ends_alike)
{
	struct glass glass;

	rig_reset();
	wire(&wirings[0]);
	settle();
	look(&glass);
	EXPECT_TRUE(as_recorded("boot", &glass));
	sleep_ms(BOOT_FLASH_MS);
	look(&glass);
	EXPECT_TRUE(as_recorded("after-flash", &glass));
	devlcd("hello\n");
	EXPECT_STREQ("hello|", glass_text());
	rig_reset();
	look(&glass);
	EXPECT_TRUE(as_recorded("unbound", &glass));
}

static void replay(struct __test_metadata *_metadata, const char *node, int step)
{
	struct glass glass;
	int i, number;

	for (i = 0; i < WIRINGS; i++) {
		rig_up(&wirings[i]);
		for (number = 0; number < STREAMS; number += step) {
			play(node, &wirings[i], number, &glass);
			EXPECT_TRUE(as_recorded(str("%d-%d", i, number), &glass))
				TH_LOG("wiring %d, stream %d", i, number);
		}
		EXPECT_EQ(0, broken());
	}
}

TEST_F_TIMEOUT(ours, dev_lcd_shows_the_same, 600)
{
	replay(_metadata, "/dev/lcd", 1);
}

TEST_F_TIMEOUT(ours, dev_lcd0_shows_the_same, 600)
{
	replay(_metadata, "/dev/lcd0", 2);
}

TEST_HARNESS_MAIN
