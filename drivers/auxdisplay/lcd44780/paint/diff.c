// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions that turn one image into another, in an order that shows
 * nothing wrong on the way. They come one at a time, so that the painter can
 * take turns between two controllers.
 */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "paint/diff.h"

/* After a resync, which set the function, and a display control of @control. */
void lcd44780_diff_forget(struct lcd44780_diff *diff, u8 control)
{
	diff->sent.function = diff->want.function;
	diff->sent.control = control;
	bitmap_fill(diff->doubt, LCD44780_RAM_SIZE);
	diff->shift_known = false;
	diff->counter = -1;
}

/* After a clear. Not every clone goes home with it, so that stays unknown. */
void lcd44780_diff_cleared(struct lcd44780_diff *diff)
{
	memset(diff->sent.ram, ' ', LCD44780_DDRAM_SIZE);
	bitmap_clear(diff->doubt, 0, LCD44780_DDRAM_SIZE);
}

static u8 lcd44780_slot_bit(unsigned int at)
{
	return BIT((at - LCD44780_CGRAM_AT) / LCD44780_GLYPH_ROWS);
}

/* Whether it matters what RAM holds at @at. */
bool lcd44780_diff_needs(const struct lcd44780_diff *diff, unsigned int at)
{
	return at < LCD44780_CGRAM_AT || diff->want.needed & lcd44780_slot_bit(at);
}

/* Note that @byte was read at @at, and return whether it had been corrupted. */
bool lcd44780_diff_found(struct lcd44780_diff *diff, unsigned int at, u8 byte)
{
	bool corrupt;

	if (at >= LCD44780_CGRAM_AT)
		byte &= LCD44780_GLYPH_DOTS;

	corrupt = byte != diff->sent.ram[at] &&
		  (at < LCD44780_CGRAM_AT || diff->sent.needed & lcd44780_slot_bit(at));
	diff->sent.ram[at] = byte;
	__clear_bit(at, diff->doubt);
	diff->counter = -1;

	return corrupt;
}

static unsigned int lcd44780_seek(struct lcd44780_diff *diff, unsigned int at)
{
	diff->counter = at;

	return lcd44780_image_seek(&diff->want, at);
}

/* The next step towards having @byte at @at. */
static unsigned int lcd44780_store(struct lcd44780_diff *diff, unsigned int at, u8 byte)
{
	if (diff->counter != at)
		return lcd44780_seek(diff, at);

	diff->sent.ram[at] = byte;
	__clear_bit(at, diff->doubt);

	/* Where the counter goes from the end of a line is not relied on. */
	diff->counter++;
	if (at < LCD44780_CGRAM_AT && diff->counter % lcd44780_image_line_size(&diff->want) == 0)
		diff->counter = -1;

	return LCD44780_DATA | byte;
}

static unsigned int lcd44780_next_byte(struct lcd44780_diff *diff, unsigned int from,
				       unsigned int to)
{
	unsigned int at;

	for (at = from; at < to; at++)
		if (diff->sent.ram[at] != diff->want.ram[at] || test_bit(at, diff->doubt))
			return lcd44780_store(diff, at, diff->want.ram[at]);

	return 0;
}

static unsigned int lcd44780_next_control(struct lcd44780_diff *diff, u8 control)
{
	if (diff->sent.control == control)
		return 0;

	diff->sent.control = control;

	return LCD44780_CONTROL | control;
}

/* The next step towards the wanted display shift alone, or 0. */
unsigned int lcd44780_diff_next_shift(struct lcd44780_diff *diff)
{
	unsigned int size = lcd44780_image_line_size(&diff->want);
	unsigned int left;

	if (!diff->shift_known) {
		diff->shift_known = true;
		diff->sent.shift = 0;
		diff->counter = 0;
		return LCD44780_HOME;
	}

	left = (diff->want.shift + LCD44780_DDRAM_SIZE - diff->sent.shift) % size;
	if (!left)
		return 0;

	if (left <= size / 2) {
		diff->sent.shift = (diff->sent.shift + 1) % size;
		return LCD44780_SHIFT | LCD44780_SHIFT_DISPLAY;
	}

	diff->sent.shift = (diff->sent.shift + size - 1) % size;

	return LCD44780_SHIFT | LCD44780_SHIFT_DISPLAY | LCD44780_SHIFT_RIGHT;
}

