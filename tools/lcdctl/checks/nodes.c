// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checking the device files, and which programs have /dev/lcd open.
 */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "checks/checks.h"

#define ONLY_ONE	"Only one program at a time can use /dev/lcd."

/* How to make the device file for a misc device; NULL if the kernel has no such device. */
static const char *remake(const char *name, const char *node)
{
	const char *numbers = read_value(xasprintf("/sys/class/misc/%s", name), "dev");
	unsigned int major, minor;

	if (!numbers || sscanf(numbers, "%u:%u", &major, &minor) != 2)
		return NULL;

	return xasprintf("sudo mknod -m 660 %s c %u %u%s", node, major, minor,
			 getgrnam("lcd") ? xasprintf(" && sudo chgrp lcd %s", node) : "");
}

/* Check /dev/@name, whether or not its driver is running. */
void check_node(const char *name)
{
	const char *node = xasprintf("/dev/%s", name), *make = remake(name, node);
	struct stat file;
	bool missing = stat(node, &file);

	if (missing && make)
		diagnose(xasprintf("the device file %s is missing", node),
			 xasprintf("Make the device file again:\n    %s", make));
	if (!missing && S_ISREG(file.st_mode))
		diagnose(xasprintf("%s is an ordinary file, and not the display's device file\n"
				   "Something wrote to it before the driver had started.", node),
			 xasprintf("Delete the ordinary file%s:\n    sudo rm %s%s%s",
				   make ? ", and make the device file" : "", node,
				   make ? " && " : "", make ?: ""));
}

static bool holds(const char *process, const struct stat *node)
{
	struct stat file;
	char **fd;

	for (fd = find_paths(xasprintf("%s/fd/*", process)); *fd; fd++)
		if (!stat(*fd, &file) && S_ISCHR(file.st_mode) && file.st_rdev == node->st_rdev)
			return true;

	return false;
}

/* Name the program that has /dev/lcd. @may_open allows a test that clears the boot message. */
void check_holders(bool may_open)
{
	unsigned int before = problems_found();
	struct stat node;
	char **process;
	int fd;

	if (stat("/dev/lcd", &node) || !S_ISCHR(node.st_mode))
		return;

	for (process = find_paths("/proc/[0-9]*"); *process; process++)
		if (strcmp(last_part(*process), xasprintf("%d", getpid())) &&
		    holds(*process, &node))
			diagnose(xasprintf("%s (process %s) has /dev/lcd open\n" ONLY_ONE,
					   read_value(*process, "comm") ?: "a program",
					   last_part(*process)),
				 "Stop that program, or write to /dev/lcd0 instead.\n"
				 "Any number of programs can share /dev/lcd0, /dev/lcd1 and so on.");
	if (!may_open || !geteuid() || problems_found() != before)
		return;

	/* Other users' files cannot be seen, but an open() tells whether it is held. */
	fd = open("/dev/lcd", O_WRONLY);
	if (fd >= 0)
		close(fd);
	else if (errno == EBUSY)
		diagnose("another user's program has /dev/lcd open\n" ONLY_ONE,
			 "To see the program's name, run:\n    sudo lcdctl doctor");
}
