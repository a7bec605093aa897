/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONNECTION_H
#define LCDCTL_CONNECTION_H

#include "output/area.h"

/* The open files of a display that may go away and come back. It starts as zeros. */
struct connection {
	/* The field or window to claim, or NULL for the screen itself. */
	const struct area *area;
	/* NULL while there is none; and then the two files are closed. */
	const struct display *display;
	int node, geometry;
	/* The display's size at the last check. */
	unsigned int cols, rows;
	/* The first display that was opened. If it is removed, no other may get the text. */
	const char *first;
	bool said_absent;
};

int connection_open(struct connection *connection, const char *name, bool says_refusal);
bool connection_check(struct connection *connection);
void connection_write(struct connection *connection, const char *text, size_t length);

#endif /* LCDCTL_CONNECTION_H */
