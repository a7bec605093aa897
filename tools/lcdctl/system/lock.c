// SPDX-License-Identifier: GPL-2.0-only
/*
 * udev starts an lcdctl for each bus at once, and a person may be running another.
 * One lock guards the stored file, the boot file, and the making of devices. It is
 * never held over a question. A second lock lets only one setup run at a time.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "system/lock.h"
#include "util.h"

#define LOCK_FILE	"/run/lcd44780.lock"
#define SETUP_LOCK_FILE	"/run/lcd44780-setup.lock"
#define RETRY_US	100000

/* How many bytes of %SETUP_LOCK_FILE a setup locks. Others see from this whether to wait. */
enum { ENDS_BY_ITSELF = 1, MAY_ASK };

static int lock_fd = -1;

static void cannot_lock(const char *path)
{
	errx(status_of(errno), "cannot lock %s: %s%s", path, strerror(errno),
	     status_of(errno) == STATUS_DENIED ? "\nRun the command again with sudo." : "");
}

/* Taking it twice is no error, so what runs at exit can take it too. */
void lock_take(void)
{
	if (lock_fd < 0)
		lock_fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (lock_fd < 0 || flock(lock_fd, LOCK_EX))
		cannot_lock(LOCK_FILE);
}

void lock_drop(void)
{
	flock(lock_fd, LOCK_UN);
}

static void name_holder(pid_t pid)
{
	const char *input = resolve(xasprintf("/proc/%d/fd", pid), "0") ?: "";

	errx(STATUS_BUSY,
	     "another lcdctl setup is running, as process %d%s.\n"
	     "Answer its questions, or stop it with: sudo kill %d", pid,
	     starts_with(input, "/dev/pts/") || starts_with(input, "/dev/tty") ?
	     xasprintf(" on the terminal %s", input) : "", pid);
}

/* Held until the program ends. Wait for a setup that asks nothing, and name any other. */
void lock_setup(bool may_ask)
{
	struct flock wanted = { .l_type = F_WRLCK, .l_len = may_ask ? MAY_ASK : ENDS_BY_ITSELF };
	int fd = open(SETUP_LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

	if (fd < 0)
		cannot_lock(SETUP_LOCK_FILE);

	while (fcntl(fd, F_SETLK, &wanted)) {
		struct flock held = wanted;

		if ((errno != EAGAIN && errno != EACCES) || fcntl(fd, F_GETLK, &held))
			cannot_lock(SETUP_LOCK_FILE);
		if (held.l_type != F_UNLCK && held.l_len == MAY_ASK)
			name_holder(held.l_pid);
		usleep(RETRY_US);
	}
}
