// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd: the registration with the kernel's charlcd core.
 *
 * charlcd owns that node. It parses what is written there, keeps a cursor, and
 * calls a driver to print each byte on the glass. This driver wants to know what
 * the writer meant instead, so the bridge turns those calls back into events
 * (charlcd-bridge.h) for whichever display is attached. charlcd does not tell it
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
 *    small module, which stays once it has registered. Displays attach to it and
 *    detach; while there is none, writes go nowhere. charlcd-guard.c keeps other
 *    drivers from registering on top of it.
 *
 * As charlcd has one display, this has one set of state.
 */

#include <linux/freezer.h>
#include <linux/log2.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "instruction.h"
#include "interfaces/charlcd-bridge.h"
#include "interfaces/charlcd-guard.h"
#include "version.h"

/* Trick 1. */
#define LCD44780_REAL_SPACE	'\n'

/* Serialises attaching. It is outside charlcd's backlight lock, and the next is inside. */
static DEFINE_MUTEX(lcd44780_attach_lock);
/* Guards the members below from client on, and is held for each event. */
static DEFINE_MUTEX(lcd44780_bridge_lock);

static struct {
	struct charlcd *lcd;
	struct hd44780_common common;
	unsigned char convert[256];

	struct lcd44780_client *client;
	/* The erase in progress, which charlcd ends with a goto. */
	struct lcd44780_event erase;
	bool erasing;
	/* The next clear is the one that charlcd makes at the first open. */
	bool unopened;
	/* The system is going down. */
	bool parting;
	/* What charlcd believes the display to be doing. */
	u8 control;
	u8 function;
	u8 first_function;
	bool light;
} bridge;

/*
 * Take the lock for a call from charlcd, which ignores the freezer however long a
 * write is. Other locks are held here only before the first open has ended, and at
 * shutdown.
 */
static void lcd44780_bridge_enter(void)
{
	if (!READ_ONCE(bridge.unopened) && !READ_ONCE(bridge.parting))
		try_to_freeze();
	mutex_lock(&lcd44780_bridge_lock);
}

static void lcd44780_deliver(struct lcd44780_event *event)
{
	lockdep_assert_held(&lcd44780_bridge_lock);

	event->parting = bridge.parting;
	if (bridge.client)
		bridge.client->handle(bridge.client, event);
}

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

static void lcd44780_tell(enum lcd44780_event_type type, unsigned int value, unsigned int mask)
{
	lcd44780_deliver(&(struct lcd44780_event){ .type = type, .value = value, .mask = mask });
}

static int lcd44780_bridge_print(struct charlcd *lcd, int c)
{
	struct lcd44780_event event;

	/* charlcd never looks for signals, so let a killed writer run out quickly. */
	if (fatal_signal_pending(current))
		return 1;

	lcd44780_bridge_enter();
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
	mutex_unlock(&lcd44780_bridge_lock);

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

	lcd44780_bridge_enter();
	/* For \e[Lk charlcd counts from here in an int, which must not start out negative. */
	lcd->addr.x = lcd44780_coordinate(lcd->addr.x);
	if (bridge.erasing)
		lcd44780_bridge_end_erase(lcd);
	else if (!lcd->addr.x)
		type = LCD44780_EVENT_RETURN;

	event = lcd44780_event_at(lcd, type);
	lcd44780_deliver(&event);
	mutex_unlock(&lcd44780_bridge_lock);

	return 0;
}

static int lcd44780_bridge_move(struct charlcd *lcd, int columns)
{
	struct lcd44780_event event = lcd44780_event_at(lcd, LCD44780_EVENT_MOVE);

	event.x += columns;
	lcd44780_bridge_enter();
	lcd44780_deliver(&event);
	mutex_unlock(&lcd44780_bridge_lock);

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
	/* Opening must not wipe what came through sysfs before it. */
	lcd44780_bridge_enter();
	lcd44780_tell(bridge.unopened ? LCD44780_EVENT_OPENED : LCD44780_EVENT_CLEAR, 0, 0);
	bridge.unopened = false;
	mutex_unlock(&lcd44780_bridge_lock);

	return 0;
}

