// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes that hold text and glyphs, as scripts use them.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define HEART	"000a1f1f0e040000"

FIXTURE(sysfs) {};

FIXTURE_SETUP(sysfs)
{
	rig_up(&(struct wiring){ .cols = 20, .rows = 4, .sim = "slowest" });
}

FIXTURE_TEARDOWN(sysfs)
{
	EXPECT_EQ(0, broken());
}

TEST_F(sysfs, defaults)
{
	EXPECT_STREQ("20x4\n", attr("geometry"));
	EXPECT_STREQ("\n\n\n\n", attr("text"));
	EXPECT_STREQ("0000000000000000\n", attr("glyph7"));
	EXPECT_STREQ("0\n", attr("scroll_step_ms"));
	EXPECT_STREQ("raw\n", attr("encoding"));
	EXPECT_STREQ("hd44780\n", attr("controller"));
	EXPECT_FALSE(exists(attr_path(0, "contrast")));
}

TEST_F(sysfs, text_as_people_save_it)
{
	static const char * const forms[] = {
		" one\ntwo\n", " one\ntwo", " one\r\ntwo\r\n", " one\rtwo\r", "\tone \t\ntwo  ",
		"\357\273\277 one\r\ntwo", " one\ntwo\n\n\n\n\n\t\n",
	};
	unsigned int i;

	for (i = 0; i < COUNT(forms); i++) {
		set("text", "a\nb\nc\nd");
		set("text", forms[i]);
		EXPECT_STREQ(" one|two||", settled());
		EXPECT_STREQ(" one\ntwo\n\n\n", attr("text"));
		EXPECT_STREQ("two\n", attr("line1"));
	}
}

TEST_F(sysfs, text_from_a_file_kept_open)
{
	int fd = open(attr_path(0, "text"), O_WRONLY);

	ASSERT_EQ(4, write(fd, "one\n", 4));
	ASSERT_EQ(4, write(fd, "two\n", 4));
	EXPECT_STREQ("one|two||", settled());
	sleep_ms(100);
	ASSERT_EQ(8, write(fd, "a\nb\nc\nd\n", 8));
	ASSERT_EQ(6, write(fd, "e\nf\ng\n", 6));
	ASSERT_EQ(2, write(fd, "h\n", 2));
	EXPECT_STREQ("e|f|g|h", settled());
}

TEST_F(sysfs, a_reader_gets_one_text)
{
	int fd = open(attr_path(0, "text"), O_RDONLY);
	char text[64];

	EXPECT_EQ(4, read(fd, text, sizeof(text)));
	set("text", "longer");
	EXPECT_EQ(0, read(fd, text, sizeof(text)));
	EXPECT_EQ(10, pread(fd, text, sizeof(text), 0));
	EXPECT_EQ(3, pread(fd, text, sizeof(text), 7));
}

TEST_F(sysfs, a_forgotten_reader_gets_the_end_of_the_file)
{
	int others, i, fd, other[33];
	char text[64];

	for (others = 31; others <= 33; others++) {
		set("text", "old");
		fd = open(attr_path(0, "text"), O_RDONLY);
		ASSERT_EQ(2, read(fd, text, 2));
		set("text", "a newer text");
		for (i = 0; i < others; i++) {
			other[i] = open(attr_path(0, "text"), O_RDONLY);
			ASSERT_EQ(16, read(other[i], text, sizeof(text)));
		}

		memset(text, 0, sizeof(text));
		ASSERT_LE(0, read(fd, text, sizeof(text)));
		EXPECT_STREQ(others < 32 ? "d\n\n\n\n" : "", text);
		EXPECT_EQ(0, read(fd, text, sizeof(text)));
		EXPECT_EQ(16, pread(fd, text, sizeof(text), 0));
		while (i--)
			close(other[i]);
		close(fd);
	}
}

