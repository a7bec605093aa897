// SPDX-License-Identifier: GPL-2.0-only
/*
 * From Unicode to what the glass can show: a ROM code, a glyph from the font,
 * or the nearest thing to either. The tables are model-compiled.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "text/charmap.h"
#include "text/font.h"
#include "text/rom.h"

#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define HIRAGANA_TO_KATAKANA	0x60
#define VOICED_MARK		0x3099
#define SEMI_VOICED_MARK	0x309a

#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

/*
 * Characters that are shown as another, and so cost no CGRAM slot of their own:
 * letters that look the same, typographic forms of punctuation, and the eighth
 * blocks, whose seven widths must share four. A ROM that has the character
 * itself takes precedence. Sorted, for bsearch().
 */
static const struct twin {
	u16 ch;
	u16 same_as;
} twins[] = {
	{ 0x00a0, ' ' },	/* no-break space */
	{ 0x00ad, '-' },	/* soft hyphen */
	{ 0x0110, 0x00d0 },	/* Đ */
	{ 0x0138, 0x043a },	/* ĸ */
	{ 0x02bb, '\'' },	/* ʻ */
	{ 0x02bc, '\'' },	/* ʼ */
	{ 0x02c6, '^' },	/* ˆ */
	{ 0x02da, 0x00b0 },	/* ˚ */
	{ 0x02dc, '~' },	/* ˜ */
	{ 0x037e, ';' },	/* ; */
	{ 0x0384, 0x00b4 },	/* ΄ */
	{ 0x0387, 0x00b7 },	/* · */
	{ 0x0391, 'A' },	/* Α */
	{ 0x0392, 'B' },	/* Β */
	{ 0x0395, 'E' },	/* Ε */
	{ 0x0396, 'Z' },	/* Ζ */
	{ 0x0397, 'H' },	/* Η */
	{ 0x0399, 'I' },	/* Ι */
	{ 0x039a, 'K' },	/* Κ */
	{ 0x039c, 'M' },	/* Μ */
	{ 0x039d, 'N' },	/* Ν */
	{ 0x039f, 'O' },	/* Ο */
	{ 0x03a0, 0x041f },	/* Π */
	{ 0x03a1, 'P' },	/* Ρ */
	{ 0x03a4, 'T' },	/* Τ */
	{ 0x03a5, 'Y' },	/* Υ */
	{ 0x03a6, 0x0424 },	/* Φ */
	{ 0x03a7, 'X' },	/* Χ */
	{ 0x03aa, 0x00cf },	/* Ϊ */
	{ 0x03ab, 0x0178 },	/* Ϋ */
	{ 0x03ba, 0x043a },	/* κ */
	{ 0x03bd, 'v' },	/* ν */
	{ 0x03bf, 'o' },	/* ο */
	{ 0x03cc, 0x00f3 },	/* ό */
	{ 0x0400, 0x00c8 },	/* Ѐ */
	{ 0x0401, 0x00cb },	/* Ё */
	{ 0x0405, 'S' },	/* Ѕ */
	{ 0x0406, 'I' },	/* І */
	{ 0x0407, 0x00cf },	/* Ї */
	{ 0x0408, 'J' },	/* Ј */
	{ 0x0410, 'A' },	/* А */
	{ 0x0412, 'B' },	/* В */
	{ 0x0413, 0x0393 },	/* Г */
	{ 0x0415, 'E' },	/* Е */
	{ 0x041a, 'K' },	/* К */
	{ 0x041c, 'M' },	/* М */
	{ 0x041d, 'H' },	/* Н */
	{ 0x041e, 'O' },	/* О */
	{ 0x0420, 'P' },	/* Р */
	{ 0x0421, 'C' },	/* С */
	{ 0x0422, 'T' },	/* Т */
	{ 0x0425, 'X' },	/* Х */
	{ 0x0430, 'a' },	/* а */
	{ 0x0435, 'e' },	/* е */
	{ 0x043e, 'o' },	/* о */
	{ 0x0440, 'p' },	/* р */
	{ 0x0441, 'c' },	/* с */
	{ 0x0443, 'y' },	/* у */
	{ 0x0445, 'x' },	/* х */
	{ 0x0450, 0x00e8 },	/* ѐ */
	{ 0x0451, 0x00eb },	/* ё */
	{ 0x0455, 's' },	/* ѕ */
	{ 0x0456, 'i' },	/* і */
	{ 0x0457, 0x00ef },	/* ї */
	{ 0x0458, 'j' },	/* ј */
	{ 0x045b, 0x0127 },	/* ћ */
	{ 0x2000, ' ' },	/* en quad */
	{ 0x2001, ' ' },	/* em quad */
	{ 0x2002, ' ' },	/* en space */
	{ 0x2003, ' ' },	/* em space */
	{ 0x2004, ' ' },	/* three-per-em space */
	{ 0x2005, ' ' },	/* four-per-em space */
	{ 0x2006, ' ' },	/* six-per-em space */
	{ 0x2007, ' ' },	/* figure space */
	{ 0x2008, ' ' },	/* punctuation space */
	{ 0x2009, ' ' },	/* thin space */
	{ 0x200a, ' ' },	/* hair space */
	{ 0x2010, '-' },	/* ‐ */
	{ 0x2011, '-' },	/* ‑ */
	{ 0x2012, '-' },	/* ‒ */
	{ 0x2013, '-' },	/* – */
	{ 0x2014, '-' },	/* — */
	{ 0x2015, '-' },	/* ― */
	{ 0x2018, '\'' },	/* ‘ */
	{ 0x2019, '\'' },	/* ’ */
	{ 0x201a, ',' },	/* ‚ */
	{ 0x201b, '\'' },	/* ‛ */
	{ 0x201c, '"' },	/* “ */
	{ 0x201d, '"' },	/* ” */
	{ 0x201e, '"' },	/* „ */
	{ 0x201f, '"' },	/* ‟ */
	{ 0x202f, ' ' },	/* narrow no-break space */
	{ 0x2032, '\'' },	/* ′ */
	{ 0x2033, '"' },	/* ″ */
	{ 0x2039, '<' },	/* ‹ */
	{ 0x203a, '>' },	/* › */
	{ 0x2044, '/' },	/* ⁄ */
	{ 0x205f, ' ' },	/* medium mathematical space */
	{ 0x212a, 'K' },	/* K */
	{ 0x212b, 0x00c5 },	/* Å */
	{ 0x21b5, 0x21b2 },	/* ↵ */
	{ 0x2206, 0x0394 },	/* ∆ */
	{ 0x2212, '-' },	/* − */
	{ 0x2215, '/' },	/* ∕ */
	{ 0x2217, '*' },	/* ∗ */
	{ 0x2219, 0x00b7 },	/* ∙ */
	{ 0x2223, '|' },	/* ∣ */
	{ 0x223c, '~' },	/* ∼ */
	{ 0x22c5, 0x00b7 },	/* ⋅ */
	{ 0x2500, '-' },	/* ─ */
	{ 0x2502, '|' },	/* │ */
	{ 0x2589, 0x258a },	/* ▉ */
	{ 0x258b, 0x258c },	/* ▋ */
	{ 0x258e, 0x258f },	/* ▎ */
	{ 0x2594, 0x00af },	/* ▔ */
	{ 0x25a0, 0x2588 },	/* ■ */
	{ 0x25ae, 0x2588 },	/* ▮ */
	{ 0x25ba, 0x25b6 },	/* ► */
	{ 0x25c4, 0x25c0 },	/* ◄ */
	{ 0x2661, 0x2665 },	/* ♡ */
	{ 0x2714, 0x2713 },	/* ✔ */
	{ 0x2764, 0x2665 },	/* ❤ */
	{ 0x3000, ' ' },	/* ideographic space */
	{ 0x3001, ',' },	/* 、 */
	{ 0x3002, '.' },	/* 。 */
	{ 0x301c, '~' },	/* 〜 */
	{ 0x3099, 0x309b },	/* combining katakana-hiragana voiced sound mark */
	{ 0x309a, 0x309c },	/* combining katakana-hiragana semi-voiced sound mark */
	{ 0x30ee, 0x30ef },	/* ヮ */
	{ 0x30f0, 0x30a4 },	/* ヰ */
	{ 0x30f1, 0x30a8 },	/* ヱ */
	{ 0x30f5, 0x30ab },	/* ヵ */
	{ 0x30f6, 0x30b1 },	/* ヶ */
	{ 0x30fb, 0x00b7 },	/* ・ */
	{ 0xffe0, 0x00a2 },	/* ￠ */
	{ 0xffe1, 0x00a3 },	/* ￡ */
	{ 0xffe5, 0x00a5 },	/* ￥ */
};

