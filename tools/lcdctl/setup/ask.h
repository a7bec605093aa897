/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Questions on standard input. Each names the option that answers it in a script.
 */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include "config/config.h"

enum answer { ANSWER_NONE, ANSWER_YES, ANSWER_NO };

void ask_begin(bool assume_yes);
bool ask_is_off(void);
const char *ask_line(const char *question, const char *option);
void ask_again(const char *fault, const char *option);
enum answer answer_in(const char *text);
bool ask_consent(const char *question, const char *option);
enum answer ask_optional(const char *question);
unsigned int ask_choice(const char *question, const char * const *names, unsigned int count,
			const char *option);
void ask_setting(struct config *config, enum setting_id id, const char *question);
void ask_size(struct config *config);

#endif /* LCDCTL_ASK_H */
