// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character map, through its public interface.
 */

#include <string.h>
#include <wchar.h>

#include "kselftest_harness.h"

#include "text/charmap.h"

#define A00		LCD44780_ROM_A00
#define A02		LCD44780_ROM_A02
#define CYRILLIC	LCD44780_ROM_CYRILLIC
#define ROM_0B		LCD44780_ROM_0B
#define ST7032		LCD44780_ROM_ST7032
#define CODE_POINTS	0x110000
#define LETTERS_END	0x2000

static const struct {
	u32 first;
	u32 last;
} promised[] = {
	{ 0x0020, 0x007e },	/* ASCII */
	{ 0x00a0, 0x017f },	/* Latin-1, Latin Extended-A */
	{ 0x0192, 0x0192 },	/* florin */
	{ 0x01a0, 0x01a1 },	/* Vietnamese's horns */
	{ 0x01af, 0x01b0 },
	{ 0x0218, 0x021b },	/* Romanian */
	{ 0x0384, 0x038a },	/* Greek, around its unassigned code points */
	{ 0x038c, 0x038c },
	{ 0x038e, 0x03a1 },
	{ 0x03a3, 0x03ce },
	{ 0x0400, 0x045f },	/* Cyrillic */
	{ 0x0490, 0x0491 },
	{ 0x2022, 0x2022 },	/* bullet */
	{ 0x2026, 0x2026 },	/* ellipsis */
	{ 0x20ac, 0x20ac },	/* euro */
	{ 0x2190, 0x2199 },	/* arrows */
	{ 0x2580, 0x2593 },	/* blocks and shades */
};

static bool is_promised(u32 ch)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(promised); i++)
		if (ch >= promised[i].first && ch <= promised[i].last)
			return true;

	return false;
}

static const u8 *rows_of(enum lcd44780_rom rom, u32 ch)
{
	return lcd44780_charmap_lookup(rom, ch).rows;
}

static int code_of(enum lcd44780_rom rom, u32 ch)
{
	return lcd44780_charmap_lookup(rom, ch).code;
}

/* The code of a character that needs no glyph, or -1. */
static int in_rom(enum lcd44780_rom rom, u32 ch)
{
	return rows_of(rom, ch) ? -1 : code_of(rom, ch);
}

/* The code that stands in for a character that needs a glyph, or -1. */
static int fallback(enum lcd44780_rom rom, u32 ch)
{
	return rows_of(rom, ch) ? code_of(rom, ch) : -1;
}

static bool shown(enum lcd44780_rom rom, u32 ch)
{
	return ch == '?' || in_rom(rom, ch) != '?';
}

static bool alike(enum lcd44780_rom rom, u32 a, u32 b)
{
	if (rows_of(rom, a) && rows_of(rom, b))
		return !memcmp(rows_of(rom, a), rows_of(rom, b), LCD44780_GLYPH_ROWS);

	return in_rom(rom, a) == in_rom(rom, b);
}

/* The first character of @text that does not get its code in @codes, or 0. */
static u32 mismatch(int (*get)(enum lcd44780_rom, u32), enum lcd44780_rom rom,
		    const wchar_t *text, const char *codes)
{
	for (; *text; text++, codes++)
		if (get(rom, *text) != (u8)*codes)
			return *text;

	return 0;
}

FIXTURE(rom) {
};

FIXTURE_VARIANT(rom) {
	enum lcd44780_rom rom;
	const char *name;
	int decodable;
	/* What it lacks of ASCII. */
	const char *drawn;
	int upsilon;
};

FIXTURE_VARIANT_ADD(rom, a00) { A00, "a00", 183, "\\~", 'Y' };
FIXTURE_VARIANT_ADD(rom, a02) { A02, "a02", 240, "", 'Y' };
FIXTURE_VARIANT_ADD(rom, cyrillic) { CYRILLIC, "cyrillic", 159, "\\{|}~", 'Y' };
FIXTURE_VARIANT_ADD(rom, st7066_0b) { ROM_0B, "0b", 230, "", 0xdb };
FIXTURE_VARIANT_ADD(rom, st7032) { ST7032, "st7032", 236, "\\~", 0x1b };

