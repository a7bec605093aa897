// SPDX-License-Identifier: GPL-2.0-only
/*
 * The set of glyphs that a file gives: adding to it, and sharing out the slots.
 */

#include <stdarg.h>

#include "glyphs/reader.h"

__printf(3, 0) static void add_warning(struct glyphs *glyphs, unsigned int line,
				       const char *pattern, va_list args)
{
	struct refusal *warning = &glyphs->warnings[glyphs->warning_count++];

	vsnprintf(refusal_at(warning, line), sizeof(warning->reason), pattern, args);
}

void glyphs_warn(struct glyphs *glyphs, unsigned int line, const char *pattern, ...)
{
	va_list args;

	if (glyphs->warning_count == GLYPH_WARNINGS) {
		glyphs->warnings[GLYPH_WARNINGS - 1] =
			(struct refusal){ 0, "there are more warnings, which are not shown" };
		return;
	}
	va_start(args, pattern);
	add_warning(glyphs, line, pattern, args);
	va_end(args);
}

/* Each glyph may have one of these, however many other warnings there are. */
__printf(3, 4) static void warn_of_slot(struct glyphs *glyphs, unsigned int line,
					const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	add_warning(glyphs, line, pattern, args);
	va_end(args);
}

/* The last of nine glyphs that has no slot of its own. With eight slots, there always is one. */
static unsigned int find_spare(const struct glyphs *glyphs, unsigned int ninth)
{
	unsigned int i, taken = 0, spare = 0;

	for (i = 0; i <= GLYPH_SLOTS; i++) {
		unsigned int wanted = i < GLYPH_SLOTS ? glyphs->origin[i].wanted : ninth;

		if (!(wanted & ~taken))
			spare = i;
		taken |= wanted;
	}

	return spare;
}

static const char *name_of(const struct glyph_origin *origin)
{
	return *origin->name ? origin->name : "this glyph";
}

/* A program may load more than eight glyphs in turn. The first one in each slot then stays. */
bool glyphs_add(struct glyphs *glyphs, const unsigned char *rows, struct glyph_origin origin,
		struct refusal *why)
{
	if (glyphs->count == GLYPH_SLOTS) {
		unsigned int i = find_spare(glyphs, origin.wanted);
		const struct glyph_origin *spare = i < GLYPH_SLOTS ? &glyphs->origin[i] : &origin;

		if (!glyphs->numbered)
			return refuse(why, origin.line, TOO_MANY_GLYPHS);

		glyphs_warn(glyphs, spare->line,
			    "%s is left out. %s, and a display holds only 8 glyphs.",
			    name_of(spare), spare->wanted ? "An earlier glyph has the same slot" :
							    "Its slot is not known");
		if (i == GLYPH_SLOTS)
			return true;
		for (glyphs->count--; i < GLYPH_SLOTS - 1; i++) {
			memcpy(glyphs->rows[i], glyphs->rows[i + 1], GLYPH_HEIGHT);
			glyphs->origin[i] = glyphs->origin[i + 1];
		}
	}

	memcpy(glyphs->rows[glyphs->count], rows, GLYPH_HEIGHT);
	glyphs->origin[glyphs->count++] = origin;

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
		slots[i] = glyphs->origin[i].wanted & ~taken;
		taken |= slots[i];
	}

	for (i = 0; i < glyphs->count; i++) {
		const struct glyph_origin *origin = &glyphs->origin[i];
		int lost = ffs(origin->wanted & ~slots[i]) - 1, vacant = ffs(~taken) - 1;
		const char *name = name_of(origin);
		unsigned int line = origin->line;

		if (slots[i]) {
			if (lost >= 0)
				warn_of_slot(glyphs, line,
					     "an earlier glyph has slot %d, so %s does not go there",
					     lost, name);
			continue;
		}
		if (vacant == GLYPH_SLOTS) {
			warn_of_slot(glyphs, line, "%s is left out, because no slot is free", name);
			continue;
		}

		slots[i] = BIT(vacant);
		taken |= slots[i];
		if (lost >= 0)
			warn_of_slot(glyphs, line,
				     "an earlier glyph has slot %d, so %s goes in slot %d",
				     lost, name, vacant);
		else if (glyphs->unordered)
			warn_of_slot(glyphs, line,
				     "cannot tell which slot %s should have, so it goes in slot %d",
				     name, vacant);
	}
}

/* Fill the slots from @first on, in the file's order. Return whether the file names others. */
bool glyphs_place_from(struct glyphs *glyphs, unsigned int first, unsigned char slots[GLYPH_SLOTS])
{
	unsigned int i, start = 0;
	bool renumbered = false;

	for (i = 0; i < glyphs->count; i++) {
		/* Shifted so that every glyph of an unbroken run gives the same bit. */
		unsigned int run = glyphs->origin[i].wanted << (GLYPH_SLOTS - i);

		slots[i] = BIT(first + i);
		start = start ?: run;
		renumbered |= run && run != start;
	}

	for (i = 0; glyphs->unordered && glyphs->count > 1 && i < glyphs->count; i++)
		if (renumbered || !glyphs->origin[i].wanted)
			warn_of_slot(glyphs, glyphs->origin[i].line,
				     "the glyphs are loaded in the file's order, so %s goes in slot %u",
				     name_of(&glyphs->origin[i]), first + i);

	return renumbered;
}
