/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdctl as a person runs it: from a shell, one command at a time. A check that is
 * false has printed the command's output.
 */
#ifndef CHILD_H
#define CHILD_H

#include <stdbool.h>
#include <sys/types.h>

/* The exit statuses that the manual page promises. */
enum { DONE, FAILED, BAD_INPUT, ABSENT, DENIED, BUSY, FAULT };

/* A running shell command, and all that it has printed. */
extern struct child {
	pid_t pid;
	int to, from;
	size_t length;
	char output[8192];
} child;

/* Whom commands are run as. */
extern uid_t user;
#define NOBODY	65534

void start(const char *command);
void type(const char *text);
const char *await(const char *prompt);
bool said(const char *text);
int times_said(const char *text);
bool ends(int expected, const char *text);

/* A whole run: with this among its output; with just this output; with none. */
bool gives(const char *command, int status, const char *text);
bool prints(const char *command, const char *text);
bool does(const char *command);
bool diagnoses(const char *text);
void follow_advice(const char *first);

#endif /* CHILD_H */
