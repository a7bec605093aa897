// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up the display at one place, on I2C or on GPIO: plan, try, confirm, store, report.
 * No file changes before the text has been read. However the program ends before the display
 * is stored, what was running before comes back.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/client.h"
#include "setup/setup.h"

/* These are global for roll_back(), which runs at exit. */
static const struct place *on_trial;
static const char *earlier_text;

const char *place_title(const struct place *place)
{
	return place->bus ? xasprintf("%#x on %s", place->address, bus_title(place->bus)) :
			    "the GPIO pins";
}

static void roll_back(void)
{
	const struct display *display = on_trial ? on_trial->connection->undo(on_trial) : NULL;

	if (!display)
		return;

	light_up(display);
	wait_for_udev();
	write_file(xasprintf("%s/text", display->dir), earlier_text);
	write_file(xasprintf("%s/sync", display->dir), "1");
}

static void begin_trials(const struct place *place)
{
	const struct display *display = place->bus ? client_display(place->bus, place->address) :
						     gpio_display();

	earlier_text = display ? read_file(xasprintf("%s/text", display->dir), NULL) ?: "" : "";
	on_trial = place;
	atexit(roll_back);
}

/* Make the display run with @config, and show the greeting. */
const struct display *show_greeting(const struct place *place, const struct config *config)
{
	const struct display *display = place->connection->running(place, config) ?:
					place->connection->start(place, config);

	greet(display);

	return display;
}

static enum status store_untried(const struct options *options, const struct place *place,
				 struct config *config, const char *reason)
{
	puts(reason);
	if (place->connection->store(options, place, config) == NOT_KEPT)
		return STATUS_FAILED;
	puts("A reboot is needed. After the reboot, run: sudo lcdctl print hello");

	return STATUS_OK;
}

static enum status give_up(const struct place *place, const struct config *config)
{
	printf("\nNothing has been stored. These are the likely causes:\n"
	       "- The size is not %s. Count the columns and rows, and give them with --size.\n",
	       config->value[SET_SIZE]);
	place->connection->list_causes(place, config);

	return STATUS_FAULT_FOUND;
}

static void report(const struct place *place, const struct config *config,
		   const struct display *display, enum kept kept)
{
	if (kept == KEPT_ALREADY)
		printf("The display is set up already:\n  %s\n", config_words(config, ""));
	else if (kept == KEPT_NOW)
		puts("The display is set up, and will start at every boot.");
	else
		puts("The display is set up for now. To start at boot, it needs that text.");
	printf("It is %s, at %s.\n", nodes_of(display), place_title(place));
	if (config->value[SET_NUMBER] && !display_is(display, config->value[SET_NUMBER]))
		printf("The display can have its number, %s, only after a reboot.\n",
		       config->value[SET_NUMBER]);

	if (kept == KEPT_ALREADY)
		printf("To change a setting, run setup with its option, such as %s--size 20x4.\n",
		       place->bus ? "" : "--gpio ");
	if (kept == KEPT_ALREADY && place->bus)
		printf("If it shows no text, remove it with this command, and run setup again:\n"
		       "    sudo lcdctl setup --remove --number %s\n",
		       display->name + strlen("lcd"));
	if (kept == KEPT_ALREADY && place->connection->needs_reboot &&
	    place->connection->needs_reboot())
		puts("If you have changed a setting since the boot, it counts after a reboot.");
	/* An overlay gives no number, and its display may start before the stored ones. */
	if (!place->bus && !display_is(display, "0"))
		puts("After a reboot, this display may take /dev/lcd0 from a display on I2C.\n"
		     "To keep the two apart, run setup for that display with --number 1.");
}

enum status run_dialogue(const struct options *options, const struct place *place)
{
	const struct connection *connection = place->connection;
	struct config config = plan_from_options(options, place);
	const char *reason, *hint = NULL;
	const struct display *display;
	bool unchanged;
	enum kept kept;

	if (!connection->plan(options, place, &config))
		return STATUS_ABSENT;

	unchanged = place->stored && connection->running(place, &config);
	if (unchanged && place->bus && !is_answering(place->bus, place->address))
		errx(STATUS_ABSENT,
		     "the display at %s is set up, but does not answer.\n"
		     "Check its power and its wires. It starts as soon as it answers.",
		     place_title(place));
	reason = !unchanged && connection->needs_reboot ? connection->needs_reboot() : NULL;
	if (reason)
		return store_untried(options, place, &config, reason);

	if (!unchanged) {
		begin_trials(place);
		if (!confirm(place, &config, &hint))
			return give_up(place, &config);
	}

	kept = connection->store(options, place, &config);
	on_trial = NULL;
	/* It may have a new number now, or a replug may have started it with the old settings. */
	display = connection->running(place, &config) ?: show_greeting(place, &config);
	if (!unchanged)
		end_greeting(display);
	report(place, &config, display, !unchanged && kept == KEPT_ALREADY ? KEPT_NOW : kept);
	if (hint)
		puts(hint);
	if (!unchanged)
		say_how_to_write(display);

	return STATUS_OK;
}
