/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_RUN_H
#define LCDCTL_RUN_H

#include "commands.h"
#include "devices/device.h"
#include "emulator/frame.h"

/* The backpack that the program finds. */
struct emulation {
	/* A bus's number, or %RUN_EVERY_BUS. */
	int bus;
	/* The two may be the same. */
	unsigned int addresses[2];
	struct module_wiring wiring;
	struct view view;
};

/* choices.c */
const char *expander_of(const struct device *device);
struct emulation emulation_choose(const struct request *request, const struct display *display);

/* direct.c */
void run_direct(const struct request *request, const struct display *display);

/* socket.c */
enum transfer { NO_TRANSFER, TRANSFER_IGNORED, TRANSFER_READ, TRANSFER_WROTE };

int socket_offer(const struct emulation *emulation);
enum transfer socket_serve(int fd, struct module *module);

#endif /* LCDCTL_RUN_H */
