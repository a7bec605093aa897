// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where text goes next on either node: wrapping, scrolling up, and after a clear.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define FULL	"0123456789abcdef"

static const struct wiring utf8 = { .properties = "hit,character-rom = \"a00\";" };

FIXTURE(node) {};

FIXTURE_VARIANT(node) {
	const char *path;
};

FIXTURE_VARIANT_ADD(node, dev_lcd) { "/dev/lcd" };
FIXTURE_VARIANT_ADD(node, dev_lcd0) { "/dev/lcd0" };

FIXTURE_SETUP(node)
{
	rig_up(&utf8);
}

FIXTURE_TEARDOWN(node)
{
	EXPECT_EQ(0, broken());
}

static const char *shows(const char *path, const char *text)
{
	put(path, text);

	return settled();
}

TEST_F(node, neither_wraps_nor_scrolls_by_default)
{
	EXPECT_STREQ("0\n", attr("wrap"));
	EXPECT_STREQ("0\n", attr("scroll_up"));
	EXPECT_STREQ(FULL "|", shows(variant->path, FULL "gh"));
	EXPECT_STREQ("five|four", shows(variant->path, "\fone\ntwo\nthree\nfour\nfive\n"));
}

TEST_F(node, wraps_and_scrolls)
{
	static const char * const cases[][4] = {
		/* wrap, scroll_up, the text, the glass */
		{ "on", "off", FULL "gh", FULL "|gh" },
		{ "on", "off", FULL "\nnext", FULL "|next" },
		{ "on", "off", FULL "\r\nnext", FULL "|next" },
		{ "on", "off", FULL FULL "X", "X123456789abcdef|" FULL },
		{ "on", "off", FULL "\302\260C", FULL "|\337C" },
		{ "on", "off", "0123456789abcde\342\206\222x", "0123456789abcde\176|x" },
		/* An accent joins the row's last letter; a voiced kana is not parted. */
		{ "on", "off", "0123456789abcdea\314\210x", "0123456789abcde\341|x" },
		{ "on", "off", "0123456789abcde\343\202\254", "0123456789abcde|\266\336" },
		{ "off", "on", "one\ntwo\nthree\nfour\nfive\n", "four|five" },
		{ "off", "on", "one\r\ntwo\r\nthree\r\n", "two|three" },
		{ "off", "on", "one\ntwo\n\n", "two|" },
		{ "off", "on", "one\ntwo\n\r" L("k") "3", "two|3" },
		{ "off", "on", "one\ntwo\n" L("y0;") "X", "Xne|two" },
		{ "off", "on", "one\n" FULL "gh\nlast\n", FULL "|last" },
		{ "on", "on", "one\n" FULL "\n", "one|" FULL },
		{ "on", "on", "one\n" FULL "\nlast\n", FULL "|last" },
		{ "on", "on", "one\n" FULL "gh\n", FULL "|gh" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(cases); i++) {
		set("wrap", cases[i][0]);
		set("scroll_up", cases[i][1]);
		EXPECT_STREQ(cases[i][3], shows(variant->path, str("\f%s", cases[i][2])));

		put_bytewise(variant->path, str("\f%s", cases[i][2]));
		EXPECT_STREQ(cases[i][3], settled());
	}
}

TEST_F(node, loses_no_line_when_scrolling_ends)
{
	set("scroll_up", "1");
	put(variant->path, "one\ntwo\n");
	set("scroll_up", "0");
	EXPECT_STREQ("three|two", shows(variant->path, "three\n"));
}

TEST_F(node, scrolls_across_two_controllers)
{
	rig_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	set("scroll_up", "1");
	EXPECT_STREQ("3|4|5|6", shows(variant->path, "1\n2\n3\n4\n5\n6\n"));
}

TEST_F(node, goes_home_after_any_clear)
{
	static const char * const clears[][2] = {
		{ "/dev/lcd", "\f" },
		{ "/dev/lcd0", "\f" },
		{ "/dev/lcd0", CSI "2J" },
		{ "/dev/lcd0", CSI "H" CSI "J" },
		{ "/dev/lcd0", "\033c" },
		{ "/dev/lcd0", L("I") },
		{ "/sys/class/misc/lcd0/device/text", "\n" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(clears); i++) {
		put(variant->path, "\fhello\nx");
		put(clears[i][0], clears[i][1]);
		EXPECT_STREQ("world|", shows(variant->path, "world\n"))
			TH_LOG("clear %u", i);
	}

	put(variant->path, "\fhello\n");
	sh("lcdctl clear");
	EXPECT_STREQ("world|", shows(variant->path, "world\n"));
}

TEST_F(node, stays_where_it_is_after_other_writes)
{
	put(variant->path, "hello\n");
	set("line0", "\n");
	set("text", "other\n");
	EXPECT_STREQ("other|world", shows(variant->path, "world"));
}

TEST(codes_wrap_on_dev_lcd)
{
	rig_up(&utf8);
	set("wrap", "1");
	EXPECT_STREQ(FULL "|\337C", shows("/dev/lcd", FULL "\337C"));
	EXPECT_STREQ(FULL "|\337", shows("/dev/lcd", "\f" FULL "\337\n"));
	set("encoding", "raw");
	EXPECT_STREQ(FULL "|\302\260", shows("/dev/lcd", "\f" FULL "\302\260"));
}

TEST(an_open_file_chooses_its_own_wrapping)
{
	rig_up(&utf8);
	EXPECT_STREQ(FULL "|g", shows("/dev/lcd0", CSI "?7h" FULL "g"));
	EXPECT_STREQ(FULL "|", shows("/dev/lcd0", "\f" FULL "g"));
	EXPECT_STREQ(FULL "|", shows("/dev/lcd0", CSI "?7h\033c" FULL "g"));
	set("wrap", "1");
	EXPECT_STREQ(FULL "|", shows("/dev/lcd0", "\f" CSI "?7l" FULL "g"));
	EXPECT_STREQ("1\n", attr("wrap"));
	EXPECT_STREQ(FULL "|g", shows("/dev/lcd0", "\f" FULL "g"));
}

TEST(a_terminal_moves_from_below_the_last_row)
{
	rig_up(&utf8);
	set("scroll_up", "1");
	EXPECT_STREQ("one|Xwo", shows("/dev/lcd0", "\fone\ntwo\n" CSI "AX"));
	EXPECT_STREQ("two|  X", shows("/dev/lcd0", "\fone\ntwo\n" CSI "3GX"));
	EXPECT_STREQ("two|   X", shows("/dev/lcd0", "\fone\ntwo\033DX"));
}

TEST_HARNESS_MAIN
