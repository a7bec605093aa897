// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writing to a display on behalf of another program. That program knows nothing of the
 * display, so nothing that happens to the display may end lcdctl.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "output/connection.h"
#include "util.h"

static void disconnect(struct connection *connection)
{
	warnx("%s is gone. Waiting for the display to come back.", connection->display->name);
	close(connection->node);
	close(connection->geometry);
	connection->display = NULL;
	connection->said_absent = true;
}

/* Read the display's size, and return whether the display is still there. */
bool connection_check(struct connection *connection)
{
	char text[sizeof("80x4\n")] = "";

	if (connection->display &&
	    (pread(connection->geometry, text, sizeof(text) - 1, 0) <= 0 ||
	     sscanf(text, "%ux%u", &connection->cols, &connection->rows) != 2))
		disconnect(connection);

	return connection->display;
}

/* Return the open node, or a negative errno. */
static int open_node(const struct display *display, const struct area *area)
{
	int error, fd = open(xasprintf("/dev/%s", display->name), O_WRONLY | O_CLOEXEC);
	char code[AREA_CODE_SIZE];

	if (fd < 0)
		return -errno;
	if (!area)
		return fd;

	/* An older driver would ignore the claim, and put the text on the screen. */
	if (!exists(xasprintf("%s/windows", display->dir)))
		errno = EOPNOTSUPP;
	else if (write(fd, code, area_code(area, code)) >= 0)
		return fd;

	error = errno;
	close(fd);

	return -error;
}

/*
 * Open the display that display_find() gives for @name. Return 0, -ENODEV if the display is
 * not there yet, or the negative errno with which its node was refused.
 */
int connection_open(struct connection *connection, const char *name, bool says_refusal)
{
	const struct display *display;

	name = name ?: connection->first;
	display = display_find(name);
	if (!display) {
		if (!connection->said_absent)
			warnx("there is no display%s. Waiting for the display to appear.",
			      name ? xasprintf(" '%s'", name) : "");
		connection->said_absent = true;
		return -ENODEV;
	}

	connection->geometry = open(xasprintf("%s/geometry", display->dir), O_RDONLY | O_CLOEXEC);
	if (connection->geometry < 0)
		return -ENODEV;
	connection->node = open_node(display, connection->area);
	if (connection->node < 0) {
		if (says_refusal)
			warnx("waiting until /dev/%s can be written: %s", display->name,
			      strerror(-connection->node));
		close(connection->geometry);
		return connection->node;
	}

	connection->display = display;
	connection->first = connection->first ?: display->name;

	return 0;
}

/* One write, so that the display never shows a part of it. */
void connection_write(struct connection *connection, const char *text, size_t length)
{
	if (length && write(connection->node, text, length) < 0)
		disconnect(connection);
}
