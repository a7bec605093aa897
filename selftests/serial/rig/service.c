// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starting the shipped unit as systemd.service(5) and systemd.exec(5) say that systemd
 * does, and waiting for the glass.
 */

#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "service.h"

#define UNIT		"lcd44780-serial"
#define SPAWNED		"/tmp/spawned"
#define NOTIFY		"/run/notify"
#define DYNAMIC_USER	61184
#define LOOKS		200
#define LOOK_MS		50

pid_t service;
const char *service_environment = "";

static pid_t spawn_as(uid_t uid, gid_t group, const char *command)
{
	pid_t pid = fork();
	FILE *list;

	if (!pid) {
		dup2(open(LOG, O_WRONLY | O_CREAT | O_APPEND, 0666), STDOUT_FILENO);
		dup2(STDOUT_FILENO, STDERR_FILENO);
		closefrom(STDERR_FILENO + 1);
		if (!setgroups(1, &group) && !setgid(uid) && !setuid(uid))
			execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	list = fopen(SPAWNED, "a");
	fprintf(list, "%d\n", pid);
	fclose(list);

	return pid;
}

pid_t spawn(const char *command)
{
	return spawn_as(0, 0, str("exec %s", command));
}

int stop(pid_t pid, int signal)
{
	int status = -1;

	kill(pid, signal);
	waitpid(pid, &status, 0);

	return status;
}

/* Each test is a process of its own, and one that fails leaves its children running. */
void stop_all(void)
{
	sh("kill -KILL $(cat " SPAWNED " 2>/dev/null) 2>/dev/null; rm -f " SPAWNED " " LOG);
}

const char *unit_value(const char *unit, const char *key)
{
	const char *at = strstr(get(str("/units/%s.service", unit)), str("\n%s=", key));

	if (!at)
		die("%s has no %s", unit, key);
	at = strchr(at, '=') + 1;

	return str("%.*s", (int)strcspn(at, "\n"), at);
}

void give_to_group(void)
{
	/* This tells display-ready to leave the backlight alone. */
	sh("mkdir -p /run/lcd44780-lit");
	sh("/usr/lib/lcd44780/display-ready /sys/class/misc/lcd0/device");
	sh("for file in /dev/lcd0 /sys/class/backlight/*/brightness \\\n"
	   "/sys/class/leds/*:lcd44780/brightness; do\n"
	   "[ ! -e $file ] || { chgrp lcd $file && chmod 660 $file; }; done");
}

void service_start(void)
{
	const struct group *group = getgrnam(unit_value(UNIT, "SupplementaryGroups"));
	const char *dir = str("/run/%s", unit_value(UNIT, "RuntimeDirectory"));
	struct sockaddr_un address = { AF_UNIX, NOTIFY };
	int notify = socket(AF_UNIX, SOCK_DGRAM, 0);
	struct timeval patience = { 10 };
	char said[32] = "";

	sh(str("rm -rf " NOTIFY " %s; mkdir %s; chown %d %s", dir, dir, DYNAMIC_USER, dir));
	if (bind(notify, (struct sockaddr *)&address, sizeof(address)) || chmod(NOTIFY, 0777) ||
	    setsockopt(notify, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof(patience)))
		die(NOTIFY ": %m");

	service = spawn_as(DYNAMIC_USER, group->gr_gid,
			   str("export NOTIFY_SOCKET=" NOTIFY " %s %s; exec %s",
			       unit_value(UNIT, "Environment"), service_environment,
			       unit_value(UNIT, "ExecStart")));
	if (read(notify, said, sizeof(said) - 1) < 0 || strcmp(said, "READY=1"))
		die("the service did not start: %s", get(LOG));
	close(notify);
}

void service_up(const struct wiring *wiring)
{
	stop_all();
	up(wiring);
	give_to_group();
	service_start();
}

static bool matches(const char *pattern, const char *text)
{
	while (*text && (*pattern == *text || *pattern == '?'))
		pattern++, text++;

	return !*pattern && !*text;
}

bool comes_to_show(const char *text)
{
	char wanted[TEXT_SIZE];
	const char *at;
	int looks;

	snprintf(wanted, sizeof(wanted), "%s", text);
	for (looks = 0; looks < LOOKS; looks++) {
		if (matches(wanted, glass_text()))
			return true;
		sleep_ms(LOOK_MS);
	}

	fputs("# the glass shows ", stderr);
	for (at = glass_text(); *at; at++)
		fprintf(stderr, *at >= ' ' && *at <= '~' ? "%c" : "\\%o", (unsigned char)*at);
	sh("echo; tail -n 20 " LOG " | sed 's/^/# /'");

	return false;
}

bool comes_to_be(const char *key, long long value)
{
	int looks;

	for (looks = 0; looks < LOOKS && state(key) != value; looks++)
		sleep_ms(LOOK_MS);
	if (looks == LOOKS)
		fprintf(stderr, "# %s is %lld\n", key, state(key));

	return looks < LOOKS;
}
