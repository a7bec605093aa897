// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780U's character ROMs, A00 (Japanese) and A02 (European), in Unicode.
 *
 * The tables are model-compiled and describe Hitachi's parts; clones may differ.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "text/rom.h"

/**
 * struct rom_run - consecutive characters at consecutive ROM codes
 * @first: the first character
 * @count: how many there are
 * @code: the code of @first
 * @alias: the code serves for this character, but reads back as another
 *
 * Tables of these are sorted by @first, for bsearch().
 */
struct rom_run {
	u32 first;
	u8 count;
	u8 code;
	bool alias;
};

#define RUN(first, count, code)	{ (first), (count), (code), false }
#define CHAR(ch, code)		{ (ch), 1, (code), false }
#define ALIAS(ch, code)		{ (ch), 1, (code), true }

/*
 * Left out: the blank codes; the second g, j, p, q and y, whose tails need the
 * 5x10 mode; and 0xe9 and 0xf8, which have no single code point. 0xdf is
 * the semi-voiced mark, but reads back as the degree sign that it is used for.
 */
static const struct rom_run rom_a00[] = {
	RUN(0x0020, 60, 0x20),		/* space to [ */
	RUN(0x005d, 33, 0x5d),		/* ] to } */
	RUN(0x00a2, 2, 0xec),		/* ¢ to £ */
	CHAR(0x00a5, 0x5c),		/* ¥ */
	CHAR(0x00b0, 0xdf),		/* ° */
	ALIAS(0x00b5, 0xe4),		/* µ */
	ALIAS(0x00b7, 0xa5),		/* · */
	ALIAS(0x00df, 0xe2),		/* ß */
	CHAR(0x00e4, 0xe1),		/* ä */
	CHAR(0x00f1, 0xee),		/* ñ */
	CHAR(0x00f6, 0xef),		/* ö */
	CHAR(0x00f7, 0xfd),		/* ÷ */
	CHAR(0x00fc, 0xf5),		/* ü */
	CHAR(0x02e3, 0xeb),		/* ˣ */
	ALIAS(0x0398, 0xf2),		/* Θ */
	CHAR(0x03a3, 0xf6),		/* Σ */
	CHAR(0x03a9, 0xf4),		/* Ω */
	CHAR(0x03b1, 0xe0),		/* α */
	CHAR(0x03b2, 0xe2),		/* β */
	CHAR(0x03b5, 0xe3),		/* ε */
	CHAR(0x03b8, 0xf2),		/* θ */
	CHAR(0x03bc, 0xe4),		/* μ */
	CHAR(0x03c0, 0xf7),		/* π */
	CHAR(0x03c1, 0xe6),		/* ρ */
	CHAR(0x03c3, 0xe5),		/* σ */
	ALIAS(0x03f4, 0xf2),		/* ϴ */
	ALIAS(0x2126, 0xf4),		/* Ω */
	CHAR(0x2190, 0x7f),		/* ← */
	CHAR(0x2192, 0x7e),		/* → */
	ALIAS(0x2211, 0xf6),		/* ∑ */
	CHAR(0x221a, 0xe8),		/* √ */
	CHAR(0x221e, 0xf3),		/* ∞ */
	CHAR(0x2588, 0xff),		/* █ */
	ALIAS(0x25a0, 0xff),		/* ■ */
	ALIAS(0x25ae, 0xff),		/* ▮ */
	ALIAS(0x2c60, 0xed),		/* Ⱡ */
	ALIAS(0x3001, 0xa4),		/* 、 */
	ALIAS(0x3002, 0xa1),		/* 。 */
	ALIAS(0x300c, 0xa2),		/* 「 */
	ALIAS(0x300d, 0xa3),		/* 」 */
	ALIAS(0x309b, 0xde),		/* ゛ */
	ALIAS(0x309c, 0xdf),		/* ゜ */
	ALIAS(0x30a1, 0xa7),		/* ァ */
	ALIAS(0x30a2, 0xb1),		/* ア */
	ALIAS(0x30a3, 0xa8),		/* ィ */
	ALIAS(0x30a4, 0xb2),		/* イ */
	ALIAS(0x30a5, 0xa9),		/* ゥ */
	ALIAS(0x30a6, 0xb3),		/* ウ */
	ALIAS(0x30a7, 0xaa),		/* ェ */
	ALIAS(0x30a8, 0xb4),		/* エ */
	ALIAS(0x30a9, 0xab),		/* ォ */
	ALIAS(0x30aa, 0xb5),		/* オ */
	ALIAS(0x30ab, 0xb6),		/* カ */
	ALIAS(0x30ad, 0xb7),		/* キ */
	ALIAS(0x30af, 0xb8),		/* ク */
	ALIAS(0x30b1, 0xb9),		/* ケ */
	ALIAS(0x30b3, 0xba),		/* コ */
	ALIAS(0x30b5, 0xbb),		/* サ */
	ALIAS(0x30b7, 0xbc),		/* シ */
	ALIAS(0x30b9, 0xbd),		/* ス */
	ALIAS(0x30bb, 0xbe),		/* セ */
	ALIAS(0x30bd, 0xbf),		/* ソ */
	ALIAS(0x30bf, 0xc0),		/* タ */
	ALIAS(0x30c1, 0xc1),		/* チ */
	ALIAS(0x30c3, 0xaf),		/* ッ */
	ALIAS(0x30c4, 0xc2),		/* ツ */
	ALIAS(0x30c6, 0xc3),		/* テ */
	ALIAS(0x30c8, 0xc4),		/* ト */
	ALIAS(0x30ca, 0xc5),		/* ナ */
	ALIAS(0x30cb, 0xc6),		/* ニ */
	ALIAS(0x30cc, 0xc7),		/* ヌ */
	ALIAS(0x30cd, 0xc8),		/* ネ */
	ALIAS(0x30ce, 0xc9),		/* ノ */
	ALIAS(0x30cf, 0xca),		/* ハ */
	ALIAS(0x30d2, 0xcb),		/* ヒ */
	ALIAS(0x30d5, 0xcc),		/* フ */
	ALIAS(0x30d8, 0xcd),		/* ヘ */
	ALIAS(0x30db, 0xce),		/* ホ */
	ALIAS(0x30de, 0xcf),		/* マ */
	ALIAS(0x30df, 0xd0),		/* ミ */
	ALIAS(0x30e0, 0xd1),		/* ム */
	ALIAS(0x30e1, 0xd2),		/* メ */
	ALIAS(0x30e2, 0xd3),		/* モ */
	ALIAS(0x30e3, 0xac),		/* ャ */
	ALIAS(0x30e4, 0xd4),		/* ヤ */
	ALIAS(0x30e5, 0xad),		/* ュ */
	ALIAS(0x30e6, 0xd5),		/* ユ */
	ALIAS(0x30e7, 0xae),		/* ョ */
	ALIAS(0x30e8, 0xd6),		/* ヨ */
	ALIAS(0x30e9, 0xd7),		/* ラ */
	ALIAS(0x30ea, 0xd8),		/* リ */
	ALIAS(0x30eb, 0xd9),		/* ル */
	ALIAS(0x30ec, 0xda),		/* レ */
	ALIAS(0x30ed, 0xdb),		/* ロ */
	ALIAS(0x30ef, 0xdc),		/* ワ */
	ALIAS(0x30f2, 0xa6),		/* ヲ */
	ALIAS(0x30f3, 0xdd),		/* ン */
	ALIAS(0x30fb, 0xa5),		/* ・ */
	ALIAS(0x30fc, 0xb0),		/* ー */
	CHAR(0x4e07, 0xfb),		/* 万 */
	CHAR(0x5186, 0xfc),		/* 円 */
	CHAR(0x5343, 0xfa),		/* 千 */
	RUN(0xff61, 62, 0xa1),		/* ｡ to ﾞ */
	ALIAS(0xff9f, 0xdf),		/* ﾟ */
};

