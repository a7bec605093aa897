// SPDX-License-Identifier: GPL-2.0-only
/*
 * udev starts an lcdctl for each bus at once, and a person may be running another.
 * This lock guards the stored file, the boot file, and the making of devices. It is
 * never held over a question.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>

#include "system/lock.h"
#include "util.h"

#define LOCK_FILE	"/run/lcd44780.lock"

static int lock_fd = -1;

/* Taking it twice is no error, so what runs at exit can take it too. */
void lock_take(void)
{
	if (lock_fd < 0)
		lock_fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (lock_fd < 0 || flock(lock_fd, LOCK_EX))
		errx(status_of(errno), "cannot lock " LOCK_FILE ": %s%s", strerror(errno),
		     status_of(errno) == STATUS_DENIED ? "\nRun the command again with sudo." : "");
}

void lock_drop(void)
{
	flock(lock_fd, LOCK_UN);
}
