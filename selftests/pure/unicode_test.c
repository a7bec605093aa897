// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character map against the Unicode Character Database, as Debian's
 * unicode-data has it, and the C library's transliteration.
 */

#include <iconv.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#include "kselftest_harness.h"

#include "text/cell.h"

#define DATABASE	"/usr/share/unicode/"
#define CODE_POINTS	0x20000
#define MAX_MARKS	4

static struct character {
	char *name;
	/* Its canonical decomposition, if it has one. */
	u32 base, mark;
	bool letter;
	/* Of the Latin, Greek or Cyrillic script. */
	bool ours;
} characters[CODE_POINTS];

static FILE *open_table(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file) {
		perror(path);
		exit(EXIT_FAILURE);
	}

	return file;
}

static void __attribute__((constructor)) read_database(void)
{
	FILE *file = open_table(DATABASE "UnicodeData.txt");
	char line[512], name[128], category, script[32];
	u32 ch, last, base, mark;

	while (fgets(line, sizeof(line), file)) {
		base = 0;
		mark = 0;
		if (sscanf(line, "%x;%127[^;];%c%*c;%*d;%*[^;];%x %x", &ch, name, &category, &base,
			   &mark) >= 3 && ch < CODE_POINTS)
			characters[ch] = (struct character){ strdup(name), base, mark,
							     category == 'L' };
	}
	fclose(file);

	file = open_table(DATABASE "Scripts.txt");
	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%x%*[^;]; %31s", &ch, script) != 2)
			continue;
		if (strcmp(script, "Latin") && strcmp(script, "Greek") &&
		    strcmp(script, "Cyrillic"))
			continue;
		if (sscanf(line, "%*x..%x", &last) != 1)
			last = ch;
		for (; ch <= last; ch++)
			characters[ch].ours = characters[ch].letter;
	}
	fclose(file);
}

/* Write the full decomposition of @ch to @text, and return its length. */
static int decompose(u32 ch, wchar_t *text)
{
	int length = 1;

	*text = ch;
	if (characters[ch].base)
		length = decompose(characters[ch].base, text);
	if (characters[ch].mark)
		length += decompose(characters[ch].mark, text + length);
	text[length] = 0;

	return length;
}

/* How @text is shown, if it takes one cell; else zeros. */
static struct lcd44780_shape printed(enum lcd44780_rom rom, const wchar_t *text)
{
	struct lcd44780_cell cells[2];
	struct lcd44780_pen pen = { };

	for (; *text; text++)
		lcd44780_cells_print(cells, ARRAY_SIZE(cells), &pen, *text, rom);

	return pen.x == 1 ? lcd44780_cell_shape(cells[0], rom) : (struct lcd44780_shape){ };
}

static bool same_shape(struct lcd44780_shape a, struct lcd44780_shape b)
{
	return a.code && a.code == b.code && a.rows == b.rows;
}

FIXTURE(unicode) {};

FIXTURE_VARIANT(unicode) {
	enum lcd44780_rom rom;
};

FIXTURE_VARIANT_ADD(unicode, a00) { LCD44780_ROM_A00 };
FIXTURE_VARIANT_ADD(unicode, a02) { LCD44780_ROM_A02 };
FIXTURE_VARIANT_ADD(unicode, cyrillic) { LCD44780_ROM_CYRILLIC };
FIXTURE_VARIANT_ADD(unicode, st7066_0b) { LCD44780_ROM_0B };
FIXTURE_VARIANT_ADD(unicode, st7032) { LCD44780_ROM_ST7032 };

FIXTURE_SETUP(unicode) {}

FIXTURE_TEARDOWN(unicode) {}

TEST_F(unicode, every_letter_has_a_fallback)
{
	int count = 0;
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++) {
		u8 code;

		if (!characters[ch].ours)
			continue;

		code = printed(variant->rom, (wchar_t[]){ ch, 0 }).code;
		EXPECT_TRUE(code >= LCD44780_FIRST_ROM_CODE && code != ' ' && code != '?')
			TH_LOG("U+%04X %s", ch, characters[ch].name);
		count++;
	}
	EXPECT_GE(count, 2239);
}

/* The ASCII that the C library makes of @ch, if that is one letter; else 0. */
static char transliterated(iconv_t to_ascii, wchar_t ch)
{
	char ascii[16] = "", *in = (char *)&ch, *out = ascii;
	size_t in_left = sizeof(ch), out_left = sizeof(ascii) - 1;

	iconv(to_ascii, &in, &in_left, &out, &out_left);

	return isalpha(ascii[0]) && !ascii[1] ? ascii[0] : 0;
}

