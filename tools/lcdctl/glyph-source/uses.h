/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_USES_H
#define LCDCTL_USES_H

#include "glyph-source/lists.h"

bool find_uses(struct program *program, struct glyphs *glyphs, struct refusal *why);

#endif /* LCDCTL_USES_H */
