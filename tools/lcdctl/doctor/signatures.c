// SPDX-License-Identifier: GPL-2.0-only
/*
 * A kernel that takes only signed modules, as under Secure Boot.
 */

#include <stdio.h>

#include "doctor/doctor.h"
#include "system/kernel-log.h"
#include "system/modules.h"

/* Return false after finding that the kernel refuses the driver. */
bool check_modules_taken(void)
{
	const char *restriction = modules_restriction();

	if (!restriction || exists("/sys/module/lcd44780_core"))
		return true;

	/* The key may be enrolled, and the driver just not have been needed yet. */
	if (!kernel_refused_a_module()) {
		remark(xasprintf("%s.\nThe kernel may refuse the driver. If it does:\n%s",
				 restriction, modules_signing_fix()));
		return true;
	}

	diagnose(xasprintf("%s\n"
			   "The kernel has refused a kernel module, as it does not know its key.",
			   restriction), modules_signing_fix());

	return false;
}