/* Unicode's canonical compositions that can be shown. Sorted by mark, then base. */
static const struct composition {
	u16 mark;
	u16 base;
	u16 ch;
} compositions[] = {
	/* grave accent */
	{ 0x0300, 'A', 0x00c0 }, { 0x0300, 'E', 0x00c8 }, { 0x0300, 'I', 0x00cc },
	{ 0x0300, 'O', 0x00d2 }, { 0x0300, 'U', 0x00d9 }, { 0x0300, 'a', 0x00e0 },
	{ 0x0300, 'e', 0x00e8 }, { 0x0300, 'i', 0x00ec }, { 0x0300, 'o', 0x00f2 },
	{ 0x0300, 'u', 0x00f9 }, { 0x0300, 0x0415, 0x0400 }, { 0x0300, 0x0418, 0x040d },
	{ 0x0300, 0x0435, 0x0450 }, { 0x0300, 0x0438, 0x045d },
	/* acute accent */
	{ 0x0301, 'A', 0x00c1 }, { 0x0301, 'C', 0x0106 }, { 0x0301, 'E', 0x00c9 },
	{ 0x0301, 'I', 0x00cd }, { 0x0301, 'L', 0x0139 }, { 0x0301, 'N', 0x0143 },
	{ 0x0301, 'O', 0x00d3 }, { 0x0301, 'R', 0x0154 }, { 0x0301, 'S', 0x015a },
	{ 0x0301, 'U', 0x00da }, { 0x0301, 'Y', 0x00dd }, { 0x0301, 'Z', 0x0179 },
	{ 0x0301, 'a', 0x00e1 }, { 0x0301, 'c', 0x0107 }, { 0x0301, 'e', 0x00e9 },
	{ 0x0301, 'i', 0x00ed }, { 0x0301, 'l', 0x013a }, { 0x0301, 'n', 0x0144 },
	{ 0x0301, 'o', 0x00f3 }, { 0x0301, 'r', 0x0155 }, { 0x0301, 's', 0x015b },
	{ 0x0301, 'u', 0x00fa }, { 0x0301, 'y', 0x00fd }, { 0x0301, 'z', 0x017a },
	{ 0x0301, 0x00a8, 0x0385 }, { 0x0301, 0x0391, 0x0386 }, { 0x0301, 0x0395, 0x0388 },
	{ 0x0301, 0x0397, 0x0389 }, { 0x0301, 0x0399, 0x038a }, { 0x0301, 0x039f, 0x038c },
	{ 0x0301, 0x03a5, 0x038e }, { 0x0301, 0x03a9, 0x038f }, { 0x0301, 0x03b1, 0x03ac },
	{ 0x0301, 0x03b5, 0x03ad }, { 0x0301, 0x03b7, 0x03ae }, { 0x0301, 0x03b9, 0x03af },
	{ 0x0301, 0x03bf, 0x03cc }, { 0x0301, 0x03c5, 0x03cd }, { 0x0301, 0x03c9, 0x03ce },
	{ 0x0301, 0x03ca, 0x0390 }, { 0x0301, 0x03cb, 0x03b0 }, { 0x0301, 0x0413, 0x0403 },
	{ 0x0301, 0x041a, 0x040c }, { 0x0301, 0x0433, 0x0453 }, { 0x0301, 0x043a, 0x045c },
	/* circumflex accent */
	{ 0x0302, 'A', 0x00c2 }, { 0x0302, 'C', 0x0108 }, { 0x0302, 'E', 0x00ca },
	{ 0x0302, 'G', 0x011c }, { 0x0302, 'H', 0x0124 }, { 0x0302, 'I', 0x00ce },
	{ 0x0302, 'J', 0x0134 }, { 0x0302, 'O', 0x00d4 }, { 0x0302, 'S', 0x015c },
	{ 0x0302, 'U', 0x00db }, { 0x0302, 'W', 0x0174 }, { 0x0302, 'Y', 0x0176 },
	{ 0x0302, 'a', 0x00e2 }, { 0x0302, 'c', 0x0109 }, { 0x0302, 'e', 0x00ea },
	{ 0x0302, 'g', 0x011d }, { 0x0302, 'h', 0x0125 }, { 0x0302, 'i', 0x00ee },
	{ 0x0302, 'j', 0x0135 }, { 0x0302, 'o', 0x00f4 }, { 0x0302, 's', 0x015d },
	{ 0x0302, 'u', 0x00fb }, { 0x0302, 'w', 0x0175 }, { 0x0302, 'y', 0x0177 },
	/* tilde */
	{ 0x0303, 'A', 0x00c3 }, { 0x0303, 'I', 0x0128 }, { 0x0303, 'N', 0x00d1 },
	{ 0x0303, 'O', 0x00d5 }, { 0x0303, 'U', 0x0168 }, { 0x0303, 'a', 0x00e3 },
	{ 0x0303, 'i', 0x0129 }, { 0x0303, 'n', 0x00f1 }, { 0x0303, 'o', 0x00f5 },
	{ 0x0303, 'u', 0x0169 },
	/* macron */
	{ 0x0304, 'A', 0x0100 }, { 0x0304, 'E', 0x0112 }, { 0x0304, 'I', 0x012a },
	{ 0x0304, 'O', 0x014c }, { 0x0304, 'U', 0x016a }, { 0x0304, 'a', 0x0101 },
	{ 0x0304, 'e', 0x0113 }, { 0x0304, 'i', 0x012b }, { 0x0304, 'o', 0x014d },
	{ 0x0304, 'u', 0x016b },
	/* breve */
	{ 0x0306, 'A', 0x0102 }, { 0x0306, 'E', 0x0114 }, { 0x0306, 'G', 0x011e },
	{ 0x0306, 'I', 0x012c }, { 0x0306, 'O', 0x014e }, { 0x0306, 'U', 0x016c },
	{ 0x0306, 'a', 0x0103 }, { 0x0306, 'e', 0x0115 }, { 0x0306, 'g', 0x011f },
	{ 0x0306, 'i', 0x012d }, { 0x0306, 'o', 0x014f }, { 0x0306, 'u', 0x016d },
	{ 0x0306, 0x0418, 0x0419 }, { 0x0306, 0x0423, 0x040e }, { 0x0306, 0x0438, 0x0439 },
	{ 0x0306, 0x0443, 0x045e },
	/* dot above */
	{ 0x0307, 'C', 0x010a }, { 0x0307, 'E', 0x0116 }, { 0x0307, 'G', 0x0120 },
	{ 0x0307, 'I', 0x0130 }, { 0x0307, 'Z', 0x017b }, { 0x0307, 'c', 0x010b },
	{ 0x0307, 'e', 0x0117 }, { 0x0307, 'g', 0x0121 }, { 0x0307, 'z', 0x017c },
	/* diaeresis */
	{ 0x0308, 'A', 0x00c4 }, { 0x0308, 'E', 0x00cb }, { 0x0308, 'I', 0x00cf },
	{ 0x0308, 'O', 0x00d6 }, { 0x0308, 'U', 0x00dc }, { 0x0308, 'Y', 0x0178 },
	{ 0x0308, 'a', 0x00e4 }, { 0x0308, 'e', 0x00eb }, { 0x0308, 'i', 0x00ef },
	{ 0x0308, 'o', 0x00f6 }, { 0x0308, 'u', 0x00fc }, { 0x0308, 'y', 0x00ff },
	{ 0x0308, 0x0399, 0x03aa }, { 0x0308, 0x03a5, 0x03ab }, { 0x0308, 0x03b9, 0x03ca },
	{ 0x0308, 0x03c5, 0x03cb }, { 0x0308, 0x0406, 0x0407 }, { 0x0308, 0x0415, 0x0401 },
	{ 0x0308, 0x0435, 0x0451 }, { 0x0308, 0x0456, 0x0457 },
	/* ring above */
	{ 0x030a, 'A', 0x00c5 }, { 0x030a, 'U', 0x016e }, { 0x030a, 'a', 0x00e5 },
	{ 0x030a, 'u', 0x016f },
	/* double acute accent */
	{ 0x030b, 'O', 0x0150 }, { 0x030b, 'U', 0x0170 }, { 0x030b, 'o', 0x0151 },
	{ 0x030b, 'u', 0x0171 },
	/* caron */
	{ 0x030c, 'C', 0x010c }, { 0x030c, 'D', 0x010e }, { 0x030c, 'E', 0x011a },
	{ 0x030c, 'L', 0x013d }, { 0x030c, 'N', 0x0147 }, { 0x030c, 'R', 0x0158 },
	{ 0x030c, 'S', 0x0160 }, { 0x030c, 'T', 0x0164 }, { 0x030c, 'Z', 0x017d },
	{ 0x030c, 'c', 0x010d }, { 0x030c, 'd', 0x010f }, { 0x030c, 'e', 0x011b },
	{ 0x030c, 'l', 0x013e }, { 0x030c, 'n', 0x0148 }, { 0x030c, 'r', 0x0159 },
	{ 0x030c, 's', 0x0161 }, { 0x030c, 't', 0x0165 }, { 0x030c, 'z', 0x017e },
	/* comma below */
	{ 0x0326, 'S', 0x0218 }, { 0x0326, 'T', 0x021a }, { 0x0326, 's', 0x0219 },
	{ 0x0326, 't', 0x021b },
	/* cedilla */
	{ 0x0327, 'C', 0x00c7 }, { 0x0327, 'G', 0x0122 }, { 0x0327, 'K', 0x0136 },
	{ 0x0327, 'L', 0x013b }, { 0x0327, 'N', 0x0145 }, { 0x0327, 'R', 0x0156 },
	{ 0x0327, 'S', 0x015e }, { 0x0327, 'T', 0x0162 }, { 0x0327, 'c', 0x00e7 },
	{ 0x0327, 'g', 0x0123 }, { 0x0327, 'k', 0x0137 }, { 0x0327, 'l', 0x013c },
	{ 0x0327, 'n', 0x0146 }, { 0x0327, 'r', 0x0157 }, { 0x0327, 's', 0x015f },
	{ 0x0327, 't', 0x0163 },
	/* ogonek */
	{ 0x0328, 'A', 0x0104 }, { 0x0328, 'E', 0x0118 }, { 0x0328, 'I', 0x012e },
	{ 0x0328, 'U', 0x0172 }, { 0x0328, 'a', 0x0105 }, { 0x0328, 'e', 0x0119 },
	{ 0x0328, 'i', 0x012f }, { 0x0328, 'u', 0x0173 },
	/* greek dialytika tonos */
	{ 0x0344, 0x03b9, 0x0390 }, { 0x0344, 0x03c5, 0x03b0 },
};

