// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting up the display at one address: the questions, the trials, and storing the one
 * that could be read. However it ends before that, what was running before comes back.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/client.h"
#include "config/store.h"
#include "products/lights.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "system/lock.h"

/* These are global for roll_back(), which runs at exit. @on_trial may be NULL. */
static const struct place *on_trial;
static const char *earlier_name, *earlier_description;
/* The display as it was last tried. */
static const struct display *display;

static void roll_back(void)
{
	if (!on_trial)
		return;

	lock_take();
	client_remove(on_trial->bus, on_trial->address);
	if (earlier_name)
		client_add(on_trial->bus, on_trial->address, earlier_name, earlier_description);
	display = display_find(last_part(i2c_client(on_trial->bus->number, on_trial->address)));
	if (display)
		light_up(display);
}

static void begin_trials(const struct place *place)
{
	const char *client = i2c_client(place->bus->number, place->address);

	earlier_name = read_value(client, "name");
	earlier_description = description_of(client) ?: "";
	on_trial = place;
	atexit(roll_back);
}

static void try(const struct place *place, const struct config *config)
{
	struct failure failure;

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

	greet(display);
}

static bool is_read(void)
{
	return ask_consent(greeting_question(display), "--yes");
}

static bool try_contrasts(struct config *config)
{
	/* Around the default first. Modules on 5 V, or with a high follower, need the low ones. */
	static const char * const levels[] = { "50", "62", "38", "75", "25", "14", "6", "90" };
	const char *tried = display_get(display, "contrast");
	size_t i;

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		if (!strcmp(levels[i], tried))
			continue;
		printf("Trying a contrast of %s.\n", levels[i]);
		display_set(display, "contrast", levels[i]);
		display_sync(display);
		if (is_read()) {
			config->value[SET_CONTRAST] = levels[i];
			return true;
		}
	}

	return false;
}

static bool try_another(const struct place *place, struct config *config, enum setting_id id,
			const char *value)
{
	struct config other = *config;

	other.value[id] = value;
	try(place, &other);
	if (!is_read())
		return false;
	*config = other;

	return true;
}

/* Return whether the text could be read in the end, with @config as it then was. */
static bool make_readable(const struct place *place, struct config *config)
{
	const struct model *model = config_model(config), *other;

	if (is_read())
		return true;

	if (model->chip->family == FOR_ST703X)
		return try_contrasts(config);
	if (model->chip->family == FOR_AIP31068)
		return false;

	if (config_is(config, SET_MODEL, "plate")) {
		puts("Trying the model plate-clone, which has its backlight on another pin.");
		if (try_another(place, config, SET_MODEL, "plate-clone"))
			return true;
	}

	puts("Find the contrast knob. It is the small screw on the display's board.\n"
	     "Turn it slowly from one end to the other, and stop when you see text.\n"
	     "If you see no text, stop where dark blocks begin to show.");
	if (is_read())
		return true;

	if (config_is(config, SET_SIZE, "16x1") && !config->value[SET_SPLIT_ROW]) {
		puts("Trying the row as two halves. Most 16x1 displays are wired that way.");
		if (try_another(place, config, SET_SPLIT_ROW, "yes"))
			return true;
	}

	if (model->chip->family != FOR_PCF8574 || config->value[SET_PINS])
		return false;
	for (other = models; other->name; other++) {
		if (other->chip->family != FOR_PCF8574 || other == model)
			continue;
		printf("Trying the wiring \"%s\": %s.\n", other->name, other->looks);
		if (try_another(place, config, SET_MODEL, other->name))
			return true;
	}

	return false;
}

static enum status give_up(const struct place *place, const struct config *config)
{
	puts("\nNothing has been changed. These are the likely causes:\n"
	     "- Most displays need 5 V. On 3.3 V they light up but show no text.\n"
	     "- You have another product. To list them, run: lcdctl setup --products");
	/* The chip has not shown that it is a backpack, so it may have no wires to test. */
	if (place->address == LCD44780_AIP31068_ADDRESS &&
	    config_model(config)->chip->family == FOR_PCF8574)
		puts("- Most displays at this address have no backpack. Run 'sudo lcdctl setup'\n"
		     "  again, and choose aip31068 or st7032.");
	else if (settings[SET_CONTROLLER].families & config_model(config)->chip->family)
		printf("- An OLED display needs the option --controller ws0010.\n"
		       "- A wire or a solder joint is bad. To test each wire, run:\n"
		       "    sudo lcdctl setup --yes %s\n"
		       "    sudo lcdctl -d %s wiring --unbind\n", config_words(config, "--"),
		       last_part(i2c_client(place->bus->number, place->address)));

	return STATUS_FAULT_FOUND;
}

/* A model's own settings take the place of those that were chosen for another. */
static void change_model(struct config *config, const struct model *model)
{
	const struct config usual = config_of_model(model);
	enum setting_id id;

	/* A booster must not come on at 5 V unless the person says that the supply has changed. */
	for (id = 0; id < SETTINGS; id++)
		if (usual.value[id] && !(id == SET_VOLTS && config_is(config, id, "5")))
			config->value[id] = NULL;
	/* Another board's pins would hide the wiring of this one. */
	config->value[SET_PINS] = NULL;
	config->value[SET_BL_ACTIVE_LOW] = NULL;
}

/* What was stored, and over it what was given. Another kind of chip keeps only the size. */
static struct config first_config(const struct plan *plan, const struct place *place)
{
	const char *model = plan->given.value[SET_MODEL];
	struct config config = { };

