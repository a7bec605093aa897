// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which board this is, by the compatible of its device tree.
 */

#include <string.h>

#include "system/board.h"
#include "system/tree.h"
#include "util.h"

/* The first that matches counts: a PocketBeagle claims to be a BeagleBone too. */
static const struct board {
	const char *compatible;
	enum overlays overlays;
	/* The header's I2C bus: its label, and its alias for a tree that has no labels. */
	const char *label, *alias;
} boards[] = {
	{ "raspberrypi,*", OVERLAYS_PI, "i2c_arm", "i2c1" },
	{ "ti,am335x-pocketbeagle", OVERLAYS_BEAGLEBONE_I2C, "i2c2", "i2c2" },
	{ "ti,am335x-bone", OVERLAYS_BEAGLEBONE, "i2c2", "i2c2" },
	{ "beagle,am5729-beagleboneai", OVERLAYS_NONE, "i2c4", "i2c3" },
	{ "beagle,j721e-beagleboneai64", OVERLAYS_NONE, "main_i2c2", NULL },
	{ "beagle,am62-pocketbeagle2", OVERLAYS_NONE, "main_i2c2", NULL },
	{ "beagle,am67a-beagley-ai", OVERLAYS_NONE, "mcu_i2c0", NULL },
	{ NULL, OVERLAYS_NONE, NULL, NULL },
};

static const struct board *this_board(void)
{
	const struct board *board = boards;

	while (board->compatible && !tree_match(TREE_ROOT, board->compatible))
		board++;

	return board;
}

enum overlays board_overlays(void)
{
	return this_board()->overlays;
}

bool board_is_pi(void)
{
	return board_overlays() == OVERLAYS_PI;
}

/* Whether a @section of config.txt, such as "[pi4]", is known to be for other models only. */
bool board_skips_section(const char *section)
{
	/* From "Model filters" in Raspberry Pi's manual. A Pi 400 also reads [pi4], and so on. */
	static const char * const filters[][2] = {
		{ "[pi0]", "model-zero*" }, { "[pi0w]", "model-zero*-w" },
		{ "[pi02]", "model-zero-2*" }, { "[pi1]", "model-[ab]*" },
		{ "[pi1]", "compute-module" }, { "[cm1]", "compute-module" },
		{ "[pi2]", "2-*" }, { "[pi3]", "3-*" }, { "[pi3+]", "3-*-plus" },
		{ "[cm3]", "3-compute-*" }, { "[cm3+]", "3-compute-*" },
		{ "[pi4]", "4*" }, { "[pi400]", "400" },
		{ "[cm4]", "4-compute-*" }, { "[cm4s]", "4-compute-*" },
		{ "[pi5]", "5*" }, { "[pi500]", "500*" }, { "[cm5]", "5-compute-*" },
	};
	bool known = false;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(filters); i++) {
		if (strcmp(section, filters[i][0]))
			continue;
		if (tree_match(TREE_ROOT, xasprintf("raspberrypi,%s", filters[i][1])))
			return false;
		known = true;
	}

	return known && board_is_pi();
}

/* The node of the I2C bus on the board's header, on or off; NULL if it is not known. */
const char *board_header_bus(void)
{
	const struct board *board = this_board();
	const char *path = board->label ? read_value(TREE_ROOT "/__symbols__", board->label) : NULL;

	if (!path && board->alias)
		path = read_value(TREE_ROOT "/aliases", board->alias);

	return path ? resolve(TREE_ROOT, path) : NULL;
}

/* Whether the device tree has that bus switched on. It may still have no driver. */
bool board_header_is_on(void)
{
	const char *node = board_header_bus();

	return node && !tree_disabled(node);
}
