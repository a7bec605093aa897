// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the text, control characters and escape sequences written to /dev/lcdN
 * do to the screen.
 */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/cursor.h"
#include "terminal/actions.h"
#include "terminal/text.h"

#define LCD44780_SHIFT_OUT	0x0e
#define LCD44780_SHIFT_IN	0x0f
#define LCD44780_TAB_WIDTH	8
#define LCD44780_MODE_INSERT	4
#define LCD44780_MODE_WRAP	7
#define LCD44780_MODE_CURSOR	25
#define LCD44780_MODE_PROGRAM	1049

/* Unlike charlcd's goto, a terminal's moves stop at the edges. */
static void lcd44780_move(struct lcd44780_screen *screen, int x, int y)
{
	screen->x = clamp_t(int, x, 0, screen->geometry.cols - 1);
	screen->y = clamp_t(int, y, 0, screen->geometry.rows - 1);
}

/* Move along the row, or by @rows. A new row that is still to scroll in does so now. */
static void lcd44780_step(struct lcd44780_screen *screen, int x, int rows)
{
	int y = screen->y == LCD44780_BELOW ? screen->geometry.rows : screen->y;

	if (screen->y == LCD44780_BELOW && rows >= 0) {
		lcd44780_cursor_row(screen, &screen->y);
		y = screen->y;
	}
	lcd44780_move(screen, x, y + rows);
}

/* Slide the rows that scroll, from @top on. */
static void lcd44780_scroll(const struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			    unsigned int top, int by)
{
	lcd44780_slide_rows(screen, top, term->modes.end ?: LCD44780_MAX_ROWS, by);
}

/* Insert blank rows at the cursor, or delete rows if @count is negative. */
static void lcd44780_insert_rows(const struct lcd44780_terminal *term,
				 struct lcd44780_screen *screen, int count)
{
	lcd44780_step(screen, 0, 0);
	if (screen->y >= term->modes.top)
		lcd44780_scroll(term, screen, screen->y, count);
}

/* One row down or up, which may scroll but erases nothing. */
static void lcd44780_index(const struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			   int x, int rows)
{
	unsigned int end = min_t(unsigned int, term->modes.end, screen->geometry.rows);

	if (lcd44780_in_curses(term) && screen->y == (rows > 0 ? end - 1 : term->modes.top)) {
		lcd44780_scroll(term, screen, term->modes.top, -rows);
		lcd44780_step(screen, x, 0);
	} else if (!lcd44780_in_curses(term) && screen->scroll_up && rows > 0) {
		lcd44780_step(screen, x, 0);
		lcd44780_cursor_newline(screen, UINT_MAX, &screen->y);
	} else {
		lcd44780_step(screen, x, rows);
	}
}

/* After a full row the cursor is shown in the last column, and moves from there. */
static int lcd44780_column(const struct lcd44780_screen *screen)
{
	return min(screen->x, screen->geometry.cols - 1);
}

/* Return whether @ch is one of those that a terminal takes otherwise than charlcd. */
static bool lcd44780_curses_control(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
				    u32 ch)
{
	int x = lcd44780_column(screen);

	switch (ch) {
	case '\a':
		return true;
	case '\b':
		lcd44780_step(screen, x - 1, 0);
		return true;
	case '\t':
		lcd44780_step(screen, x - x % LCD44780_TAB_WIDTH + LCD44780_TAB_WIDTH, 0);
		return true;
	case '\n':
		/* ncurses sends it only in the first column. Other text expects to get there. */
		lcd44780_index(term, screen, 0, 1);
		return true;
	default:
		return false;
	}
}

static void lcd44780_character(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			       u32 ch, unsigned int return_from)
{
	if (lcd44780_in_curses(term) && lcd44780_curses_control(term, screen, ch))
		return;

	switch (ch) {
	case '\b':
		if (screen->x)
			screen->x--;
		lcd44780_screen_erase(screen, screen->y, screen->x, screen->x + 1);
		break;
	case '\f':
		lcd44780_screen_clear(screen);
		break;
	case '\r':
		term->return_from = screen->x ?: return_from;
		screen->x = 0;
		break;
	case '\n':
		/* CR LF is a line end, so it erases only what a bare LF would. */
		lcd44780_cursor_newline(screen, return_from ?: screen->x, &screen->y);
		screen->x = 0;
		break;
	case LCD44780_SHIFT_OUT:
	case LCD44780_SHIFT_IN:
		term->modes.shifted = ch == LCD44780_SHIFT_OUT;
		break;
	default:
		lcd44780_terminal_print(term, screen, ch == '\t' ? ' ' : ch);
		return;
	}
	term->clipped = false;
}

