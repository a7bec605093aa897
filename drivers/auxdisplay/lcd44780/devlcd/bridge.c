// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd through the kernel's charlcd core.
 *
 * charlcd owns that node. It parses what is written there, keeps a cursor, and
 * calls a driver to print each byte on the glass. This driver wants to know what
 * the writer meant instead, so the bridge turns those calls back into events
 * (devlcd.h) for whichever display is attached. charlcd does not tell it
 * everything, and four tricks find out the rest:
 *
 * 1. A space or an erase? To blank the end of a row, for a newline or \e[Lk,
 *    charlcd prints spaces, just as if they had been typed. But only typed bytes
 *    go through the driver's conversion table. Ours turns a space into a newline,
 *    which is otherwise never printed. So here '\n' is a typed space, and ' ' is
 *    part of an erase, which ends at the goto that follows it.
 *
 * 2. What comes after the last column? charlcd drops it unseen, but it may be the
 *    rest of a UTF-8 character, an accent, or text that should wrap. So charlcd is
 *    told of one column more than there is, and its cursor is kept from reaching
 *    the end: the display moves it, and print() declines charlcd's own step.
 *
 * 3. Who switched the backlight off? charlcd makes the same call for \e[L- as at
 *    the end of a flash, and a flash must not undo what was set through sysfs
 *    meanwhile. Only the flash ends in a work item, which current_work() shows.
 *
 * 4. Is the node still open? Its file operations have no owner and tell nobody of
 *    a close, so it is never safe to unregister: a write would oops. Hence this
 *    small module, which stays once it has registered.
 */

#include <linux/sched/signal.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "devlcd/server.h"

/* Trick 1. */
#define LCD44780_REAL_SPACE	'\n'

#define LCD44780_HEX_DIGITS	"0123456789abcdefABCDEF"

enum lcd44780_mode {
	LCD44780_MODE_DISPLAY,
	LCD44780_MODE_CURSOR,
	LCD44780_MODE_BLINK,
	LCD44780_MODE_FONT,
	LCD44780_MODE_LINES,
	LCD44780_MODES
};

/* charlcd has one display, so this has one set of state. The events' lock guards it. */
static struct {
	struct charlcd *lcd;
	unsigned char convert[256];
	/* The erase in progress, which charlcd ends with a goto. */
	struct lcd44780_event erase;
	bool erasing;
	/* What charlcd believes: the letter of the code that set each mode, or 0. */
	char modes[LCD44780_MODES];
	bool light;
} bridge;

/* A goto can give any number at all. */
static unsigned int lcd44780_coordinate(unsigned long position)
{
	return min_t(unsigned long, position, U16_MAX);
}

/* From a row too far off the glass for an event to name, only charlcd knows the way. */
static void lcd44780_bridge_set_row(struct charlcd *lcd, unsigned int y)
{
	if (y != U16_MAX)
		lcd->addr.y = y;
}

static struct lcd44780_event lcd44780_event_at(struct charlcd *lcd, enum lcd44780_event_type type)
{
	return (struct lcd44780_event){
		.type = type,
		.x = lcd44780_coordinate(lcd->addr.x),
		.y = lcd44780_coordinate(lcd->addr.y),
	};
}

static int lcd44780_bridge_print(struct charlcd *lcd, int c)
{
	struct lcd44780_event event;

	/* charlcd never looks for signals, so let a killed writer run out quickly. */
	if (fatal_signal_pending(current))
		return 1;

	lcd44780_events_enter();
	event = lcd44780_event_at(lcd, LCD44780_EVENT_PRINT);
	if (c != ' ') {
		event.value = c == LCD44780_REAL_SPACE ? ' ' : c & 0xff;
		lcd44780_deliver(&event);
		lcd->addr.x = event.x;
		lcd44780_bridge_set_row(lcd, event.y);
	} else if (!bridge.erasing) {
		bridge.erase = lcd44780_event_at(lcd, LCD44780_EVENT_ERASE);
		bridge.erasing = true;
	} else if (event.x != bridge.erase.x) {
		/* A newline moves charlcd's cursor as it erases; \e[Lk does not. */
		bridge.erase.type = LCD44780_EVENT_NEWLINE;
	}
	lcd44780_events_unlock();

	/* Anything but 0 keeps charlcd from moving its cursor (trick 2). */
	return 1;
}

static void lcd44780_bridge_end_erase(struct charlcd *lcd)
{
	/* After a full row only one space is printed, so only this shows a newline. */
	if (lcd->addr.x != bridge.erase.x)
		bridge.erase.type = LCD44780_EVENT_NEWLINE;

	lcd44780_deliver(&bridge.erase);
	lcd44780_bridge_set_row(lcd, bridge.erase.y);
	bridge.erasing = false;
}

static int lcd44780_bridge_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	enum lcd44780_event_type type = LCD44780_EVENT_MOVE;
	struct lcd44780_event event;

	lcd44780_events_enter();
	/* For \e[Lk charlcd counts from here in an int, which must not start out negative. */
	lcd->addr.x = lcd44780_coordinate(lcd->addr.x);
	if (bridge.erasing)
		lcd44780_bridge_end_erase(lcd);
	else if (!lcd->addr.x)
		type = LCD44780_EVENT_RETURN;

	event = lcd44780_event_at(lcd, type);
	lcd44780_deliver(&event);
	lcd44780_events_unlock();

	return 0;
}

static int lcd44780_bridge_move(struct charlcd *lcd, int columns)
{
	struct lcd44780_event event = lcd44780_event_at(lcd, LCD44780_EVENT_MOVE);

	event.x += columns;
	lcd44780_events_enter();
	lcd44780_deliver(&event);
	lcd44780_events_unlock();

	return 0;
}

static int lcd44780_bridge_home(struct charlcd *lcd)
{
	return lcd44780_bridge_move(lcd, 0);
}

static int lcd44780_bridge_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	if (dir == CHARLCD_SHIFT_LEFT)
		return lcd->addr.x ? lcd44780_bridge_move(lcd, -1) : -ERANGE;

	return lcd->addr.x < lcd->width - 1 ? lcd44780_bridge_move(lcd, 1) : -ERANGE;
}

