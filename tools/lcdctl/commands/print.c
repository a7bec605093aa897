// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands print and clear. Unless it follows a stream, print reads and checks
 * all of its input before it changes anything.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "commands/pages.h"
#include "commands/printer.h"
#include "input/line.h"
#include "layout/big-digits.h"

/* The limits of --pages, in seconds. Liquid crystal needs about 0.1 s to change. */
#define SHORTEST_PAGE	0.1
#define LONGEST_PAGE	86400

static bool reads_input(const struct request *request)
{
	return !request->count || request->lone_dash;
}

static void check_options(const struct request *request)
{
	if (request->center && request->right)
		errx(STATUS_BAD_INPUT, "use either --center or --right, not both");
	if (request->wrap + request->scroll + request->big > 1)
		errx(STATUS_BAD_INPUT, "use only one of --wrap, --scroll and --big");
	if (request->columns && request->big)
		errx(STATUS_BAD_INPUT, "use either --columns or --big, not both");
}

static unsigned int read_page_ms(const char *text)
{
	double seconds;

	if (!parse_decimal(text, LONGEST_PAGE, &seconds) || seconds < SHORTEST_PAGE)
		errx(STATUS_BAD_INPUT,
		     "--pages needs the seconds for each page, from %g to %d, not '%s'. Example: --pages 3",
		     SHORTEST_PAGE, LONGEST_PAGE, text);

	return seconds * 1000 + 0.5;
}

static void set_up_page(struct page *page, const struct request *request)
{
	if (request->center || request->right)
		page->alignment = request->center ? ALIGN_CENTER : ALIGN_RIGHT;
	page->columns = request->columns;
	page->wrap = request->wrap;
	page->marquees = request->scroll;
	page->big = request->big ? page->rows : 0;
	page->scrolls_up = request->follow;
	/* An empty argument was meant, but a file's blank lines are often just there. */
	page->squeezes = reads_input(request);
}

/* A large line has all four rows to itself, until a second one comes. */
static bool add_big(struct printer *printer, struct slice line, struct refusal *why)
{
	static char first[MAX_TEXT + 1];
	struct page *page = &printer->page;

	slice_trim_end(&line);
	if (line.at == line.end)
		return true;

	if (!page->count) {
		snprintf(first, sizeof(first), "%.*s", (int)(line.end - line.at), line.at);
	} else if (page->big == BIG_TALL && !page->scrolls_up && !page->reel) {
		page->big = BIG_SHORT;
		page->count = 0;
		if (!page_add(page, slice_of(first), why))
			return false;
	}

	return page_add(page, line, why);
}

static bool add_line(struct printer *printer, char *line, struct refusal *why)
{
	const struct request *request = printer->request;
	const char *part;

	if (!line_clean(line, request->follow, why) ||
	    (request->escapes && !line_unescape(line, why)))
		return false;

	/* An escape may have made several lines of it. */
	while ((part = strsep(&line, "\n")))
		if (!(request->big ? add_big(printer, slice_of(part), why) :
				     page_add(&printer->page, slice_of(part), why)))
			return false;

	return true;
}

static void reject_line(const struct printer *printer, const struct refusal *why)
{
	bool too_small = printer->page.full && !printer->partial;

	reject(printer->source->name, printer->source->line_number,
	       xasprintf("%s%s", why->reason, too_small ? printer_size_hint(printer) : ""));
}

enum status run_print(const struct request *request)
{
	struct pager pager = { .listens = reads_input(request) };
	struct printer *printer;
	struct reel reel = { };
	struct refusal why;
	char *line;

	check_options(request);
	if (request->pages)
		pager.ms = read_page_ms(request->pages);
	printer = printer_open(request, request->row, request->big ? BIG_SHORT : 1);
	set_up_page(&printer->page, request);
	printer->page.reel = request->pages ? &reel : NULL;
	printer->source = source_open(reads_input(request) ? NULL : request->args,
				      request->encoding, request->follow);
	pager.printer = printer;

	while ((line = source_next_line(printer->source))) {
		if (!add_line(printer, line, &why))
			reject_line(printer, &why);
		if (request->follow && request->pages)
			pager_follow(&pager, &reel);
		/* Of a burst of lines, only the last could be read anyway. */
		else if (request->follow && !source_has_line(printer->source))
			printer_show(printer);
	}

	if (request->follow && request->pages)
		pager_finish(&pager);
	else if (request->pages)
		pager_go_round(&pager, &reel);
	else if (!request->follow)
		printer_show(printer);
	display_sync(printer->display);

	return STATUS_OK;
}

/* Clear through /dev/lcdN, which also sends the cursor home. */
enum status run_clear(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *node = xasprintf("/dev/%s", display->name);

	display_check(display, node, write_file(node, "\f"));
	display_sync(display);

	return STATUS_OK;
}
