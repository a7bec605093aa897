/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCREENS_H
#define SCREENS_H

#include <stdbool.h>

/* How long the briefest screen that watch() saw come and go was there. */
extern long long briefest_ms;

void begin(const char *command);
const char *watch(int count);
bool terminate(void);
bool terminate_after(const char *text);
bool becomes(const char *text);
long long heap_kb(void);

#endif /* SCREENS_H */
