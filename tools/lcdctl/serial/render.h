/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_RENDER_H
#define LCDCTL_RENDER_H

#include "serial/orbital.h"

/* A cell takes at most a move and a character; the rest is for the glyphs and modes. */
#define RENDER_SIZE	(ORBITAL_ROWS * ORBITAL_COLS * 12 + 512)

/* These parts have no escape code, and stay due. */
#define LEVEL_PARTS	(BIT(PART_BRIGHTNESS) | BIT(PART_CONTRAST) | BIT(PART_COLOUR))

size_t orbital_render(struct orbital *module, char *text);

#endif /* LCDCTL_RENDER_H */
