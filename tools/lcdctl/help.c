// SPDX-License-Identifier: GPL-2.0-only
/*
 * The help. lcdctl.bash reads it, and relies on the heading "Commands:", on the usage
 * line, and on two blanks between an option and what is said about it.
 */

#include <stdio.h>
#include <string.h>

#include "help.h"

#define OPTION_WIDTH	24

static void print_option(const struct long_option *option)
{
	const char *letter = strchr(SHORT_OPTIONS, option->letter) ?
			     xasprintf("-%c,", option->letter) : "";
	const char *form = xasprintf("%-4s--%s %s", letter, option->name, option->argument ?: "");
	char **line;

	for (line = split(option->help, "\n"); *line; line++, form = "")
		printf("  %-*s  %s\n", OPTION_WIDTH - 2, form, *line);
}

static void print_options(const char *letters)
{
	const struct long_option *option;

	for (option = long_options; option->name; option++)
		if (option->help && strchr(letters, option->letter))
			print_option(option);
}

/* The names of the commands that have @option as one of their own, with commas between. */
static const char *commands_with(const struct long_option *option)
{
	const struct command *command;
	const char *names = "";

	for (command = commands; command->name; command++)
		if (strchr(command->options, option->letter))
			names = xasprintf("%s%s%s", names, *names ? ", " : "", command->name);

	return names;
}

enum status help_on_all(void)
{
	const struct long_option *option;
	const char *heading = "";
	const struct command *command;

	puts("usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n\nCommands:");
	for (command = commands; command->name; command++)
		printf("  %-31s%s\n", xasprintf("%s %s", command->name, command->args),
		       command->summary);

	puts("\nOptions:");
	print_options(COMMON_OPTIONS);
	for (option = long_options; option->name; option++) {
		const char *names = commands_with(option);

		if (!*names || !option->help)
			continue;
		if (strcmp(names, heading))
			printf("\nOptions of %s:\n", names);
		heading = names;
		print_option(option);
	}

	puts("\nExit status: 0 done, 1 failed, 2 wrong command or input, 3 no such display or\n"
	     "feature, 4 permission denied, 5 in use, 6 a fault was found.\n\n"
	     "For help on one command, run 'lcdctl help COMMAND'. The manual is 'man lcdctl'.");

	return STATUS_OK;
}

enum status help_on(const struct command *command)
{
	if (!command->details)
		return command->run(&(struct request){
			.command = command->name, .count = 1, .args = split("--help", ""),
		});

	printf("usage: lcdctl %s [OPTION]...%s%s\n\n", command->name, *command->args ? " " : "",
	       command->args);
	printf("%c%s.\n%s\n\nOptions:\n", *command->summary - 'a' + 'A', command->summary + 1,
	       command->details);
	print_options(xasprintf("%sdh", command->options));

	return STATUS_OK;
}
