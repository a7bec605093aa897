// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which backpack to emulate. A program that once worked with the display expects the
 * display's own. For a display that has none, programs expect the common one.
 */

#include <err.h>

#include "preload/protocol.h"
#include "products/models.h"
#include "run/run.h"
#include "system/i2c.h"
#include "system/tree.h"

/* Where a PCF8574 and a PCF8574A are, as their backpacks are sold. */
#define USUAL_ADDRESSES		{ 0x27, 0x3f }
/* I2C reserves the addresses below and above these. */
#define LOWEST_ADDRESS		0x08
#define HIGHEST_ADDRESS		0x77

/* The I2C chip that has the display's GPIO lines, in sysfs; or NULL. */
const char *expander_of(const struct device *device)
{
	struct wire wires[WIRES];

	return wires_read(device, wires) ? NULL : i2c_client_of(wires[WIRE_E].controller);
}

static enum backpack_chip chip_of(const struct device *device, const struct wire *wires)
{
	const char *node = wires[WIRE_E].controller;

	if (device->backpack)
		return device->backpack;
	if (!i2c_client_of(node))
		return NO_BACKPACK;
	if (tree_match(node, "nxp,pcf8574 nxp,pcf8574a"))
		return PCF8574;

	return tree_match(node, "microchip,mcp23008") ? MCP23008 : NO_BACKPACK;
}

static u8 connect_wire(struct module_wiring *wiring, const struct wire *wires, enum wire_id id)
{
	/* A backlight may be on another chip than the other lines. */
	if (!wires[id].name || strcmp(wires[id].controller ?: "", wires[WIRE_E].controller ?: ""))
		return 0;
	if (wires[id].active_low)
		wiring->inverted |= BIT(wires[id].offset);

	return BIT(wires[id].offset);
}

static struct module_wiring wiring_of(enum backpack_chip chip, const struct wire *wires)
{
	struct module_wiring wiring = { .is_mcp23008 = chip == MCP23008 };
	unsigned int i;

	wiring.rs = connect_wire(&wiring, wires, WIRE_RS);
	wiring.rw = connect_wire(&wiring, wires, WIRE_RW);
	wiring.light = connect_wire(&wiring, wires, WIRE_LIGHT);
	for (i = 0; i < LCD44780_MAX_CHIPS; i++)
		wiring.enable[i] = connect_wire(&wiring, wires, WIRE_E + i);
	for (i = 0; i < MODULE_DATA_LINES; i++)
		wiring.data[i] = connect_wire(&wiring, wires, WIRE_DB4 + i);

	return wiring;
}

static struct module_wiring wiring_named(const char *name, bool two_chips)
{
	const struct model *model = model_find(name);
	const struct backpack *backpack = model ? model_wiring(model) : NULL;
	bool is_adafruit = backpack == &adafruit_backpack;
	struct wire wires[WIRES] = { };
	const char *names = "";

	if (!backpack) {
		for (backpack = backpacks; backpack->name; backpack++)
			names = xasprintf("%s%s, ", names, backpack->name);
		errx(STATUS_BAD_INPUT, "--model cannot be '%s'. It is one of: %s%s", name, names,
		     adafruit_backpack.name);
	}

	backpack_wire(backpack, wires);
	/* A second enable takes the pin of RW, which is then tied to ground, as Adafruit's is. */
	if (two_chips)
		wires[WIRE_E2] = wires[WIRE_RW];
	if (two_chips || is_adafruit)
		wires[WIRE_RW].name = NULL;

	return wiring_of(is_adafruit ? MCP23008 : PCF8574, wires);
}

static unsigned int parse_address(const char *text)
{
	char *end;
	unsigned long address = strtoul(text, &end, 16);

	/* Without 0x, 39 could be either of two addresses that a backpack can have. */
	if (strncasecmp(text, "0x", 2) || *end || address < LOWEST_ADDRESS ||
	    address > HIGHEST_ADDRESS)
		errx(STATUS_BAD_INPUT, "--address needs 0x%02x to %#x, with the 0x, not '%s'",
		     LOWEST_ADDRESS, HIGHEST_ADDRESS, text);

	return address;
}

static int parse_bus(const char *text)
{
	unsigned int bus;

	if (!parse_number(text, INT_MAX, &bus))
		errx(STATUS_BAD_INPUT, "--bus needs a number, such as 1 for /dev/i2c-1, not '%s'",
		     text);

	return bus;
}

struct emulation emulation_choose(const struct request *request, const struct display *display)
{
	const struct device *device = device_list(display->name);
	struct emulation emulation = {
		.bus = request->bus ? parse_bus(request->bus) : RUN_EVERY_BUS,
		.addresses = USUAL_ADDRESSES,
		.view.rom = display_rom(display),
		.view.geometry = {
			.stride = property_number(&device->properties, "internal-buffer-width", 0),
			.split = property_has(&device->properties, "hit,split-row"),
		},
	};
	struct wire wires[WIRES];
	bool has_wires = !wires_read(device, wires);
	enum backpack_chip chip = has_wires ? chip_of(device, wires) : device->backpack;
	const struct backpack *usual = chip == MCP23008 ? &adafruit_backpack : backpacks;
	bool on_backpack = chip == PCF8574 || chip == MCP23008;
	bool two_chips = has_wires && wires[WIRE_E2].name;
	unsigned int address = 0;

	if (request->address)
		address = parse_address(request->address);
	else if (on_backpack)
		address = i2c_address(device->backpack ? device->dir : expander_of(device));
	if (address) {
		emulation.addresses[0] = address;
		emulation.addresses[1] = address;
	}

	if (on_backpack && has_wires && !request->model)
		emulation.wiring = wiring_of(chip, wires);
	else
		emulation.wiring = wiring_named(request->model ?: usual->name, two_chips);
	emulation.view.geometry.chips = 1 + two_chips;

	return emulation;
}
