// SPDX-License-Identifier: GPL-2.0-only
/*
 * Listing the products, and asking which one the user has.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "products/lights.h"
#include "setup/ask.h"
#include "setup/setup.h"

/* Append a product's settings to the Pi's overlay line and to the BeagleBone's variables. */
static void add_overlay_words(const struct model *model, const char **pi, const char **bone)
{
	const struct config usual = config_of_model(model);
	const char *follower = usual.value[SET_FOLLOWER], *contrast = usual.value[SET_CONTRAST];
	unsigned int cols, rows;

	config_size(&usual, &cols, &rows);
	if (cols && cols != 16) {
		*pi = xasprintf("%s,display_width=%u", *pi, cols);
		*bone = xasprintf("%s GEOMETRY=%ux%u", *bone, cols, rows);
	}
	if (config_is(&usual, SET_VOLTS, "5")) {
		*pi = xasprintf("%s,no_booster", *pi);
		*bone = xasprintf("%s BOOSTER=0", *bone);
	}
	if (follower) {
		*pi = xasprintf("%s,follower=%s", *pi, follower);
		*bone = xasprintf("%s FOLLOWER=%s", *bone, follower);
	}
	if (contrast) {
		*pi = xasprintf("%s,contrast=%s", *pi, contrast);
		*bone = xasprintf("%s CONTRAST=%s", *bone, contrast);
	}
	if (model->light) {
		*pi = xasprintf("%s,rgb_addr=%#x", *pi, model->light);
		*bone = xasprintf("%s RGB_ADDR=%#x", *bone, model->light);
	}
}

static void print_model(const struct model *model)
{
	const char *pi = xasprintf("dtoverlay=lcd44780-%s", model->chip->overlay);
	const char *bone = xasprintf("BACKPACK=%s", model->chip->backpack ?: model->name);
	const struct config usual = config_of_model(model);
	const char *words = config_words(&usual, "--");

	add_overlay_words(model, &pi, &bone);
	printf("%s\n  How to tell: %s\n  Chip: %s at %s\n", model->name, model->looks,
	       model->chip->title, addresses_in_words(model->chip->addresses));
	if (*words)
		printf("  Settings: %s\n", words);
	printf("  Raspberry Pi: %s%s%s\n", pi, model->parameter ? "," : "", model->parameter ?: "");
	if (!strcmp(model->name, JOY_IT))
		bone = "lcdctl setup";
	printf("  BeagleBone: %s%s%s\n", bone, model->variable ? " " : "", model->variable ?: "");
}

void print_products(void)
{
	const struct unsupported *unsupported;
	const struct model *model;

	puts("These are the names for --model:\n");
	for (model = models; model->name; model++)
		print_model(model);

	puts("\nSetup cannot start these:\n");
	for (unsupported = unsupported_models; unsupported->name; unsupported++)
		printf("%s\n  How to tell: %s\n  What to do: %s\n", unsupported->name,
		       unsupported->looks, unsupported->advice);
}

/* Ask which of @count models it is. @last is one more answer, or NULL; it gives NULL. */
static const struct model *ask_among(const struct model **list, unsigned int count,
				     const char *last)
{
	const char *names[UCHAR_MAX] = { };
	unsigned int i, width = 0;

	for (i = 0; i < count; i++) {
		names[i] = list[i]->name;
		if (strlen(names[i]) > width)
			width = strlen(names[i]);
	}
	for (i = 0; i < count; i++)
		printf("  %u. %-*s  %s\n", i + 1, width, list[i]->name, list[i]->looks);
	if (last)
		printf("  %u. %s\n", count + 1, last);
	i = ask_choice("Which product do you have?", names, count + !!last, "--model");

	return i < count ? list[i] : NULL;
}