FIXTURE_SETUP(rom)
{
}

FIXTURE_TEARDOWN(rom)
{
}

TEST_F(rom, has_its_name)
{
	EXPECT_EQ(variant->rom, lcd44780_rom_named(variant->name));
	EXPECT_NE(NULL, strstr(LCD44780_ROM_NAMES, variant->name));
	EXPECT_GT(0, lcd44780_rom_named(variant->name + 1));
}

/* No sign that one ROM shares with another becomes '?' on a third. */
TEST_F(rom, shows_what_a00_and_a02_both_have)
{
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++)
		if (shown(A00, ch) && shown(A02, ch))
			EXPECT_TRUE(shown(variant->rom, ch))
				TH_LOG("U+%04X", ch);
}

TEST_F(rom, covers_the_promised_ranges)
{
	size_t i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(promised); i++)
		for (ch = promised[i].first; ch <= promised[i].last; ch++)
			EXPECT_TRUE(shown(variant->rom, ch))
				TH_LOG("U+%04X", ch);
}

TEST_F(rom, ascii_is_itself_in_either_width)
{
	u32 ch;

	for (ch = '!'; ch <= '~'; ch++) {
		EXPECT_EQ(strchr(variant->drawn, ch) ? -1 : ch, in_rom(variant->rom, ch));
		EXPECT_TRUE(alike(variant->rom, ch, ch - '!' + 0xff01));
	}
}

TEST_F(rom, look_alikes_need_no_glyph)
{
	enum lcd44780_rom rom = variant->rom;

	EXPECT_EQ(0, mismatch(in_rom, rom, L"АВЕКМНОРСТХІЈЅ", "ABEKMHOPCTXIJS"));
	EXPECT_EQ(0, mismatch(in_rom, rom, L"аеорсухіјѕ", "aeopcyxijs"));
	EXPECT_EQ(0, mismatch(in_rom, rom, L"ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"));
	EXPECT_EQ(variant->upsilon, in_rom(rom, L'Υ'));
	EXPECT_EQ(0, mismatch(in_rom, rom, L"’„‐–—−", "'\"----"));
	EXPECT_EQ(0, mismatch(in_rom, rom, L"\u00a0\u2003\u2009\u202f\u3000", "     "));
}

TEST_F(rom, twins_are_alike)
{
	const wchar_t *pair;

	for (pair = L"ЁËёëЇÏїïПΠГΓФΦкκĐÐόó"; *pair; pair += 2)
		EXPECT_TRUE(alike(variant->rom, pair[0], pair[1]))
			TH_LOG("U+%04X", pair[0]);
}

TEST_F(rom, letters_of_one_script_differ)
{
	static const u32 scripts[][2] = {
		{ 0x00c0, 0x021b }, { 0x0386, 0x03ce }, { 0x0400, 0x0491 },
	};
	size_t i;
	u32 a, b;

	for (i = 0; i < ARRAY_SIZE(scripts); i++) {
		for (a = scripts[i][0]; a <= scripts[i][1]; a++) {
			/* Eth is also D with stroke, and each ROM has a single theta. */
			if (!is_promised(a) || a == L'Ð' || a == L'Θ')
				continue;
			for (b = a + 1; b <= scripts[i][1]; b++)
				EXPECT_FALSE(is_promised(b) && alike(variant->rom, a, b))
					TH_LOG("U+%04X and U+%04X", a, b);
		}
	}
}

TEST_F(rom, equal_pictures_have_one_pointer)
{
	static const u8 *seen[1024];
	size_t count = 0, i;
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++) {
		const u8 *rows = rows_of(variant->rom, ch);

		if (!rows)
			continue;
		for (i = 0; i < count && memcmp(rows, seen[i], LCD44780_GLYPH_ROWS); i++)
			;
		ASSERT_LT(i, ARRAY_SIZE(seen));
		if (i == count)
			seen[count++] = rows;
		EXPECT_EQ(seen[i], rows)
			TH_LOG("U+%04X", ch);
	}
}

