// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting and reading a display's pins, one at a time.
 */

#include <err.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "devices/gpio.h"
#include "system/i2c.h"
#include "wiring/pins.h"

/* The registers of an MCP23008. */
enum { IODIR = 0x00, IOCON = 0x05, GPIO = 0x09, OLAT = 0x0a };

static int checked(const struct pins *pins, enum wire_id id, int result)
{
	if (result >= 0)
		return result;

	if (pins->device->backpack)
		errx(STATUS_FAULT_FOUND,
		     "no answer at %s (%s).\n"
		     "Check the backpack's power, its SDA and SCL wires, and its address.",
		     i2c_place(pins->device->dir), strerror(errno));
	if (status_of(errno) == STATUS_DENIED)
		errx(STATUS_DENIED, "%s: permission denied.\nRun the command again with sudo.",
		     pins->wires[id].chip);

	err(status_of(errno), "cannot use %s", wire_label(&pins->wires[id]));
}

/*
 * A Raspberry Pi 5 queues writes to its pins, and may deliver several at once when
 * its link wakes up. A read waits for them, so a delay that follows is a real one.
 * An error is ignored: a line that cannot be read is not a Pi 5's.
 */
static void await_arrival(const struct pins *pins, enum wire_id id)
{
	gpio_get(pins->gpios[id]);
}

/* After a reset, an MCP23017 has each register twice, side by side for ports A and B. */
static unsigned char mcp_register(const struct pins *pins, unsigned int reg, unsigned int port)
{
	return pins->device->backpack == MCP23017 ? 2 * reg + port : reg;
}

/* Port B goes first: it has the plate's E, which must be low before anything else moves. */
static int mcp_write(const struct pins *pins, unsigned int reg, unsigned int bits)
{
	if (pins->device->backpack == MCP23017 &&
	    i2c_write_register(pins->i2c, mcp_register(pins, reg, 1), bits >> 8))
		return -1;

	return i2c_write_register(pins->i2c, mcp_register(pins, reg, 0), bits);
}

static unsigned int mask_of(const struct pins *pins, enum wire_id id)
{
	bool plate_light = id == WIRE_LIGHT && pins->device->backpack == MCP23017;
	unsigned int mask = BIT(pins->wires[id].offset);

	if (plate_light && property_has(&pins->device->properties, "adafruit,clone-backlight"))
		mask |= LCD44780_CLONE_LIGHT;

	return mask | (plate_light ? LCD44780_PLATE_LIGHTS : 0);
}

/* Levels are set before directions, so that no pin becomes an output at a stale level. */
static void take_expander(struct pins *pins)
{
	enum wire_id id;

	pins->port = 0;
	pins->outputs = 0;
	for (id = 0; id < WIRES; id++) {
		if (pins->wires[id].name)
			pins->outputs |= mask_of(pins, id);
		if (pins->wires[id].active_low)
			pins->port |= mask_of(pins, id);
	}
	/*
	 * A driver may have left an MCP23017 with its ports' registers in separate banks. Then
	 * the first write reaches IOCON; otherwise it only turns port B's interrupts off.
	 */
	checked(pins, WIRE_E, i2c_write_register(pins->i2c, IOCON, 0) ?:
			      i2c_write_register(pins->i2c, mcp_register(pins, IOCON, 0), 0) ?:
			      mcp_write(pins, OLAT, pins->port) ?:
			      mcp_write(pins, IODIR, ~pins->outputs));
}

static void take_backpack(struct pins *pins)
{
	enum wire_id id;

	pins->i2c = i2c_open(pins->device->dir);
	if (pins->i2c < 0)
		errx(status_of(errno), "cannot use %s.\n%s", i2c_place(pins->device->dir),
		     i2c_excuse(errno));

	if (pins->device->backpack != PCF8574) {
		take_expander(pins);
		return;
	}

	/*
	 * A PCF8574 powers up with RW and E high, so the module may be driving the data pins.
	 * Where the chip may be an AiP31068, which a read can hang, assume those levels.
	 */
	pins->port = i2c_is_native_address(i2c_address(pins->device->dir)) ?
		     LCD44780_PCF8574_POWER_ON : checked(pins, WIRE_E, i2c_read(pins->i2c));
	if (pins->wires[WIRE_RW].name && pins->port >> pins->wires[WIRE_RW].offset & 1)
		for (id = WIRE_DB4; id < WIRE_LIGHT; id++)
			pins->port |= 1 << pins->wires[id].offset;

	for (id = 0; id < WIRES; id++) {
		pins->levels[id] = true;
		pin_set(pins, id, false);
	}
}

