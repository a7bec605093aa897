// SPDX-License-Identifier: GPL-2.0-only
/*
 * What takes an overlay on a Raspberry Pi: switching its I2C bus on, and a display on its
 * GPIO pins. Raspberry Pi's dtparam and dtoverlay do that at once, and config.txt at boot.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "config/boot-file.h"
#include "config/pin-list.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/kernel-log.h"
#include "system/modules.h"
#include "system/program.h"
#include "system/tree.h"

#define OVERLAY		"lcd44780"
#define DEVICE		"auxdisplay"
#define NODE		TREE_ROOT "/" DEVICE
#define BUS_ON		"i2c_arm=on"

/* A driver that udev has to load first takes this long at most, even on a Pi Zero. */
#define WAIT_STEP_US	100000
#define WAIT_STEPS	100

/* raspi-config switches the bus off by changing the value, wherever the line is. */
static const char * const bus_starts[] = { "dtparam=i2c_arm=", NULL };
static const char * const gpio_starts[] = {
	"dtoverlay=" OVERLAY ",", "dtparam=pin_", "dtparam=rom=", "dtparam=controller=",
	"dtparam=bl_active_low", "dtparam=split_row", "dtparam=busy_flag", "dtparam=timing_scale=",
	NULL
};

static const struct block bus_block = { "the I2C bus", bus_starts };
static const struct block gpio_block = { "a display on GPIO", gpio_starts };

/* The pin of the 40-pin header that each GPIO is on. */
static const unsigned char header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* These are global for roll_back(), which runs at exit. */
static bool on_trial;
static const char *earlier_parameters;

static bool run(const char *command)
{
	const char *output;

	if (program_run(split(command, " "), &output))
		return true;
	warnx("'%s' failed: %s", command, output);

	return false;
}

/* Return whether the boot file has those lines in the end. */
static bool keep(const struct plan *plan, const struct block *block, const char *lines)
{
	const char *path = boot_file_path();

	if (!strcmp(boot_file_get(block) ?: "", lines))
		return true;

	printf("For the next boot, %s needs this text under [all]:\n\n%s\n",
	       path ?: "config.txt", lines);
	if (!path)
		puts("There is no config.txt in /boot/firmware or /boot. Add the text yourself.");
	else if (plan->boot_file ? plan->boot_file == 'n' :
		 !ask_consent("May setup add the text? It keeps a backup.",
			      "--boot-file yes or no"))
		puts("The file was not changed. Add the text yourself.");
	else
		boot_file_put(block, lines);

	return !strcmp(boot_file_get(block) ?: "", lines);
}

/* Return whether the header's bus is there in the end. */
bool pi_switch_bus_on(const struct plan *plan)
{
	const char *node = board_header_bus();
	unsigned int step;

	if (node && !tree_disabled(node))
		errx(STATUS_ABSENT,
		     "the header's I2C bus is on, but has no driver. To see why, run: sudo dmesg");

	puts("The header's I2C bus is switched off. When it is on, it uses pins 3 and 5.");
	if (!ask_consent("Switch the bus on?", "--yes"))
		return false;
	keep(plan, &bus_block, "dtparam=" BUS_ON "\n");

	if (program_find("dtparam") && run("dtparam " BUS_ON))
		for (step = 0; step < WAIT_STEPS && !bus_find(HEADER_BUS); step++)
			usleep(WAIT_STEP_US);
	if (bus_find(HEADER_BUS))
		return true;

	warnx("this system can switch the bus on only at boot. Reboot, and run setup again.");

	return false;
}

static void print_pins(const struct pin_list *pins)
{
	enum wire_id id;

	puts("  Signal  GPIO  Header pin");
	for (id = 0; id < WIRES; id++)
		if (pins->of[id] != NO_PIN)
			printf("  %-6s  %4d  %10u\n", pin_list_name(id), pins->of[id],
			       header_pins[pins->of[id]]);
	if (pins->of[WIRE_RW] == NO_PIN)
		puts("The display's R/W pin must be connected to ground.");
}

/* Setup drives these pins, so they are always shown before it does. */
static void ask_pins(struct config *config, struct pin_list *pins)
{
	const char *answer, *fault = pin_list_of(config, pins);
	struct pin_list changed;
	struct config next;

	if (fault)
		errx(STATUS_BAD_INPUT, "%s", fault);

	for (print_pins(pins); !ask_is_off(); ) {
		answer = ask_line("If your wires match this table, type y.\n"
				  "If not, type your GPIO numbers, as in rs=7,bl=12:",
				  "--pins and --yes");
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return;

		next = *config;
		changed = *pins;
		fault = config_set(&next, SET_PINS, answer);
		if (!fault) {
			pin_list_read(&changed, next.value[SET_PINS]);
			next.value[SET_PINS] = pin_list_words(&changed, "", ",");
			fault = pin_list_of(&next, &changed);
		}
		if (fault) {
			printf("Setup cannot use that answer: %s.\n", fault);
			continue;
		}
		*config = next;
		*pins = changed;
		print_pins(pins);
	}
}

static const char *parameters_for(const struct config *config, const struct pin_list *pins)
{
	unsigned int cols, rows;

	config_size(config, &cols, &rows);

	return xasprintf("display_width=%u display_height=%u %s%s", cols, rows,
			 pin_list_words(pins, "pin_", " "), config_passed_on(config, true));
}

/* What @lines of config.txt chose, so that a second run changes only what it is given. */
static struct config config_in(const char *lines)
{
	const char *pins = "", *cols = "", *rows = "";
	struct config config = { };
	enum setting_id id;
	char **word;

	for (word = split(lines, ",\n"); *word; word++) {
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
				config_set(&config, id, value);
	}
	config_set(&config, SET_PINS, pins);
	config_set(&config, SET_SIZE, xasprintf("%sx%s", cols, rows));

