// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asking questions. Ctrl-C takes effect only at a question, where it ends the program in the
 * ordinary way, so nothing is ever left half done.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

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

static void no_answer(const char *option)
{
	errx(STATUS_BAD_INPUT, "no answer on standard input; in a script, give %s", option);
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
		no_answer(option);

	return answer;
}

/* After a bad answer. Only a person can correct one: a script's next line is for another. */
void ask_again(const char *fault, const char *option)
{
	if (!isatty(STDIN_FILENO))
		errx(STATUS_BAD_INPUT, "%s.\nIn a script, give %s.", fault, option);

	printf("Setup cannot use that answer: %s.\n", fault);
}

enum answer answer_in(const char *text)
{
	if (tolower(*text) == 'y')
		return ANSWER_YES;

	return tolower(*text) == 'n' ? ANSWER_NO : ANSWER_NONE;
}

/* Ask until the answer is yes or no, or the input ends. An empty answer is neither. */
static enum answer ask_yes_or_no(const char *question, const char *option)
{
	const char *text;

	for (;;) {
		printf("%s [y/n] ", question);
		text = answers_read();
		if (!text || answer_in(text))
			return answer_in(text ?: "");
		ask_again("the answer must be y or n", option);
	}
}

bool ask_consent(const char *question, const char *option)
{
	enum answer answer = off ? ANSWER_YES : ask_yes_or_no(question, option);

	if (!answer)
		no_answer(option);

	return answer == ANSWER_YES;
}

/* A question that needs no answer. There is none with --yes, or at the end of the input. */
enum answer ask_optional(const char *question)
{
	return off ? ANSWER_NONE : ask_yes_or_no(question, "--yes");
}

/* The person types a number from 1, or one of the @names, which may be NULL. Count from 0. */
unsigned int ask_choice(const char *question, const char * const *names, unsigned int count,
			const char *option)
{
	unsigned int i;

	for (;;) {
		const char *answer = ask_line(xasprintf("%s [1-%u]", question, count), option);

		if (parse_number(trimmed(answer, ".)"), count, &i) && i)
			return i - 1;
		for (i = 0; names && i < count; i++)
			if (names[i] && !strcasecmp(answer, names[i]))
				return i;
		ask_again(xasprintf("the answer must be a number from 1 to %u", count), option);
	}
}

/* Ask for a setting, unless it has a value already. */
void ask_setting(struct config *config, enum setting_id id, const char *question)
{
	const char *fault, *option = xasprintf("--%s", settings[id].name);

	while (!config->value[id]) {
		fault = config_set(config, id, ask_line(question, option));
		if (fault)
			ask_again(fault, option);
	}
}

void ask_size(struct config *config)
{
	ask_setting(config, SET_SIZE,
		    "How many columns and rows does the display have, such as 16x2 or 20x4?");
}
