// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pseudo-terminals that act as one serial port, and the link that gives it a name.
 *
 * A pseudo-terminal keeps what its last client left: modes, stopped output, TIOCEXCL and
 * unread replies. A clean-up after the close is too late for a client that opens at once.
 * So as soon as a client has opened one terminal, the link is moved to a new one.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <poll.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "serial/port.h"

#define GROUP		"lcd"
#define TERMINALS	"/dev/pts/"
#define OPEN_FLAGS	(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)
#define MOST_TERMINALS	8

struct terminal {
	int master;
	/* The inotify watch that reports a client's open(). */
	int watch;
	bool was_opened;
	char path[sizeof(TERMINALS "4294967295")];
};

static const char *link_path, *spare_link_path;
/* From the oldest to the newest, to which the link leads. */
static struct terminal terminals[MOST_TERMINALS];
static unsigned int count;
/* The master that gave the last bytes, or -1 if its client has gone. */
static int sender = -1;
/* A master whose client has gone is always ready, so epoll waits only for changes. */
static int changes, opens;

static const char *link_target(void)
{
	static char target[PATH_MAX];
	ssize_t length = readlink(link_path, target, sizeof(target) - 1);

	target[length < 0 ? 0 : length] = '\0';

	return target;
}

static bool link_is_ours(void)
{
	return !strcmp(link_target(), terminals[count - 1].path);
}

static void remove_link(void)
{
	if (link_is_ours())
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
	bool has_target = !stat(link_path, &target);

	if (lstat(link_path, &link))
		return;

	if (!starts_with(link_target(), TERMINALS))
		errx(STATUS_BAD_INPUT,
		     "%s already exists. Give the port a new name, such as /tmp/lcd-port. To choose the display, use --display.",
		     link_path);
	/* A terminal has no time of birth. chmod moves its ctime, and a write moves its mtime. */
	if (has_target && !(is_later(&target.st_ctim, &link.st_mtim) &&
			    is_later(&target.st_mtim, &link.st_mtim)))
		errx(STATUS_BUSY,
		     "%s is in use. Stop the other 'lcdctl serial', or give this port another name.",
		     link_path);
	if (unlink(link_path))
		err(status_of(errno), "cannot replace %s", link_path);
}

/* A new terminal may be writable by the group tty, so it stays locked until it has @mode. */
static bool make_terminal(struct terminal *new, uid_t owner, gid_t group, mode_t mode)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };
	struct termios modes;

	*new = (struct terminal){ .master = posix_openpt(OPEN_FLAGS) };
	if (new->master < 0 || ptsname_r(new->master, new->path, sizeof(new->path)) ||
	    chown(new->path, owner, group) || tcgetattr(new->master, &modes))
		return false;

	cfmakeraw(&modes);
	new->watch = inotify_add_watch(opens, new->path, IN_OPEN);

	return new->watch >= 0 && !chmod(new->path, mode) &&
	       !tcsetattr(new->master, TCSANOW, &modes) && !unlockpt(new->master) &&
	       !epoll_ctl(changes, EPOLL_CTL_ADD, new->master, &event);
}

/* Return a file to poll. It is ready when port_read() may have something new. */
int port_open(const char *path)
{
	struct epoll_event event = { .events = EPOLLIN };
	const struct group *group = getgrnam(GROUP);
	bool made;

	link_path = path;
	spare_link_path = xasprintf("%s.%d", path, getpid());
	changes = epoll_create1(EPOLL_CLOEXEC);
	opens = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (changes < 0 || opens < 0 || epoll_ctl(changes, EPOLL_CTL_ADD, opens, &event))
		err(STATUS_FAILED, "cannot wait for %s", path);

	remove_stale_link();
	if (!group)
		warnx("there is no group " GROUP ", so only you may open %s", path);
	made = make_terminal(terminals, -1, group ? group->gr_gid : (gid_t)-1,
			     group ? 0660 : 0600);
	if (!made && errno == EPERM)
		errx(STATUS_DENIED,
		     "cannot give the port to the group " GROUP ".\n"
		     "Run 'sudo usermod -aG " GROUP " $USER' and log in again, or use sudo.");
	if (!made)
		err(status_of(errno), "cannot make a pseudo-terminal for the port");
	count = 1;
	if (symlink(terminals->path, path))
		err(status_of(errno), "cannot make %s", path);
	atexit(remove_link);

	return changes;
}

