// SPDX-License-Identifier: GPL-2.0-only
/*
 * The nodes in /dev. They are never opened: that could clear the screen.
 */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor/doctor.h"

/* How to make the node for a misc device; NULL if the kernel has no such device. */
static const char *remake(const char *name, const char *node)
{
	const char *numbers = read_value(format("/sys/class/misc/%s", name), "dev");
	unsigned int major, minor;

	if (!numbers || sscanf(numbers, "%u:%u", &major, &minor) != 2)
		return NULL;

	return format("sudo mknod -m 660 %s c %u %u%s", node, major, minor,
		      getgrnam("lcd") ? format(" && sudo chgrp lcd %s", node) : "");
}

/* Check /dev/@name, whether or not its driver is running. */
void check_node(const char *name)
{
	const char *node = format("/dev/%s", name), *make = remake(name, node);
	struct stat file;
	bool missing = stat(node, &file);

	if (missing && make)
		diagnose(format("%s is missing", node), make);
	if (!missing && S_ISREG(file.st_mode))
		diagnose(format("%s is an ordinary file, written before the driver loaded", node),
			 format("sudo rm %s%s%s", node, make ? " && " : "", make ?: ""));
}

static bool holds(const char *process, const struct stat *node)
{
	struct stat file;
	char **fd;

	for (fd = find_paths(format("%s/fd/*", process)); *fd; fd++)
		if (!stat(*fd, &file) && S_ISCHR(file.st_mode) && file.st_rdev == node->st_rdev)
			return true;

	return false;
}

/* Only one program at a time can have /dev/lcd open. */
void check_holders(void)
{
	unsigned int before = problems_found();
	struct stat node;
	char **process;
	int fd;

	if (stat("/dev/lcd", &node) || !S_ISCHR(node.st_mode))
		return;

	for (process = find_paths("/proc/[0-9]*"); *process; process++)
		if (strcmp(last_part(*process), format("%d", getpid())) && holds(*process, &node))
			diagnose(format("%s (process %s) holds /dev/lcd, so it is busy for others",
					read_value(*process, "comm") ?: "a program",
					last_part(*process)),
				 "stop it, or write to /dev/lcdN, which any number of programs can share");
	if (!geteuid() || problems_found() != before)
		return;

	/* Other users' files cannot be seen, but the node itself tells whether it is held. */
	fd = open("/dev/lcd", O_WRONLY);
	if (fd >= 0)
		close(fd);
	else if (errno == EBUSY)
		diagnose("another user's program holds /dev/lcd, so it is busy for others",
			 "to name it, run: sudo lcdctl doctor");
}
