// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a bad wire by reading from the controller. The address counter can be
 * set and read with RS low throughout, so it tests every wire but RS; RAM then
 * tests RS, and DB7 high.
 */

#include <stdio.h>

#include "wiring/panel.h"

/* How many reads differed, as they came and with their halves swapped. */
struct tally {
	unsigned int wrong;
	unsigned int wrong_swapped;
};

static void compare(struct tally *tally, unsigned char got, unsigned char sent)
{
	tally->wrong += got != sent;
	tally->wrong_swapped += (unsigned char)(got << 4 | got >> 4) != sent;
}

/* On four data lines, the NT7605 is reported to send the lower half first. */
static bool passed(const struct panel *panel, const struct tally *tally)
{
	return !tally->wrong || (!tally->wrong_swapped && !panel->pins.wires[WIRE_DB0].name);
}

static bool counter_works(struct panel *panel, unsigned int chip)
{
	struct tally tally = { 0 };
	unsigned int address;

	for (address = 1; address < LCD44780_SET_DDRAM; address <<= 1) {
		panel_write(panel, chip, LCD44780_SET_DDRAM | address);
		compare(&tally, panel_read(panel, chip, false), address);
	}

	return passed(panel, &tally);
}

static bool ram_works(struct panel *panel, unsigned int chip)
{
	/* With RS cut these are instructions, and none changes the interface. */
	static const unsigned char bytes[] = { 0x55, 0xaa, 0x5a, 0xa5, 0xc3, 0x0f, 0xf0 };
	struct tally tally = { 0 };
	size_t i;

	panel_write(panel, chip, LCD44780_SET_DDRAM);
	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		panel_write(panel, chip, LCD44780_DATA | bytes[i]);

	panel_write(panel, chip, LCD44780_SET_DDRAM);
	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		compare(&tally, panel_read(panel, chip, true), bytes[i]);

	return passed(panel, &tally);
}

static void blame_lines(const struct panel *panel, unsigned char lines, const char *symptom)
{
	unsigned int bit;

	for (bit = 0; bit < 8; bit++)
		if (lines >> bit & 1)
			printf("fault: %s %s\n", wire_label(&panel->pins.wires[WIRE_DB0 + bit]),
			       symptom);
}

static void blame(const struct panel *panel, unsigned int chip)
{
	unsigned char never_high = panel->seen_low & ~panel->seen_high;
	unsigned char never_low = panel->seen_high & ~panel->seen_low;
	const struct wire *wires = panel->pins.wires;

	if (!(panel->seen_high & panel->seen_low))
		printf("fault: the display never answers.\n"
		       "Check its power, and the wires %s and %s.\n",
		       wire_label(&wires[WIRE_E + chip]), wire_label(&wires[WIRE_RW]));
	else if (never_high)
		blame_lines(panel, never_high,
			    "is never high.\nThe wire is cut, or touches ground.");
	else if (never_low)
		blame_lines(panel, never_low,
			    "is never low.\nThe wire is cut, or touches the power supply.");
	else
		printf("fault: the display gives wrong answers.\nCheck the wire %s.\n"
		       "Also look for data wires that are swapped or touching.\n",
		       wire_label(&wires[WIRE_RS]));
}

bool panel_answers(struct panel *panel, unsigned int chip)
{
	panel_init(panel, chip, true);

	return counter_works(panel, chip) && ram_works(panel, chip);
}

/* Print a verdict for each controller, and return whether all are good. */
bool panel_read_back(struct panel *panel)
{
	const struct wire *wires = panel->pins.wires;
	unsigned int chip, good = 0;

	/* A backpack has no loose wires, so a wrong wiring is likelier than a broken one. */
	if (panel_find_backpack(panel))
		return false;

	for (chip = 0; chip < panel->geometry.chips; chip++) {
		panel->seen_high = 0;
		panel->seen_low = 0;
		panel_init(panel, chip, true);

		if (!counter_works(panel, chip)) {
			blame(panel, chip);
		} else if (!ram_works(panel, chip)) {
			printf("fault: the display gets commands, but no characters.\n"
			       "Check the wire %s.\n", wire_label(&wires[WIRE_RS]));
		} else {
			printf("ok: %s, RS, RW and the data wires work both ways.\n",
			       wires[WIRE_E + chip].name);
			good++;
		}
	}

	return good == panel->geometry.chips;
}
