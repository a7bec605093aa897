// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running the system's programs. No shell is used, so arguments need no quoting.
 */

#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system/program.h"
#include "util.h"

#define MOST_OUTPUT	65536

/* Its path, or NULL. udev and su may give a PATH that lacks the system's folders. */
const char *program_find(const char *name)
{
	char **dir = split(xasprintf("%s:/usr/sbin:/usr/bin:/sbin:/bin", getenv("PATH") ?: ""),
			   ":");

	for (; *dir; dir++)
		if (**dir == '/' && !access(xasprintf("%s/%s", *dir, name), X_OK))
			return xasprintf("%s/%s", *dir, name);

	return NULL;
}

/* Return whether it succeeded. @output gets all that it said, without the last newline. */
bool program_run(char **words, const char **output)
{
	const char *path = program_find(words[0]);
	posix_spawn_file_actions_t actions;
	int error, status, ends[2];
	size_t length;
	char *said;
	pid_t pid;

	*output = xasprintf("the program %s is not installed", words[0]);
	if (!path)
		return false;
	if (pipe2(ends, O_CLOEXEC))
		err(STATUS_FAILED, "cannot run %s", path);

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	error = posix_spawn(&pid, path, &actions, NULL, words, environ);
	close(ends[1]);
	said = read_all(ends[0], MOST_OUTPUT, &length);
	close(ends[0]);

	if (said && length && said[length - 1] == '\n')
		said[length - 1] = '\0';
	*output = error ? xasprintf("%s: %s", path, strerror(error)) : said ?: "";

	return !error && waitpid(pid, &status, 0) == pid && !status;
}
