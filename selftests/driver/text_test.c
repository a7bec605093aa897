// SPDX-License-Identifier: GPL-2.0-only
/*
 * UTF-8, from every interface to the glass and back.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "displays.h"

#define A00	"hit,character-rom = \"a00\";"
#define A02	"hit,character-rom = \"a02\";"
#define TEXT	"/sys/class/misc/lcd0/device/text"
#define FIFTEEN	"0123456789abcde"
#define ACUTE	"\314\201"
#define JOINER	"\u200d"
#define E_ACUTE	"02040e111f100e00"

struct way {
	const char *node;
	void (*write)(const char *path, const char *text);
};

FIXTURE(utf8) {};

FIXTURE_VARIANT(utf8) {
	struct way way;
};

FIXTURE_VARIANT_ADD(utf8, lcd) { { "/dev/lcd", put } };
FIXTURE_VARIANT_ADD(utf8, lcd_bytewise) { { "/dev/lcd", put_bytewise } };
FIXTURE_VARIANT_ADD(utf8, lcd0) { { "/dev/lcd0", put } };
FIXTURE_VARIANT_ADD(utf8, lcd0_bytewise) { { "/dev/lcd0", put_bytewise } };
FIXTURE_VARIANT_ADD(utf8, sysfs) { { TEXT, put } };

FIXTURE_SETUP(utf8) {}

FIXTURE_TEARDOWN(utf8)
{
	EXPECT_EQ(0, broken());
}

static void show(const struct way *way, const char *text)
{
	put("/dev/lcd", "\f");
	way->write(way->node, text);
	settle();
}

TEST_F(utf8, from_rom_a00)
{
	/* What is written, the codes on the glass, and what reads back if not the same. */
	static const char * const cases[][3] = {
		{ "21.5°C", "21.5\337C|" },
		{ "¥→←äöü", "\134\176\177\341\357\365|" },
		{ "ñßµΩπ÷█", "\356\342\344\364\367\375\377|" },
		{ "ｱﾝ アン。千円", "\261\335 \261\335\241\372\374|" },
		{ "ガパヴ", "\266\336\312\337\263\336|" },
		{ "カ\343\202\231", "\266\336|" },
		{ "АВЕКМНОРСТ ΑΒο", "ABEKMHOPCT ABo|" },
		{ "“it’s”\302\240–ok", "\"it's\" -ok|" },
		{ "u\314\210ber", "\365ber|" },
		{ "q" ACUTE "!", "q!|" },
		{ "日😀", "??|" },
		{ "\357\203\251", "\351|" },
		{ FIFTEEN "°", FIFTEEN "\337|" },
		{ FIFTEEN "o\314\210", FIFTEEN "\357|" },
		{ FIFTEEN "uo\314\210", FIFTEEN "u|", FIFTEEN "u" },
		{ FIFTEEN "f→", FIFTEEN "f|", FIFTEEN "f" },
		{ "\357\273\277bom\342\200\213", "bom|", "bom" },
		{ "🇩🇪🇫🇷x", "??x|", "🏳🏳x" },
		{ "👨" JOINER "👩🏽" JOINER "👧x😀", "?x?|", "👨x😀" },
		{ "🏴\U000e0067\U000e0062\U000e007f1\ufe0f\u20e3", "?1|", "🏴1" },
		{ "\u1112\u1161\u11ab\u1100\u1173\u11afx", "??x|", "한글x" },
		{ "\u05e9\u05b8\u05c1 \u0628\u064e \u0915\u093f \u0e19\u0e49", "? ? ? ?|",
		  "\u05e9 \u0628 \u0915 \u0e19" },
		{ "\u0662\u0661\u066b\u0665 \u0967\u0e59", "21.5 19|" },
		{ FIFTEEN "🇩🇪🇫🇷", FIFTEEN "?|", FIFTEEN "🏳" },
	};
	unsigned int i;

	rig_up(&(struct wiring){ .properties = A00 });
	for (i = 0; i < COUNT(cases); i++) {
		show(&variant->way, cases[i][0]);
		EXPECT_STREQ(cases[i][1], glass_text());
		EXPECT_STREQ(str("%s\n", cases[i][2] ?: cases[i][0]), attr("line0"));
		EXPECT_STREQ(attr("text"), get("/dev/lcd0"));
	}

	show(&variant->way, "one\r\ntwo\r\n");
	EXPECT_STREQ("one|two", glass_text());
	show(&variant->way, "0123456789abcdef\r\n°\r\n");
	EXPECT_STREQ("0123456789abcdef|\337", glass_text());
}

TEST_F(utf8, from_rom_a02)
{
	rig_up(&(struct wiring){ .properties = A02 });
	show(&variant->way, "é°\\~ЖЯ“↑e" ACUTE);
	EXPECT_STREQ("\351\260\\~\202\255\022\030\351|", glass_text());
	show(&variant->way, "ガカ\u3099ｶﾞ");
	EXPECT_STREQ("???|", glass_text());
}

