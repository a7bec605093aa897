/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the readers of glyph files share. Each is given @glyphs as zeros, fills in
 * either that or @why, and takes linear time.
 */
#ifndef LCDCTL_GLYPH_READER_H
#define LCDCTL_GLYPH_READER_H

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glyphs/glyphs.h"
#include "util.h"

#define BLANKS		" \t\n\v\f\r"
#define DIGITS		"0123456789"
/* How a drawing may show a dot that is on, and one that is off. */
#define DARK		"#1Xx*"
#define CLEAR		".0_-"
#define TOO_MANY_GLYPHS	"there are more than 8 glyphs, and a display holds only 8. Remove some glyphs."
/* The cursor has the last row, so many fonts and editors leave it out. */
#define SHORT_HEIGHT	(GLYPH_HEIGHT - 1)

static inline bool is_one_of(long ch, const char *set)
{
	return ch > 0 && ch < 0x80 && strchr(set, ch);
}

bool is_hash_comment(const char *at, const char *end);
bool glyphs_add(struct glyphs *glyphs, const unsigned char *rows, struct glyph_origin origin,
		struct refusal *why);
bool picture_start(struct glyphs *glyphs, unsigned int width, unsigned int height,
		   struct refusal *why);
void picture_set_dot(struct glyphs *glyphs, unsigned int width, unsigned int x, unsigned int y);
__printf(3, 4) void glyphs_warn(struct glyphs *glyphs, unsigned int line, const char *pattern, ...);

#endif /* LCDCTL_GLYPH_READER_H */
