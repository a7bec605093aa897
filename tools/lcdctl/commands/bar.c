// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command bar. It is made of block characters, of which only the last may need a
 * glyph slot, and the driver's font borrows that.
 */

#include <err.h>
#include <float.h>
#include <string.h>

#include "commands.h"
#include "commands/printer.h"
#include "input/line.h"

#define CELL_DOTS	5
#define FULL		100

/* A number as df or a sensor prints it, such as " 41%", "+41.5" or "41 %\r". */
static bool parse_reading(const char *text, double *number)
{
	struct slice digits = slice_of(text);
	bool negative;

	while (digits.end > digits.at && strchr("\r\n", digits.end[-1]))
		digits.end--;
	slice_trim_end(&digits);
	digits.end -= digits.end > digits.at && digits.end[-1] == '%';
	slice_trim_end(&digits);
	slice_trim_start(&digits);
	negative = *digits.at == '-';
	digits.at += negative || *digits.at == '+';

	if (!parse_decimal(xasprintf("%.*s", (int)(digits.end - digits.at), digits.at), DBL_MAX,
			   number))
		return false;
	*number = negative ? -*number : *number;

	return true;
}

/* How much of the bar is lit, in percent. A sensor may pass the ends of the scale of --max. */
static double read_percent(const struct request *request)
{
	const char *text = request->args[0];
	double value, max = FULL;

	if (request->max && (!parse_reading(request->max, &max) || max <= 0))
		errx(STATUS_BAD_INPUT, "--max needs a number above 0, not '%s'. Example: --max 255",
		     request->max);
	if (!parse_reading(text, &value) || (!request->max && (value < 0 || value > max)))
		errx(STATUS_BAD_INPUT,
		     "bar needs a number from 0 to %s, not '%s'. Example: lcdctl bar 41%s",
		     request->max ?: "100", text,
		     request->max ? "" : "\nFor another scale, add --max.");

	return value < 0 ? 0 : value >= max ? FULL : value / (max / FULL);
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

/* The bar is as tall as the page, and the label is in its top row. */
static void draw_bar(struct printer *printer, const char *label, double percent)
{
	static const char * const blocks[CELL_DOTS + 1] = { "", "▏", "▍", "▌", "▊", "█" };
	struct page *page = &printer->page;
	unsigned int y, taken = cells_count(slice_of(label), page->rom);
	unsigned int room = taken < page->cols ? (page->cols - taken) * CELL_DOTS : 0;
	unsigned int dots = room ? count_dots(percent, room) : 0;
	const char *bar = "";
	struct refusal why;

	for (; dots > CELL_DOTS; dots -= CELL_DOTS)
		bar = xasprintf("%s%s", bar, blocks[CELL_DOTS]);
	for (y = 0; y < page->rows; y++, label = xasprintf("%*s", (int)taken, ""))
		if (!page_add(page, slice_of(xasprintf("%s%s%s", label, bar, blocks[dots])), &why))
			reject(printer->source->name, 0, why.reason);
}

enum status run_bar(const struct request *request)
{
	double percent = read_percent(request);
	const char *row = request->row ?: request->place.at ? NULL : "0";
	struct printer *printer = printer_open(request, row, false);
	const char *label = read_label(printer);
	struct page *page = &printer->page;

	if (cells_count(slice_of(label), page->rom) >= page->cols)
		errx(STATUS_BAD_INPUT,
		     "the label leaves no room for the bar, because %s has only %u columns. Use a shorter label.",
		     page->field ? "the field" : printer->output.display->name, page->cols);

	draw_bar(printer, label, percent);
	printer_show(printer);
	display_sync(printer->output.display);

	while (printer->stays) {
		printer_wait(printer, NEVER, -1);
		printer_empty(printer);
		draw_bar(printer, label, percent);
		printer_show(printer);
	}

	return STATUS_OK;
}
