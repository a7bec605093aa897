// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character ROMs, in Unicode.
 *
 * The tables are model-compiled. A00 (Japanese) and A02 (European) describe
 * Hitachi's HD44780U; clones may differ. The others were read from the charts of
 * two datasheets each, and have only the codes that a public table agrees on:
 * those of LiquidCrystalRus, locple/LiquidCrystal_I2C_UTF8, piradio, RPLCD,
 * lcdproc, luma.lcd, luma.oled and potager/st7036. Aliases for look-alikes in
 * other scripts are our own.
 */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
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

/* Codes 0xa1 to 0xdf of A00, which the ST7032 has too. */
static const struct rom_run rom_kana[] = {
	ALIAS(0x00b7, 0xa5),		/* · */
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
	RUN(0xff61, 63, 0xa1),		/* ｡ to ﾟ */
};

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
	CHAR(0x4e07, 0xfb),		/* 万 */
	CHAR(0x5186, 0xfc),		/* 円 */
	CHAR(0x5343, 0xfa),		/* 千 */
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

/*
 * Winstar's -CT modules, the AiP31068-002 and the WS0010's table 2. Its 0x7b to
 * 0x7d are small numbers, not ASCII. Letters that look Latin are twins of those
 * in fallbacks.c, and by custom 'b' serves as the capital soft sign.
 */
static const struct rom_run rom_cyrillic[] = {
	RUN(0x0020, 60, 0x20),		/* space to [ */
	RUN(0x005d, 30, 0x5d),		/* ] to z */
	CHAR(0x00a2, 0x5c),		/* ¢ */
	CHAR(0x00a3, 0xcf),		/* £ */
	CHAR(0x00a7, 0xfd),		/* § */
	CHAR(0x00ab, 0xc8),		/* « */
	CHAR(0x00b6, 0xfe),		/* ¶ */
	CHAR(0x00bb, 0xc9),		/* » */
	CHAR(0x00bc, 0xf0),		/* ¼ */
	RUN(0x00bd, 2, 0xf2),		/* ½ to ¾ */
	CHAR(0x00bf, 0xcd),		/* ¿ */
	ALIAS(0x00cb, 0xa2),		/* Ë */
	CHAR(0x00d7, 0xd5),		/* × */
	CHAR(0x00e7, 0xeb),		/* ç */
	CHAR(0x00e9, 0xea),		/* é */
	ALIAS(0x00eb, 0xb5),		/* ë */
	ALIAS(0x0393, 0xa1),		/* Γ */
	CHAR(0x0401, 0xa2),		/* Ё */
	CHAR(0x0411, 0xa0),		/* Б */
	CHAR(0x0413, 0xa1),		/* Г */
	CHAR(0x0414, 0xe0),		/* Д */
	RUN(0x0416, 4, 0xa3),		/* Ж to Й */
	CHAR(0x041b, 0xa7),		/* Л */
	CHAR(0x041f, 0xa8),		/* П */
	RUN(0x0423, 2, 0xa9),		/* У to Ф */
	CHAR(0x0426, 0xe1),		/* Ц */
	RUN(0x0427, 2, 0xab),		/* Ч to Ш */
	CHAR(0x0429, 0xe2),		/* Щ */
	RUN(0x042a, 2, 0xad),		/* Ъ to Ы */
	ALIAS(0x042c, 0x62),		/* Ь */
	RUN(0x042d, 3, 0xaf),		/* Э to Я */
	RUN(0x0431, 3, 0xb2),		/* б to г */
	CHAR(0x0434, 0xe3),		/* д */
	RUN(0x0436, 8, 0xb6),		/* ж to н */
	CHAR(0x043f, 0xbe),		/* п */
	CHAR(0x0442, 0xbf),		/* т */
	CHAR(0x0444, 0xe4),		/* ф */
	CHAR(0x0446, 0xe5),		/* ц */
	RUN(0x0447, 2, 0xc0),		/* ч to ш */
	CHAR(0x0449, 0xe6),		/* щ */
	RUN(0x044a, 6, 0xc2),		/* ъ to я */
	CHAR(0x0451, 0xb5),		/* ё */
	CHAR(0x2153, 0xf1),		/* ⅓ */
	RUN(0x2160, 2, 0xd7),		/* Ⅰ to Ⅱ */
	CHAR(0x2191, 0xd9),		/* ↑ */
	CHAR(0x2193, 0xda),		/* ↓ */
	ALIAS(0x21b2, 0x7e),		/* ↲ */
	CHAR(0x21b5, 0x7e),		/* ↵ */
	RUN(0x21e4, 2, 0xdb),		/* ⇤ to ⇥ */
	CHAR(0x2588, 0xff),		/* █ */
};

