/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_NUMBERS_H
#define LCDCTL_NUMBERS_H

#include "config/store.h"

const struct display *stored_display(const struct config *config);
const struct entry *number_owner(const char *number);
const char *number_to_keep(const struct display *display);
const char *number_free(unsigned int from);
unsigned int displays_known(void);
void numbers_write_down(void);

#endif /* LCDCTL_NUMBERS_H */
