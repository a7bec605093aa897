/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "layout/page.h"
#include "output/area.h"

/* How often to call output_check() and output_retry(). The driver signals no change of size. */
#define OUTPUT_CHECK_MS	500

/* How text reaches the display. Only a claim needs a driver that knows fields and windows. */
enum route {
	/* The attribute text, for the whole screen. */
	ROUTE_TEXT,
	/* The attributes line0 to line3, for whole rows. */
	ROUTE_LINES,
	/* /dev/lcdN, for a field or a window. */
	ROUTE_CLAIM,
};

/* A part of a display, and the text that it should show. */
struct output {
	/* The caller of output_open() may set these. */
	struct area area;
	enum route route;
	/* Long lines move. In a claim, output_step() moves them. */
	bool marquees;

	struct display *display;
	/* The whole display's. */
	unsigned int cols, rows;
	enum lcd44780_rom rom;
	/* The area's size and text. The driver's own code moves the marquees in this. */
	struct lcd44780_screen screen;

	/* The rest is private. The user named the display's device, and not its number. */
	bool by_device;
	/* The attribute geometry, or -1 while the display is gone. */
	int geometry;
	/* The node with the claim on it, or -1. */
	int node;
	/* The display lacks the text, and this many attempts to write it have failed. */
	bool stale;
	unsigned int failures;
	bool has_text;
	char text[MAX_TEXT + 1];
};

void output_open(struct output *output, const char *name);
void output_resize(struct output *output, unsigned int cols, unsigned int rows);
bool output_show(struct output *output, const char *text);
bool output_is_moving(const struct output *output);
unsigned int output_step_ms(const struct output *output);
void output_step(struct output *output);
void output_rewind(struct output *output);
bool output_check(struct output *output);
void output_retry(struct output *output);
void output_close(struct output *output);

#endif /* LCDCTL_OUTPUT_H */
