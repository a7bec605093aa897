// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl: use and troubleshoot the displays of the lcd44780 driver.
 */

#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

struct command {
	const char *name;
	enum status (*run)(const struct request *request);
	int least, most;
	/* The letters, in options[], of those that it takes besides --display. */
	const char *options;
	const char *args;
	const char *summary;
};

static const struct command commands[] = {
	{ "list", run_list, 0, 0, "", "", "name the displays" },
	{ "print", run_print, 0, INT_MAX, "re", "[LINE]...",
	  "show each LINE on a row, or else standard input" },
	{ "clear", run_clear, 0, 0, "", "", "blank the screen" },
	{ "show", run_show, 0, 0, "P", "", "draw the screen in the terminal" },
	{ "contrast", run_contrast, 0, 1, "", "[0-100]", "get or set the contrast" },
	{ "backlight", run_backlight, 0, 1, "", "[on|off]", "get or set the backlight" },
	{ "geometry", run_geometry, 0, 1, "", "[COLSxROWS]", "get or set the size" },
	{ "glyph", run_glyph, 1, 2, "", "SLOT [FILE|none]",
	  "draw, load (text drawing or PBM) or release glyphs" },
	{ "doctor", run_doctor, 0, 0, "", "", "say why a display is blank" },
	{ "wiring", run_wiring, 0, 0, "URT", "", "check each wire, then show a test pattern" },
};

static const struct option options[] = {
	{ "display",		required_argument,	NULL, 'd' },
	{ "row",		required_argument,	NULL, 'r' },
	{ "escapes",		no_argument,		NULL, 'e' },
	{ "plain",		no_argument,		NULL, 'P' },
	{ "unbind",		no_argument,		NULL, 'U' },
	{ "read-back",		no_argument,		NULL, 'R' },
	{ "pattern-only",	no_argument,		NULL, 'T' },
	{ "help",		no_argument,		NULL, 'h' },
	{ NULL,			0,			NULL, 0 },
};

static enum status print_usage(void)
{
	size_t i;

	puts("usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n\nCommands:");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-24s%s\n", format("%s %s", commands[i].name, commands[i].args),
		       commands[i].summary);
	puts("\nOptions:\n"
	     "  -d, --display DISPLAY   which one: 1, lcd1, /dev/lcd1 or a device's name\n"
	     "  -r, --row ROW           print: replace only this row, counted from 0\n"
	     "  -e, --escapes           print: \\0 to \\7 are glyphs, \\xHH is a ROM code\n"
	     "      --plain             show: the text alone, with no frame\n"
	     "      --unbind            wiring: unbind the driver, and bind it again after\n"
	     "      --pattern-only      wiring: go straight to the test pattern\n"
	     "      --read-back         wiring: check by reading from the module. A 5 V\n"
	     "                          module then drives 5 V into the pins it is on!\n"
	     "  -h, --help              show this text\n"
	     "\nExit status: 0 done, 1 failed, 2 bad usage or input, 3 no such display or\n"
	     "feature, 4 permission denied, 5 in use, 6 a fault was found. See lcdctl(1).");

	return STATUS_OK;
}

static const struct command *find_command(const char *name)
{
	size_t i;

	if (!name)
		errx(STATUS_BAD_INPUT, "no command given; 'lcdctl --help' lists them");

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	errx(STATUS_BAD_INPUT, "there is no command '%s'; 'lcdctl --help' lists them", name);
}

static enum status run(int argc, char **argv)
{
	const char *given[UCHAR_MAX + 1] = { NULL };
	const struct command *command;
	const struct option *option;
	struct request request;
	int letter;

	while ((letter = getopt_long(argc, argv, "d:r:eh", options, NULL)) != -1) {
		if (letter == '?')
			errx(STATUS_BAD_INPUT,
			     "see 'lcdctl --help'; put -- before text that starts with a dash");
		given[letter] = optarg ?: "";
	}
	if (given['h'] || (optind < argc && !strcmp(argv[optind], "help")))
		return print_usage();

	command = find_command(optind < argc ? argv[optind] : NULL);
	for (option = options; option->name; option++)
		if (given[option->val] && option->val != 'd' &&
		    !strchr(command->options, option->val))
			errx(STATUS_BAD_INPUT, "%s has no option --%s; see 'lcdctl --help'",
			     command->name, option->name);

	request = (struct request){
		.display = given['d'],
		.row = given['r'],
		.escapes = given['e'],
		.plain = given['P'],
		.unbind = given['U'],
		.read_back = given['R'],
		.pattern_only = given['T'],
		.count = argc - optind - 1,
		.args = argv + optind + 1,
	};
	if (request.count < command->least || request.count > command->most)
		errx(STATUS_BAD_INPUT, "usage: lcdctl %s %s", command->name,
		     *command->args ? command->args : "(with no arguments)");

	return command->run(&request);
}

int main(int argc, char **argv)
{
	enum status status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		errx(STATUS_FAILED, "cannot write to standard output");

	return status;
}
