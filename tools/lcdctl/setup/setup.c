// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command setup: its options, and choosing between I2C and GPIO.
 */

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "config/store.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/tree.h"

/* getopt_long() returns this plus the setting's id for a setting's option. */
#define FIRST_SETTING	(UCHAR_MAX + 1)

static const struct option own_options[] = {
	{ "yes",	no_argument,		NULL, 'y' },
	{ "boot-file",	required_argument,	NULL, 'B' },
	{ "gpio",	no_argument,		NULL, 'G' },
	{ "i2c",	no_argument,		NULL, 'I' },
	{ "list",	no_argument,		NULL, 'L' },
	{ "products",	no_argument,		NULL, 'P' },
	{ "remove",	no_argument,		NULL, 'R' },
	{ "restore",	no_argument,		NULL, 'S' },
	{ "help",	no_argument,		NULL, 'h' },
};

struct command_line {
	struct plan plan;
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
	     "      --list              list the I2C buses and the stored displays\n"
	     "      --products          list every product, with its settings\n"
	     "      --remove            remove all displays, or those at --bus or --address\n"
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
		refuse(config_set(&line->plan.given, letter - FIRST_SETTING, optarg));
	} else if (letter == 'y') {
		line->yes = true;
	} else if (letter == 'h') {
		line->help = true;
	} else if (letter == 'P') {
		line->products = true;
	} else if (letter == 'B') {
		if (strcmp(optarg, "yes") && strcmp(optarg, "no"))
			refuse("--boot-file takes yes or no");
		line->plan.boot_file = *optarg;
	} else if (letter == '?') {
		refuse("to list the options, run: lcdctl setup --help");
	} else if (line->action && line->action != letter) {
		refuse("give only one of --i2c, --gpio, --list, --remove and --restore");
	} else {
		line->action = letter;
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
	const struct config *given = &line->plan.given;
	enum setting_id id;

	for (id = 0; id < SETTINGS; id++) {
		if (!given->value[id])
			continue;
		if (line->action == 'L' || line->action == 'S')
			refuse(xasprintf("--list and --restore take no --%s", settings[id].name));
		if (line->action == 'R' && id != SET_BUS && id != SET_ADDRESS)
			refuse(xasprintf("--remove takes no --%s", settings[id].name));
	}

	if (line->action == 'G')
		refuse(config_fault(given, FOR_GPIO));
	else if (config_model(given))
		refuse(config_fault(given, config_model(given)->chip->family));
}

static enum status list(void)
{
	const struct entry *entries = store_read(STORE), *entry;

	print_buses();
	for (entry = entries; entry; entry = entry->next)
		if (entry->config)
			printf("%s: %s\n", entry->where, config_words(entry->config, ""));

	return store_warn(entries) ? STATUS_BAD_INPUT : STATUS_OK;
}

/* With --yes, a stored display is preferred, so that a second run writes to no new chip. */
static const struct place *choose_place(const struct place *places)
{
	const struct place *place, *stored = NULL;
	unsigned int count = 0, stored_count = 0;

	for (place = places; place; place = place->next) {
		count++;
		stored_count += !!place->stored;
		stored = place->stored ? place : stored;
	}
	if (count == 1)
		return places;
	if (ask_is_off() && stored_count == 1)
		return stored;

	puts("There are several chips that could be a display:");
	for (place = places, count = 0; place; place = place->next)
		printf("  %u. %s%s\n", ++count, place_title(place),
		       place->stored ? ", which is set up" : "");
	count = ask_number("Which chip is your display?", count, "--bus and --address");
	for (place = places; count; count--)
		place = place->next;

	return place;
}

static bool is_on_gpio(const struct command_line *line)
{
	if (!board_is_pi() || line->action || ask_is_off() ||
	    config_fault(&line->plan.given, FOR_GPIO))
		return false;

	puts("Setup has not found a display yet. A display can be wired in two ways:\n"
	     "  1. With four wires, two of them marked SDA and SCL (I2C)\n"
	     "  2. With eight or more wires, straight to the GPIO pins");

	return ask_number("Which wiring do you have?", 2, "--i2c or --gpio");
}

static enum status found_nothing(const struct plan *plan)
{
	const char *header = board_header_bus();

	if (header && !bus_find(HEADER_BUS))
		printf("The header's I2C bus, %s, is switched off or has no driver.\n",
		       tree_name(header));
	if (!plan->given.value[SET_BUS])
		print_buses();
	name_unsupported(plan);
	warnx("no display was found. Check the display's power, SDA and SCL wires.%s",
	      plan->given.value[SET_BUS] ? "" :
	      "\nTo search a bus that has no *, run: sudo lcdctl setup --bus NUMBER");

	return STATUS_ABSENT;
}

/* A display from the device tree runs, and no other was found. */
static enum status leave_as_it_is(const struct plan *plan)
{
	struct config rest = plan->given;
	const struct display *display;

	for (display = display_list(); display; display = display->next)
		if (config_is(&rest, SET_SIZE, display_get(display, "geometry")))
			rest.value[SET_SIZE] = NULL;
	if (!*config_words(&rest, ""))
		return STATUS_OK;

	errx(STATUS_BUSY, "nothing was changed. Change that display's settings in its overlay.%s",
	     board_is_pi() ? "\nIf you set it up with --gpio, run this again with --gpio." : "");
}

static enum status find_and_set_up(const struct command_line *line)
{
	const struct plan *plan = &line->plan;
	const char *bus = plan->given.value[SET_BUS] ?: HEADER_BUS;
	bool device_tree_has_one = false;
	const struct place *places;

	store_warn(store_read(STORE));
	places = search(plan, &device_tree_has_one);
	if (!places && device_tree_has_one && !line->action)
		return leave_as_it_is(plan);
	if (!places && is_on_gpio(line))
		return setup_on_gpio(plan);

	/* A Pi's header is bus 1 once it is on. */
	if (!places && board_is_pi() && !bus_find(HEADER_BUS) &&
	    (!strcmp(bus, HEADER_BUS) || (!strcmp(bus, "1") && !bus_find(bus)))) {
		if (!pi_switch_bus_on(plan))
			return STATUS_ABSENT;
		places = search(plan, &device_tree_has_one);
	}
	if (!places && plan->given.value[SET_BUS] && !bus_find(bus)) {
		print_buses();
		errx(STATUS_ABSENT, "there is no I2C bus '%s'. Give --bus a number from the list.",
		     bus);
	}

	return places ? setup_on_i2c(plan, choose_place(places)) : found_nothing(plan);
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
		return list();
	if (geteuid())
		errx(STATUS_DENIED, "setup needs root: run 'sudo lcdctl setup'");

	/* Keep standard output and standard error in order, even in a log. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	if (line.action == 'S')
		return setup_restore();

	ask_begin(line.yes);
	if (line.action == 'R')
		return setup_remove(&line.plan);

	return line.action == 'G' ? setup_on_gpio(&line.plan) : find_and_set_up(&line);
}
