/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PROSE_H
#define LCDCTL_PROSE_H

void erase_prose(char *text);

#endif /* LCDCTL_PROSE_H */