/* Let the person name a make of @model; with @light, one that has its light there. */
static const struct model *ask_make(const struct model *model, unsigned int light)
{
	const struct model *make, *list[UCHAR_MAX];
	unsigned int count = 0;
	bool matters = false;

	for (make = models; make->name; make++) {
		if (!make->is_make || make->chip != model->chip || make->light != light)
			continue;
		list[count++] = make;
		matters |= !light || make->property;
	}
	if (!matters)
		return model;

	puts("Some products need their own settings:");

	return ask_among(list, count, "another product, or I do not know") ?: model;
}

void ask_model(const struct place *place, struct config *config)
{
	const struct unsupported *unsupported = unsupported_at(place->address);
	const struct model *model, *list[UCHAR_MAX];
	unsigned int count = 0;

	for (model = models; model->name; model++)
		if (address_is_among(place->address, model->offered))
			list[count++] = model;

	model = list[0];
	if (count > 1 || unsupported) {
		if (place->address == LCD44780_AIP31068_ADDRESS)
			puts("A backpack has this address only if its A0 pads are soldered.");
		printf("Several products use the address %#x:\n", place->address);
		model = ask_among(list, count, unsupported ? unsupported->looks : NULL);
	}
	if (!model)
		errx(STATUS_ABSENT, "setup cannot start that display. %s", unsupported->advice);

	/* Only an ST703x needs its make's settings in order to show text. */
	if (model->chip->family == FOR_ST703X)
		model = ask_make(model, 0);
	config->value[SET_MODEL] = model->name;
}

/* An ST703x's booster is made for 3.5 V at most, so its supply cannot be found by trying. */
void ask_volts(struct config *config)
{
	const struct model *model = config_model(config);
	const char *usual = config_of_model(model).value[SET_VOLTS];

	if (model->chip->family != FOR_ST703X || config->value[SET_VOLTS])
		return;

	/* At 5 V the booster stays off, which harms nothing. */
	if (usual && (ask_is_off() || !strcmp(usual, "5"))) {
		printf("Setup assumes that the VDD pin gets %s V. If not, give --volts.\n",
		       usual);
		config->value[SET_VOLTS] = usual;
	}
	ask_setting(config, SET_VOLTS, "How many volts does the display's VDD pin get, 3.3 or 5?");
}

/* Whether the display was stored as an AiP31068, and without a light at @address. */
static bool is_new_light(const struct place *place, unsigned int address)
{
	return place->stored && config_model(place->stored)->chip->family == FOR_AIP31068 &&
	       config_light(place->stored) != address;
}

/* Look for the backlight's chip, unless the model or the user has given its address. */
void find_light(const struct place *place, struct config *config)
{
	const struct model *model = config_model(config);
	const unsigned int *found;

	if (model->chip->family != FOR_AIP31068 || model->light || config->value[SET_LIGHT])
		return;

	found = lights_found(place->bus->number);
	if (!*found) {
		puts("No chip for a backlight was found. If the backlight stays dark, name your\n"
		     "product with --model. To list the products, run: lcdctl setup --products");
		return;
	}
	if (ask_is_off() && (found[1] || is_new_light(place, *found))) {
		printf("The backlight's chip could be at %s. Setup does not guess.\n"
		       "To use that chip, run setup again with --light and the chip's address.\n",
		       lights_in_words(found));
		return;
	}
	if (ask_is_off() && light_hazard(*found)) {
		printf("The chip at %#x may be the backlight's, or %s.\n"
		       "Setup does not guess. If it is the backlight's, add: --light %#x\n", *found,
		       light_hazard(*found), *found);
		return;
	}

	config->value[SET_LIGHT] = "none";
	for (; *found; found++) {
		printf("There is a chip at %#x, where %s has its backlight.\n", *found,
		       light_owners(*found));
		if (light_hazard(*found))
			printf("It may also be %s, which a wrong answer can damage.\n",
			       light_hazard(*found));
		if (ask_consent("Other devices use that address too.\n"
				"Is that chip part of your display?", "--light"))
			break;
	}
	if (!*found)
		return;

	config->value[SET_LIGHT] = xasprintf("%#x", *found);
	if (!ask_is_off())
		config->value[SET_MODEL] = ask_make(model, *found)->name;
}