static void lcd44780_erase_in_line(struct lcd44780_screen *screen, unsigned int part)
{
	if (part <= 2)
		lcd44780_screen_erase(screen, screen->y, part ? 0 : screen->x,
				      part == 1 ? screen->x + 1 : UINT_MAX);
}

static void lcd44780_erase_in_display(struct lcd44780_screen *screen, unsigned int part)
{
	unsigned int y;

	/* charlcd's meaning, which includes going home. */
	if (part == 2)
		lcd44780_screen_clear(screen);
	if (part >= 2)
		return;

	lcd44780_erase_in_line(screen, part);
	for (y = 0; y < screen->geometry.rows; y++)
		if (part ? y < screen->y : y > screen->y)
			lcd44780_screen_erase(screen, y, 0, UINT_MAX);

	/* This is how `clear` does it for most terminals. */
	if (!part && !screen->x && !screen->y)
		lcd44780_screen_home(screen);
}

/* ESC x, and the two of ESC [ that mean the same. */
static void lcd44780_simple(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			    u8 final)
{
	switch (final) {
	case '7':
		screen->saved_x = screen->x;
		screen->saved_y = screen->y;
		break;
	case '8':
		screen->x = screen->saved_x;
		screen->y = screen->saved_y;
		break;
	case 'D':
		lcd44780_index(term, screen, screen->x, 1);
		break;
	case 'E':
		lcd44780_index(term, screen, 0, 1);
		break;
	case 'M':
		lcd44780_index(term, screen, screen->x, -1);
		break;
	case 'c':
		lcd44780_screen_reset(screen);
		screen->control = LCD44780_CONTROL_DISPLAY;
		term->modes = (struct lcd44780_terminal_modes){ };
		break;
	}
}

/* Without its numbers, as `tput reset` sends it, this sets no rows. */
static void lcd44780_set_region(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
				unsigned int top, unsigned int end)
{
	if (end && top >= min(end, screen->geometry.rows))
		return;

	term->modes.top = end ? top : 0;
	term->modes.end = end;
	if (end)
		lcd44780_move(screen, 0, 0);
}

static void lcd44780_csi(struct lcd44780_terminal *term, struct lcd44780_screen *screen, u8 final)
{
	const u16 *params = term->escape.params;
	int x = lcd44780_column(screen);
	int n = params[0] ?: 1;

	switch (final) {
	case 'A':
		lcd44780_step(screen, x, -n);
		break;
	case 'B':
	case 'e':
		lcd44780_step(screen, x, n);
		break;
	case 'C':
	case 'a':
		lcd44780_step(screen, x + n, 0);
		break;
	case 'D':
		lcd44780_step(screen, x - n, 0);
		break;
	case 'E':
		lcd44780_step(screen, 0, n);
		break;
	case 'F':
		lcd44780_step(screen, 0, -n);
		break;
	case 'G':
	case '`':
		lcd44780_step(screen, n - 1, 0);
		break;
	case 'Z':
		x = (x + LCD44780_TAB_WIDTH - 1) / LCD44780_TAB_WIDTH - n;
		lcd44780_step(screen, x * LCD44780_TAB_WIDTH, 0);
		break;
	case 'd':
		lcd44780_move(screen, x, n - 1);
		break;
	case 'H':
	case 'f':
		lcd44780_move(screen, params[1] - 1, n - 1);
		break;
	case 'J':
		lcd44780_erase_in_display(screen, params[0]);
		break;
	case 'K':
		lcd44780_erase_in_line(screen, params[0]);
		break;
	case 'X':
		lcd44780_screen_erase(screen, screen->y, screen->x, screen->x + n);
		break;
	case '@':
	case 'P':
		lcd44780_slide_cells(screen, final == '@' ? n : -n);
		break;
	case 'L':
	case 'M':
		lcd44780_insert_rows(term, screen, final == 'L' ? n : -n);
		break;
	case 'S':
	case 'T':
		lcd44780_scroll(term, screen, term->modes.top, final == 'T' ? n : -n);
		break;
	case 'b':
		/* More than fills the glass would only take time. */
		n = min_t(int, n, screen->geometry.cols * screen->geometry.rows);
		while (term->last && n--)
			lcd44780_terminal_print(term, screen, term->last);
		break;
	case 'h':
	case 'l':
		if (params[0] == LCD44780_MODE_INSERT)
			term->modes.insert = final == 'h';
		break;
	case 'r':
		lcd44780_set_region(term, screen, n - 1, params[1]);
		break;
	case 's':
	case 'u':
		lcd44780_simple(term, screen, final == 's' ? '7' : '8');
		break;
	}
}

