// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pseudo-terminal that acts as a serial port, and the link that gives it a name.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "serial/port.h"

#define GROUP		"lcd"
#define TERMINALS	"/dev/pts/"

static const char *link_path;
static char terminal[sizeof(TERMINALS "4294967295")];
static int master = -1;
/* A master that has no client is always ready, so only its changes are waited for. */
static int changes;

static const char *link_target(void)
{
	static char target[PATH_MAX];
	ssize_t length = readlink(link_path, target, sizeof(target) - 1);

	target[length < 0 ? 0 : length] = '\0';

	return target;
}

static void remove_link(void)
{
	if (!strcmp(link_target(), terminal))
		unlink(link_path);
}

static bool is_later(const struct timespec *a, const struct timespec *b)
{
	return a->tv_sec != b->tv_sec ? a->tv_sec > b->tv_sec : a->tv_nsec > b->tv_nsec;
}

/*
 * An lcdctl that was killed leaves its link. That leads nowhere, or to a terminal that has
 * been given the same number since. Anything else at the path is not ours to remove.
 */
static void remove_stale_link(void)
{
	struct stat link, target;

	if (lstat(link_path, &link))
		return;

	if (!starts_with(link_target(), TERMINALS))
		errx(STATUS_BAD_INPUT,
		     "%s already exists. Give the port a new name, such as /tmp/lcd-port. To choose the display, use --display.",
		     link_path);
	if (!stat(link_path, &target) && !is_later(&target.st_ctim, &link.st_mtim))
		errx(STATUS_BUSY,
		     "%s is in use. Stop the other 'lcdctl serial', or give this port another name.",
		     link_path);
	if (unlink(link_path))
		err(status_of(errno), "cannot replace %s", link_path);
}

static int open_client_side(void)
{
	return ioctl(master, TIOCGPTPEER, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
}

/* Undo whatever a client left: modes that change bytes, unread replies, a claim to it. */
static bool reset_terminal(void)
{
	int client = open_client_side();
	struct termios modes;
	bool done;

	if (client < 0)
		return false;

	done = !tcgetattr(client, &modes);
	cfmakeraw(&modes);
	done = done && !tcsetattr(client, TCSANOW, &modes) && !tcflush(client, TCIFLUSH) &&
	       !ioctl(client, TIOCNXCL);
	close(client);

	return done;
}

/* A new terminal may be writable by the group tty, so it stays locked until this is done. */
static void give_to_group(void)
{
	const struct group *group = getgrnam(GROUP);

	if (!group)
		warnx("there is no group " GROUP ", so only you may open %s", link_path);
	else if (chown(terminal, -1, group->gr_gid))
		errx(STATUS_DENIED,
		     "cannot give the port to the group " GROUP ".\n"
		     "Run 'sudo usermod -aG " GROUP " $USER' and log in again, or use sudo.");
	if (chmod(terminal, group ? 0660 : 0600))
		err(status_of(errno), "cannot set the permissions of %s", terminal);
}

static void make_terminal(void)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };
	int old = master;

	master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (master < 0 || ptsname_r(master, terminal, sizeof(terminal)))
		err(status_of(errno), "cannot make a pseudo-terminal for the port");
	give_to_group();
	if (unlockpt(master) || !reset_terminal() ||
	    epoll_ctl(changes, EPOLL_CTL_ADD, master, &event))
		err(STATUS_FAILED, "cannot set up %s", terminal);

	if (old >= 0) {
		unlink(link_path);
		close(old);
	}
	if (symlink(terminal, link_path))
		err(status_of(errno), "cannot make %s", link_path);
}

/* Return a file to poll. It is ready when port_read() may have something new. */
int port_open(const char *path)
{
	link_path = path;
	changes = epoll_create1(EPOLL_CLOEXEC);
	if (changes < 0)
		err(STATUS_FAILED, "cannot wait for %s", path);

	remove_stale_link();
	make_terminal();
	atexit(remove_link);

	return changes;
}

static ssize_t read_master(u8 *bytes, size_t size)
{
	struct epoll_event event;

	epoll_wait(changes, &event, 1, 0);

	return read(master, bytes, size);
}

/*
 * Return how many bytes were read; call again without polling until that is 0.
 * @hung_up is set if the last client had closed the port before they were written.
 */
size_t port_read(u8 *bytes, size_t size, bool *hung_up)
{
	ssize_t count = read_master(bytes, size);

	*hung_up = count < 0 && errno == EIO;
	if (*hung_up) {
		/* Only root can open a terminal that its last client claimed with TIOCEXCL. */
		if (!reset_terminal())
			make_terminal();
		/* That was a close too, and must not wake us for ever. */
		count = read_master(bytes, size);
	}
	if (count < 0 && errno != EIO && errno != EAGAIN)
		err(STATUS_FAILED, "cannot read %s", link_path);

	return count < 0 ? 0 : count;
}

/* As on a wire, what a client leaves unread for too long is lost. */
void port_reply(const u8 *bytes, size_t count)
{
	if (write(master, bytes, count) < 0 && errno != EAGAIN && errno != EIO)
		err(STATUS_FAILED, "cannot write to %s", link_path);
}
