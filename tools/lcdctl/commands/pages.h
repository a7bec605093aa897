/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PAGES_H
#define LCDCTL_PAGES_H

#include "commands/printer.h"

/* Set the first group of members, and leave the rest as zeros. */
struct pager {
	struct printer *printer;
	/* How long each row is shown, at least. */
	unsigned int ms;
	/* Standard input may bring more lines. */
	bool listens;

	/* The rows that the printer has made: of all the text, or of a stream's last line. */
	struct reel rows;
	/* The page's rows from this one on have not been shown yet. */
	unsigned int unseen;
	/* When each of the others will have had its time. */
	long long due[LCD44780_MAX_ROWS];
	/* The last line, if it took several pages. */
	struct reel long_line;
};

void pager_go_round(struct pager *pager);
void pager_follow(struct pager *pager);
void pager_await_input(void *waiter);
void pager_finish(struct pager *pager);

#endif /* LCDCTL_PAGES_H */
