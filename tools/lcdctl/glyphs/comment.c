// SPDX-License-Identifier: GPL-2.0-only

#include "glyphs/reader.h"

/*
 * Whether a comment such as "# heart" or "#heart" starts at @at. A mistyped row of
 * dots must not pass for one, or the rows below it would move up.
 */
bool is_hash_comment(const char *at, const char *end)
{
	unsigned int hashes = 0, dots = 0, letters = 0;

	for (; at < end && *at == '#' && hashes <= 2; at++)
		hashes++;
	if (!hashes || hashes > 2)
		return false;

	if (at < end && !isspace((u8)*at)) {
		for (; at < end && isalnum((u8)*at); at++)
			letters += !is_one_of(*at, DARK CLEAR);
		return letters >= 3 && (at == end || isspace((u8)*at) || *at == ':');
	}

	/* Stopping after the widest possible row keeps the time linear. */
	for (; at < end && *at != '\n' && dots < GLYPH_SLOTS * GLYPH_WIDTH; at++) {
		if (is_one_of(*at, DARK CLEAR))
			dots++;
		else if (!isblank((u8)*at))
			return *at != '/' || !dots;
	}

	return hashes + dots < GLYPH_WIDTH - 1 || dots >= 2 * GLYPH_WIDTH;
}
