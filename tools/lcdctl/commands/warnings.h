/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_WARNINGS_H
#define LCDCTL_WARNINGS_H

#include "layout/page.h"
#include "system/display.h"

bool warn_of_question_marks(const struct display *display, const struct page *page,
			    unsigned int top);
bool warn_of_cut_lines(const struct display *display, const struct page *page);

#endif /* LCDCTL_WARNINGS_H */
