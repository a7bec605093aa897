/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PIN_LIST_H
#define LCDCTL_PIN_LIST_H

#include "config/config.h"

#define NO_PIN		(-1)
/* In a list of changes: the wire goes back to its default. */
#define DEFAULT_PIN	(-2)

/* The expander's pin or the Pi's GPIO for each wire. */
struct pin_list {
	int of[WIRES];
};

struct pin_list pin_list_empty(void);
const char *pin_list_name(enum wire_id id);
bool pin_list_read(struct pin_list *pins, const char *text);
const char *pin_list_words(const struct pin_list *pins, const char *prefix, const char *between);
const char *pin_list_merge(const char *list, const char *changes);
const char *pin_list_of(const struct config *config, struct pin_list *pins);

#endif /* LCDCTL_PIN_LIST_H */
