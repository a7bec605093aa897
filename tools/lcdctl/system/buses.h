/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BUSES_H
#define LCDCTL_BUSES_H

#include "system/i2c.h"

#define HEADER_BUS	"header"

/* An I2C adapter. */
struct bus {
	struct bus *next;
	unsigned int number;
	const char *dir;
	/* As its driver calls it. */
	const char *name;
	/* A one-word name that stays the same after a reboot or a replug, unlike @number. */
	const char *id;
	/* It is on the board's header, or is a USB bridge: a place for a display. */
	bool is_for_users;
};

const struct bus *bus_list(void);
const struct bus *bus_find(const char *name);
bool bus_has_twin(const struct bus *bus);
const char *bus_id_without_serial(const char *id);
const char *bus_title(const struct bus *bus);

#endif /* LCDCTL_BUSES_H */