/* The ST7066-0B, the AiP31068-003 and the WS0010's table 3. */
static const struct rom_run rom_0b[] = {
	RUN(0x0020, 95, 0x20),		/* space to ~ */
	CHAR(0x00a1, 0xa9),		/* ¡ */
	RUN(0x00a2, 2, 0xa4),		/* ¢ to £ */
	CHAR(0x00a5, 0xa6),		/* ¥ */
	CHAR(0x00a7, 0xd2),		/* § */
	CHAR(0x00a8, 0xb1),		/* ¨ */
	CHAR(0x00a9, 0xcf),		/* © */
	CHAR(0x00aa, 0x9d),		/* ª */
	CHAR(0x00ab, 0xbb),		/* « */
	CHAR(0x00ae, 0xce),		/* ® */
	ALIAS(0x00af, 0xbf),		/* ¯ */
	CHAR(0x00b0, 0xb2),		/* ° */
	CHAR(0x00b1, 0x10),		/* ± */
	RUN(0x00b2, 2, 0x1e),		/* ² to ³ */
	CHAR(0x00b4, 0xb4),		/* ´ */
	ALIAS(0x00b5, 0xea),		/* µ */
	CHAR(0x00b6, 0xd3),		/* ¶ */
	CHAR(0x00b7, 0xcd),		/* · */
	CHAR(0x00ba, 0x9e),		/* º */
	CHAR(0x00bb, 0xbc),		/* » */
	CHAR(0x00bc, 0xb6),		/* ¼ */
	CHAR(0x00bd, 0xb5),		/* ½ */
	CHAR(0x00bf, 0x9f),		/* ¿ */
	CHAR(0x00c3, 0xaa),		/* Ã */
	RUN(0x00c4, 2, 0x8e),		/* Ä to Å */
	CHAR(0x00c6, 0x92),		/* Æ */
	CHAR(0x00c7, 0x80),		/* Ç */
	CHAR(0x00c9, 0x90),		/* É */
	CHAR(0x00d1, 0x9c),		/* Ñ */
	CHAR(0x00d5, 0xac),		/* Õ */
	CHAR(0x00d6, 0x99),		/* Ö */
	CHAR(0x00d7, 0xb7),		/* × */
	CHAR(0x00d8, 0xae),		/* Ø */
	CHAR(0x00dc, 0x9a),		/* Ü */
	ALIAS(0x00df, 0xe0),		/* ß */
	CHAR(0x00e0, 0x85),		/* à */
	CHAR(0x00e1, 0xa0),		/* á */
	CHAR(0x00e2, 0x83),		/* â */
	CHAR(0x00e3, 0xab),		/* ã */
	CHAR(0x00e4, 0x84),		/* ä */
	CHAR(0x00e5, 0x86),		/* å */
	CHAR(0x00e6, 0x91),		/* æ */
	CHAR(0x00e7, 0x87),		/* ç */
	CHAR(0x00e8, 0x8a),		/* è */
	CHAR(0x00e9, 0x82),		/* é */
	RUN(0x00ea, 2, 0x88),		/* ê to ë */
	CHAR(0x00ec, 0x8d),		/* ì */
	CHAR(0x00ed, 0xa1),		/* í */
	CHAR(0x00ee, 0x8c),		/* î */
	CHAR(0x00ef, 0x8b),		/* ï */
	CHAR(0x00f1, 0x9b),		/* ñ */
	CHAR(0x00f2, 0x95),		/* ò */
	CHAR(0x00f3, 0xa2),		/* ó */
	CHAR(0x00f4, 0x93),		/* ô */
	CHAR(0x00f5, 0xad),		/* õ */
	CHAR(0x00f6, 0x94),		/* ö */
	CHAR(0x00f7, 0xb8),		/* ÷ */
	CHAR(0x00f8, 0xaf),		/* ø */
	CHAR(0x00f9, 0x97),		/* ù */
	CHAR(0x00fa, 0xa3),		/* ú */
	CHAR(0x00fb, 0x96),		/* û */
	CHAR(0x00fc, 0x81),		/* ü */
	CHAR(0x00ff, 0x98),		/* ÿ */
	CHAR(0x0192, 0xa8),		/* ƒ */
	CHAR(0x02d9, 0xb0),		/* ˙ */
	RUN(0x0393, 2, 0xd4),		/* Γ to Δ */
	CHAR(0x0398, 0xd6),		/* Θ */
	CHAR(0x039b, 0xd7),		/* Λ */
	CHAR(0x039e, 0xd8),		/* Ξ */
	CHAR(0x03a0, 0xd9),		/* Π */
	CHAR(0x03a3, 0xda),		/* Σ */
	RUN(0x03a5, 2, 0xdb),		/* Υ to Φ */
	RUN(0x03a8, 2, 0xdd),		/* Ψ to Ω */
	RUN(0x03b1, 14, 0xdf),		/* α to ξ */
	RUN(0x03c0, 2, 0xed),		/* π to ρ */
	RUN(0x03c3, 3, 0xef),		/* σ to υ */
	RUN(0x03c7, 3, 0xf2),		/* χ to ω */
	ALIAS(0x041f, 0xd9),		/* П */
	ALIAS(0x0424, 0xdc),		/* Ф */
	ALIAS(0x043a, 0xe8),		/* к */
	CHAR(0x2020, 0xd1),		/* † */
	CHAR(0x203e, 0xbf),		/* ‾ */
	CHAR(0x2122, 0xd0),		/* ™ */
	CHAR(0x2190, 0xc8),		/* ← */
	CHAR(0x2191, 0xc5),		/* ↑ */
	CHAR(0x2192, 0xc7),		/* → */
	CHAR(0x2193, 0xc6),		/* ↓ */
	CHAR(0x21a4, 0xf9),		/* ↤ */
	ALIAS(0x21b2, 0xc4),		/* ↲ */
	CHAR(0x21b5, 0xc4),		/* ↵ */
	CHAR(0x21e5, 0xfb),		/* ⇥ */
	CHAR(0x221a, 0xbe),		/* √ */
	CHAR(0x221e, 0xc2),		/* ∞ */
	CHAR(0x222b, 0x1b),		/* ∫ */
	CHAR(0x2248, 0x1a),		/* ≈ */
	CHAR(0x2260, 0xbd),		/* ≠ */
	CHAR(0x2261, 0x11),		/* ≡ */
	RUN(0x2264, 2, 0xb9),		/* ≤ to ≥ */
	RUN(0x2320, 2, 0xc0),		/* ⌠ to ⌡ */
	CHAR(0x239b, 0x14),		/* ⎛ */
	RUN(0x239d, 2, 0x15),		/* ⎝ to ⎞ */
	CHAR(0x23a0, 0x17),		/* ⎠ */
	RUN(0x23b0, 2, 0x18),		/* ⎰ to ⎱ */
	RUN(0x23b2, 2, 0x12),		/* ⎲ to ⎳ */
	CHAR(0x250c, 0xc9),		/* ┌ */
	CHAR(0x2510, 0xca),		/* ┐ */
	CHAR(0x2514, 0xcb),		/* └ */
	CHAR(0x2518, 0xcc),		/* ┘ */
	CHAR(0x25af, 0xfc),		/* ▯ */
	CHAR(0x25b6, 0xf6),		/* ▶ */
	CHAR(0x25bc, 0xf5),		/* ▼ */
	CHAR(0x25c0, 0xf7),		/* ◀ */
	CHAR(0x25f8, 0xc3),		/* ◸ */
};

