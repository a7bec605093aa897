// SPDX-License-Identifier: GPL-2.0-only
/*
 * The set of glyphs that a file gives: adding to it, and sharing out the slots.
 */

#include <stdarg.h>

#include "glyphs/reader.h"

void glyphs_warn(struct glyphs *glyphs, unsigned int line, const char *pattern, ...)
{
	struct refusal *warning = &glyphs->warnings[glyphs->warning_count];
	va_list args;

	if (glyphs->warning_count == GLYPH_WARNINGS) {
		warning[-1] = (struct refusal){ 0, "there are more warnings, which are not shown" };
		return;
	}
	va_start(args, pattern);
	vsnprintf(refusal_at(warning, line), sizeof(warning->reason), pattern, args);
	va_end(args);
	glyphs->warning_count++;
}

/* The last of nine glyphs whose slots are all taken by earlier glyphs; or -1. */
static int find_spare(const struct glyphs *glyphs, unsigned int ninth)
{
	unsigned int i, taken = 0;
	int spare = -1;

	for (i = 0; i <= GLYPH_SLOTS; i++) {
		unsigned int wanted = i < GLYPH_SLOTS ? glyphs->wanted[i] : ninth;

		if (wanted && !(wanted & ~taken))
			spare = i;
		taken |= wanted;
	}

	return spare;
}

/*
 * Add a glyph, with a bit in @wanted for each slot that the file gives it. A program may
 * load several glyphs into one slot in turn. If that makes over eight, the first stays.
 */
bool glyphs_add(struct glyphs *glyphs, const unsigned char *rows, unsigned int wanted,
		unsigned int line, struct refusal *why)
{
	int i;

	if (glyphs->count == GLYPH_SLOTS) {
		i = find_spare(glyphs, wanted);
		if (i < 0)
			return refuse(why, line, TOO_MANY_GLYPHS);

		glyphs_warn(glyphs, i < GLYPH_SLOTS ? glyphs->line[i] : line,
			    "this glyph is left out. An earlier glyph has the same slot, and a display holds only 8 glyphs.");
		if (i == GLYPH_SLOTS)
			return true;
		for (glyphs->count--; i < GLYPH_SLOTS - 1; i++) {
			memcpy(glyphs->rows[i], glyphs->rows[i + 1], GLYPH_HEIGHT);
			glyphs->wanted[i] = glyphs->wanted[i + 1];
			glyphs->line[i] = glyphs->line[i + 1];
		}
	}

	memcpy(glyphs->rows[glyphs->count], rows, GLYPH_HEIGHT);
	glyphs->wanted[glyphs->count] = wanted;
	glyphs->line[glyphs->count++] = line;

	return true;
}

/* Check a picture's size, and count its glyphs: it is a grid of them, in reading order. */
bool picture_start(struct glyphs *glyphs, unsigned int width, unsigned int height,
		   struct refusal *why)
{
	unsigned long long count = (unsigned long long)(width / GLYPH_WIDTH) *
				   (height == SHORT_HEIGHT ? 1 : height / GLYPH_HEIGHT);

	if (!count || width % GLYPH_WIDTH || (height % GLYPH_HEIGHT && height != SHORT_HEIGHT))
		return refuse(why, 0,
			      "the image is %ux%u pixels. Make each glyph 5x8 or 5x7 pixels, and leave no gaps between glyphs.",
			      width, height);
	if (count > GLYPH_SLOTS)
		return refuse(why, 0,
			      "a %ux%u image is %llu glyphs, and a display holds only 8. Use one pixel for each dot, and at most 8 glyphs.",
			      width, height, count);
	glyphs->count = count;

	return true;
}

/* Darken a dot of a picture that is @width dots wide. */
void picture_set_dot(struct glyphs *glyphs, unsigned int width, unsigned int x, unsigned int y)
{
	unsigned int glyph = y / GLYPH_HEIGHT * (width / GLYPH_WIDTH) + x / GLYPH_WIDTH;

	glyphs->rows[glyph][y % GLYPH_HEIGHT] |= 0x10 >> x % GLYPH_WIDTH;
}

/**
 * glyphs_place() - share out all eight slots
 * @glyphs: gets a warning for each glyph that may not be where the file means it to be
 * @slots: gets, for each glyph, a bit for each slot that it goes in
 *
 * A slot goes to the first glyph that the file gives it to. The glyphs that are left
 * fill the free slots, from the lowest.
 */
void glyphs_place(struct glyphs *glyphs, unsigned char slots[GLYPH_SLOTS])
{
	unsigned int i, taken = 0;

	for (i = 0; i < glyphs->count; i++) {
		slots[i] = glyphs->wanted[i] & ~taken;
		taken |= slots[i];
	}

	for (i = 0; i < glyphs->count; i++) {
		unsigned int lost = glyphs->wanted[i] & ~slots[i], line = glyphs->line[i];
		int vacant = ffs(~taken) - 1;

		if (slots[i]) {
			if (lost)
				glyphs_warn(glyphs, line,
					    "an earlier glyph has slot %d, so this glyph does not go there",
					    ffs(lost) - 1);
			continue;
		}
		if (vacant == GLYPH_SLOTS) {
			glyphs_warn(glyphs, line,
				    "this glyph is left out, because no slot is free");
			continue;
		}

		slots[i] = BIT(vacant);
		taken |= slots[i];
		if (lost)
			glyphs_warn(glyphs, line,
				    "an earlier glyph has slot %d, so this glyph goes in slot %d",
				    ffs(lost) - 1, vacant);
		else if (glyphs->numbered)
			glyphs_warn(glyphs, line,
				    "cannot tell which slot this glyph should have, so it goes in slot %d",
				    vacant);
	}
}
