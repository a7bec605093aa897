/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A parser for each kind of glyph file. Each is given @glyphs as zeros, and
 * returns whether it filled that in or else @why.
 */
#ifndef LCDCTL_FORMATS_H
#define LCDCTL_FORMATS_H

#include "glyphs/glyphs.h"

#define BLANKS		" \t\n\v\f\r"
#define DIGITS		"0123456789"
#define TOO_MANY_GLYPHS	"more than the 8 glyphs that a display holds"
/* The cursor has the last row, so many fonts and editors leave it out. */
#define SHORT_HEIGHT	(GLYPH_HEIGHT - 1)

bool parse_pbm(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);
bool parse_png(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);

/* These take decoded text. */
bool parse_xbm(const char *text, struct glyphs *glyphs, struct refusal *why);
bool parse_drawing(const char *text, struct glyphs *glyphs, struct refusal *why);
/* This spoils @text. If that has no list of numbers at all, the reason is empty. */
bool parse_program(char *text, struct glyphs *glyphs, struct refusal *why);

/* A picture is a grid of glyphs, which are numbered in reading order. */
bool picture_start(struct glyphs *glyphs, unsigned int width, unsigned int height,
		   struct refusal *why);
void picture_set_dot(struct glyphs *glyphs, unsigned int width, unsigned int x, unsigned int y);

#endif /* LCDCTL_FORMATS_H */
