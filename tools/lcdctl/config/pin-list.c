// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lists of pins such as "rs=20,en=21", and the wiring that they make with the defaults.
 */

#include <string.h>

#include "config/pin-list.h"
#include "util.h"

#define EXPANDER_PINS	8
#define HEADER_GPIOS	28
#define DEFAULT_WORD	"default"

/* The defaults of the Pi's overlay, and its second enable and low data lines. */
#define PI_PINS		"rs=20,en=21,d4=6,d5=13,d6=19,d7=26"
#define PI_LOW_DATA	"d0=22,d1=23,d2=24,d3=25"
#define PI_ENABLE2	16

/* As in the overlays' parameters, which start with "pin_". */
static const char * const names[WIRES] = {
	"en", "en2", "rw", "rs", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "bl",
};

struct pin_list pin_list_empty(void)
{
	struct pin_list pins;
	enum wire_id id;

	for (id = 0; id < WIRES; id++)
		pins.of[id] = NO_PIN;

	return pins;
}

const char *pin_list_name(enum wire_id id)
{
	return names[id];
}

/* Change the pins that @text names. Return whether it is such a list. */
bool pin_list_read(struct pin_list *pins, const char *text)
{
	char **item, **items = split(text, ", ");
	unsigned int number, seen = 0;
	enum wire_id id;

	for (item = items; *item; item++) {
		char *value = *item, *name = strsep(&value, "=");

		if (item == items && !value && !strcmp(name, DEFAULT_WORD)) {
			for (id = 0; id < WIRES; id++)
				pins->of[id] = DEFAULT_PIN;
			continue;
		}
		for (id = 0; id < WIRES && strcmp(name, names[id]); id++)
			;
		if (id == WIRES || seen & BIT(id) || !value)
			return false;
		if (parse_number(value, UCHAR_MAX, &number))
			pins->of[id] = number;
		else if (!strcmp(value, DEFAULT_WORD))
			pins->of[id] = DEFAULT_PIN;
		else
			return false;
		seen |= BIT(id);
	}

	return *items;
}

const char *pin_list_words(const struct pin_list *pins, const char *prefix, const char *between)
{
	const char *text = "";
	enum wire_id id;

	for (id = 0; id < WIRES; id++)
		if (pins->of[id] != NO_PIN)
			text = xasprintf("%s%s%s%s=%s", text, *text ? between : "", prefix,
					 names[id], pins->of[id] == DEFAULT_PIN ? DEFAULT_WORD :
					 xasprintf("%d", pins->of[id]));

	return text;
}

/* @list with @changes made to it. Each of the three is NULL if it names no pin. */
const char *pin_list_merge(const char *list, const char *changes)
{
	struct pin_list pins = pin_list_empty();
	enum wire_id id;

	pin_list_read(&pins, list ?: "");
	pin_list_read(&pins, changes ?: "");
	for (id = 0; id < WIRES; id++)
		if (pins.of[id] == DEFAULT_PIN)
			pins.of[id] = NO_PIN;
	list = pin_list_words(&pins, "", ",");

	return *list ? list : NULL;
}

static bool has_low_data(const struct pin_list *pins)
{
	enum wire_id id;

	for (id = WIRE_DB0; id < WIRE_DB4; id++)
		if (pins->of[id] != NO_PIN)
			return true;

	return false;
}

static const char *check(const struct pin_list *pins, int count, const char *owner)
{
	enum wire_id id, other;

	for (id = 0; id < WIRES; id++) {
		if (pins->of[id] >= count)
			return xasprintf("%s cannot be %d: %s are 0 to %d", names[id], pins->of[id],
					 owner, count - 1);
		for (other = 0; other < id; other++)
			if (pins->of[id] != NO_PIN && pins->of[id] == pins->of[other])
				return xasprintf("%s and %s are both on pin %d", names[other],
						 names[id], pins->of[id]);
	}

	return NULL;
}

static const char *on_gpio(struct pin_list *pins, const char *given, bool two_chips)
{
	pin_list_read(pins, given);
	if (has_low_data(pins))
		pin_list_read(pins, PI_LOW_DATA);
	pin_list_read(pins, PI_PINS);
	if (two_chips)
		pins->of[WIRE_E2] = PI_ENABLE2;
	pin_list_read(pins, given);

	return check(pins, HEADER_GPIOS, "the header's GPIO numbers");
}

static const char *on_backpack(struct pin_list *pins, const char *given, bool two_chips,
			       const struct backpack *backpack)
{
	struct wire wires[WIRES] = { };
	enum wire_id id;

	pin_list_read(pins, given);
	if (has_low_data(pins))
		return "a backpack has no pins for d0 to d3";

	backpack_wire(backpack, wires);
	/* A second enable takes the place of RW, which is then grounded. */
	if (two_chips || pins->of[WIRE_E2] != NO_PIN)
		wires[WIRE_E2] = wires[WIRE_RW];
	if (wires[WIRE_E2].name || backpack == &adafruit_backpack)
		wires[WIRE_RW].name = NULL;
	for (id = 0; id < WIRES; id++)
		if (pins->of[id] == NO_PIN && wires[id].name)
			pins->of[id] = wires[id].offset;

	return check(pins, EXPANDER_PINS, "the pins of the backpack's chip");
}

/* The whole wiring of a backpack, or with no model of the Pi. Return NULL, or its fault. */
const char *pin_list_of(const struct config *config, struct pin_list *pins)
{
	const struct model *model = config_model(config);
	const char *given = pin_list_merge(NULL, config->value[SET_PINS]) ?: "";
	bool two_chips = config_has_two_chips(config);

	*pins = pin_list_empty();

	return model ? on_backpack(pins, given, two_chips, model_wiring(model)) :
		       on_gpio(pins, given, two_chips);
}
