/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MIRROR_H
#define LCDCTL_MIRROR_H

#include "output/connection.h"
#include "serial/orbital.h"

/* A module, and the display that shows it. */
struct mirror {
	struct orbital module;
	/* As for display_choose(). */
	const char *name;
	struct connection connection;
	/* How many more times to look for a display that is on its way. */
	unsigned int tries;
	/* A bit for each level that could not be set, once the user has been told. */
	unsigned int said_failed;
};

#define MIRROR_RETRY_MS	200

void mirror_expect(struct mirror *mirror);
void mirror_retry(struct mirror *mirror);
void mirror_check(struct mirror *mirror);
void mirror_show(struct mirror *mirror);

#endif /* LCDCTL_MIRROR_H */