TEST_F(utf8, from_the_other_roms)
{
	/* The last three characters of each are not in its ROM. */
	static const struct {
		const char *rom, *text, *codes, *last;
	} cases[] = {
		{ "cyrillic", "Щит ёж{}|", "\342\270\277 \265\266", "0404040404040404" },
		{ "0b", "é\\~°Ω±Ж€█", "\202\\~\262\336\020", "1f1f1f1f1f1f1f1f" },
		{ "st7032", "ガé°Ω™█~\\", "\266\336\202\362\036\020", "0010080402010000" },
	};
	struct glass glass;
	unsigned int i;

	for (i = 0; i < COUNT(cases); i++) {
		rig_up_with(&(struct wiring){ }, str("hit,character-rom = \"%s\";", cases[i].rom));
		show(&variant->way, cases[i].text);
		look(&glass);
		EXPECT_STREQ(cases[i].codes, str("%.6s", glass_text()));
		EXPECT_STRNE("rom", shape(&glass, 6, 0));
		EXPECT_STRNE("rom", shape(&glass, 7, 0));
		EXPECT_STREQ(cases[i].last, shape(&glass, 8, 0));
		EXPECT_STREQ(str("%s\n", cases[i].text), attr("line0"));
	}
}

TEST_F(utf8, drawn_into_cgram)
{
	struct glass glass;

	rig_up(&(struct wiring){ .properties = A00 });
	show(&variant->way, "é\\▁▄▏e" ACUTE "\n" FIFTEEN "é");
	look(&glass);
	EXPECT_STREQ(E_ACUTE, shape(&glass, 0, 0));
	EXPECT_STREQ("0010080402010000", shape(&glass, 1, 0));
	EXPECT_STREQ("000000000000001f", shape(&glass, 2, 0));
	EXPECT_STREQ("000000001f1f1f1f", shape(&glass, 3, 0));
	EXPECT_STREQ("1010101010101010", shape(&glass, 4, 0));
	EXPECT_EQ(glass.code[0][0], glass.code[0][5]);
	EXPECT_EQ(glass.code[0][0], glass.code[1][15]);
}

TEST_F(utf8, icons_and_stacked_accents)
{
	struct glass glass;

	rig_up(&(struct wiring){ .properties = A00 });
	show(&variant->way, "🌡\357\270\217🌡℃ệe\314\243\314\202ê\314\243|");
	look(&glass);
	EXPECT_STREQ("080b080b081c1c1c", shape(&glass, 0, 0));
	EXPECT_EQ(glass.code[0][0], glass.code[0][1]);
	EXPECT_STREQ("1818030404040300", shape(&glass, 2, 0));
	EXPECT_STREQ("040a0e111f100e04", shape(&glass, 3, 0));
	EXPECT_EQ(glass.code[0][3], glass.code[0][4]);
	EXPECT_EQ(glass.code[0][3], glass.code[0][5]);
	EXPECT_EQ('|', glass.code[0][6]);
}

TEST_F(utf8, the_parts_of_a_character_do_not_wrap)
{
	rig_up(&(struct wiring){ .properties = A00 });
	set("wrap", "1");
	show(&variant->way, FIFTEEN "🇩🇪\n" FIFTEEN "👩" JOINER "🚀");
	EXPECT_STREQ(FIFTEEN "?|" FIFTEEN "?", glass_text());
}

FIXTURE(display) {};

FIXTURE_VARIANT(display) {
	const struct wiring *wiring;
	const char *rom, *degree;
};

FIXTURE_VARIANT_ADD(display, aip31068) { &aip31068, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, st7032) { &st7032, "st7032", "\362" };
FIXTURE_VARIANT_ADD(display, st7036) { &st7036, "st7032", "\362" };
FIXTURE_VARIANT_ADD(display, ws0010) { &ws0010, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, ws0010_8bit) { &ws0010_8bit, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, ws0010_backpack) { &ws0010_backpack, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, large_backpack) { &large_backpack, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, mcp23008) { &mcp23008, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, plate) { &plate, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, hc595) { &hc595, "a00", "\337" };
FIXTURE_VARIANT_ADD(display, piface) { &piface, "a00", "\337" };

FIXTURE_SETUP(display)
{
	rig_up_with(variant->wiring, str("hit,character-rom = \"%s\";", variant->rom));
}

FIXTURE_TEARDOWN(display)
{
	EXPECT_EQ(0, broken());
}

/* Each row has the ROM's characters, the font's, and a glyph of the user's. */
TEST_F(display, every_way_reaches_every_row)
{
	static const struct way ways[] = {
		{ "/dev/lcd", put }, { "/dev/lcd0", put_bytewise }, { TEXT, put },
	};
	int way, y, rows = variant->wiring->rows ?: 2;
	char text[128], *at;
	struct glass glass;

	set("glyph1", "040e1f0e04000000");
	for (way = 0; way < COUNT(ways); way++) {
		for (y = 0, at = text; y < rows; y++)
			at += sprintf(at, "%s\\\001▄%d.%d°C アン", y ? "\n" : "", way, y);

		show(&ways[way], text);
		look(&glass);
		for (y = 0; y < rows; y++) {
			EXPECT_STREQ("0010080402010000", shape(&glass, 0, y));
			EXPECT_STREQ("040e1f0e04000000", shape(&glass, 1, y));
			EXPECT_STREQ("000000001f1f1f1f", shape(&glass, 2, y));
			EXPECT_STREQ(str("%d.%d%sC \261\335     ", way, y, variant->degree),
				     str("%.13s", &glass.code[y][3]));
		}
		EXPECT_STREQ(str("%s\n", text), attr("text"));
	}
}

