// SPDX-License-Identifier: GPL-2.0-only
/*
 * What print, bar, clear and watch share: a page that is laid out as the options say, put
 * in its place on a display, and kept there while the command waits.
 */

#include <err.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>

#include "commands/printer.h"
#include "commands/warnings.h"
#include "input/line.h"
#include "layout/big-digits.h"

/* The limits of a time in seconds. Liquid crystal needs about 0.1 s to change. */
#define SHORTEST_TIME	0.1
#define LONGEST_TIME	86400
/* An alert without --layer. It is above the low numbers that people give their windows. */
#define ALERT_LAYER	100

/* Read an option's seconds as milliseconds. An error says @what the seconds are for. */
unsigned int read_ms(const char *option, const char *what, const char *text)
{
	double seconds;

	if (!parse_decimal(text, LONGEST_TIME, &seconds) || seconds < SHORTEST_TIME)
		errx(STATUS_BAD_INPUT,
		     "%s needs the seconds for %s, from %g to %d, not '%s'. Example: %s 3", option,
		     what, SHORTEST_TIME, LONGEST_TIME, text, option);

	return seconds * 1000 + 0.5;
}

static void check_options(const struct request *request)
{
	if (request->center && request->right)
		errx(STATUS_BAD_INPUT, "use either --center or --right, not both");
	if (request->wrap + request->scroll + request->big > 1)
		errx(STATUS_BAD_INPUT, "use only one of --wrap, --scroll and --big");
	if (request->columns && request->big)
		errx(STATUS_BAD_INPUT, "use either --columns or --big, not both");
	if (request->row && request->place.at)
		errx(STATUS_BAD_INPUT, "use either --row or --at, not both");
}

/* The end of an error about too few rows. The driver cannot tell a 20x4 from a 16x2. */
const char *printer_size_hint(const struct printer *printer)
{
	const struct output *output = &printer->output;

	if (output->rows >= LCD44780_MAX_ROWS)
		return "";

	return xasprintf("\nIf the display is larger than %ux%u, run '%s' with the real size.\n%s",
			 output->cols, output->rows,
			 xasprintf("lcdctl -d %s geometry 20x4", output->display->name),
			 "That size is lost at a reboot. To keep it, run 'sudo lcdctl setup --size 20x4', or change the size in your overlay.");
}

/* Start the area in @row, if that is given, and make sure that it has @least rows. */
static void place_area(struct printer *printer, const char *row, unsigned int least)
{
	struct output *output = &printer->output;
	struct area *area = &output->area;

	if (row && !parse_number(row, output->rows - 1, &area->y))
		errx(STATUS_BAD_INPUT, "%s has rows 0 to %u. There is no row '%s'.%s",
		     output->display->name, output->rows - 1, row, printer_size_hint(printer));
	if (row && !area->height)
		area->height = least;
	if (output->route == ROUTE_CLAIM)
		area_check(area, output->display);

	if (area->height && area->height < least)
		errx(STATUS_BAD_INPUT, "--big needs two rows. Give --height 2 or more.");
	if (area->y + least > output->rows)
		errx(STATUS_BAD_INPUT, "--big needs two rows, but %s has no row %u.%s",
		     output->display->name, area->y + 1, printer_size_hint(printer));
}

/* Make the page empty, and as large as the area now is. */
static void start_page(struct printer *printer)
{
	bool big = printer->request->big && !printer->literal;
	struct output *output = &printer->output;
	unsigned int cols = output->cols, rows = output->rows;
	struct page *page = &printer->page;

	/* An area that is off the display keeps its last size, and goes on unseen. */
	area_clip(&output->area, &cols, &rows);
	if (rows && (printer->resized || !page->rows))
		output_resize(output, cols, rows);

	page->cols = output->screen.geometry.cols;
	page->rows = output->screen.geometry.rows;
	page->rom = output->rom;
	page->big = big ? page->rows - page->rows % BIG_SHORT : 0;
	page->rows = page->big ?: page->rows;
	page_empty(page);
	printer->resized = false;
}

/**
 * printer_open() - get an empty page for the place that the options give
 * @request: the command line
 * @row: the value of --row, or what stands for it; or NULL
 * @repeats: the command shows new text until it is stopped, whatever its options are
 *
 * Return: the printer. Wrong options end the program.
 */
struct printer *printer_open(const struct request *request, const char *row, bool repeats)
{
	unsigned int least = request->big ? BIG_SHORT : 1;
	struct printer *printer = allocate(sizeof(*printer));
	struct output *output = &printer->output;
	struct page *page = &printer->page;

	check_options(request);
	printer->request = request;
	printer->end = NEVER;
	output->area = area_parse(&request->place, least);
	if (request->alert) {
		printer->alert_ms = read_ms("--for", "the alert", request->alert);
		output->area.window = true;
		output->area.layer = request->place.layer ? output->area.layer : ALERT_LAYER;
	}

	if (repeats || output->area.window || area_is_placed(&request->place))
		output->route = ROUTE_CLAIM;
	else
		output->route = row ? ROUTE_LINES : ROUTE_TEXT;
	output->marquees = request->scroll;
	printer->stays = repeats || request->pages || output->area.window ||
			 (output->marquees && output->route == ROUTE_CLAIM);
	output_open(output, request->display);
	place_area(printer, row, least);

	if (request->center || request->right)
		page->alignment = request->center ? ALIGN_CENTER : ALIGN_RIGHT;
	page->columns = request->columns;
	page->wrap = request->wrap;
	page->marquees = request->scroll;
	page->scrolls_up = request->follow;
	page->field = area_is_placed(&request->place);
	start_page(printer);

