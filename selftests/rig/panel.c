// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controlling a simulated panel, and looking at it.
 */

#include <stdio.h>
#include <string.h>

#include "rig.h"

static const char *panel_path(int panel, const char *name)
{
	return str(SIM_DIR "/panel%d/%s", panel, name);
}

void panel_control(int panel, const char *commands)
{
	put(panel_path(panel, "control"), commands);
}

void sim(const char *commands)
{
	panel_control(0, commands);
}

long long panel_count(int panel, const char *key)
{
	return get_key(panel_path(panel, "counters"), key);
}

long long count(const char *key)
{
	return panel_count(0, key);
}

long long state(const char *key)
{
	return get_key(panel_path(0, "state"), key);
}

long long broken(void)
{
	long long rules = count("broken");

	if (rules)
		sh("echo '#' $(grep -v ' 0$' " SIM_DIR "/panel0/counters)");

	return rules;
}

/* Decode the hex that each line starts with; return the lines, and their length. */
static int hex_lines(const char *text, unsigned char *bytes, size_t stride, int *length)
{
	int line, i;

	for (line = 0; *text; line++, text = strchr(text, '\n') + 1) {
		for (i = 0; *text > ' '; i++, text += 2)
			bytes[line * stride + i] = (text[0] % 16 + text[0] / 'a' * 9) * 16 +
						   text[1] % 16 + text[1] / 'a' * 9;
		*length = i;
	}

	return line;
}

void panel_look(int panel, struct glass *glass)
{
	const char *modes = get(panel_path(panel, "state"));
	int length;

	memset(glass, 0, sizeof(*glass));
	glass->rows = hex_lines(get(panel_path(panel, "glass")), (unsigned char *)glass->code,
				sizeof(glass->code[0]), &glass->cols);
	glass->chips = hex_lines(get(panel_path(panel, "cgram")), (unsigned char *)glass->cgram,
				 sizeof(glass->cgram[0]), &length);
	glass->cursors = find_key(modes, "cursors");
	glass->cursor_x = find_key(modes, "cursor_x");
	glass->cursor_y = find_key(modes, "cursor_y");
	glass->underline = find_key(modes, "underline");
	glass->blink = find_key(modes, "blink");
	glass->display = find_key(modes, "display");
	glass->two_lines = find_key(modes, "two_lines");
	glass->large_font = find_key(modes, "large_font");
	glass->light = find_key(modes, "light");
}

void look(struct glass *glass)
{
	panel_look(0, glass);
}

static const char *text_of(const struct glass *glass)
{
	char *text = spare_text(), *at = text;
	int x, y, length;

	for (y = 0; y < glass->rows; y++) {
		for (length = glass->cols; length && glass->code[y][length - 1] == ' ';)
			length--;
		for (x = 0; x < length; x++)
			*at++ = glass->code[y][x] ?: 8;
		*at++ = '|';
	}
	at[-1] = '\0';

	return text;
}

const char *panel_text(int panel)
{
	struct glass glass;

	panel_look(panel, &glass);

	return text_of(&glass);
}

const char *glass_text(void)
{
	return panel_text(0);
}

int chip_of(const struct glass *glass, int y)
{
	return glass->chips == 2 ? y / 2 : 0;
}

const char *shape(const struct glass *glass, int x, int y)
{
	const unsigned char *cgram = glass->cgram[chip_of(glass, y)];
	unsigned char code = glass->code[y][x];
	char *text;
	int row;

	if (code >= 16)
		return "rom";

	text = spare_text();
	for (row = 0; row < 8; row++)
		sprintf(text + 2 * row, "%02x", cgram[code % 8 * 8 + row] & 0x1f);

	return text;
}

static const char *modes_of(const struct glass *glass)
{
	return str("%d cursors at %d,%d (%d%d), display %d, lines %d, font %d, light %d",
		   glass->cursors, glass->cursor_x, glass->cursor_y, glass->underline, glass->blink,
		   glass->display, 1 + glass->two_lines, glass->large_font, glass->light);
}

bool same_glass(const struct glass *a, const struct glass *b)
{
	bool same = a->cols == b->cols && a->rows == b->rows && !strcmp(modes_of(a), modes_of(b));
	int x, y;

	for (y = 0; y < a->rows && same; y++)
		for (x = 0; x < a->cols && same; x++)
			if (a->code[y][x] < 16 && b->code[y][x] < 16)
				same = !strcmp(shape(a, x, y), shape(b, x, y));
			else
				same = a->code[y][x] == b->code[y][x];

	if (!same)
		fprintf(stderr, "# %s; %s\n# %s; %s\n", text_of(a), modes_of(a), text_of(b),
			modes_of(b));

	return same;
}