/* Sorted, for bsearch(). */
static const struct char_range {
	u32 first;
	u32 last;
} invisibles[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0483, 0x0489 },	/* combining Cyrillic marks */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian variation selectors and vowel separator */
	{ 0x1ab0, 0x1aff },	/* combining marks, extended */
	{ 0x1dc0, 0x1dff },	/* combining marks, supplement */
	{ 0x200b, 0x200f },	/* zero-width space and joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction embeddings and overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, direction isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0x2de0, 0x2dff },	/* combining Cyrillic letters */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte order mark */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0000, 0xe007f },	/* tags, as in the flags of regions */
	{ 0xe0100, 0xe01ef },	/* variation selectors, supplement */
};

static int compare(u32 a, u32 b)
{
	return a < b ? -1 : a > b;
}

static int twin_cmp(const void *key, const void *entry)
{
	const struct twin *twin = entry;

	return compare(*(const u32 *)key, twin->ch);
}

static int composition_cmp(const void *key, const void *entry)
{
	const struct composition *a = key, *b = entry;

	return compare(a->mark, b->mark) ?: compare(a->base, b->base);
}

static int range_cmp(const void *key, const void *entry)
{
	const struct char_range *range = entry;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

static bool is_hiragana(u32 ch)
{
	return ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST;
}

/* What to try in place of a character that neither the ROM nor the font has. */
static u32 substitute(u32 ch)
{
	const struct twin *twin;
	u32 base, mark;

	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		return ch - FULL_WIDTH_FIRST + '!';
	if (is_hiragana(ch))
		return ch + HIRAGANA_TO_KATAKANA;
	if (lcd44780_charmap_voiced(ch, &base, &mark))
		return base;

	twin = bsearch(&ch, twins, ARRAY_SIZE(twins), sizeof(*twin), twin_cmp);

	return twin ? twin->same_as : '?';
}

/**
 * lcd44780_charmap_lookup() - decide how to show a character
 * @rom: the display's character ROM
 * @ch: any value; controls and what is not Unicode show as '?'
 *
 * Characters that look the same get the same rows pointer, so comparing pointers
 * is enough to share a CGRAM slot. A voiced kana needs two cells, and gives only
 * its base here: split it with lcd44780_charmap_voiced() first.
 *
 * Return: the shape, whose rows are constant and never go away.
 */
struct lcd44780_shape lcd44780_charmap_lookup(enum lcd44780_rom rom, u32 ch)
{
	struct lcd44780_shape shape = { };

	/* The part of ASCII that is in both ROMs. */
	if (ch >= ' ' && ch < '~' && ch != '\\') {
		shape.code = ch;
		return shape;
	}

	/* Each turn moves to a plainer character, and '?' is the plainest. */
	for (;;) {
		const struct lcd44780_font_glyph *glyph;

		shape.code = lcd44780_rom_code(rom, ch);
		if (shape.code)
			return shape;

		glyph = lcd44780_font_find(ch);
		if (glyph && !shape.rows)
			shape.rows = glyph->rows;

		ch = glyph ? glyph->plain : substitute(ch);
	}
}

/**
 * lcd44780_charmap_decode() - name the character that a ROM code shows
 * @rom: the display's character ROM
 * @code: any code
 *
 * Return: a character that looks up to @code and needs no glyph; or 0 if there is
 * none, as for CGRAM codes, blank codes and a ROM's second form of a letter.
 */
u32 lcd44780_charmap_decode(enum lcd44780_rom rom, u8 code)
{
	return lcd44780_rom_char(rom, code);
}

/**
 * lcd44780_charmap_compose() - join an accent to the character before it
 * @base: any value, which may itself be a result of this function
 * @mark: any value; only %LCD44780_MARK_FIRST to %LCD44780_MARK_LAST can join
 *
 * Return: the precomposed character, or 0 if there is none that can be shown.
 */
u32 lcd44780_charmap_compose(u32 base, u32 mark)
{
	struct composition key = { .mark = mark, .base = base };
	const struct composition *found;

	/* What does not fit the key must not match by its low bits. */
	if (key.mark != mark || key.base != base)
		return 0;

	/* The grave and acute tone marks are canonically equal to those accents. */
	if (mark == 0x0340 || mark == 0x0341)
		key.mark -= 0x40;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			composition_cmp);

	return found ? found->ch : 0;
}

