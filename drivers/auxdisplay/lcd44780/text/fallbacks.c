// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is shown in place of a character that has no picture of its own. The
 * tables are model-compiled, from the names and decompositions in Unicode 15.0.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "text/charmap.h"
#include "text/fallbacks.h"
#include "text/utf8.h"

#define RUN_CHARS	16

/*
 * Characters that are shown as another, and so cost no CGRAM slot of their own:
 * letters that look the same, typographic forms of punctuation, the many code
 * points for one icon, and the eighth blocks, whose seven widths must share
 * four. Sorted, for bsearch().
 */
static const struct twin {
	u32 ch;
	u32 same_as;
} twins[] = {
	{ 0x00a0, ' ' },	/* no-break space */
	{ 0x00ad, '-' },	/* soft hyphen */
	{ 0x00b5, 0x03bc },	/* µ */
	{ 0x0110, 0x00d0 },	/* Đ */
	{ 0x0138, 0x043a },	/* ĸ */
	{ 0x0189, 0x00d0 },	/* Ɖ */
	{ 0x019f, 0x04e8 },	/* Ɵ */
	{ 0x01dd, 0x0259 },	/* ǝ */
	{ 0x0275, 0x04e9 },	/* ɵ */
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
	{ 0x03f4, 0x04e8 },	/* ϴ */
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
	{ 0x04ae, 'Y' },	/* Ү */
	{ 0x04ba, 'h' },	/* Һ */
	{ 0x04bb, 'h' },	/* һ */
	{ 0x04d0, 0x0102 },	/* Ӑ */
	{ 0x04d1, 0x0103 },	/* ӑ */
	{ 0x04d2, 0x00c4 },	/* Ӓ */
	{ 0x04d3, 0x00e4 },	/* ӓ */
	{ 0x04d4, 0x00c6 },	/* Ӕ */
	{ 0x04d5, 0x00e6 },	/* ӕ */
	{ 0x04d6, 0x0114 },	/* Ӗ */
	{ 0x04d7, 0x0115 },	/* ӗ */
	{ 0x04d8, 0x018f },	/* Ә */
	{ 0x04d9, 0x0259 },	/* ә */
	{ 0x04e6, 0x00d6 },	/* Ӧ */
	{ 0x04e7, 0x00f6 },	/* ӧ */
	{ 0x04f0, 0x0178 },	/* Ӱ */
	{ 0x04f1, 0x00ff },	/* ӱ */
	{ 0x066a, '%' },	/* Arabic percent sign */
	{ 0x066b, '.' },	/* Arabic decimal separator */
	{ 0x066c, ',' },	/* Arabic thousands separator */
	{ 0x1e9e, 0x00df },	/* ẞ */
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
	{ 0x2016, 0x23f8 },	/* ‖ */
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
	{ 0x2126, 0x03a9 },	/* Ω */
	{ 0x212a, 'K' },	/* K */
	{ 0x212b, 0x00c5 },	/* Å */
	{ 0x21b5, 0x21b2 },	/* ↵ */
	{ 0x2206, 0x0394 },	/* ∆ */
	{ 0x2211, 0x03a3 },	/* ∑ */
	{ 0x2212, '-' },	/* − */
	{ 0x2215, '/' },	/* ∕ */
	{ 0x2217, '*' },	/* ∗ */
	{ 0x2219, 0x00b7 },	/* ∙ */
	{ 0x2223, '|' },	/* ∣ */
	{ 0x223c, '~' },	/* ∼ */
	{ 0x22c5, 0x00b7 },	/* ⋅ */
	{ 0x22c6, 0x2605 },	/* ⋆ */
	{ 0x231a, 0x23f0 },	/* ⌚ */
	{ 0x23ba, 0x00af },	/* ⎺ */
	{ 0x23bb, '-' },	/* ⎻ */
	{ 0x23bc, '-' },	/* ⎼ */
	{ 0x23bd, '_' },	/* ⎽ */
	{ 0x23e9, 0x00bb },	/* ⏩ */
	{ 0x23ea, 0x00ab },	/* ⏪ */
	{ 0x23ef, 0x25b6 },	/* ⏯ */
	{ 0x23f1, 0x23f0 },	/* ⏱ */
	{ 0x23f2, 0x23f0 },	/* ⏲ */
	{ 0x23f3, 0x231b },	/* ⏳ */
	{ 0x23f4, 0x25c0 },	/* ⏴ */
	{ 0x23f5, 0x25b6 },	/* ⏵ */
	{ 0x23f6, 0x25b2 },	/* ⏶ */
	{ 0x23f7, 0x25bc },	/* ⏷ */
	{ 0x23fa, 0x25cf },	/* ⏺ */
	{ 0x23fe, 0x263e },	/* ⏾ */
	{ 0x2500, '-' },	/* ─ */
	{ 0x2502, '|' },	/* │ */
	{ 0x2589, 0x258a },	/* ▉ */
	{ 0x258b, 0x258c },	/* ▋ */
	{ 0x258e, 0x258f },	/* ▎ */
	{ 0x2594, 0x00af },	/* ▔ */
	{ 0x25a0, 0x2588 },	/* ■ */
	{ 0x25ae, 0x2588 },	/* ▮ */
	{ 0x25b3, 0x25b2 },	/* △ */
	{ 0x25b4, 0x25b2 },	/* ▴ */
	{ 0x25b7, 0x25b6 },	/* ▷ */
	{ 0x25b8, 0x25b6 },	/* ▸ */
	{ 0x25ba, 0x25b6 },	/* ► */
	{ 0x25bd, 0x25bc },	/* ▽ */
	{ 0x25be, 0x25bc },	/* ▾ */
	{ 0x25c1, 0x25c0 },	/* ◁ */
	{ 0x25c2, 0x25c0 },	/* ◂ */
	{ 0x25c4, 0x25c0 },	/* ◄ */
	{ 0x25c6, 0x25cf },	/* ◆ */
	{ 0x25ef, 0x25cb },	/* ◯ */
	{ 0x25fb, 0x25a1 },	/* ◻ */
	{ 0x25fc, 0x23f9 },	/* ◼ */
	{ 0x25fe, 0x23f9 },	/* ◾ */
	{ 0x2603, 0x2744 },	/* ☃ */
	{ 0x2606, 0x2605 },	/* ☆ */
	{ 0x2610, 0x25a1 },	/* ☐ */
	{ 0x2611, 0x2713 },	/* ☑ */
	{ 0x2612, 0x2717 },	/* ☒ */
	{ 0x2613, 0x2717 },	/* ☓ */
	{ 0x2614, 0x2602 },	/* ☔ */
	{ 0x263c, 0x2600 },	/* ☼ */
	{ 0x2661, 0x2665 },	/* ♡ */
	{ 0x2669, 0x266a },	/* ♩ */
	{ 0x266c, 0x266b },	/* ♬ */
	{ 0x26aa, 0x25cb },	/* ⚪ */
	{ 0x26ab, 0x25cf },	/* ⚫ */
	{ 0x26c5, 0x2601 },	/* ⛅ */
	{ 0x2705, 0x2713 },	/* ✅ */
	{ 0x2714, 0x2713 },	/* ✔ */
	{ 0x2715, 0x2717 },	/* ✕ */
	{ 0x2716, 0x2717 },	/* ✖ */
	{ 0x2718, 0x2717 },	/* ✘ */
	{ 0x2729, 0x2605 },	/* ✩ */
	{ 0x272d, 0x2605 },	/* ✭ */
	{ 0x2745, 0x2744 },	/* ❅ */
	{ 0x2746, 0x2744 },	/* ❆ */
	{ 0x274c, 0x2717 },	/* ❌ */
	{ 0x274e, 0x2717 },	/* ❎ */
	{ 0x2755, '!' },	/* ❕ */
	{ 0x2757, '!' },	/* ❗ */
	{ 0x2764, 0x2665 },	/* ❤ */
	{ 0x2794, 0x2192 },	/* ➔ */
	{ 0x279c, 0x2192 },	/* ➜ */
	{ 0x27a1, 0x2192 },	/* ➡ */
	{ 0x2b05, 0x2190 },	/* ⬅ */
	{ 0x2b06, 0x2191 },	/* ⬆ */
	{ 0x2b07, 0x2193 },	/* ⬇ */
	{ 0x2b1b, 0x23f9 },	/* ⬛ */
	{ 0x2b1c, 0x25a1 },	/* ⬜ */
	{ 0x2b24, 0x25cf },	/* ⬤ */
	{ 0x2b50, 0x2605 },	/* ⭐ */
	{ 0x2b55, 0x25cb },	/* ⭕ */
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
	{ 0x1f319, 0x263e },	/* crescent moon */
	{ 0x1f31e, 0x2600 },	/* sun with face */
	{ 0x1f31f, 0x2605 },	/* glowing star */
	{ 0x1f322, 0x1f4a7 },	/* black droplet */
	{ 0x1f323, 0x2600 },	/* white sun */
	{ 0x1f327, 0x2602 },	/* cloud with rain */
	{ 0x1f3b5, 0x266a },	/* musical note */
	{ 0x1f3b6, 0x266b },	/* multiple musical notes */
	{ 0x1f3e0, 0x2302 },	/* house building */
	{ 0x1f3e1, 0x2302 },	/* house with garden */
	{ 0x1f493, 0x2665 },	/* beating heart */
	{ 0x1f496, 0x2665 },	/* sparkling heart */
	{ 0x1f4a6, 0x1f4a7 },	/* splashing sweat symbol */
	{ 0x1f505, 0x2600 },	/* low brightness symbol */
	{ 0x1f506, 0x2600 },	/* high brightness symbol */
	{ 0x1f50f, 0x1f512 },	/* lock with ink pen */
	{ 0x1f510, 0x1f512 },	/* closed lock with key */
	{ 0x1f534, 0x25cf },	/* large red circle */
	{ 0x1f53c, 0x25b2 },	/* up-pointing small red triangle */
	{ 0x1f53d, 0x25bc },	/* down-pointing small red triangle */
	{ 0x1f550, 0x23f0 },	/* clock face one oclock */
	{ 0x1f552, 0x23f0 },	/* clock face three oclock */
	{ 0x1f56d, 0x1f514 },	/* ringing bell */
	{ 0x1f5d9, 0x2717 },	/* cancellation x */
	{ 0x1f5f2, 0x26a1 },	/* lightning mood */
	{ 0x1f5f8, 0x2713 },	/* light check mark */
	{ 0x1f6ce, 0x1f514 },	/* bellhop bell */
	{ 0x1f6d1, 0x23f9 },	/* octagonal sign */
};

