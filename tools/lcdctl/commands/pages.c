// SPDX-License-Identifier: GPL-2.0-only
/*
 * print --pages: no row leaves the screen before it has had its time there.
 */

#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands/pages.h"

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Return whether input, or its end, came before that time. Only if @listen, it can. */
static bool wait_until(long long due, bool listen)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	long long left;

	do {
		left = due - now_ms();
		if (poll(&input, listen, left > 0 ? left : 0) > 0)
			return true;
	} while (now_ms() < due);

	return false;
}

static void show_new_rows(struct pager *pager)
{
	const struct page *page = &pager->printer->page;

	if (pager->unseen == page->count)
		return;

	printer_show(pager->printer);
	while (pager->unseen < page->count)
		pager->due[pager->unseen++] = now_ms() + pager->ms;
}

/* Take the top @count rows off the page, once they have had their time. */
static void retire(struct pager *pager, unsigned int count)
{
	if (!count)
		return;

	if (count > pager->unseen)
		show_new_rows(pager);
	wait_until(pager->due[count - 1], false);

	page_drop(&pager->printer->page, count);
	pager->unseen -= count;
	memmove(pager->due, pager->due + count, pager->unseen * sizeof(*pager->due));
}

/* Show the screenful that starts at @at, and return where the next one does. */
static size_t turn(struct pager *pager, const struct reel *reel, size_t at)
{
	struct page *page = &pager->printer->page;

	retire(pager, page->count);
	at = page_load(page, reel, at);
	show_new_rows(pager);

	return at;
}

/* Only a signal ends this. */
void pager_go_round(struct pager *pager, const struct reel *reel)
{
	size_t at = page_load(&pager->printer->page, reel, 0);

	/* With no text there are no new rows, but the screen is still replaced. */
	if (reel->count)
		show_new_rows(pager);
	else
		printer_show(pager->printer);
	display_sync(pager->printer->display);

	while (at == reel->length)
		pause();
	for (;;)
		at = turn(pager, reel, at < reel->length ? at : 0);
}

/* Show the last line's pages again and again, until there is more input. */
static void repeat_long_line(struct pager *pager)
{
	const struct reel *reel = &pager->long_line;
	size_t at = 0;

	while (!wait_until(pager->due[0], true)) {
		at = turn(pager, reel, at < reel->length ? at : 0);
		/* It has been shown whole, so the next line need not wait for this page. */
		if (wait_until(pager->due[0], true))
			memset(pager->due, 0, sizeof(pager->due));
	}
}

/* Show the rows of a line that has just arrived, and leave @line empty for the next. */
void pager_follow(struct pager *pager, struct reel *line)
{
	struct page *page = &pager->printer->page;
	struct reel spare = pager->long_line;
	size_t at = 0;

	/* A piece of a long line would make no sense above the next line. */
	if (line->count && pager->long_line.count) {
		retire(pager, page->count);
		reel_empty(&pager->long_line);
	}

	if (line->count > page->rows) {
		while (at < line->length)
			at = turn(pager, line, at);
		pager->long_line = *line;
		*line = spare;
	} else {
		if (page->count + line->count > page->rows)
			retire(pager, page->count + line->count - page->rows);
		page_load(page, line, 0);
	}
	reel_empty(line);

	/* Lines that come together are shown together. */
	if (source_has_line(pager->printer->source))
		return;
	show_new_rows(pager);
	if (pager->long_line.count && pager->listens)
		repeat_long_line(pager);
}

/* The last page gets its time too, as the next command may replace it. */
void pager_finish(struct pager *pager)
{
	retire(pager, pager->printer->page.count);
}
