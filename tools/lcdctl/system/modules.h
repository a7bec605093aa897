/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODULES_H
#define LCDCTL_MODULES_H

#include <stdbool.h>

bool module_is_installed(const char *name);

#endif /* LCDCTL_MODULES_H */
