// SPDX-License-Identifier: GPL-2.0-only
/*
 * Who gets a controller's eight CGRAM slots.
 *
 * A user's glyph that is on the screen has the slot of its number. The other
 * slots go to the characters from the font that would lose most without one.
 * Among equals, one that has a slot keeps it, and then the first in reading order
 * wins, so that a change in one place does not ripple through the rest.
 */

#include <linux/bitmap.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/slots.h"

#define LCD44780_ALL_SLOTS	GENMASK(LCD44780_GLYPHS - 1, 0)

/**
 * struct lcd44780_claim - a character that wants a slot
 * @rows: its picture
 * @rank: twice what it loses without a slot, and one more if it has one
 * @passing: it is wanted only by a marquee
 */
struct lcd44780_claim {
	const u8 *rows;
	u8 rank;
	bool passing;
};

/* The best claims so far, best first. */
struct lcd44780_claims {
	struct lcd44780_claim best[LCD44780_GLYPHS];
	unsigned int count;
};

/**
 * struct lcd44780_contest - what one controller's slots are shared out by
 * @image: the last frame
 * @screen: the next
 * @still: a bit for each of the controller's rows that stands still
 * @marquees: a bit for each of the others
 * @placed: a bit for each of the user's glyphs that those rows have
 */
struct lcd44780_contest {
	struct lcd44780_image *image;
	const struct lcd44780_screen *screen;
	unsigned long still;
	unsigned long marquees;
	unsigned long placed;
};

static u8 *lcd44780_slot(struct lcd44780_image *image, unsigned int slot)
{
	return &image->ram[lcd44780_image_slot_at(slot)];
}

/* The bit of the first of @slots that holds @rows, or 0. */
static unsigned long lcd44780_holding(struct lcd44780_image *image, unsigned long slots,
				      const u8 *rows)
{
	unsigned int slot;

	for_each_set_bit(slot, &slots, LCD44780_GLYPHS)
		if (!memcmp(lcd44780_slot(image, slot), rows, LCD44780_GLYPH_ROWS))
			return BIT(slot);

	return 0;
}

static bool lcd44780_claims_have(const struct lcd44780_claims *claims, const u8 *rows)
{
	unsigned int i;

	for (i = 0; i < claims->count; i++)
		if (claims->best[i].rows == rows)
			return true;

	return false;
}

/* Put @claim behind its equals. With more than @room claims, the last drops out. */
static void lcd44780_claims_add(struct lcd44780_claims *claims, struct lcd44780_claim claim,
				unsigned int room)
{
	unsigned int at;

	if (lcd44780_claims_have(claims, claim.rows))
		return;

	for (at = claims->count; at && claims->best[at - 1].rank < claim.rank; at--)
		if (at < room)
			claims->best[at] = claims->best[at - 1];

	if (at < room)
		claims->best[at] = claim;
	claims->count = min(claims->count + 1, room);
}

static unsigned int lcd44780_room(const struct lcd44780_contest *contest)
{
	return LCD44780_GLYPHS - hweight8(contest->placed);
}

/* A marquee's glyphs count even while out of sight, or their slots would keep changing hands. */
static void lcd44780_find_placed(struct lcd44780_contest *contest, unsigned int y)
{
	const struct lcd44780_row *row = &contest->screen->row[y];
	unsigned int x, length;
	int glyph;

	length = contest->marquees & BIT(y) ? row->length : contest->screen->geometry.cols;
	for (x = 0; x < length; x++) {
		glyph = lcd44780_cell_glyph(row->cells[x]);
		if (glyph >= 0)
			contest->placed |= BIT(glyph);
	}
}

/* Add the claims of what the glass has in @rows, except for those that @won has. */
static void lcd44780_claim_glass(const struct lcd44780_contest *contest, unsigned long rows,
				 const struct lcd44780_claims *won, struct lcd44780_claims *claims)
{
	unsigned int x, y, room = lcd44780_room(contest) - (won ? won->count : 0);
	const struct lcd44780_screen *screen = contest->screen;
	struct lcd44780_image *image = contest->image;

	for_each_set_bit(y, &rows, LCD44780_MAX_ROWS) {
		for (x = 0; x < screen->geometry.cols; x++) {
			struct lcd44780_claim claim = { .passing = contest->marquees & BIT(y) };
			struct lcd44780_cell cell = lcd44780_screen_cell(screen, x, y);
			struct lcd44780_shape shape = lcd44780_cell_shape(cell, screen->rom);

			if (!shape.rows || (won && lcd44780_claims_have(won, shape.rows)))
				continue;

			claim.rows = shape.rows;
			claim.rank = 2 * shape.loss;
			if (lcd44780_holding(image, image->drawn, shape.rows))
				claim.rank++;
			lcd44780_claims_add(claims, claim, room);
		}
	}
}

/*
 * Rows that stand still must not flicker as a marquee's letters come and go. So
 * the @claims of theirs that would yield to any part of its text yield for good.
 * Much of that text is out of sight, so it can win no more than half the slots.
 */
static void lcd44780_yield_to_marquees(const struct lcd44780_contest *contest,
				       struct lcd44780_claims *claims)
{
	unsigned int x, y, i, kept = 0, room = lcd44780_room(contest);
	const struct lcd44780_screen *screen = contest->screen;
	struct lcd44780_claims rivals = { };

