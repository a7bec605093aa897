/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A parser for each kind of glyph file. Each is given @glyphs as zeros, and
 * returns whether it filled that in or else @why. Each takes linear time.
 */
#ifndef LCDCTL_GLYPH_READER_H
#define LCDCTL_GLYPH_READER_H

#include <string.h>

#include "glyphs/glyphs.h"
#include "util.h"

#define BLANKS		" \t\n\v\f\r"
#define DIGITS		"0123456789"
#define NO_BREAK_BYTES	"\xc2\xa0"
#define MAY_BE_PINS	"these numbers are loaded as a glyph, but they look like pin numbers"
#define TOO_MANY_GLYPHS	"there are more than 8 glyphs, and a display holds only 8. Remove some glyphs."
/* The cursor has the last row, so many fonts and editors leave it out. */
#define SHORT_HEIGHT	(GLYPH_HEIGHT - 1)

/* From a parser that also decides whether the text is of its kind. */
enum verdict {
	OTHER_KIND,
	TAKEN,
	REFUSED,
	/* Refused even if the driver's own parser takes it, as that would show a wrong glyph. */
	MISLEADING,
};

bool parse_pbm(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);
bool parse_png(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);

/* These take decoded text. */
bool parse_xbm(const char *text, struct glyphs *glyphs, struct refusal *why);
bool parse_drawing(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_values(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_program(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_klipper(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_lcd4linux(const char *text, struct glyphs *glyphs, struct refusal *why);

bool erase_wrapping(char *text);
bool is_hash_comment(const char *at, const char *end);

bool glyphs_add(struct glyphs *glyphs, const unsigned char *rows, unsigned int wanted,
		unsigned int line, struct refusal *why);
void glyphs_warn(struct glyphs *glyphs, const struct refusal *warning);

/* Add a warning as printf() would. */
#define warn_of(glyphs, line, ...) do { \
	struct refusal warning; \
	\
	(void)refuse(&warning, line, __VA_ARGS__); \
	glyphs_warn(glyphs, &warning); \
} while (0)

/* A picture is a grid of glyphs, which are numbered in reading order. */
bool picture_start(struct glyphs *glyphs, unsigned int width, unsigned int height,
		   struct refusal *why);
void picture_set_dot(struct glyphs *glyphs, unsigned int width, unsigned int x, unsigned int y);

#endif /* LCDCTL_GLYPH_READER_H */
