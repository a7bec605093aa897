/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_KEEPER_H
#define LCDCTL_KEEPER_H

#include <stdbool.h>

void keeper_become(char **words);
void keeper_start(void);
void keeper_wait(int fd, int timeout_ms);
bool keeper_has_program(void);
bool keeper_has_children(void);
bool keeper_found_program(void);
void keeper_report(void);

#endif /* LCDCTL_KEEPER_H */
