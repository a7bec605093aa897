// SPDX-License-Identifier: GPL-2.0-only
/*
 * A machine on which no display is set up: what setup would find there, and why.
 */

#include <stdio.h>
#include <string.h>

#include "devices/overlay.h"
#include "doctor/doctor.h"
#include "products/scan.h"
#include "system/board.h"
#include "system/buses.h"
#include "system/tree.h"

#define RUN_SETUP	"\n    sudo lcdctl setup"

/* What the buses for displays have on them. */
struct survey {
	/* A sentence for each finding, each after a newline. */
	const char *text;
	bool chip, sda_low, silent, unsure, unchecked;
};

static void add_finding(struct survey *survey, const char *sentence)
{
	survey->text = xasprintf("%s\n%s", survey->text, sentence);
}

/* The scan has left out @addresses: a driver has them, or they cannot be probed safely. */
static void explain_gaps(struct survey *survey, const struct bus *bus, unsigned int addresses)
{
	unsigned int address = 0;

	while ((address = address_after(address, addresses))) {
		const char *name = read_value(i2c_client(bus->number, address), "name");

		if (!name)
			continue;
		add_finding(survey, xasprintf("The device \"%s\" has the address %#x.", name,
					      address));
		addresses &= ~address_bit(address);
	}
	if (!addresses)
		return;

	add_finding(survey, xasprintf("This adapter cannot tell whether there is a chip at %s.",
				      addresses_in_words(addresses)));
	survey->unsure = true;
}

static void survey_bus(struct survey *survey, const struct bus *bus)
{
	int error = prepare_to_probe(bus->number);
	unsigned int address = 0;
	struct scan scan;

	if (error) {
		pass_over(xasprintf("what answers on %s", bus_title(bus)), error,
			  i2c_excuse(error));
		survey->unchecked = true;
		return;
	}

	scan = scan_bus(bus->number);
	survey->sda_low |= scan.sda_low;
	survey->chip |= !!scan.present;
	if (scan.sda_low)
		add_finding(survey, xasprintf("SDA is held low on %s.", bus_title(bus)));
	while ((address = address_after(address, scan.present))) {
		const char *kind = i2c_is_native_address(address) ? "display" : "backpack";

		add_finding(survey, xasprintf("A chip answers at %#x on %s. It may be a %s.",
					      address, bus_title(bus), kind));
	}
	if (scan.sda_low || scan.present)
		return;

	add_finding(survey, xasprintf("No display %s on %s.", scan.absent ? "answers" : "was found",
				      bus_title(bus)));
	survey->silent = true;
	explain_gaps(survey, bus, models->chip->addresses & ~scan.absent);
}

/* For a header whose I2C bus is not there. */
const char *header_fix(void)
{
	if (board_header_is_on())
		return "The bus is on, but has no driver. To see why, run:\n    sudo dmesg";
	if (board_is_pi())
		return "Run setup, which offers to switch the bus on:" RUN_SETUP;

	return "Switch the bus on in your board's settings, and reboot. Then run:" RUN_SETUP;
}

static const char *next_step(const struct survey *survey, bool header_off)
{
	if (survey->chip)
		return "If that is your display, run:" RUN_SETUP;
	if (survey->sda_low)
		return SDA_LOW_FIX;
	if (header_off)
		return header_fix();
	if (survey->silent)
		return xasprintf(NO_ANSWER_FIX "%s\nThen run:" RUN_SETUP, !survey->unsure ? "" :
				 "\nIf the adapter cannot tell, setup asks you for the address.");
	if (survey->unchecked)
		return "For a display on I2C, run:" RUN_SETUP;

	return "For a display on I2C, plug in a USB-to-I2C adapter, and run:" RUN_SETUP "\n"
	       "If the display is on another bus, find its number in this list:\n"
	       "    lcdctl setup --list\n"
	       "Then run: sudo lcdctl setup --bus NUMBER";
}

void check_no_display(void)
{
	bool header_off = (board_is_pi() || board_header_bus()) && !bus_find(HEADER_BUS);
	struct survey survey = { .text = "" };
	const struct bus *bus;

	puts("no display");
	check_modules_taken();
	if (check_display_lines())
		return;

	for (bus = bus_list(); bus; bus = bus->next)
		if (bus->is_for_users)
			survey_bus(&survey, bus);

	if (header_off && !survey.chip) {
		if (!survey.sda_low && check_bus_lines())
			return;
		add_finding(&survey, board_header_is_on() ? "The header's I2C bus is missing." :
			    "The header's I2C bus is off, so nothing can answer on it.");
	} else if (!*survey.text && !survey.unchecked) {
		add_finding(&survey, "No I2C bus was searched: none is known to be for displays.");
	}

	diagnose(xasprintf("no display is set up%s%s",
			   exists(TREE_ROOT) ? ", and no overlay describes one" : "", survey.text),
		 xasprintf("%s\n%s", next_step(&survey, header_off), overlay_for_gpio()));
}
