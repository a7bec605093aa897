/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The settings of one display. A setting has the same name and values on the
 * command line and in the stored file.
 */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "products/models.h"

#define HIGHEST_NUMBER	99

enum setting_id {
	SET_BUS,
	SET_ADDRESS,
	SET_MODEL,
	SET_SIZE,
	SET_ROM,
	SET_CONTROLLER,
	SET_PINS,
	SET_BL_ACTIVE_LOW,
	SET_SPLIT_ROW,
	SET_BUFFER_WIDTH,
	SET_BUSY_FLAG,
	SET_TIMING_SCALE,
	SET_GLYPHS,
	SET_VOLTS,
	SET_CONTRAST,
	SET_FOLLOWER,
	SET_BIAS,
	SET_LIGHT,
	SET_NUMBER,
	SETTINGS
};

struct setting {
	const char *name;
	/* For --help. A setting with no @argument is "yes" or "no", and "yes" if left bare. */
	const char *argument, *help;
	unsigned int families;
	/* It is one of @words, or what @parse accepts, or else a number in this range. */
	const char *words;
	const char *(*parse)(const char **value);
	unsigned int least, most;
	/* Its name in a description and in the Pi's overlay, if it is passed on as it is. */
	const char *property, *parameter;
};

/* Each value is in its usual spelling, or is NULL if it has not been chosen. */
struct config {
	const char *value[SETTINGS];
};

extern const struct setting settings[SETTINGS];

/* These return NULL, or what is wrong. */
const char *config_set(struct config *config, enum setting_id id, const char *value);
const char *config_misfit(const struct config *config, enum family family);
const char *config_fault(const struct config *config, enum family family);

const struct model *config_model(const struct config *config);
struct config config_of_model(const struct model *model);
struct config config_in_full(const struct config *config);
unsigned int config_light(const struct config *config);
bool config_light_is_active_low(const struct config *config);
unsigned int config_address(const struct config *config);
void config_size(const struct config *config, unsigned int *cols, unsigned int *rows);
bool config_has_two_chips(const struct config *config);
bool config_is(const struct config *config, enum setting_id id, const char *value);
bool config_same(const struct config *a, const struct config *b);
void config_add(struct config *config, const struct config *more);
const char *config_passed_on(const struct config *config, bool to_overlay);
const char *config_words(const struct config *config, const char *prefix);

#endif /* LCDCTL_CONFIG_H */
