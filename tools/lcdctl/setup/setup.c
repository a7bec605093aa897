// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command setup: its options. dialogue.c has what it does with a display.
 */

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/lock.h"

/* getopt_long() returns this plus the setting's id for a setting's option. */
#define FIRST_SETTING	(UCHAR_MAX + 1)

static const struct option own_options[] = {
	{ "yes",	no_argument,		NULL, 'y' },
	{ "boot-file",	required_argument,	NULL, 'B' },
	{ "gpio",	no_argument,		NULL, 'G' },
	{ "i2c",	no_argument,		NULL, 'I' },
	{ "keep-bus",	no_argument,		NULL, 'K' },
	{ "list",	no_argument,		NULL, 'L' },
	{ "products",	no_argument,		NULL, 'P' },
	{ "remove",	no_argument,		NULL, 'R' },
	{ "restore",	no_argument,		NULL, 'S' },
	{ "help",	no_argument,		NULL, 'h' },
};

struct command_line {
	struct options options;
	bool yes, help, products;
	/* The letter of the option that says what to do, or 0. */
	int action;
};

static enum status print_help(void)
{
	const struct setting *setting;
	const struct model *model;

	puts("usage: sudo lcdctl setup [OPTION]...\n\n"
	     "Find a display, show text on it, and start it again at every boot.\n"
	     "With no options, setup asks what it needs to know.\n\n"
	     "  -y, --yes               ask no questions, and take yes as the answer\n"
	     "      --boot-file yes|no  whether setup may change a Raspberry Pi's config.txt\n"
	     "      --i2c, --gpio       how the display is wired (--gpio: Raspberry Pi only)\n"
	     "      --list              list the I2C buses, and the displays by number\n"
	     "      --products          list every product, with its settings\n"
	     "      --remove            remove all displays, or one by --number or --address\n"
	     "      --keep-bus          with --remove: leave a Raspberry Pi's I2C bus on\n"
	     "      --restore           start the stored displays (this runs at every boot)\n"
	     "  -h, --help              show this text\n\nSettings:");
	for (setting = settings; setting < settings + SETTINGS; setting++)
		printf("  %-24s%s\n", xasprintf("--%s %s", setting->name, setting->argument ?: ""),
		       setting->help);
	puts("\nModels:");
	for (model = models; model->name; model++)
		if (!model->is_make)
			printf("  %-10s%s\n", model->name, model->looks);
	puts("\nA product's own name is a model too. To list them, run: lcdctl setup --products");

	return STATUS_OK;
}

static void refuse(const char *fault)
{
	if (fault)
		errx(STATUS_BAD_INPUT, "%s", fault);
}

static void take_option(struct command_line *line, int letter)
{
	if (letter >= FIRST_SETTING) {
		refuse(config_set(&line->options.given, letter - FIRST_SETTING, optarg));
	} else if (letter == 'y') {
		line->yes = true;
	} else if (letter == 'h') {
		line->help = true;
	} else if (letter == 'P') {
		line->products = true;
	} else if (letter == 'K') {
		line->options.keep_bus = true;
	} else if (letter == 'B') {
		if (strcmp(optarg, "yes") && strcmp(optarg, "no"))
			refuse("--boot-file takes yes or no");
		line->options.boot_file = *optarg;
	} else if (letter == '?') {
		refuse("to list the options, run: lcdctl setup --help");
	} else if (line->action && line->action != letter) {
		refuse("give only one of --i2c, --gpio, --list, --remove and --restore");
	} else {
		line->action = letter;
		line->options.on_i2c = letter == 'I';
	}
}

static void read_options(struct command_line *line, const struct request *request)
{
	struct option options[SETTINGS + ARRAY_SIZE(own_options) + 1] = { };
	char **argv = allocate((request->count + 2) * sizeof(*argv));
	enum setting_id id;
	int letter;

	for (id = 0; id < SETTINGS; id++)
		options[id] = (struct option){
			settings[id].name,
			settings[id].argument ? required_argument : optional_argument,
			NULL, FIRST_SETTING + id
		};
	memcpy(options + SETTINGS, own_options, sizeof(own_options));
	argv[0] = xasprintf("lcdctl");
	memcpy(argv + 1, request->args, request->count * sizeof(*argv));

	optind = 0;
	while ((letter = getopt_long(request->count + 1, argv, "yh", options, NULL)) != -1)
		take_option(line, letter);
	if (optind <= request->count)
		refuse(xasprintf("setup takes only options, not '%s'; see 'lcdctl setup --help'",
				 argv[optind]));
	if (request->display)
		refuse("setup has no option --display. Choose a display with --bus and --address.");
}

static void check_options(const struct command_line *line)
{
	const struct config *given = &line->options.given;
	enum setting_id id;

	for (id = 0; id < SETTINGS; id++) {
		if (!given->value[id])
			continue;
		if (line->action == 'L' || line->action == 'S')
			refuse(xasprintf("--list and --restore take no --%s", settings[id].name));
		if (line->action == 'R' && id != SET_BUS && id != SET_ADDRESS && id != SET_NUMBER)
			refuse(xasprintf("--remove takes no --%s", settings[id].name));
	}

	if (line->options.keep_bus && line->action != 'R')
		refuse("--keep-bus is for --remove");

	/* The pins are checked later, together with those that are stored. */
	if (line->action == 'G')
		refuse(config_misfit(given, FOR_GPIO));
	else if (config_model(given))
		refuse(config_misfit(given, config_model(given)->chip->family));
}

static enum status set_up(const struct command_line *line)
{
	enum status status = STATUS_ABSENT;
	const struct place *place = line->action == 'G' ? gpio_place() :
				    look(&line->options, &status);

	return place ? run_dialogue(&line->options, place) : status;
}

enum status run_setup(const struct request *request)
{
	struct command_line line = { };

	read_options(&line, request);
	if (line.help)
		return print_help();
	if (line.products) {
		print_products();
		return STATUS_OK;
	}
	check_options(&line);
	if (line.action == 'L')
		return setup_list();
	if (geteuid())
		errx(STATUS_DENIED, "setup needs root: run 'sudo lcdctl setup'");

	/* Keep standard output and standard error in order, even in a log. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	if (line.action == 'S')
		return setup_restore();

	lock_setup(!line.yes && (line.action != 'R' || isatty(STDIN_FILENO)));
	ask_begin(line.yes);

	return line.action == 'R' ? setup_remove(&line.options) : set_up(&line);
}
