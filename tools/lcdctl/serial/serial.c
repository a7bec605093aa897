// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl serial: offer a display as one of Matrix Orbital's serial modules, for which
 * LCDproc and lcd4linux have drivers. It sleeps until a client writes or a display comes
 * or goes.
 */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <sys/inotify.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/timerfd.h>
#include <sys/un.h>
#include <unistd.h>

#include "commands.h"
#include "serial/mirror.h"
#include "serial/port.h"

#define READ_SIZE	4096

enum { SIGNALS, NODES, TIMER, PORT, SOURCES };

static int watch_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	/* Blocked, it would arrive even under nohup. */
	if (signal(SIGHUP, SIG_IGN) != SIG_IGN)
		sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	/* waitpid() fails if SIGCHLD was inherited as ignored. */
	signal(SIGCHLD, SIG_DFL);

	return signalfd(-1, &signals, 0);
}

static int watch_nodes(void)
{
	int fd = inotify_init();

	return inotify_add_watch(fd, "/dev", IN_CREATE | IN_DELETE | IN_ATTRIB) < 0 ? -1 : fd;
}

static bool displays_changed(int fd)
{
	union {
		struct inotify_event aligned;
		char bytes[READ_SIZE];
	} events;
	ssize_t at, length = read(fd, &events, sizeof(events));
	const struct inotify_event *event;

	for (at = 0; at < length; at += sizeof(*event) + event->len) {
		event = (const struct inotify_event *)(events.bytes + at);
		if (event->len ? starts_with(event->name, "lcd") : event->mask & IN_Q_OVERFLOW)
			return true;
	}

	return false;
}

/* A timeout of poll() would never pass while LCDd is writing. */
static void time_retry(int timer, const struct mirror *mirror)
{
	struct itimerspec when = { };

	if (mirror->tries)
		when.it_value.tv_nsec = MIRROR_RETRY_MS * 1000000L;
	timerfd_settime(timer, 0, &when, NULL);
}

/* systemd holds LCDd and lcd4linux back until it hears this; see sd_notify(3). */
static void say_ready(void)
{
	static const char ready[] = "READY=1";
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *name = getenv("NOTIFY_SOCKET");
	int fd;

	if (!name || strlen(name) > sizeof(address.sun_path))
		return;

	memcpy(address.sun_path, name, strlen(name));
	if (*name == '@')
		address.sun_path[0] = '\0';
	fd = socket(AF_UNIX, SOCK_DGRAM, 0);
	if (sendto(fd, ready, strlen(ready), 0, (struct sockaddr *)&address,
		   offsetof(struct sockaddr_un, sun_path) + strlen(name)) < 0)
		warn("cannot tell systemd that the port is ready");
	close(fd);
}

/* Return whether there may be more to read. */
static bool serve(struct mirror *mirror)
{
	u8 bytes[READ_SIZE], reply[ORBITAL_REPLY_MAX];
	size_t i, count, length;
	bool new_client;

	count = port_read(bytes, sizeof(bytes), &new_client);
	if (!count)
		return false;

	if (new_client)
		orbital_hang_up(&mirror->module);
	mirror_check(mirror);
	for (i = 0; i < count; i++) {
		length = orbital_feed(&mirror->module, bytes[i], reply);
		if (length)
			port_reply(reply, length);
	}
	mirror_show(mirror);

	return true;
}

enum status run_serial(const struct request *request)
{
	const struct area area = area_parse(&request->place, 0);
	struct mirror mirror = {
		.name = request->display,
		.connection.area = area.window ? &area : NULL,
	};
	struct pollfd sources[SOURCES] = {
		[SIGNALS] = { watch_signals(), POLLIN, 0 },
		[NODES] = { watch_nodes(), POLLIN, 0 },
		[TIMER] = { timerfd_create(CLOCK_MONOTONIC, 0), POLLIN, 0 },
		[PORT] = { -1, POLLIN, 0 },
	};
	bool more = false;

	if (sources[SIGNALS].fd < 0 || sources[NODES].fd < 0 || sources[TIMER].fd < 0)
		err(STATUS_FAILED, "cannot watch for displays");

	orbital_init(&mirror.module);
	mirror.module.adafruit = request->adafruit;
	sources[PORT].fd = port_open(request->args[0]);
	mirror_expect(&mirror);
	time_retry(sources[TIMER].fd, &mirror);
	say_ready();

	while (poll(sources, SOURCES, more ? 0 : -1) >= 0) {
		if (more || sources[PORT].revents)
			more = serve(&mirror);
		if (sources[SIGNALS].revents)
			return STATUS_OK;

		if (sources[NODES].revents && displays_changed(sources[NODES].fd))
			mirror_expect(&mirror);
		else if (sources[TIMER].revents)
			mirror_retry(&mirror);
		else
			continue;
		time_retry(sources[TIMER].fd, &mirror);
	}

	err(STATUS_FAILED, "cannot wait for %s", request->args[0]);
}
