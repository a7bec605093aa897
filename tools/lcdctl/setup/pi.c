// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi's header bus and config.txt. Raspberry Pi's dtparam and dtoverlay change the
 * device tree at once, and config.txt does at boot.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "config/boot-lines.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/board.h"
#include "system/program.h"

#define BUS_ON		"i2c_arm=on"
#define BUS_LINE	"dtparam=" BUS_ON "\n"
#define MAY_ADD		"May setup add the text? It keeps a backup."

/* A driver that udev has to load first takes this long at most, even on a Pi Zero. */
#define WAIT_STEP_US	100000
#define WAIT_STEPS	100

/* In place of an I2C address, for an overlay that has none. */
enum { ON_GPIO, OFF_HEADER };

/* raspi-config switches the bus off by changing the value, wherever the line is. */
static const char * const bus_starts[] = { "dtparam=i2c_arm=", NULL };
static const struct block bus_block = { "the I2C bus", bus_starts };

bool pi_run(const char *command)
{
	const char *output;

	if (program_run(split(command, " "), &output))
		return true;
	warnx("'%s' failed: %s", command, output);

	return false;
}

/* If @optional, the end of the input counts as no. */
static bool may_add(const struct options *options, bool optional)
{
	if (options->boot_file)
		return options->boot_file == 'y';

	return optional && !ask_is_off() ? ask_optional(MAY_ADD) == ANSWER_YES :
					   ask_consent(MAY_ADD, "--boot-file yes or no");
}

static enum kept keep(const struct options *options, const struct block *block,
		      const char *lines, bool optional)
{
	const char *path = boot_file_path();

	if (boot_file_has(block, lines))
		return KEPT_ALREADY;

	printf("For the next boot, %s needs this text under [all]:\n\n%s\n",
	       boot_file_custom() ?: path ?: "config.txt", lines);
	if (!path) {
		puts("There is no config.txt in /boot/firmware or /boot. Add the text yourself.");
		return NOT_KEPT;
	}
	if (!may_add(options, optional)) {
		puts("The file was not changed. Add the text yourself.");
		return NOT_KEPT;
	}
	boot_file_put(block, lines);

	return KEPT_NOW;
}

/* Offer to put @lines in config.txt. */
enum kept pi_keep(const struct options *options, const struct block *block, const char *lines)
{
	return keep(options, block, lines, false);
}

/* Return whether config.txt had the block. */
bool pi_take_out(const struct options *options, const struct block *block)
{
	const char *lines = boot_file_get(block);

	if (lines && options->boot_file == 'n')
		printf("This text stays in %s:\n%s", boot_file_path(), lines);
	else if (lines)
		boot_file_put(block, NULL);

	return lines;
}

bool pi_bus_is_off(void)
{
	return board_is_pi() && !bus_find(HEADER_BUS);
}

static void say_that_bus_stays_on(int status, void *unused)
{
	if (status != STATUS_OK && !boot_lines_have_bus(false))
		puts("The header's I2C bus stays on until the next reboot.");
}

/* Until the next reboot, if that can be done. Return whether the bus is there in the end. */
bool pi_switch_bus_on(const struct options *options)
{
	const char *node = board_header_bus();
	unsigned int step;

	if (node && !tree_disabled(node))
		errx(STATUS_ABSENT,
		     "the header's I2C bus is on, but has no driver. To see why, run: sudo dmesg");

	puts("The header's I2C bus is switched off. When it is on, it uses pins 3 and 5.");
	if (!ask_consent("Switch the bus on?", "--yes"))
		return false;

	if (program_find("dtparam") && pi_run("dtparam " BUS_ON))
		for (step = 0; step < WAIT_STEPS && !bus_find(HEADER_BUS); step++)
			usleep(WAIT_STEP_US);
	if (bus_find(HEADER_BUS)) {
		on_exit(say_that_bus_stays_on, NULL);
		return true;
	}

	puts("This system can switch the bus on only at boot.");
	warnx("%s", boot_lines_have_bus(true) ||
	      pi_keep(options, &bus_block, BUS_LINE) != NOT_KEPT ?
	      "the bus is still off. Reboot, and run setup again." :
	      "the bus is still off. Add the text, reboot, and run setup again.");

	return false;
}

/* See to it that the header's bus, which is on now, is on after a reboot too. */
enum kept pi_keep_bus(const struct options *options)
{
	const char *applied = "";

	if (!board_is_pi() || boot_lines_have_bus(true))
		return KEPT_ALREADY;

	/* With no config.txt to read, a bus that dtparam has not switched on came on at boot. */
	if (!boot_file_path() &&
	    !(program_run(split("dtoverlay -l", " "), &applied) && strstr(applied, BUS_ON)))
		return KEPT_ALREADY;

