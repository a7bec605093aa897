// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl run --direct: the driver lets go of the display for as long as a program runs.
 */

#include <err.h>

#include "run/keeper.h"
#include "run/run.h"

/* A device in sysfs, and the folder of the driver that it had. Both are NULL for none. */
struct loan {
	const char *device, *driver;
};

static struct loan loan_of(const char *dir)
{
	const char *driver = dir ? resolve(dir, "driver") : NULL;

	return (struct loan){ driver ? resolve(dir, ".") : NULL, driver };
}

/*
 * Return 0 or an errno. Once the expander is bound, the kernel starts to bind the display by
 * itself. The link to the driver appears before that is finished, but a write waits for it.
 */
static int set_bound(const struct loan *loan, bool bound)
{
	int error;

	if (!loan->device)
		return 0;

	error = write_file(xasprintf("%s/%s", loan->driver, bound ? "bind" : "unbind"),
			   last_part(loan->device));

	return exists(xasprintf("%s/driver", loan->device)) == bound ? 0 : error;
}

void run_direct(const struct request *request, const struct display *display)
{
	const struct loan lcd = loan_of(display->dir);
	/* Under the kernel's own overlay, a GPIO driver holds the backpack's address. */
	const struct loan expander = loan_of(expander_of(device_list(display->name)));
	int error;

	keeper_become(request->args);
	error = set_bound(&lcd, false) ?: set_bound(&expander, false);
	if (error) {
		set_bound(&lcd, true);
		errx(status_of(error), "cannot take %s from the driver: %s%s", display->name,
		     strerror(error),
		     status_of(error) == STATUS_DENIED ? "\nRun the command again with sudo." : "");
	}

	keeper_start();
	while (keeper_has_program())
		keeper_wait(-1, -1);

	error = set_bound(&expander, true) ?: set_bound(&lcd, true);
	if (error && keeper_has_children())
		warnx("%s has left a process running. The driver gets %s back when that ends.",
		      request->args[0], display->name);
	else if (error)
		warnx("cannot give %s back to the driver (%s).\n" ASK_THE_DOCTOR, display->name,
		      strerror(error));
	keeper_report();

	/* One of those processes may hold the display's GPIO lines. */
	while (error && keeper_has_children()) {
		keeper_wait(-1, -1);
		error = set_bound(&expander, true) ?: set_bound(&lcd, true);
	}
}
