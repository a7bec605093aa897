/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LOCK_H
#define LCDCTL_LOCK_H

void lock_take(void);
void lock_drop(void);

#endif /* LCDCTL_LOCK_H */