/* A file that is opened is likely to get the address of the one last closed. */
TEST_F(sysfs, a_reader_never_gets_another_s_copy)
{
	char text[16];
	int i, fd;

	for (i = 0; i < 20; i++) {
		set("line0", "old text\n");
		fd = open(attr_path(0, "line0"), O_RDONLY);
		ASSERT_EQ(4, read(fd, text, 4));
		close(fd);
		term("\fnew words");

		memset(text, 0, sizeof(text));
		fd = open(attr_path(0, "line0"), O_RDONLY);
		ASSERT_EQ(4, lseek(fd, 4, SEEK_SET));
		ASSERT_EQ(6, read(fd, text, sizeof(text)));
		ASSERT_STREQ("words\n", text);
		close(fd);
	}
}

TEST_F(sysfs, bad_values_change_nothing)
{
	static const struct {
		const char *name, *value;
		int error;
	} bad[] = {
		{ "text", "1\n2\n3\n4\n5", ERANGE },
		{ "text", "fine\n\033[1mbold", EINVAL },
		{ "text", "fine\n\177", EINVAL },
		{ "text", "fine\n20\337C", EINVAL },
		{ "text", "\377\376h", EINVAL },
		{ "line0", "one\ntwo", ERANGE },
		{ "line0", "cut \342\202", EINVAL },
		{ "line0", "\300\257", EINVAL },
		{ "line0", "\355\240\200", EINVAL },
		{ "geometry", "40x4", ERANGE },
		{ "geometry", "21x4", ERANGE },
		{ "geometry", "0x2", ERANGE },
		{ "geometry", "16x4294967298", ERANGE },
		{ "geometry", "16", EINVAL },
		{ "geometry", "16x2x1", EINVAL },
		{ "geometry", "-16x2", EINVAL },
		{ "glyph1", "\n", EINVAL },
		{ "glyph1", "000a1f1f0e04\n", EINVAL },
		{ "glyph1", "000a1f1f0e04000000", EINVAL },
		{ "glyph1", "000a1f1f0e0400ff", ERANGE },
		{ "glyph1", "000a1f1f0e0400", EINVAL },
		{ "glyph1", "x", EINVAL },
		{ "glyph1", "1,2,3", EINVAL },
		{ "glyph1", "1,2,3,\n", EINVAL },
		{ "glyph1", "{1,2,3", EINVAL },
		{ "glyph1", "byte g[8] = {\n1,\n2,\n3,\n", EINVAL },
		{ "glyph1", ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n", EINVAL },
		{ "glyph1", "1,2,3,4,5,6\n", EINVAL },
		{ "glyph1", "1,2,3,4,5,6,7,8,9", EINVAL },
		{ "glyph1", "1,2,3,4,5,6,7,32", ERANGE },
		{ "glyph1", "1,2,3,4,5,6,7,-8", EINVAL },
		{ "glyph1", "00 04 11 10 04 00 00 00", EINVAL },
		{ "glyph1", "{1,2,3,4,5,6,7,8} {1,2,3,4,5,6,7,8}", EINVAL },
		{ "glyph1", "..... ..... ..... ..... ..... ..... ..... ......", EINVAL },
		{ "backlight", "2", ERANGE },
		{ "backlight", "1x", EINVAL },
		{ "encoding", "latin1", EINVAL },
		{ "scroll_step_ms", "-1", EINVAL },
		{ "scroll_step_ms", "0.5", EINVAL },
		{ "refresh_ms", "99999999999", ERANGE },
		{ "sync", "maybe", EINVAL },
	};
	const char *before;
	char huge[5000];
	unsigned int i;

	set("text", "keep\nthis\n\001");
	set("glyph1", HEART);
	settle();
	sim("zero");

	for (i = 0; i < COUNT(bad); i++) {
		before = strcmp(bad[i].name, "sync") ? attr(bad[i].name) : NULL;
		EXPECT_EQ(bad[i].error, try_set(bad[i].name, bad[i].value))
			TH_LOG("%s: %s", bad[i].name, bad[i].value);
		if (before)
			EXPECT_STREQ(before, attr(bad[i].name));
	}
	memset(huge, 'x', sizeof(huge));
	EXPECT_EQ(ERANGE, try_write(attr_path(0, "line0"), huge, sizeof(huge)));
	EXPECT_EQ(ERANGE, try_write(attr_path(0, "text"), huge, sizeof(huge)));

	EXPECT_STREQ("keep|this|\001|", settled());
	EXPECT_EQ(0, count("pulses"));
}

TEST_F(sysfs, values_as_people_type_them)
{
	static const char * const forms[][3] = {
		{ "geometry", " 16X2 \r\n", "16x2\n" },
		{ "geometry", "20 x 2", "20x2\n" },
		{ "geometry", "\357\273\27720\303\2274\n", "20x4\n" },
		{ "backlight", "\t1\r\n", "1\n" },
		{ "backlight", "0", "0\n" },
		{ "encoding", " UTF-8\r\n", "utf-8\n" },
		{ "encoding", "Raw", "raw\n" },
		{ "encoding", "utf8", "utf-8\n" },
		{ "scroll_step_ms", "0300\n", "300\n" },
		{ "refresh_ms", " 2500 ", "2500\n" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(forms); i++) {
		set(forms[i][0], forms[i][1]);
		EXPECT_STREQ(forms[i][2], attr(forms[i][0]));
	}
	EXPECT_EQ(0, try_set("sync", "\n"));
}

TEST_F(sysfs, glyphs_as_editors_emit_them)
{
	static const char * const forms[] = {
		HEART,
		" 000A1F1F0E040000\r\n",
		"0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00",
		"0, 10, 31, 31, 14, 4, 0, 0,\n",
		"0b00000 0b01010 0b11111 0b11111 0b01110 0b00100 0b00000 0b00000",
		"00000\n01010\n11111\n11111\n01110\n00100\n00000\n00000\n",
		".....\r\n.#.#.\r\n#####\r\n#####\r\n.###.\r\n..#..\r\n.....\r\n.....",
		"byte heart[8] = {\n B0, // (top)\n B01010,B11111,B11111,B01110,B00100,B0,B0\n};\n",
		"heart = bytearray([0x0, 0xa, 0x1f, 0x1f, /* 3 */ 0xe, 0x4, 0x0, 0x0])",
	};
	struct glass glass;
	unsigned int i;

	set("line0", "\002");
	for (i = 0; i < COUNT(forms); i++) {
		set("glyph2", "None\n");
		settle();
		look(&glass);
		EXPECT_STREQ("0000000000000000", shape(&glass, 0, 0));

		set("glyph2", forms[i]);
		settle();
		look(&glass);
		EXPECT_STREQ(HEART, shape(&glass, 0, 0));
		EXPECT_STREQ(HEART "\n", attr("glyph2"));
	}
}

TEST_F(sysfs, glyphs_are_those_of_dev_lcd)
{
	struct glass glass;

	devlcd(L("G4" HEART ";") "a\004b" L("C"));
	EXPECT_STREQ(HEART "\n", attr("glyph4"));

	set("glyph4", "1f00000000000001");
	EXPECT_STREQ("a\004b|||", settled());
	look(&glass);
	EXPECT_STREQ("1f00000000000001", shape(&glass, 1, 0));
	EXPECT_EQ(3, glass.cursor_x);
	devlcd("c");
	EXPECT_STREQ("a\004bc|||", glass_text());
}

TEST_F(sysfs, three_ways_to_place_glyph_0)
{
	static const char line[] = "\0\b\357\200\200x\n";
	struct glass glass;
	int x;

	set("glyph0", HEART);
	ASSERT_EQ(0, try_write(attr_path(0, "line1"), line, sizeof(line) - 1));
	settle();
	look(&glass);
	for (x = 0; x < 3; x++)
		EXPECT_STREQ(HEART, shape(&glass, x, 1));
	EXPECT_EQ('x', glass.code[1][3]);
	EXPECT_EQ(0, memcmp(line, attr("line1"), sizeof(line)));
}

TEST_F(sysfs, geometry_is_followed_and_loses_nothing)
{
	set("text", "0123456789abcdefghij\nb\nc\nd");
	set("geometry", "8x2");
	EXPECT_STREQ("01234567|b||", settled());
	EXPECT_EQ(ERANGE, try_set("line2", "x"));
	EXPECT_STREQ("\n", attr("line2"));
	set("geometry", "20x4");
	EXPECT_STREQ("0123456789abcdefghij|b|c|d", settled());

	set("geometry", "8x2");
	devlcd("\f0123456789\nb\nc");
	EXPECT_STREQ("c1234567|b||", glass_text());
	set("geometry", "20x4");
	devlcd("\f0123456789\n\n\nd");
	EXPECT_STREQ("0123456789|||d", glass_text());
}

TEST_F(sysfs, rows_have_separate_owners)
{
	int fd = open("/dev/lcd", O_WRONLY);
	int row, i, status;

	for (row = 1; row <= 2; row++) {
		if (fork())
			continue;
		for (i = 0; i <= 200; i++) {
			set(str("line%d", row), str("owner %d: %d\n", row, i));
			if (i % 20 == 0 && !strstr(settled(), str("|owner %d: %d|", row, i)))
				_exit(1);
		}
		_exit(0);
	}
	for (i = 0; i <= 200; i++)
		dprintf(fd, "\rthird: %d", i);

	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	EXPECT_STREQ("third: 200|owner 1: 200|owner 2: 200|", settled());
}

TEST_F(sysfs, long_rows_are_cut_off_by_default)
{
	set("line0", str("%0300d", 7));
	set("line1", "0123456789abcdefghijKLM");
	sleep_ms(1000);
	EXPECT_STREQ("00000000000000000000|0123456789abcdefghij||", glass_text());
	EXPECT_STREQ("0123456789abcdefghij\n", attr("line1"));

	set("scroll_step_ms", "1000");
	EXPECT_STREQ("0123456789abcdefghijKLM\n", attr("line1"));
	EXPECT_EQ(0, try_set("line0", str("%0160d", 7)));
	EXPECT_EQ(0, try_set("line0", str("%0161d", 7)));
	EXPECT_STREQ(str("%0160d\n", 0), attr("line0"));
}

/* Each step in turn, once round and a little more, with the other rows still. */
static void marquee(struct __test_metadata *_metadata, int cols)
{
	char loop[128] = "", last[256] = "";
	int step, length = cols + 5;

	for (step = 0; step < length; step++)
		loop[step] = 'A' + step % 26;
	set("text", "top\n\nthird\nfourth");
	set("line1", loop);
	snprintf(loop, sizeof(loop), "%s", str("%s   %s", loop, loop));
	settle();
	set("scroll_step_ms", "100");

	for (step = 0; step < length + 6; step++) {
		char *row = strdup(str("%.*s", cols, loop + step % (length + 3)));
		long long start = now_ns();

		while (row[strlen(row) - 1] == ' ')
			row[strlen(row) - 1] = '\0';
		while (!strcmp(last, glass_text()))
			sleep_ms(10);
		ASSERT_STREQ(str("top|%s|third|fourth", row), settled());
		if (step > 1)
			ASSERT_GT(now_ns() - start, 50000000);
		snprintf(last, sizeof(last), "%s", glass_text());
	}

	set("scroll_step_ms", "0");
	EXPECT_EQ(0, strncmp("top|ABC", settled(), 7));
}

TEST_F(sysfs, marquee_on_20x4)
{
	marquee(_metadata, 20);
}

TEST(marquee_on_40x4)
{
	rig_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	marquee(_metadata, 40);
}

TEST_F(sysfs, marquee_survives_an_update_but_not_a_cursor)
{
	set("scroll_step_ms", "1000");
	set("line0", "abcdefghijklmnopqrstuvwxyz 1");
	sleep_ms(5500);
	set("line0", "abcdefghijklmnopqrstuvwxyz 2");
	EXPECT_STREQ("cdefghijklmnopqrstuv|||", settled());
	EXPECT_STREQ("cdefghijklmnopqrstuv\n\n\n\n", get("/dev/lcd0"));

	term("X");
	sleep_ms(3000);
	EXPECT_STREQ("Xdefghijklmnopqrstuv|||", glass_text());
}

TEST_HARNESS_MAIN
