/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_RENDER_H
#define LCD44780_RENDER_H

#include "paint/image.h"
#include "screen/screen.h"

void lcd44780_image_render(struct lcd44780_image *image, const struct lcd44780_screen *screen,
			   unsigned int chip);

#endif /* LCD44780_RENDER_H */
