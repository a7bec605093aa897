/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TERMINAL_WRITER_H
#define LCD44780_TERMINAL_WRITER_H

#include "screen/windows.h"
#include "terminal/actions.h"

/* Where a writer's text goes. */
enum lcd44780_target {
	LCD44780_TO_SCREEN,
	LCD44780_TO_FIELD,
	LCD44780_TO_WINDOW,
	/* Its claim was refused, and its text must not land on the screen instead. */
	LCD44780_TO_NOWHERE,
};

/**
 * struct lcd44780_writer - one open /dev/lcdN; zeros to begin with
 * @term: its stream
 * @target: where that goes
 * @refusal: why it goes nowhere, as a negative errno
 * @window: the field or window that it has claimed
 * @unfinished: its last write ended with a claim or a clear, so text is likely to follow
 */
struct lcd44780_writer {
	struct lcd44780_terminal term;
	enum lcd44780_target target;
	int refusal;
	struct lcd44780_window window;
	bool unfinished;
};

void lcd44780_writer_write(struct lcd44780_writer *writer, struct lcd44780_screen *screen,
			   struct lcd44780_stack *stack, const u8 *bytes, size_t count);
void lcd44780_writer_close(struct lcd44780_writer *writer, struct lcd44780_screen *screen,
			   struct lcd44780_stack *stack);

#endif /* LCD44780_TERMINAL_WRITER_H */
