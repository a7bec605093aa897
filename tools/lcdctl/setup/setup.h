/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "config/boot-file.h"
#include "config/config.h"
#include "system/buses.h"
#include "system/tree.h"
#include "util.h"

#define GPIO_DEVICE	"auxdisplay"
#define GPIO_NODE	TREE_ROOT "/" GPIO_DEVICE

#define SHIFTER_ADVICE	"A level shifter needs its ground and both supplies: 3.3 V on LV, 5 V on HV."

/* The command line. */
struct options {
	struct config given;
	/* Whether config.txt may be changed: 'y', 'n', or 0 to ask. */
	char boot_file;
	/* --i2c and --keep-bus. */
	bool on_i2c, keep_bus;
};

/* Where there is, or may be, a display. */
struct place {
	struct place *next;
	const struct connection *connection;
	/* NULL and 0 for the GPIO pins. */
	const struct bus *bus;
	unsigned int address;
	/* What was chosen for it before, or NULL. */
	const struct config *stored;
};

/* What the next boot will do with a display. */
enum kept { KEPT_ALREADY, KEPT_NOW, NOT_KEPT };

/* The steps of the dialogue that differ between I2C and GPIO. */
struct connection {
	/* Complete @config, and write nothing. Return false if the person does not agree. */
	bool (*plan)(const struct options *options, const struct place *place,
		     struct config *config);
	/* The display, if it runs with just that config; or else NULL. */
	const struct display *(*running)(const struct place *place, const struct config *config);
	/* Optional. Why no display can be started before a reboot; or NULL. */
	const char *(*needs_reboot)(void);
	/* Start the display in place of any other, or end the program. */
	const struct display *(*start)(const struct place *place, const struct config *config);
	/* Put back what ran before the first start. Return that display, or NULL. */
	const struct display *(*undo)(const struct place *place);
	/* Make the display start at every boot. */
	enum kept (*store)(const struct options *options, const struct place *place,
			   struct config *config);
	/* List what can keep the text from showing, apart from the size. */
	void (*list_causes)(const struct place *place, const struct config *config);
};

/* search.c */
void print_buses(void);
const struct place *look(const struct options *options, enum status *status);

/* dialogue.c */
const char *place_title(const struct place *place);
const struct display *show_greeting(const struct place *place, const struct config *config);
enum status run_dialogue(const struct options *options, const struct place *place);

/* plan.c */
struct config plan_from_options(const struct options *options, const struct place *place);

/* confirm.c */
bool confirm(const struct place *place, struct config *config, const char **hint);

/* greeting.c */
void wait_for_udev(void);
void light_up(const struct display *display);
void greet(const struct display *display);
void end_greeting(const struct display *display);
const char *greeting_question(const struct display *display);
const char *nodes_of(const struct display *display);
void say_how_to_write(const struct display *display);

/* products.c */
void print_products(void);
void ask_model(const struct place *place, struct config *config);
void ask_volts(struct config *config);
void find_light(const struct place *place, struct config *config);

/* on-i2c.c */
extern const struct connection on_i2c;
bool is_answering(const struct bus *bus, unsigned int address);

/* on-gpio.c */
const struct place *gpio_place(void);
const struct display *gpio_display(void);
const struct config *gpio_stored(void);
bool gpio_remove(const struct options *options);

/* pi.c */
bool pi_run(const char *command);
enum kept pi_keep(const struct options *options, const struct block *block, const char *lines);
bool pi_take_out(const struct options *options, const struct block *block);
bool pi_bus_is_off(void);
bool pi_switch_bus_on(const struct options *options);
enum kept pi_keep_bus(const struct options *options);
bool pi_remove_bus(const struct options *options);
unsigned int pi_waiting_overlays(bool say);
void pi_refuse_rival(unsigned int address);

/* stored.c */
void remove_stored(const struct config *config);
enum status setup_list(void);
enum status setup_restore(void);
enum status setup_remove(const struct options *options);

#endif /* LCDCTL_SETUP_H */
