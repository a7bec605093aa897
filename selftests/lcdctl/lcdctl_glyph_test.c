// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl glyph, judged by the dots that the simulated panel holds.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

#define BLANK		"0000000000000000"
#define HEART_XBM	"#define h_width 5\n#define h_height 8\n" \
			"static unsigned char h_bits[] = {\n 0x01, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0, 0 };\n"
/* With one more dot, in the top left corner, so that a mirror image would show. */
#define MARKED_HEART	"100a1f1f0e040000"

TEST(glyphs)
{
	static const char strip[] = "..... ..#..\n.#.#. .###.\n##### .###.\n##### .###.\n"
				    ".###. #####\n..#.. .....\n..... ..#..\n..... .....\n";

	up(&(struct wiring){ });
	sh(str("printf '%s' >strip.txt", strip));
	sh("printf 'P4 5 8\\n\\40\\160\\160\\160\\370\\0\\40\\0' >bell.pbm");

	EXPECT_TRUE(does("lcdctl print -e '\\0\\6\\7' && lcdctl glyph 6 strip.txt"));
	EXPECT_TRUE(does("lcdctl glyph 0 bell.pbm"));
	EXPECT_STREQ(BELL, shape_at(0, 0));
	EXPECT_STREQ(HEART, shape_at(1, 0));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	EXPECT_TRUE(does("lcdctl glyph 6 | lcdctl glyph 0 -"));
	EXPECT_STREQ(HEART, shape_at(0, 0));

	EXPECT_TRUE(does("lcdctl glyph all >set && lcdctl glyph 6 none"));
	EXPECT_STREQ(BLANK, shape_at(1, 0));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	EXPECT_TRUE(does("lcdctl glyph all none"));
	EXPECT_STREQ(BLANK, shape_at(2, 0));
	EXPECT_TRUE(does("lcdctl glyph all set"));
	EXPECT_STREQ(HEART, shape_at(1, 0));
}

static void save(const char *path, const char *text)
{
	sh(str(": >%s", path));
	put(path, text);
}

/* A display that shows its eight glyphs. */
static void up_with_glyphs(void)
{
	up(&(struct wiring){ });
	set("text", "\b\1\2\3\4\5\6\7");
	settle();
}

TEST(what_sysfs_takes_and_prints)
{
	static const char * const forms[] = {
		HEART "\n",
		"byte heart[8] = {\r\n B0, // (top)\r\n B01010,B11111,B11111,B01110,B00100,B0,B0\r\n};",
		"heart = bytearray([0x0, 0xa, 0x1f, 0x1f, /* \xe9 */ 0xe, 0x4, 0x0, 0x0])",
		"{ 0, 10, 31, 31, 14, 4, 0 }; // seven rows",
		".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n",
	};
	int i;

	up_with_glyphs();
	for (i = 0; i < COUNT(forms); i++) {
		set("glyph1", "1f1f1f1f1f1f1f1f");
		set("glyph2", "1f1f1f1f1f1f1f1f");
		save("form", forms[i]);
		set("glyph1", forms[i]);
		EXPECT_TRUE(does("lcdctl glyph 2 form"));
		EXPECT_STREQ(HEART, shape_at(1, 0));
		EXPECT_STREQ(HEART, shape_at(2, 0));
	}

	set("glyph2", BELL);
	EXPECT_TRUE(does("cat /sys/class/misc/lcd0/device/glyph[12] | lcdctl glyph 5 -"));
	EXPECT_STREQ(HEART, shape_at(5, 0));
	EXPECT_STREQ(BELL, shape_at(6, 0));
}