/* POLLIN if there are bytes to read, and POLLHUP if the clients have gone. */
static short state_of(const struct terminal *terminal)
{
	struct pollfd state = { terminal->master, POLLIN, 0 };

	poll(&state, 1, 0);

	return state.revents;
}

/*
 * Close the oldest terminal that has no client and no bytes. This is put off for as long as
 * possible, since a client that has followed the link may not have finished its open().
 */
static bool make_room(void)
{
	unsigned int i;

	for (i = 0; count == MOST_TERMINALS && i < count - 1; i++) {
		if (state_of(&terminals[i]) != POLLHUP)
			continue;
		if (sender == terminals[i].master)
			sender = -1;
		close(terminals[i].master);
		memmove(terminals + i, terminals + i + 1, (--count - i) * sizeof(*terminals));
	}

	return count < MOST_TERMINALS;
}

/* A client may have stopped the output and gone, and another come, before the link moved. */
static void restart_output(const struct terminal *terminal)
{
	int client = ioctl(terminal->master, TIOCGPTPEER, OPEN_FLAGS);

	if (client >= 0) {
		tcflow(client, TCOON);
		close(client);
	}
}

/* The new terminal gets the old one's owner and mode. If this fails, clients share the old. */
static void move_link(void)
{
	struct terminal *old, *new;
	struct stat status;

	if (!link_is_ours() || !make_room())
		return;
	old = &terminals[count - 1];
	new = old + 1;
	if (stat(old->path, &status))
		return;

	if (!make_terminal(new, status.st_uid, status.st_gid, status.st_mode & ALLPERMS) ||
	    symlink(new->path, spare_link_path)) {
		close(new->master);
	} else if (rename(spare_link_path, link_path)) {
		unlink(spare_link_path);
		close(new->master);
	} else {
		count++;
		inotify_rm_watch(opens, old->watch);
		restart_output(old);
	}
}

static void notice_new_client(void)
{
	struct terminal *newest = &terminals[count - 1];
	struct inotify_event event;
	bool opened = false;

	while (read(opens, &event, sizeof(event)) > 0)
		opened |= event.wd == newest->watch && event.mask & IN_OPEN;
	if (opened) {
		newest->was_opened = true;
		move_link();
	}
}

/*
 * Return how many bytes were read; call again without polling until that is 0.
 * @new_client is set if the bytes are not from the client that sent the last ones.
 */
size_t port_read(u8 *bytes, size_t size, bool *new_client)
{
	struct epoll_event events[MOST_TERMINALS + 1];
	const struct terminal *terminal;

	epoll_wait(changes, events, ARRAY_SIZE(events), 0);
	notice_new_client();

	/* A client's bytes are read only after all that was written before its open(). */
	for (terminal = terminals; terminal < terminals + count && terminal->was_opened;
	     terminal++) {
		ssize_t length = read(terminal->master, bytes, size);

		if (length > 0) {
			*new_client = terminal->master != sender;
			sender = terminal->master;
			return length;
		}
		if (length < 0 && errno != EIO && errno != EAGAIN)
			err(STATUS_FAILED, "cannot read %s", link_path);
		if (errno == EIO && terminal->master == sender)
			sender = -1;
	}

	return 0;
}

/*
 * Reply to the last bytes that were read. Every client gets the reply, as one file may listen
 * while another asks; but if the asker has gone, only those that came before it do.
 * As on a wire, what is left unread for too long is lost.
 */
void port_reply(const u8 *bytes, size_t length)
{
	const struct terminal *terminal;

	notice_new_client();
	for (terminal = terminals; sender >= 0 && terminal < terminals + count &&
	     terminal->was_opened; terminal++) {
		bool has_gone = state_of(terminal) & POLLHUP;

		if (has_gone && terminal->master == sender)
			break;
		/* A terminal that was left with ECHO would send the reply back as text. */
		if (!has_gone && write(terminal->master, bytes, length) < 0 && errno != EAGAIN &&
		    errno != EIO)
			err(STATUS_FAILED, "cannot write to %s", link_path);
	}
}
