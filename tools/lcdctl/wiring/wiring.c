// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command wiring: the wires one by one, and then the test pattern.
 */

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "layout/preview.h"
#include "system/answers.h"
#include "system/tree.h"
#include "wiring/panel.h"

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

	error = write_file(xasprintf("%s/bind", device_driver_dir(device, device->driver)),
			   device->name);
	if (!error)
		return;

	fflush(stdout);
	warnx("cannot give the display back to the driver (%s).\n" ASK_THE_DOCTOR,
	      strerror(error));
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
			     "the input ended before you answered.\n"
			     "To test without questions, add --pattern-only.");
	} while (!answer || !strchr("ynq\n", answer));

	return answer == '\n' ? 'y' : answer;
}

/* Return NULL, or what the answers about a wire say is wrong with it. */
static const char *judge(enum wire_id id, bool not_high, bool not_low)
{
	if (not_high && not_low)
		return panel.pins.device->node ?
		       "is inverted: high and low are swapped.\n"
		       "Change the polarity of this line in the overlay." :
		       "is inverted: high and low are swapped.\n"
		       "Run 'sudo lcdctl setup' with another --model, or with --bl-active-low.";
	if (id == WIRE_LIGHT && (not_high || not_low))
		return "does not switch.\nCheck the backlight's transistor, resistor or jumper.";
	if (not_high)
		return "does not go high.\nThe wire is cut, is on another pin, or touches ground.";
	if (!not_low)
		return NULL;

	/* The display pulls RS, RW and the data lines up. */
	return "does not go low.\nThe wire is cut, is on another pin, or touches the power supply.";
}

/* Return whether no fault was reported. */
static bool ask_about_wires(void)
{
	const char *faults = "";
	enum wire_id id;

	puts("This test sets each wire high and then low, and asks what you measure.\n"
	     "You need a voltmeter, or an LED with a 1 kOhm resistor in series.\n"
	     "Connect it between the display's VSS pin and the pin that the question names.\n"
	     "\n"
	     "  Low:  below 0.6 V, or the LED is dark.\n"
	     "  High: above 2.2 V, or the LED is lit.\n"
	     "\n"
	     "An NHD-0440WH or NPC1602WRP needs 3.5 V for high. So does any display whose\n"
	     "datasheet asks for 0.7 VDD. A 3.3 V GPIO pin does not give that much, and only\n"
	     "a voltmeter shows the difference.\n"
	     "\n"
	     "Press Enter for yes. Type n for no, or q to skip to the test pattern.\n");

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
			faults = xasprintf("%sfault: %s %s\n", faults,
					   wire_label(&panel.pins.wires[id]), fault);
		pin_set(&panel.pins, id, false);
		if (low == 'q')
			break;
	}
	if (!panel.pins.wires[WIRE_RW].name)
		puts("This wiring has no RW wire. Check that the display's RW pin goes to ground.");
	fputs(faults, stdout);

	return !*faults;
}

static void show_pattern(void)
{
	const struct properties *of = &panel.pins.device->properties;
	const char *text = panel_show_pattern(&panel);

	puts("\nThe screen should now show:");
	show_framed(text, panel.geometry.cols);
	puts("If it does not, turn the contrast from one end to the other. What do you see?\n"
	     "  This pattern                     The wires are good. The contrast was wrong.\n"
	     "  Nothing, at any contrast         Check the pins V0 (contrast), VDD and VSS.\n"
	     "  Only dark blocks, always         The voltage on V0 is too low.\n"
	     "  Dark blocks in every second row  Check E, RS, RW and the data wires.\n"
	     "  Faint empty blocks in every row  Check RS and the data wires.\n"
	     "  Wrong characters                 Data wires are cut, swapped or touching.");
	if (property_has(of, "pwms") || property_has(of, "io-channels"))
		puts("The driver sets this display's contrast, and is stopped for this test.\n"
		     "So the contrast may be wrong.");
	if (property_has(of, "backlight"))
		puts("The driver switches this display's dimmer, and is stopped for this test.\n"
		     "So the backlight may be off.");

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
		     "the driver %s is using the wires.\n"
		     "First stop every program that uses /dev/lcd.\n"
		     "Then take the display from that driver:\n  %s",
		     device->driver, command);
	if (!allowed)
		errx(STATUS_BUSY, "the driver %s is using the wires.\n"
		     "Add --unbind, which stops the driver for the time of the test.\n"
		     "Or take the display from the driver yourself:\n  %s",
		     device->driver, command);

	error = write_file(xasprintf("%s/unbind", device_driver_dir(device, device->driver)),
			   device->name);
	if (error)
		errx(status_of(error), "cannot take the display from the driver: %s%s",
		     strerror(error),
		     status_of(error) == STATUS_DENIED ? "\nRun the command again with sudo." : "");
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
		     "the display has no power while the driver is stopped.\n"
		     "For this test, add regulator-always-on to the device-tree node %s.",
		     tree_name(supply));
}

static const struct device *choose_device(const char *name)
{
	const struct device *other, *device = device_list(name);
	const char *names = "";

	if (!device)
		errx(STATUS_ABSENT,
		     "there is no display to test.\nTo add a display, run: sudo lcdctl setup");

	for (other = device->next; other; other = other->next)
		names = xasprintf("%s, %s", names, other->name);
	if (*names)
		errx(STATUS_BAD_INPUT, "there are several displays: %s%s\n"
		     "Choose one, for example with: --display %s", device->name, names,
		     device->name);
	if (!device->dir)
		errx(STATUS_ABSENT, "%s is not enabled.\n" ASK_THE_DOCTOR, device->name);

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
		errx(STATUS_ABSENT, "--read-back needs RW, and %s has no RW wire.\n"
		     "Run the command again without --read-back.", device->name);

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