TEST(a_sketch)
{
	up_with_glyphs();
	save("sketch.ino",
	     "LiquidCrystal lcd(12, 10, 11, 5, 4, 3, 2);\n"
	     "int leds[] = { 2, 3, 4, 5, 6, 7, 8, 9 };\n"
	     "byte heart[8] = { B0, B01010, B11111, B11111, B01110, B00100, B0 }; // love\n"
	     "byte bell[8] = { 4, 14, 14, 14, 31, 0, 4, 0 };\n"
	     "void setup() { lcd.createChar(6, heart); lcd.createChar(2, bell); }\n");

	EXPECT_TRUE(gives("lcdctl glyph all sketch.ino", DONE, "line 2: 'leds' is left out"));
	EXPECT_STREQ(BLANK, shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	EXPECT_STREQ(HEART, shape_at(6, 0));
	EXPECT_TRUE(gives("lcdctl glyph 0 sketch.ino", DONE, "'lcdctl glyph all FILE'"));
	EXPECT_STREQ(HEART, shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(1, 0));
}

TEST(slots_of_a_sketch)
{
	up_with_glyphs();
	save("sketch.ino",
	     "#define BELL 5\n"
	     "byte heart[] = { 0, 10, 31, 31, 14, 4, 0, 0 };\n"
	     "byte bell[] = { 4, 14, 14, 14, 31, 0, 4, 0 };\n"
	     "byte marked[] = { 16, 10, 31, 31, 14, 4, 0, 0 };\n"
	     "void setup() { lcd.createChar(3, heart); lcd.createChar(BELL, bell);\n"
	     "  lcd.createChar(8, bell); lcd.createChar(pick(), marked); }\n");

	EXPECT_TRUE(gives("lcdctl glyph all sketch.ino", DONE, "line 4: cannot tell"));
	EXPECT_STREQ(BELL, shape_at(0, 0));
	EXPECT_STREQ(MARKED_HEART, shape_at(1, 0));
	EXPECT_STREQ(BLANK, shape_at(2, 0));
	EXPECT_STREQ(HEART, shape_at(3, 0));
	EXPECT_STREQ(BELL, shape_at(5, 0));
}

TEST(a_guessed_slot_is_named)
{
	up_with_glyphs();
	save("icons.h",
	     "#define FULL 31\n"
	     "byte top[8] = { FULL, FULL };\n"
	     "byte odd[8] = { B8(00011111), 0, 0, 0, 0, 0, 0, 0 };\n"
	     "byte bell[8] = { 04, 14U, 14, 14, FULL, 0, 04 };\n");

	EXPECT_TRUE(gives("lcdctl glyph all icons.h", DONE, "line 3: 'odd' is left out"));
	EXPECT_TRUE(said("cannot tell which slot 'bell' should have, so it goes in slot 1"));
	EXPECT_STREQ("1f1f000000000000", shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(1, 0));
	EXPECT_TRUE(gives("lcdctl glyph 5 icons.h", DONE, "'bell' goes in slot 6"));
	EXPECT_STREQ(BELL, shape_at(6, 0));
}

TEST(an_octal_escape_is_a_glyph_and_a_warning)
{
	struct glass glass;

	up_with_glyphs();
	set("glyph3", BELL);
	EXPECT_TRUE(gives("lcdctl print -e '21\\337C'", DONE, "write \\xDF"));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	look(&glass);
	EXPECT_EQ(0, memcmp(&glass.code[0][3], "37C", 3));

	EXPECT_TRUE(does("lcdctl print -e '21\\xDFC'"));
	look(&glass);
	EXPECT_EQ(0, memcmp(glass.code[0], "21\337C", 4));
}

TEST(rows_as_arguments)
{
	up_with_glyphs();
	EXPECT_TRUE(does("lcdctl glyph 1 0,10,31,31,14,4,0,0"));
	EXPECT_TRUE(does("lcdctl glyph 2 4 14 14 14 31 0 4 0"));
	EXPECT_TRUE(does("lcdctl glyph 3 ..... .#.#. '#####' '#####' .###. ..#.. ....."));
	EXPECT_TRUE(does("lcdctl glyph 4 " BELL));
	/* A file comes first, whatever its name. */
	save(BELL, HEART);
	EXPECT_TRUE(does("lcdctl glyph 5 " BELL));

	EXPECT_TRUE(gives("lcdctl glyph 1 ,10,31,31,14,4,0,0", BAD_INPUT, "a row is missing"));
	EXPECT_TRUE(gives("lcdctl glyph 1 4 14 14", BAD_INPUT, "has 3 rows"));
	EXPECT_TRUE(gives("lcdctl glyph 1 1,2.txt", BAD_INPUT, "No such file"));
	EXPECT_TRUE(gives("lcdctl glyph 1 " BELL " " BELL, BAD_INPUT, "one file at a time"));
	EXPECT_STREQ(HEART, shape_at(1, 0));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	EXPECT_STREQ(HEART, shape_at(3, 0));
	EXPECT_STREQ(BELL, shape_at(4, 0));
	EXPECT_STREQ(HEART, shape_at(5, 0));
}

TEST(images)
{
	/* The marked heart, at one bit a pixel. */
	static const unsigned char png[] = {
		0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0x00, 0x00, 0x00, 0x0d, 0x49,
		0x48, 0x44, 0x52, 0x00, 0x00, 0x00, 0x05, 0x00, 0x00, 0x00, 0x08, 0x01, 0x00,
		0x00, 0x00, 0x00, 0x19, 0x8a, 0x08, 0x96, 0x00, 0x00, 0x00, 0x17, 0x49, 0x44,
		0x41, 0x54, 0x78, 0xda, 0x63, 0xa8, 0x67, 0x58, 0xcf, 0xc0, 0x0e, 0x84, 0xfd,
		0x0c, 0xf7, 0x19, 0xfe, 0x33, 0xfc, 0x07, 0x00, 0x1d, 0x30, 0x04, 0xa9, 0x9e,
		0x4e, 0xb7, 0x14, 0x00, 0x00, 0x00, 0x00, 0x49, 0x45, 0x4e, 0x44, 0xae, 0x42,
		0x60, 0x82,
	};

	up_with_glyphs();
	save("heart.xbm", HEART_XBM);
	save("heart.png", "");
	ASSERT_EQ(0, try_write("heart.png", png, sizeof(png)));

	EXPECT_EQ(EINVAL, try_set("glyph1", HEART_XBM));
	EXPECT_TRUE(does("lcdctl glyph 2 heart.xbm && lcdctl glyph 3 - <heart.png"));
	EXPECT_STREQ(BLANK, shape_at(1, 0));
	EXPECT_STREQ(MARKED_HEART, shape_at(2, 0));
	EXPECT_STREQ(MARKED_HEART, shape_at(3, 0));

	/* The name alone makes no XBM image of an array. */
	set("glyph1", "byte heart_bits[8] = { 16, 10, 31, 31, 14, 4, 0, 0 };");
	settle();
	EXPECT_STREQ(MARKED_HEART, shape_at(1, 0));
}

TEST(standard_input_with_no_dash)
{
	up_with_glyphs();
	save("heart", HEART);
	save("slots", "3\n4\n");

	EXPECT_TRUE(does("lcdctl glyph 3 <heart && cat heart | lcdctl glyph 4"));
	EXPECT_STREQ(HEART, shape_at(3, 0));
	EXPECT_STREQ(HEART, shape_at(4, 0));
	EXPECT_TRUE(gives("lcdctl glyph 3 <slots", BAD_INPUT, "standard input"));

	/* A loop keeps its own input, and a pipe that stays open holds nothing up. */
	EXPECT_TRUE(prints("while read n; do lcdctl glyph $n; done <slots | wc -l", "16\n"));
	EXPECT_TRUE(gives("cat slots | while read n; do lcdctl glyph $n; done", DONE,
			  "not loaded"));
	EXPECT_EQ(2, times_said(".#.#."));
	EXPECT_TRUE(gives("seq 0 7 | while read n; do lcdctl glyph $n; done | wc -l", DONE, "64"));
	EXPECT_TRUE(gives("(sleep 2; cat heart) | lcdctl glyph 5", DONE, "not loaded"));
	/* Like sudo, this stays as the parent of what it runs. */
	save("sudo", "#!/bin/bash\n\"$@\"\nexit\n");
	EXPECT_TRUE(does("chmod +x sudo; cat heart | ./sudo lcdctl glyph 5"));
	EXPECT_STREQ(HEART, shape_at(5, 0));
	start("lcdctl glyph 3");
	await(NULL);
	EXPECT_TRUE(ends(DONE, ".#.#."));
}

TEST_HARNESS_MAIN
