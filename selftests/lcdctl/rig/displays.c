// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays in each state that lcdctl may find one in.
 */

#include <string.h>

#include "displays.h"

/* As programs see it, until the next call. The kernel's own tree stays as it is. */
void board_is(const char *compatibles)
{
	static const char root[] = "/sys/firmware/devicetree/base/compatible";

	sh(str("printf '%%s\\0' %s >/tmp/compatible", compatibles));
	if (!strstr(get("/proc/mounts"), root))
		sh(str("mount -o bind /tmp/compatible %s", root));
}

void load_driver(void)
{
	if (!exists(DRIVER_DIR))
		sh("modprobe -a lcd44780 lcd44780-pcf8574 lcd44780-i2c gpio-pcf857x");
}

void up(const struct wiring *wiring)
{
	load_driver();
	rig_up(wiring);
}

/* Describe a display that may well not come up, and let any deferred probe run. */
void describe(const struct wiring *wiring)
{
	load_driver();
	rig_reset();
	wire(wiring);
	sleep_ms(200);
}

void up_unbound(const struct wiring *wiring)
{
	up(wiring);
	sh("cd -P /sys/class/misc/lcd0/device && echo ${PWD##*/} >driver/unbind");
	sim("zero");
}

const char *shape_at(int x, int y)
{
	struct glass glass;

	look(&glass);

	return shape(&glass, x, y);
}
