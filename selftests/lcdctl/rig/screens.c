// SPDX-License-Identifier: GPL-2.0-only
/*
 * Watching the glass while a command runs.
 */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "child.h"
#include "rig.h"
#include "screens.h"

#define SAMPLE_MS	50

long long briefest_ms;
/* The screen that watch() saw last. */
static char last[TEXT_SIZE];

/* The screen is noted first, as the command may change it before watch() is called. */
void begin(const char *command)
{
	snprintf(last, sizeof(last), "%s", glass_text());
	start(command);
}

/* The next @count screens, joined by '>'; or as many as come in 8 s. */
const char *watch(int count)
{
	static char screens[TEXT_SIZE], sample[TEXT_SIZE];
	long long since = 0, end = now_ns() + 8000000000LL;

	snprintf(sample, sizeof(sample), "%s", last);
	*screens = '\0';
	briefest_ms = 8000;
	while (count && now_ns() < end) {
		const char *text;

		sleep_ms(SAMPLE_MS);
		text = glass_text();
		/* A screen that was seen only once may have been half painted. */
		if (!strcmp(text, sample) && strcmp(text, last)) {
			if (since && (now_ns() - since) / 1000000 < briefest_ms)
				briefest_ms = (now_ns() - since) / 1000000;
			since = now_ns();
			strcat(screens, str("%s%s", *screens ? ">" : "", text));
			snprintf(last, sizeof(last), "%s", text);
			count--;
		}
		snprintf(sample, sizeof(sample), "%s", text);
	}

	return screens;
}

/* Wait up to 8 s for the glass to show @text. If it never does, say what it shows. */
bool becomes(const char *text)
{
	long long end = now_ns() + 8000000000LL;

	snprintf(last, sizeof(last), "%s", text);
	while (strcmp(glass_text(), last) && now_ns() < end)
		sleep_ms(SAMPLE_MS);
	if (now_ns() < end)
		return true;

	fprintf(stderr, "# the glass shows \"%s\", not \"%s\"\n", glass_text(), last);

	return false;
}

/* Return whether the command was still running, and had said @text. */
bool terminate_after(const char *text)
{
	int status;

	kill(child.pid, SIGTERM);
	await(NULL);
	waitpid(child.pid, &status, 0);
	close(child.to);
	close(child.from);

	return WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM && said(text);
}

/* The same, if it had said nothing. */
bool terminate(void)
{
	return terminate_after("") && !child.length;
}

long long heap_kb(void)
{
	return atoll(strstr(get(str("/proc/%d/status", child.pid)), "VmData:") + strlen("VmData:"));
}
