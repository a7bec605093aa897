// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dialogue's steps for a display on I2C.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/client.h"
#include "config/numbers.h"
#include "products/lights.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/lock.h"

/* The device that was there before the first start: its name, which may be NULL, and settings. */
static const char *earlier_name, *earlier_description;

static const char *client_at(const struct place *place)
{
	return i2c_client(place->bus->number, place->address);
}

/* Whether a display runs there, and is not known to be unplugged. */
bool is_answering(const struct bus *bus, unsigned int address)
{
	const struct display *display = client_display(bus, address);

	return display && !write_file(xasprintf("%s/sync", display->dir), "1") &&
	       i2c_probe(bus->number, address, PROBE_BY_WRITE | PROBE_EVEN_IF_TAKEN) != CHIP_ABSENT;
}

/* A bridge can be unplugged while a question waits, and another bus can then get its number. */
static bool bus_is_there(const struct place *place)
{
	const struct bus *bus = bus_find(xasprintf("%u", place->bus->number));

	return bus && !strcmp(bus->id, place->bus->id) && !strcmp(bus->dir, place->bus->dir);
}

static const struct display *running(const struct place *place, const struct config *config)
{
	return bus_is_there(place) && client_runs(place->bus, config) ?
	       client_display(place->bus, place->address) : NULL;
}

/* A damaged line counts, since it was a display's. So does a display from an overlay. */
static bool has_a_display(void)
{
	const struct entry *entry;

	for (entry = store_read(STORE); entry; entry = entry->next)
		if (entry->fault)
			return true;

	return displays_known();
}

static bool may_write(const struct options *options, const struct place *place)
{
	/* A script that runs again means its own display, which may be unplugged just now. */
	if (ask_is_off() && !options->given.value[SET_ADDRESS] && has_a_display())
		errx(STATUS_BAD_INPUT,
		     "another display is set up, and the chip at %s may not be a display.\n"
		     "Nothing was written to that chip. If it is a display, add: --address %#x",
		     place_title(place), place->address);

	printf("Setup has to write to the chip at %s.\n", place_title(place));
	if (!ask_is_off())
		puts("Other devices use this address too. If the chip is on a relay board,\n"
		     "writing to it could switch the relays.");
	if (ask_consent("Is that chip your display?", "--yes"))
		return true;
	puts("Nothing was written to that chip.");

	return false;
}

static void complete(const struct place *place, struct config *config)
{
	const char *fault;

	if (!config->value[SET_MODEL])
		ask_model(place, config);
	find_light(place, config);
	config->value[SET_SIZE] = config_in_full(config).value[SET_SIZE];
	ask_size(config);
	ask_volts(config);

	fault = config_fault(config, config_model(config)->chip->family);
	if (fault)
		errx(STATUS_BAD_INPUT, "%s", fault);
}

/*
 * A backpack cannot be told from a display with I2C built in at %LCD44780_AIP31068_ADDRESS. An
 * ST7032 takes a backpack's bytes as commands, and some of them switch its booster on.
 */
static bool may_be_backpack(const struct place *place, const struct config *config)
{
	if (place->address != LCD44780_AIP31068_ADDRESS ||
	    config_model(config)->chip->family != FOR_PCF8574 ||
	    (place->stored && config_model(place->stored)->chip->family == FOR_PCF8574))
		return true;

	if (config_is(config, SET_BUSY_FLAG, "yes"))
		errx(STATUS_BAD_INPUT,
		     "the chip at %#x may be an AiP31068, which a read can hang.\n"
		     "Run setup without --busy-flag first. Add that option when the text shows.",
		     place->address);

	puts("Most displays at this address have no backpack. This model can damage them.");
	if (ask_consent("Is there a chip marked PCF8574 on the back of your display?", "--yes"))
		return true;
	puts("Nothing was written. Run setup again, and choose aip31068, st7032 or st7036.");

	return false;
}

/* A machine's only display needs no number, and so its line has none. */
static void choose_number(const struct place *place, struct config *config)
{
	const struct display *display = client_display(place->bus, place->address);
	const char *number = config->value[SET_NUMBER];
	const struct entry *owner = number ? number_owner(number) : NULL;

	if (owner && !(place->stored && config_is(place->stored, SET_NUMBER, number)))
		errx(STATUS_BAD_INPUT,
		     "the number %s belongs to the display of %s.\n"
		     "First give that display another number, or remove it.", number, owner->where);
	if (number)
		return;

	number = display ? number_to_keep(display) : number_free(pi_waiting_overlays(false));
	if (number && (strcmp(number, "0") || displays_known() > !!place->stored))
		config->value[SET_NUMBER] = number;
}

static bool plan(const struct options *options, const struct place *place, struct config *config)
{
	bool as_stored = place->stored && config_same(place->stored, config);

	choose_number(place, config);
	earlier_name = read_value(client_at(place), "name");
	earlier_description = description_of(client_at(place)) ?: "";
	if (as_stored && running(place, config))
		return true;

	if (bus_has_twin(place->bus))
		errx(STATUS_FAILED,
		     "setup cannot tell %s from another bus.\n"
		     "Unplug the other bus's adapter, and run setup again.",
		     bus_title(place->bus));
	if (!place->stored && !strcmp(place->bus->id, HEADER_BUS))
		pi_refuse_rival(place->address);
	if (!place->stored && !may_write(options, place))
		return false;

	complete(place, config);
	if (!may_be_backpack(place, config))
		return false;
	client_load_driver(config);

	return true;
}