/*
 * The rest of the Latin, Greek and Cyrillic letters, and of box drawing. Each is
 * shown as the character under it: itself without the marks that the font lacks,
 * or else one that looks or sounds like it. A space is no entry. Sorted.
 */
static const struct nearest_run {
	u32 first;
	const char *nearest;
} runs[] = {
	/*         ƀƁƂƃƄƅƆƇƈ ƊƋƌƍƎ */
	{ 0x0180, "bBBbBbOCc DDddƏ" },
	/*         ƐƑ ƓƔƕƖƗƘƙƚƛƜƝƞ */
	{ 0x0190, "EF GYhΙIKklλMNn" },
	/*           ƢƣƤƥƦƧƨƩƪƫƬƭƮ */
	{ 0x01a0, "  GgPpR22ΣltTtT" },
	/*          ƱƲƳƴƵƶƷƸƹƺƻƼƽƾƿ */
	{ 0x01b0, " UVYyZzZZzz255tw" },
	/*         ǀǁǂǃǄǅǆǇǈǉǊǋǌǍ Ǐ */
	{ 0x01c0, "||#!DDdLLlNNnA I" },
	/*          Ǒ Ǔ ǕǖǗǘǙǚǛǜ Ǟǟ */
	{ 0x01d0, " O U ÜüÜüÜüÜü Ää" },
	/*         ǠǡǢǣǤǥǦǧǨǩǪǫǬǭǮǯ */
	{ 0x01e0, "ĀāÆæGgGgKkOoŌōZz" },
	/*         ǰǱǲǳǴǵǶǷǸǹǺǻǼǽǾǿ */
	{ 0x01f0, "jDDdGgHWNnÅåÆæØø" },
	/*         ȀȁȂȃȄȅȆȇȈȉȊȋȌȍȎȏ */
	{ 0x0200, "AaAaEeEeIiIiOoOo" },
	/*         ȐȑȒȓȔȕȖȗ    ȜȝȞȟ */
	{ 0x0210, "RrRrUuUu    33Hh" },
	/*         ȠȡȢȣȤȥȦȧȨȩȪȫȬȭȮȯ */
	{ 0x0220, "Nd88ZzAaEeÖöÕõOo" },
	/*         ȰȱȲȳȴȵȶȷȸȹȺȻȼȽȾȿ */
	{ 0x0230, "ŌōYylntjdqACcLTs" },
	/*         ɀɁɂɃɄɅɆɇɈɉɊɋɌɍɎɏ */
	{ 0x0240, "z''BUVEeJjQqRrYy" },
	/*         ɐɑɒɓɔɕɖɗɘ ɚɛɜɝɞɟ */
	{ 0x0250, "aaabocdde əεeeej" },
	/*         ɠɡɢɣɤɥɦɧɨɩɪɫɬɭɮɯ */
	{ 0x0260, "ggGγγhhhiιIllllm" },
	/*         ɰɱɲɳɴ ɶɷɸɹɺɻɼɽɾɿ */
	{ 0x0270, "mmnnN œωφrrrrrrr" },
	/*         ʀʁʂʃʄʅʆʇʈʉʊʋʌʍʎʏ */
	{ 0x0280, "RRssjssttuuvvwyY" },
	/*         ʐʑʒʓʔʕʖʗʘʙʚʛʜʝʞʟ */
	{ 0x0290, "zzzz'''COBeGHjkL" },
	/*         ʠʡʢʣʤʥʦʧʨʩʪʫʬʭʮʯ */
	{ 0x02a0, "q''dddtttfllw=hh" },
	/*         ʰʱʲʳʴʵʶʷʸʹʺ  ʽʾʿ */
	{ 0x02b0, "hhjrrrRwy'\"  '''" },
	/*                 ˈ ˊˋ */
	{ 0x02c0, "        ' '`" },
	/*         ˠˡˢˣˤ */
	{ 0x02e0, "γlsx'" },
	/*         ͰͱͲͳʹ Ͷͷ  ͺͻͼͽ Ϳ */
	{ 0x0370, "HhTT' Ии  ιccc J" },
	/*                        Ϗ */
	{ 0x03c0, "               Κ" },
	/*         ϐϑϒϓϔϕϖϗϘϙϚϛϜϝϞϟ */
	{ 0x03d0, "βθYYYφπκQqΣςFfQq" },
	/*         Ϡϡ */
	{ 0x03e0, "Ss" },
	/*         ϰϱϲϳ ϵ ϷϸϹϺϻϼϽϾϿ */
	{ 0x03f0, "κρcj ε ÞþCMMρCCC" },
	/*         ѠѡѢѣѤѥѦѧѨѩѪѫѬѭѮѯ */
	{ 0x0460, "ΩωЬьЄєЯяЯяYyЮюΞξ" },
	/*         ѰѱѲѳѴѵѶѷѸѹѺѻѼѽѾѿ */
	{ 0x0470, "ΨψӨөVvVvYyOoΩωΩω" },
	/*         Ҁҁ        ҊҋҌҍҎҏ */
	{ 0x0480, "Qq        ЙйЬьРр" },
	/*             ҔҕҖҗҘҙ  ҜҝҞҟ */
	{ 0x0490, "    ГгЖжЗз  КкКк" },
	/*         Ҡҡ  ҤҥҦҧҨҩҪҫҬҭ */
	{ 0x04a0, "Кк  НнПпHhСсТт" },
	/*           ҲҳҴҵҶҷҸҹ  ҼҽҾҿ */
	{ 0x04b0, "  ХхЦцЧчЧч  ЧчЧч" },
	/*         ӀӁӂӃӄӅӆӇӈӉӊӋӌӍӎӏ */
	{ 0x04c0, "IЖжКкЛлНнНнЧчМмl" },
	/*                   ӚӛӜӝӞӟ */
	{ 0x04d0, "          ӘәЖжЗз" },
	/*         ӠӡӢӣӤӥ    ӪӫӬӭӮӯ */
	{ 0x04e0, "ЗзИиИи    ӨөЭэУу" },
	/*           ӲӳӴӵӶӷӸӹӺӻӼӽӾӿ */
	{ 0x04f0, "  УуЧчГгЫыГгХхХх" },
	/*         ԀԁԂԃԄԅԆԇԈԉԊԋԌԍԎԏ */
	{ 0x0500, "DdDdЗзЗзЛлНнCcТт" },
	/*         ԐԑԒԓԔԕԖԗԘԙԚԛԜԝԞԟ */
	{ 0x0510, "ΕεЛлЛлPpЯяQqWwКк" },
	/*         ԠԡԢԣԤԥԦԧԨԩԪԫԬԭԮԯ */
	{ 0x0520, "ЛлНнПпҺһНнЖжЧчЛл" },
	/*         ᲀᲁᲂᲃᲄᲅᲆᲇᲈ */
	{ 0x1c80, "вдocттъьy" },
	/*         ᴀᴁᴂᴃᴄᴅᴆᴇᴈᴉᴊᴋᴌᴍᴎᴏ */
	{ 0x1d00, "AÆæBCDÐEeiJKLMNO" },
	/*         ᴐᴑᴒᴓᴔᴕᴖᴗᴘᴙᴚᴛᴜᴝᴞᴟ */
	{ 0x1d10, "Ooooœ8ooPRRTUuüm" },
	/*         ᴠᴡᴢᴣᴤᴥᴦᴧᴨᴩᴪᴫᴬᴭᴮᴯ */
	{ 0x1d20, "VWZz''гΛпPψлAÆBB" },
	/*         ᴰᴱᴲᴳᴴᴵᴶᴷᴸᴹᴺᴻᴼᴽᴾᴿ */
	{ 0x1d30, "DEƏGHIJKLMNNO8PR" },
	/*         ᵀᵁᵂᵃᵄᵅᵆᵇᵈᵉᵊᵋᵌᵍᵎᵏ */
	{ 0x1d40, "TUWaaaæbdeəεegik" },
	/*         ᵐᵑᵒᵓᵔᵕᵖᵗᵘᵙᵚᵛᵜᵝᵞᵟ */
	{ 0x1d50, "mŋooooptuumv'βγδ" },
	/*         ᵠᵡᵢᵣᵤᵥᵦᵧᵨᵩᵪᵫᵬᵭᵮᵯ */
	{ 0x1d60, "φχiruvβγρφχubdfm" },
	/*         ᵰᵱᵲᵳᵴᵵᵶᵷᵸᵹᵺᵻᵼᵽᵾᵿ */
	{ 0x1d70, "nprrstzgнgtIιpUu" },
	/*         ᶀᶁᶂᶃᶄᶅᶆᶇᶈᶉᶊᶋᶌᶍᶎᶏ */
	{ 0x1d80, "bdfgklmnprssvxza" },
	/*         ᶐᶑᶒᶓᶔᶕᶖᶗᶘᶙᶚᶛᶜᶝᶞᶟ */
	{ 0x1d90, "adeεeəiosuzaccðe" },
	/*         ᶠᶡᶢᶣᶤᶥᶦᶧᶨᶩᶪᶫᶬᶭᶮᶯ */
	{ 0x1da0, "fjghiιIIjllLmmnn" },
	/*         ᶰᶱᶲᶳᶴᶵᶶᶷᶸᶹᶺᶻᶼᶽᶾᶿ */
	{ 0x1db0, "NɵφsstuuUvvzzzzθ" },
	/*         ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏ */
	{ 0x1e00, "AaBbBbBbÇçDdDdDd" },
	/*         ḐḑḒḓḔḕḖḗḘḙḚḛḜḝḞḟ */
	{ 0x1e10, "DdDdĒēĒēEeEeĔĕFf" },
	/*         ḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯ */
	{ 0x1e20, "GgHhHhHhHhHhIiÏï" },
	/*         ḰḱḲḳḴḵḶḷḸḹḺḻḼḽḾḿ */
	{ 0x1e30, "KkKkKkLlLlLlLlMm" },
	/*         ṀṁṂṃṄṅṆṇṈṉṊṋṌṍṎṏ */
	{ 0x1e40, "MmMmNnNnNnNnÕõÕõ" },
	/*         ṐṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟ */
	{ 0x1e50, "ŌōŌōPpPpRrRrRrRr" },
	/*         ṠṡṢṣṤṥṦṧṨṩṪṫṬṭṮṯ */
	{ 0x1e60, "SsSsŚśŠšSsTtTtTt" },
	/*         ṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿ */
	{ 0x1e70, "TtUuUuUuŨũŪūVvVv" },
	/*         ẀẁẂẃẄẅẆẇẈẉẊẋẌẍẎẏ */
	{ 0x1e80, "WwWwWwWwWwXxXxYy" },
	/*         ẐẑẒẓẔẕẖẗẘẙẚẛẜẝ ẟ */
	{ 0x1e90, "ZzZzZzhtwyaſſſ δ" },
	/*                   ỺỻỼỽỾỿ */
	{ 0x1ef0, "          LlVvYy" },
	/*         ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏ */
	{ 0x1f00, "ααααάάααΑΑΑΑΆΆΑΑ" },
	/*         ἐἑἒἓἔἕ  ἘἙἚἛἜἝ */
	{ 0x1f10, "εεεεέέ  ΕΕΕΕΈΈ" },
	/*         ἠἡἢἣἤἥἦἧἨἩἪἫἬἭἮἯ */
	{ 0x1f20, "ηηηηήήηηΗΗΗΗΉΉΗΗ" },
	/*         ἰἱἲἳἴἵἶἷἸἹἺἻἼἽἾἿ */
	{ 0x1f30, "ιιιιίίιιΙΙΙΙΊΊΙΙ" },
	/*         ὀὁὂὃὄὅ  ὈὉὊὋὌὍ */
	{ 0x1f40, "οοοοόό  ΟΟΟΟΌΌ" },
	/*         ὐὑὒὓὔὕὖὗ Ὑ Ὓ Ὕ Ὗ */
	{ 0x1f50, "υυυυύύυυ Υ Υ Ύ Υ" },
	/*         ὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯ */
	{ 0x1f60, "ωωωωώώωωΩΩΩΩΏΏΩΩ" },
	/*         ὰάὲέὴήὶίὸόὺύὼώ */
	{ 0x1f70, "αάεέηήιίοόυύωώ" },
	/*         ᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏ */
	{ 0x1f80, "ααααάάααΑΑΑΑΆΆΑΑ" },
	/*         ᾐᾑᾒᾓᾔᾕᾖᾗᾘᾙᾚᾛᾜᾝᾞᾟ */
	{ 0x1f90, "ηηηηήήηηΗΗΗΗΉΉΗΗ" },
	/*         ᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯ */
	{ 0x1fa0, "ωωωωώώωωΩΩΩΩΏΏΩΩ" },
	/*         ᾰᾱᾲᾳᾴ ᾶᾷᾸᾹᾺΆᾼ ι */
	{ 0x1fb0, "ααααά ααΑΑΑΆΑ ι" },
	/*           ῂῃῄ ῆῇῈΈῊΉῌ */
	{ 0x1fc0, "  ηηή ηηΕΈΗΉΗ" },
	/*         ῐῑῒΐ  ῖῗῘῙῚΊ */
	{ 0x1fd0, "ιιϊΐ  ιϊΙΙΙΊ" },
	/*         ῠῡῢΰῤῥῦῧῨῩῪΎῬ */
	{ 0x1fe0, "υυϋΰρρυϋΥΥΥΎΡ" },
	/*           ῲῳῴ ῶῷῸΌῺΏῼ */
	{ 0x1ff0, "  ωωώ ωωΟΌΩΏΩ" },
	/*         ₐₑₒₓₔₕₖₗₘₙₚₛₜ */
	{ 0x2090, "aeoxəhklmnpst" },
	/*           ℂ       ℊℋℌℍℎℏ */
	{ 0x2100, "  C       gHHHhħ" },
	/*         ℐℑℒℓ ℕ   ℙℚℛℜℝ */
	{ 0x2110, "IILl N   PQRRR" },
	/*             ℤ   ℨ   ℬℭ ℯ */
	{ 0x2120, "    Z   Z   BC e" },
	/*         ℰℱℲℳℴ    ℹ  ℼℽℾℿ */
	{ 0x2130, "EFFMo    i  πγΓΠ" },
	/*         ⅀    ⅅⅆⅇⅈⅉ    ⅎ */
	{ 0x2140, "∑    Ddeij    f" },
	/*            Ↄↄ */
	{ 0x2180, "   Cc" },
	/*         ①②③④⑤⑥⑦⑧⑨ */
	{ 0x2460, "123456789" },
	/*               ⒶⒷⒸⒹⒺⒻⒼⒽⒾⒿ */
	{ 0x24b0, "      ABCDEFGHIJ" },
	/*         ⓀⓁⓂⓃⓄⓅⓆⓇⓈⓉⓊⓋⓌⓍⓎⓏ */
	{ 0x24c0, "KLMNOPQRSTUVWXYZ" },
	/*         ⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟ */
	{ 0x24d0, "abcdefghijklmnop" },
	/*         ⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩ⓪ */
	{ 0x24e0, "qrstuvwxyz0" },
	/*          ━ ┃┄┅┆┇┈┉┊┋ ┍┎┏ */
	{ 0x2500, " - |--||--|| ┌┌┌" },
	/*          ┑┒┓ ┕┖┗ ┙┚┛ ┝┞┟ */
	{ 0x2510, " ┐┐┐ └└└ ┘┘┘ ├├├" },
	/*         ┠┡┢┣ ┥┦┧┨┩┪┫ ┭┮┯ */
	{ 0x2520, "├├├├ ┤┤┤┤┤┤┤ ┬┬┬" },
	/*         ┰┱┲┳ ┵┶┷┸┹┺┻ ┽┾┿ */
	{ 0x2530, "┬┬┬┬ ┴┴┴┴┴┴┴ ┼┼┼" },
	/*         ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏ */
	{ 0x2540, "┼┼┼┼┼┼┼┼┼┼┼┼--||" },
	/*         ═ ╒╓ ╕╖ ╘╙ ╛╜ ╞╟ */
	{ 0x2550, "= ┌┌ ┐┐ └└ ┘┘ ├├" },
	/*          ╡╢ ╤╥ ╧╨ ╪╫ ╭╮╯ */
	{ 0x2560, " ┤┤ ┬┬ ┴┴ ┼┼ ┌┐┘" },
	/*         ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿ */
	{ 0x2570, "└/\\X-|-|-|-|-|-|" },
	/*         ⱠⱡⱢⱣⱤⱥⱦⱧⱨⱩⱪⱫⱬⱭⱮⱯ */
	{ 0x2c60, "LlLPRatHhKkZzAMA" },
	/*         ⱰⱱⱲⱳⱴⱵⱶⱷⱸⱹⱺⱻⱼⱽⱾⱿ */
	{ 0x2c70, "AvWwvHhφeroEjVSZ" },
	/*         ꙀꙁꙂꙃꙄꙅꙆꙇꙈꙉꙊꙋꙌꙍꙎꙏ */
	{ 0xa640, "ЗзЗзSsIiЋћYyΩωЪъ" },
	/*         ꙐꙑꙒꙓꙔꙕꙖꙗꙘꙙꙚꙛꙜꙝꙞꙟ */
	{ 0xa650, "ЫыЬьЮюЯяЯяYyЯяIi" },
	/*         ꙠꙡꙢꙣꙤꙥꙦꙧꙨꙩꙪꙫꙬꙭꙮ */
	{ 0xa660, "ЦцДдЛлМмOoOoOoo" },
	/*                        ꙿ */
	{ 0xa670, "               '" },
	/*         ꚀꚁꚂꚃꚄꚅꚆꚇꚈꚉꚊꚋꚌꚍꚎꚏ */
	{ 0xa680, "ДдЗзЖжЧчДдТтТтЦц" },
	/*         ꚐꚑꚒꚓꚔꚕꚖꚗꚘꚙꚚꚛꚜꚝ */
	{ 0xa690, "ТтЧчHhШшOoOoъь" },
	/*           ꜢꜣꜤꜥꜦꜧꜨꜩꜪꜫꜬꜭꜮꜯ */
	{ 0xa720, "  33''HhTt334444" },
	/*         ꜰꜱꜲꜳꜴꜵꜶꜷꜸꜹꜺꜻꜼꜽꜾꜿ */
	{ 0xa730, "FSAaAaAaAaAaAaCc" },
	/*         ꝀꝁꝂꝃꝄꝅꝆꝇꝈꝉꝊꝋꝌꝍꝎꝏ */
	{ 0xa740, "KkKkKkLlLlOoOoOo" },
	/*         ꝐꝑꝒꝓꝔꝕꝖꝗꝘꝙꝚꝛꝜꝝꝞꝟ */
	{ 0xa750, "PpPpPpQqQqRrRrVv" },
	/*         ꝠꝡꝢꝣꝤꝥꝦꝧꝨꝩꝪꝫꝬꝭꝮꝯ */
	{ 0xa760, "VvZzÞþÞþVv33Ss99" },
	/*         ꝰꝱꝲꝳꝴꝵꝶꝷꝸꝹꝺꝻꝼꝽꝾꝿ */
	{ 0xa770, "9dlmnrRtuDdFfGGg" },
	/*         ꞀꞁꞂꞃꞄꞅꞆꞇ   ꞋꞌꞍꞎꞏ */
	{ 0xa780, "LlRrSsTt   ''Hl·" },
	/*         ꞐꞑꞒꞓꞔꞕꞖꞗꞘꞙꞚꞛꞜꞝꞞꞟ */
	{ 0xa790, "NnCcchBbFfÄäÖöÜü" },
	/*         ꞠꞡꞢꞣꞤꞥꞦꞧꞨꞩꞪꞫꞬꞭꞮꞯ */
	{ 0xa7a0, "GgKkNnRrSsHEGLIQ" },
	/*         ꞰꞱꞲꞳꞴꞵꞶꞷꞸꞹꞺꞻꞼꞽꞾꞿ */
	{ 0xa7b0, "KTJΧΒβΩωUuAaIiUu" },
	/*         ꟀꟁꟂꟃꟄꟅꟆꟇꟈꟉꟊ */
	{ 0xa7c0, "OoWwCSZDdSs" },
	/*         Ꟑꟑ ꟓ ꟕꟖꟗꟘꟙ */
	{ 0xa7d0, "Gg þ wSsSs" },
	/*           ꟲꟳꟴꟵꟶꟷꟸꟹꟺꟻꟼꟽꟾꟿ */
	{ 0xa7f0, "  CFQHhIĦœMFPMIM" },
	/*         ꬰꬱꬲꬳꬴꬵꬶꬷꬸꬹꬺꬻꬼꬽꬾꬿ */
	{ 0xab30, "aaeeefglllmnŋooo" },
	/*         ꭀꭁꭂꭃꭄꭅꭆꭇꭈꭉꭊꭋꭌꭍꭎꭏ */
	{ 0xab40, "œœœoorRrrrrrrsuu" },
	/*         ꭐꭑꭒꭓꭔꭕꭖꭗꭘꭙꭚ ꭜꭝꭞꭟ */
	{ 0xab50, "uuuχχχxxxxy hllu" },
	/*         ꭠꭡꭢꭣꭤꭥꭦꭧꭨꭩ */
	{ 0xab60, "ьeœuaΩdtrw" },
	/*            ﬃﬄﬅﬆ */
	{ 0xfb00, "   ﬁﬂss" },
	{ 0x10780, "A::æBb dddddddee" },
	{ 0x10790, "fγGgGħHhjlllLlll" },
	{ 0x107a0, "yyøœωqrrrrRttttt" },
	{ 0x107b0, "v Y''O||#!s" },
	{ 0x1df00, "fgGkLlynrt!sst'C" },
	{ 0x1df10, "Kldlŋrrtzdiotcs" },
	{ 0x1df20, "     dlnrst" },
	{ 0x1e030, "абвгдежзиклмопрс" },
	{ 0x1e040, "туфхцчшыэюдәіјөү" },
	{ 0x1e050, "lабвгдежзиклопсу" },
	{ 0x1e060, "фхцчшъыґіѕџсыұ" },
};

