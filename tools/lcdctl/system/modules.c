// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which modules the running kernel has, and whether it will take ours.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "system/modules.h"
#include "system/program.h"
#include "util.h"

/* Four bytes of attributes, and then 1 if it is on. */
#define SECURE_BOOT	"/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c"
#define UBUNTU_KEY	"/var/lib/shim-signed/mok/MOK.der"
#define DKMS_KEY	"/var/lib/dkms/mok.pub"

/* Whether depmod lists the module whose file is @name.ko, compressed or not. */
bool module_is_installed(const char *name)
{
	const char *file = xasprintf("%s.ko", name);
	struct utsname system;
	bool found = false;
	char *line = NULL;
	size_t size = 0;
	FILE *list;

	uname(&system);
	list = fopen(xasprintf("/lib/modules/%s/modules.dep", system.release), "r");
	if (!list)
		return false;

	/* A line is a module's path, a colon, and what the module needs. */
	while (!found && getline(&line, &size, list) > 0) {
		*strchrnul(line, ':') = '\0';
		found = !strncmp(last_part(line), file, strlen(file));
	}
	fclose(list);

	return found;
}

/* Why the kernel takes only modules that are signed with a key that it knows; or NULL. */
const char *modules_restriction(void)
{
	const char *lockdown = read_value("/sys/kernel/security", "lockdown") ?: "[none]";
	const char *enforce = read_value("/sys/module/module/parameters", "sig_enforce") ?: "N";
	size_t length;
	const char *secure = read_file(SECURE_BOOT, &length);

	if (strstr(lockdown, "[none]") && *enforce != 'Y')
		return NULL;
	if (secure && length == 5 && secure[4])
		return "Secure Boot is on";

	return *enforce == 'Y' ? "the kernel takes only signed drivers, as under Secure Boot" :
				 "the kernel is in lockdown, as under Secure Boot";
}

const char *modules_signing_fix(void)
{
	return xasprintf("Add the driver's key with this command, and choose any password:\n"
			 "    sudo mokutil --import %s\n"
			 "Reboot. On the blue screen, select \"Enroll MOK\" and type the password.",
			 exists(UBUNTU_KEY) ? UBUNTU_KEY : DKMS_KEY);
}

/* Unless the file @proof shows that it is there already. End the program on failure. */
void module_load(const char *name, const char *proof)
{
	const char *output, *restriction = modules_restriction();

	if (exists(proof) || program_run(split(xasprintf("modprobe %s", name), " "), &output))
		return;

	warnx("cannot load the kernel module %s: %s", name, output);
	if (!module_is_installed(name))
		errx(STATUS_ABSENT, "%s is not installed for this kernel.\n%s", name,
		     starts_with(name, "lcd44780") ?
		     "To see whether it was built, run: sudo dkms status\n"
		     "To build it, run this in the lcd44780 folder: sudo make install" :
		     "Install a kernel that has this kernel module.");
	if (restriction)
		errx(STATUS_FAILED, "%s.\nA kernel module needs a key that the kernel knows.\n%s",
		     restriction, modules_signing_fix());

	errx(STATUS_FAILED, "to look for the reason, run: sudo dmesg");
}