	return config;
}

static bool dtoverlay_works(void)
{
	const char *list;

	return program_run(split("dtoverlay -l", " "), &list);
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

static void roll_back(void)
{
	if (!on_trial)
		return;

	if (applied_parameters())
		run("dtoverlay -r " OVERLAY);
	if (earlier_parameters)
		run(xasprintf("dtoverlay " OVERLAY " %s", earlier_parameters));
}

static const struct display *gpio_display(void)
{
	const struct display *display = display_list();

	while (display && strcmp(resolve(display->dir, "of_node") ?: "", NODE))
		display = display->next;

	return display;
}

static const struct display *apply(const char *parameters)
{
	const struct display *display;

	module_load(OVERLAY, "/sys/bus/platform/drivers/" OVERLAY);
	on_trial = true;
	if ((applied_parameters() && !run("dtoverlay -r " OVERLAY)) ||
	    !run(xasprintf("dtoverlay " OVERLAY " %s", parameters)))
		errx(STATUS_FAILED, "the overlay could not be applied; nothing was changed");

	display = gpio_display();
	if (!display)
		errx(STATUS_FAILED, "the driver cannot use the display: %s",
		     kernel_deferral(DEVICE) ?: kernel_complaint(OVERLAY, DEVICE) ?:
		     "to see why, run 'sudo dmesg'");
	greet(display);

	return display;
}

/* Return the display if its text could be read, and else NULL. */
static const struct display *try(struct config *config, const struct pin_list *pins)
{
	const struct display *display = apply(parameters_for(config, pins));

	if (ask_consent(greeting_question(display), "--yes"))
		return display;

	puts("Find the contrast potentiometer. It is connected to the display's V0 pin.\n"
	     "Turn it slowly from one end to the other, and stop when you see text.\n"
	     "If you see no text, stop where dark blocks begin to show.");
	if (ask_consent(greeting_question(display), "--yes"))
		return display;
	if (!config_is(config, SET_SIZE, "16x1") || config->value[SET_SPLIT_ROW])
		return NULL;

	puts("Trying the row as two halves. Most 16x1 displays are wired that way.");
	config->value[SET_SPLIT_ROW] = "yes";
	display = apply(parameters_for(config, pins));

	return ask_consent(greeting_question(display), "--yes") ? display : NULL;
}

static enum status keep_for_next_boot(const struct plan *plan, const char *lines)
{
	puts(exists(NODE) ? "This display was started at boot, so setup cannot change it at once." :
			    "Setup cannot start the display at once: dtoverlay is missing or fails.");
	if (!keep(plan, &gpio_block, lines))
		return STATUS_FAILED;
	puts("A reboot is needed. After the reboot, run: echo hello | sudo tee /dev/lcd");

	return STATUS_OK;
}

enum status setup_on_gpio(const struct plan *plan)
{
	const struct display *display;
	const char *kept, *lines;
	struct pin_list pins;
	struct config config;

	if (!board_is_pi())
		errx(STATUS_ABSENT, "--gpio works only on a Raspberry Pi.\n%s",
		     overlay_for_gpio());

	kept = boot_file_get(&gpio_block);
	earlier_parameters = applied_parameters();
	if (exists(NODE) && !kept && !earlier_parameters)
		errx(STATUS_BUSY,
		     "an overlay has already started a display on the GPIO pins.\n"
		     "Change its line in config.txt, and reboot.\n"
		     "To use setup instead, remove that line, and reboot.");

	config = config_in(kept ?: "");
	config_add(&config, &plan->given);
	ask_size(&config);
	ask_pins(&config, &pins);

	lines = boot_file_overlay(OVERLAY, parameters_for(&config, &pins));
	if (!dtoverlay_works() || (exists(NODE) && !earlier_parameters)) {
		if (!gpio_display() || strcmp(kept, lines))
			return keep_for_next_boot(plan, lines);
		puts("The display is set up already.");
		return STATUS_OK;
	}

	atexit(roll_back);
	display = gpio_display();
	if (!display || strcmp(earlier_parameters, parameters_for(&config, &pins)))
		display = try(&config, &pins);
	if (!display) {
		printf("\nNothing has been changed. To test each wire, run:\n"
		       "    sudo lcdctl setup --gpio --yes --boot-file no %s\n"
		       "    sudo lcdctl wiring --unbind\n", config_words(&config, "--"));
		return STATUS_FAULT_FOUND;
	}

	keep(plan, &gpio_block, boot_file_overlay(OVERLAY, parameters_for(&config, &pins)));
	on_trial = false;
	puts("The display is set up.");
	say_how_to_write(display);

	return STATUS_OK;
}

static bool take_out(const struct plan *plan, const struct block *block)
{
	const char *lines = boot_file_get(block);

	if (lines && plan->boot_file == 'n')
		printf("This text stays in %s:\n%s", boot_file_path(), lines);
	else if (lines)
		boot_file_put(block, NULL);

	return lines;
}

/* Return whether there was anything to undo. */
bool pi_undo(const struct plan *plan)
{
	bool applied = applied_parameters(), gpio, bus;

	if (applied && !run("dtoverlay -r " OVERLAY))
		exit(STATUS_FAILED);
	if (applied)
		puts("Removed the display on the GPIO pins.");

	gpio = take_out(plan, &gpio_block);
	if (gpio && exists(NODE))
		puts("The display on the GPIO pins runs until the next reboot.");
	/* Another program may be using the bus by now. */
	bus = take_out(plan, &bus_block);
	if (bus && bus_find(HEADER_BUS))
		puts("The header's I2C bus stays on until the next reboot.");

	return applied || gpio || bus;
}
