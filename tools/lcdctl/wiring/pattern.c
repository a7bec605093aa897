// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test pattern: each row has its number, letters, and a solid block at the end.
 */

#include "wiring/panel.h"
#include "util.h"

/* A glyph, since only one of the ROMs has a solid block. */
#define BLOCK_CODE	0
#define BLOCK_TEXT	"\xe2\x96\x88"

static unsigned char pattern_code(const struct panel *panel, unsigned int x, unsigned int y)
{
	if (x == panel->geometry.cols - 1)
		return BLOCK_CODE;

	return x ? (y % 2 ? 'a' : 'A') + (x - 1) % 26 : '0' + y;
}

static void define_block(struct panel *panel, unsigned int chip)
{
	unsigned int y;

	panel_write(panel, chip, LCD44780_SET_CGRAM | BLOCK_CODE * LCD44780_GLYPH_ROWS);
	for (y = 0; y < LCD44780_GLYPH_ROWS; y++)
		panel_write(panel, chip, LCD44780_DATA | LCD44780_GLYPH_DOTS);
}

/* Return the row as text. */
static const char *show_row(struct panel *panel, unsigned int y)
{
	unsigned int x, chip = lcd44780_geometry_chip(&panel->geometry, y);
	char *text = allocate(panel->geometry.cols);

	panel_write(panel, chip,
		    LCD44780_SET_DDRAM | lcd44780_geometry_row_address(&panel->geometry, y));
	for (x = 0; x < panel->geometry.cols; x++) {
		if (panel->geometry.split && x == panel->geometry.cols / 2)
			panel_write(panel, chip, LCD44780_SET_DDRAM | LCD44780_LINE2_ADDRESS);
		text[x] = pattern_code(panel, x, y);
		panel_write(panel, chip, LCD44780_DATA | text[x]);
	}

	return xasprintf("%.*s" BLOCK_TEXT "\n", (int)panel->geometry.cols - 1, text);
}

/* Return what should now be on the glass, a line for each row. */
const char *panel_show_pattern(struct panel *panel)
{
	const char *text = "";
	unsigned int chip, y;

	for (chip = 0; chip < panel->geometry.chips; chip++) {
		panel_init(panel, chip, panel->geometry.rows > 1 || panel->geometry.split);
		define_block(panel, chip);
		panel_write(panel, chip, LCD44780_CONTROL | LCD44780_CONTROL_DISPLAY);
	}
	for (y = 0; y < panel->geometry.rows; y++)
		text = xasprintf("%s%s", text, show_row(panel, y));
	pin_set(&panel->pins, WIRE_LIGHT, true);

	return text;
}
