// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dialogue's steps for a display on a Raspberry Pi's GPIO pins, which takes an overlay.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/numbers.h"
#include "config/pin-list.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/kernel-log.h"
#include "system/modules.h"
#include "system/program.h"

#define OVERLAY		"lcd44780"
#define PINS_OPTION	"--pins and --yes"

static const char * const gpio_starts[] = {
	"dtoverlay=" OVERLAY ",", "dtparam=pin_", "dtparam=rom=", "dtparam=controller=",
	"dtparam=bl_active_low", "dtparam=split_row", "dtparam=busy_flag", "dtparam=timing_scale=",
	NULL
};

static const struct block gpio_block = { "a display on GPIO", gpio_starts };

/* The pin of the 40-pin header that each GPIO is on. */
static const unsigned char header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* The parameters that dtoverlay had applied before the first start, and has now; or NULL. */
static const char *earlier_parameters, *parameters_now;

static struct pin_list pins_of(const struct config *config)
{
	struct pin_list pins;
	const char *fault = pin_list_of(config, &pins);

	if (fault)
		errx(STATUS_BAD_INPUT, "%s", fault);

	return pins;
}

static void print_pins(const struct config *config)
{
	const struct pin_list pins = pins_of(config);
	enum wire_id id;

	puts("  Signal  GPIO  Header pin");
	for (id = 0; id < WIRES; id++)
		if (pins.of[id] != NO_PIN)
			printf("  %-6s  %4d  %10u\n", pin_list_name(id), pins.of[id],
			       header_pins[pins.of[id]]);
	if (pins.of[WIRE_RW] == NO_PIN)
		puts("The display's R/W pin must be connected to ground.");
}

/* Return NULL, or why @answer cannot change the pins. */
static const char *change_pins(struct config *config, const char *answer)
{
	struct config next = *config;
	const char *fault = config_set(&next, SET_PINS, answer);

	if (fault)
		return fault;

	next.value[SET_PINS] = pin_list_merge(config->value[SET_PINS], next.value[SET_PINS]);
	fault = config_fault(&next, FOR_GPIO);
	if (!fault)
		*config = next;

	return fault;
}

/* Setup drives these pins, so they are always shown before it does. */
static void ask_pins(struct config *config)
{
	const char *answer, *fault;

	print_pins(config);
	while (!ask_is_off()) {
		answer = ask_line("If your wires match this table, type y.\n"
				  "If not, type your GPIO numbers, as in rs=7,bl=12:", PINS_OPTION);
		if (answer_in(answer) == ANSWER_YES)
			return;
		if (answer_in(answer) == ANSWER_NO)
			answer = ask_line("Type the signals that differ.\n"
					  "Give GPIO numbers, as in rs=7,bl=12:", PINS_OPTION);

		fault = change_pins(config, answer);
		if (fault)
			ask_again(fault, PINS_OPTION);
		else
			print_pins(config);
	}
}

/* The driver reads only if it has both the R/W wire and leave to use the busy flag. */
static bool may_read(const struct config *config)
{
	if (!config_is(config, SET_BUSY_FLAG, "yes") || pins_of(config).of[WIRE_RW] == NO_PIN)
		return true;

	warnx("warning: with --busy-flag, the display puts its voltage on the GPIO pins.\n"
	      "A display on 5 V can destroy the Raspberry Pi. To stop reading: --busy-flag=no");
	if (ask_consent("Does the display run on 3.3 V, or have a two-way level shifter?", "--yes"))
		return true;
	puts("Nothing has been changed.");

	return false;
}

static const char *parameters_for(const struct config *config)
{
	const struct pin_list pins = pins_of(config);
	unsigned int cols, rows;

	config_size(config, &cols, &rows);

	return xasprintf("display_width=%u display_height=%u %s%s", cols, rows,
			 pin_list_words(&pins, "pin_", " "), config_passed_on(config, true));
}

/* The settings in an overlay's parameters, or in its lines of config.txt. NULL gives NULL. */
static const struct config *config_in(const char *text)
{
	const char *pins = "", *cols = "", *rows = "";
	struct config *config;
	enum setting_id id;
	char **word;

	if (!text)
		return NULL;

	config = allocate(sizeof(*config));
	for (word = split(text, " ,\n"); *word; word++) {
		char *value = *word + (starts_with(*word, "dtparam=") ? strlen("dtparam=") : 0);
		const char *name = strsep(&value, "=");

		if (value && starts_with(name, "pin_"))
			pins = xasprintf("%s,%s=%s", pins, name + strlen("pin_"), value);
		if (value && !strcmp(name, "display_width"))
			cols = value;
		if (value && !strcmp(name, "display_height"))
			rows = value;
		if (value && !strcmp(value, "true"))
			value = NULL;
		for (id = 0; id < SETTINGS; id++)
			if (settings[id].parameter && !strcmp(name, settings[id].parameter))
				config_set(config, id, value);
	}
	config_set(config, SET_PINS, pins);
	config_set(config, SET_SIZE, xasprintf("%sx%s", cols, rows));

	return config;
}

/* What setup has put in config.txt, or NULL. */
const struct config *gpio_stored(void)
{
	return board_is_pi() ? config_in(boot_file_get(&gpio_block)) : NULL;
}

