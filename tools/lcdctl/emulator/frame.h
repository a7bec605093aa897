/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_FRAME_H
#define LCDCTL_FRAME_H

#include "emulator/module.h"
#include "screen/geometry.h"
#include "text/charmap.h"

/* A cell takes at most a move and a character; the rest is for the glyphs and modes. */
#define FRAME_SIZE	(LCD44780_MAX_ROWS * LCD44780_DDRAM_SIZE * 12 + 512)

/* The display that shows a module. */
struct view {
	struct lcd44780_geometry geometry;
	enum lcd44780_rom rom;
	/* The letters of the codes that it was last given, or 0. */
	char light, underline, blink;
};

size_t frame_render(struct view *view, struct module *module, char *text);
void frame_forget(struct view *view, struct module *module);

#endif /* LCDCTL_FRAME_H */
