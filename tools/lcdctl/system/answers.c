// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for a person, in a command that must put things back however it ends.
 */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "system/answers.h"
#include "util.h"

#define LONGEST_ANSWER	255

/* The signal mask to wait with. */
static sigset_t interruptible;

static void wake_up(int number)
{
	(void)number;
}

/* From here on a signal takes effect only in answers_read(), which then calls exit(). */
void answers_defer_signals(void)
{
	static const int fatal[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	sigset_t blocked;
	size_t i;

	sigemptyset(&blocked);
	for (i = 0; i < ARRAY_SIZE(fatal); i++)
		sigaddset(&blocked, fatal[i]);
	sigprocmask(SIG_BLOCK, &blocked, &interruptible);
	for (i = 0; i < ARRAY_SIZE(fatal); i++)
		signal(fatal[i], wake_up);
}

/* ppoll() delivers no signal while input is waiting, so first poll for signals alone. */
static void wait_for_input(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	if (ppoll(NULL, 0, &(struct timespec){ }, &interruptible) < 0 ||
	    ppoll(&input, 1, NULL, &interruptible) < 0)
		errx(STATUS_FAILED, "interrupted");
}

/* A line without the blanks around it, or NULL at the end of input. */
const char *answers_read(void)
{
	char byte = 0, *line = allocate(LONGEST_ANSWER + 1);
	size_t length = 0;

	fflush(stdout);
	while (byte != '\n') {
		wait_for_input();
		if (read(STDIN_FILENO, &byte, 1) != 1)
			break;
		if (length < LONGEST_ANSWER && (length || !isspace(byte)))
			line[length++] = byte;
	}
	if (!isatty(STDIN_FILENO))
		putchar('\n');

	return length || byte == '\n' ? trimmed(line, "") : NULL;
}
