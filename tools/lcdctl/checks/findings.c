// SPDX-License-Identifier: GPL-2.0-only
/*
 * Printing and counting what the doctor finds.
 */

#include <stdio.h>
#include <string.h>

#include "checks/checks.h"

static unsigned int problems, denials;

/* Each later line of @text starts under its first. */
void print_finding(const char *label, const char *text)
{
	int width = strlen(label);
	char **line;

	for (line = split(text, "\n"); *line; line++, label = "")
		printf("  %-*s %s\n", width, label, *line);
}

void remark(const char *text)
{
	print_finding("note:", text);
}

void diagnose(const char *what, const char *fix)
{
	print_finding("problem:", what);
	print_finding("    fix:", fix);
	problems++;
}

void pass_over(const char *what, int error, const char *excuse)
{
	bool denied = status_of(error) == STATUS_DENIED;

	print_finding("unchecked:", xasprintf("%s\n%s", what, denied ?
		      "Permission was denied. Run the command again with sudo." : excuse));
	denials += denied;
}

unsigned int problems_found(void)
{
	return problems;
}

unsigned int checks_denied(void)
{
	return denials;
}
