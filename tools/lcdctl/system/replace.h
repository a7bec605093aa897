/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_REPLACE_H
#define LCDCTL_REPLACE_H

#include <stddef.h>

void replace_file(const char *path, const char *bytes, size_t length);

#endif /* LCDCTL_REPLACE_H */
