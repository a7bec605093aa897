/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODULES_H
#define LCDCTL_MODULES_H

#include <stdbool.h>

bool module_is_installed(const char *name);
const char *modules_restriction(void);
const char *modules_signing_fix(void);
void module_load(const char *name, const char *proof);

#endif /* LCDCTL_MODULES_H */