static int lcd44780_bridge_init_display(struct charlcd *lcd)
{
	bool two_lines = lcd->height > 1;

	lcd44780_bridge_enter();
	/* The same as charlcd's own flags are about to be. */
	bridge.common.hd44780_common_flags = LCD_FLAG_D | LCD_FLAG_C | LCD_FLAG_B |
					     (two_lines ? LCD_FLAG_N : 0);
	bridge.control = LCD44780_CONTROL_ALL;
	bridge.function = two_lines ? LCD44780_FUNCTION_2LINES : 0;
	bridge.first_function = bridge.function;
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	lcd44780_tell(LCD44780_EVENT_RESET, 0, 0);
	mutex_unlock(&lcd44780_bridge_lock);

	charlcd_backlight(lcd, CHARLCD_OFF);

	return 0;
}

static void lcd44780_bridge_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	/* Trick 3. A probe may run in a work item too, but has no user's setting to keep. */
	bool flash_over = on == CHARLCD_OFF && current_work();

	mutex_lock(&lcd44780_bridge_lock);
	bridge.light = on == CHARLCD_ON;
	lcd44780_tell(flash_over ? LCD44780_EVENT_FLASH_OVER : LCD44780_EVENT_LIGHT,
		      bridge.light, 0);
	mutex_unlock(&lcd44780_bridge_lock);
}

/* hd44780_common sends all of a mode's bits, though other interfaces set them too. */
static void lcd44780_bridge_write_cmd(struct hd44780_common *common, int cmd)
{
	unsigned int kind = rounddown_pow_of_two(cmd), mask = 0;

	lcd44780_bridge_enter();
	if (kind == LCD44780_CONTROL) {
		mask = (cmd ^ bridge.control) & LCD44780_CONTROL_ALL;
		bridge.control ^= mask;
	} else if (kind == LCD44780_FUNCTION) {
		mask = (cmd ^ bridge.function) & LCD44780_FUNCTION_ALL;
		bridge.function ^= mask;
	}
	lcd44780_tell(LCD44780_EVENT_INSTRUCTION, cmd, mask);
	mutex_unlock(&lcd44780_bridge_lock);
}

static void lcd44780_bridge_write_data(struct hd44780_common *common, int data)
{
	lcd44780_bridge_write_cmd(common, LCD44780_DATA | (data & 0xff));
}

static const struct charlcd_ops lcd44780_bridge_ops = {
	.backlight	= lcd44780_bridge_backlight,
	.print		= lcd44780_bridge_print,
	.gotoxy		= lcd44780_bridge_gotoxy,
	.home		= lcd44780_bridge_home,
	.clear_display	= lcd44780_bridge_clear,
	.init_display	= lcd44780_bridge_init_display,
	.shift_cursor	= lcd44780_bridge_shift_cursor,
	.shift_display	= hd44780_common_shift_display,
	.display	= hd44780_common_display,
	.cursor		= hd44780_common_cursor,
	.blink		= hd44780_common_blink,
	.fontsize	= hd44780_common_fontsize,
	.lines		= hd44780_common_lines,
	.redefine_char	= hd44780_common_redefine_char,
};

/* charlcd's last message starts with a clear, which is real even if it is the first. */
static int lcd44780_bridge_reboot(struct notifier_block *block, unsigned long action, void *data)
{
	mutex_lock(&lcd44780_bridge_lock);
	bridge.unopened = false;
	WRITE_ONCE(bridge.parting, true);
	mutex_unlock(&lcd44780_bridge_lock);

	return NOTIFY_DONE;
}

static struct notifier_block lcd44780_bridge_notifier = {
	.notifier_call = lcd44780_bridge_reboot,
	.priority = 1,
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

static int lcd44780_bridge_register(struct lcd44780_client *client)
{
	struct charlcd *lcd;
	unsigned int i;
	int ret;

	lcd = charlcd_alloc(0);
	if (!lcd)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(bridge.convert); i++)
		bridge.convert[i] = i == ' ' ? LCD44780_REAL_SPACE : i;
	bridge.common.write_cmd = lcd44780_bridge_write_cmd;
	bridge.common.write_data = lcd44780_bridge_write_data;
	lcd->ops = &lcd44780_bridge_ops;
	lcd->char_conv = bridge.convert;
	lcd->drvdata = &bridge.common;

