// SPDX-License-Identifier: GPL-2.0-only
/*
 * Comparing what a program shows through lcdctl run with what it shows on the bare backpack.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../lcdctl/rig/child.h"
#include "../../lcdctl/rig/displays.h"
#include "bare.h"

const struct wiring backpack_16x2 = { .backpack = "i2c_100k" };
const struct wiring backpack_20x4 = { .backpack = "i2c_100k", .cols = 20, .rows = 4 };

static struct glass bare_glass;
static char *bare_output, *device, *driver;

void adopt_display(void)
{
	while (!exists(attr_path(0, "sync")))
		sleep_ms(10);
	device = strrchr(realpath(attr_path(0, "."), NULL), '/') + 1;
	driver = realpath(attr_path(0, "driver"), NULL);
}

void up_for_scripts(const struct wiring *wiring)
{
	up(wiring);
	sh("grep -l 'panel0 i2c-100k' /sys/bus/i2c/devices/*/name | cut -d- -f2 >/tmp/bus");
	setenv("BUS", str("%d", atoi(get("/tmp/bus"))), 1);
	adopt_display();
}

void unbind_display(void)
{
	put(str("%s/unbind", driver), device);
}

void bind_display(void)
{
	put(str("%s/bind", driver), device);
	settle();
}

bool run_bare(const char *command)
{
	bool succeeded;

	unbind_display();
	sim("unplug; plug; zero");
	sleep_ms(100);
	succeeded = gives(command, DONE, "");
	bare_output = strdup(child.output);
	look(&bare_glass);
	if (count("busy") || count("init"))
		die("%s was too quick for the bare backpack", command);

	/* Leave nothing on the glass or in the glyphs for the second run to inherit. */
	sim("unplug; plug");
	bind_display();
	sim("zero");

	return succeeded;
}

bool like_bare(const char *command)
{
	struct glass glass;

	if (!prints(command, bare_output))
		return false;

	/* lcdctl blanks the cells instead of changing the modes of a display that others share. */
	look(&glass);
	glass.display = bare_glass.display;
	glass.two_lines = bare_glass.two_lines;

	return same_glass(&bare_glass, &glass) && !broken();
}

bool agrees(const char *command)
{
	char *copy = strdup(command);
	bool same = run_bare(copy) && like_bare(str("lcdctl run %s", copy));

	if (!same)
		fprintf(stderr, "# the command was: %s\n", copy);
	free(copy);

	return same;
}
