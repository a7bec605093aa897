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
		if ((diff->sent.ram[at] != diff->want.ram[at] || test_bit(at, diff->doubt)) &&
		    lcd44780_diff_needs(diff, at))
			return lcd44780_store(diff, at, diff->want.ram[at]);

	return 0;
}

static unsigned int lcd44780_next_function(struct lcd44780_diff *diff)
{
	u8 changed = diff->sent.function ^ diff->want.function;

	if (!changed)
		return 0;

	diff->sent.function = diff->want.function;
	/* No datasheet says what becomes of DDRAM when its addresses change. */
	if (changed & LCD44780_FUNCTION_2LINES)
		lcd44780_diff_forget(diff, diff->sent.control);

	return LCD44780_FUNCTION | diff->want.function;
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

/*
 * Every cell that shows a slot changes with it, so take such cells off the slot
 * first. The exception is a user's glyph redefined in place: an animation.
 */
static unsigned int lcd44780_next_eviction(struct lcd44780_diff *diff)
{
	const struct lcd44780_image *want = &diff->want, *sent = &diff->sent;
	unsigned int at;
	u8 changing = 0;

	for (at = LCD44780_CGRAM_AT; at < LCD44780_RAM_SIZE && want->needed; at++)
		if (want->ram[at] != sent->ram[at])
			changing |= want->needed & lcd44780_slot_bit(at);

	for (at = 0; at < LCD44780_DDRAM_SIZE && changing; at++) {
		u8 old = sent->ram[at], new = want->ram[at];
		u8 slot = BIT(old % LCD44780_GLYPHS);

		if (old >= LCD44780_FIRST_ROM_CODE || !(changing & slot))
			continue;
		if (new == old && !((want->drawn | sent->drawn) & slot))
			continue;

		return lcd44780_store(diff, at, new < LCD44780_FIRST_ROM_CODE ? ' ' : new);
	}

	return 0;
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
 *
 * Return: the instruction, or 0 once there is no difference.
 */
unsigned int lcd44780_diff_next(struct lcd44780_diff *diff)
{
	unsigned int instruction;

	instruction = lcd44780_next_control(diff, diff->sent.control & diff->want.control) ?:
		      lcd44780_next_function(diff) ?:
		      lcd44780_diff_next_shift(diff) ?:
		      lcd44780_next_eviction(diff) ?:
		      lcd44780_next_byte(diff, LCD44780_CGRAM_AT, LCD44780_RAM_SIZE) ?:
		      lcd44780_next_byte(diff, 0, LCD44780_DDRAM_SIZE) ?:
		      lcd44780_next_cursor(diff) ?:
		      lcd44780_next_control(diff, diff->want.control);
	if (!instruction) {
		diff->sent.needed = diff->want.needed;
		diff->sent.drawn = diff->want.drawn;
	}

	return instruction;
}
