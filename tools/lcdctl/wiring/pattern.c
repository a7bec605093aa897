// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test pattern: each row has its number, letters, and a solid block at the end.
 */

#include "glyphs/glyphs.h"
#include "wiring/panel.h"
#include "util.h"

/* A glyph, since only one of the ROMs has a solid block. */
#define BLOCK_CODE	0
#define BLOCK_TEXT	"\xe2\x96\x88"

static unsigned char pattern_code(const struct panel *panel, unsigned int x, unsigned int y)
{
	if (x == panel->cols - 1)
		return BLOCK_CODE;

	return x ? (y % 2 ? 'a' : 'A') + (x - 1) % 26 : '0' + y;
}

static void define_block(struct panel *panel, unsigned int chip)
{
	unsigned int y;

	panel_write(panel, chip, PANEL_SET_CGRAM | BLOCK_CODE * GLYPH_HEIGHT);
	for (y = 0; y < GLYPH_HEIGHT; y++)
		panel_write(panel, chip, PANEL_DATA | ((1 << GLYPH_WIDTH) - 1));
}

/* Return the row as text. */
static const char *show_row(struct panel *panel, unsigned int y)
{
	unsigned int x, chip = y / 2 % panel_chips(panel), address = y % 2 * PANEL_LINE2;
	char *text = allocate(panel->cols);

	if (y >= 2 && !chip)
		address += panel->stride;
	panel_write(panel, chip, PANEL_SET_DDRAM | address);

	for (x = 0; x < panel->cols; x++) {
		if (panel->split && x == panel->cols / 2)
			panel_write(panel, chip, PANEL_SET_DDRAM | PANEL_LINE2);
		text[x] = pattern_code(panel, x, y);
		panel_write(panel, chip, PANEL_DATA | text[x]);
	}

	return xasprintf("%.*s" BLOCK_TEXT "\n", (int)panel->cols - 1, text);
}

/* Return what should now be on the glass, a line for each row. */
const char *panel_show_pattern(struct panel *panel)
{
	const char *text = "";
	unsigned int chip, y;

	for (chip = 0; chip < panel_chips(panel); chip++) {
		panel_init(panel, chip, panel->rows > 1 || panel->split);
		define_block(panel, chip);
		panel_write(panel, chip, PANEL_DISPLAY_ON);
	}
	for (y = 0; y < panel->rows; y++)
		text = xasprintf("%s%s", text, show_row(panel, y));
	pin_set(&panel->pins, WIRE_LIGHT, true);

	return text;
}
