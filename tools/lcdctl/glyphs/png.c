// SPDX-License-Identifier: GPL-2.0-only
/*
 * PNG images of any depth and palette, through libpng.
 */

#include <png.h>

#include "glyphs/formats.h"

#define HALF		128
/* Shades that are nearer to each other than this are one colour. */
#define LEAST_CONTRAST	48

struct pixel {
	unsigned char gray;
	unsigned char alpha;
};

/* The lightest shade that is a dot, or -1 if none is. */
static int find_threshold(const struct pixel *pixels, unsigned int count)
{
	int darkest = 255, lightest = 0;
	bool cut_out = false;
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (pixels[i].alpha < HALF) {
			cut_out = true;
			continue;
		}
		if (pixels[i].gray < darkest)
			darkest = pixels[i].gray;
		if (pixels[i].gray > lightest)
			lightest = pixels[i].gray;
	}
	if (lightest - darkest >= LEAST_CONTRAST)
		return (darkest + lightest) / 2;

	/* One colour on a transparent ground is the shape, even if that colour is white. */
	return cut_out || darkest < HALF ? 255 : -1;
}

static bool refuse_damage(const png_image *image, struct refusal *why)
{
	return refuse(why, 0, "the PNG image is damaged (%s); export it again", image->message);
}

bool parse_png(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why)
{
	struct pixel pixels[GLYPH_SLOTS * GLYPH_WIDTH * GLYPH_HEIGHT];
	png_image image = { .version = PNG_IMAGE_VERSION };
	unsigned int i, count;
	int threshold;

	if (!png_image_begin_read_from_memory(&image, bytes, length))
		return refuse_damage(&image, why);
	if (!picture_start(glyphs, image.width, image.height, why)) {
		png_image_free(&image);
		return false;
	}

	image.format = PNG_FORMAT_GA;
	if (!png_image_finish_read(&image, NULL, pixels, 0, NULL))
		return refuse_damage(&image, why);

	count = image.width * image.height;
	threshold = find_threshold(pixels, count);
	for (i = 0; i < count; i++)
		if (pixels[i].alpha >= HALF && pixels[i].gray <= threshold)
			picture_set_dot(glyphs, image.width, i % image.width, i / image.width);

	return true;
}
