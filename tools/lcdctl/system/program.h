/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PROGRAM_H
#define LCDCTL_PROGRAM_H

#include <stdbool.h>

const char *program_find(const char *name);
bool program_run(char **words, const char **output);

#endif /* LCDCTL_PROGRAM_H */
