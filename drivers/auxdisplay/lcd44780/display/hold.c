// SPDX-License-Identifier: GPL-2.0-only
/*
 * Not painting a screen that is only half written.
 *
 * Programs clear the screen and draw it again, or write its first row and then
 * the others. In between, rows that had text are blank. Such a screen is held back
 * for a moment, so that the glass does not blink if the rest is slow to come.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "display/hold.h"
#include "display/pause.h"

static u8 lcd44780_filled_rows(const struct lcd44780_screen *screen)
{
	unsigned int x, y;
	u8 filled = 0;

	for (y = 0; y < screen->geometry.rows; y++) {
		x = lcd44780_screen_row_width(screen, y);
		while (x && lcd44780_cell_is_blank(screen->row[y].cells[x - 1]))
			x--;
		if (x)
			filled |= BIT(y);
	}

	return filled;
}

/* Return how long to leave @screen unpainted before asking again; 0 to paint it. */
unsigned int lcd44780_hold_ms(struct lcd44780_hold *hold, const struct lcd44780_screen *screen)
{
	u8 emptied = hold->filled & ~lcd44780_filled_rows(screen);
	ktime_t until, now = ktime_get();

	/* Each row may come from a command of its own, so each gets the time once. */
	if (!hold->limit || hold->awaited & ~emptied) {
		hold->awaited = hold->limit ? hold->awaited & emptied : emptied;
		hold->limit = ktime_add_ns(now, LCD44780_PAUSE_NS);
	}
	until = emptied ? hold->limit : min(hold->limit, hold->rest_by);

	return max_t(s64, ktime_ms_delta(until, now), 0);
}

void lcd44780_hold_painted(struct lcd44780_hold *hold, const struct lcd44780_screen *screen)
{
	*hold = (struct lcd44780_hold){ .filled = lcd44780_filled_rows(screen) };
}