TEST_F(rom, decode_round_trips)
{
	int code, count = 0;

	for (code = 0; code <= 0xff; code++) {
		u32 ch = lcd44780_charmap_decode(variant->rom, code);

		if (!ch)
			continue;
		EXPECT_GE(code, 0x10);
		EXPECT_EQ(code, in_rom(variant->rom, ch));
		count++;
	}
	EXPECT_EQ(variant->decodable, count);
}

TEST_F(rom, bars_grow)
{
	static const u8 widths[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e };
	int eighths, row;

	for (eighths = 1; eighths < 8; eighths++) {
		const u8 *rising = rows_of(variant->rom, 0x2580 + eighths);
		const u8 *widening = rows_of(variant->rom, 0x2590 - eighths);

		ASSERT_NE(NULL, rising);
		ASSERT_NE(NULL, widening);
		for (row = 0; row < LCD44780_GLYPH_ROWS; row++) {
			EXPECT_EQ(row + eighths >= 8 ? 0x1f : 0, rising[row]);
			EXPECT_EQ(widths[eighths - 1], widening[row]);
		}
	}
}

TEST_F(rom, every_code_point_has_a_valid_shape)
{
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++) {
		struct lcd44780_shape shape = lcd44780_charmap_lookup(variant->rom, ch);
		int row, dots = 0;

		ASSERT_NE(0, lcd44780_charmap_decode(variant->rom, shape.code));
		if (!shape.rows)
			continue;
		for (row = 0; row < LCD44780_GLYPH_ROWS; row++)
			dots |= shape.rows[row];
		ASSERT_NE(0, dots);
		ASSERT_LE(dots, 0x1f);
	}
}

TEST_F(rom, the_rest_is_a_question_mark)
{
	/* The large values have the low bits of characters that can be shown. */
	static const u32 unknown[] = {
		0, '\n', 0x1f, 0x7f, 0x80, 0x9f, 0x4e2d, 0xd800, 0xfffd, 0x100e9, 0x10410,
		0x130ac, CODE_POINTS, 0x80000041, 0xffff00ad, 0xffffffff,
	};
	u32 base, mark;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(unknown); i++) {
		EXPECT_EQ('?', in_rom(variant->rom, unknown[i]));
		EXPECT_FALSE(lcd44780_charmap_voiced(unknown[i], &base, &mark));
		EXPECT_FALSE(lcd44780_charmap_invisible(unknown[i]));
	}
}

TEST(a00_codes)
{
	u32 ch;

	EXPECT_EQ(0, mismatch(in_rom, A00, L"¥→←·°", "\x5c\x7e\x7f\xa5\xdf"));
	EXPECT_EQ(0, mismatch(in_rom, A00, L"αäβßεμµσρ",
			      "\xe0\xe1\xe2\xe2\xe3\xe4\xe4\xe5\xe6"));
	EXPECT_EQ(0, mismatch(in_rom, A00, L"√¢£ñöθ∞Ωü",
			      "\xe8\xec\xed\xee\xef\xf2\xf3\xf4\xf5"));
	EXPECT_EQ(0, mismatch(in_rom, A00, L"Σπ千万円÷█", "\xf6\xf7\xfa\xfb\xfc\xfd\xff"));
	EXPECT_EQ(0, mismatch(in_rom, A00, L"。ヲーアンあんガ",
			      "\xa1\xa6\xb0\xb1\xdd\xb1\xdd\xb6"));
	EXPECT_EQ(0, mismatch(in_rom, A00, L"\u3099\u309a‘“”", "\xde\xdf'\"\""));

	for (ch = 0xff61; ch <= 0xff9f; ch++)
		EXPECT_EQ(ch - 0xff61 + 0xa1, in_rom(A00, ch));
	for (ch = 0x3041; ch <= 0x3096; ch++) {
		EXPECT_GE(in_rom(A00, ch), 0xa6);
		EXPECT_EQ(in_rom(A00, ch + 0x60), in_rom(A00, ch));
	}
}

