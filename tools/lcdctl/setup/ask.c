// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dialogue. Ctrl-C takes effect only at a question, where it ends the program in the
 * ordinary way, so nothing is ever left half done.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "setup/ask.h"
#include "system/answers.h"
#include "util.h"

static bool off;

void ask_begin(bool assume_yes)
{
	off = assume_yes;
	answers_defer_signals();
}

/* Whether --yes was given, so that nothing is read. */
bool ask_is_off(void)
{
	return off;
}

const char *ask_line(const char *question, const char *option)
{
	const char *answer;

	if (off)
		errx(STATUS_BAD_INPUT,
		     "with --yes, setup cannot ask this question:\n  %s\nTo answer it, give %s.",
		     question, option);

	printf("%s ", question);
	answer = answers_read();
	if (!answer)
		errx(STATUS_BAD_INPUT, "no answer on standard input; in a script, give %s", option);

	return answer;
}

/* Return one of @letters, or with --yes the first. */
char ask_letter(const char *question, const char *letters, const char *option)
{
	char letter = off ? *letters : 0;

	while (!letter || !strchr(letters, letter))
		letter = tolower(*ask_line(question, option));

	return letter;
}

/* Ask until the answer is yes or no. An empty answer is neither. */
bool ask_consent(const char *question, const char *option)
{
	return ask_letter(xasprintf("%s [y/n]", question), "yn", option) == 'y';
}

/* The person counts from 1, and the result from 0. */
unsigned int ask_number(const char *question, unsigned int count, const char *option)
{
	unsigned int number = 0;

	while (!parse_number(ask_line(xasprintf("%s [1-%u]", question, count), option), count,
			     &number) || !number)
		printf("Type a number from 1 to %u, and press Enter.\n", count);

	return number - 1;
}

/* Ask for a setting, unless it has a value already. */
void ask_setting(struct config *config, enum setting_id id, const char *question)
{
	while (!config->value[id]) {
		char **word = split(ask_line(question, xasprintf("--%s", settings[id].name)),
				    " \t");
		const char *fault, *answer = "";

		/* People type "20 x 4". */
		for (; *word; word++)
			answer = xasprintf("%s%s", answer, *word);
		fault = config_set(config, id, answer);
		if (fault)
			printf("The %s.\n", fault);
	}
}

void ask_size(struct config *config)
{
	ask_setting(config, SET_SIZE,
		    "How many columns and rows does the display have, such as 16x2 or 20x4?");
}
