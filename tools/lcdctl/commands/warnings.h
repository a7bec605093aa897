/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_WARNINGS_H
#define LCDCTL_WARNINGS_H

#include "commands/output.h"

bool warn_of_question_marks(const struct output *output, const struct page *page);
bool warn_of_cut_lines(const struct output *output, const struct page *page);

#endif /* LCDCTL_WARNINGS_H */
