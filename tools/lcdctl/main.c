// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl: use and troubleshoot the displays of the lcd44780 driver.
 */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "help.h"
#include "table.h"
#include "version.h"

/* The command line, sorted. */
struct command_line {
	/* By an option's letter: its argument, "" if it has none, or NULL if not given. */
	const char *given[UCHAR_MAX + 1];
	/* The command's name and its arguments, and how many of them came before any "--". */
	char **words;
	int count, unquoted;
};

/* NULL if there is none. */
static const struct command *find_command(const char *name)
{
	const struct command *command;
	char *dash;

	/* Settings are named as their attributes are, but people type scroll-up. */
	for (command = commands; name && command->name; command++) {
		char *dashed = xasprintf("%s", command->name);

		while ((dash = strchr(dashed, '_')))
			*dash = '-';
		if (!strcmp(name, command->name) || !strcmp(name, dashed))
			return command;
	}

	return NULL;
}

/*
 * The options that getopt_long() may take @word for. An abbreviation is for the oldest
 * that it fits, so that a new option never makes one in somebody's script ambiguous.
 */
static const struct option *options_for(const char *word)
{
	size_t count = 0, length = starts_with(word, "--") ? strcspn(word + 2, "=") : 0;
	const struct long_option *option;
	unsigned int batch = UINT_MAX;
	struct option *offered;

	for (option = long_options; option->name; option++) {
		if (strncmp(option->name, word + 2, length))
			continue;
		if (!option->name[length]) {
			batch = option->batch;
			break;
		}
		if (option->batch < batch)
			batch = option->batch;
	}

	for (option = long_options; option->name; option++)
		count++;
	offered = allocate((count + 1) * sizeof(*offered));
	for (option = long_options, count = 0; option->name; option++)
		if (option->batch == batch)
			offered[count++] = (struct option){
				option->name, option->argument ? required_argument : no_argument,
				NULL, option->letter
			};

	return offered;
}

/* Every option starts with a letter, so -5°C and ----- can only be text. */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[1 + (word[1] == '-')]);
}

/* After "run PROGRAM", every word is the program's. */
static bool has_program(const struct command_line *line)
{
	return line->count > 1 && !strcmp(line->words[0], "run");
}

static void sort_words(struct command_line *line, int argc, char **argv)
{
	int letter;

	line->words = allocate(argc * sizeof(*argv));
	while (optind < argc && (has_program(line) || strcmp(argv[optind], "--"))) {
		/* setup reads its own options. Here they would make --ro or --b ambiguous. */
		if (!is_option(argv[optind]) || has_program(line) ||
		    (line->count && !strcmp(line->words[0], "setup"))) {
			line->words[line->count++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, "+" SHORT_OPTIONS, options_for(argv[optind]),
				     NULL);
		if (letter == '?')
			errx(STATUS_BAD_INPUT,
			     "'lcdctl --help' lists the options. If this is text, put -- before it: lcdctl print -- -text");
		line->given[letter] = optarg ?: "";
	}

	line->unquoted = line->count;
	while (++optind < argc)
		line->words[line->count++] = argv[optind];
}

static struct request make_request(const struct command *command, const struct command_line *line)
{
	const char * const *given = line->given;
	const struct long_option *option;

	for (option = long_options; option->name; option++)
		if (given[(int)option->letter] && !strchr(COMMON_OPTIONS, option->letter) &&
		    !strchr(command->options, option->letter))
			errx(STATUS_BAD_INPUT,
			     "%s has no option --%s. 'lcdctl %s --help' lists its options.",
			     command->name, option->name, command->name);
	if (line->count - 1 < command->least || line->count - 1 > command->most)
		errx(STATUS_BAD_INPUT, "wrong number of arguments\nusage: lcdctl %s %s",
		     command->name,
		     *command->args ? command->args : "(with no arguments)");

	return (struct request){
		.command = command->name,
		.display = given['d'],
		.row = given['r'],
		.place = { given['A'], given['X'], given['Y'], given['Z'] },
		.encoding = given['E'],
		.pages = given['p'],
		.label = given['L'],
		.max = given['M'],
		.alert = given['F'],
		.every = given['N'],
		.address = given['a'],
		.bus = given['b'],
		.model = given['m'],
		.escapes = given['e'],
		.center = given['C'],
		.right = given['G'],
		.columns = given['K'],
		.wrap = given['W'],
		.scroll = given['S'],
		.big = given['B'],
		.follow = given['f'],
		.plain = given['P'],
		.unbind = given['U'],
		.read_back = given['R'],
		.pattern_only = given['T'],
		.report = given['O'],
		.text = given['t'],
		.adafruit = given['I'],
		.direct = given['D'],
		.count = line->count - 1,
		.args = line->words + 1,
		.lone_dash = line->count == 2 && line->unquoted == 2 &&
			     !strcmp(line->words[1], "-"),
	};
}

static enum status run(int argc, char **argv)
{
	struct command_line line = { };
	const struct command *command;
	struct request request;
	bool asks_help;

	sort_words(&line, argc, argv);
	asks_help = line.count && !strcmp(line.words[0], "help");
	command = find_command(line.words[asks_help]);
	if (asks_help || line.given['h'])
		return command ? help_on(command) : help_on_all();
	if (line.given['V']) {
		puts("lcdctl " LCD44780_VERSION);
		return STATUS_OK;
	}

	if (!line.count)
		errx(STATUS_BAD_INPUT, "no command was given. 'lcdctl --help' lists the commands.");
	if (!command)
		errx(STATUS_BAD_INPUT,
		     "there is no command '%s'. 'lcdctl --help' lists the commands.",
		     line.words[0]);
	request = make_request(command, &line);

	return command->run(&request);
}

int main(int argc, char **argv)
{
	enum status status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		errx(STATUS_FAILED, "cannot write to standard output");

	return status;
}
