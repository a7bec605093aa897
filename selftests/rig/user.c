// SPDX-License-Identifier: GPL-2.0-only
/*
 * Using a display as a program would.
 */

#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include "rig.h"

const char *attr_path(int display, const char *name)
{
	return str("/sys/class/misc/lcd%d/device/%s", display, name);
}

int try_set(const char *name, const char *value)
{
	return try_put(attr_path(0, name), value);
}

void set(const char *name, const char *value)
{
	put(attr_path(0, name), value);
}

const char *attr(const char *name)
{
	return get(attr_path(0, name));
}

long long driver_count(const char *key)
{
	return get_key("/sys/kernel/debug/lcd44780/lcd0", key);
}

void settle(void)
{
	set("sync", "1");
}

void refresh(void)
{
	set("refresh_ms", "86400000");
	settle();
}

void devlcd(const char *text)
{
	put("/dev/lcd", text);
	settle();
}

void term(const char *text)
{
	put("/dev/lcd0", text);
	settle();
}

void in_bash(const char *script)
{
	setenv("SCRIPT", script, 1);
	sh("cd /sys/class/misc/lcd0/device && bash -ec \"$SCRIPT\"");
}

void suspend(void)
{
	put("/sys/class/rtc/rtc0/wakealarm", "0");
	put("/sys/class/rtc/rtc0/wakealarm", "+2");
	put("/sys/power/state", "freeze");
}

const char *settled(void)
{
	settle();

	return glass_text();
}

void starve(void)
{
	int loops;

	for (loops = 0; loops < 3; loops++) {
		if (fork())
			continue;
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		for (;;)
			;
	}
	if (setpriority(PRIO_PROCESS, 0, 10))
		die("cannot be nice: %m");
}
