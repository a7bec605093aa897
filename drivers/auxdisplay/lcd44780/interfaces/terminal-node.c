// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcdN: a small terminal that any number of programs can have open.
 */

#include <linux/device.h>
#include <linux/freezer.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/semaphore.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "devlcd/client.h"
#include "display/display.h"
#include "interfaces/terminal-node.h"
#include "screen/plain-text.h"
#include "terminal/writer.h"

/*
 * A write is applied this much at a time. No other write to the node comes
 * between two parts, but the painter and sysfs may, or it could starve them.
 */
#define LCD44780_PART_SIZE	4096

/* The device and each open file hold a reference to this, and this to the display. */
struct lcd44780_node {
	struct kref ref;
	struct lcd44780 *lcd;
	struct miscdevice misc;
	/*
	 * Held for all of a read or a write, and guards the files' own state too.
	 * Not a mutex, as a long write keeps it while the system sleeps.
	 */
	struct semaphore turn;
};

struct lcd44780_file {
	struct lcd44780_node *node;
	struct lcd44780_writer writer;
	/* Taken by a read from the start, so that short reads see one screen. */
	size_t snapshot_length;
	char snapshot[LCD44780_GLASS_BYTES];
	u8 part[LCD44780_PART_SIZE];
};

static void lcd44780_node_free(struct kref *ref)
{
	struct lcd44780_node *node = container_of(ref, struct lcd44780_node, ref);

	lcd44780_put(node->lcd);
	kfree(node);
}

/* Return the locked screen, or NULL if the display has gone. */
static struct lcd44780_screen *lcd44780_file_screen(struct lcd44780 *lcd)
{
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	if (lcd->painter.state != LCD44780_ENDED)
		return screen;

	lcd44780_unlock(lcd);

	return NULL;
}

static int lcd44780_open(struct inode *inode, struct file *filp)
{
	struct lcd44780_node *node = container_of(filp->private_data, struct lcd44780_node, misc);
	struct lcd44780_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);

	if (!file)
		return -ENOMEM;

	/* misc_deregister() waits for this call, so the device's reference stands. */
	kref_get(&node->ref);
	file->node = node;
	filp->private_data = file;

	return 0;
}

static int lcd44780_release(struct inode *inode, struct file *filp)
{
	struct lcd44780_file *file = filp->private_data;
	struct lcd44780 *lcd = file->node->lcd;

	if (file->writer.term.utf8.have || file->writer.target == LCD44780_TO_WINDOW) {
		lcd44780_writer_close(&file->writer, lcd44780_lock(lcd), &lcd->stack);
		lcd44780_commit(lcd);
	}
	kref_put(&file->node->ref, lcd44780_node_free);
	kfree(file);

	return 0;
}

static ssize_t lcd44780_write_part(struct lcd44780_file *file, struct iov_iter *from)
{
	size_t count = copy_from_iter(file->part, sizeof(file->part), from);
	struct lcd44780_writer *writer = &file->writer;
	struct lcd44780 *lcd = file->node->lcd;
	struct lcd44780_screen *screen;
	bool cleared;

	if (!count)
		return -EFAULT;

	screen = lcd44780_file_screen(lcd);
	if (!screen)
		return -ENODEV;

	lcd44780_writer_write(writer, screen, &lcd->stack, file->part, count);
	cleared = screen->cleared;
	lcd44780_commit_part(lcd, writer->unfinished);
	if (cleared)
		lcd44780_charlcd_follow(lcd);

	if (writer->target != LCD44780_TO_NOWHERE)
		return count;

	if (writer->refusal == -ENOSPC)
		pr_warn_ratelimited("lcd44780: /dev/%s has no room for more than %d windows\n",
				    lcd->name, LCD44780_MAX_WINDOWS);

	return writer->refusal;
}

static ssize_t lcd44780_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcd44780_file *file = iocb->ki_filp->private_data;
	ssize_t ret = 0, written = 0;

	if (down_interruptible(&file->node->turn))
		return -ERESTARTSYS;

	/* Only a signal that kills the writer may cut a write in two. */
	while (iov_iter_count(from)) {
		ret = fatal_signal_pending(current) ? -EINTR : lcd44780_write_part(file, from);
		if (ret < 0)
			break;
		written += ret;
		if (iov_iter_count(from))
			try_to_freeze();
		cond_resched();
	}
	up(&file->node->turn);

	/* A read that follows sees the screen from its start. */
	iocb->ki_pos = 0;

	return written ?: ret;
}

static ssize_t lcd44780_read(struct file *filp, char __user *buf, size_t count, loff_t *pos)
{
	struct lcd44780_file *file = filp->private_data;
	struct lcd44780 *lcd = file->node->lcd;
	ssize_t ret = -ENODEV;

	if (down_interruptible(&file->node->turn))
		return -ERESTARTSYS;

	if (lcd44780_file_screen(lcd)) {
		if (!*pos || !file->snapshot_length)
			file->snapshot_length = lcd44780_lines_read_glass(lcd44780_shown(lcd),
									  file->snapshot);
		lcd44780_unlock(lcd);
		ret = simple_read_from_buffer(buf, count, pos, file->snapshot,
					      file->snapshot_length);
	}
	up(&file->node->turn);

	return ret;
}

static int lcd44780_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct lcd44780_file *file = filp->private_data;

	return lcd44780_painter_sync(&file->node->lcd->painter);
}

static const struct file_operations lcd44780_fops = {
	.owner		= THIS_MODULE,
	.open		= lcd44780_open,
	.release	= lcd44780_release,
	.write_iter	= lcd44780_write_iter,
	.read		= lcd44780_read,
	.llseek		= default_llseek,
	.fsync		= lcd44780_fsync,
};

static void lcd44780_node_unregister(void *data)
{
	struct lcd44780_node *node = data;

	misc_deregister(&node->misc);
	kref_put(&node->ref, lcd44780_node_free);
}

int devm_lcd44780_node_register(struct lcd44780 *lcd)
{
	struct lcd44780_node *node = kzalloc(sizeof(*node), GFP_KERNEL);
	int ret;

	if (!node)
		return -ENOMEM;

	kref_init(&node->ref);
	kref_get(&lcd->ref);
	node->lcd = lcd;
	sema_init(&node->turn, 1);
	node->misc.minor = MISC_DYNAMIC_MINOR;
	node->misc.name = lcd->name;
	node->misc.fops = &lcd44780_fops;
	node->misc.parent = lcd->dev;

	ret = misc_register(&node->misc);
	if (ret) {
		kref_put(&node->ref, lcd44780_node_free);
		return dev_err_probe(lcd->dev, ret, "cannot register /dev/%s\n", lcd->name);
	}

	return devm_add_action_or_reset(lcd->dev, lcd44780_node_unregister, node);
}
