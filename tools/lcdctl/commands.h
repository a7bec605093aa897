/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include <stdbool.h>

#include "util.h"

/* The command line. Options that were not given are NULL or false. */
struct request {
	const char *display;
	const char *row;
	bool escapes;
	bool plain;
	bool unbind;
	bool read_back;
	bool pattern_only;
	/* What follows the command's name. */
	int count;
	char **args;
};

enum status run_list(const struct request *request);
enum status run_print(const struct request *request);
enum status run_clear(const struct request *request);
enum status run_show(const struct request *request);
enum status run_contrast(const struct request *request);
enum status run_backlight(const struct request *request);
enum status run_geometry(const struct request *request);
enum status run_glyph(const struct request *request);
enum status run_doctor(const struct request *request);
enum status run_wiring(const struct request *request);

void show_framed(const char *text, unsigned int cols);

#endif /* LCDCTL_COMMANDS_H */
