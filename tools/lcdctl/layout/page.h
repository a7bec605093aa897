/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The rows that print is about to show, and how lines become rows.
 */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "input/refusal.h"
#include "layout/cells.h"
#include "layout/reel.h"
#include "screen/screen.h"

/* Less than the smallest page of memory, which is the most that sysfs takes at once. */
#define MAX_TEXT	4095

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* Set the first group of members, and leave the rest as zeros. */
struct page {
	unsigned int cols;
	unsigned int rows;
	enum lcd44780_rom rom;
	enum alignment alignment;
	/* A tab parts a line into a left and a right side. */
	bool columns;
	/* Break long lines between words. */
	bool wrap;
	/* Long lines will be marquees. */
	bool marquees;
	/* How many rows a large line takes; 0 for ordinary text. */
	unsigned int big;
	/* A row past the last moves the others up, and nothing is too long. */
	bool scrolls_up;
	/* Blank lines give way to text that there is otherwise no room for. */
	bool squeezes;
	/* What does not fit is left out or shown small. The caller ignores a refusal. */
	bool lenient;
	/* Messages call it a field, and not the display. */
	bool field;
	/* If set, rows go here, however many they are, and page_load() brings them back. */
	struct reel *reel;

	/* Blank lines that will count only if text follows them. */
	unsigned int blanks;
	/* Blank lines have given way, and later ones are left out too. */
	bool squeezed;
	/* A line was refused for want of rows. */
	bool full;
	/* How many cells the widest line took, of those that were wider than a row; or 0. */
	unsigned int widest;
	/* Such a line was shortened to the row's width, so the driver cannot scroll it. */
	bool cut;
	unsigned int count;
	char row[LCD44780_MAX_ROWS][MAX_TEXT + 1];
};

void page_empty(struct page *page);
bool page_add(struct page *page, struct slice line, struct refusal *why);
size_t page_load(struct page *page, const struct reel *reel, size_t at);
void page_drop(struct page *page, unsigned int count);
bool page_join(const struct page *page, char *text, struct refusal *why);

#endif /* LCDCTL_PAGE_H */
