/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The checks that both setup and the doctor make, and the printing of what they find.
 */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include "util.h"

/* findings.c. A text has a line for each sentence, and a command stands alone on its line. */
void print_finding(const char *label, const char *text);
void remark(const char *text);
void diagnose(const char *what, const char *fix);
void pass_over(const char *what, int error, const char *excuse);
unsigned int problems_found(void);
unsigned int checks_denied(void);

/* nodes.c */
void check_node(const char *name);
void check_holders(bool may_open);

#endif /* LCDCTL_CHECKS_H */
