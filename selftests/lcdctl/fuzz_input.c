// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target for lcdctl's readers of glyph files and text. Buffers have the
 * least size that they ask for, so that AddressSanitizer sees any overrun.
 */

#include <stdlib.h>
#include <string.h>

#include "glyph-file/file.h"
#include "input/line.h"
#include "layout/coverage.h"
#include "layout/page.h"
#include "text/glyph-syntax.h"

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
	struct glyphs again;
	struct refusal why;
	unsigned int x, y;

	require(glyphs->count >= 1 && glyphs->count <= GLYPH_SLOTS);
	for (y = 0; y < glyphs->count * GLYPH_HEIGHT; y++) {
		for (x = GLYPH_WIDTH; x--;)
			*at++ = ".#"[glyphs->rows[y / GLYPH_HEIGHT][y % GLYPH_HEIGHT] >> x & 1];
		*at++ = '\n';
	}
	require(glyphs_parse(drawing, at - drawing, &again, &why));
	require(again.count == glyphs->count);
	require(!memcmp(glyphs->rows, again.rows, sizeof(again.rows)));
}

/* No slot gets two glyphs, and no slot of a program's glyph is guessed without a warning. */
static void check_places(struct glyphs *glyphs, size_t size)
{
	unsigned char slots[GLYPH_SLOTS];
	unsigned int i, taken = 0;

	glyphs_place(glyphs, slots);
	for (i = 0; i < glyphs->count; i++) {
		require(!(slots[i] & taken));
		require(glyphs->warning_count ||
			slots[i] == (glyphs->unordered ? glyphs->origin[i].wanted : BIT(i)));
		taken |= slots[i];
	}
	for (i = 0; i < glyphs->warning_count; i++)
		check_refusal(&glyphs->warnings[i], size);
}

/* What the driver's attribute takes, lcdctl takes as the same glyph. */
static void check_like_sysfs(const char *bytes, size_t size, const struct glyphs *glyphs,
			     const struct refusal *why)
{
	u8 rows[GLYPH_HEIGHT];

	/* But for what it takes as an image, as UTF-16 or as no text at all. */
	if (lcd44780_parse_glyph(bytes, size, rows) || memchr(bytes, '\0', size) ||
	    memchr(bytes, 'P', size) || strchr("BG\xfe\xff", *bytes) ||
	    memmem(bytes, size, "\xef\xbb\xbf", 3))
		return;

	/* And for the two mistakes that the driver does not look for. */
	if (!glyphs && (strstr(why->reason, "list of pins") || strstr(why->reason, "is missing")))
		return;

	require(glyphs && glyphs->count == 1 && !memcmp(glyphs->rows, rows, sizeof(rows)));
}

/* Where a stream is cut makes no difference to its text. */
static void check_cut(const char *bytes, size_t size, const char *whole)
{
	char *text = malloc(DECODE_ROOM(size));
	struct decoder decoder = { .lenient = true };
	const char *at = bytes;
	struct refusal why;

	require(decode(&decoder, &at, bytes + size / 2, false, text, &why));
	require(decode(&decoder, &at, bytes + size, true, text + strlen(text), &why));
	require(!strcmp(text, whole));
	free(text);
}

/* With --follow, no text is refused, no row is too wide, and large lines keep all their rows. */
static void check_page(char *text, unsigned int choice)
{
	static struct page page;
	char *line, joined[MAX_TEXT + 1];
	struct coverage coverage = { };
	struct refusal why;
	unsigned int y;

	page = (struct page){
		.cols = 2 + choice % 19, .rows = 4, .alignment = choice % 3, .wrap = choice & 4,
		.big = choice % 5 ? 0 : 2 + (choice & 2), .columns = choice & 8,
		.scrolls_up = true, .squeezes = true,
	};
	while ((line = strsep(&text, "\n"))) {
		require(line_clean(line, true, &why));
		require(page_add(&page, slice_of(line), &why));
		require(!page.big || page.count % page.big == 0);
	}
	for (y = 0; y < page.count; y++) {
		require(cells_count(slice_of(page.row[y]), page.rom) <= page.cols);
		coverage_add(&coverage, slice_of(page.row[y]), page.cols, page.rom);
	}
	require(page_join(&page, joined, &why));
}

int fuzz_one(const unsigned char *data, size_t size)
{
	const char *bytes = (const char *)data, *at = bytes;
	struct decoder decoder = { .lenient = true };
	char *text = malloc(DECODE_ROOM(size));
	struct refusal why = { 0 };
	struct glyphs glyphs;
	bool taken = glyphs_parse(bytes, size, &glyphs, &why);

	if (taken) {
		check_glyphs(&glyphs);
		check_places(&glyphs, size);
	} else {
		check_refusal(&why, size);
	}
	check_like_sysfs(bytes, size, taken ? &glyphs : NULL, &why);

	require(decode(&decoder, &at, bytes + size, true, text, &why));
	check_cut(bytes, size, text);
	if (size % 2 || line_unescape(text, &why))
		check_page(text, size / 2);
	free(text);

	return 0;
}
