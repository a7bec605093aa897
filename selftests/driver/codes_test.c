// SPDX-License-Identifier: GPL-2.0-only
/*
 * charlcd's control characters and escape codes, on both nodes, whole and a byte
 * at a time; and every geometry.
 */

#include <kselftest_harness.h>

#include "rig.h"

/* Positions beyond 32 bits, unless charlcd's own unsigned long would wrap them. */
#if __SIZEOF_LONG__ > 4
#define FAR_X		L("x4294967297;")
#define FAR_Y		L("y4294967296;")
#else
#define FAR_X		L("x4294967295;")
#define FAR_Y		L("y4294967295;")
#endif

#define FULL	"0123456789abcdef"

/* What to write to a blank 16x2, the glass after it, and one more thing to check. */
static const struct {
	const char *stream, *glass, *key;
	int value;
} cases[] = {
	{ "hello\n", "hello|" },
	{ "one\ntwo\nthree", "three|two" },
	{ "longer\n\nab\n", "ab|" },
	{ FULL "ghi\nj", FULL "|j" },
	{ "abc\rX", "Xbc|" },
	{ "a\tb", "a b|" },
	{ "abc\b\bX", "aX|" },
	{ "abc\r\b", " bc|" },
	{ FULL "\b", "0123456789abcde|" },
	{ "abc\ndef\fX", "X|" },
	{ "abc\ndef" CSI "2JX", "X|" },
	{ "abc\ndef" CSI "HX", "Xbc|def" },
	{ "abc" L("d"), "|", "display", 0 },
	{ "abc" L("d") "d" L("D"), "abcd|", "display", 1 },
	{ "ab" L("C"), "ab|", "underline", 1 },
	{ "ab" L("C"), "ab|", "cursor_x", 2 },
	{ FULL L("C"), FULL "|", "cursor_x", 15 },
	{ L("C") L("c"), "|", "cursors", 0 },
	{ L("B"), "|", "blink", 1 },
	{ L("B") L("b"), "|", "cursors", 0 },
	{ L("+") "text", "text|", "light", 1 },
	{ L("+") L("-") "text", "text|", "light", 0 },
	{ L("F"), "|", "large_font", 1 },
	{ L("F") L("f"), "|", "large_font", 0 },
	{ "a\nb" L("n"), "a|", "two_lines", 0 },
	{ "a\nb" L("n") L("N"), "a|b", "two_lines", 1 },
	{ "abc" L("l") L("l") "X", "aXc|" },
	{ L("l") "X", "X|" },
	{ FULL L("l") "X", "0123456789abcdeX|" },
	{ "a" L("r") "b", "a b|" },
	{ FULL L("r") L("r") L("l") "X", "0123456789abcdeX|" },
	{ "abc\ndef" L("L"), "bc|ef" },
	{ "abc\ndef" L("R") L("R"), "  abc|  def" },
	{ "abc" L("L") "\fabc", "abc|" },
	{ "abcdef" L("x2;") L("k") "X", "abX|" },
	{ "abcdef\r" L("k"), "|" },
	{ "abc\nd" L("I") "X", "X|", "blink", 1 },
	{ L("+") L("I"), "|", "light", 0 },
	{ L("x3y1;") "a" L("y0;") "b" L("x0;") "c", "c   b|   a" },
	{ L("y1x2x4;") "a", "|    a" },
	{ "a" L("x;") L("xy1;") L("x1q;") "b", "ab|" },
	{ "a" L("G1040e1f0e04000000;") "\001b", "a\001b|" },
	{ "a" L("G9040e1f0e04000000;") "b", "ab|" },
	{ "a" L("x5") "\nb", "a|b" },
	{ "a" L("x16;") "b" L("x99;") "c\b" L("k") FAR_X "d", "a|" },
	{ "a" L("x0y2;") "b" L("y4;") "c" L("k") FAR_Y "d" L("C"), "a|", "cursors", 0 },
	{ "a" L("x2147483648;") L("k") "\nb", "a|b" },
	{ "a" L("x3y7;") "b\nc", "c|" },
};

FIXTURE(node) {};

FIXTURE_VARIANT(node) {
	const char *path, *encoding;
	void (*write)(const char *path, const char *text);
};

FIXTURE_VARIANT_ADD(node, lcd) { "/dev/lcd", "raw", put };
FIXTURE_VARIANT_ADD(node, lcd_bytewise) { "/dev/lcd", "raw", put_bytewise };
FIXTURE_VARIANT_ADD(node, lcd_utf8) { "/dev/lcd", "utf-8", put };
FIXTURE_VARIANT_ADD(node, lcd0) { "/dev/lcd0", "raw", put };
FIXTURE_VARIANT_ADD(node, lcd0_bytewise) { "/dev/lcd0", "raw", put_bytewise };

FIXTURE_SETUP(node)
{
	rig_up(&(struct wiring){ .sim = "slowest" });
	set("encoding", variant->encoding);
	/* Let charlcd's flash at boot end. */
	sleep_ms(4500);
}

FIXTURE_TEARDOWN(node) {}

TEST_F(node, every_code)
{
	unsigned int i;

	for (i = 0; i < COUNT(cases); i++) {
		put(variant->path, L("I") L("c") L("b"));
		variant->write(variant->path, cases[i].stream);
		settle();
		EXPECT_STREQ(cases[i].glass, glass_text())
			TH_LOG("case %u", i);
		if (cases[i].key) {
			EXPECT_EQ(cases[i].value, state(cases[i].key))
				TH_LOG("case %u", i);
		}
	}
	EXPECT_EQ(0, broken());
}