TEST(yen_and_arrow_bytes_are_ascii_in_utf8)
{
	struct glass glass;

	rig_up(&(struct wiring){ .properties = A00 });
	devlcd("\134\176");
	look(&glass);
	EXPECT_STREQ("0010080402010000", shape(&glass, 0, 0));
	EXPECT_STREQ("0000081502000000", shape(&glass, 1, 0));

	set("encoding", "raw");
	devlcd("\f\134\176");
	EXPECT_STREQ("\134\176|", glass_text());
}

TEST(dev_lcd_takes_other_bytes_as_rom_codes)
{
	static const char * const cases[][2] = {
		{ "20\337C", "20\337C|" },
		{ "20\337", "20\337|" },
		{ "20\337\nnext", "20\337|next" },
		{ "20\337" L("k") "C", "20\337C|" },
		{ "20\337" L("y1;") "C", "20\337|   C" },
		{ "\337\bx", "x|" },
		{ "\342\202x\261\377\337\337°", "\342\202x\261\377\337\337\337|" },
		{ FIFTEEN "\337", FIFTEEN "\337|" },
		{ FIFTEEN "\337C", FIFTEEN "\337|" },
		{ "abcdef\r→", "\176bcdef|" },
	};
	unsigned int i;

	rig_up(&(struct wiring){ .properties = A00 });
	EXPECT_STREQ("utf-8\n", attr("encoding"));
	for (i = 0; i < COUNT(cases); i++) {
		devlcd(str("\f%s", cases[i][0]));
		EXPECT_STREQ(cases[i][1], glass_text());
	}

	/* Even once its first byte is on the glass, a character can be finished. */
	devlcd("\fabcdef\r\342");
	devlcd("\206");
	devlcd("\222");
	EXPECT_STREQ("\176bcdef|", glass_text());

	set("encoding", "raw");
	devlcd("\f°\\\350");
	EXPECT_STREQ("\302\260\\\350|", glass_text());
	set("line1", attr("line0"));
	settle();
	EXPECT_STREQ("\302\260\\\350|\302\260\\\350", glass_text());
}

TEST(dev_lcd0_marks_bad_bytes)
{
	rig_up(&(struct wiring){ });
	term("a\337b\377c\342\202");
	EXPECT_STREQ("a?b?c?|", glass_text());
}

/* Few enough drawn characters that what is painted on the way cannot matter. */
static size_t random_stream(unsigned int *seed, char *stream)
{
	static const char * const pieces[] = {
		"a", "word", " ", "°", "é", "e" ACUTE, ACUTE, "€", "ガ", "😀",
		"\357\273\277", "\337", "\342\202", "\200", "\n", "\r", "\r\n", "\b", "\t",
		CSI "H", CSI "2;9H", CSI "K", CSI "1;31m", CSI "3D", "\033]0;title\a",
		"\033(B", L("x14;"), L("k"), L("l"), L("G1040e1f0e04000000;"), "\001", FIFTEEN,
	};
	int count;

	sprintf(stream, "\n" L("I"));
	for (count = 0; count < 30; count++)
		strcat(stream, pieces[random_below(seed, COUNT(pieces))]);

	return strlen(stream);
}

static void any_split(struct __test_metadata *_metadata, const char *node)
{
	struct glass whole, split;
	unsigned int round, seed = 1;
	char stream[1024];

	rig_up(&(struct wiring){ .properties = A00 });
	sleep_ms(4500);
	for (round = 0; round < 60; round++) {
		size_t at, part, length = random_stream(&seed, stream);
		char *text;
		int fd;

		put(node, stream);
		settle();
		look(&whole);
		text = strdup(attr("text"));

		fd = open(node, O_WRONLY);
		for (at = 0; at < length; at += part) {
			part = 1 + random_below(&seed, length - at < 6 ? length - at : 6);
			ASSERT_EQ(part, write(fd, stream + at, part));
			if (!random_below(&seed, 4))
				settle();
		}
		close(fd);
		settle();
		look(&split);
		ASSERT_TRUE(same_glass(&whole, &split))
			TH_LOG("round %u", round);
		ASSERT_STREQ(text, attr("text"));
	}
}

TEST(any_split_gives_the_same_glass_on_lcd)
{
	any_split(_metadata, "/dev/lcd");
}

TEST(any_split_gives_the_same_glass_on_lcd0)
{
	any_split(_metadata, "/dev/lcd0");
}

TEST_HARNESS_MAIN