static int lcd44780_bridge_clear(struct charlcd *lcd)
{
	/* charlcd clears at the first open, which must not wipe what came through sysfs. */
	lcd44780_events_enter();
	if (!lcd44780_tell_opened())
		lcd44780_tell(LCD44780_EVENT_CLEAR, 0);
	lcd44780_events_unlock();

	return 0;
}

static int lcd44780_bridge_init_display(struct charlcd *lcd)
{
	lcd44780_events_enter();
	/* The same as charlcd's own flags are about to be. */
	strscpy_pad(bridge.modes, "DCB", sizeof(bridge.modes));
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	lcd44780_tell(LCD44780_EVENT_RESET, 0);
	lcd44780_events_unlock();

	charlcd_backlight(lcd, CHARLCD_OFF);

	return 0;
}

static void lcd44780_bridge_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	/* Trick 3. A probe may run in a work item too, but has no user's setting to keep. */
	bool flash_over = on == CHARLCD_OFF && current_work();

	lcd44780_events_lock();
	bridge.light = on == CHARLCD_ON;
	lcd44780_tell(flash_over ? LCD44780_EVENT_FLASH_OVER : LCD44780_EVENT_LIGHT, bridge.light);
	lcd44780_events_unlock();
}

/* The display has a parser of its own, so the simplest event for a code is that code. */
static void lcd44780_tell_code(char letter)
{
	const char code[] = { '\033', '[', 'L', letter };

	lcd44780_tell_bytes(code, sizeof(code));
}

static int lcd44780_bridge_set(enum lcd44780_mode mode, char letter)
{
	lcd44780_events_enter();
	bridge.modes[mode] = letter;
	lcd44780_tell_code(letter);
	lcd44780_events_unlock();

	return 0;
}

static int lcd44780_bridge_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return lcd44780_bridge_set(LCD44780_MODE_DISPLAY, on == CHARLCD_ON ? 'D' : 'd');
}

static int lcd44780_bridge_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return lcd44780_bridge_set(LCD44780_MODE_CURSOR, on == CHARLCD_ON ? 'C' : 'c');
}

static int lcd44780_bridge_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return lcd44780_bridge_set(LCD44780_MODE_BLINK, on == CHARLCD_ON ? 'B' : 'b');
}

static int lcd44780_bridge_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return lcd44780_bridge_set(LCD44780_MODE_FONT, size == CHARLCD_FONTSIZE_LARGE ? 'F' : 'f');
}