/* How far a voiced or semi-voiced katakana lies after its base; 0 for anything else. */
static u32 voiced_distance(u32 ch)
{
	switch (ch) {
	case 0x30ab ... 0x30c2:		/* カ ガ to チ ヂ */
		return (ch - 0x30ab) % 2;
	case 0x30c4 ... 0x30c9:		/* ツ ヅ to ト ド */
		return (ch - 0x30c4) % 2;
	case 0x30cf ... 0x30dd:		/* ハ バ パ to ホ ボ ポ */
		return (ch - 0x30cf) % 3;
	case 0x30f4:			/* ヴ */
		return 0x30f4 - 0x30a6;
	case 0x30f7 ... 0x30fa:		/* ヷ to ヺ */
		return 0x30f7 - 0x30ef;
	default:
		return 0;
	}
}

/**
 * lcd44780_charmap_voiced() - split a voiced kana into the two cells that show it
 * @ch: any value
 * @base: set to the unvoiced full-width kana, in the script of @ch
 * @mark: set to U+3099 (voiced) or U+309A (semi-voiced)
 *
 * Return: true if @ch is a precomposed voiced or semi-voiced syllable; otherwise
 * false, with @base and @mark untouched.
 */
bool lcd44780_charmap_voiced(u32 ch, u32 *base, u32 *mark)
{
	u32 distance = voiced_distance(is_hiragana(ch) ? ch + HIRAGANA_TO_KATAKANA : ch);

	if (!distance)
		return false;

	*base = ch - distance;
	*mark = distance == 2 ? SEMI_VOICED_MARK : VOICED_MARK;

	return true;
}

/**
 * lcd44780_charmap_invisible() - tell whether a character takes no cell
 * @ch: any value
 *
 * The marks that can change what is shown do not count as invisible: those for
 * lcd44780_charmap_compose(), and the two that voice kana.
 *
 * Return: true if @ch has no width and leaves its neighbours as they are.
 */
bool lcd44780_charmap_invisible(u32 ch)
{
	return bsearch(&ch, invisibles, ARRAY_SIZE(invisibles), sizeof(invisibles[0]),
		       range_cmp);
}