/* Each script's digit zero, which its other nine follow. Sorted. */
static const u32 zeros[] = {
	0x0030, 0x0660, 0x06f0, 0x07c0, 0x0966, 0x09e6, 0x0a66, 0x0ae6, 0x0b66, 0x0be6, 0x0c66,
	0x0ce6, 0x0d66, 0x0de6, 0x0e50, 0x0ed0, 0x0f20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946,
	0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0,
	0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x104a0, 0x10d30, 0x11066, 0x110f0, 0x11136, 0x111d0,
	0x112f0, 0x11450, 0x114d0, 0x11650, 0x116c0, 0x11730, 0x118e0, 0x11950, 0x11c50, 0x11d50,
	0x11da0, 0x11f50, 0x16a60, 0x16ac0, 0x16b50, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6,
	0x1e140, 0x1e2f0, 0x1e4f0, 0x1e950, 0x1fbf0,
};

/* Both tables' entries start with their key. */
static int key_cmp(const void *key, const void *entry)
{
	u32 a = *(const u32 *)key, b = *(const u32 *)entry;

	return a < b ? -1 : a > b;
}

static int digit_cmp(const void *key, const void *entry)
{
	u32 ch = *(const u32 *)key, zero = *(const u32 *)entry;

	return ch < zero ? -1 : ch > zero + 9;
}

