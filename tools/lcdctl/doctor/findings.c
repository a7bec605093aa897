// SPDX-License-Identifier: GPL-2.0-only
/*
 * Printing and counting what the doctor finds.
 */

#include <stdio.h>

#include "doctor/doctor.h"

static unsigned int problems, denials;

void diagnose(const char *what, const char *fix)
{
	printf("  problem: %s\n      fix: %s\n", what, fix);
	problems++;
}

void pass_over(const char *what, int error, const char *excuse)
{
	bool denied = status_of(error) == STATUS_DENIED;

	printf("  unchecked: %s (%s)\n", what, denied ? "permission denied; use sudo" : excuse);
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