/* The ST7032-0D and ST7036-0A. What codes 8 to 15 show depends on the module. */
static const struct rom_run rom_st7032[] = {
	RUN(0x0020, 60, 0x20),		/* space to [ */
	RUN(0x005d, 33, 0x5d),		/* ] to } */
	CHAR(0x00a1, 0xe9),		/* ¡ */
	RUN(0x00a2, 2, 0xe4),		/* ¢ to £ */
	CHAR(0x00a5, 0x5c),		/* ¥ */
	CHAR(0x00a7, 0x12),		/* § */
	CHAR(0x00a8, 0xf1),		/* ¨ */
	CHAR(0x00aa, 0x9d),		/* ª */
	CHAR(0x00ab, 0xfb),		/* « */
	ALIAS(0x00af, 0xff),		/* ¯ */
	CHAR(0x00b0, 0xf2),		/* ° */
	CHAR(0x00b4, 0xf4),		/* ´ */
	CHAR(0x00b6, 0x13),		/* ¶ */
	CHAR(0x00ba, 0x9e),		/* º */
	CHAR(0x00bb, 0xfc),		/* » */
	CHAR(0x00bc, 0xf6),		/* ¼ */
	CHAR(0x00bd, 0xf5),		/* ½ */
	CHAR(0x00bf, 0x9f),		/* ¿ */
	CHAR(0x00c3, 0xea),		/* Ã */
	RUN(0x00c4, 2, 0x8e),		/* Ä to Å */
	CHAR(0x00c6, 0x92),		/* Æ */
	CHAR(0x00c7, 0x80),		/* Ç */
	CHAR(0x00c9, 0x90),		/* É */
	CHAR(0x00d1, 0x9c),		/* Ñ */
	CHAR(0x00d5, 0xec),		/* Õ */
	CHAR(0x00d6, 0x99),		/* Ö */
	CHAR(0x00d7, 0xf7),		/* × */
	CHAR(0x00d8, 0xee),		/* Ø */
	CHAR(0x00dc, 0x9a),		/* Ü */
	CHAR(0x00e0, 0x85),		/* à */
	CHAR(0x00e1, 0xe0),		/* á */
	CHAR(0x00e2, 0x83),		/* â */
	CHAR(0x00e3, 0xeb),		/* ã */
	CHAR(0x00e4, 0x84),		/* ä */
	CHAR(0x00e5, 0x86),		/* å */
	CHAR(0x00e6, 0x91),		/* æ */
	CHAR(0x00e7, 0x87),		/* ç */
	CHAR(0x00e8, 0x8a),		/* è */
	CHAR(0x00e9, 0x82),		/* é */
	RUN(0x00ea, 2, 0x88),		/* ê to ë */
	CHAR(0x00ec, 0x8d),		/* ì */
	CHAR(0x00ed, 0xe1),		/* í */
	CHAR(0x00ee, 0x8c),		/* î */
	CHAR(0x00ef, 0x8b),		/* ï */
	CHAR(0x00f1, 0x9b),		/* ñ */
	CHAR(0x00f2, 0x95),		/* ò */
	CHAR(0x00f3, 0xe2),		/* ó */
	CHAR(0x00f4, 0x93),		/* ô */
	CHAR(0x00f5, 0xed),		/* õ */
	CHAR(0x00f6, 0x94),		/* ö */
	CHAR(0x00f7, 0xf8),		/* ÷ */
	CHAR(0x00f8, 0xef),		/* ø */
	CHAR(0x00f9, 0x97),		/* ù */
	CHAR(0x00fa, 0xe3),		/* ú */
	CHAR(0x00fb, 0x96),		/* û */
	CHAR(0x00fc, 0x81),		/* ü */
	CHAR(0x00ff, 0x98),		/* ÿ */
	CHAR(0x0192, 0xe8),		/* ƒ */
	CHAR(0x02d9, 0xf0),		/* ˙ */
	RUN(0x0393, 2, 0x14),		/* Γ to Δ */
	CHAR(0x0398, 0x16),		/* Θ */
	CHAR(0x039b, 0x17),		/* Λ */
	CHAR(0x039e, 0x18),		/* Ξ */
	CHAR(0x03a0, 0x19),		/* Π */
	CHAR(0x03a3, 0x1a),		/* Σ */
	RUN(0x03a5, 2, 0x1b),		/* Υ to Φ */
	RUN(0x03a8, 2, 0x1d),		/* Ψ to Ω */
	CHAR(0x03b1, 0x1f),		/* α */
	ALIAS(0x041f, 0x19),		/* П */
	ALIAS(0x0424, 0x1c),		/* Ф */
	CHAR(0x2020, 0x11),		/* † */
	CHAR(0x203e, 0xff),		/* ‾ */
	CHAR(0x2122, 0x10),		/* ™ */
	CHAR(0x2190, 0x7f),		/* ← */
	CHAR(0x2192, 0x7e),		/* → */
	CHAR(0x221a, 0xfe),		/* √ */
	CHAR(0x2260, 0xfd),		/* ≠ */
	RUN(0x2264, 2, 0xf9),		/* ≤ to ≥ */
};