static void lcd44780_private(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			     const u16 *params, u8 final)
{
	bool on = final == 'h';
	unsigned int i;

	if (!on && final != 'l')
		return;

	for (i = 0; i < LCD44780_ESCAPE_PARAMS; i++) {
		if (params[i] == LCD44780_MODE_WRAP) {
			term->modes.wrap_set = true;
			term->modes.wrap = on;
			/* curses fills the last cell with wrapping off, to stay in it. */
			if (lcd44780_in_curses(term))
				screen->x = lcd44780_column(screen);
		} else if (params[i] == LCD44780_MODE_PROGRAM && !on) {
			/* Only for xterm does curses say that it has ended. */
			lcd44780_set_region(term, screen, 0, 0);
		} else if (params[i] == LCD44780_MODE_CURSOR && on) {
			screen->control |= LCD44780_CONTROL_CURSOR;
		} else if (params[i] == LCD44780_MODE_CURSOR) {
			screen->control &= ~LCD44780_CONTROL_CURSORS;
		}
	}
}

/*
 * Any number of xN and yN is a goto. With a wN, hN or zN among them, it is a claim.
 * A wrong one cancels them all, and a claim is then refused.
 */
static void lcd44780_goto_or_claim(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
				   const char *text)
{
	enum { X, Y, W, H, Z, LETTERS };
	static const char letters[] = "xywhz";
	unsigned int i, given = 0, values[LETTERS] = { };

	if (strpbrk(text, &letters[W]))
		term->claim = (struct lcd44780_terminal_claim){ .made = true, .wrong = true };

	while (*text) {
		const char *letter = strchr(letters, *text++);

		if (!letter || !isdigit(*text))
			return;

		i = letter - letters;
		given |= BIT(i);
		for (values[i] = 0; isdigit(*text); text++)
			values[i] = min_t(unsigned int, values[i] * 10 + (*text - '0'), U16_MAX);
	}

	if (given & (BIT(W) | BIT(H) | BIT(Z))) {
		term->claim = (struct lcd44780_terminal_claim){
			.made = true,
			.window = given & BIT(Z),
			.area = { values[X], values[Y], values[W], values[H] },
			.layer = values[Z],
		};
		return;
	}

	if (given & BIT(X))
		screen->x = values[X];
	if (given & BIT(Y))
		screen->y = values[Y];
}

/* A glyph's number and up to eight rows in hex. A wrong digit cancels them all. */
static void lcd44780_define(struct lcd44780_screen *screen, const char *text)
{
	unsigned int i, count, glyph = *text - '0';
	u8 rows[LCD44780_GLYPH_ROWS];

	if (glyph >= LCD44780_GLYPHS)
		return;

	count = min_t(unsigned int, strlen(text + 1) / 2, LCD44780_GLYPH_ROWS);
	if (hex2bin(rows, text + 1, count))
		return;

	for (i = 0; i < count; i++)
		lcd44780_screen_define(screen, glyph, i, rows[i]);
}

/* A capital letter sets the bit, and a small one clears it. */
static void lcd44780_mode(u8 *modes, u8 bit, char letter)
{
	*modes = isupper(letter) ? *modes | bit : *modes & ~bit;
}

static void lcd44780_code(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			  const char *text)
{
	switch (*text) {
	case 'D':
	case 'd':
		lcd44780_mode(&screen->control, LCD44780_CONTROL_DISPLAY, *text);
		break;
	case 'C':
	case 'c':
		lcd44780_mode(&screen->control, LCD44780_CONTROL_CURSOR, *text);
		break;
	case 'B':
	case 'b':
		lcd44780_mode(&screen->control, LCD44780_CONTROL_BLINK, *text);
		break;
	case 'F':
	case 'f':
		lcd44780_mode(&screen->function, LCD44780_FUNCTION_5X10, *text);
		break;
	case 'N':
	case 'n':
		lcd44780_mode(&screen->function, LCD44780_FUNCTION_2LINES, *text);
		break;
	case '+':
	case '-':
		lcd44780_screen_set_light(screen, *text == '+');
		break;
	case '*':
		screen->flash = true;
		screen->flashed = true;
		break;
	case 'l':
		screen->x -= screen->x > 0;
		break;
	case 'r':
		screen->x += screen->x < screen->geometry.cols;
		break;
	case 'L':
	case 'R':
		lcd44780_screen_shift(screen, *text == 'R');
		break;
	case 'k':
		lcd44780_erase_in_line(screen, 0);
		break;
	case 'I':
		lcd44780_screen_reset(screen);
		lcd44780_screen_set_light(screen, false);
		break;
	case 'G':
		lcd44780_define(screen, text + 1);
		break;
	default:
		lcd44780_goto_or_claim(term, screen, text);
		break;
	}
}

