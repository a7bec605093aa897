/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PORT_H
#define LCDCTL_PORT_H

#include "util.h"

/* There is one port. Its link is removed when the program exits. */
int port_open(const char *path);
size_t port_read(u8 *bytes, size_t size, bool *new_client);
void port_reply(const u8 *bytes, size_t length);

#endif /* LCDCTL_PORT_H */
