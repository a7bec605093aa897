/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PREVIEW_H
#define LCDCTL_PREVIEW_H

void show_framed(const char *text, unsigned int cols);
void show_plain(const char *at, const char *end);

#endif /* LCDCTL_PREVIEW_H */