static const struct rom_run rom_a02[] = {
	RUN(0x0020, 95, 0x20),		/* space to ~ */
	RUN(0x00a1, 7, 0xa1),		/* ¡ to § */
	RUN(0x00a9, 3, 0xa9),		/* © to « */
	CHAR(0x00ae, 0xae),		/* ® */
	RUN(0x00b0, 4, 0xb0),		/* ° to ³ */
	RUN(0x00b5, 3, 0xb5),		/* µ to · */
	RUN(0x00b9, 71, 0xb9),		/* ¹ to ÿ */
	CHAR(0x0192, 0xa8),		/* ƒ */
	CHAR(0x0393, 0x92),		/* Γ */
	CHAR(0x0398, 0x99),		/* Θ */
	CHAR(0x03a3, 0x94),		/* Σ */
	ALIAS(0x03a6, 0xd8),		/* Φ */
	CHAR(0x03a9, 0x9a),		/* Ω */
	CHAR(0x03b1, 0x90),		/* α */
	CHAR(0x03b4, 0x9b),		/* δ */
	CHAR(0x03b5, 0x9e),		/* ε */
	ALIAS(0x03b8, 0x99),		/* θ */
	ALIAS(0x03bc, 0xb5),		/* μ */
	CHAR(0x03c0, 0x93),		/* π */
	CHAR(0x03c3, 0x95),		/* σ */
	CHAR(0x03c4, 0x97),		/* τ */
	CHAR(0x03c9, 0xb8),		/* ω */
	CHAR(0x0411, 0x80),		/* Б */
	ALIAS(0x0413, 0x92),		/* Г */
	CHAR(0x0414, 0x81),		/* Д */
	RUN(0x0416, 4, 0x82),		/* Ж to Й */
	CHAR(0x041b, 0x86),		/* Л */
	CHAR(0x041f, 0x87),		/* П */
	CHAR(0x0423, 0x88),		/* У */
	ALIAS(0x0424, 0xd8),		/* Ф */
	RUN(0x0426, 6, 0x89),		/* Ц to Ы */
	CHAR(0x042d, 0x8f),		/* Э */
	RUN(0x042e, 2, 0xac),		/* Ю to Я */
	ALIAS(0x2016, 0xa0),		/* ‖ */
	CHAR(0x2018, 0xaf),		/* ‘ */
	RUN(0x201c, 2, 0x12),		/* “ to ” */
	CHAR(0x20a7, 0xb4),		/* ₧ */
	ALIAS(0x2126, 0x9a),		/* Ω */
	CHAR(0x2190, 0x1b),		/* ← */
	CHAR(0x2191, 0x18),		/* ↑ */
	CHAR(0x2192, 0x1a),		/* → */
	CHAR(0x2193, 0x19),		/* ↓ */
	CHAR(0x21b2, 0x17),		/* ↲ */
	ALIAS(0x2211, 0x94),		/* ∑ */
	CHAR(0x221e, 0x9c),		/* ∞ */
	CHAR(0x2229, 0x9f),		/* ∩ */
	RUN(0x2264, 2, 0x1c),		/* ≤ to ≥ */
	CHAR(0x2302, 0x7f),		/* ⌂ */
	RUN(0x23eb, 2, 0x14),		/* ⏫ to ⏬ */
	CHAR(0x23f8, 0xa0),		/* double vertical bar */
	CHAR(0x25b2, 0x1e),		/* ▲ */
	CHAR(0x25b6, 0x10),		/* ▶ */
	CHAR(0x25bc, 0x1f),		/* ▼ */
	CHAR(0x25c0, 0x11),		/* ◀ */
	CHAR(0x25cf, 0x16),		/* ● */
	ALIAS(0x2661, 0x9d),		/* ♡ */
	CHAR(0x2665, 0x9d),		/* ♥ */
	CHAR(0x266a, 0x91),		/* ♪ */
	ALIAS(0x266b, 0x96),		/* ♫ */
	CHAR(0x266c, 0x96),		/* ♬ */
	ALIAS(0x2764, 0x9d),		/* ❤ */
	CHAR(0x1f514, 0x98),		/* bell */
};