/* Show that a character was cut short, if one is in progress. */
void lcd44780_terminal_close(struct lcd44780_terminal *term, struct lcd44780_screen *screen)
{
	if (term->utf8.have)
		lcd44780_terminal_print(term, screen, LCD44780_REPLACEMENT);
	term->utf8.have = 0;
}

/* For vt100, curses pads sequences with NULs. After one of charlcd's, a NUL is glyph 0. */
static bool lcd44780_may_be_padded(const struct lcd44780_escape *escape, enum lcd44780_token token,
				   u8 byte)
{
	switch (token) {
	case LCD44780_TOKEN_BYTE:
		return byte == LCD44780_SHIFT_OUT || byte == LCD44780_SHIFT_IN;
	case LCD44780_TOKEN_CSI:
		return !(byte == 'H' && !escape->params[0] && !escape->last) &&
		       !(byte == 'J' && escape->params[0] == 2);
	default:
		return token != LCD44780_TOKEN_LCD;
	}
}

/* Carry out the sequence in @term->escape, which @byte has just finished as a @token. */
void lcd44780_terminal_act(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			   enum lcd44780_token token, u8 byte)
{
	switch (token) {
	case LCD44780_TOKEN_ESC:
		lcd44780_simple(term, screen, byte);
		break;
	case LCD44780_TOKEN_CHARSET:
		if (*term->escape.text == '(' || *term->escape.text == ')')
			term->modes.drawing[*term->escape.text == ')'] = byte == '0';
		break;
	case LCD44780_TOKEN_CSI:
		lcd44780_csi(term, screen, byte);
		break;
	case LCD44780_TOKEN_PRIVATE:
		lcd44780_private(term, screen, term->escape.params, byte);
		break;
	case LCD44780_TOKEN_LCD:
		lcd44780_code(term, screen, term->escape.text);
		break;
	default:
		break;
	}
}

static void lcd44780_terminal_feed(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
				   u8 byte)
{
	unsigned int return_from = term->return_from;
	struct lcd44780_escape *escape = &term->escape;
	bool undecided = escape->state == LCD44780_IN_LCD && lcd44780_in_curses(term);
	enum lcd44780_token token;
	int ch;

	if (!byte && term->padding && escape->state == LCD44780_IN_TEXT)
		return;

	term->return_from = 0;
	if (lcd44780_utf8_breaks(&term->utf8, byte))
		lcd44780_terminal_close(term, screen);

	token = lcd44780_escape_feed(escape, byte);
	/* To a terminal ESC [ L is "insert line", but only the next byte rules out charlcd's. */
	if (undecided && token != LCD44780_TOKEN_LCD && escape->state != LCD44780_IN_LCD_REST)
		lcd44780_insert_rows(term, screen, 1);
	term->padding = lcd44780_may_be_padded(escape, token, byte);

	if (token != LCD44780_TOKEN_BYTE) {
		lcd44780_terminal_act(term, screen, token, byte);
		return;
	}

	ch = lcd44780_utf8_feed(&term->utf8, byte);
	if (ch != LCD44780_UTF8_MORE)
		lcd44780_character(term, screen, ch < 0 ? LCD44780_REPLACEMENT : ch, return_from);
}

/* Apply the next bytes of a stream, up to the end of a claim. Return how many that was. */
size_t lcd44780_terminal_write(struct lcd44780_terminal *term, struct lcd44780_screen *screen,
			       const u8 *bytes, size_t count)
{
	size_t done = 0;

	lcd44780_screen_dismiss_banner(screen);
	term->claim.made = false;
	while (done < count && !term->claim.made)
		lcd44780_terminal_feed(term, screen, bytes[done++]);

	return done;
}
