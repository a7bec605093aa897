// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bus cycles and start-up, timed for the slowest controller of the family. The busy
 * flag is never polled.
 */

#include <string.h>
#include <time.h>

#include "wiring/panel.h"
#include "system/tree.h"
#include "util.h"

/* Longer than any setup, hold, pulse or cycle time; the longest is 1.2 us. */
#define EDGE_US		2
/* The SPLC780D's worst case. Clear, home and the first step of init are long. */
#define SHORT_US	100
#define LONG_US		4100
#define POWER_ON_US	50000
/* The WS0010 clears in 6.2 ms at its typical speed, and asks for 500 ms at power-on. */
#define OLED_LONG_US		10000
#define OLED_POWER_ON_US	500000
#define OLED_SYNC_ZEROS		5
#define OLED_TEXT_AND_POWER	0x17

/* Return NULL, or why the display cannot be tested. No pin is touched. */
const char *panel_describe(struct panel *panel, const struct device *device)
{
	const char *fault = wires_read(device, panel->pins.wires);
	struct lcd44780_geometry *geometry = &panel->geometry;
	const struct properties *of = &device->properties;

	if (fault)
		return fault;

	panel->pins.device = device;
	panel->oled = (of->node && tree_match(of->node, "winstar,ws0010")) ||
		      !strcmp(property_string(of, "hit,controller") ?: "", "ws0010");
	panel->scale_percent = property_number(of, "hit,timing-scale-percent", 100);
	if (panel->scale_percent < LCD44780_SCALE_MIN || panel->scale_percent > LCD44780_SCALE_MAX)
		return xasprintf("hit,timing-scale-percent must be from %d to %d",
				 LCD44780_SCALE_MIN, LCD44780_SCALE_MAX);

	geometry->stride = property_number(of, "internal-buffer-width", 0);
	geometry->cols = min(property_number(of, "display-width-chars", 0),
			     geometry->stride ?: UINT_MAX);
	geometry->rows = property_number(of, "display-height-chars", 0);
	geometry->chips = panel->pins.wires[WIRE_E2].name ? 2 : 1;
	if (lcd44780_geometry_fault(geometry))
		return xasprintf("the size %ux%u is not possible with this wiring.\n"
				 "Correct the size in the overlay, or with: sudo lcdctl setup",
				 geometry->cols, geometry->rows);
	geometry->split = property_has(of, "hit,split-row") && geometry->rows == 1;

	return NULL;
}

static bool is_8bit(const struct panel *panel)
{
	return panel->pins.wires[WIRE_DB0].name;
}

static void delay(const struct panel *panel, unsigned long us)
{
	unsigned long long ns = us * 10ULL * panel->scale_percent;
	struct timespec time = { ns / 1000000000, ns % 1000000000 };

	while (nanosleep(&time, &time))
		;
}

/* Wait until the controller is ready, whatever has just happened to it. */
void panel_settle(const struct panel *panel)
{
	delay(panel, POWER_ON_US);
}

/* One pulse of E. With four data lines, only the upper half of the byte goes out. */
static void pulse(struct panel *panel, unsigned int chip, unsigned int instruction)
{
	unsigned int bit;

	pin_set(&panel->pins, WIRE_RS, instruction & LCD44780_DATA);
	for (bit = 0; bit < 8; bit++)
		pin_set(&panel->pins, WIRE_DB0 + bit, instruction >> bit & 1);
	delay(panel, EDGE_US);
	pin_set(&panel->pins, WIRE_E + chip, true);
	delay(panel, EDGE_US);
	pin_set(&panel->pins, WIRE_E + chip, false);
	delay(panel, EDGE_US);
}

void panel_write(struct panel *panel, unsigned int chip, unsigned int instruction)
{
	pulse(panel, chip, instruction);
	if (!is_8bit(panel))
		pulse(panel, chip, (instruction & LCD44780_DATA) | (instruction & 0xf) << 4);
	delay(panel,
	      instruction != LCD44780_CLEAR ? SHORT_US : panel->oled ? OLED_LONG_US : LONG_US);
}

static unsigned char sample(struct panel *panel)
{
	unsigned char levels = 0;
	unsigned int bit;

	for (bit = is_8bit(panel) ? 0 : 4; bit < 8; bit++) {
		if (pin_get(&panel->pins, WIRE_DB0 + bit))
			levels |= 1 << bit;
		else
			panel->seen_low |= 1 << bit;
	}
	panel->seen_high |= levels;

	return levels;
}

static unsigned char read_pulse(struct panel *panel, unsigned int chip)
{
	unsigned char levels;

	pin_set(&panel->pins, WIRE_E + chip, true);
	delay(panel, EDGE_US);
	levels = sample(panel);
	pin_set(&panel->pins, WIRE_E + chip, false);
	delay(panel, EDGE_US);

	return levels;
}

/* Read RAM, or else the status. The data lines are inputs for as long as RW is high. */
unsigned char panel_read(struct panel *panel, unsigned int chip, bool data)
{
	unsigned char byte;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++)
		pin_direct(&panel->pins, WIRE_DB0 + bit, true);
	pin_set(&panel->pins, WIRE_RS, data);
	pin_set(&panel->pins, WIRE_RW, true);
	delay(panel, EDGE_US);

	/* While E is low, the module's pull-ups show whether each line can be high. */
	sample(panel);
	byte = read_pulse(panel, chip);
	if (!is_8bit(panel))
		byte |= read_pulse(panel, chip) >> 4;

	pin_set(&panel->pins, WIRE_RW, false);
	delay(panel, SHORT_US);
	for (bit = 0; bit < 8; bit++)
		pin_direct(&panel->pins, WIRE_DB0 + bit, false);

	return byte;
}

static void sync_hd44780(struct panel *panel, unsigned int chip)
{
	unsigned int i;

	panel_settle(panel);
	for (i = 0; i < 3; i++) {
		pulse(panel, chip, LCD44780_FUNCTION | LCD44780_FUNCTION_8BIT);
		delay(panel, LONG_US);
	}
	if (!is_8bit(panel)) {
		pulse(panel, chip, LCD44780_FUNCTION);
		delay(panel, SHORT_US);
	}
}

/*
 * On four lines, a run of zeros resynchronises a WS0010. The function set must come next.
 * On eight, it takes a function set only while its display is off.
 */
static void sync_oled(struct panel *panel, unsigned int chip)
{
	unsigned int i;

	delay(panel, OLED_POWER_ON_US);
	for (i = 0; i <= OLED_SYNC_ZEROS && !is_8bit(panel); i++) {
		pulse(panel, chip, i < OLED_SYNC_ZEROS ? 0 : LCD44780_FUNCTION);
		delay(panel, OLED_LONG_US);
	}
	if (is_8bit(panel))
		panel_write(panel, chip, LCD44780_CONTROL);
}

/* Initialisation by instruction, which works from any state. The display stays off. */
void panel_init(struct panel *panel, unsigned int chip, bool two_lines)
{
	(panel->oled ? sync_oled : sync_hd44780)(panel, chip);
	panel_write(panel, chip, LCD44780_FUNCTION |
				 (is_8bit(panel) ? LCD44780_FUNCTION_8BIT : 0) |
				 (two_lines ? LCD44780_FUNCTION_2LINES : 0));
	panel_write(panel, chip, LCD44780_CONTROL);
	panel_write(panel, chip, LCD44780_CLEAR);
	panel_write(panel, chip, LCD44780_ENTRY | LCD44780_ENTRY_INCREMENT);
	if (panel->oled) {
		panel_write(panel, chip, OLED_TEXT_AND_POWER);
		delay(panel, OLED_LONG_US);
	}
}
