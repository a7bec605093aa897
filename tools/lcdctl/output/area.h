/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_AREA_H
#define LCDCTL_AREA_H

#include "system/display.h"

/* The room that area_code() needs. */
#define AREA_CODE_SIZE	32

/* The values of --at, --width, --height and --layer; NULL for one that was not given. */
struct area_options {
	const char *at;
	const char *width;
	const char *height;
	const char *layer;
};

/* A rectangle of a display. As zeros, it is the whole screen. */
struct area {
	unsigned int x, y;
	/* 0 reaches to the edge of the display, whatever its size. */
	unsigned int width, height;
	/* It is a window on @layer, over the screen. Otherwise it is a field of the screen. */
	bool window;
	unsigned int layer;
};

bool area_is_placed(const struct area_options *options);
void area_clip(const struct area *area, unsigned int *cols, unsigned int *rows);
size_t area_code(const struct area *area, char *code);

/* These end the program, with an explanation, on any error. */
struct area area_parse(const struct area_options *options, unsigned int usual_height);
void area_check(const struct area *area, const struct display *display);
void area_check_write(const struct display *display, int error);

#endif /* LCDCTL_AREA_H */
