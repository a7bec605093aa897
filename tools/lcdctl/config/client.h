/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The I2C device of a display that has no device tree node. @client is its directory in
 * sysfs, which need not exist.
 */
#ifndef LCDCTL_CLIENT_H
#define LCDCTL_CLIENT_H

#include "config/config.h"
#include "system/buses.h"

/* Why a display did not start. */
struct failure {
	const char *reason;
	/* The driver refused the settings. Otherwise, the chip did not answer. */
	bool is_bad_config;
};

bool client_is_ours(const char *client);
const struct display *client_display(const struct bus *bus, unsigned int address);
bool client_runs(const struct bus *bus, const struct config *config);
void client_load_driver(const struct config *config);
const struct display *client_start(const struct bus *bus, const struct config *config,
				   struct failure *failure);
const struct display *client_await(const struct bus *bus, const struct config *config);
const char *client_add(const struct bus *bus, unsigned int address, const char *name,
		       const char *description);
const char *client_remove(const struct bus *bus, unsigned int address);
void client_forget_absent(void);

#endif /* LCDCTL_CLIENT_H */
