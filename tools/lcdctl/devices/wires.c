// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's wiring, from its node or its description.
 */

#include <string.h>

#include "bus/expanders.h"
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

/* Put one of @wires on a line of the chip that @chip is on. */
void wire_connect(struct wire *wires, enum wire_id id, const struct wire *chip, unsigned int offset)
{
	wires[id] = *chip;
	wires[id].name = names[id];
	wires[id].offset = offset;
}

static const char *read_specifier(const unsigned int *cells, struct wire *wire)
{
	char **chips;

	wire->controller = tree_by_phandle(cells[0]);
	if (!wire->controller)
		return "names a device-tree node that does not exist";

	chips = tree_users(wire->controller, "/sys/bus/gpio/devices/gpiochip*");
	if (tree_number(wire->controller, "#gpio-cells", 0) != SPECIFIER_CELLS - 1 ||
	    tree_has(wire->controller, "gpio-map") || (chips[0] && chips[1]))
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
static const struct usual_wiring {
	const char *chip;
	/* The properties count pins from @first: the plate has the display on port B. */
	unsigned int first, pins[LCD44780_PCF_LINES];
} usual_wirings[] = {
	[PCF8574] = { "a PCF8574", 0, LCD44780_PCF8574_PINS },
	[MCP23008] = { "an MCP23008", 0, LCD44780_MCP23008_PINS },
	[MCP23017] = { "an MCP23017", 8, LCD44780_MCP23017_PINS },
};

static const char *read_backpack(const struct device *device, struct wire *wires)
{
	const struct usual_wiring *usual = &usual_wirings[device->backpack];
	const struct properties *of = &device->properties;
	bool two_chips = property_has(of, "hit,enable2-pin");
	size_t id, count;
	const unsigned int *data = property_cells(of, "hit,data-pins", &count);

	if (data && count != 4)
		return "hit,data-pins must list 4 pins";

	wires[WIRE_RS].offset = usual->pins[LCD44780_PCF_RS];
	wires[WIRE_RW].offset = usual->pins[LCD44780_PCF_RW];
	wires[WIRE_E].offset = usual->pins[LCD44780_PCF_E];
	wires[WIRE_LIGHT].offset = usual->pins[LCD44780_PCF_LIGHT];
	wires[WIRE_LIGHT].active_low = property_has(of, "hit,backlight-active-low") ||
				       device->backpack == MCP23017;
	for (id = 0; id < 4; id++)
		wires[WIRE_DB4 + id].offset = (data ?: usual->pins + LCD44780_PCF_DB4)[id];

	for (id = 0; id < WIRES; id++) {
		if (pin_properties[id])
			wires[id].offset = property_number(of, pin_properties[id],
							   wires[id].offset);
		if (wires[id].offset >= LCD44780_PCF_LINES)
			return xasprintf("%s has no pin %u", usual->chip, wires[id].offset);
		wires[id].offset += usual->first;
		if (id < WIRE_DB0 || id >= WIRE_DB4)
			wires[id].name = names[id];
	}

	/* RW is tied to ground on Adafruit's backpack, and where a second enable takes its pin. */
	if (two_chips || (device->backpack == MCP23008 && !property_has(of, "hit,rw-pin")))
		wires[WIRE_RW].name = NULL;
	if (!two_chips)
		wires[WIRE_E2].name = NULL;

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
