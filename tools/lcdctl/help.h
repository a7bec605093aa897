/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_HELP_H
#define LCDCTL_HELP_H

#include "table.h"

enum status help_on_all(void);
enum status help_on(const struct command *command);

#endif /* LCDCTL_HELP_H */