TEST_F(unicode, a_latin_letter_with_a_mark_stays_that_letter)
{
	char size[8], letter, rest;
	iconv_t to_ascii;
	int count = 0;
	u32 ch, shown;

	ASSERT_NE(NULL, setlocale(LC_ALL, "C.UTF-8"));
	to_ascii = iconv_open("ASCII//TRANSLIT", "WCHAR_T");

	for (ch = 0; ch < CODE_POINTS; ch++) {
		if (!characters[ch].ours ||
		    sscanf(characters[ch].name, "LATIN %7s LETTER %c WITH %c",
			   size, &letter, &rest) != 3)
			continue;

		/* A ROM may have the letter with this mark, or with one of its two. */
		shown = lcd44780_charmap_lookup(variant->rom, ch).code;
		shown = lcd44780_charmap_decode(variant->rom, shown);
		/* A00 draws its pound sign as an L with two bars, and Ё is Ë's twin. */
		if (shown == L'£')
			shown = 'L';
		if (shown == L'Ё' || shown == L'ё')
			shown = shown == L'Ё' ? L'Ë' : L'ë';

		EXPECT_EQ(*size == 'S' ? tolower(letter) : letter, transliterated(to_ascii, shown))
			TH_LOG("U+%04X %s", ch, characters[ch].name);
		count++;
	}
	EXPECT_GT(count, 700);
	iconv_close(to_ascii);
}

TEST_F(unicode, decomposed_letters_show_as_precomposed_ones)
{
	wchar_t apart[1 + MAX_MARKS + 1];
	int count = 0;
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++) {
		if (!characters[ch].ours || !characters[ch].mark)
			continue;

		decompose(ch, apart);
		EXPECT_TRUE(same_shape(printed(variant->rom, (wchar_t[]){ ch, 0 }),
				       printed(variant->rom, apart)))
			TH_LOG("U+%04X %s", ch, characters[ch].name);
		count++;
	}
	EXPECT_GT(count, 700);
}

/* Keyboards for Vietnamese put the tone last, which is not always Unicode's order. */
TEST_F(unicode, vietnamese_has_its_own_pictures_with_marks_in_either_order)
{
	struct lcd44780_shape whole;
	wchar_t apart[1 + MAX_MARKS + 1], first;
	u32 ch, other;

	for (ch = L'Ạ'; ch <= L'ỹ'; ch++) {
		whole = lcd44780_charmap_lookup(variant->rom, ch);
		ASSERT_NE(NULL, whole.rows);
		for (other = 0; other < ch; other++)
			ASSERT_NE(whole.rows, lcd44780_charmap_lookup(variant->rom, other).rows);

		/* Only a horn or a dot below can change places with another mark. */
		if (decompose(ch, apart) < 3 || (apart[1] != 0x031b && apart[1] != 0x0323))
			continue;
		first = apart[1];
		apart[1] = apart[2];
		apart[2] = first;
		EXPECT_TRUE(same_shape(whole, printed(variant->rom, apart)))
			TH_LOG("U+%04X %s", ch, characters[ch].name);
	}
}

static u32 named(const char *name)
{
	u32 ch;

	for (ch = 0; ch < CODE_POINTS; ch++)
		if (characters[ch].name && !strcmp(characters[ch].name, name))
			return ch;

	return 0;
}

TEST_F(unicode, icons_take_one_cell_with_or_without_a_selector)
{
	/* Each line is one picture, under every name that it is typed by. */
	static const char * const icons[][5] = {
		{ "THERMOMETER" },
		{ "BLACK SUN WITH RAYS", "WHITE SUN WITH RAYS", "SUN WITH FACE" },
		{ "BLACK STAR", "WHITE STAR", "WHITE MEDIUM STAR", "GLOWING STAR" },
		{ "BELL", "BELLHOP BELL" },
		{ "WARNING SIGN" },
		{ "BALLOT X", "HEAVY BALLOT X", "CROSS MARK", "HEAVY MULTIPLICATION X" },
		{ "CHECK MARK", "HEAVY CHECK MARK", "WHITE HEAVY CHECK MARK" },
		{ "BLACK RIGHT-POINTING TRIANGLE", "BLACK MEDIUM RIGHT-POINTING TRIANGLE" },
		{ "DOUBLE VERTICAL BAR" },
		{ "BLACK SQUARE FOR STOP", "BLACK MEDIUM SQUARE" },
		{ "EIGHTH NOTE", "QUARTER NOTE", "MUSICAL NOTE" },
		{ "BEAMED EIGHTH NOTES", "BEAMED SIXTEENTH NOTES", "MULTIPLE MUSICAL NOTES" },
		{ "BATTERY" },
		{ "LOW BATTERY" },
		{ "ANTENNA WITH BARS" },
		{ "LOCK", "CLOSED LOCK WITH KEY" },
		{ "OPEN LOCK" },
		{ "DROPLET", "BLACK DROPLET" },
		{ "DEGREE CELSIUS" },
		{ "DEGREE FAHRENHEIT" },
		{ "NUMERO SIGN" },
		{ "TRADE MARK SIGN" },
	};
	static const wchar_t selectors[] = { 0, 0xfe0e, 0xfe0f };
	struct lcd44780_shape shapes[ARRAY_SIZE(icons)];
	enum lcd44780_rom rom = variant->rom;
	const char * const *name;
	size_t i, other, selector;

	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		shapes[i] = lcd44780_charmap_lookup(rom, named(icons[i][0]));
		EXPECT_NE('?', shapes[i].code)
			TH_LOG("%s", icons[i][0]);
		for (other = 0; other < i; other++)
			EXPECT_FALSE(same_shape(shapes[i], shapes[other]));

		for (name = icons[i]; *name; name++) {
			wchar_t text[3] = { named(*name) };

			for (selector = 0; selector < ARRAY_SIZE(selectors); selector++) {
				text[1] = selectors[selector];
				EXPECT_TRUE(same_shape(shapes[i], printed(rom, text)))
					TH_LOG("%s", *name);
			}
		}
	}
}

