/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Questions on standard input. Each names the option that answers it in a script.
 */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include "config/config.h"

void ask_begin(bool assume_yes);
bool ask_is_off(void);
const char *ask_line(const char *question, const char *option);
char ask_letter(const char *question, const char *letters, const char *option);
bool ask_consent(const char *question, const char *option);
unsigned int ask_number(const char *question, unsigned int count, const char *option);
void ask_setting(struct config *config, enum setting_id id, const char *question);
void ask_size(struct config *config);

#endif /* LCDCTL_ASK_H */