/* '0' to '9' for a decimal digit of any script; else 0. */
u32 lcd44780_charmap_digit(u32 ch)
{
	const u32 *zero = bsearch(&ch, zeros, ARRAY_SIZE(zeros), sizeof(*zero), digit_cmp);

	return zero ? '0' + ch - *zero : 0;
}

/* Character @index of a UTF-8 string; a space if it is not that long. */
static u32 nth_char(const char *text, unsigned int index)
{
	struct lcd44780_utf8 utf8 = { };

	while (*text) {
		int ch = lcd44780_utf8_feed(&utf8, *text++);

		if (ch >= 0 && !index--)
			return ch;
	}

	return ' ';
}

/**
 * lcd44780_fallback() - find a character to show in place of another
 * @ch: any value
 *
 * Return: a character that is nearer to a ROM or the font, or else '?'.
 */
u32 lcd44780_fallback(u32 ch)
{
	u32 nearest, first = ch - ch % RUN_CHARS;
	const struct nearest_run *run;
	const struct twin *twin;

	twin = bsearch(&ch, twins, ARRAY_SIZE(twins), sizeof(*twin), key_cmp);
	if (twin)
		return twin->same_as;

	run = bsearch(&first, runs, ARRAY_SIZE(runs), sizeof(*run), key_cmp);
	nearest = run ? nth_char(run->nearest, ch - first) : ' ';

	if (nearest != ' ')
		return nearest;

	return lcd44780_charmap_digit(ch) ?: '?';
}
