/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Making a decoded line into what the driver takes. Both work in place, and leave
 * a refusal's line number to the caller.
 */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include "input/refusal.h"

bool line_clean(char *line, bool lenient, struct refusal *why);
bool line_unescape(char *line, struct refusal *why);

#endif /* LCDCTL_LINE_H */
