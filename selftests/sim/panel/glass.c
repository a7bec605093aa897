// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a person would see: which DDRAM address each cell of the glass shows.
 */

#include <linux/string.h>

#include "../sim.h"

bool sim_visible(const struct sim_panel *panel, const struct sim_chip *chip)
{
	const struct sim_family *family = panel->module->family;

	return panel->powered && chip->display && (!family->lit || family->lit(panel, chip));
}

static void look_at_cell(const struct sim_panel *panel, struct sim_glass *glass,
			 unsigned int x, unsigned int y)
{
	const struct sim_chip *chip = &panel->chip[panel->chips == 2 ? y / 2 : 0];
	unsigned int line = y % 2, pitch = 0x40, segment = x, address;

	if (sim_has_three_lines(panel)) {
		line = y;
		pitch = 0x10;
	} else if (panel->split) {
		line = x >= panel->cols / 2;
		segment = x % (panel->cols / 2);
	} else if (panel->chips == 1 && y >= 2) {
		segment += panel->stride ?: panel->cols;
	}

	/* In one-line mode, the second line's commons are not driven at all. */
	if (!sim_visible(panel, chip) || (line && !chip->two_lines))
		return;

	address = line * pitch + (segment + chip->shift) % sim_chip_line_cells(chip);
	glass->code[y][x] = chip->ddram[address];

	if ((chip->cursor || chip->blink) && !chip->in_cgram && chip->counter == address) {
		glass->cursors++;
		glass->cursor_x = x;
		glass->cursor_y = y;
		glass->underline = chip->cursor;
		glass->blink = chip->blink;
	}
}

void sim_glass(const struct sim_panel *panel, struct sim_glass *glass)
{
	unsigned int x, y;

	*glass = (struct sim_glass){ .cursor_x = -1, .cursor_y = -1 };
	memset(glass->code, ' ', sizeof(glass->code));

	for (y = 0; y < panel->rows; y++)
		for (x = 0; x < panel->cols; x++)
			look_at_cell(panel, glass, x, y);
}
