/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PRINTER_H
#define LCDCTL_PRINTER_H

#include <limits.h>

#include "commands.h"
#include "commands/output.h"
#include "input/source.h"

/* A time, on the clock of now_ms(), that never comes. */
#define NEVER	LLONG_MAX

/* A page, and where on which display it goes. */
struct printer {
	const struct request *request;
	/* Where the text comes from, if it needs decoding. The caller sets this. */
	struct source *source;
	/* The next page is a message, to which --big and --escapes do not apply. */
	bool literal;
	/* The command runs until it is stopped, or until its time is up. */
	bool stays;
	/* The display has another size. Nothing is shown or waited for until printer_fit(). */
	bool resized;
	/* Each kind of warning is given once, or a log would bury its terminal. */
	bool warned_of_characters;
	bool warned_of_width;
	struct output output;
	struct page page;

	/* The rest is private. The page's lines, kept to lay them out for another size. */
	struct reel lines;
	/* The value of --for, or 0. */
	unsigned int alert_ms;
	/* When to end the alert, to look at the display, and to move the marquees. */
	long long end, next_check, next_step;
};

unsigned int read_ms(const char *option, const char *what, const char *text);

struct printer *printer_open(const struct request *request, const char *row, bool repeats);
const char *printer_size_hint(const struct printer *printer);
bool printer_add(struct printer *printer, char *line, struct refusal *why);
void printer_empty(struct printer *printer);
void printer_fit(struct printer *printer);
void printer_show(struct printer *printer);
void printer_show_fitted(struct printer *printer);
bool printer_wait(struct printer *printer, long long due, int fd);
bool printer_wait_fitted(struct printer *printer, long long due, int fd);

#endif /* LCDCTL_PRINTER_H */