static const struct display *start(const struct place *place, const struct config *config)
{
	unsigned int light = config_light(config);
	const struct display *display;
	struct failure failure;
	const char *fault;

	if (!bus_is_there(place))
		errx(STATUS_ABSENT, "%s was unplugged.\nPlug it in, and run setup again.",
		     bus_title(place->bus));

	lock_take();
	display = client_start(place->bus, config, &failure);
	lock_drop();
	if (!display && failure.is_bad_config)
		errx(STATUS_BAD_INPUT, "the driver refuses these settings: %s", failure.reason);
	if (!display)
		errx(STATUS_FAILED,
		     "the chip at %s does not work as the model %s (%s).\n"
		     "Check the wires, or choose another model with --model.",
		     place_title(place), config->value[SET_MODEL], failure.reason);

	/* The text shows without the light, so this is no reason to stop. */
	fault = light ? light_fault(place->bus->number, light) : NULL;
	if (fault)
		warnx("%s.\nRun setup again with another --light or --model.", fault);

	return display;
}

static const struct display *undo(const struct place *place)
{
	if (!bus_is_there(place))
		return NULL;

	lock_take();
	client_remove(place->bus, place->address);
	if (earlier_name)
		client_add(place->bus, place->address, earlier_name, earlier_description);
	/* A stored display that has no power just now must still start when it gets some. */
	if (earlier_name && place->stored && !client_display(place->bus, place->address))
		client_await(place->bus, place->stored);
	lock_drop();

	return client_display(place->bus, place->address);
}

/* A missing display that the person says the new one replaces; or NULL. */
static const struct config *ask_replaced(void)
{
	const struct entry *entry;

	for (entry = store_read(STORE); entry && !ask_is_off(); entry = entry->next) {
		const struct config *old = entry->config;
		const struct bus *bus = old ? bus_find(old->value[SET_BUS]) : NULL;

		if (!old || (bus && is_answering(bus, config_address(old))))
			continue;
		printf("This stored display is not there now:\n  %s\n", config_words(old, ""));
		if (ask_optional("Does the new display replace it?") == ANSWER_YES)
			return old;
	}

	return NULL;
}

/* The new display gets the number of the @old one, and so /dev/lcd if that had it. */
static void take_over(const struct place *place, struct config *config, const struct config *old)
{
	const char *own = config->value[SET_NUMBER], *lowest;

	remove_stored(old);
	lowest = number_free(0);
	if (own && atoi(own) < atoi(lowest))
		lowest = own;
	config->value[SET_NUMBER] = old->value[SET_NUMBER] ?: lowest;
	store_put(place->bus->id, place->address, config);
}

static enum kept store(const struct options *options, const struct place *place,
		       struct config *config)
{
	bool new_number = !place->stored && !options->given.value[SET_NUMBER];
	const struct config *old = new_number ? ask_replaced() : NULL;
	enum kept kept = strcmp(place->bus->id, HEADER_BUS) ? KEPT_ALREADY : pi_keep_bus(options);

	if (!place->stored || !config_same(place->stored, config)) {
		store_put(place->bus->id, place->address, config);
		puts("The settings are stored in " STORE ".");
		kept = kept == NOT_KEPT ? NOT_KEPT : KEPT_NOW;
	}
	if (old)
		take_over(place, config, old);
	numbers_write_down();

	if (kept != KEPT_ALREADY && config_light(config) == model_find("waveshare-mono")->light &&
	    !config_model(config)->is_make)
		puts("If the display is from Waveshare, this command makes it brighter:\n"
		     "    sudo lcdctl setup --model waveshare-mono");

	return kept;
}

static void list_backpack_causes(const struct place *place, const struct config *config)
{
	puts("- The backlight's jumper is missing. It is marked LED, at the end of the backpack.");
	/* The chip has not shown that it is a backpack, so it may have no wires to test. */
	if (i2c_is_native_address(place->address)) {
		puts("- Most displays at this address have no backpack. Run 'sudo lcdctl setup'\n"
		     "  again, and choose aip31068, st7032 or st7036.");
		return;
	}

	puts("- A display that is made for 5 V lights up on 3.3 V, but shows no text. Look its\n"
	     "  voltage up first: 5 V destroys a display that is made for 3.3 V.");
	if (model_wiring(config_model(config)))
		puts("- The backpack has another wiring. Give it with --pins, as in rs=6,en=4.");
	printf("- An OLED display needs the option --controller ws0010.\n"
	       "- A wire or a solder joint is bad. To test each wire, run:\n"
	       "    sudo lcdctl setup --yes %s\n"
	       "    sudo lcdctl -d %s wiring --unbind\n", config_words(config, "--"),
	       last_part(client_at(place)));
}

static void list_causes(const struct place *place, const struct config *config)
{
	enum family family = config_model(config)->chip->family;

	puts("- " SHIFTER_ADVICE "\n"
	     "- You have another product. To list them, run: lcdctl setup --products");
	if (family == FOR_ST703X)
		printf("- The display's VDD pin does not get %s V. Measure it, and give --volts.\n"
		       "- The display has an RST pin, which must be connected to VDD.\n",
		       config->value[SET_VOLTS]);
	else if (family == FOR_AIP31068)
		puts("- A Grove LCD RGB Backlight up to version 4 shows text only on 5 V.");
	else
		list_backpack_causes(place, config);
}

const struct connection on_i2c = {
	.plan		= plan,
	.running	= running,
	.start		= start,
	.undo		= undo,
	.store		= store,
	.list_causes	= list_causes,
};
