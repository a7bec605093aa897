/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "config/config.h"
#include "system/buses.h"
#include "util.h"

/* The command line. */
struct plan {
	struct config given;
	/* Whether config.txt may be changed: 'y', 'n', or 0 to ask. */
	char boot_file;
};

/* An address where there is, or may be, a display. */
struct place {
	struct place *next;
	const struct bus *bus;
	unsigned int address;
	/* What was chosen for it before, or NULL. */
	const struct config *stored;
};

/* search.c */
void print_buses(void);
const struct place *search(const struct plan *plan, bool *device_tree_has_one);
void name_unsupported(const struct plan *plan);
const char *place_title(const struct place *place);

/* greeting.c */
void light_up(const struct display *display);
void greet(const struct display *display);
const char *greeting_question(const struct display *display);
void say_how_to_write(const struct display *display);

/* products.c */
void print_products(void);
void ask_model(const struct place *place, struct config *config);
void find_light(const struct place *place, struct config *config);

/* on-i2c.c */
enum status setup_on_i2c(const struct plan *plan, const struct place *place);

/* on-pi.c */
bool pi_switch_bus_on(const struct plan *plan);
enum status setup_on_gpio(const struct plan *plan);
bool pi_undo(const struct plan *plan);

/* stored.c */
enum status setup_restore(void);
enum status setup_remove(const struct plan *plan);

#endif /* LCDCTL_SETUP_H */
