// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command wiring: the wires one by one, and then the test pattern.
 */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "wiring/panel.h"
#include "system/answers.h"
#include "system/tree.h"

/* These are global for give_back(), which runs however the program ends. */
static struct panel panel;
static bool unbound;

static void give_back(void)
{
	const struct device *device = panel.pins.device;
	int error;

	pins_release(&panel.pins);
	if (!unbound)
		return;

	error = write_file(format("%s/bind", device_driver_dir(device, device->driver)),
			   device->name);
	if (!error)
		return;

	fflush(stdout);
	warnx("cannot bind the driver again (%s); 'sudo lcdctl doctor' says why", strerror(error));
	_exit(STATUS_FAILED);
}

/* Return the first letter of a line, in lower case; '\n' if it is empty; or EOF. */
static int read_answer(void)
{
	const char *line = answers_read();

	return line ? tolower(*line ?: '\n') : EOF;
}

/* Return 'y', 'n' or 'q'. */
static int ask(enum wire_id id, bool level)
{
	const char *state = level ? "high" : "low";
	int answer;

	if (id == WIRE_LIGHT)
		state = level ? "on" : "off";

	pin_set(&panel.pins, id, level);
	panel_settle(&panel);
	do {
		printf("Is %s %s? [Y/n/q] ", wire_label(&panel.pins.wires[id]), state);
		answer = read_answer();
		if (answer == EOF)
			errx(STATUS_BAD_INPUT,
			     "no answer on standard input; --pattern-only asks no questions");
	} while (!answer || !strchr("ynq\n", answer));

	return answer == '\n' ? 'y' : answer;
}

/* Return NULL, or what the answers about a wire say is wrong with it. */
static const char *judge(enum wire_id id, bool not_high, bool not_low)
{
	if (not_high && not_low)
		return panel.pins.device->node ? "is inverted; change its polarity in the overlay" :
		       "is inverted; give 'lcdctl setup' another --model, or --bl-active-low";
	if (id == WIRE_LIGHT && (not_high || not_low))
		return "does not switch; check its transistor, resistor or jumper";
	if (not_high)
		return "does not go high: cut, on another pin, or shorted to ground";

	/* The module pulls RS, RW and the data lines up. */
	return not_low ? "does not go low: cut, on another pin, or shorted to the supply" : NULL;
}

/* Return whether no fault was reported. */
static bool ask_about_wires(void)
{
	const char *faults = "";
	enum wire_id id;

	puts("Put a meter, or an LED with 1 kOhm in series, between the module's VSS pin and\n"
	     "each pin as it is named. Low is below 0.6 V, or dark. High is above 2.2 V, or lit;\n"
	     "but an NHD-0440WH or NPC1602WRP needs 3.5 V, as does any module whose datasheet\n"
	     "asks for 0.7 VDD. Only a meter shows that, and a 3.3 V GPIO does not reach it.\n"
	     "Enter means yes, n means no, and q skips to the test pattern.\n");

	for (id = 0; id < WIRES; id++) {
		const char *fault;
		int high, low;

		if (!panel.pins.wires[id].name)
			continue;

		/* With RW high, a loose E would be enough for the module to drive 5 V. */
		high = id == WIRE_RW ? 'y' : ask(id, true);
		low = high == 'q' ? 'q' : ask(id, false);
		fault = judge(id, high == 'n', low == 'n');
		if (fault)
			faults = format("%sfault: %s %s\n", faults,
					wire_label(&panel.pins.wires[id]), fault);
		pin_set(&panel.pins, id, false);
		if (low == 'q')
			break;
	}
	if (!panel.pins.wires[WIRE_RW].name)
		puts("The wiring has no RW line, so the module's RW pin must be tied to ground.");
	fputs(faults, stdout);

	return !*faults;
}

