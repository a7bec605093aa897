// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl: use and troubleshoot the displays of the lcd44780 driver.
 */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "version.h"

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
	{ "setup", run_setup, 0, INT_MAX, "", "[OPTION]...",
	  "start a display; see 'lcdctl setup --help'" },
	{ "list", run_list, 0, 0, "", "", "name the displays" },
	{ "print", run_print, 0, INT_MAX, "reCGWSBfE", "[LINE]...",
	  "show each LINE on a row, or else standard input" },
	{ "clear", run_clear, 0, 0, "", "", "blank the screen" },
	{ "show", run_show, 0, 0, "P", "", "draw the screen in the terminal" },
	{ "glyph", run_glyph, 1, 2, "", "SLOT [FILE|-|none]", "draw, load or release glyphs" },
	{ "contrast", run_contrast, 0, 1, "", "[0-100]", "get or set the contrast" },
	{ "geometry", run_geometry, 0, 1, "", "[COLSxROWS]", "... the size" },
	{ "backlight", run_switch, 0, 1, "", "[on|off]", "... the backlight" },
	{ "backlight_timeout_ms", run_period, 0, 1, "", "[MS]",
	  "... how long it stays lit after a change" },
	{ "wrap", run_switch, 0, 1, "", "[on|off]", "... whether /dev/lcd* wrap long lines" },
	{ "scroll_up", run_switch, 0, 1, "", "[on|off]", "... whether they scroll at the bottom" },
	{ "scroll_step_ms", run_period, 0, 1, "", "[MS]", "... the pace of marquees; 0 is none" },
	{ "on_shutdown", run_on_shutdown, 0, 1, "", "[message|keep|off]",
	  "... what is shown at power-off" },
	{ "serial", run_serial, 1, 1, "", "PATH", "offer the display to LCDproc or lcd4linux" },
	{ "doctor", run_doctor, 0, 0, "", "", "say why a display is blank" },
	{ "wiring", run_wiring, 0, 0, "URT", "", "check each wire, then show a test pattern" },
};

static const struct option options[] = {
	{ "display",		required_argument,	NULL, 'd' },
	{ "row",		required_argument,	NULL, 'r' },
	{ "escapes",		no_argument,		NULL, 'e' },
	{ "center",		no_argument,		NULL, 'C' },
	{ "centre",		no_argument,		NULL, 'C' },
	{ "right",		no_argument,		NULL, 'G' },
	{ "wrap",		no_argument,		NULL, 'W' },
	{ "scroll",		no_argument,		NULL, 'S' },
	{ "big",		no_argument,		NULL, 'B' },
	{ "follow",		no_argument,		NULL, 'f' },
	{ "encoding",		required_argument,	NULL, 'E' },
	{ "plain",		no_argument,		NULL, 'P' },
	{ "unbind",		no_argument,		NULL, 'U' },
	{ "read-back",		no_argument,		NULL, 'R' },
	{ "pattern-only",	no_argument,		NULL, 'T' },
	{ "version",		no_argument,		NULL, 'V' },
	{ "help",		no_argument,		NULL, 'h' },
	{ NULL,			0,			NULL, 0 },
};

/* The command line, sorted. */
struct command_line {
	/* By an option's letter: its argument, "" if it has none, or NULL if not given. */
	const char *given[UCHAR_MAX + 1];
	/* The command's name and its arguments, and how many of them came before any "--". */
	char **words;
	int count, unquoted;
};

static enum status print_usage(void)
{
	size_t i;

