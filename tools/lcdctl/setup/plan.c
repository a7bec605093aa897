// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings to start from: what was stored, and over it what the options give.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "config/pin-list.h"
#include "setup/ask.h"
#include "setup/setup.h"

/* A model's own settings take the place of those that were chosen for another. */
static struct config for_model(const struct config *stored, const struct model *model)
{
	const struct config usual = config_of_model(model);
	struct config config = *stored;
	enum setting_id id;

	/* Another kind of chip has other settings. */
	if (model->chip->family != config_model(stored)->chip->family)
		for (id = 0; id < SETTINGS; id++)
			if (id != SET_SIZE && id != SET_PINS && id != SET_NUMBER)
				config.value[id] = NULL;

	/* A booster must not come on at 5 V unless the person says that the supply has changed. */
	for (id = 0; id < SETTINGS; id++)
		if (usual.value[id] && !(id == SET_VOLTS && config_is(&config, id, "5")))
			config.value[id] = NULL;
	config.value[SET_BL_ACTIVE_LOW] = NULL;

	return config;
}

/* Stored pins would hide the wiring of a new model, but may be the only record of the wires. */
static bool keeps_pins(const struct config *config, const char *pins)
{
	const struct model *model = config_model(config);
	const char *fault = config_fault(config, model->chip->family);

	printf("The display has its own pins: %s\n", pins);
	if (!fault && ask_is_off())
		puts("Setup keeps them. To use the model's own wiring, add: --pins default");
	if (!fault)
		return ask_consent(xasprintf("Keep them with the model %s?", model->name), "--yes");

	printf("The model %s cannot have them: %s.\n", model->name, fault);
	if (!ask_consent("Forget them?", "--yes"))
		errx(STATUS_ABSENT, "nothing has been changed");
	puts("Setup uses the model's own wiring.");

	return false;
}

struct config plan_from_options(const struct options *options, const struct place *place)
{
	const struct config *given = &options->given, *stored = place->stored;
	const struct model *model = config_model(given);
	bool new_model = stored && model && model != config_model(stored);
	const char *pins = stored ? stored->value[SET_PINS] : NULL;
	const char *only_given = pin_list_merge(NULL, given->value[SET_PINS]);
	struct config config = { };

	if (stored)
		config = new_model ? for_model(stored, model) : *stored;
	config_add(&config, given);
	if (place->bus) {
		config.value[SET_BUS] = place->bus->id;
		config.value[SET_ADDRESS] = xasprintf("%#x", place->address);
	}

	if (stored && config_has_two_chips(stored) && !config_has_two_chips(&config))
		pins = pin_list_merge(pins, "en2=default");
	config.value[SET_PINS] = pin_list_merge(pins, given->value[SET_PINS]);
	if (new_model && !config_is(&config, SET_PINS, only_given ?: "") &&
	    !keeps_pins(&config, pins))
		config.value[SET_PINS] = only_given;

	return config;
}
