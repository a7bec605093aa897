/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_IMAGES_H
#define LCDCTL_IMAGES_H

#include "glyphs/reader.h"

bool parse_pbm(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);
bool parse_png(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);
bool parse_xbm(const char *text, struct glyphs *glyphs, struct refusal *why);
bool parse_drawing(const char *text, struct glyphs *glyphs, struct refusal *why);

#endif /* LCDCTL_IMAGES_H */