	for_each_set_bit(y, &contest->marquees, LCD44780_MAX_ROWS) {
		for (x = 0; x < screen->row[y].length; x++) {
			struct lcd44780_claim claim = { .passing = true };
			struct lcd44780_shape shape;

			shape = lcd44780_cell_shape(screen->row[y].cells[x], screen->rom);
			claim.rows = shape.rows;
			claim.rank = 2 * shape.loss;
			if (shape.rows && !lcd44780_claims_have(claims, shape.rows))
				lcd44780_claims_add(&rivals, claim, DIV_ROUND_UP(room, 2));
		}
	}

	for (i = 0; i < rivals.count; i++)
		lcd44780_claims_add(claims, rivals.best[i], room);

	for (i = 0; i < claims->count; i++)
		if (!claims->best[i].passing)
			claims->best[kept++] = claims->best[i];
	claims->count = kept;
}

static void lcd44780_choose(const struct lcd44780_contest *contest, struct lcd44780_claims *won)
{
	struct lcd44780_claims passing = { };
	unsigned int i;

	lcd44780_claim_glass(contest, contest->still, NULL, won);
	if (won->count && contest->marquees)
		lcd44780_yield_to_marquees(contest, won);

	lcd44780_claim_glass(contest, contest->marquees, won, &passing);
	for (i = 0; i < passing.count; i++)
		won->best[won->count++] = passing.best[i];
}

/*
 * Find a slot for each claim that has @won, and return their bits. The slot of a
 * glyph that is defined but not placed is borrowed only if the rest are too few.
 */
static u8 lcd44780_seat(const struct lcd44780_contest *contest, const struct lcd44780_claims *won,
			struct lcd44780_slots *slots)
{
	struct lcd44780_image *image = contest->image;
	unsigned long defined = contest->screen->defined;
	unsigned long spare = LCD44780_ALL_SLOTS & ~contest->placed & ~defined;
	unsigned long lendable = defined & ~contest->placed;
	/* A slot that is on the glass cannot be redrawn until its cells have left it. */
	unsigned long shown = image->drawn | (image->needed & ~defined);
	unsigned long seat[LCD44780_GLYPHS], taken = 0, open;
	int to_borrow = (int)won->count - (int)hweight8(spare);
	unsigned int i;

	/* Where a picture is there already, it stays. */
	for (i = 0; i < won->count; i++) {
		open = to_borrow > 0 ? spare | lendable : spare;
		seat[i] = lcd44780_holding(image, open & image->drawn, won->best[i].rows);
		if (seat[i] & lendable)
			to_borrow--;
		taken |= seat[i];
	}

	for (i = 0; i < won->count; i++) {
		if (!seat[i]) {
			open = spare & ~taken ?: lendable & ~taken;
			/* From the top, since users number their glyphs from the bottom. */
			seat[i] = BIT(__fls(open & ~shown ?: open));
			taken |= seat[i];
		}
		slots->rows[__fls(seat[i])] = won->best[i].rows;
		if (won->best[i].passing)
			slots->passing |= seat[i];
	}

	return taken;
}

/**
 * lcd44780_slots_assign() - share out a controller's slots for the next frame
 * @slots: set to what the font was given
 * @image: the last frame, or zeros. Its CGRAM, and what it needs of it, are updated.
 * @screen: the screen
 * @chip: the controller
 */
void lcd44780_slots_assign(struct lcd44780_slots *slots, struct lcd44780_image *image,
			   const struct lcd44780_screen *screen, unsigned int chip)
{
	u8 present = LCD44780_ALL_SLOTS >> screen->geometry.traits.missing_slots;
	struct lcd44780_contest contest = { .image = image, .screen = screen };
	struct lcd44780_claims won = { };
	unsigned int y, slot;
	unsigned long needed;

	for (y = 0; y < screen->geometry.rows; y++) {
		if (lcd44780_geometry_chip(&screen->geometry, y) != chip)
			continue;

		if (lcd44780_screen_is_marquee(screen, y))
			contest.marquees |= BIT(y);
		else
			contest.still |= BIT(y);
		lcd44780_find_placed(&contest, y);
	}

	/* The large font pairs the slots up, and has no use for 5x8 shapes. */
	if (image->function == LCD44780_FUNCTION_5X10)
		contest.placed = LCD44780_ALL_SLOTS;
	contest.placed |= LCD44780_ALL_SLOTS & ~present;

	lcd44780_choose(&contest, &won);
	*slots = (struct lcd44780_slots){ };
	image->drawn = lcd44780_seat(&contest, &won, slots);

	/* A glyph that is placed but not defined is blank. */
	needed = (image->drawn | contest.placed | screen->defined) & present;
	for_each_set_bit(slot, &needed, LCD44780_GLYPHS)
		memcpy(lcd44780_slot(image, slot), slots->rows[slot] ?: screen->glyph[slot],
		       LCD44780_GLYPH_ROWS);
	image->needed = needed;
}

/* The character code that shows @shape: its slot if it won one, or else its fallback. */
u8 lcd44780_slots_code(const struct lcd44780_slots *slots, struct lcd44780_shape shape,
		       bool in_marquee)
{
	u8 barred = in_marquee ? 0 : slots->passing;
	unsigned int slot;

	for (slot = 0; slot < LCD44780_GLYPHS && shape.rows; slot++)
		if (slots->rows[slot] == shape.rows && !(barred & BIT(slot)))
			return slot;

	return shape.code;
}
