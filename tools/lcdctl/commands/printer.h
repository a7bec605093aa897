/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PRINTER_H
#define LCDCTL_PRINTER_H

#include "commands.h"
#include "input/source.h"
#include "layout/page.h"
#include "system/display.h"

/* A page, and where on which display it goes. */
struct printer {
	const struct request *request;
	const struct display *display;
	/* Where the text comes from. The caller sets this. */
	struct source *source;
	/* The page is only some of the display's rows, of which @top is the first. */
	bool partial;
	unsigned int top;
	/* Each kind of warning is given once, or a log would bury its terminal. */
	bool warned_of_characters;
	bool warned_of_width;
	struct page page;
};

struct printer *printer_open(const struct request *request, const char *row, unsigned int least);
const char *printer_size_hint(const struct printer *printer);
void printer_show(struct printer *printer);

#endif /* LCDCTL_PRINTER_H */
