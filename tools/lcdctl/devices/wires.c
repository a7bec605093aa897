// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's wiring, from its node or its description.
 */

#include <string.h>

#include "devices/wires.h"
#include "system/tree.h"
#include "util.h"

/* From dt-bindings/gpio/gpio.h. */
#define FLAG_ACTIVE_LOW		1
#define FLAG_SINGLE_ENDED	2
#define FLAG_OPEN_DRAIN		4

/* A phandle, a line and flags. */
#define SPECIFIER_CELLS		3

static const char * const names[WIRES] = {
	"E", "E2", "RW", "RS", "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "backlight",
};

const char * const pin_properties[WIRES] = {
	[WIRE_RS] = "hit,rs-pin", [WIRE_RW] = "hit,rw-pin", [WIRE_E] = "hit,enable-pin",
	[WIRE_E2] = "hit,enable2-pin", [WIRE_LIGHT] = "hit,backlight-pin",
};

/* Move @wires to this backpack's pins, on the chip that E is on. */
void backpack_wire(const struct backpack *backpack, struct wire *wires)
{
	static const enum wire_id ids[LCD44780_PCF_LINES] = {
		WIRE_RS, WIRE_RW, WIRE_E, WIRE_LIGHT,
		WIRE_DB4, WIRE_DB4 + 1, WIRE_DB4 + 2, WIRE_DB4 + 3,
	};
	const struct wire e = wires[WIRE_E];
	size_t i;

	memset(wires, 0, WIRES * sizeof(*wires));
	for (i = 0; i < ARRAY_SIZE(ids); i++)
		wires[ids[i]] = (struct wire){ .name = names[ids[i]], .controller = e.controller,
					       .chip = e.chip, .offset = backpack->pins[i] };
	wires[WIRE_LIGHT].active_low = backpack->light_active_low;
}

static const char *read_specifier(const unsigned int *cells, struct wire *wire)
{
	char **chips;

	wire->controller = tree_by_phandle(cells[0]);
	if (!wire->controller)
		return "names a device-tree node that does not exist";

	chips = tree_users(wire->controller, "/sys/bus/gpio/devices/gpiochip*");
	if (tree_number(wire->controller, "#gpio-cells", 0) != SPECIFIER_CELLS - 1 ||
	    read_value(wire->controller, "gpio-map") || (chips[0] && chips[1]))
		return xasprintf("is on %s, and %s", tree_name(wire->controller),
				 "lcdctl does not know how that chip numbers its lines");

	wire->chip = chips[0] ? xasprintf("/dev/%s", last_part(chips[0])) : NULL;
	wire->offset = cells[1];
	wire->active_low = cells[2] & FLAG_ACTIVE_LOW;
	wire->open_drain = cells[2] & FLAG_SINGLE_ENDED && cells[2] & FLAG_OPEN_DRAIN;
	wire->open_source = cells[2] & FLAG_SINGLE_ENDED && !wire->open_drain;

	return NULL;
}

static const char *read_gpios(const char *node, struct wire *wires)
{
	static const struct {
		const char *name;
		enum wire_id first;
		size_t few, many;
	} groups[] = {
		{ "enable", WIRE_E, 1, 2 },
		{ "rw", WIRE_RW, 0, 1 },
		{ "rs", WIRE_RS, 1, 1 },
		{ "data", WIRE_DB0, 4, 8 },
		{ "backlight", WIRE_LIGHT, 0, 1 },
	};
	size_t i, count;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		const char *fault, *name = groups[i].name;
		const unsigned int *cells = tree_cells(node, xasprintf("%s-gpios", name), &count) ?:
					    tree_cells(node, xasprintf("%s-gpio", name), &count);
		size_t id, lines = count / SPECIFIER_CELLS;

		/* Four data lines are the upper four. */
		id = groups[i].first == WIRE_DB0 && lines == 4 ? WIRE_DB4 : groups[i].first;
		for (; count >= SPECIFIER_CELLS && id < groups[i].first + groups[i].many; id++) {
			fault = read_specifier(cells, &wires[id]);
			if (fault)
				return xasprintf("%s-gpios %s", name, fault);
			wires[id].name = names[id];
			cells += SPECIFIER_CELLS;
			count -= SPECIFIER_CELLS;
		}
		if (count || (lines != groups[i].few && lines != groups[i].many))
			return xasprintf(cells ? "%s-gpios has the wrong number of lines" :
						 "%s-gpios is missing", name);
	}

	return NULL;
}

