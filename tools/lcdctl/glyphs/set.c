// SPDX-License-Identifier: GPL-2.0-only
/*
 * The set of glyphs that a file gives: adding to it, and sharing out the slots.
 */

#include <string.h>
#include <strings.h>

#include "glyphs/reader.h"

void glyphs_warn(struct glyphs *glyphs, const struct refusal *warning)
{
	if (glyphs->warning_count < GLYPH_WARNINGS)
		glyphs->warnings[glyphs->warning_count++] = *warning;
	else
		(void)refuse(&glyphs->warnings[GLYPH_WARNINGS - 1], 0,
			     "there are more warnings, which are not shown");
}

/* Of a full set and a newcomer, the last whose slots all belong to earlier glyphs; or -1. */
static int find_spare(const struct glyphs *glyphs, unsigned int newcomer)
{
	unsigned int i, taken = 0;
	int spare = -1;

	for (i = 0; i <= GLYPH_SLOTS; i++) {
		unsigned int wanted = i < GLYPH_SLOTS ? glyphs->wanted[i] : newcomer;

		if (wanted && !(wanted & ~taken))
			spare = i;
		taken |= wanted;
	}

	return spare;
}

/*
 * Add a glyph, with a bit in @wanted for each slot that the file gives it. A file may
 * have more than eight that take turns in a slot, and then the first of those stays.
 */
bool glyphs_add(struct glyphs *glyphs, const unsigned char *rows, unsigned int wanted,
		unsigned int line, struct refusal *why)
{
	int i;

	if (glyphs->count == GLYPH_SLOTS) {
		i = find_spare(glyphs, wanted);
		if (i < 0)
			return refuse(why, line, TOO_MANY_GLYPHS);

		warn_of(glyphs, i < GLYPH_SLOTS ? glyphs->line[i] : line,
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
				warn_of(glyphs, line,
					"an earlier glyph has slot %d, so this glyph does not go there",
					ffs(lost) - 1);
			continue;
		}
		if (vacant == GLYPH_SLOTS) {
			warn_of(glyphs, line, "this glyph is left out, because no slot is free");
			continue;
		}

		slots[i] = BIT(vacant);
		taken |= slots[i];
		if (lost)
			warn_of(glyphs, line,
				"an earlier glyph has slot %d, so this glyph goes in slot %d",
				ffs(lost) - 1, vacant);
		else if (glyphs->numbered)
			warn_of(glyphs, line,
				"cannot tell which slot this glyph should have, so it goes in slot %d",
				vacant);
	}
}