	puts("usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n\nCommands:");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-32s%s\n", format("%s %s", commands[i].name, commands[i].args),
		       commands[i].summary);
	puts("\nOptions:\n"
	     "  -d, --display DISPLAY   which one: 1, lcd1, /dev/lcd1 or a device's name\n"
	     "  -r, --row ROW           print: replace only this row, counted from 0\n"
	     "      --center, --right   print: align each row\n"
	     "      --wrap              print: break long lines between words\n"
	     "      --scroll            print: move long lines as marquees\n"
	     "      --big               print: large digits, over two or four rows\n"
	     "  -f, --follow            print: show lines as they arrive, scrolling up\n"
	     "  -e, --escapes           print: \\0 to \\7 are glyphs, \\xHH is a ROM code\n"
	     "      --encoding NAME     print: the text is in this code page, such as cp1252\n"
	     "      --plain             show: the text alone, with no frame\n"
	     "      --unbind            wiring: unbind the driver, and bind it again after\n"
	     "      --pattern-only      wiring: go straight to the test pattern\n"
	     "      --read-back         wiring: check by reading from the module. A 5 V\n"
	     "                          module then drives 5 V into the pins it is on!\n"
	     "  -V, --version           show the version\n"
	     "  -h, --help              show this text\n"
	     "\nExit status: 0 done, 1 failed, 2 bad usage or input, 3 no such display or\n"
	     "feature, 4 permission denied, 5 in use, 6 a fault was found. See lcdctl(1).");

	return STATUS_OK;
}

static const struct command *find_command(char *name)
{
	char *dash;
	size_t i;

	if (!name)
		errx(STATUS_BAD_INPUT, "no command given; 'lcdctl --help' lists them");

	/* Settings are named as their attributes are, but people type scroll-up. */
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		char *dashed = format("%s", commands[i].name);

		while ((dash = strchr(dashed, '_')))
			*dash = '-';
		if (!strcmp(name, commands[i].name) || !strcmp(name, dashed))
			return &commands[i];
	}

	errx(STATUS_BAD_INPUT, "there is no command '%s'; 'lcdctl --help' lists them", name);
}

/* Every option starts with a letter, so -5°C and ----- can only be text. */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[1 + (word[1] == '-')]);
}

static void sort_words(struct command_line *line, int argc, char **argv)
{
	int letter;

	line->words = allocate(argc * sizeof(*argv));
	while (optind < argc && strcmp(argv[optind], "--")) {
		/* setup reads its own options. Here they would make --ro or --b ambiguous. */
		if (!is_option(argv[optind]) || (line->count && !strcmp(line->words[0], "setup"))) {
			line->words[line->count++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, "+d:r:efVh", options, NULL);
		if (letter == '?')
			errx(STATUS_BAD_INPUT,
			     "see 'lcdctl --help'; put -- before text that starts with a dash");
		line->given[letter] = optarg ?: "";
	}

	line->unquoted = line->count;
	while (++optind < argc)
		line->words[line->count++] = argv[optind];
}

static struct request make_request(const struct command *command, const struct command_line *line)
{
	const char * const *given = line->given;
	const struct option *option;

	for (option = options; option->name; option++)
		if (given[option->val] && option->val != 'd' &&
		    !strchr(command->options, option->val))
			errx(STATUS_BAD_INPUT, "%s has no option --%s; see 'lcdctl --help'",
			     command->name, option->name);
	if (line->count - 1 < command->least || line->count - 1 > command->most)
		errx(STATUS_BAD_INPUT, "usage: lcdctl %s %s", command->name,
		     *command->args ? command->args : "(with no arguments)");

	return (struct request){
		.command = command->name,
		.display = given['d'],
		.row = given['r'],
		.encoding = given['E'],
		.escapes = given['e'],
		.center = given['C'],
		.right = given['G'],
		.wrap = given['W'],
		.scroll = given['S'],
		.big = given['B'],
		.follow = given['f'],
		.plain = given['P'],
		.unbind = given['U'],
		.read_back = given['R'],
		.pattern_only = given['T'],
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

	sort_words(&line, argc, argv);
	if (line.given['h'] || (line.count && !strcmp(line.words[0], "help")))
		return print_usage();
	if (line.given['V']) {
		puts("lcdctl " LCD44780_VERSION);
		return STATUS_OK;
	}

	command = find_command(line.words[0]);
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