/* The overlay's parameters if dtoverlay has applied it; NULL if not, or if the firmware has. */
static const char *applied_parameters(void)
{
	const char *text = "", *list;
	char **line, **word;

	if (!program_run(split("dtoverlay -l", " "), &list))
		return NULL;

	/* "0:  lcd44780  display_width=16 display_height=2" */
	for (line = split(list, "\n"); *line; line++) {
		word = split(*line, " ");
		if (!word[0] || !word[1] || strcmp(word[1], OVERLAY))
			continue;
		for (word += 2; *word; word++)
			text = xasprintf("%s%s%s", text, *text ? " " : "", *word);
		return text;
	}

	return NULL;
}

const struct display *gpio_display(void)
{
	const struct display *display = display_list();

	while (display && strcmp(resolve(display->dir, "of_node") ?: "", GPIO_NODE))
		display = display->next;

	return display;
}

static bool plan(const struct options *options, const struct place *place, struct config *config)
{
	ask_size(config);
	ask_pins(config);

	return may_read(config);
}

static const struct display *running(const struct place *place, const struct config *config)
{
	const char *wanted = parameters_for(config);

	if (parameters_now ? strcmp(parameters_now, wanted) :
	    strcmp(boot_file_get(&gpio_block) ?: "", boot_file_overlay(OVERLAY, wanted)))
		return NULL;

	return gpio_display();
}

static const char *needs_reboot(void)
{
	const char *list;

	if (exists(GPIO_NODE) && !parameters_now)
		return gpio_display() ?
		       "This display was started at boot, so setup cannot change it at once." :
		       "This display did not start at boot, and setup cannot start it at once.\n"
		       "If the settings are right already, run: sudo lcdctl doctor";

	return program_run(split("dtoverlay -l", " "), &list) ? NULL :
	       "Setup cannot start the display at once: dtoverlay is missing or fails.";
}

/* Replace what dtoverlay has applied; with NULL, only remove it. Return whether that worked. */
static bool apply(const char *parameters)
{
	if (parameters_now) {
		device_blank("/sys/bus/platform/devices/" GPIO_DEVICE);
		if (!pi_run("dtoverlay -r " OVERLAY))
			return false;
		parameters_now = NULL;
	}
	if (parameters && !pi_run(xasprintf("dtoverlay " OVERLAY " %s", parameters)))
		return false;
	parameters_now = parameters;

	return true;
}

static const struct display *start(const struct place *place, const struct config *config)
{
	const struct display *display;

	module_load(OVERLAY, "/sys/bus/platform/drivers/" OVERLAY);
	if (!apply(parameters_for(config)))
		errx(STATUS_FAILED, "the overlay could not be applied; nothing was changed");

	display = gpio_display();
	if (!display)
		errx(STATUS_FAILED, "the driver cannot use the display: %s",
		     kernel_deferral(GPIO_DEVICE) ?: kernel_complaint(OVERLAY, GPIO_DEVICE) ?:
		     "to see why, run 'sudo dmesg'");

	return display;
}

static const struct display *undo(const struct place *place)
{
	apply(earlier_parameters);

	return gpio_display();
}

static enum kept store(const struct options *options, const struct place *place,
		       struct config *config)
{
	enum kept kept = pi_keep(options, &gpio_block,
				 boot_file_overlay(OVERLAY, parameters_for(config)));

	numbers_write_down();

	return kept;
}

static void list_causes(const struct place *place, const struct config *config)
{
	printf("- A wire is on another pin than in the table. Give your pins with --pins.\n"
	       "- The display has no supply or no ground, or its V0 pin is not connected.\n"
	       "- A display that is made for 5 V shows no text on 3.3 V. Look its voltage up\n"
	       "  first: 5 V destroys a display that is made for 3.3 V.\n"
	       "- An OLED display needs the option --controller ws0010.\n"
	       "- A wire or a solder joint is bad. To test each wire, run:\n"
	       "    sudo lcdctl setup --gpio --yes --boot-file no %s\n"
	       "    sudo lcdctl -d " GPIO_DEVICE " wiring --unbind\n", config_words(config, "--"));
}

static const struct connection on_gpio = {
	.plan		= plan,
	.running	= running,
	.needs_reboot	= needs_reboot,
	.start		= start,
	.undo		= undo,
	.store		= store,
	.list_causes	= list_causes,
};

/* This ends the program if setup cannot use the GPIO pins. */
const struct place *gpio_place(void)
{
	static struct place place = { .connection = &on_gpio };

	if (!board_is_pi())
		errx(STATUS_ABSENT, "--gpio works only on a Raspberry Pi.\n%s",
		     overlay_for_gpio());

	pi_refuse_rival(0);
	parameters_now = applied_parameters();
	earlier_parameters = parameters_now;
	/* What runs now was chosen last, and so tells best how the wires are. */
	place.stored = config_in(parameters_now) ?: gpio_stored();
	if (exists(GPIO_NODE) && !place.stored)
		errx(STATUS_BUSY,
		     "an overlay has already started a display on the GPIO pins.\n"
		     "Setup can use them when config.txt has no line for it, after a reboot.");

	return &place;
}

/* Return whether there was anything to remove. */
bool gpio_remove(const struct options *options)
{
	const struct display *display = gpio_display();
	const char *nodes = display ? xasprintf(", which was %s", nodes_of(display)) : "";
	bool applied, stored;

	parameters_now = applied_parameters();
	applied = parameters_now;
	if (!apply(NULL))
		exit(STATUS_FAILED);
	if (applied)
		printf("Removed the display on the GPIO pins%s.\n", nodes);

	stored = pi_take_out(options, &gpio_block);
	if (stored && gpio_display() && options->boot_file != 'n')
		printf("The display on the GPIO pins, %s, runs until the next reboot.\n",
		       nodes_of(display));

	return applied || stored;
}
