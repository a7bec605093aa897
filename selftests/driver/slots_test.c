// SPDX-License-Identifier: GPL-2.0-only
/*
 * How the font's characters and the user's glyphs share the eight slots.
 */

#include <kselftest_harness.h>

#include "rig.h"

#define E_ACUTE		"02040e111f100e00"
#define ZHE		"1515150e15151500"
#define EIGHT		"àèìòùâêî"
#define ALL_GLYPHS	"\b\001\002\003\004\005\006\007"

static const char *shape_at(int x, int y)
{
	struct glass glass;

	settle();
	look(&glass);

	return shape(&glass, x, y);
}

/* A row as a reader has it: '@' for what is in a slot, and else the ROM's code. */
static const char *row(int y)
{
	struct glass glass;
	char text[81] = "";
	int x, end = 0;

	settle();
	look(&glass);
	for (x = 0; x < glass.cols; x++) {
		text[x] = glass.code[y][x] < 16 ? '@' : glass.code[y][x];
		if (text[x] != ' ')
			end = x + 1;
	}

	return str("%.*s", end, text);
}

static const char *definition(int glyph)
{
	return str("1f0000000000000%d", glyph);
}

static void define_all(void)
{
	int glyph;

	for (glyph = 0; glyph < 8; glyph++)
		set(str("glyph%d", glyph), definition(glyph));
}

/* How many of a controller's slots do not hold what define_all() gave them. */
static int lent(int chip)
{
	struct glass glass;
	int glyph, count = 0;

	settle();
	look(&glass);
	for (glyph = 0; glyph < 8; glyph++) {
		const char rows[8] = { 0x1f, [7] = glyph };

		count += !!memcmp(&glass.cgram[chip][8 * glyph], rows, sizeof(rows));
	}

	return count;
}

TEST(those_that_lose_most_come_first)
{
	rig_up(&(struct wiring){ });
	set("text", "Основное меню\nДругие настройки");
	EXPECT_STREQ("Oc@o@@oe @e@@", row(0));
	EXPECT_STREQ("@py@@e @acTpo@K@", row(1));
}

TEST(the_choice_does_not_depend_on_when_frames_were_painted)
{
	static const char text[] = "Основное меню\nДругие настройки";
	struct glass whole, pieces;
	const char *byte;

	rig_up(&(struct wiring){ });
	term(text);
	look(&whole);
	term("\f");
	for (byte = text; *byte; byte += *byte & 0x80 ? 2 : 1)
		term(str("%.*s", *byte & 0x80 ? 2 : 1, byte));
	look(&pieces);
	EXPECT_TRUE(same_glass(&whole, &pieces));
	EXPECT_EQ(0, count("morphs"));
}

TEST(ninth_character_waits_for_a_slot_unless_it_loses_more)
{
	rig_up(&(struct wiring){ });
	set("line1", EIGHT);
	settle();
	set("line0", "é");
	EXPECT_STREQ("e", row(0));
	EXPECT_STREQ("@@@@@@@@", row(1));

	set("line0", "éЖ");
	EXPECT_STREQ("e@", row(0));
	EXPECT_STREQ(ZHE, shape_at(1, 0));
	EXPECT_STREQ("@@@@@@@i", row(1));
	EXPECT_STREQ("éЖ\n", attr("line0"));

	set("line1", "aèìòùâêî");
	EXPECT_STREQ(E_ACUTE, shape_at(0, 0));
	EXPECT_STREQ("a@@@@@@i", row(1));
	EXPECT_EQ(0, count("morphs"));
}

TEST(a_ticking_clock_leaves_a_crowded_screen_alone)
{
	int second;

	rig_up(&(struct wiring){ .cols = 20, .rows = 4 });
	set("text", "0\nОсновное меню\nДругие настройки");
	settle();
	sim("zero");
	for (second = 1; second < 10; second++) {
		set("line0", str("%d", second));
		settle();
	}
	EXPECT_EQ(9, count("ram_writes"));
}

