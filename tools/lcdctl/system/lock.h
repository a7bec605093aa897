/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LOCK_H
#define LCDCTL_LOCK_H

#include <stdbool.h>

void lock_take(void);
void lock_drop(void);
void lock_setup(bool may_ask);

#endif /* LCDCTL_LOCK_H */
