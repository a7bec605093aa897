// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd on a kernel whose charlcd core is missing, or is not one that we know.
 *
 * Programs must find it as they find charlcd's: the same number, one writer at a
 * time, no reading, and the same messages at boot and at shutdown. What is written
 * goes to the display unparsed, as /dev/lcdN's parser knows all of charlcd's codes.
 */

#include <linux/bitops.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/string.h>
#include <linux/uaccess.h>
#include <linux/utsname.h>

#include "devlcd/server.h"

/* A write is passed on this much at a time, which is more than the largest screen. */
#define LCD44780_CHUNK_SIZE	256

#define LCD44780_NO_CURSORS	"\033[Lc\033[Lb"

static unsigned long lcd44780_node_in_use;

static void lcd44780_tell_text(const char *text)
{
	lcd44780_tell_bytes(text, strlen(text));
}

static int lcd44780_own_open(struct inode *inode, struct file *file)
{
	if (file->f_mode & FMODE_READ)
		return -EPERM;
	if (test_and_set_bit_lock(0, &lcd44780_node_in_use))
		return -EBUSY;

	lcd44780_events_lock();
	lcd44780_tell_opened();
	lcd44780_events_unlock();

	return nonseekable_open(inode, file);
}

static int lcd44780_own_release(struct inode *inode, struct file *file)
{
	clear_bit_unlock(0, &lcd44780_node_in_use);

	return 0;
}

static ssize_t lcd44780_own_write(struct file *file, const char __user *buf, size_t count,
				  loff_t *pos)
{
	u8 chunk[LCD44780_CHUNK_SIZE];
	size_t size, written;

	for (written = 0; written < count && !fatal_signal_pending(current); written += size) {
		size = min(count - written, sizeof(chunk));
		if (copy_from_user(chunk, buf + written, size))
			return written ?: -EFAULT;

		lcd44780_events_enter();
		lcd44780_tell_bytes(chunk, size);
		lcd44780_events_unlock();
		cond_resched();
	}

	return written;
}

static const struct file_operations lcd44780_own_fops = {
	.owner		= THIS_MODULE,
	.open		= lcd44780_own_open,
	.release	= lcd44780_own_release,
	.write		= lcd44780_own_write,
};

static struct miscdevice lcd44780_own_misc = {
	.minor	= LCD_MINOR,
	.name	= "lcd",
	.fops	= &lcd44780_own_fops,
};

/* The message comes first, or it could land on the text of the node's first writer. */
static int lcd44780_own_start(void)
{
	lcd44780_events_lock();
	lcd44780_tell_text("\033[LI" LCD44780_NO_CURSORS "\033[L*Linux-");
	lcd44780_tell_text(init_utsname()->release);
	lcd44780_tell_text("\n\033[H");
	lcd44780_events_unlock();

	return misc_register(&lcd44780_own_misc);
}

static void lcd44780_own_stop(void)
{
	misc_deregister(&lcd44780_own_misc);
}

static void lcd44780_own_shutdown(unsigned long action)
{
	/* The newline ends any code that a writer has left unfinished. */
	lcd44780_tell_text("\n\f" LCD44780_NO_CURSORS "\033[L+");
	if (action == SYS_RESTART)
		lcd44780_tell_text("Reloading\nSystem...");
	else
		lcd44780_tell_text(action == SYS_HALT ? "System Halted." : "Power off.");
}

const struct lcd44780_server lcd44780_own_node = {
	.start		= lcd44780_own_start,
	.stop		= lcd44780_own_stop,
	.shutdown	= lcd44780_own_shutdown,
};
