// SPDX-License-Identifier: GPL-2.0-only
/*
 * XBM images. They look like a C array of rows, but the leftmost dot is in bit 0.
 */

#include "glyph-images/images.h"

#define LARGEST_SIZE	99999

/* The number that is defined for the name that ends in @suffix, or 0. */
static unsigned int find_size(const char *text, const char *suffix)
{
	unsigned long size = 0;

	while (!size && (text = strstr(text, suffix))) {
		text += strlen(suffix);
		if (strspn(text, BLANKS))
			size = strtoul(text, NULL, 10);
	}

	return size <= LARGEST_SIZE ? size : 0;
}

/* Return the next byte of the array, or -1. */
static int next_byte(const char **at)
{
	unsigned long byte;
	char *end;

	*at += strspn(*at, BLANKS ",");
	byte = strtoul(*at, &end, 0);
	if (end == *at || byte > 0xff)
		return -1;
	*at = end;

	return byte;
}

bool parse_xbm(const char *text, struct glyphs *glyphs, struct refusal *why)
{
	unsigned int x, y, width = find_size(text, "_width"), height = find_size(text, "_height");
	const char *at = strchr(text, '{');
	int byte = 0;

	if (!width || !height || !at)
		return refuse(why, 0,
			      "the XBM image lacks a valid width, height or list of pixels. Export the image again.");
	if (!picture_start(glyphs, width, height, why))
		return false;

	for (y = 0, at++; y < height && byte >= 0; y++) {
		for (x = 0; x < width && byte >= 0; x++) {
			byte = x % 8 ? byte >> 1 : next_byte(&at);
			if (byte & 1)
				picture_set_dot(glyphs, width, x, y);
		}
	}
	if (byte < 0 || at[strspn(at, BLANKS ",")] != '}')
		return refuse(why, 0,
			      "%ux%u pixels need a list of %u bytes. Export the image again.",
			      width, height, (width + 7) / 8 * height);
	if (strchr(at, '{'))
		return refuse(why, 0,
			      "the file has more than one XBM image. Give one image at a time.");

	return true;
}
