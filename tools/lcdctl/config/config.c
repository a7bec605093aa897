// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings, and the checking of their values.
 */

#include <string.h>

#include "config/config.h"
#include "config/pin-list.h"
#include "products/lights.h"
#include "screen/geometry.h"
#include "util.h"

#define MAX_COLS	64
/* One controller has this many cells. */
#define CONTROLLER_CELLS	80

#define FOR_WIRED	(FOR_PCF8574 | FOR_MCP23008 | FOR_GPIO)
#define FOR_PARALLEL	(FOR_WIRED | FOR_PLATE)
#define FOR_ALL		(FOR_PARALLEL | FOR_AIP31068 | FOR_ST703X)
#define FOR_I2C		(FOR_ALL & ~FOR_GPIO)

/* Each parser returns NULL, with *@value in its usual spelling; or describes the valid values. */

static const char *parse_bus(const char **value)
{
	return **value ? NULL : "a bus's number or name";
}

/* Without 0x, 39 could be either of two addresses that a backpack can have. */
static const char *parse_address(const char **value)
{
	unsigned long address = strtoul(*value, NULL, 16);

	if (strncasecmp(*value, "0x", 2) || (*value)[2 + strspn(*value + 2, "0123456789abcdef")] ||
	    address > UCHAR_MAX || !address_is_among(address, models->chip->addresses))
		return xasprintf("%s, with the 0x", addresses_in_words(models->chip->addresses));
	*value = xasprintf("%#lx", address);

	return NULL;
}

static const char *parse_model(const char **value)
{
	const struct model *model = model_find(*value);
	const struct unsupported *unsupported = unsupported_find(*value);
	const char *names = "";

	if (model) {
		*value = model->name;
		return NULL;
	}
	if (unsupported)
		return xasprintf("another model. That is %s. %s", unsupported->looks,
				 unsupported->advice);
	for (model = models; model->name; model++)
		names = xasprintf("%s %s", names, model->name);

	return xasprintf("one of:%s", names);
}

static const char *parse_light(const char **value)
{
	const unsigned int *at;

	for (at = lights_known(); *at; at++)
		if (!strcmp(*value, xasprintf("%#x", *at)))
			return NULL;

	if (!strcmp(*value, "none"))
		return NULL;

	return xasprintf("%s; or none", lights_in_words(lights_known()));
}

/* Take the digits at *@at, and the blanks after them. */
static const char *take_digits(const char **at)
{
	const char *digits = xasprintf("%.*s", (int)strspn(*at, "0123456789"), *at);

	*at += strlen(digits);
	*at += strspn(*at, " \t");

	return digits;
}

/* People write 16x2, 16 X 2, 16*2 or 16 by 2. Shops write 1602, 1602A or LCD1602. */
static const char *parse_size(const char **value)
{
	static const char * const crosses[] = { "x", "×", "*", "by", "" };
	const char *at = *value + (starts_with(*value, "lcd") ? strlen("lcd") : 0);
	const char *first, *second;
	unsigned int cols, rows;
	size_t i = 0;

	at += strspn(at, " \t");
	first = take_digits(&at);
	if (strlen(first) == strlen("1602")) {
		second = first + 2;
		first = xasprintf("%.2s", first);
		at += !!isalpha(*at);
	} else {
		while (!starts_with(at, crosses[i]))
			i++;
		at += strlen(crosses[i]);
		at += strspn(at, " \t");
		second = take_digits(&at);
	}

	if (*at || !parse_number(first, MAX_COLS, &cols) ||
	    !parse_number(second, LCD44780_MAX_ROWS, &rows) || !cols || !rows)
		return "columns and then rows, such as 16x2 or 20x4, with 4 rows at most";
	*value = xasprintf("%ux%u", cols, rows);

	return NULL;
}

/* People write 3.3, 3,3 V, 3V3 or 5 volts. A module that is sold for 3 V counts as 3.3. */
static const char *parse_volts(const char **value)
{
	const char *number = trimmed(*value, "v"), *unit = strchrnul(*value, 'v');
	double volts = 0;

	if (!strcmp(*value, "3v3") || !strcmp(*value, "5v0") || starts_with("volts", unit))
		parse_decimal(number, 5, &volts);
	if (volts != 5 && (volts < 3 || volts > 3.35))
		return "3.3 or 5";
	*value = volts == 5 ? "5" : "3.3";

	return NULL;
}

static const char *parse_rom(const char **value)
{
	return lcd44780_rom_named(*value) < 0 ? LCD44780_ROM_NAMES : NULL;
}

static const char *parse_controller(const char **value)
{
	const struct lcd44780_chip_info *info = lcd44780_chip_named(*value);
	const char *names = "one of:";

	if (info && !info->serial)
		return NULL;
	for (info = lcd44780_chips; info->compatible; info++)
		if (!info->serial)
			names = xasprintf("%s %s", names, lcd44780_chip_name(info));

	return names;
}