TEST_F(node, flash_lasts_four_seconds)
{
	variant->write(variant->path, L("*"));
	sleep_ms(3900);
	EXPECT_EQ(1, state("light"));
	sleep_ms(600);
	EXPECT_EQ(0, state("light"));

	variant->write(variant->path, L("*") L("+"));
	sleep_ms(4500);
	EXPECT_EQ(1, state("light"));
}

TEST_F(node, short_glyph_keeps_its_other_rows)
{
	struct glass glass;

	variant->write(variant->path, L("G70102030405060708;") L("G71f1e;") "\007");
	settle();
	look(&glass);
	EXPECT_STREQ("1f1e030405060708", shape(&glass, 0, 0));
}

TEST(raw_crlf_erases_the_row_as_the_kernels_driver_does)
{
	rig_up(&(struct wiring){ });
	devlcd("one\r\ntwo\\~\337");
	EXPECT_STREQ("|two\\~\337", glass_text());
}

FIXTURE(geometry) {};

FIXTURE_VARIANT(geometry) {
	struct wiring wiring;
};

FIXTURE_VARIANT_ADD(geometry, 8x1) { { .cols = 8, .rows = 1 } };
FIXTURE_VARIANT_ADD(geometry, 8x2) { { .cols = 8, .rows = 2 } };
FIXTURE_VARIANT_ADD(geometry, 16x1) { { .cols = 16, .rows = 1 } };
FIXTURE_VARIANT_ADD(geometry, 24x2) { { .cols = 24, .rows = 2 } };
FIXTURE_VARIANT_ADD(geometry, 40x1) { { .cols = 40, .rows = 1 } };
FIXTURE_VARIANT_ADD(geometry, 40x2) { { .cols = 40, .rows = 2 } };
FIXTURE_VARIANT_ADD(geometry, 64x1) { { .cols = 64, .rows = 1 } };
FIXTURE_VARIANT_ADD(geometry, 16x4) { { .cols = 16, .rows = 4 } };
FIXTURE_VARIANT_ADD(geometry, 20x4) { { .cols = 20, .rows = 4 } };
FIXTURE_VARIANT_ADD(geometry, 27x4) { { .cols = 27, .rows = 4, .two_chips = true } };
FIXTURE_VARIANT_ADD(geometry, 40x4) { { .cols = 40, .rows = 4, .two_chips = true } };
FIXTURE_VARIANT_ADD(geometry, split_16x1) {
	{ .cols = 16, .rows = 1, .sim = "split 1", .properties = "hit,split-row;" }
};

FIXTURE_SETUP(geometry)
{
	rig_up(&variant->wiring);
}

FIXTURE_TEARDOWN(geometry) {}

TEST_F(geometry, every_cell_and_one_cursor)
{
	int x, y, cols = variant->wiring.cols, rows = variant->wiring.rows;
	struct glass glass;

	for (y = 0; y < rows; y++)
		for (x = 0; x < cols + 2; x++)
			put("/dev/lcd", str("%s%c", x || !y ? "" : "\n", '!' + (x + 7 * y) % 90));
	devlcd(L("C"));

	look(&glass);
	for (y = 0; y < rows; y++)
		for (x = 0; x < cols; x++)
			ASSERT_EQ('!' + (x + 7 * y) % 90, glass.code[y][x]);

	for (y = 0; y < rows; y++) {
		for (x = 0; x < cols; x += 3) {
			devlcd(str(L("x%dy%d;"), x, y));
			look(&glass);
			ASSERT_EQ(1, glass.cursors);
			ASSERT_EQ(x, glass.cursor_x);
			ASSERT_EQ(y, glass.cursor_y);
		}
	}
	EXPECT_EQ(0, broken());
}

TEST(split_row_shifts_as_one)
{
	struct wiring wiring = { .rows = 1, .sim = "split 1", .properties = "hit,split-row;" };

	rig_up(&wiring);
	devlcd(FULL L("x8;") L("C") L("L") L("L") L("F"));
	EXPECT_STREQ("23456789abcdef", glass_text());
	EXPECT_EQ(6, state("cursor_x"));
	devlcd(L("x6;") L("R") L("R") L("R") L("R") L("R"));
	EXPECT_STREQ("   0123456789abc", glass_text());
	EXPECT_EQ(9, state("cursor_x"));
}

TEST(glyphs_are_on_both_halves)
{
	struct glass glass;

	rig_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	devlcd(L("G3040e1f0e04000000;") "\003\n\n\n\003");
	look(&glass);
	EXPECT_STREQ("040e1f0e04000000", shape(&glass, 0, 0));
	EXPECT_STREQ("040e1f0e04000000", shape(&glass, 0, 3));
}

TEST(only_differences_are_sent)
{
	rig_up(&(struct wiring){ });
	devlcd("\f12:00:00\nidle" L("C"));
	sim("zero");
	devlcd("\f12:00:00\nidle");
	EXPECT_EQ(0, count("pulses"));

	/* Left to the painter's own timing, not hurried by a sync. */
	put("/dev/lcd", "\f12:00:01\nidle");
	sleep_ms(50);
	EXPECT_STREQ("12:00:01|idle", glass_text());
	EXPECT_EQ(3, count("instructions"));
	EXPECT_EQ(0, count("blanks"));
}

TEST_HARNESS_MAIN
