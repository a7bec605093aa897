// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: parse text|escapes|glyphs|ordered|batches <FILE
 *
 * Print what lcdctl's readers make of a file, for a display of two rows.
 */

#include <string.h>

#include "glyph-file/file.h"
#include "input/line.h"
#include "input/source.h"
#include "layout/page.h"

/* As for `glyph all`, or else `glyph 0`. If a file names slots, they are printed as in "1,5=". */
static void print_glyphs(bool all)
{
	/* Far more than lcdctl takes, so that a reader that is quadratic stands out. */
	static char bytes[4 << 20];
	size_t length = fread(bytes, 1, sizeof(bytes), stdin);
	unsigned char slots[GLYPH_SLOTS];
	struct glyphs glyphs;
	struct refusal why;
	unsigned int i, y, slot;

	if (!glyphs_parse(bytes, length, &glyphs, &why))
		reject("standard input", why.line, why.reason);
	if (all)
		glyphs_place(&glyphs, slots);
	else
		glyphs_place_from(&glyphs, 0, slots);

	for (i = 0; i < glyphs.count; i++) {
		for (slot = 0; glyphs.numbered && slot < GLYPH_SLOTS; slot++)
			if (slots[i] & BIT(slot))
				printf("%u%c", slot, slots[i] >> slot > 1 ? ',' : '=');
		for (y = 0; y < GLYPH_HEIGHT; y++)
			printf("%02x", glyphs.rows[i][y]);
		putchar(i + 1 < glyphs.count ? ' ' : '\n');
	}
	for (i = 0; i < glyphs.warning_count; i++)
		printf("%u: %s\n", glyphs.warnings[i].line, glyphs.warnings[i].reason);
}

/* As for --follow --encoding ascii. Each batch that is decoded costs a move of the backlog. */
static void count_batches(void)
{
	struct source *source = source_open(NULL, "ascii", true);
	unsigned int batches = 0;

	while (source_next_line(source))
		batches += !source_has_line(source);
	printf("%u %u\n", source->line_number, batches);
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

	if (!strcmp(argv[1], "glyphs") || !strcmp(argv[1], "ordered"))
		print_glyphs(!strcmp(argv[1], "glyphs"));
	else if (!strcmp(argv[1], "batches"))
		count_batches();
	else
		print_text(!strcmp(argv[1], "escapes"));

	return 0;
}
