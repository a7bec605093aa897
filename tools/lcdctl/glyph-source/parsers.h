/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PARSERS_H
#define LCDCTL_PARSERS_H

#include "glyphs/reader.h"

/* The first two equal false and true, so that a parser can return refuse(). */
enum verdict {
	REFUSED,
	TAKEN,
	/* The text is not of the kind that this parser reads. */
	OTHER_KIND,
	/* Refused even if the driver's own parser takes it, as that would show a wrong glyph. */
	MISLEADING,
};

enum verdict parse_values(const char *text, struct glyphs *glyphs, struct refusal *why);
bool refuse_title(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_program(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_klipper(const char *text, struct glyphs *glyphs, struct refusal *why);
enum verdict parse_lcd4linux(const char *text, struct glyphs *glyphs, struct refusal *why);

#endif /* LCDCTL_PARSERS_H */
