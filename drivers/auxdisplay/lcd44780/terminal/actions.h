/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TERMINAL_ACTIONS_H
#define LCD44780_TERMINAL_ACTIONS_H

#include <linux/types.h>

#include "screen/windows.h"
#include "terminal/escapes.h"
#include "text/utf8.h"

/**
 * struct lcd44780_terminal_modes - what a writer has chosen for itself, until ESC c
 * @wrap_set: it has chosen whether its text wraps, so the screen has no say
 * @wrap: its choice
 * @insert: its text pushes the rest of the row to the right
 * @drawing: which of its two character sets are the one for drawing lines
 * @shifted: the second of them is in use
 * @top: the first of the rows that scroll
 * @end: the row after the last of them, which may be off the glass; 0 if none are set
 */
struct lcd44780_terminal_modes {
	bool wrap_set;
	bool wrap;
	bool insert;
	bool drawing[2];
	bool shifted;
	u16 top, end;
};

/**
 * struct lcd44780_terminal_claim - a request for a field or a window
 * @made: the stream has just made one, which the caller is to carry out
 * @wrong: it could not be understood
 * @window: it is for a window
 * @area: the rectangle
 * @layer: the window's layer
 */
struct lcd44780_terminal_claim {
	bool made;
	bool wrong;
	bool window;
	struct lcd44780_area area;
	unsigned int layer;
};

/**
 * struct lcd44780_terminal - one writer's stream; zeros to begin with
 * @escape: the sequence in progress
 * @utf8: the character in progress
 * @clipped: see &struct lcd44780_pen
 * @return_from: the column that a carriage return has just left, or 0
 * @padding: a NUL now would be a terminal's padding, and not glyph 0
 * @last: the latest character, for a sequence to repeat; or 0
 * @modes: its modes
 * @claim: the latest claim; /dev/lcd ignores it
 *
 * The cursor is the screen's, so it carries over from one writer to the next.
 */
struct lcd44780_terminal {
	struct lcd44780_escape escape;
	struct lcd44780_utf8 utf8;
	bool clipped;
	unsigned int return_from;
	bool padding;
	u32 last;
	struct lcd44780_terminal_modes modes;
	struct lcd44780_terminal_claim claim;
};

/*
 * Some codes mean one thing to charlcd and another to a terminal. ncurses always
 * begins by setting the rows that scroll, which no program for charlcd does, so
 * that decides between the two.
 */
static inline bool lcd44780_in_curses(const struct lcd44780_terminal *term)
{
	return term->modes.end;
}

size_t lcd44780_terminal_write(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			       const u8 *bytes, size_t count);
void lcd44780_terminal_act(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			   enum lcd44780_token token, u8 byte);
void lcd44780_terminal_close(struct lcd44780_terminal *term, struct lcd44780_screen *screen);

#endif /* LCD44780_TERMINAL_ACTIONS_H */