static const char *parse_pins(const char **value)
{
	struct pin_list pins = pin_list_empty();

	if (!pin_list_read(&pins, *value))
		return "a list such as rs=0,en=2. The names are rs, rw, en, en2, bl and d0 to d7";
	*value = pin_list_words(&pins, "", ",");

	return NULL;
}

const struct setting settings[SETTINGS] = {
	[SET_BUS] = {
		"bus", "BUS", "look only on this I2C bus, such as 1", FOR_I2C, .parse = parse_bus,
	},
	[SET_ADDRESS] = {
		"address", "ADDRESS", "the chip's address, such as 0x27", FOR_I2C,
		.parse = parse_address,
	},
	[SET_MODEL] = {
		"model", "MODEL", "the kind of display; see below", FOR_I2C, .parse = parse_model,
	},
	[SET_SIZE] = {
		"size", "COLSxROWS", "the size in characters, such as 16x2", FOR_ALL,
		.parse = parse_size,
	},
	[SET_ROM] = {
		"rom", "ROM", "the character set: " LCD44780_ROM_NAMES, FOR_ALL,
		.parse = parse_rom, .parameter = "rom",
	},
	[SET_CONTROLLER] = {
		"controller", "NAME", "the display's chip; an OLED needs ws0010", FOR_PARALLEL,
		.parse = parse_controller, .property = "hit,controller", .parameter = "controller",
	},
	[SET_PINS] = {
		"pins", "LIST", "your own pins, such as rs=6,en=4,d4=0", FOR_WIRED,
		.parse = parse_pins,
	},
	[SET_BL_ACTIVE_LOW] = {
		"bl-active-low", NULL, "the backlight is on when its pin is low", FOR_WIRED,
		.words = "yes no", .parameter = "bl_active_low",
	},
	[SET_SPLIT_ROW] = {
		"split-row", NULL, "the only row is wired as two halves", FOR_ALL,
		.words = "yes no",
		.property = "hit,split-row", .parameter = "split_row",
	},
	[SET_BUFFER_WIDTH] = {
		"buffer-width", "N", "how far after row 0 row 2 starts in memory", FOR_I2C,
		.least = 1, .most = MAX_COLS, .property = "internal-buffer-width",
	},
	[SET_BUSY_FLAG] = {
		"busy-flag", NULL, "read from the display (never with 5 V on GPIO pins)",
		FOR_PCF8574 | FOR_GPIO, .words = "yes no",
		.property = "hit,use-busy-flag", .parameter = "busy_flag",
	},
	[SET_TIMING_SCALE] = {
		"timing-scale", "PERCENT", "slow all signals down; 200 is half speed", FOR_ALL,
		.least = LCD44780_SCALE_MIN, .most = LCD44780_SCALE_MAX,
		.property = "hit,timing-scale-percent", .parameter = "timing_scale",
	},
	[SET_GLYPHS] = {
		"glyphs", "N", "how many custom characters fit, if not 8", FOR_I2C, .most = 8,
		.property = "hit,glyph-slots",
	},
	[SET_VOLTS] = {
		"volts", "3.3|5", "st7032, st7036: the supply voltage", FOR_ST703X,
		.parse = parse_volts,
	},
	[SET_CONTRAST] = {
		"contrast", "0-100", "st7032, st7036: the contrast at start", FOR_ST703X,
		.most = 100, .property = "hit,default-contrast",
	},
	[SET_FOLLOWER] = {
		"follower", "0-7", "st7032, st7036: the datasheet's follower ratio", FOR_ST703X,
		.most = 7, .property = "sitronix,follower-ratio",
	},
	[SET_BIAS] = {
		"bias", "4|5", "st7032, st7036: a bias of 1/4 or 1/5", FOR_ST703X, .words = "4 5",
		.property = "sitronix,bias",
	},
	[SET_LIGHT] = {
		"light", "ADDRESS", "aip31068: the backlight's chip, or none", FOR_AIP31068,
		.parse = parse_light,
	},
	[SET_NUMBER] = {
		"number", "N", "be /dev/lcdN; number 0 is also /dev/lcd", FOR_I2C,
		.most = HIGHEST_NUMBER,
	},
};

static const char *parse(const struct setting *setting, const char **value)
{
	unsigned int number;
	char **word;

	if (setting->parse)
		return setting->parse(value);

	if (setting->words) {
		for (word = split(setting->words, " "); *word; word++)
			if (!strcmp(*word, *value))
				return NULL;
		return xasprintf("one of: %s", setting->words);
	}

	if (!parse_number(*value, setting->most, &number) || number < setting->least)
		return xasprintf("a number from %u to %u", setting->least, setting->most);
	*value = xasprintf("%u", number);

	return NULL;
}

