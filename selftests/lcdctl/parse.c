// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: lcdctl_parse text|escapes|glyphs <FILE
 *
 * Print what lcdctl's parsers make of a file, for a display of two rows.
 */

#include <string.h>

#include "input/glyph-file.h"

static bool print_glyphs(const char *bytes, size_t length, char *scratch, struct refusal *why)
{
	struct glyphs glyphs;
	unsigned int i, y;

	if (!glyphs_parse(bytes, length, scratch, &glyphs, why))
		return false;

	for (i = 0; i < glyphs.count; i++) {
		for (y = 0; y < GLYPH_HEIGHT; y++)
			printf("%02x", glyphs.rows[i][y]);
		putchar(i + 1 < glyphs.count ? ' ' : '\n');
	}

	return true;
}

int main(int argc, char **argv)
{
	static char bytes[4096], text[TEXT_ROOM(sizeof(bytes))];
	size_t length = fread(bytes, 1, sizeof(bytes), stdin);
	struct refusal why;

	if (argc != 2)
		return 2;

	if (!strcmp(argv[1], "glyphs")) {
		if (print_glyphs(bytes, length, text, &why))
			return 0;
	} else if (text_decode(bytes, length, text, &why) &&
		   (strcmp(argv[1], "escapes") || text_unescape(text, &why)) &&
		   text_fit(text, 2, &why)) {
		printf("%s|\n", text);
		return 0;
	}
	printf("%u: %s\n", why.line, why.reason);

	return 1;
}