TEST_F(unicode, the_manual_lists_icons_truly)
{
	FILE *manual = open_table(TEXT_RST);
	wchar_t listed[64], *ch;
	char line[256];
	int count = 0;
	u32 first;

	ASSERT_NE(NULL, setlocale(LC_ALL, "C.UTF-8"));
	while (fgets(line, sizeof(line), manual)) {
		struct lcd44780_shape shape;

		if (sscanf(line, "%*[a-z ], U+%x, %63l[^\n]", &first, listed) != 2)
			continue;

		shape = lcd44780_charmap_lookup(variant->rom, first);
		EXPECT_NE('?', shape.code);
		EXPECT_EQ(first, listed[0]);
		for (ch = listed; *ch; ch++)
			EXPECT_TRUE(*ch == ' ' ||
				    same_shape(shape, lcd44780_charmap_lookup(variant->rom, *ch)))
				TH_LOG("%s", line);
		count++;
	}
	EXPECT_GE(count, 14);
	fclose(manual);
}

TEST_F(unicode, boxes_blocks_and_raised_or_lowered_signs_are_shown)
{
	static const char * const kinds[] = {
		"BOX DRAWINGS ", "QUADRANT ", "SUPERSCRIPT ", "SUBSCRIPT ",
	};
	int count = 0;
	size_t kind;
	u32 ch;

	for (ch = 0; ch < 0x2600; ch++) {
		for (kind = 0; kind < ARRAY_SIZE(kinds) && characters[ch].name; kind++) {
			if (strncmp(characters[ch].name, kinds[kind], strlen(kinds[kind])))
				continue;
			EXPECT_NE('?', lcd44780_charmap_lookup(variant->rom, ch).code)
				TH_LOG("U+%04X %s", ch, characters[ch].name);
			count++;
		}
	}
	EXPECT_GT(count, 128 + 10 + 2 * 15);
}

/* A line leaves its cell by just the sides that its name says. */
TEST_F(unicode, boxes_join_up)
{
	u32 ch;

	for (ch = L'┌'; ch <= L'╰'; ch++) {
		const u8 *rows = lcd44780_charmap_lookup(variant->rom, ch).rows;
		const char *name = characters[ch].name;
		bool vertical = strstr(name, "VERTICAL"), horizontal = strstr(name, "HORIZONTAL");
		u8 row, dots = 0;

		/* The straight ones are the ROM's, and 0B has corners too. */
		if (!rows) {
			u8 code = lcd44780_charmap_lookup(variant->rom, ch).code;
			u32 shown = lcd44780_charmap_decode(variant->rom, code);

			EXPECT_EQ(!!strstr(name, " AND "), shown >= L'┌' && shown <= L'┘');
			continue;
		}

		for (row = 0; row < LCD44780_GLYPH_ROWS; row++)
			dots |= rows[row];
		EXPECT_EQ(vertical || strstr(name, " UP"), !!rows[0]);
		EXPECT_EQ(vertical || strstr(name, " DOWN"), !!rows[LCD44780_GLYPH_ROWS - 1]);
		EXPECT_EQ(horizontal || strstr(name, " LEFT"), !!(dots & 0x10));
		EXPECT_EQ(horizontal || strstr(name, " RIGHT"), !!(dots & 0x01));
	}
}

TEST_HARNESS_MAIN
