/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ANSWERS_H
#define LCDCTL_ANSWERS_H

void answers_defer_signals(void);
const char *answers_read(void);

#endif /* LCDCTL_ANSWERS_H */
