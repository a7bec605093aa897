// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd4linux's icons, as its widget_icon.c reads them. A Bitmap has Row1 to Row8, each
 * in quotes, with | between the frames of an animation. A * is a dot and anything else
 * is none. A row that is not given is blank, and a frame ends at the right edge.
 */

#include "glyph-source/parsers.h"

#define PREFIX	"Bitmap."

struct icon {
	/* The line of its first row, or 0. */
	unsigned int line;
	unsigned int frames;
	/* A bit for each row that was given. */
	unsigned int given;
	bool too_wide;
	unsigned char rows[GLYPH_SLOTS][GLYPH_HEIGHT];
};

/* If the line at @at gives a row, set @y and return the opening quote; or NULL. */
static const char *find_row(const char *at, unsigned int *y)
{
	size_t digits;

	at += strspn(at, " \t");
	if (!strncasecmp(at, PREFIX, strlen(PREFIX)))
		at += strlen(PREFIX);
	if (strncasecmp(at, "Row", 3))
		return NULL;

	at += 3;
	digits = strspn(at, DIGITS);
	*y = digits == 1 ? *at - '1' : GLYPH_HEIGHT;
	at += digits;
	if (!digits || !strspn(at, " \t"))
		return NULL;
	at += strspn(at, " \t");

	/* A Layout has rows too, which open a brace. */
	return *at == '\'' ? at : NULL;
}

static bool read_row(struct icon *icon, const char *at, unsigned int y, unsigned int line,
		     struct refusal *why)
{
	unsigned int frame = 0;

	if (y >= GLYPH_HEIGHT)
		return refuse(why, line,
			      "an icon can have only Row1 to Row8. Correct or remove this row.");

	for (at++; *at != '\''; at++) {
		unsigned char *dots;

		if (!*at || *at == '\n')
			return refuse(why, line,
				      "this row has no closing quote. Add ' at its end.");
		if (frame == GLYPH_SLOTS)
			return refuse(why, line, "each frame is a glyph, so " TOO_MANY_GLYPHS);
		if (frame >= icon->frames)
			icon->frames = frame + 1;
		if (*at == '|') {
			frame++;
			continue;
		}

		dots = &icon->rows[frame][y];
		icon->too_wide |= *dots >> (GLYPH_WIDTH - 1);
		*dots = (*dots << 1 | (*at == '*')) & GENMASK(GLYPH_WIDTH - 1, 0);
	}
	icon->line = icon->line ?: line;
	icon->given |= BIT(y);

	return true;
}

static bool end_icon(struct icon *icon, struct glyphs *glyphs, struct refusal *why)
{
	unsigned int i;

	if (glyphs->count + icon->frames > GLYPH_SLOTS)
		return refuse(why, icon->line, "with this icon's frames, " TOO_MANY_GLYPHS);
	if (icon->too_wide)
		glyphs_warn(glyphs, icon->line,
			    "this icon is wider than 5 dots. Only the 5 dots on the right are shown.");

	for (i = 0; i < icon->frames; i++)
		glyphs_add(glyphs, icon->rows[i], (struct glyph_origin){ .line = icon->line },
			   why);
	*icon = (struct icon){ };

	return true;
}

enum verdict parse_lcd4linux(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	struct icon icon = { };
	unsigned int line, y;

	for (line = 1; *text; line++, text = next_line(text)) {
		const char *quote = find_row(text, &y);
		bool ends = quote ? y < GLYPH_HEIGHT && (icon.given & BIT(y)) :
				    text[strspn(text, " \t")] == '}';

		if ((ends && !end_icon(&icon, glyphs, why)) ||
		    (quote && !read_row(&icon, quote, y, line, why)))
			return REFUSED;
	}
	if (!end_icon(&icon, glyphs, why))
		return REFUSED;

	return glyphs->count ? TAKEN : OTHER_KIND;
}