TEST(alphabets_are_readable_with_no_slot_at_all)
{
	rig_up(&(struct wiring){ .cols = 40, .rows = 2 });
	set("line1", ALL_GLYPHS);
	set("line0", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя");
	EXPECT_STREQ("a6Brdee*3uuKLMHonpcTyfxu4wwbibeuR", row(0));
	set("line0", "ΑΒΓΔΕΖΗΙΚΛΜΝΞΟΠΡΤΥΦΧΨ");
	EXPECT_STREQ("ABrDEZHIKLMNXOnPTYFXY", row(0));
	set("line0", "Tiếng Việt, Őrség, Əli, ǅ, ẞ");
	EXPECT_STREQ("Tieng Viet, Orseg, Eli, D, \342", row(0));

	rig_up(&(struct wiring){ .properties = "hit,character-rom = \"a02\";" });
	set("line1", ALL_GLYPHS);
	set("line0", "ждём ế");
	EXPECT_STREQ("\202\201\353M \352", row(0));
}

TEST(a_slot_is_borrowed_only_when_there_is_no_other)
{
	int glyph;

	rig_up(&(struct wiring){ });
	set("line0", "é");
	EXPECT_STREQ(E_ACUTE, shape_at(0, 0));

	/* It moves from slot to slot ahead of the user, until there is none. */
	for (glyph = 7; glyph >= 0; glyph--) {
		set(str("glyph%d", glyph), definition(glyph));
		EXPECT_STREQ(E_ACUTE, shape_at(0, 0));
		EXPECT_EQ(glyph ?: 1, lent(0));
	}

	set("glyph3", "none");
	settle();
	EXPECT_STREQ("\3|", glass_text());
	set("line0", "\n");
	set("glyph3", definition(3));
	EXPECT_EQ(0, lent(0));
	EXPECT_EQ(0, count("morphs"));
}

TEST(a_lent_slot_keeps_its_glyph_and_is_taken_back)
{
	char placed[9] = "";
	int glyph, x;

	rig_up(&(struct wiring){ });
	define_all();
	set("line0", "Café");
	EXPECT_STREQ(E_ACUTE, shape_at(3, 0));
	EXPECT_EQ(1, lent(0));
	for (glyph = 0; glyph < 8; glyph++)
		EXPECT_STREQ(str("%s\n", definition(glyph)), attr(str("glyph%d", glyph)));

	for (glyph = 7; glyph >= 0; glyph--) {
		sim("zero");
		placed[7 - glyph] = glyph ?: 8;
		set("line1", placed);
		EXPECT_STREQ(glyph ? E_ACUTE : "rom", shape_at(3, 0));
		for (x = 0; placed[x]; x++)
			EXPECT_STREQ(definition(7 - x), shape_at(x, 1));
		EXPECT_EQ(0, count("morphs"));
		/* Two slots redrawn, one cell placed, and one moved without a blank between. */
		EXPECT_LE(count("ram_writes"), 2 * 8 + 2);
	}
	EXPECT_STREQ("Cafe", row(0));

	/* A released slot stays out of use for as long as it is placed. */
	set("glyph3", "none");
	EXPECT_STREQ("rom", shape_at(3, 0));
	set("line1", "\n");
	EXPECT_STREQ(E_ACUTE, shape_at(3, 0));
}

TEST(a_glyph_can_take_the_very_cell_that_borrowed_its_slot)
{
	rig_up(&(struct wiring){ });
	define_all();
	set("line0", "é");
	settle();
	ASSERT_STREQ("\7|", glass_text());

	/* What is defined meanwhile does not disturb the borrower. */
	set("glyph7", ZHE);
	EXPECT_STREQ(E_ACUTE, shape_at(0, 0));
	set("line0", "\7é");
	EXPECT_STREQ(ZHE, shape_at(0, 0));
	EXPECT_STREQ(E_ACUTE, shape_at(1, 0));
	EXPECT_EQ(0, count("morphs"));
}

TEST(a_refresh_restores_lent_and_unlent_slots)
{
	rig_up(&(struct wiring){ });
	define_all();
	set("line0", "é\001");
	settle();
	sim("brown_out 5");
	sleep_ms(50);
	refresh();
	EXPECT_STREQ(E_ACUTE, shape_at(0, 0));
	EXPECT_STREQ(definition(1), shape_at(1, 0));
	EXPECT_EQ(1, lent(0));
}

TEST(a_glyph_that_is_shifted_out_of_sight_keeps_its_slot)
{
	rig_up(&(struct wiring){ });
	define_all();
	term("\007é" L("L"));
	EXPECT_STREQ("\6|", glass_text());
	EXPECT_STREQ(E_ACUTE, shape_at(0, 0));
	term(L("R"));
	EXPECT_STREQ(definition(7), shape_at(0, 0));
	EXPECT_EQ(0, count("morphs"));
}

TEST(each_half_lends_for_itself)
{
	rig_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	define_all();
	set("text", ALL_GLYPHS "\né\né");
	EXPECT_STREQ("e", row(1));
	EXPECT_STREQ(E_ACUTE, shape_at(0, 2));
	EXPECT_EQ(0, lent(0));
	EXPECT_EQ(1, lent(1));
}

TEST(a_marquee_does_not_make_a_still_row_flicker)
{
	int step, drawn = 0;

	rig_up(&(struct wiring){ });
	define_all();
	set("scroll_step_ms", "40");
	set("text", EIGHT "\nand a glyph, as yet out of sight: \007 ЖДЛЮ");
	for (step = 0; step < 110; step++) {
		/* The glyph has one slot, and the Russian four, wherever they are. */
		ASSERT_STREQ("@@@ouaei", row(0));
		ASSERT_EQ(NULL, strpbrk(row(1), "*DLU"));
		drawn += !!strstr(row(1), "@ @@@@");
		sleep_ms(20);
	}
	EXPECT_GT(drawn, 0);
	EXPECT_EQ(0, count("morphs"));
}

TEST(a_marquee_has_every_slot_that_still_rows_leave)
{
	int step, most = 0;

	rig_up(&(struct wiring){ });
	set("scroll_step_ms", "40");
	set("text", "é\nБГДЖЗИЛ..........ПФЦЧШЫЮ..........");
	for (step = 0; step < 80; step++) {
		ASSERT_STREQ(E_ACUTE, shape_at(0, 0));
		ASSERT_EQ(NULL, strpbrk(row(1), "6rD*3ULnF4WI"));
		most += !!strstr(row(1), "@@@@@@@");
		sleep_ms(20);
	}
	EXPECT_GT(most, 0);
	EXPECT_EQ(0, count("morphs"));
}

TEST(each_half_has_its_own_eight_slots)
{
	int x;

	rig_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	set("text", EIGHT "\n\nБГДЖЗИЛФ");
	for (x = 0; x < 8; x++) {
		EXPECT_STRNE("rom", shape_at(x, 0));
		EXPECT_STRNE("rom", shape_at(x, 2));
		EXPECT_STRNE(shape_at(x, 0), shape_at(x, 2));
	}
}

/* However the slots are reused, each cell ends up right and no shown slot is redrawn. */
TEST(reuse_never_shows_a_wrong_shape)
{
	static const char * const letters[] = {
		"à", "è", "ì", "ò", "ù", "â", "ê", "î",
		"é", "Ж", "Д", "€", "▂", "▆", "ł", "ő",
	};
	char shapes[COUNT(letters)][17];
	unsigned int i, frame, seed = 6;
	struct glass glass;

	rig_up(&(struct wiring){ });
	for (i = 0; i < COUNT(letters); i++) {
		set("text", letters[i]);
		memcpy(shapes[i], shape_at(0, 0), sizeof(shapes[i]));
	}

	for (frame = 0; frame < 100; frame++) {
		unsigned int chosen[8];
		char line[64] = "";

		for (i = 0; i < 8; i++) {
			chosen[i] = random_below(&seed, COUNT(letters));
			strcat(line, letters[chosen[i]]);
		}
		set("text", line);
		settle();
		look(&glass);
		for (i = 0; i < 8; i++)
			ASSERT_STREQ(shapes[chosen[i]], shape(&glass, i, 0));
	}
	EXPECT_EQ(0, count("morphs"));

	/* The counter does count: a user's glyph is redrawn in place. */
	set("text", "\001");
	settle();
	set("glyph1", E_ACUTE);
	settle();
	EXPECT_GT(count("morphs"), 0);
}

/* The same with more than there are slots for, and with the user's glyphs among them. */
TEST(a_crowd_never_shows_a_wrong_shape)
{
	static const char * const pieces[][2] = {
		{ "à", "a" }, { "è", "e" }, { "ò", "o" }, { "Ж", "*" }, { "Д", "D" },
		{ "к", "K" }, { "т", "T" }, { "и", "u" }, { "€", "E" }, { "½", "?" },
		{ "🌡", "T" }, { "┌", "+" },
		{ "\b" }, { "\001" }, { "\005" }, { "\006" }, { "\007" },
	};
	unsigned int i, frame, seed = 9;
	char shapes[COUNT(pieces)][17];
	struct glass glass;

	rig_up(&(struct wiring){ });
	for (i = 3; i < 8; i++)
		set(str("glyph%d", i), definition(i));
	for (i = 0; i < COUNT(pieces); i++) {
		set("text", pieces[i][0]);
		memcpy(shapes[i], shape_at(0, 0), sizeof(shapes[i]));
	}

	for (frame = 0; frame < 200; frame++) {
		unsigned int chosen[16], length = 1 + random_below(&seed, 16), used = 0;
		bool went_without = false;
		char line[80] = "";

		for (i = 0; i < length; i++) {
			chosen[i] = random_below(&seed, COUNT(pieces));
			strcat(line, pieces[chosen[i]][0]);
		}
		set("text", line);
		settle();
		look(&glass);
		for (i = 0; i < length; i++) {
			if (glass.code[0][i] < 16) {
				ASSERT_STREQ(shapes[chosen[i]], shape(&glass, i, 0));
				used |= 1 << glass.code[0][i] % 8;
			} else {
				ASSERT_EQ(*(pieces[chosen[i]][1] ?: ""), glass.code[0][i]);
				went_without = true;
			}
		}
		ASSERT_TRUE(!went_without || used == 0xff);
	}
	EXPECT_EQ(0, count("morphs"));
}

TEST_HARNESS_MAIN
