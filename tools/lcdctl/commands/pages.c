// SPDX-License-Identifier: GPL-2.0-only
/*
 * print --pages: no row leaves the screen before it has had its time there.
 */

#include <string.h>
#include <unistd.h>

#include "commands/pages.h"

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
	printer_wait(pager->printer, pager->due[count - 1], -1);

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

/* The display has another size. Make new rows of the lines, with none of them shown yet. */
static void start_again(struct pager *pager)
{
	printer_fit(pager->printer);
	reel_empty(&pager->long_line);
	pager->unseen = 0;
}

/* Return the start of the second screenful. */
static size_t show_first_page(struct pager *pager)
{
	size_t at = page_load(&pager->printer->page, &pager->rows, 0);

	/* With no text there are no new rows, but the screen is still replaced. */
	if (pager->rows.count)
		show_new_rows(pager);
	else
		printer_show(pager->printer);

	return at;
}

/* This never returns. */
void pager_go_round(struct pager *pager)
{
	struct printer *printer = pager->printer;
	const struct reel *reel = &pager->rows;
	size_t at = show_first_page(pager);

	display_sync(printer->output.display);
	for (;;) {
		if (at == reel->length)
			printer_wait(printer, NEVER, -1);
		while (!printer->resized)
			at = turn(pager, reel, at < reel->length ? at : 0);

		start_again(pager);
		at = show_first_page(pager);
	}
}

/* Show the last line's pages again and again, until there is more input. */
static void repeat_long_line(struct pager *pager)
{
	const struct reel *reel = &pager->long_line;
	struct printer *printer = pager->printer;
	size_t at = 0;

	while (!printer_wait(printer, pager->due[0], STDIN_FILENO) && !printer->resized) {
		at = turn(pager, reel, at < reel->length ? at : 0);
		/* It has been shown whole, so the next line need not wait for this page. */
		if (printer_wait(printer, pager->due[0], STDIN_FILENO))
			memset(pager->due, 0, sizeof(pager->due));
	}
}

/* Show the rows of the last line, and leave the reel empty for the next. */
static void show_line(struct pager *pager)
{
	struct reel spare = pager->long_line, *line = &pager->rows;
	struct page *page = &pager->printer->page;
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

/* Show the line that has just arrived. After a change of size, show that line again. */
void pager_follow(struct pager *pager)
{
	for (show_line(pager); pager->printer->resized; show_line(pager))
		start_again(pager);
}

/* A source's wait function. */
void pager_await_input(void *waiter)
{
	struct pager *pager = waiter;

	while (!printer_wait(pager->printer, NEVER, STDIN_FILENO)) {
		start_again(pager);
		pager_follow(pager);
	}
}

/* The last page gets its time too, as the next command may replace it. An alert stays on. */
void pager_finish(struct pager *pager)
{
	struct printer *printer = pager->printer;

	retire(pager, printer->page.count);
	while (printer->request->alert && printer->output.has_text) {
		printer_wait(printer, NEVER, -1);
		start_again(pager);
		pager_follow(pager);
	}
}
