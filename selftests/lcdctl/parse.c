// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: parse text|escapes|glyphs <FILE
 *
 * Print what lcdctl's readers make of a file, for a display of two rows.
 */

#include <string.h>

#include "glyphs/glyphs.h"
#include "input/line.h"
#include "input/source.h"
#include "layout/page.h"

static void print_glyphs(void)
{
	static char bytes[4096], scratch[DECODE_ROOM(sizeof(bytes))];
	size_t length = fread(bytes, 1, sizeof(bytes), stdin);
	struct glyphs glyphs;
	struct refusal why;
	unsigned int i, y;

	if (!glyphs_parse(bytes, length, scratch, &glyphs, &why))
		reject("standard input", why.line, why.reason);

	for (i = 0; i < glyphs.count; i++) {
		if (glyphs.numbered)
			printf("%u=", glyphs.slot[i]);
		for (y = 0; y < GLYPH_HEIGHT; y++)
			printf("%02x", glyphs.rows[i][y]);
		putchar(i + 1 < glyphs.count ? ' ' : '\n');
	}
}

static void print_text(bool escapes)
{
	static struct page page = { .cols = 16, .rows = 2, .squeezes = true };
	struct source *source = source_open(NULL, NULL, false);
	char *line, text[MAX_TEXT + 1];
	struct refusal why;

	while ((line = source_next_line(source)))
		if (!line_clean(line, false, &why) || (escapes && !line_unescape(line, &why)) ||
		    !page_add(&page, slice_of(line), &why))
			reject(source->name, source->line_number, why.reason);
	if (page_join(&page, text, &why))
		printf("%s|\n", text);
	fflush(stdout);
	source_warn(source);
}

int main(int argc, char **argv)
{
	if (argc != 2)
		return 2;

	if (!strcmp(argv[1], "glyphs"))
		print_glyphs();
	else
		print_text(!strcmp(argv[1], "escapes"));

	return 0;
}
