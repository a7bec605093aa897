// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending a writer's stream to the screen, or to the rectangle that it has claimed.
 *
 * A rectangle has a screen of its own, its view, and every code acts on that. So no code
 * can reach outside the rectangle, but for what lcd44780_writer_end() passes on.
 */

#include <linux/errno.h>

#include "terminal/writer.h"

/* Return the screen that the writer's next bytes act on. */
static struct lcd44780_screen *lcd44780_writer_begin(struct lcd44780_writer *writer,
						     struct lcd44780_screen *screen)
{
	if (writer->target == LCD44780_TO_SCREEN)
		return screen;

	lcd44780_window_fit(&writer->window, screen);
	if (writer->target == LCD44780_TO_FIELD)
		lcd44780_field_load(&writer->window, screen);

	return &writer->window.view;
}

static void lcd44780_writer_end(struct lcd44780_writer *writer, struct lcd44780_screen *screen)
{
	struct lcd44780_screen *view = &writer->window.view;

	if (writer->target == LCD44780_TO_SCREEN)
		return;
	if (writer->target == LCD44780_TO_FIELD)
		lcd44780_field_store(&writer->window, screen);

	/* A rectangle may call for attention, but the backlight's setting is not its own. */
	if (view->woken && view->backlight)
		lcd44780_screen_wake(screen);
	screen->flash |= view->flashed;
	screen->flashed |= view->flashed;

	writer->unfinished = view->cleared && !view->x && !view->y;
	view->woken = false;
	view->flashed = false;
	view->cleared = false;
}

static void lcd44780_writer_claim(struct lcd44780_writer *writer, struct lcd44780_screen *screen,
				  struct lcd44780_stack *stack)
{
	const struct lcd44780_terminal_claim *claim = &writer->term.claim;
	struct lcd44780_window *window = &writer->window;

	lcd44780_stack_remove(stack, window);
	lcd44780_window_init(window, screen, &claim->area, claim->layer);
	if (claim->wrong) {
		writer->target = LCD44780_TO_NOWHERE;
		writer->refusal = -EINVAL;
	} else if (!claim->window) {
		writer->target = LCD44780_TO_FIELD;
	} else if (lcd44780_stack_add(stack, window)) {
		writer->target = LCD44780_TO_WINDOW;
		lcd44780_screen_wake(screen);
	} else {
		writer->target = LCD44780_TO_NOWHERE;
		writer->refusal = -ENOSPC;
	}

	writer->unfinished = true;
	writer->term = (struct lcd44780_terminal){ };
}

/* Apply the next bytes of a stream. Where the stream is cut makes no difference. */
void lcd44780_writer_write(struct lcd44780_writer *writer, struct lcd44780_screen *screen,
			   struct lcd44780_stack *stack, const u8 *bytes, size_t count)
{
	size_t done = 0;

	while (done < count) {
		struct lcd44780_screen *target = lcd44780_writer_begin(writer, screen);

		done += lcd44780_terminal_write(&writer->term, target, bytes + done, count - done);
		lcd44780_writer_end(writer, screen);
		if (writer->term.claim.made)
			lcd44780_writer_claim(writer, screen, stack);
	}
}

void lcd44780_writer_close(struct lcd44780_writer *writer, struct lcd44780_screen *screen,
			   struct lcd44780_stack *stack)
{
	if (writer->term.utf8.have) {
		lcd44780_terminal_close(&writer->term, lcd44780_writer_begin(writer, screen));
		lcd44780_writer_end(writer, screen);
	}
	lcd44780_stack_remove(stack, &writer->window);
}