/* Each chip's usual board: the common backpack, Adafruit's backpack, and Adafruit's plate. */
static const struct backpack usual_wirings[] = {
	[PCF8574] = { "a PCF8574", LCD44780_PCF8574_PINS, false },
	[MCP23008] = { "an MCP23008", LCD44780_MCP23008_PINS, false },
	[MCP23017] = { "an MCP23017", LCD44780_MCP23017_PINS, true },
};

static const char *read_backpack(const struct device *device, struct wire *wires)
{
	struct backpack board = usual_wirings[device->backpack];
	const struct properties *of = &device->properties;
	bool two_chips = property_has(of, "hit,enable2-pin");
	size_t id, count;
	const unsigned int *data = property_cells(of, "hit,data-pins", &count);

	if (data && count != 4)
		return "hit,data-pins must list 4 pins";
	if (data)
		memcpy(board.pins + LCD44780_PCF_DB4, data, count * sizeof(*data));
	board.light_active_low |= property_has(of, "hit,backlight-active-low");
	backpack_wire(&board, wires);

	for (id = 0; id < WIRES; id++) {
		if (pin_properties[id])
			wires[id].offset = property_number(of, pin_properties[id],
							   wires[id].offset);
		if (wires[id].offset >= LCD44780_PCF_LINES)
			return xasprintf("%s has no pin %u", board.name, wires[id].offset);
		/* On the plate, the properties count the pins of port B. */
		if (device->backpack == MCP23017)
			wires[id].offset += LCD44780_PCF_LINES;
	}

	/* RW is tied to ground on Adafruit's backpack, and where a second enable takes its pin. */
	if (two_chips || (device->backpack == MCP23008 && !property_has(of, "hit,rw-pin")))
		wires[WIRE_RW].name = NULL;
	if (two_chips)
		wires[WIRE_E2].name = names[WIRE_E2];

	return NULL;
}

/* Fill in %WIRES @wires. Return NULL, or why the node's wiring cannot be used. */
const char *wires_read(const struct device *device, struct wire *wires)
{
	const struct wire *a, *b;
	const char *fault;

	memset(wires, 0, WIRES * sizeof(*wires));
	if (device->native)
		return "this display has I2C built in, so it has no wires to test.\n"
		       "To look for other faults, run: sudo lcdctl doctor";
	if (!device->node && !device->properties.description)
		return "the wiring is not known, as the display has no device-tree node.\n"
		       "Add the display with this command instead: sudo lcdctl setup";

	fault = device->backpack ? read_backpack(device, wires) : read_gpios(device->node, wires);
	if (fault)
		return fault;
	if (wires[WIRE_E2].name)
		wires[WIRE_E].name = "E1";

	for (a = wires; a < wires + WIRES; a++)
		for (b = wires; b < a; b++)
			if (a->name && b->name && a->controller == b->controller &&
			    a->offset == b->offset)
				return xasprintf("%s and %s are both on %s", b->name, a->name,
						 wire_place(a));

	return NULL;
}

const char *wire_place(const struct wire *wire)
{
	if (!wire->controller)
		return xasprintf("backpack pin P%u", wire->offset);

	return xasprintf("%s line %u",
			 wire->chip ? last_part(wire->chip) : tree_name(wire->controller),
			 wire->offset);
}

const char *wire_label(const struct wire *wire)
{
	return xasprintf("%s (%s%s)", wire->name, wire_place(wire),
			 wire->active_low ? ", active low" : "");
}