	mutex_lock(&lcd44780_bridge_lock);
	bridge.client = client;
	bridge.unopened = true;
	lcd44780_bridge_measure(lcd);
	mutex_unlock(&lcd44780_bridge_lock);

	ret = charlcd_register(lcd);
	if (ret) {
		lcd44780_bridge_detach(client);
		charlcd_free(lcd);
		return ret;
	}

	bridge.lcd = lcd;
	register_reboot_notifier(&lcd44780_bridge_notifier);
	__module_get(THIS_MODULE);

	return 0;
}

/* charlcd skips what it thinks is so already, so a later display must start out so. */
static int lcd44780_bridge_take_over(struct lcd44780_client *client)
{
	int ret = -EBUSY;

	mutex_lock(&lcd44780_bridge_lock);
	if (!bridge.client) {
		bridge.client = client;
		lcd44780_bridge_measure(bridge.lcd);
		lcd44780_bridge_place(bridge.lcd, 0, 0);
		lcd44780_tell(LCD44780_EVENT_OPENED, 0, 0);
		lcd44780_tell(LCD44780_EVENT_INSTRUCTION, LCD44780_CONTROL | bridge.control,
			      LCD44780_CONTROL_ALL);
		lcd44780_tell(LCD44780_EVENT_INSTRUCTION, LCD44780_FUNCTION | bridge.function,
			      bridge.function ^ bridge.first_function);
		lcd44780_tell(LCD44780_EVENT_LIGHT, bridge.light, 0);
		ret = 0;
	}
	mutex_unlock(&lcd44780_bridge_lock);

	return ret;
}

/**
 * lcd44780_bridge_attach() - give /dev/lcd to a display
 * @client: gets events from now until lcd44780_bridge_detach()
 *
 * Return: 0, -EBUSY if another display or driver has /dev/lcd, or -ENOMEM.
 */
int lcd44780_bridge_attach(struct lcd44780_client *client)
{
	int ret;

	mutex_lock(&lcd44780_attach_lock);
	if (bridge.lcd) {
		ret = lcd44780_bridge_take_over(client);
	} else {
		ret = lcd44780_guard_claim() ?: lcd44780_bridge_register(client);
		if (ret)
			lcd44780_guard_release();
	}
	mutex_unlock(&lcd44780_attach_lock);

	return ret;
}
EXPORT_SYMBOL_GPL(lcd44780_bridge_attach);

/* On return, no event for @client is in progress and none will come. */
void lcd44780_bridge_detach(struct lcd44780_client *client)
{
	mutex_lock(&lcd44780_bridge_lock);
	if (bridge.client == client)
		bridge.client = NULL;
	mutex_unlock(&lcd44780_bridge_lock);
}
EXPORT_SYMBOL_GPL(lcd44780_bridge_detach);

/* If @display is attached, ask it for its size and its cursor again. */
void lcd44780_bridge_follow(const struct lcd44780 *display)
{
	struct lcd44780_event place = { .type = LCD44780_EVENT_PLACE };

	mutex_lock(&lcd44780_bridge_lock);
	if (bridge.lcd && bridge.client && bridge.client->display == display) {
		lcd44780_bridge_measure(bridge.lcd);
		lcd44780_deliver(&place);
		if (place.value)
			lcd44780_bridge_place(bridge.lcd, place.x, place.y);
	}
	mutex_unlock(&lcd44780_bridge_lock);
}
EXPORT_SYMBOL_GPL(lcd44780_bridge_follow);

MODULE_DESCRIPTION("/dev/lcd for HD44780-family character LCDs");
MODULE_VERSION(LCD44780_VERSION);
MODULE_LICENSE("GPL");