static bool lcd44780_same_picture(const struct lcd44780_diff *diff, u8 old, u8 new)
{
	return !memcmp(&diff->sent.ram[lcd44780_image_slot_at(old)],
		       &diff->want.ram[lcd44780_image_slot_at(new)], LCD44780_GLYPH_ROWS);
}

/*
 * Every cell that shows a slot changes with it, so must leave before it is redrawn.
 * The exception is a user's glyph redefined in place: an animation. Return the
 * bit of the slot that the cell at @at would hold up, or 0.
 */
static u8 lcd44780_holds_up(const struct lcd44780_diff *diff, unsigned int at)
{
	u8 old = diff->sent.ram[at], slot = BIT(old % LCD44780_GLYPHS);

	if (old >= LCD44780_FIRST_ROM_CODE)
		return 0;

	return old == diff->want.ram[at] ? slot & (diff->want.drawn | diff->sent.drawn) : slot;
}

/*
 * Take a cell off one of the @blocked slots, straight to its new code if that is
 * ready. Only if none is does a cell go blank, and for choice one that is changing.
 */
static unsigned int lcd44780_next_eviction(struct lcd44780_diff *diff, u8 blocked)
{
	unsigned int at;
	int blank = -1;

	for (at = 0; at < lcd44780_image_cells(&diff->want); at++) {
		u8 new = diff->want.ram[at];

		if (!(lcd44780_holds_up(diff, at) & blocked))
			continue;
		if (new >= LCD44780_FIRST_ROM_CODE || !(blocked & BIT(new % LCD44780_GLYPHS)))
			return lcd44780_store(diff, at, new);
		if (blank < 0 || !lcd44780_same_picture(diff, diff->sent.ram[at], new))
			blank = at;
	}

	return lcd44780_store(diff, blank, ' ');
}

/* Slots that no cell holds up are drawn first, so that cells have somewhere to go. */
static unsigned int lcd44780_next_slot(struct lcd44780_diff *diff)
{
	unsigned long slots = diff->want.needed;
	unsigned int at, slot, instruction;
	u8 changing = 0, blocked = 0;

	for_each_set_bit(slot, &slots, LCD44780_GLYPHS)
		if (!lcd44780_same_picture(diff, slot, slot))
			changing |= BIT(slot);

	for (at = 0; at < lcd44780_image_cells(&diff->want) && changing; at++)
		blocked |= lcd44780_holds_up(diff, at) & changing;

	slots &= ~blocked;
	for_each_set_bit(slot, &slots, LCD44780_GLYPHS) {
		at = lcd44780_image_slot_at(slot);
		instruction = lcd44780_next_byte(diff, at, at + LCD44780_GLYPH_ROWS);
		if (instruction)
			return instruction;
	}

	return blocked ? lcd44780_next_eviction(diff, blocked) : 0;
}

static unsigned int lcd44780_next_cursor(struct lcd44780_diff *diff)
{
	if (!(diff->want.control & LCD44780_CONTROL_CURSORS) || diff->counter == diff->want.cursor)
		return 0;

	return lcd44780_seek(diff, diff->want.cursor);
}

/**
 * lcd44780_diff_next() - take one step from what was sent to what is wanted
 * @diff: updated as though the instruction had been sent
 *
 * What is being switched off goes first, and what is being switched on last.
 * A change of function is not among the steps: that takes a resync.
 *
 * Return: the instruction, or 0 once there is no difference.
 */
unsigned int lcd44780_diff_next(struct lcd44780_diff *diff)
{
	unsigned int instruction;

	instruction = lcd44780_next_control(diff, diff->sent.control & diff->want.control) ?:
		      lcd44780_diff_next_shift(diff) ?:
		      lcd44780_next_slot(diff) ?:
		      lcd44780_next_byte(diff, 0, lcd44780_image_cells(&diff->want)) ?:
		      lcd44780_next_cursor(diff) ?:
		      lcd44780_next_control(diff, diff->want.control);
	if (!instruction) {
		diff->sent.needed = diff->want.needed;
		diff->sent.drawn = diff->want.drawn;
	}

	return instruction;
}