static const struct {
	const struct rom_run *runs;
	size_t count;
} roms[] = {
	[LCD44780_ROM_A00] = { rom_a00, ARRAY_SIZE(rom_a00) },
	[LCD44780_ROM_A02] = { rom_a02, ARRAY_SIZE(rom_a02) },
};

static int rom_run_cmp(const void *key, const void *entry)
{
	const struct rom_run *run = entry;
	u32 ch = *(const u32 *)key;

	if (ch < run->first)
		return -1;

	return ch - run->first >= run->count;
}

/**
 * lcd44780_rom_code() - find a character in a ROM
 * @rom: the ROM
 * @ch: any value
 *
 * Return: the code that shows @ch, or 0 if there is none.
 */
u8 lcd44780_rom_code(enum lcd44780_rom rom, u32 ch)
{
	const struct rom_run *run;

	run = bsearch(&ch, roms[rom].runs, roms[rom].count, sizeof(*run), rom_run_cmp);

	return run ? run->code + (ch - run->first) : 0;
}

/**
 * lcd44780_rom_char() - name the character at a ROM code
 * @rom: the ROM
 * @code: any code
 *
 * Return: the character, or 0 if the table leaves @code out.
 */
u32 lcd44780_rom_char(enum lcd44780_rom rom, u8 code)
{
	size_t i;

	for (i = 0; i < roms[rom].count; i++) {
		const struct rom_run *run = &roms[rom].runs[i];

		if (!run->alias && code >= run->code && code - run->code < run->count)
			return run->first + (code - run->code);
	}

	return 0;
}
