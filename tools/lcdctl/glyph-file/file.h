/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "glyphs/glyphs.h"

bool glyphs_parse(const char *bytes, size_t length, struct glyphs *glyphs, struct refusal *why);

#endif /* LCDCTL_GLYPH_FILE_H */