TEST(a02_codes)
{
	u32 ch;

	EXPECT_EQ(0, mismatch(in_rom, A02, L"▶“”↑↓→←⌂",
			      "\x10\x12\x13\x18\x19\x1a\x1b\x7f"));
	EXPECT_EQ(0, mismatch(in_rom, A02, L"БЖПΠЭГЮЯФЁ",
			      "\x80\x82\x87\x87\x8f\x92\xac\xad\xd8\xcb"));
	EXPECT_EQ(0, mismatch(in_rom, A02, L"α\U0001f514♥‘°μω",
			      "\x90\x98\x9d\xaf\xb0\xb5\xb8"));

	for (ch = 0xb9; ch <= 0xff; ch++)
		EXPECT_EQ(ch, in_rom(A02, ch));
}

TEST(cyrillic_codes)
{
	u32 ch;

	EXPECT_EQ(0, mismatch(in_rom, CYRILLIC, L"БГЁЯбёяДЩщ",
			      "\xa0\xa1\xa2\xb1\xb2\xb5\xc7\xe0\xe2\xe6"));
	EXPECT_EQ(0, mismatch(in_rom, CYRILLIC, L"¢↵«»█", "\x5c\x7e\xc8\xc9\xff"));
	EXPECT_EQ(0, mismatch(fallback, CYRILLIC, L"{|}°→ä", "(!)o>a"));

	for (ch = L'А'; ch <= L'я'; ch++)
		EXPECT_EQ(NULL, rows_of(CYRILLIC, ch));
}

TEST(st7066_0b_codes)
{
	EXPECT_EQ(0, mismatch(in_rom, ROM_0B, L"±Çéñ¥°→Ωßµω",
			      "\x10\x80\x82\x9b\xa6\xb2\xc7\xde\xe0\xea\xf4"));
	EXPECT_EQ('#', fallback(ROM_0B, L'█'));
	EXPECT_FALSE(lcd44780_rom_has_kana(ROM_0B));
}

TEST(st7032_codes)
{
	u32 ch;

	EXPECT_EQ(0, mismatch(in_rom, ST7032, L"™Ω¥→éñá°√",
			      "\x10\x1e\x5c\x7e\x82\x9b\xe0\xf2\xfe"));
	EXPECT_EQ(0, mismatch(fallback, ST7032, L"█µß", "#us"));
	EXPECT_EQ(L'ﾟ', lcd44780_charmap_decode(ST7032, 0xdf));

	for (ch = L'ぁ'; ch <= L'ー'; ch++)
		EXPECT_EQ(in_rom(A00, ch), in_rom(ST7032, ch));
}

TEST(glyphs_have_plain_fallbacks)
{
	EXPECT_EQ(0, mismatch(fallback, A00, L"éŁș€↑↓\\~", "eLsE^v/-"));
	EXPECT_EQ(0, mismatch(fallback, A00, L"άЖжёй▁▇", "\xe0**eu_\xff"));
	EXPECT_EQ(0, mismatch(fallback, A02, L"άжйŁ¨¬▇█", "\x90\x82\x85L\"-##"));
}

TEST(what_is_lost_depends_on_the_rom)
{
	static const struct {
		enum lcd44780_rom rom;
		const wchar_t *text;
		enum lcd44780_loss loss;
	} cases[] = {
		{ A00, L"вкмнт₂┌", LCD44780_LOSES_STYLE },
		{ A00, L"éŁệёά", LCD44780_LOSES_ACCENT },
		{ A00, L"бгийпя²℃▄", LCD44780_LOSES_SHAPE },
		{ A00, L"ДджлюΔ\\🌡", LCD44780_LOSES_SENSE },
		{ A00, L"¼½¾", LCD44780_LOSES_ALL },
		{ A02, L"бгджийлпюя", LCD44780_LOSES_STYLE },
	};
	const wchar_t *ch;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		for (ch = cases[i].text; *ch; ch++)
			EXPECT_EQ(cases[i].loss, lcd44780_charmap_lookup(cases[i].rom, *ch).loss)
				TH_LOG("U+%04X", *ch);
}