static void check_free(const struct pins *pins, enum wire_id id)
{
	const struct wire *wire = &pins->wires[id];
	const char *holder;

	if (!wire->chip)
		errx(STATUS_ABSENT,
		     "%s is on a GPIO controller that is not running.\n" ASK_THE_DOCTOR,
		     wire_label(wire));

	holder = gpio_holder(wire);
	if (!holder)
		checked(pins, id, -1);
	else if (*holder)
		errx(STATUS_BUSY, "%s is in use by %s.\n"
		     "Stop what uses this GPIO line, or move the wire to a free line.",
		     wire_label(wire), holder);
}

/* Take every wire and make it low. If one is someone else's, touch none. */
void pins_take(struct pins *pins)
{
	enum wire_id id;

	if (pins->device->backpack) {
		take_backpack(pins);
		return;
	}

	for (id = 0; id < WIRES; id++)
		if (pins->wires[id].name)
			check_free(pins, id);

	for (id = 0; id < WIRES; id++) {
		if (!pins->wires[id].name)
			continue;
		pins->gpios[id] = gpio_take(&pins->wires[id]);
		checked(pins, id, pins->gpios[id] ? 0 : -1);
		await_arrival(pins, id);
	}
}

/* This never ends the program, so an atexit() handler can call it. */
void pins_release(struct pins *pins)
{
	enum wire_id id;

	for (id = 0; id < WIRES; id++) {
		if (pins->gpios[id])
			gpio_release(pins->gpios[id]);
		pins->gpios[id] = NULL;
		pins->levels[id] = false;
	}
	if (pins->i2c > 0)
		close(pins->i2c);
	pins->i2c = 0;
}

void pin_set(struct pins *pins, enum wire_id id, bool level)
{
	const struct wire *wire = &pins->wires[id];

	if (!wire->name || pins->levels[id] == level)
		return;
	pins->levels[id] = level;

	if (!pins->device->backpack) {
		checked(pins, id, gpio_set(pins->gpios[id], level));
		await_arrival(pins, id);
		return;
	}

	pins->port &= ~mask_of(pins, id);
	if (level != wire->active_low)
		pins->port |= mask_of(pins, id);
	checked(pins, id, pins->device->backpack == PCF8574 ? i2c_write(pins->i2c, pins->port) :
							      mcp_write(pins, OLAT, pins->port));
}

/* Make a wire an input, or a low output again. */
void pin_direct(struct pins *pins, enum wire_id id, bool input)
{
	/* A PCF8574 only pulls a high pin up, which makes it an input. */
	if (pins->device->backpack == PCF8574) {
		pin_set(pins, id, input);
	} else if (pins->device->backpack && pins->wires[id].name) {
		pins->outputs &= ~mask_of(pins, id);
		if (!input) {
			pin_set(pins, id, false);
			pins->outputs |= mask_of(pins, id);
		}
		checked(pins, id, mcp_write(pins, IODIR, ~pins->outputs));
	} else if (pins->wires[id].name) {
		checked(pins, id, gpio_direct(pins->gpios[id], input));
		await_arrival(pins, id);
		pins->levels[id] = false;
	}
}

bool pin_get(struct pins *pins, enum wire_id id)
{
	unsigned int pin = pins->wires[id].offset;
	int port;

	if (!pins->device->backpack)
		return checked(pins, id, gpio_get(pins->gpios[id]));

	port = pins->device->backpack == PCF8574 ? i2c_read(pins->i2c) :
	       i2c_read_register(pins->i2c, mcp_register(pins, GPIO, pin / 8));

	return checked(pins, id, port) >> pin % 8 & 1;
}
