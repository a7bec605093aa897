// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands print and clear. Unless it follows a stream, print reads and checks
 * all of its input before it changes anything.
 */

#include <unistd.h>

#include "commands.h"
#include "commands/pages.h"
#include "commands/printer.h"

static bool reads_input(const struct request *request)
{
	return !request->count || request->lone_dash;
}

static void reject_line(const struct printer *printer, const struct refusal *why)
{
	const struct page *page = &printer->page;
	const char *hint = "";

	if (page->full && !printer->output.area.height)
		hint = printer_size_hint(printer);
	else if (page->full && page->field && !printer->request->place.height)
		hint = "\nTo make the field taller, add --height.";

	reject(printer->source->name, printer->source->line_number,
	       xasprintf("%s%s", why->reason, hint));
}

/* Add the next line to the page. Return false at the end of the input. */
static bool read_line(struct printer *printer)
{
	char *line = source_next_line(printer->source);
	struct refusal why;

	if (line && !printer_add(printer, line, &why))
		reject_line(printer, &why);

	return line;
}

static void await_input(void *printer)
{
	printer_wait_fitted(printer, NEVER, STDIN_FILENO);
}

static void follow(struct printer *printer)
{
	printer->source->wait = await_input;
	printer->source->waiter = printer;
	/* Of a burst of lines, only the last could be read anyway. */
	while (read_line(printer))
		if (!source_has_line(printer->source))
			printer_show_fitted(printer);

	if (printer->request->alert && printer->output.has_text)
		printer_wait_fitted(printer, NEVER, -1);
}

static void follow_by_pages(struct pager *pager)
{
	pager->printer->source->wait = pager_await_input;
	pager->printer->source->waiter = pager;
	while (read_line(pager->printer))
		pager_follow(pager);
	pager_finish(pager);
}

/* The input has ended. A window goes, and any other text must be on the display. */
static void end_stream(struct printer *printer)
{
	struct output *output = &printer->output;

	output_check(output);
	output_rewind(output);
	output_retry(output);
	output_close(output);
	output->display->may_go = false;
	display_sync(output->display);
}

enum status run_print(const struct request *request)
{
	struct pager pager = { .listens = reads_input(request) };
	struct printer *printer;

	if (request->pages)
		pager.ms = read_ms("--pages", "each page", request->pages);
	printer = printer_open(request, request->row, false);
	/* An empty argument was meant, but a file's blank lines are often just there. */
	printer->page.squeezes = reads_input(request);
	printer->page.reel = request->pages ? &pager.rows : NULL;
	printer->source = source_open(reads_input(request) ? NULL : request->args,
				      request->encoding, request->follow);
	pager.printer = printer;

	if (request->follow) {
		if (request->pages)
			follow_by_pages(&pager);
		else
			follow(printer);
		end_stream(printer);

		return STATUS_OK;
	}

	while (read_line(printer))
		;
	if (request->pages)
		pager_go_round(&pager);

	printer_show_fitted(printer);
	display_sync(printer->output.display);
	if (printer->stays)
		printer_wait_fitted(printer, NEVER, -1);

	return STATUS_OK;
}

enum status run_clear(const struct request *request)
{
	const struct display *display = display_choose(request->display);
	const char *node = xasprintf("/dev/%s", display->name);

	/* The whole screen is cleared through /dev/lcdN, which also sends the cursor home. */
	if (request->row || area_is_placed(&request->place))
		printer_show(printer_open(request, request->row, false));
	else
		display_check(display, node, write_file(node, "\f"));
	display_sync(display);

	return STATUS_OK;
}
