// SPDX-License-Identifier: GPL-2.0-only
/*
 * PNG images of any depth and palette, through libpng. A dot may be a square of pixels.
 */

#include <png.h>

#include "glyph-images/images.h"

#define HALF		128
/* Shades that are nearer to each other than this are one colour. */
#define LEAST_CONTRAST	48
/* A small file can unpack to a huge picture. */
#define MOST_PIXELS	(2048 * 2048)

struct pixel {
	unsigned char gray;
	unsigned char alpha;
};

struct bitmap {
	unsigned int width, height;
	struct pixel *pixels;
	int threshold;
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
	return refuse(why, 0, "the PNG image is damaged (%s). Export the image again.",
		      image->message);
}

static bool is_dark(const struct bitmap *bitmap, unsigned int x, unsigned int y)
{
	const struct pixel *pixel = &bitmap->pixels[y * bitmap->width + x];

	return pixel->alpha >= HALF && pixel->gray <= bitmap->threshold;
}

/* Whether the size is that of some glyphs, with @scale by @scale pixels to a dot. */
static bool fits(const struct bitmap *bitmap, unsigned int scale)
{
	struct glyphs glyphs;
	struct refusal why;

	return bitmap->width % scale == 0 && bitmap->height % scale == 0 &&
	       picture_start(&glyphs, bitmap->width / scale, bitmap->height / scale, &why);
}

/* The largest scale under @limit that fits, or 0. */
static unsigned int next_scale(const struct bitmap *bitmap, unsigned int limit)
{
	unsigned int across;

	for (across = GLYPH_WIDTH; across <= GLYPH_SLOTS * GLYPH_WIDTH; across += GLYPH_WIDTH) {
		unsigned int scale = bitmap->width / across;

		if (scale && scale < limit && fits(bitmap, scale))
			return scale;
	}

	return 0;
}

static bool has_even_dots(const struct bitmap *bitmap, unsigned int scale, struct refusal *why)
{
	unsigned int x, y;

	for (y = 0; y < bitmap->height; y++)
		for (x = 0; x < bitmap->width; x++)
			if (is_dark(bitmap, x, y) != is_dark(bitmap, x - x % scale, y - y % scale))
				return refuse(why, 0,
					      "each dot of this %ux%u image should be %ux%u pixels of one colour, but the dot at %u,%u is not. Enlarge the image with no smoothing and no grid.",
					      bitmap->width, bitmap->height, scale, scale,
					      x - x % scale, y - y % scale);

	return true;
}

static bool read_dots(const struct bitmap *bitmap, struct glyphs *glyphs, struct refusal *why)
{
	unsigned int x, y, width, scale = next_scale(bitmap, UINT_MAX);

	while (scale && !has_even_dots(bitmap, scale, why))
		scale = next_scale(bitmap, scale);
	if (!scale)
		return false;

	/* 10x16 pixels are four glyphs, though they could be one of twice the size. */
	if (scale > 1 && fits(bitmap, 1)) {
		glyphs_warn(glyphs, 0,
			    "each pixel is read as one dot. If this is an enlarged glyph, enlarge it 3 or more times instead.");
		scale = 1;
	}

	width = bitmap->width / scale;
	picture_start(glyphs, width, bitmap->height / scale, why);
	for (y = 0; y < bitmap->height / scale; y++)
		for (x = 0; x < width; x++)
			if (is_dark(bitmap, x * scale, y * scale))
				picture_set_dot(glyphs, width, x, y);

	return true;
}

static bool check_size(const struct bitmap *bitmap, struct glyphs *glyphs, struct refusal *why)
{
	if (!next_scale(bitmap, UINT_MAX))
		return picture_start(glyphs, bitmap->width, bitmap->height, why);
	if ((unsigned long long)bitmap->width * bitmap->height > MOST_PIXELS)
		return refuse(why, 0,
			      "the image is %ux%u, which is over 4 million pixels. Make the image smaller.",
			      bitmap->width, bitmap->height);

	return true;
}

bool parse_png(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why)
{
	png_image image = { .version = PNG_IMAGE_VERSION };
	struct bitmap bitmap;
	bool taken;

	if (!png_image_begin_read_from_memory(&image, bytes, length))
		return refuse_damage(&image, why);

	bitmap = (struct bitmap){ .width = image.width, .height = image.height };
	if (!check_size(&bitmap, glyphs, why)) {
		png_image_free(&image);
		return false;
	}

	image.format = PNG_FORMAT_GA;
	bitmap.pixels = allocate(sizeof(*bitmap.pixels) * image.width * image.height);
	if (png_image_finish_read(&image, NULL, bitmap.pixels, 0, NULL)) {
		bitmap.threshold = find_threshold(bitmap.pixels, image.width * image.height);
		taken = read_dots(&bitmap, glyphs, why);
	} else {
		taken = refuse_damage(&image, why);
	}
	free(bitmap.pixels);

	return taken;
}
