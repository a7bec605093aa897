// SPDX-License-Identifier: GPL-2.0-only
/*
 * Not painting a screen that is only half written.
 *
 * Programs clear the screen and draw it again, often just as it was. In between,
 * it differs from the glass only in having blanks. Such a screen is held back for
 * a moment, so that the glass does not blink if the rest is slow to come.
 */

#include <linux/sched.h>
#include <linux/string.h>

#include "display/hold.h"

/* However long its writer is kept from the CPU, a screen is shown after this. */
#define LCD44780_HOLD_LIMIT_MS	1000

static void lcd44780_modes_of(struct lcd44780_modes *modes, const struct lcd44780_screen *screen)
{
	memcpy(modes->glyph, screen->glyph, sizeof(modes->glyph));
	modes->cols = screen->geometry.cols;
	modes->rows = screen->geometry.rows;
	modes->control = screen->control;
	modes->function = screen->function;
	modes->lit = lcd44780_screen_is_lit(screen);
}

static bool lcd44780_only_blanked(const struct lcd44780_look *look,
				  const struct lcd44780_screen *screen)
{
	const struct lcd44780_cell *old = look->cells;
	struct lcd44780_modes modes = { };
	bool blanked = false;
	unsigned int x, y;

	lcd44780_modes_of(&modes, screen);
	if (memcmp(&modes, &look->modes, sizeof(modes)))
		return false;

	for (y = 0; y < modes.rows; y++) {
		for (x = 0; x < modes.cols; x++, old++) {
			struct lcd44780_cell cell = lcd44780_screen_cell(screen, x, y);

			if (!memcmp(&cell, old, sizeof(cell)))
				continue;
			if (!lcd44780_cell_is_blank(cell))
				return false;
			blanked = true;
		}
	}

	return blanked;
}

void lcd44780_hold_written(struct lcd44780_hold *hold, bool partial)
{
	/* A timer is not a writer that has more to say. */
	if (current->flags & PF_KTHREAD)
		return;

	lcd44780_pause_begin(&hold->pause);
	hold->partial = partial;
}

/* Return how long to leave @screen unpainted before asking again; 0 to paint it. */
unsigned int lcd44780_hold_ms(struct lcd44780_hold *hold, const struct lcd44780_screen *screen)
{
	bool blanked = lcd44780_only_blanked(&hold->painted, screen);
	ktime_t now = ktime_get();
	s64 held;

	if (!blanked && !hold->partial)
		return 0;

	if (!hold->since)
		hold->since = now;
	held = ktime_ms_delta(now, hold->since);
	if (held < LCD44780_PAUSE_MS)
		return LCD44780_PAUSE_MS - held;

	/* A writer that makes one partial write after another is getting the CPU. */
	if (!blanked && ktime_ms_delta(now, hold->pause.began) < LCD44780_PAUSE_MS / 2)
		return 0;

	if (held < LCD44780_HOLD_LIMIT_MS && lcd44780_pause_is_forced(&hold->pause))
		return LCD44780_PAUSE_MS;

	return 0;
}

void lcd44780_hold_painted(struct lcd44780_hold *hold, const struct lcd44780_screen *screen)
{
	struct lcd44780_cell *cell = hold->painted.cells;
	unsigned int x, y;

	lcd44780_modes_of(&hold->painted.modes, screen);
	for (y = 0; y < screen->geometry.rows; y++)
		for (x = 0; x < screen->geometry.cols; x++)
			*cell++ = lcd44780_screen_cell(screen, x, y);

	lcd44780_pause_forget(&hold->pause);
	hold->partial = false;
	hold->since = 0;
}
