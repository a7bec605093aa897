// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters that could each stand alone, but that a reader sees as one: a flag,
 * joined emoji, a Hangul syllable in parts. The rules are Unicode's, from UAX #29.
 * All the state is in the cell, so it does not matter how the text is cut up.
 */

#include <linux/types.h>

#include "text/clusters.h"

#define ZERO_WIDTH_JOINER	0x200d
#define WHITE_FLAG		0x1f3f3

/* Today's syllables are in order of their first consonant, vowel and last consonant. */
#define SYLLABLE_FIRST		0xac00
#define LEAD_FIRST		0x1100
#define LEADS			19
#define VOWEL_FIRST		0x1161
#define VOWELS			21
/* The first of these stands for no last consonant. */
#define TRAIL_FIRST		0x11a7
#define TRAILS			28

/* What a character, or a cell so far, ends in. A cell's joint is one of the first four. */
enum part {
	PART_OTHER,
	PART_JOINER,
	PART_VOWEL,
	PART_TRAIL,
	PART_LEAD,
	PART_HALF_FLAG,
	PART_PICTURE,
};

static bool is_syllable(u32 ch)
{
	return ch - SYLLABLE_FIRST < LEADS * VOWELS * TRAILS;
}

static enum part part_of(u32 ch)
{
	if (is_syllable(ch))
		return (ch - SYLLABLE_FIRST) % TRAILS ? PART_TRAIL : PART_VOWEL;

	switch (ch) {
	case 0x1100 ... 0x115f:
	case 0xa960 ... 0xa97c:
		return PART_LEAD;
	case 0x1160 ... 0x11a7:
	case 0xd7b0 ... 0xd7c6:
		return PART_VOWEL;
	case 0x11a8 ... 0x11ff:
	case 0xd7cb ... 0xd7fb:
		return PART_TRAIL;
	case 0x1f1e6 ... 0x1f1ff:
		return PART_HALF_FLAG;
	/* Whole blocks of symbols will do, as only a joiner makes this matter. */
	case 0x2190 ... 0x2bff:
	case 0x1f000 ... 0x1f1e5:
	case 0x1f200 ... 0x1faff:
		return PART_PICTURE;
	default:
		return PART_OTHER;
	}
}

/* Old Korean has syllables with no code point, and those become what they show as. */
static void join_hangul(struct lcd44780_cell *cell, u32 ch, enum part next)
{
	u32 so_far = cell->ch, lead = so_far - LEAD_FIRST;

	if (lead < LEADS && ch - VOWEL_FIRST < VOWELS) {
		cell->ch = SYLLABLE_FIRST + (lead * VOWELS + ch - VOWEL_FIRST) * TRAILS;
	} else if (is_syllable(so_far) && part_of(so_far) == PART_VOWEL && next == PART_TRAIL &&
		   ch - TRAIL_FIRST < TRAILS) {
		cell->ch = so_far + ch - TRAIL_FIRST;
	} else if (next != PART_LEAD) {
		cell->ch = '?';
		cell->joint = next;
	}
}

/* If @ch goes on with the character in @cell, add it there and return true. */
bool lcd44780_cluster_join(struct lcd44780_cell *cell, u32 ch)
{
	enum part last = cell->joint ? (enum part)cell->joint : part_of(cell->ch);
	enum part next = part_of(ch);
	bool joins;

	switch (last) {
	case PART_PICTURE:
		if (ch == ZERO_WIDTH_JOINER)
			cell->joint = PART_JOINER;
		return ch == ZERO_WIDTH_JOINER;
	case PART_JOINER:
		/* The first picture stands for them all. */
		cell->joint = PART_OTHER;
		return next == PART_PICTURE;
	case PART_HALF_FLAG:
		/* There is no room for both halves, and one would pair with the next flag's. */
		if (next == PART_HALF_FLAG)
			cell->ch = WHITE_FLAG;
		return next == PART_HALF_FLAG;
	case PART_LEAD:
		joins = next == PART_LEAD || next == PART_VOWEL || is_syllable(ch);
		break;
	case PART_VOWEL:
	case PART_TRAIL:
		joins = (next == last || next == PART_TRAIL) && !is_syllable(ch);
		break;
	default:
		return false;
	}
	if (joins)
		join_hangul(cell, ch, next);

	return joins;
}
