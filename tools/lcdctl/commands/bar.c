// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command bar. It is made of block characters, of which only the last may need a
 * glyph slot, and the driver's font borrows that.
 */

#include <err.h>
#include <string.h>

#include "commands.h"
#include "commands/printer.h"
#include "input/line.h"

#define CELL_DOTS	5
#define FULL		100

static double read_percent(const char *text)
{
	/* As df and others print it, with blanks before it and the sign after. */
	char *number = xasprintf("%s", text + strspn(text, " "));
	size_t length = strlen(number);
	double percent;

	if (length && number[length - 1] == '%')
		number[length - 1] = '\0';
	if (!parse_decimal(number, FULL, &percent))
		errx(STATUS_BAD_INPUT,
		     "bar needs a number from 0 to 100, not '%s'. Example: lcdctl bar 41", text);

	return percent;
}

/* The label and a blank. Its own blanks are kept, so that several bars can be lined up. */
static const char *read_label(struct printer *printer)
{
	const struct request *request = printer->request;
	char *label = xasprintf("%s", request->label ?: "");
	struct refusal why;

	printer->source = source_open((char *[]){ label, NULL }, NULL, false);
	printer->source->name = "the label";
	label = xasprintf("%s", source_next_line(printer->source) ?: "");
	if (!line_clean(label, false, &why) || (request->escapes && !line_unescape(label, &why)))
		reject(printer->source->name, 0, why.reason);
	if (strchr(label, '\n') || source_next_line(printer->source))
		reject(printer->source->name, 0,
		       "a label must be one line. Remove the line break.");

	return *label ? xasprintf("%s ", label) : "";
}

/* Only 0 looks empty, and only 100 looks full. */
static unsigned int count_dots(double percent, unsigned int room)
{
	unsigned int dots = percent * room / FULL + 0.5;

	if (!dots && percent > 0)
		return 1;

	return dots == room && percent < FULL ? room - 1 : dots;
}

enum status run_bar(const struct request *request)
{
	static const char * const blocks[CELL_DOTS + 1] = { "", "▏", "▍", "▌", "▊", "█" };
	double percent = read_percent(request->args[0]);
	struct printer *printer = printer_open(request, request->row ?: "0", 1);
	struct page *page = &printer->page;
	const char *row = read_label(printer);
	unsigned int dots, taken = cells_count(slice_of(row), page->rom);
	struct refusal why;

	if (taken >= page->cols)
		errx(STATUS_BAD_INPUT,
		     "the label leaves no room for the bar, because %s has only %u columns. Use a shorter label.",
		     printer->display->name, page->cols);

	for (dots = count_dots(percent, (page->cols - taken) * CELL_DOTS); dots > CELL_DOTS;
	     dots -= CELL_DOTS)
		row = xasprintf("%s%s", row, blocks[CELL_DOTS]);
	if (!page_add(page, slice_of(xasprintf("%s%s", row, blocks[dots])), &why))
		reject(printer->source->name, 0, why.reason);

	printer_show(printer);
	display_sync(printer->display);

	return STATUS_OK;
}
