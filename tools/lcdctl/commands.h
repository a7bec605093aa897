/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include <stdbool.h>

#include "output/area.h"
#include "util.h"

/* The command line. Options that were not given are NULL or false. */
struct request {
	const char *command;
	const char *display;
	const char *row;
	struct area_options place;
	const char *encoding;
	const char *pages;
	const char *label;
	const char *max;
	/* --for */
	const char *alert;
	const char *every;
	const char *address;
	const char *bus;
	const char *model;
	bool escapes;
	bool center;
	bool right;
	bool columns;
	bool wrap;
	bool scroll;
	bool big;
	bool follow;
	bool plain;
	bool unbind;
	bool read_back;
	bool pattern_only;
	bool report;
	bool text;
	bool adafruit;
	bool direct;
	/* What follows the command's name. */
	int count;
	char **args;
	/* The only argument is "-", with no "--" before it. */
	bool lone_dash;
};

enum status run_list(const struct request *request);
enum status run_print(const struct request *request);
enum status run_bar(const struct request *request);
enum status run_clear(const struct request *request);
enum status run_watch(const struct request *request);
enum status run_show(const struct request *request);
enum status run_contrast(const struct request *request);
enum status run_brightness(const struct request *request);
enum status run_backlight(const struct request *request);
enum status run_cursor(const struct request *request);
enum status run_switch(const struct request *request);
enum status run_period(const struct request *request);
enum status run_on_shutdown(const struct request *request);
enum status run_geometry(const struct request *request);
enum status run_save(const struct request *request);
enum status run_restore(const struct request *request);
enum status run_forget(const struct request *request);
enum status run_glyph(const struct request *request);
enum status run_doctor(const struct request *request);
enum status run_wiring(const struct request *request);
enum status run_setup(const struct request *request);
enum status run_program(const struct request *request);
enum status run_serial(const struct request *request);

#endif /* LCDCTL_COMMANDS_H */
