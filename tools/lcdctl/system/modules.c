// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which modules the running kernel has.
 */

#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "system/modules.h"
#include "util.h"

/* Whether depmod lists the module whose file is @name.ko, compressed or not. */
bool module_is_installed(const char *name)
{
	const char *file = format("%s.ko", name);
	struct utsname system;
	bool found = false;
	char *line = NULL;
	size_t size = 0;
	FILE *list;

	uname(&system);
	list = fopen(format("/lib/modules/%s/modules.dep", system.release), "r");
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