/* @value is NULL if the setting's name came alone. */
const char *config_set(struct config *config, enum setting_id id, const char *value)
{
	const struct setting *setting = &settings[id];
	char *at, *folded = xasprintf("%s", value ?: setting->argument ? "" : "yes");
	const char *wanted, *usual = folded;

	for (at = folded; *at && id != SET_BUS; at++)
		*at = tolower(*at);
	wanted = parse(setting, &usual);
	if (wanted)
		return xasprintf("%s cannot be '%.40s'; it must be %s", setting->name, value ?: "",
				 wanted);
	config->value[id] = usual;

	return NULL;
}

/* Check that the settings given so far suit that kind of display. */
const char *config_misfit(const struct config *config, enum family family)
{
	const struct model *model = config_model(config);
	enum setting_id id;

	for (id = 0; id < SETTINGS; id++)
		if (config->value[id] && !(settings[id].families & family))
			return xasprintf("%s has no setting %s",
					 model && family != FOR_GPIO ?
					 xasprintf("the model %s", model->name) :
					 "a display on GPIO pins",
					 settings[id].name);

	if (model && config->value[SET_ADDRESS] &&
	    !address_is_among(config_address(config), model->chip->addresses))
		return xasprintf("the model %s is at %s, not at %s", model->name,
				 addresses_in_words(model->chip->addresses),
				 config->value[SET_ADDRESS]);

	return NULL;
}

/* The same, and that no two wires share a pin. */
const char *config_fault(const struct config *config, enum family family)
{
	struct pin_list pins;

	return config_misfit(config, family) ?:
	       family & FOR_WIRED ? pin_list_of(config, &pins) : NULL;
}

const struct model *config_model(const struct config *config)
{
	return model_find(config->value[SET_MODEL] ?: "");
}

/* A model's default settings. */
struct config config_of_model(const struct model *model)
{
	struct config config = { };
	enum setting_id id;
	char **word;

	for (word = split(model->settings ?: "", " "); *word; word++) {
		const char *name = strsep(word, "=");

		for (id = 0; id < SETTINGS; id++)
			if (!strcmp(name, settings[id].name))
				config.value[id] = *word;
	}
	if (model->light)
		config.value[SET_LIGHT] = xasprintf("%#x", model->light);

	return config;
}

/* A copy of @config, with its model's defaults filled in. */
struct config config_in_full(const struct config *config)
{
	struct config full = config_of_model(config_model(config));

	config_add(&full, config);

	return full;
}

/* The address of the backlight's chip, or 0. */
unsigned int config_light(const struct config *config)
{
	return strtoul(config_in_full(config).value[SET_LIGHT] ?: "0", NULL, 16);
}

/* For a backpack or the GPIO pins. */
bool config_light_is_active_low(const struct config *config)
{
	const struct model *model = config_model(config);

	if (config->value[SET_BL_ACTIVE_LOW] || !model)
		return config_is(config, SET_BL_ACTIVE_LOW, "yes");

	return model_wiring(model)->light_active_low;
}

unsigned int config_address(const struct config *config)
{
	return strtoul(config->value[SET_ADDRESS] ?: "0", NULL, 16);
}

/* Both are 0 if no size is set. */
void config_size(const struct config *config, unsigned int *cols, unsigned int *rows)
{
	char *cross;

	*cols = strtoul(config->value[SET_SIZE] ?: "0x0", &cross, 10);
	*rows = strtoul(cross + 1, NULL, 10);
}

bool config_has_two_chips(const struct config *config)
{
	unsigned int cols, rows;

	config_size(config, &cols, &rows);

	return rows > 2 && 4 * cols > CONTROLLER_CELLS;
}

bool config_is(const struct config *config, enum setting_id id, const char *value)
{
	return !strcmp(config->value[id] ?: "", value);
}

bool config_same(const struct config *a, const struct config *b)
{
	return !strcmp(config_words(a, ""), config_words(b, ""));
}

void config_add(struct config *config, const struct config *more)
{
	enum setting_id id;

	for (id = 0; id < SETTINGS; id++)
		config->value[id] = more->value[id] ?: config->value[id];
}

/* The settings that go as they are into a Pi's overlay, or else into a description. */
const char *config_passed_on(const struct config *config, bool to_overlay)
{
	const char *name, *text = "";
	enum setting_id id;

	for (id = 0; id < SETTINGS; id++) {
		name = to_overlay ? settings[id].parameter : settings[id].property;
		if (name && config->value[id] && settings[id].argument)
			text = xasprintf("%s %s=%s", text, name, config->value[id]);
		else if (name && config_is(config, id, "yes"))
			text = xasprintf("%s %s%s", text, name, to_overlay ? "=true" : "");
	}

	return text;
}

/* As a line of the stored file; or as options, if @prefix is "--". */
const char *config_words(const struct config *config, const char *prefix)
{
	const char *text = "";
	enum setting_id id;

	for (id = 0; id < SETTINGS; id++)
		if (config->value[id])
			text = xasprintf("%s%s%s%s=%s", text, *text ? " " : "", prefix,
					 settings[id].name, config->value[id]);

	return text;
}
