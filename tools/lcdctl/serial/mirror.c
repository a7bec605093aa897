// SPDX-License-Identifier: GPL-2.0-only
/*
 * Copying the emulated module's state to a display. LCDd and lcd4linux open their port
 * only once, so nothing that happens to the display may end this program.
 */

#include <err.h>
#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

#include "devices/backlight.h"
#include "serial/mirror.h"
#include "serial/render.h"
#include "util.h"

/* A display's attributes come after its node, and udev gives both their group later still. */
#define TRIES	(10000 / MIRROR_RETRY_MS)

/* Notice if the display has gone, or has another size. */
void mirror_check(struct mirror *mirror)
{
	struct connection *connection = &mirror->connection;

	if (connection_check(connection))
		orbital_resize(&mirror->module,
			       clamp_t(unsigned int, connection->cols, 1, ORBITAL_COLS),
			       clamp_t(unsigned int, connection->rows, 1, ORBITAL_ROWS));
}

static void attach(struct mirror *mirror)
{
	if (connection_open(&mirror->connection, mirror->name, !mirror->tries))
		return;

	mirror->module.due = mirror->module.used;
	mirror_check(mirror);
}

/*
 * Return 0 or an errno; a display that lacks the setting is no error. A child process does
 * the work, since finding a dimmer allocates memory that is never freed.
 */
static int set_level(const struct display *display, enum orbital_part part,
		     const struct orbital *module)
{
	unsigned int percent = module->settings[part == PART_COLOUR ? PART_BRIGHTNESS : part];
	pid_t child = fork();
	int status;

	if (!child && part == PART_COLOUR)
		_exit(display_set_colour(display, module->colour, percent));
	if (!child && part == PART_BRIGHTNESS)
		_exit(display_set_brightness(display, percent));
	if (!child)
		_exit(write_file(xasprintf("%s/contrast", display->dir), xasprintf("%u", percent)));
	if (child < 0 || waitpid(child, &status, 0) < 0)
		return errno;
	status = WEXITSTATUS(status);

	return status == (part == PART_CONTRAST ? ENOENT : ENODEV) ? 0 : status;
}

static void show_level(struct mirror *mirror, enum orbital_part part, const char *name)
{
	const struct display *display = mirror->connection.display;
	int error;

	/* A window changes no setting of the whole display. */
	if (!(mirror->module.due & BIT(part)) || mirror->connection.area)
		return;

	error = set_level(display, part, &mirror->module);
	if (error && mirror->tries)
		return;

	mirror->module.due &= ~BIT(part);
	if (error && !(mirror->said_failed & BIT(part))) {
		warnx("cannot set the %s of %s: %s", name, display->name, strerror(error));
		mirror->said_failed |= BIT(part);
	}
}

void mirror_show(struct mirror *mirror)
{
	char text[RENDER_SIZE];

	if (!mirror->connection.display)
		return;

	show_level(mirror, PART_BRIGHTNESS, "brightness");
	show_level(mirror, PART_COLOUR, "colour");
	show_level(mirror, PART_CONTRAST, "contrast");
	connection_write(&mirror->connection, text, orbital_render(&mirror->module, text));
}

/* Call this every %MIRROR_RETRY_MS, for as long as there are tries left. */
void mirror_retry(struct mirror *mirror)
{
	mirror->tries--;
	mirror_check(mirror);
	if (!mirror->connection.display)
		attach(mirror);
	mirror_show(mirror);
}

/* A display may just have come or gone. */
void mirror_expect(struct mirror *mirror)
{
	mirror->tries = TRIES;
	mirror_retry(mirror);
}
