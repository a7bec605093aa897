// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: frames >/dev/lcdN
 *
 * An ordinary ncurses program. For each byte on standard input it changes its
 * picture at random, has ncurses show that, and then sends the picture to standard
 * error, as a wchar_t for each cell.
 */

#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "frames.h"

static wchar_t picture[MOST_ROWS][MOST_COLS];

static int below(int limit)
{
	return random() % limit;
}

static wchar_t any_character(void)
{
	static const wchar_t all[] = CHARACTERS;
	size_t count = wcslen(all) - (MB_CUR_MAX == 1 ? wcslen(ONLY_IN_UTF8) : 0);

	return all[below(count)];
}

static void scribble(wchar_t *cells, int count)
{
	while (count--)
		*cells++ = any_character();
}

/* Each kind of change tempts ncurses to use another of the terminal's abilities. */
static void change(void)
{
	int y = below(LINES), x = below(COLS), n = 1 + below(COLS - x), rest = COLS - x - n;
	size_t moved;

	switch (below(10)) {
	case 0:
		wmemset(&picture[y][x], any_character(), n);
		break;
	case 1:
		wmemset(&picture[y][x], ' ', n);
		break;
	case 2:
		n = below(2) ? n : 1;
		wmemmove(&picture[y][x + n], &picture[y][x], COLS - x - n);
		scribble(&picture[y][x], n);
		break;
	case 3:
		wmemmove(&picture[y][x], &picture[y][x + n], rest);
		wmemset(&picture[y][x + rest], ' ', n);
		break;
	case 4:
	case 5:
		y = below(2) ? y : 0;
		moved = (LINES - 1 - y) * sizeof(*picture);
		if (below(2)) {
			memmove(picture + y + 1, picture + y, moved);
		} else {
			memmove(picture + y, picture + y + 1, moved);
			y = LINES - 1;
		}
		scribble(picture[y], COLS);
		break;
	case 6:
		wmemset(&picture[y][x], ' ', COLS - x);
		while (++y < LINES)
			wmemset(picture[y], ' ', COLS);
		break;
	case 7:
		picture[y][x] = any_character();
		picture[y][COLS - 1] = any_character();
		break;
	default:
		scribble(&picture[y][x], n);
		break;
	}
}

static void draw(int y, int x, wchar_t ch)
{
	const chtype drawings[] = {
		ACS_ULCORNER, ACS_HLINE, ACS_VLINE, ACS_LRCORNER, ACS_PLUS, ACS_DEGREE,
	};
	const wchar_t *drawing = wcschr(DRAWINGS, ch);

	attrset(ch == 'B' ? A_BOLD | COLOR_PAIR(1) : ch == 'D' ? A_REVERSE : A_NORMAL);
	if (drawing)
		mvaddch(y, x, drawings[wcslen(DRAWINGS) - wcslen(drawing)]);
	else
		mvaddnwstr(y, x, &ch, 1);
}

static void draw_wide(void)
{
	/* addwstr() would lose the later parts of these. */
	static const wchar_t * const in_parts[] = { L"カ\u3099", L"\u1112\u1161\u11ab" };
	cchar_t whole;
	int i;

	erase();
	addwstr(L"アガ");
	for (i = 0; i < 2; i++) {
		setcchar(&whole, in_parts[i], A_NORMAL, 0, NULL);
		add_wch(&whole);
	}
	addwstr(L"🇩🇪😀!");
	mvaddch(0, COLS - 1, '$');
	mvaddch(1, 0, '^');
}

static void do_something_else(void)
{
	switch (below(40)) {
	case 0:
		beep();
		break;
	case 1:
		flash();
		break;
	case 2:
		curs_set(below(3));
		break;
	case 3:
		keypad(stdscr, below(2));
		break;
	case 4:
		/* As for a shell escape: the next refresh starts again. */
		endwin();
		break;
	}
}

int main(void)
{
	int x, y, changes;
	char byte;

	setlocale(LC_ALL, "");
	initscr();
	if (LINES > MOST_ROWS || COLS > MOST_COLS)
		return EXIT_FAILURE;
	start_color();
	init_pair(1, COLOR_RED, COLOR_BLACK);
	idlok(stdscr, TRUE);
	for (y = 0; y < LINES; y++)
		scribble(picture[y], COLS);

	while (read(STDIN_FILENO, &byte, 1) == 1) {
		do_something_else();
		for (changes = 1 + below(2); changes; changes--)
			change();
		for (y = 0; y < LINES; y++)
			for (x = 0; x < COLS; x++)
				draw(y, x, picture[y][x]);
		if (byte == FRAME_OF_WIDE)
			draw_wide();
		move(below(LINES), below(COLS));
		refresh();
		if (write(STDERR_FILENO, picture, sizeof(picture)) != sizeof(picture))
			return EXIT_FAILURE;
	}
	endwin();

	return EXIT_SUCCESS;
}
