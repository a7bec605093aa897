/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The commands and options. The command line is read by these tables, the help is made
 * from them, and the shell's completion reads the help.
 */
#ifndef LCDCTL_TABLE_H
#define LCDCTL_TABLE_H

#include "commands.h"

/* The letters of the options that every command takes. */
#define COMMON_OPTIONS	"dVh"
/* Those that can be typed as a letter, in the form that getopt() takes. */
#define SHORT_OPTIONS	"d:r:efVh"

struct command {
	const char *name;
	enum status (*run)(const struct request *request);
	int least, most;
	/* The letters of the options that it takes besides the common ones. */
	const char *options;
	/* Completion offers the words in small letters, and files for FILE or PATH. */
	const char *args;
	const char *summary;
	/* The rest of its help; NULL if it reads its own options, --help among them. */
	const char *details;
};

struct long_option {
	const char *name;
	char letter;
	/* Options that were released together share a number, and later ones have a higher. */
	unsigned int batch;
	/* NULL if it takes none. */
	const char *argument;
	/* NULL for another spelling of the one before. */
	const char *help;
};

/* Each ends with one that has no name. */
extern const struct command commands[];
extern const struct long_option long_options[];

#endif /* LCDCTL_TABLE_H */