struct rom_table {
	const struct rom_run *runs;
	size_t count;
};

static const struct rom_table kana = { rom_kana, ARRAY_SIZE(rom_kana) };

static const struct rom {
	const char *name;
	struct rom_table own;
	bool has_kana;
} roms[] = {
	[LCD44780_ROM_A00]	= { "a00", { rom_a00, ARRAY_SIZE(rom_a00) }, true },
	[LCD44780_ROM_A02]	= { "a02", { rom_a02, ARRAY_SIZE(rom_a02) } },
	[LCD44780_ROM_CYRILLIC]	= { "cyrillic", { rom_cyrillic, ARRAY_SIZE(rom_cyrillic) } },
	[LCD44780_ROM_0B]	= { "0b", { rom_0b, ARRAY_SIZE(rom_0b) } },
	[LCD44780_ROM_ST7032]	= { "st7032", { rom_st7032, ARRAY_SIZE(rom_st7032) }, true },
};

/* The &enum lcd44780_rom that a value of hit,character-rom stands for, or -EINVAL. */
int lcd44780_rom_named(const char *name)
{
	size_t rom;

	for (rom = 0; rom < ARRAY_SIZE(roms); rom++)
		if (!strcmp(name, roms[rom].name))
			return rom;

	return -EINVAL;
}

bool lcd44780_rom_has_kana(enum lcd44780_rom rom)
{
	return roms[rom].has_kana;
}

static int rom_run_cmp(const void *key, const void *entry)
{
	const struct rom_run *run = entry;
	u32 ch = *(const u32 *)key;

	if (ch < run->first)
		return -1;

	return ch - run->first >= run->count;
}

static u8 rom_table_code(const struct rom_table *table, u32 ch)
{
	const struct rom_run *run;

	run = bsearch(&ch, table->runs, table->count, sizeof(*run), rom_run_cmp);

	return run ? run->code + (ch - run->first) : 0;
}

static u32 rom_table_char(const struct rom_table *table, u8 code)
{
	size_t i;

	for (i = 0; i < table->count; i++) {
		const struct rom_run *run = &table->runs[i];

		if (!run->alias && code >= run->code && code - run->code < run->count)
			return run->first + (code - run->code);
	}

	return 0;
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
	return rom_table_code(&roms[rom].own, ch) ?:
	       (roms[rom].has_kana ? rom_table_code(&kana, ch) : 0);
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
	return rom_table_char(&roms[rom].own, code) ?:
	       (roms[rom].has_kana ? rom_table_char(&kana, code) : 0);
}
