// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command watch: the output of shell commands, each in its turn.
 */

#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"
#include "commands/printer.h"

#define DEFAULT_PERIOD_MS	2000
/* A command may run for one period, within these limits. Until then, old output is shown. */
#define LEAST_LIMIT_MS		2000
#define MOST_LIMIT_MS		60000
/* How often to see if a command has exited, while its output is open and after that. */
#define OPEN_POLL_MS		100
#define CLOSED_POLL_MS		5
/* Output past this many bytes is dropped. */
#define MOST_OUTPUT		16384

struct capture {
	size_t length;
	char bytes[MOST_OUTPUT];
};

/* The running command and its process group, or 0. */
static sig_atomic_t running;

/* The command has a process group of its own, so Ctrl-C does not reach it. */
static void kill_command(void)
{
	if (running)
		kill(-running, SIGKILL);
	running = 0;
}

static void stop(int number)
{
	kill_command();
	signal(number, SIG_DFL);
	raise(number);
}

static void kill_command_at_the_end(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	size_t i;

	/* A signal that nohup or the shell has set to be ignored stays ignored. */
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		if (signal(numbers[i], stop) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
	/* waitpid() fails if SIGCHLD was inherited as ignored. */
	signal(SIGCHLD, SIG_DFL);
	atexit(kill_command);
}

/* Return the pipe that has the command's output, or -1 if it could not be started. */
static int start_command(char *command)
{
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	int error, ends[2];
	pid_t pid;

	if (pipe2(ends, O_CLOEXEC))
		return -1;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
	error = posix_spawn(&pid, "/bin/sh", &actions, &attributes,
			    (char *[]){ "sh", "-c", command, NULL }, environ);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);
	if (error) {
		close(ends[0]);
		return -1;
	}

	running = pid;
	fcntl(ends[0], F_SETFL, O_NONBLOCK);

	return ends[0];
}

/* Take what is in the pipe now. Return false at the end of the output. */
static bool read_output(int fd, struct capture *capture)
{
	char dropped[MOST_OUTPUT];
	size_t room = sizeof(capture->bytes) - capture->length;
	ssize_t got = room ? read(fd, capture->bytes + capture->length, room) :
			     read(fd, dropped, sizeof(dropped));

	if (room && got > 0)
		capture->length += got;

	return got;
}

/*
 * Whether the running command has exited. This also collects those that were killed
 * earlier. Nothing waits for them, as one that hangs on a dead disk may never die.
 */
static bool has_exited(int *status)
{
	pid_t pid;

	while ((pid = waitpid(-1, status, WNOHANG)) > 0)
		if (pid == running)
			return true;

	return false;
}

/* Return NULL if the command succeeded by the time @due, or else what went wrong. */
static const char *run_command(struct printer *printer, char *command, long long due,
			       struct capture *capture)
{
	int status, fd = start_command(command);
	bool exited, more;

	if (fd < 0)
		return "Failed";

	/* The end of the output is no sign: a program in the background may hold the pipe. */
	for (capture->length = 0;;) {
		exited = has_exited(&status);
		more = read_output(fd, capture);
		if (exited || now_ms() >= due)
			break;
		printer_wait_fitted(printer, now_ms() + (more ? OPEN_POLL_MS : CLOSED_POLL_MS),
				    more ? fd : -1);
	}
	close(fd);

	if (!exited) {
		kill_command();
		return "Timed out";
	}
	running = 0;

	return status ? "Failed" : NULL;
}

/* Return false if the text has a wrong escape. */
static bool add_output(struct printer *printer, const struct capture *capture)
{
	static char text[DECODE_ROOM(MOST_OUTPUT)];
	struct decoder decoder = { .lenient = true };
	const char *at = capture->bytes, *end = at + capture->length;
	char *line, *rest = text;
	struct refusal why;

	/* A string of the device tree, such as /proc/device-tree/model, ends with a NUL. */
	if (end > at && !end[-1] && !decode_is_marked(at, capture->length))
		end--;
	if (!decode(&decoder, &at, end, true, text, &why))
		return false;
	while ((line = strsep(&rest, "\n")))
		if (!printer_add(printer, line, &why))
			return false;

	return true;
}

/* The command is shown as it was typed, so its digits and backslashes mean nothing. */
static void show_fault(struct printer *printer, const char *fault, const char *command)
{
	static struct capture message;

	snprintf(message.bytes, sizeof(message.bytes), "%s: %s", fault, command);
	message.length = strlen(message.bytes);
	printer->literal = true;
	printer_empty(printer);
	add_output(printer, &message);
}

enum status run_watch(const struct request *request)
{
	unsigned int period = request->every ? read_ms("--every", "each command", request->every) :
					       DEFAULT_PERIOD_MS;
	unsigned int limit = clamp_t(unsigned int, period, LEAST_LIMIT_MS, MOST_LIMIT_MS);
	struct printer *printer = printer_open(request, request->row, true);
	static struct capture capture;
	int i;

	printer->page.lenient = true;
	printer->page.squeezes = true;
	/* Like watch(1), this shows as much as fits. */
	printer->warned_of_width = true;
	kill_command_at_the_end();

	for (i = 0;; i = (i + 1) % request->count) {
		long long start = now_ms();
		const char *fault = run_command(printer, request->args[i], start + limit, &capture);

		printer->literal = false;
		printer_empty(printer);
		if (!fault && !add_output(printer, &capture))
			fault = "Bad escape";
		if (fault)
			show_fault(printer, fault, request->args[i]);
		printer_show_fitted(printer);

		/* A single command keeps its pace, or a clock would skip a second now and then. */
		printer_wait_fitted(printer, (request->count == 1 ? start : now_ms()) + period, -1);
	}
}
