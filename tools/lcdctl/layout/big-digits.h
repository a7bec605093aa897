/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BIG_DIGITS_H
#define LCDCTL_BIG_DIGITS_H

#include "layout/cells.h"

#define BIG_SHORT	2
#define BIG_TALL	4

bool big_has_figures(struct slice text);
bool big_draw_row(struct slice text, unsigned int height, unsigned int y, enum lcd44780_rom rom,
		  char *out, size_t size);

#endif /* LCDCTL_BIG_DIGITS_H */