	if (place->stored && (!model || config_model(&plan->given)->chip->family ==
					config_model(place->stored)->chip->family))
		config = *place->stored;
	else if (place->stored)
		config.value[SET_SIZE] = place->stored->value[SET_SIZE];
	if (model && !config_is(&config, SET_MODEL, model))
		change_model(&config, config_model(&plan->given));
	config_add(&config, &plan->given);
	config.value[SET_BUS] = place->bus->id;
	config.value[SET_ADDRESS] = xasprintf("%#x", place->address);

	return config;
}

/* A damaged line counts, since it was a display's. So does a display from an overlay. */
static bool has_a_display(void)
{
	const struct device *device;
	const struct entry *entry;

	for (entry = store_read(STORE); entry; entry = entry->next)
		if (entry->config || entry->fault)
			return true;
	for (device = device_list(NULL); device; device = device->next)
		if (device->node && device->display)
			return true;

	return false;
}

static bool may_write(const struct plan *plan, const struct place *place)
{
	/* A script that runs again means its own display, which may be unplugged just now. */
	if (ask_is_off() && !plan->given.value[SET_ADDRESS] && has_a_display())
		errx(STATUS_BAD_INPUT,
		     "another display is set up, and the chip at %s may not be a display.\n"
		     "Nothing was written to that chip. If it is a display, add: --address %#x",
		     place_title(place), place->address);

	printf("Setup has to write to the chip at %s.\n", place_title(place));
	if (!ask_is_off())
		puts("Other devices use this address too. If the chip is on a relay board,\n"
		     "writing to it could switch the relays.");

	return ask_consent("Is that chip your display?", "--yes");
}

static void complete(const struct place *place, struct config *config)
{
	struct config usual;
	const char *fault;

	if (!config->value[SET_MODEL])
		ask_model(place, config);
	find_light(place, config);
	usual = config_of_model(config_model(config));
	config->value[SET_SIZE] = config->value[SET_SIZE] ?: usual.value[SET_SIZE];
	config->value[SET_VOLTS] = config->value[SET_VOLTS] ?: usual.value[SET_VOLTS];
	ask_size(config);
	/* Its booster is made for 3.5 V at most, so this cannot be found by trying. */
	if (config_model(config)->chip->family == FOR_ST703X)
		ask_setting(config, SET_VOLTS,
			    "How many volts does the display's VDD pin get, 3.3 or 5?");

	fault = config_fault(config, config_model(config)->chip->family);
	if (fault)
		errx(STATUS_BAD_INPUT, "%s", fault);

	if (config_is(config, SET_BUSY_FLAG, "yes") &&
	    place->address == LCD44780_AIP31068_ADDRESS &&
	    !(place->stored && config_model(place->stored)->chip->family == FOR_PCF8574))
		errx(STATUS_BAD_INPUT,
		     "the chip at %#x may be an AiP31068, which a read can hang.\n"
		     "Run setup without --busy-flag first. Add that option when the text shows.",
		     place->address);
}

static bool is_stored(const struct place *place, const struct config *config)
{
	return place->stored && !strcmp(config_words(config, ""), config_words(place->stored, ""));
}

/* The text shows without it, so this is no reason to stop. */
static void warn_of_light(const struct place *place, const struct config *config)
{
	unsigned int address = config_light(config);
	const char *fault = address ? light_fault(place->bus->number, address) : NULL;

	if (fault)
		warnx("%s.\nRun setup again with another --light or --model.", fault);
}

enum status setup_on_i2c(const struct plan *plan, const struct place *place)
{
	struct config config = first_config(plan, place);

	if (is_stored(place, &config) && client_runs(place->bus, &config)) {
		printf("The display at %s is set up already:\n  %s\n"
		       "To change a setting, run setup with its option, such as --size 20x4.\n"
		       "To start from the beginning, first run: sudo lcdctl setup --remove\n",
		       place_title(place), config_words(&config, ""));
		return STATUS_OK;
	}
	if (bus_has_twin(place->bus))
		errx(STATUS_FAILED,
		     "setup cannot tell %s from another bus.\n"
		     "Unplug the other bus's adapter, and run setup again.",
		     bus_title(place->bus));
	if (!place->stored && !may_write(plan, place)) {
		puts("Nothing was written to that chip.");
		return STATUS_ABSENT;
	}

	complete(place, &config);
	client_load_driver(&config);
	begin_trials(place);
	try(place, &config);
	warn_of_light(place, &config);
	if (!make_readable(place, &config))
		return give_up(place, &config);
	/* A contrast was tried through the attribute, which a rebind would forget. */
	if (!client_runs(place->bus, &config))
		try(place, &config);

	if (!is_stored(place, &config))
		store_put(place->bus->id, place->address, &config);
	on_trial = NULL;

	puts("The display is set up, and will start at every boot.\n"
	     "Its settings are stored in " STORE ".");
	if (config_is(&config, SET_MODEL, "common"))
		puts("If the backlight stays dark, run: sudo lcdctl setup --model robot");
	if (config_is(&config, SET_MODEL, "plate"))
		puts("If the backlight stays dark, run: sudo lcdctl setup --model plate-clone");
	if (config_light(&config) == model_find("waveshare-mono")->light &&
	    !config_model(&config)->is_make)
		puts("If the display is from Waveshare, this command makes it brighter:\n"
		     "    sudo lcdctl setup --model waveshare-mono");
	say_how_to_write(display);

	return STATUS_OK;
}
