// SPDX-License-Identifier: GPL-2.0-only
/*
 * The first text on a new display.
 */

#include <err.h>
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "checks/checks.h"
#include "setup/setup.h"
#include "system/program.h"

#define GREETING	"Hello"
#define LIGHT_TIMEOUT	"backlight_timeout_ms"

/* The backlight's timeout, while the greeting has it switched off; or NULL. */
static const char *light_timeout;

/* Whenever a display starts, udev gives it the settings and the text from "lcdctl save". */
void wait_for_udev(void)
{
	const char *output;

	program_run(split("udevadm settle --timeout=10", " "), &output);
}

/*
 * /dev/lcd clears its boot message when it is first opened, which udev is about to do,
 * so that must be over before any text is shown. It also has to know that the light is
 * on. If it is busy, it has been opened already.
 */
void light_up(const struct display *display)
{
	struct stat node;

	if (display_has_charlcd(display) && !stat("/dev/lcd", &node) && S_ISCHR(node.st_mode))
		write_file("/dev/lcd", "\033[L+");
	write_file(xasprintf("%s/backlight", display->dir), "1");
}

/* The text for the last cells, which shows that the size is right; "" if there is no room. */
static const char *corner(const struct display *display)
{
	const char *size = display_get(display, "geometry");
	unsigned int cols, rows;

	display_geometry(display, &cols, &rows);

	return strlen(size) + (rows == 1 ? sizeof(GREETING) : 0) <= cols ? size : "";
}

static void show(const struct display *display, const char *text)
{
	int error;

	display_set(display, "text", text);
	error = write_file(xasprintf("%s/sync", display->dir), "1");
	if (error)
		errx(STATUS_FAILED, "the display does not answer (%s). Check its power and wires.",
		     strerror(error));
}

/* Saved settings must not make the person answer that the text or the light is missing. */
static void make_visible(const struct display *display)
{
	const char *timeout = read_value(display->dir, LIGHT_TIMEOUT) ?: "0";

	if (strcmp(timeout, "0")) {
		light_timeout = timeout;
		display_set(display, LIGHT_TIMEOUT, "0");
	}
	display_set(display, "display", "1");
	light_up(display);
}

void greet(const struct display *display)
{
	unsigned int cols, rows;
	int room;

	wait_for_udev();
	display_geometry(display, &cols, &rows);
	room = rows > 1 ? cols : cols - min(cols, strlen(GREETING));

	make_visible(display);
	show(display, xasprintf("%.*s%.*s%*s\n", (int)cols, GREETING, (int)rows - 1, "\n\n\n", room,
				corner(display)));
}

/* Leave only the first row, which the user's first line replaces. */
void end_greeting(const struct display *display)
{
	unsigned int cols, rows;

	if (light_timeout)
		display_set(display, LIGHT_TIMEOUT, light_timeout);
	display_geometry(display, &cols, &rows);
	show(display, xasprintf("%.*s\n", (int)cols, GREETING));
}

const char *greeting_question(const struct display *display)
{
	const char *size = corner(display);

	return xasprintf("Can you read \"" GREETING "\"%s?",
			 *size ? xasprintf(", and \"%s\" at the end of the last row", size) : "");
}

const char *nodes_of(const struct display *display)
{
	return xasprintf("/dev/%s%s", display->name,
			 display_has_charlcd(display) ? " and /dev/lcd" : "");
}

/*
 * The installer has put the user in the group lcd, but that counts only from their next
 * login. So that they can go on at once, the node is theirs until the next boot.
 */
static bool lend_node(const char *name)
{
	const struct passwd *user = getpwnam(getenv("SUDO_USER") ?: "root");
	const struct group *group = getgrnam("lcd");
	char **member;

	for (member = user && group ? group->gr_mem : NULL; member && *member; member++)
		if (!strcmp(*member, user->pw_name))
			return !lchown(xasprintf("/dev/%s", name), user->pw_uid, group->gr_gid);

	return false;
}

void say_how_to_write(const struct display *display)
{
	const char *name = display_has_charlcd(display) ? "lcd" : display->name;

	/* Whoever wrote to /dev/lcd too early has left a file in the node's place. */
	check_node(name);
	if (lend_node(display->name) && lend_node(name))
		printf("To show text, run: echo hello > /dev/%s\n"
		       "If lcdctl says \"permission denied\", log out and log in again.\n", name);
	else
		printf("To show text, run: echo hello | sudo tee /dev/%s\n"
		       "Members of the group lcd need no sudo: echo hello > /dev/%s\n", name, name);
}
