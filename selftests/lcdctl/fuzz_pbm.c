// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target for lcdctl's parsers of glyph files and text. Link it with
 * glyph.c and text.c from tools/lcdctl. Buffers have the least size that the
 * parsers ask for, so that AddressSanitizer sees any overrun.
 */

#include <stdlib.h>
#include <string.h>

#include "input/glyph-file.h"

/* The entry point, under the name that libFuzzer links to. */
int fuzz_one(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

static void require(bool holds)
{
	if (!holds)
		abort();
}

/* A refusal has a reason that was not cut short, and names a line that can exist. */
static void check_refusal(const struct refusal *why, size_t size)
{
	require(*why->reason && strlen(why->reason) < sizeof(why->reason) - 1);
	require(why->line <= size + 1);
}

/* Whatever was read is the same when it has been drawn and read again. */
static void check_glyphs(const struct glyphs *glyphs)
{
	char drawing[GLYPH_SLOTS * GLYPH_HEIGHT * (GLYPH_WIDTH + 1)], *at = drawing;
	char scratch[TEXT_ROOM(sizeof(drawing))];
	struct glyphs again;
	struct refusal why;
	unsigned int x, y;

	require(glyphs->count >= 1 && glyphs->count <= GLYPH_SLOTS);
	for (y = 0; y < glyphs->count * GLYPH_HEIGHT; y++) {
		for (x = GLYPH_WIDTH; x--;)
			*at++ = ".#"[glyphs->rows[y / GLYPH_HEIGHT][y % GLYPH_HEIGHT] >> x & 1];
		*at++ = '\n';
	}
	require(glyphs_parse(drawing, at - drawing, scratch, &again, &why));
	require(!memcmp(glyphs, &again, sizeof(again)));
}

/* Decoded text is plain UTF-8, which decoding leaves as it is. */
static void check_text(const char *text)
{
	char *again = malloc(TEXT_ROOM(strlen(text)));
	struct refusal why;

	require(text_decode(text, strlen(text), again, &why) && !strcmp(text, again));
	free(again);
}

int fuzz_one(const unsigned char *data, size_t size)
{
	const char *bytes = (const char *)data;
	char *text = malloc(TEXT_ROOM(size));
	struct refusal why = { 0 };
	struct glyphs glyphs;

	if (glyphs_parse(bytes, size, text, &glyphs, &why))
		check_glyphs(&glyphs);
	else
		check_refusal(&why, size);

	*why.reason = '\0';
	if (text_decode(bytes, size, text, &why) && text_unescape(text, &why) &&
	    text_fit(text, 4, &why))
		check_text(text);
	else
		check_refusal(&why, size);
	free(text);

	return 0;
}