static void show_pattern(void)
{
	const struct properties *of = &panel.pins.device->properties;
	const char *text = panel_show_pattern(&panel);

	puts("\nThe glass should now show:");
	show_framed(text, panel.cols);
	puts("If it does not, turn the contrast from one end to the other, and look for:\n"
	     "  this pattern, at some setting   wiring is good; it was a contrast fault\n"
	     "  nothing, at any setting         contrast or power fault: check V0, VDD, VSS\n"
	     "  every cell dark, always         contrast fault: V0 is too low\n"
	     "  every other row solid blocks    wiring fault: E, RS, RW or data; no init arrived\n"
	     "  faint empty cells in every row  wiring fault: RS or a data line\n"
	     "  wrong characters                wiring fault: data lines cut, swapped or touching");
	if (property_has(of, "pwms") || property_has(of, "io-channels"))
		puts("The driver sets this display's contrast, so V0 may not be driven now.");
	if (property_has(of, "backlight"))
		puts("The driver switches this display's dimmer, so the backlight may be off now.");

	fputs("Press Enter to finish. ", stdout);
	read_answer();
}

static void evict_driver(const struct device *device, bool allowed)
{
	const char *command = device_command(device, device->driver, "unbind");
	int error;

	/* The kernel's own driver oopses at the next write if it loses an open /dev/lcd. */
	if (strcmp(device->driver, device_our_driver(device)))
		errx(STATUS_BUSY,
		     "the driver %s has the wires; stop whatever uses /dev/lcd, then run:\n  %s",
		     device->driver, command);
	if (!allowed)
		errx(STATUS_BUSY, "the driver %s has the wires; add --unbind, or first run:\n  %s",
		     device->driver, command);

	error = write_file(format("%s/unbind", device_driver_dir(device, device->driver)),
			   device->name);
	if (error)
		errx(status_of(error), "cannot unbind the driver: %s%s", strerror(error),
		     status_of(error) == STATUS_DENIED ? "; use sudo" : "");
	unbound = true;
}

/* A high pin would feed an unpowered module through its protection diodes. */
static void check_supply(const struct device *device)
{
	const char *supply = device->node ? tree_follow(device->node, "vdd-supply") : NULL;
	const char *regulator;

	if (!supply)
		return;

	regulator = *tree_users(supply, "/sys/class/regulator/*");
	if (!regulator || !strcmp(read_value(regulator, "state") ?: "", "disabled"))
		errx(STATUS_ABSENT,
		     "the module has no power while the driver is unbound; for this test, give %s the property regulator-always-on",
		     tree_name(supply));
}

static const struct device *choose_device(const char *choice)
{
	const struct device *other, *device = device_list(choice);
	const char *names = "";

	if (!device)
		errx(STATUS_ABSENT,
		     "there is no display to take the wiring from; 'sudo lcdctl setup' adds one");

	for (other = device->next; other; other = other->next)
		names = format("%s, %s", names, other->name);
	if (*names)
		errx(STATUS_BAD_INPUT, "choose one display with --display: %s%s", device->name,
		     names);
	if (!device->dir)
		errx(STATUS_ABSENT, "%s is not enabled; 'sudo lcdctl doctor' says why",
		     device->name);

	return device;
}

enum status run_wiring(const struct request *request)
{
	const struct device *device;
	const char *fault;
	bool good = true;

	if (request->read_back && request->pattern_only)
		errx(STATUS_BAD_INPUT, "give --read-back or --pattern-only, not both");

	device = choose_device(request->display);
	fault = panel_describe(&panel, device);
	if (fault)
		errx(STATUS_ABSENT, "cannot test %s: %s", device->name, fault);
	if (request->read_back && !panel.pins.wires[WIRE_RW].name)
		errx(STATUS_ABSENT, "--read-back needs RW, which %s does not have; leave it out",
		     device->name);

	/* No signal may come between unbind and bind. */
	answers_defer_signals();
	atexit(give_back);
	if (device->driver)
		evict_driver(device, request->unbind);
	check_supply(device);
	pins_take(&panel.pins);

	if (request->read_back)
		good = panel_read_back(&panel);
	else if (!request->pattern_only)
		good = ask_about_wires();
	show_pattern();

	return good ? STATUS_OK : STATUS_FAULT_FOUND;
}