	return keep(options, &bus_block, BUS_LINE, true);
}

/* A script's input is not meant for this question, so only a terminal is asked. */
static bool switches_bus_off(const struct options *options)
{
	if (options->keep_bus)
		return false;

	puts("Setup once switched the header's I2C bus on. Without the bus, no other device on it\n"
	     "works, and libraries such as RPLCD cannot reach a display.");

	return !isatty(STDIN_FILENO) || ask_consent("Switch the bus off too?", "--keep-bus");
}

/* Return whether setup had switched the bus on. */
bool pi_remove_bus(const struct options *options)
{
	if (!boot_file_get(&bus_block))
		return false;
	if (options->boot_file == 'n' || boot_lines_have_bus(true))
		return pi_take_out(options, &bus_block);

	if (!switches_bus_off(options)) {
		puts("The header's I2C bus stays on, also after a reboot.");
		return true;
	}

	pi_take_out(options, &bus_block);
	/* Another program may be using the bus by now. */
	if (bus_find(HEADER_BUS))
		puts("The header's I2C bus stays on until the next reboot.");
	printf("From the next boot, the bus is off for every device. To keep it on, add this line\n"
	       "to %s:\n    " BUS_LINE, boot_file_custom() ?: boot_file_path());

	return true;
}

/* The I2C address of the display that @line loads, by its overlay's default or its parameter. */
static unsigned int address_of(const struct boot_line *line)
{
	static const struct {
		const char *overlay;
		unsigned int address;
	} defaults[] = {
		{ "lcd44780", ON_GPIO }, { "hd44780-lcd", ON_GPIO }, { "hd44780-i2c-lcd", 0x27 },
		{ "lcd44780-i2c", 0x27 }, { "lcd44780-pcf8574", 0x27 }, { "lcd44780-plate", 0x20 },
		{ "lcd44780-aip31068", 0x3e }, { "lcd44780-st7032", 0x3e },
		{ "lcd44780-st7036", 0x3c },
	};
	unsigned int i, address = OFF_HEADER;

	for (i = 0; i < ARRAY_SIZE(defaults); i++)
		if (!strcmp(line->overlay, defaults[i].overlay))
			address = defaults[i].address;

	/* The dtparam lines that follow belong to the same overlay. */
	do {
		if (boot_line_parameter(line, "i2c-path"))
			return OFF_HEADER;
		if (address > OFF_HEADER && boot_line_parameter(line, "adafruit"))
			address = 0x20;
		if (address > OFF_HEADER && boot_line_parameter(line, "addr"))
			address = strtoul(boot_line_parameter(line, "addr"), NULL, 0);
		line = line->next;
	} while (line && starts_with(line->text, "dtparam="));

	return address;
}

static const struct boot_line *next_display(const struct boot_line *line)
{
	while (line && (line->skipped || !boot_line_loads_display(line)))
		line = line->next;

	return line;
}

static const struct boot_line *first_display(void)
{
	return board_is_pi() ? next_display(boot_lines(boot_file_path())) : NULL;
}

static bool is_booted(unsigned int address)
{
	const struct device *device = device_list(NULL);

	if (address == ON_GPIO)
		return exists(GPIO_NODE);
	if (address != OFF_HEADER)
		return *find_paths(xasprintf("/sys/bus/i2c/devices/*-%04x/of_node", address));

	/* The device tree's displays are listed first. */
	return device && device->node;
}

/* How many lines of config.txt load a display that has not been booted yet. With @say, which. */
unsigned int pi_waiting_overlays(bool say)
{
	const struct boot_line *line;
	unsigned int count = 0;

	for (line = first_display(); line; line = next_display(line->next)) {
		if (is_booted(address_of(line)))
			continue;
		count++;
		if (say)
			printf("%s, line %u, has a display that needs a reboot to start:\n  %s\n",
			       line->path, line->number, line->text);
	}

	return count;
}

/* End the program if a user's overlay has the @address on the header's bus; with 0, GPIO pins. */
void pi_refuse_rival(unsigned int address)
{
	const struct boot_line *line;

	for (line = first_display(); line; line = next_display(line->next))
		if (!line->by_setup && address_of(line) == address)
			errx(STATUS_BUSY,
			     "that display has an overlay already, at line %u of %s:\n  %s\n"
			     "To use the overlay, change its line in config.txt as needed, and reboot.\n"
			     "To use setup instead, remove that line%s.", line->number, line->path,
			     line->text, is_booted(address) ? ", and reboot" : "");
}