	return printer;
}

/* A large line has all four rows to itself, until a second one comes. */
static bool lay_out(struct printer *printer, struct slice line, struct refusal *why)
{
	static char first[MAX_TEXT + 1];
	struct page *page = &printer->page;

	if (!page->big)
		return page_add(page, line, why);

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

/* Of a stream, keep only the lines that could still be on the display. */
static void keep_line(struct printer *printer, const char *line)
{
	const struct request *request = printer->request;
	struct slice text = slice_of(line);

	slice_trim_end(&text);
	if (request->follow && text.at == text.end) {
		/* A player that has stopped prints an empty line, which replaces its title. */
		if (printer->output.route == ROUTE_CLAIM && request->scroll && !request->pages &&
		    printer->page.rows == 1)
			printer_empty(printer);
		return;
	}

	if (request->follow && printer->lines.count == (request->pages ? 1 : LCD44780_MAX_ROWS))
		reel_drop(&printer->lines);
	reel_add(&printer->lines, line);
}

/* Add a decoded line to the page. This changes @line. */
bool printer_add(struct printer *printer, char *line, struct refusal *why)
{
	const struct request *request = printer->request;
	const char *part;

	if (!line_clean(line, request->follow || printer->page.lenient, why) ||
	    (request->escapes && !printer->literal && !line_unescape(line, why)))
		return false;

	/* An escape may have made several lines of it. */
	while ((part = strsep(&line, "\n"))) {
		keep_line(printer, part);
		if (!lay_out(printer, slice_of(part), why) && !printer->page.lenient)
			return false;
	}

	return true;
}

void printer_empty(struct printer *printer)
{
	reel_empty(&printer->lines);
	start_page(printer);
}

/* Lay the lines out again, for the size that the display has now. */
void printer_fit(struct printer *printer)
{
	const struct reel *lines = &printer->lines;
	struct refusal why;
	size_t at;

	start_page(printer);
	/* The text was accepted, so a smaller display must not end the command. */
	printer->page.lenient = true;
	for (at = 0; at < lines->length; at += strlen(lines->rows + at) + 1)
		lay_out(printer, slice_of(lines->rows + at), &why);
}

static void warn_once(struct printer *printer)
{
	if (!printer->warned_of_characters)
		printer->warned_of_characters =
			(printer->source && source_warn(printer->source)) ||
			warn_of_question_marks(&printer->output, &printer->page);
	if (!printer->warned_of_width)
		printer->warned_of_width = warn_of_cut_lines(&printer->output, &printer->page);
}

/* Show the page, unless the display proves to have another size. */
void printer_show(struct printer *printer)
{
	const char *name = printer->source ? printer->source->name : "the text";
	bool lasts = printer->stays || printer->request->follow;
	struct output *output = &printer->output;
	bool was_moving = output_is_moving(output);
	char text[MAX_TEXT + 1];
	struct refusal why;

	printer->resized |= lasts && output_check(output);
	if (printer->resized)
		return;

	if (!page_join(&printer->page, text, &why))
		reject(name, 0, why.reason);
	if (!output_show(output, text))
		reject(name, 0, "the driver refused the text. Try a shorter text in UTF-8.");
	output->display->may_go = lasts;

	if (printer->alert_ms && printer->end == NEVER)
		printer->end = now_ms() + printer->alert_ms;
	if (output_is_moving(output) && !was_moving)
		printer->next_step = now_ms() + output_step_ms(output);
	warn_once(printer);
}

/* Show the page, having laid it out again if the display has another size. */
void printer_show_fitted(struct printer *printer)
{
	for (printer_show(printer); printer->resized; printer_show(printer))
		printer_fit(printer);
}

/* Do whatever is due, and return when the next thing will be. */
static long long attend(struct printer *printer)
{
	struct output *output = &printer->output;
	long long now = now_ms();

	if (now >= printer->end) {
		output_close(output);
		display_sync(output->display);
		exit(STATUS_OK);
	}

	if (now >= printer->next_check) {
		printer->next_check = now + OUTPUT_CHECK_MS;
		printer->resized |= output_check(output);
		if (!printer->resized)
			output_retry(output);
	}
	if (!output_is_moving(output))
		return min(printer->end, printer->next_check);

	if (now >= printer->next_step && !printer->resized) {
		printer->next_step = now + output_step_ms(output);
		output_step(output);
	}

	return min(printer->end, min(printer->next_check, printer->next_step));
}

/**
 * printer_wait() - keep the text on the display for a time
 * @printer: the printer
 * @due: when to return. A change of size returns at once.
 * @fd: a file whose input, or its end, also returns at once; or -1
 *
 * This ends the program when an alert's time is up.
 *
 * Return: whether @fd can be read.
 */
bool printer_wait(struct printer *printer, long long due, int fd)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	do {
		long long left = min(due, attend(printer)) - now_ms();

		if (printer->resized)
			return false;
		if (poll(&input, 1, left > 0 ? left : 0) > 0)
			return true;
	} while (now_ms() < due);

	return false;
}

/* The same, but after a change of size, lay the page out again and go on waiting. */
bool printer_wait_fitted(struct printer *printer, long long due, int fd)
{
	while (!printer_wait(printer, due, fd)) {
		if (!printer->resized)
			return false;
		printer_fit(printer);
		if (printer->output.has_text)
			printer_show_fitted(printer);
	}

	return true;
}
