/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus moves bytes to and from the controller's pins; it knows neither what
 * they mean nor how long they take to execute.
 */
#ifndef LCD44780_BUS_H
#define LCD44780_BUS_H

#include <linux/types.h>

#include "bus/clock.h"
#include "bus/timing.h"
#include "instruction.h"

struct device;
struct fwnode_handle;
struct lcd44780_bus;

enum lcd44780_read {
	/* The status, of which the caller will look at LCD44780_STATUS_BUSY alone. */
	LCD44780_READ_BUSY,
	LCD44780_READ_STATUS,
	/* The byte at the address counter. */
	LCD44780_READ_DATA,
};

/**
 * struct lcd44780_bus_ops - a way to the pins
 * @reset: from any state, bring E, then RW, then every other line low, leaving
 *	the backlight as it was last set
 * @write: clock one instruction into controller @chip, whose E must not rise
 *	before @ready_at. The other lines may be got ready sooner.
 * @read: likewise clock a byte out of it, and return that; only with has_rw
 * @pause: optional. A bus that has it may queue writes until @flush, and keeps
 *	@ns between the last one and that controller's next by itself.
 * @flush: finish what is queued and leave RW low
 * @backlight: switch the backlight, if it is wired
 * @hold: optional. Put the controller in reset, if that is wired; or, if it was
 *	@held, let it start and see that it answers.
 * @populate: optional. Add the bus's own devices, once nothing can defer the probe.
 *	A device that was added earlier would have the probe tried again without end.
 *
 * Calls come one at a time and may sleep. They fail with a negative errno, and
 * the next call is then @reset or @backlight.
 */
struct lcd44780_bus_ops {
	int (*reset)(struct lcd44780_bus *bus);
	int (*write)(struct lcd44780_bus *bus, unsigned int chip, unsigned int instruction,
		     ktime_t ready_at);
	int (*read)(struct lcd44780_bus *bus, unsigned int chip, enum lcd44780_read what,
		    ktime_t ready_at);
	void (*pause)(struct lcd44780_bus *bus, u32 ns);
	int (*flush)(struct lcd44780_bus *bus);
	int (*backlight)(struct lcd44780_bus *bus, bool on);
	int (*hold)(struct lcd44780_bus *bus, bool held);
	void (*populate)(struct lcd44780_bus *bus);
};

/**
 * struct lcd44780_bus - one display's wiring, filled in by its bus driver
 * @name: what kind of bus it is, for the log
 * @node: the display's properties. Read them from here, as the device may have no node.
 * @ops: the functions that drive the pins
 * @width: 4 or 8 data lines
 * @chips: 1 or 2 enable lines
 * @serial: it leads to the controller's own serial port, and not to its pins
 * @controller: the name of the controller, if no firmware node gives it; or NULL
 * @has_rw: RW is wired, so reads are possible, though not thereby permitted
 * @slow: a read takes longer than an instruction, so polling gains nothing
 * @light_owner: the device of another driver that may change the backlight's line
 *	as it shuts down, if @ops can safely set it again after that; or NULL
 * @timing: filled in by the core before the first call of @ops
 * @clock: likewise; every time that @ops are given is by this
 */
struct lcd44780_bus {
	const char *name;
	const struct fwnode_handle *node;
	const struct lcd44780_bus_ops *ops;
	unsigned int width;
	unsigned int chips;
	bool serial;
	const char *controller;
	bool has_rw;
	bool slow;
	struct device *light_owner;
	struct lcd44780_timing timing;
	struct lcd44780_clock clock;
};

#endif /* LCD44780_BUS_H */