static int lcd44780_bridge_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return lcd44780_bridge_set(LCD44780_MODE_LINES, lines == CHARLCD_LINES_2 ? 'N' : 'n');
}

static int lcd44780_bridge_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	lcd44780_events_enter();
	lcd44780_tell_code(dir == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
	lcd44780_events_unlock();

	return 0;
}

/* charlcd offers the code from its G on, at each byte, until this says that it is whole. */
static int lcd44780_bridge_define(struct charlcd *lcd, char *code)
{
	if (!strchr(code, ';'))
		return 0;

	lcd44780_events_enter();
	lcd44780_tell_code('G');
	/* Another byte might end the code early, and the rest would be shown as text. */
	lcd44780_tell_bytes(code + 1, strspn(code + 1, LCD44780_HEX_DIGITS));
	lcd44780_tell_bytes(";", 1);
	lcd44780_events_unlock();

	return 1;
}

static const struct charlcd_ops lcd44780_bridge_ops = {
	.backlight	= lcd44780_bridge_backlight,
	.print		= lcd44780_bridge_print,
	.gotoxy		= lcd44780_bridge_gotoxy,
	.home		= lcd44780_bridge_home,
	.clear_display	= lcd44780_bridge_clear,
	.init_display	= lcd44780_bridge_init_display,
	.shift_cursor	= lcd44780_bridge_shift_cursor,
	.shift_display	= lcd44780_bridge_shift_display,
	.display	= lcd44780_bridge_display,
	.cursor		= lcd44780_bridge_cursor,
	.blink		= lcd44780_bridge_blink,
	.fontsize	= lcd44780_bridge_fontsize,
	.lines		= lcd44780_bridge_lines,
	.redefine_char	= lcd44780_bridge_define,
};

/* A writer may be using the cursor. It can misplace its own text, and no worse. */
static void lcd44780_bridge_place(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	WRITE_ONCE(lcd->addr.x, x);
	WRITE_ONCE(lcd->addr.y, y);
}

static void lcd44780_bridge_measure(struct charlcd *lcd)
{
	struct lcd44780_event size = { .type = LCD44780_EVENT_SIZE };

	lcd44780_deliver(&size);
	/* Trick 2. */
	if (lcd->width == size.x + 1 && lcd->height == size.y)
		return;

	WRITE_ONCE(lcd->width, size.x + 1);
	WRITE_ONCE(lcd->height, size.y);
	lcd44780_bridge_place(lcd, 0, 0);
}

static int lcd44780_bridge_start(void)
{
	struct charlcd *lcd;
	unsigned int i;
	int ret;

	lcd = charlcd_alloc(0);
	if (!lcd)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(bridge.convert); i++)
		bridge.convert[i] = i == ' ' ? LCD44780_REAL_SPACE : i;
	lcd->ops = &lcd44780_bridge_ops;
	lcd->char_conv = bridge.convert;

	lcd44780_events_lock();
	bridge.lcd = lcd;
	lcd44780_bridge_measure(lcd);
	lcd44780_events_unlock();

	ret = charlcd_register(lcd);
	if (ret)
		charlcd_free(lcd);

	return ret;
}

/* charlcd skips what it thinks is so already, so a later display must start out so. */
static void lcd44780_bridge_take_over(void)
{
	unsigned int mode;

	lcd44780_bridge_measure(bridge.lcd);
	lcd44780_bridge_place(bridge.lcd, 0, 0);
	for (mode = 0; mode < LCD44780_MODES; mode++)
		if (bridge.modes[mode])
			lcd44780_tell_code(bridge.modes[mode]);
	lcd44780_tell(LCD44780_EVENT_LIGHT, bridge.light);
}

static void lcd44780_bridge_follow(void)
{
	struct lcd44780_event place = { .type = LCD44780_EVENT_PLACE };

	lcd44780_bridge_measure(bridge.lcd);
	lcd44780_deliver(&place);
	if (place.value)
		lcd44780_bridge_place(bridge.lcd, place.x, place.y);
}

const struct lcd44780_server lcd44780_bridge = {
	.start		= lcd44780_bridge_start,
	.take_over	= lcd44780_bridge_take_over,
	.follow		= lcd44780_bridge_follow,
};
