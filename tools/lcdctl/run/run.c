// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl run: a program that drives an I2C backpack itself gets an emulated one, and the
 * display shows what that would show.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "output/connection.h"
#include "preload/protocol.h"
#include "run/keeper.h"
#include "run/run.h"

/* A frame is complete when the program has sent nothing for this long. */
#define QUIET_MS	20
/* A program that never pauses has its changes shown after this long. */
#define LATEST_MS	100
/* After a clear, a slow program gets this long to draw again, so that nothing blinks. */
#define REDRAW_MS	1000
/* How often to look whether the display has gone, has come back or has another size. */
#define CHECK_MS	1000
/* More transfers than can be waiting in the socket when the program ends. */
#define MOST_WAITING	4096

static struct emulation emulation;
static struct module module;
static struct connection connection;
static const char *node;
static int transfers;

/* Whether there has been any transfer, any write, and a write that is not shown yet. */
static bool used, written, pending;
/* The times of the first and the last write that are not shown yet. */
static long long first_ms, last_ms;

/* Return whether the display is new, or has another size. */
static bool follow_display(void)
{
	struct lcd44780_geometry *geometry = &emulation.view.geometry;

	/* Looking for a display allocates memory, so wait for its node first. */
	if (!connection_check(&connection)) {
		if (access(node, W_OK) || connection_open(&connection, NULL, false) ||
		    !connection_check(&connection))
			return false;
		frame_forget(&emulation.view, &module);
	} else if (geometry->cols == connection.cols && geometry->rows == connection.rows) {
		return false;
	}

	geometry->cols = min(connection.cols, LCD44780_DDRAM_SIZE);
	geometry->rows = min(connection.rows, LCD44780_MAX_ROWS);

	return true;
}

static void show(void)
{
	char text[FRAME_SIZE];

	if ((follow_display() || pending) && written && connection.display)
		connection_write(&connection, text, frame_render(&emulation.view, &module, text));
	pending = false;
}

/* How long until the next frame; 0 if it is due. */
static int frame_due_ms(void)
{
	bool cleared = module.chips[0].cleared || module.chips[1].cleared;
	long long due = min(last_ms + QUIET_MS, first_ms + (cleared ? REDRAW_MS : LATEST_MS));

	return clamp_t(int, due - now_ms(), 0, QUIET_MS);
}

/* Return whether a transfer was waiting. */
static bool take_transfer(void)
{
	enum transfer transfer = socket_serve(transfers, &module);

	used |= transfer == TRANSFER_READ || transfer == TRANSFER_WROTE;
	if (transfer == TRANSFER_WROTE) {
		last_ms = now_ms();
		first_ms = pending ? first_ms : last_ms;
		written = true;
		pending = true;
	}

	return transfer != NO_TRANSFER;
}

/* Serve for as long as @condition holds. Then wait until the display shows the last frame. */
static void serve_while(bool (*condition)(void))
{
	unsigned int i;

	while (condition()) {
		bool idle;

		keeper_wait(transfers, pending ? frame_due_ms() : CHECK_MS);
		idle = !take_transfer();
		if (pending ? !frame_due_ms() : idle)
			show();
	}

	for (i = 0; i < MOST_WAITING && take_transfer(); i++)
		;
	show();
	if (written && connection.display && fsync(connection.node))
		warnx("%s does not answer (%s).\n" ASK_THE_DOCTOR, connection.display->name,
		      strerror(errno));
}

static void say_unused(const char *program)
{
	const unsigned int *addresses = emulation.addresses;

	warnx("%s sent nothing to the backpack at %#x%s%s.\n"
	      "If the program uses another address, give that address with --address.\n"
	      "If it drives GPIO pins or is a static program, use: sudo lcdctl run --direct",
	      program, addresses[0],
	      addresses[0] == addresses[1] ? "" : xasprintf(" or %#x", addresses[1]),
	      emulation.bus == RUN_EVERY_BUS ? "" : xasprintf(" on bus %d", emulation.bus));
}

static void run_emulated(const struct request *request, const struct area *area)
{
	const struct display *display = display_choose(request->display);

	emulation = emulation_choose(request, display);
	module_init(&module, &emulation.wiring, display_number(display, "backlight"));
	/* The frame before a clear is complete, even if the program does not pause after it. */
	module.before_clear = show;
	node = xasprintf("/dev/%s", display->name);
	connection.area = area;
	if (area)
		area_check(area, display);

	transfers = socket_offer(&emulation);
	keeper_become(request->args);
	area_check_write(display, -connection_open(&connection, display->name, false));
	keeper_start();

	serve_while(keeper_has_program);
	if (!used && keeper_found_program() && !keeper_has_children())
		say_unused(request->args[0]);
	keeper_report();
	if (keeper_has_children())
		serve_while(keeper_has_children);
}

/* lcdctl's own files must not get the number of a closed one. The program finds it closed. */
static void reserve_standard_files(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", O_RDWR | O_CLOEXEC);
}

enum status run_program(const struct request *request)
{
	const struct area area = area_parse(&request->place, 0);
	bool has_area = area.window || area_is_placed(&request->place);

	reserve_standard_files();
	if (!request->direct)
		run_emulated(request, has_area ? &area : NULL);
	else if (has_area || request->address || request->bus || request->model)
		errx(STATUS_BAD_INPUT,
		     "--direct gives the program the whole display, so it takes no other option than --display");
	else
		run_direct(request, display_choose(request->display));

	return STATUS_OK;
}
