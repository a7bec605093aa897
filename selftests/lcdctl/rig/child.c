// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running a shell command, and judging what it prints.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "child.h"
#include "rig.h"

struct child child;
uid_t user;

void start(const char *command)
{
	int in[2], out[2];

	if (pipe2(in, O_CLOEXEC) || pipe2(out, O_CLOEXEC))
		die("pipe: %m");

	memset(&child, 0, sizeof(child));
	child.pid = fork();
	if (!child.pid) {
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		dup2(out[1], STDERR_FILENO);
		if (!setgid(user) && !setuid(user))
			execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	close(in[0]);
	close(out[1]);
	child.to = in[1];
	child.from = out[0];
}

/* Read until the output ends in @prompt and return that line; or to its end, and NULL. */
const char *await(const char *prompt)
{
	char *end = child.output + child.length;

	while (read(child.from, end, 1) == 1) {
		end = child.output + ++child.length;
		if (child.length == sizeof(child.output) - 1)
			die("too much output");
		if (prompt && child.length >= strlen(prompt) &&
		    !strcmp(end - strlen(prompt), prompt))
			return strrchr(child.output, '\n') + 1;
	}

	return NULL;
}

static bool complain(const char *what)
{
	char *line, *rest = strdup(child.output);

	fprintf(stderr, "# %s, after this output:\n", what);
	while ((line = strsep(&rest, "\n")))
		fprintf(stderr, "#   %s\n", line);

	return false;
}

/* Send the child more input. */
void type(const char *text)
{
	if (write(child.to, text, strlen(text)) != strlen(text))
		die("typing: %m");
}

bool said(const char *text)
{
	return strstr(child.output, text) || complain(str("no \"%s\"", text));
}

int times_said(const char *text)
{
	const char *at;
	int times = 0;

	for (at = child.output; (at = strstr(at, text)); at++)
		times++;

	return times;
}

/* End the child's input. Return whether it exits with @expected, having said @text. */
bool ends(int expected, const char *text)
{
	int status;

	close(child.to);
	await(NULL);
	close(child.from);
	waitpid(child.pid, &status, 0);
	if (!WIFEXITED(status) || WEXITSTATUS(status) != expected)
		return complain(str("wait status %#x, not an exit with %d", status, expected));

	return said(text);
}

bool gives(const char *command, int status, const char *text)
{
	start(command);

	return ends(status, text);
}

bool prints(const char *command, const char *text)
{
	return gives(command, DONE, text) &&
	       (!strcmp(child.output, text) || complain("there is more"));
}

bool does(const char *command)
{
	return prints(command, "");
}

/* A right diagnosis among wrong ones would be of little use. */
bool diagnoses(const char *text)
{
	return gives("lcdctl doctor", FAULT, str("problem: %s", text)) &&
	       (times_said("problem:") == 1 || complain("more than one problem"));
}

/* The command that the child printed, from @first to the line's end. There is no sudo here. */
void follow_advice(const char *first)
{
	const char *at = strstr(child.output, first);

	if (!at)
		die("no advice to run %s", first);
	sh(str("sudo() { \"$@\"; }; { %.*s; } >/dev/null", (int)strcspn(at, "\n"), at));
}
