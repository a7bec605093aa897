// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which display has /dev/lcd.
 *
 * The node is made when the first display comes, and outlasts it. Displays attach
 * and detach, and while there is none, writes go nowhere. The node is the kernel's
 * own (bridge.c) if the kernel has a charlcd core whose layout is known; see Kbuild.
 * On any other kernel it is ours (own-node.c).
 */

#include <linux/freezer.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/reboot.h>

#include "devlcd/guard.h"
#include "devlcd/server.h"
#include "version.h"

static bool own_node = !LCD44780_HAVE_BRIDGE;
module_param(own_node, bool, 0444);
MODULE_PARM_DESC(own_node, "Make /dev/lcd without the kernel's charlcd core");

/* Serialises attaching. It is outside charlcd's backlight lock, and the next is inside. */
static DEFINE_MUTEX(lcd44780_attach_lock);
/* Guards devlcd and the servers' own state, and is held for each event. */
static DEFINE_MUTEX(lcd44780_event_lock);

static struct {
	/* NULL until the node has been made. Changing it takes both locks. */
	const struct lcd44780_server *server;
	struct lcd44780_client *client;
	/* The boot message is still there. */
	bool unopened;
	/* The system is going down. */
	bool shutdown;
} devlcd;

void lcd44780_events_lock(void)
{
	mutex_lock(&lcd44780_event_lock);
}

/*
 * A long write must not hold up suspend, and charlcd ignores the freezer. Its calls
 * come with other locks held only before the first open has ended, and at shutdown.
 */
void lcd44780_events_enter(void)
{
	if (!READ_ONCE(devlcd.unopened) && !READ_ONCE(devlcd.shutdown))
		try_to_freeze();
	lcd44780_events_lock();
}

void lcd44780_events_unlock(void)
{
	mutex_unlock(&lcd44780_event_lock);
}

void lcd44780_deliver(struct lcd44780_event *event)
{
	lockdep_assert_held(&lcd44780_event_lock);

	event->shutdown = devlcd.shutdown;
	if (devlcd.client)
		devlcd.client->handle(devlcd.client, event);
}

void lcd44780_tell(enum lcd44780_event_type type, unsigned int value)
{
	lcd44780_deliver(&(struct lcd44780_event){ .type = type, .value = value });
}

void lcd44780_tell_bytes(const void *bytes, size_t count)
{
	lcd44780_deliver(&(struct lcd44780_event){
		.type = LCD44780_EVENT_BYTES, .bytes = bytes, .value = count,
	});
}

/* End the boot message, and return true, if that has not been done yet. */
bool lcd44780_tell_opened(void)
{
	if (!devlcd.unopened)
		return false;

	lcd44780_tell(LCD44780_EVENT_OPENED, 0);
	WRITE_ONCE(devlcd.unopened, false);

	return true;
}

static int lcd44780_devlcd_reboot(struct notifier_block *block, unsigned long action, void *data)
{
	lcd44780_events_lock();
	/* The last message starts with a clear, which is real even if it is the first. */
	WRITE_ONCE(devlcd.unopened, false);
	WRITE_ONCE(devlcd.shutdown, true);
	if (devlcd.server->shutdown)
		devlcd.server->shutdown(action);
	lcd44780_events_unlock();

	return NOTIFY_DONE;
}

/* Before charlcd's own, which writes its last message. */
static struct notifier_block lcd44780_reboot_notifier = {
	.notifier_call = lcd44780_devlcd_reboot,
	.priority = 1,
};

static int lcd44780_devlcd_start(struct lcd44780_client *client)
{
	const struct lcd44780_server *server = &lcd44780_own_node;
	int ret;

	if (LCD44780_HAVE_BRIDGE && !own_node)
		server = &lcd44780_bridge;

	lcd44780_events_lock();
	devlcd.client = client;
	WRITE_ONCE(devlcd.unopened, true);
	lcd44780_events_unlock();

	ret = server->start();
	if (ret) {
		lcd44780_devlcd_detach(client);
		return ret;
	}

	lcd44780_events_lock();
	devlcd.server = server;
	lcd44780_events_unlock();

	register_reboot_notifier(&lcd44780_reboot_notifier);
	if (!server->stop)
		__module_get(THIS_MODULE);

	return 0;
}

static int lcd44780_devlcd_take_over(struct lcd44780_client *client)
{
	int ret = -EBUSY;

	lcd44780_events_lock();
	if (!devlcd.client) {
		devlcd.client = client;
		lcd44780_tell(LCD44780_EVENT_OPENED, 0);
		if (devlcd.server->take_over)
			devlcd.server->take_over();
		ret = 0;
	}
	lcd44780_events_unlock();

	return ret;
}

/**
 * lcd44780_devlcd_attach() - give /dev/lcd to a display
 * @client: gets events from now until lcd44780_devlcd_detach()
 *
 * Return: 0, -EBUSY if another display or driver has /dev/lcd, or another errno.
 */
int lcd44780_devlcd_attach(struct lcd44780_client *client)
{
	int ret;

	mutex_lock(&lcd44780_attach_lock);
	if (devlcd.server) {
		ret = lcd44780_devlcd_take_over(client);
	} else {
		ret = lcd44780_guard_claim() ?: lcd44780_devlcd_start(client);
		if (ret)
			lcd44780_guard_release();
	}
	mutex_unlock(&lcd44780_attach_lock);

	return ret;
}
EXPORT_SYMBOL_GPL(lcd44780_devlcd_attach);

/* On return, no event for @client is in progress and none will come. */
void lcd44780_devlcd_detach(struct lcd44780_client *client)
{
	lcd44780_events_lock();
	if (devlcd.client == client)
		devlcd.client = NULL;
	lcd44780_events_unlock();
}
EXPORT_SYMBOL_GPL(lcd44780_devlcd_detach);

/* Another interface has resized or cleared @display, which may be the one attached. */
void lcd44780_devlcd_follow(const struct lcd44780 *display)
{
	lcd44780_events_lock();
	if (devlcd.server && devlcd.server->follow && devlcd.client &&
	    devlcd.client->display == display)
		devlcd.server->follow();
	lcd44780_events_unlock();
}
EXPORT_SYMBOL_GPL(lcd44780_devlcd_follow);

static int __init lcd44780_devlcd_init(void)
{
	return lcd44780_guard_init();
}
subsys_initcall(lcd44780_devlcd_init);

static void __exit lcd44780_devlcd_exit(void)
{
	if (devlcd.server) {
		unregister_reboot_notifier(&lcd44780_reboot_notifier);
		devlcd.server->stop();
	}
	lcd44780_guard_exit();
}
module_exit(lcd44780_devlcd_exit);

MODULE_DESCRIPTION("/dev/lcd for HD44780-family character LCDs");
MODULE_VERSION(LCD44780_VERSION);
MODULE_LICENSE("GPL");
