// SPDX-License-Identifier: GPL-2.0-only
/*
 * Trying settings until the person can read the greeting and sees the backlight.
 */

#include <stdio.h>
#include <string.h>

#include "config/pin-list.h"
#include "setup/ask.h"
#include "setup/setup.h"

#define LIGHT_QUESTION	"Is the backlight on?"

struct trials {
	const struct place *place;
	/* The best settings so far. */
	struct config config;
	/* What the person last said of the backlight. */
	enum answer lit;
};

/* A yes counts only for the settings that ran then: udev may have started the stored ones. */
static bool is_read_with(struct trials *trials, const struct config *config)
{
	const struct place *place = trials->place;

	do {
		if (!ask_consent(greeting_question(show_greeting(place, config)), "--yes"))
			return false;
	} while (!place->connection->running(place, config) && !ask_is_off());
	trials->config = *config;

	return true;
}

static bool is_read(struct trials *trials)
{
	return is_read_with(trials, &trials->config);
}

/* Change @config to drive the backlight the other way. Return the option for that, or NULL. */
static const char *other_light(struct config *config)
{
	static const char * const twins[][2] = {
		{ "common", "robot" }, { "robot", "common" },
		{ "plate", "plate-clone" }, { "plate-clone", "plate" },
	};
	const struct model *model = config_model(config);
	struct pin_list pins;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(twins) && !config->value[SET_BL_ACTIVE_LOW]; i++) {
		if (config_is(config, SET_MODEL, twins[i][0])) {
			config->value[SET_MODEL] = twins[i][1];
			return xasprintf("--model %s", twins[i][1]);
		}
	}
	if ((model && !model_wiring(model)) || pin_list_of(config, &pins) ||
	    pins.of[WIRE_LIGHT] == NO_PIN)
		return NULL;

	config->value[SET_BL_ACTIVE_LOW] = config_light_is_active_low(config) ? "no" : "yes";

	return xasprintf("--bl-active-low=%s", config->value[SET_BL_ACTIVE_LOW]);
}

static void check_light(struct trials *trials)
{
	struct config other = trials->config;
	const char *option = other_light(&other);

	if (!option)
		return;

	trials->lit = ask_optional(LIGHT_QUESTION);
	if (trials->lit != ANSWER_NO)
		return;

	printf("Trying the backlight as with %s.\n", option);
	show_greeting(trials->place, &other);
	if (ask_optional(LIGHT_QUESTION) == ANSWER_YES) {
		trials->lit = ANSWER_YES;
		trials->config = other;
	} else {
		show_greeting(trials->place, &trials->config);
	}
}

static bool try_contrasts(struct trials *trials)
{
	/* Around the default first. Modules on 5 V, or with a high follower, need the low ones. */
	static const char * const levels[] = { "50", "62", "38", "75", "25", "14", "6", "90" };
	struct config other = trials->config;
	const char *tried = config_in_full(&other).value[SET_CONTRAST] ?: levels[0];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		if (!strcmp(levels[i], tried))
			continue;
		printf("Trying a contrast of %s.\n", levels[i]);
		other.value[SET_CONTRAST] = levels[i];
		if (is_read_with(trials, &other))
			return true;
	}

	return false;
}

static bool try_halves(struct trials *trials, struct config config)
{
	if (!config_is(&config, SET_SIZE, "16x1") || config.value[SET_SPLIT_ROW])
		return false;

	puts("Trying the row as two halves. Most 16x1 displays are wired that way.");
	config.value[SET_SPLIT_ROW] = "yes";

	return is_read_with(trials, &config);
}

/* Whether the text goes by the same pins. Such models differ only in their backlight. */
static bool is_wired_alike(const struct model *a, const struct model *b)
{
	return !memcmp(model_wiring(a)->pins, model_wiring(b)->pins, sizeof(backpacks->pins));
}

static bool try_wirings(struct trials *trials)
{
	const struct model *first = config_model(&trials->config), *last = first, *model;
	struct config other = trials->config;

	if (!first || first->chip->family != FOR_PCF8574 || other.value[SET_PINS])
		return false;

	other.value[SET_BL_ACTIVE_LOW] = NULL;
	for (model = models; model->name; model++) {
		if (model->chip != first->chip || is_wired_alike(model, first) ||
		    is_wired_alike(model, last))
			continue;
		printf("Trying the wiring \"%s\": %s.\n", model->name, model->looks);
		last = model;
		other.value[SET_MODEL] = model->name;
		if (is_read_with(trials, &other) || try_halves(trials, other)) {
			check_light(trials);
			return true;
		}
	}

	/* The person may have found the knob only by now. */
	printf("Trying the wiring \"%s\" again. Turn the knob once more, all the way.\n",
	       first->name);

	return is_read(trials) || try_halves(trials, trials->config);
}

static bool make_readable(struct trials *trials)
{
	const struct model *model = config_model(&trials->config);
	bool read = is_read(trials);

	if (model && model->chip->family & (FOR_ST703X | FOR_AIP31068))
		return read || (model->chip->family == FOR_ST703X && try_contrasts(trials));

	/* A display with light text on a dark ground cannot be read without its backlight. */
	check_light(trials);
	if (read)
		return true;

	puts(model ? "Find the contrast knob. It is the small screw on the back of the display." :
		     "Find the contrast knob. It is the potentiometer on the display's V0 pin.");
	puts("Turn it slowly from one end to the other, and stop when you see text.\n"
	     "If you see no text, stop where dark blocks begin to show.");

	return is_read(trials) || try_halves(trials, trials->config) || try_wirings(trials);
}

static const char *light_hint(const struct trials *trials)
{
	struct config other = trials->config;
	const char *option = other_light(&other);

	if (trials->lit == ANSWER_NO)
		return trials->place->bus ?
		       "The backlight stayed dark. On a backpack, check the jumper marked LED." :
		       "The backlight stayed dark. Check the wires to the display's pins A and K.";

	return trials->lit || !option ? NULL :
	       xasprintf("If the backlight stays dark, run setup again with %s", option);
}

/*
 * Return whether the text was read. The display then runs with @config, which may have
 * changed. @hint gets advice about the backlight, or NULL.
 */
bool confirm(const struct place *place, struct config *config, const char **hint)
{
	struct trials trials = { .place = place, .config = *config };

	if (!make_readable(&trials))
		return false;

	*config = trials.config;
	*hint = light_hint(&trials);

	return true;
}