TEST(decode)
{
	const char *code;

	EXPECT_EQ(L'¥', lcd44780_charmap_decode(A00, 0x5c));
	EXPECT_EQ(L'ｱ', lcd44780_charmap_decode(A00, 0xb1));
	EXPECT_EQ(L'°', lcd44780_charmap_decode(A00, 0xdf));
	EXPECT_EQ(L'Ø', lcd44780_charmap_decode(A02, 0xd8));
	EXPECT_EQ(L'ß', lcd44780_charmap_decode(A02, 0xdf));

	for (code = "\x10\x1f\x80\x9f\xa0\xe7\xe9\xea\xf0\xf1\xf8\xf9\xfe"; *code; code++)
		EXPECT_EQ(0, lcd44780_charmap_decode(A00, *code));
}

TEST(compose)
{
	static const u32 cases[][3] = {
		{ 'e', 0x0301, L'é' }, { 'A', 0x030a, L'Å' }, { 's', 0x0326, L'ș' },
		{ 's', 0x0327, L'ş' }, { 'z', 0x030c, L'ž' }, { 'u', 0x030b, L'ű' },
		{ 'a', 0x0328, L'ą' }, { 'a', 0x0340, L'à' }, { L'ι', 0x0308, L'ϊ' },
		{ L'ϊ', 0x0301, L'ΐ' }, { L'ι', 0x0344, L'ΐ' }, { L'и', 0x0306, L'й' },
		{ L'Е', 0x0308, L'Ё' }, { 'e', 0x0323, L'ẹ' },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_EQ(cases[i][2], lcd44780_charmap_compose(cases[i][0], cases[i][1]));

	EXPECT_EQ(0, lcd44780_charmap_compose('q', 0x0301));
	EXPECT_EQ(0, lcd44780_charmap_compose('e', 0x0325));
	EXPECT_EQ(0, lcd44780_charmap_compose('e', 'e'));
	EXPECT_EQ(0, lcd44780_charmap_compose(0x10000 + 'e', 0x0301));
	EXPECT_EQ(0, lcd44780_charmap_compose('e', 0x10301));
}

TEST(every_composition_can_be_shown)
{
	u32 base, mark, ch;

	for (base = 0; base < LETTERS_END; base++) {
		for (mark = LCD44780_MARK_FIRST; mark <= LCD44780_MARK_LAST; mark++) {
			ch = lcd44780_charmap_compose(base, mark);
			if (ch)
				EXPECT_TRUE(shown(A00, ch) && shown(A02, ch));
		}
	}
}

TEST(voiced)
{
	static const u32 cases[][3] = {
		{ L'ガ', L'カ', 0x3099 }, { L'ヂ', L'チ', 0x3099 }, { L'ヅ', L'ツ', 0x3099 },
		{ L'バ', L'ハ', 0x3099 }, { L'パ', L'ハ', 0x309a }, { L'ポ', L'ホ', 0x309a },
		{ L'ヴ', L'ウ', 0x3099 }, { L'ヺ', L'ヲ', 0x3099 }, { L'が', L'か', 0x3099 },
		{ L'ぷ', L'ふ', 0x309a }, { L'ゔ', L'う', 0x3099 },
	};
	const wchar_t *s;
	u32 base, mark;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_TRUE(lcd44780_charmap_voiced(cases[i][0], &base, &mark));
		EXPECT_EQ(cases[i][1], base);
		EXPECT_EQ(cases[i][2], mark);
	}

	for (s = L"Aアカッツナハホマヵかっゖｶ\u3099"; *s; s++)
		EXPECT_FALSE(lcd44780_charmap_voiced(*s, &base, &mark));
}

TEST(invisible)
{
	static const u32 hidden[] = {
		0x00ad, 0x1ab0, 0x1dc0, 0x200b, 0x200c, 0x200d, 0x200e, 0x202a, 0x2060,
		0x2069, 0x20e3, 0xfe0f, 0xfe20, 0xfeff, 0x1f3fb, 0x1f3ff, 0xe0100,
	};
	static const u32 others[] = {
		'A', ' ', 0x00a0, 0x0300, 0x036f, 0x200a, 0x2010, 0x202f, 0x3099, 0x309a, 0x1f3fa,
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(hidden); i++)
		EXPECT_TRUE(lcd44780_charmap_invisible(hidden[i]));
	for (i = 0; i < ARRAY_SIZE(others); i++)
		EXPECT_FALSE(lcd44780_charmap_invisible(others[i]));
}

TEST_HARNESS_MAIN
