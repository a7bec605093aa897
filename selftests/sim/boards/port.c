// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wires from an expander's pins to the module, to LEDs and to buttons.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../sim.h"

/* @pins are the expander's for these, in turn. */
int sim_port_wire(struct sim_panel *panel, const u32 *pins)
{
	static const u32 signals[] = {
		PIN_RS, PIN_RW, PIN_E(0), PIN_LIGHT, BIT(4), BIT(5), BIT(6), BIT(7),
	};
	u32 wires[SIM_PORT_PINS + 1] = { };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(signals); i++) {
		if (pins[i] > SIM_PORT_PINS)
			return -ERANGE;
		wires[pins[i]] |= signals[i];
	}
	memcpy(panel->board.wires, wires, sizeof(panel->board.wires));

	return 0;
}

/* What the pin led to before is grounded. */
int sim_port_wire_enable2(struct sim_panel *panel, u32 pin)
{
	if (pin >= SIM_PORT_PINS)
		return -ERANGE;

	panel->board.wires[pin] = PIN_E(1);

	return 0;
}

int sim_port_wire_leds(struct sim_panel *panel, const u32 *pins)
{
	unsigned int i;

	for (i = 0; i < SIM_COLOURS; i++)
		if (pins[i] > SIM_PORT_PINS)
			return -ERANGE;
	for (i = 0; i < SIM_COLOURS; i++)
		panel->board.leds[i] = BIT(pins[i]);

	return 0;
}

/* The expander holds or pulls up the pins in @high, and drives those in @driven. */
void sim_port_drive(struct sim_panel *panel, u32 high, u32 driven, s64 now)
{
	struct sim_board *board = &panel->board;
	unsigned int pin, pins = board->front->pins;
	u32 levels = 0, held = 0, loose = 0;

	board->high = high & (BIT(pins) - 1);
	board->driven = driven & (BIT(pins) - 1);
	for (pin = 0; pin < pins; pin++) {
		if (high & BIT(pin))
			levels |= board->wires[pin];
		if (driven & BIT(pin))
			held |= board->wires[pin];
		else
			loose |= board->wires[pin];
	}

	/* The controller pulls a loose RW up, which matters once a cycle begins. */
	if (levels & (PIN_E(0) | PIN_E(1)))
		levels |= loose & PIN_RW;
	sim_drive(panel, levels, held, now);
}

/* A pin that nothing pulls up reads low, as a button does when it is pressed. */
u32 sim_port_sense(struct sim_panel *panel, s64 now)
{
	struct sim_board *board = &panel->board;
	u32 levels = sim_sense(panel, now), port = board->high;
	unsigned int pin;

	for (pin = 0; pin < board->front->pins; pin++) {
		u32 data = board->wires[pin] & PIN_DATA;

		if (data && !(board->driven & BIT(pin)))
			port = data & ~levels ? port & ~BIT(pin) : port | BIT(pin);
	}

	return port & ~board->buttons;
}
