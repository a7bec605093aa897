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
#include "wiring/expander.h"
#include "wiring/pins.h"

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
 * A line that cannot be read is on no such link.
 */
static void await_arrival(const struct pins *pins, enum wire_id id)
{
	gpio_get(pins->gpios[id]);
}

static struct expander expander_of(const struct pins *pins)
{
	return (struct expander){ pins->i2c, pins->device->backpack == MCP23017 };
}

static unsigned int mask_of(const struct pins *pins, enum wire_id id)
{
	bool plate_light = id == WIRE_LIGHT && pins->device->backpack == MCP23017;
	unsigned int mask = BIT(pins->wires[id].offset);

	if (plate_light && property_has(&pins->device->properties, "adafruit,clone-backlight"))
		mask |= LCD44780_CLONE_LIGHT;

	return mask | (plate_light ? LCD44780_PLATE_LIGHTS : 0);
}

/* The levels come first, so that no pin shows an old one as it becomes an output. */
static void take_expander(struct pins *pins)
{
	const struct expander chip = expander_of(pins);
	enum wire_id id;

	pins->port = 0;
	pins->outputs = 0;
	for (id = 0; id < WIRES; id++) {
		if (pins->wires[id].name)
			pins->outputs |= mask_of(pins, id);
		if (pins->wires[id].active_low)
			pins->port |= mask_of(pins, id);
	}
	checked(pins, WIRE_E, expander_reset(&chip) ?: expander_set(&chip, pins->port) ?:
			      expander_direct(&chip, pins->outputs));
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

/* This alone never ends the program, so it can be called on the way out. */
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
	const struct expander chip = expander_of(pins);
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
							      expander_set(&chip, pins->port));
}

/* Make a wire an input, or a low output again. */
void pin_direct(struct pins *pins, enum wire_id id, bool input)
{
	const struct expander chip = expander_of(pins);

	/* A PCF8574 only pulls a high pin up, which makes it an input. */
	if (pins->device->backpack == PCF8574) {
		pin_set(pins, id, input);
	} else if (pins->device->backpack && pins->wires[id].name) {
		pins->outputs &= ~mask_of(pins, id);
		if (!input) {
			pin_set(pins, id, false);
			pins->outputs |= mask_of(pins, id);
		}
		checked(pins, id, expander_direct(&chip, pins->outputs));
	} else if (pins->wires[id].name) {
		checked(pins, id, gpio_direct(pins->gpios[id], input));
		await_arrival(pins, id);
		pins->levels[id] = false;
	}
}

bool pin_get(struct pins *pins, enum wire_id id)
{
	const struct expander chip = expander_of(pins);

	if (pins->device->backpack == PCF8574)
		return checked(pins, id, i2c_read(pins->i2c)) >> pins->wires[id].offset & 1;
	if (pins->device->backpack)
		return checked(pins, id, expander_get(&chip, pins->wires[id].offset));

	return checked(pins, id, gpio_get(pins->gpios[id]));
}
