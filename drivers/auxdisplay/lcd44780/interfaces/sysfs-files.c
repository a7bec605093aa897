// SPDX-License-Identifier: GPL-2.0-only
/*
 * The state of each open file of an attribute: what it has read or written so far.
 *
 * Programs cut a value up as they please: bash at each line end, Python before
 * its newline, Rust at each argument. Only a binary attribute is told which file
 * a write came through, and even that is not told of a close. So the states of the
 * latest few files are kept, and each is found by its file's address and offset.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kernfs.h>
#include <linux/list.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "interfaces/sysfs-files.h"
#include "interfaces/sysfs.h"

/* Readers and writers each have this many, so that polling cannot lose a writer's line. */
#define LCD44780_MAX_FILE_STATES	32

/* @file is only compared: it may have been closed. For a reader, @value is its copy. */
struct lcd44780_file_state {
	struct list_head link;
	const struct file *file;
	loff_t offset;
	struct lcd44780_pause pause;
	struct lcd44780_value value;
};

/* The newest states are first. A state is off its list during a read or write. */
struct lcd44780_file_states {
	spinlock_t lock; /* guards the lists */
	struct list_head readers;
	struct list_head writers;
};

static void lcd44780_file_state_free(struct lcd44780_file_state *state)
{
	if (!state)
		return;

	kfree(state->value.before);
	kfree(state->value.text);
	kfree(state);
}

static void lcd44780_file_states_release(struct device *dev, void *data)
{
	struct lcd44780_file_states *states = data;
	struct lcd44780_file_state *state, *next;

	list_splice(&states->readers, &states->writers);
	list_for_each_entry_safe(state, next, &states->writers, link)
		lcd44780_file_state_free(state);
}

int devm_lcd44780_sysfs_init(struct lcd44780 *lcd)
{
	struct lcd44780_file_states *states;

	states = devres_alloc(lcd44780_file_states_release, sizeof(*states), GFP_KERNEL);
	if (!states)
		return -ENOMEM;

	spin_lock_init(&states->lock);
	INIT_LIST_HEAD(&states->readers);
	INIT_LIST_HEAD(&states->writers);
	devres_add(lcd->dev, states);

	return 0;
}

static struct lcd44780_file_states *lcd44780_file_states_of(struct lcd44780 *lcd)
{
	return devres_find(lcd->dev, lcd44780_file_states_release, NULL, NULL);
}

/* Take @file's state off @list if @goes_on and it is at @offset. Otherwise return a new one. */
static struct lcd44780_file_state *lcd44780_file_state_take(struct lcd44780_file_states *states,
							    struct list_head *list,
							    struct file *file, loff_t offset,
							    bool goes_on)
{
	struct lcd44780_file_state *each, *state = NULL;

	spin_lock(&states->lock);
	list_for_each_entry(each, list, link) {
		if (each->file == file) {
			state = each;
			list_del(&state->link);
			break;
		}
	}
	spin_unlock(&states->lock);

	if (state && goes_on && state->offset == offset)
		return state;

	lcd44780_file_state_free(state);
	state = kzalloc(sizeof(*state), GFP_KERNEL);
	if (state) {
		state->file = file;
		state->offset = offset;
	}

	return state;
}

/* If there are then too many, drop the oldest. Finished glyphs are counted apart from the rest. */
static void lcd44780_file_state_keep(struct lcd44780_file_states *states, struct list_head *list,
				     struct lcd44780_file_state *state)
{
	struct lcd44780_file_state *each, *dropped = NULL;
	unsigned int count = 0;

	spin_lock(&states->lock);
	list_add(&state->link, list);
	list_for_each_entry(each, list, link)
		if (each->value.complete == state->value.complete &&
		    ++count > LCD44780_MAX_FILE_STATES)
			dropped = each;
	if (dropped)
		list_del(&dropped->link);
	spin_unlock(&states->lock);

	lcd44780_file_state_free(dropped);
}

static int lcd44780_value_copy(struct lcd44780_value *value, struct lcd44780 *lcd,
			       const struct lcd44780_attribute *attribute)
{
	char *page = kmalloc(PAGE_SIZE, GFP_KERNEL);
	size_t length;

	if (!page)
		return -ENOMEM;

	length = attribute->show(lcd44780_lock(lcd), attribute->index, page);
	lcd44780_unlock(lcd);
	value->text = kmemdup(page, length, GFP_KERNEL);
	value->length = value->text ? length : 0;
	kfree(page);

	return value->text ? 0 : -ENOMEM;
}

/*
 * Where @file's last read ended, or NULL. A closed file's address passes to the next one
 * opened, which may seek to the same offset, so the address cannot tell this. The value
 * is in the member that kernfs sets aside for an open file's own data, and sysfs leaves.
 */
static void **lcd44780_read_end(struct file *file)
{
	struct seq_file *seq = file->private_data;
	struct kernfs_open_file *open_file = seq->private;

	return &open_file->priv;
}

/* A reader gets one value, however it cuts up its reads, and never a newer one's tail. */
ssize_t lcd44780_file_read(struct file *file, struct kobject *kobj,
			   LCD44780_BIN_CONST struct bin_attribute *bin, char *buf, loff_t offset,
			   size_t count)
{
	const struct lcd44780_attribute *attribute = container_of(bin, typeof(*attribute), bin);
	bool goes_on = offset && offset == (uintptr_t)*lcd44780_read_end(file);
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	struct lcd44780_file_states *states = lcd44780_file_states_of(lcd);
	struct lcd44780_file_state *state;
	ssize_t ret;

	state = lcd44780_file_state_take(states, &states->readers, file, offset, goes_on);
	if (!state)
		return -ENOMEM;

	/* A reader whose copy was dropped gets the end of the file. */
	ret = goes_on ? 0 : lcd44780_value_copy(&state->value, lcd, attribute);
	if (!ret)
		ret = memory_read_from_buffer(buf, count, &state->offset, state->value.text,
					      state->value.length);
	*lcd44780_read_end(file) = (void *)(uintptr_t)state->offset;
	lcd44780_file_state_keep(states, &states->readers, state);

	return ret;
}

/* Drop the text before @at, where a new value has turned out to begin. */
void lcd44780_value_restart(struct lcd44780_value *value, size_t at)
{
	value->length -= at;
	value->piece -= at;
	value->joint = 0;
	memmove(value->text, value->text + at, value->length);
}

static bool lcd44780_value_is_tail(const struct lcd44780_value *value)
{
	const char *piece = value->text + value->piece;
	size_t count = value->length - value->piece;

	return lcd44780_value_was_mid_line(value) &&
	       ((*piece & 0xc0) == 0x80 || (count == 1 && *piece == '\n') ||
		(count <= 2 && !memcmp(piece, "\r\n", count)));
}

static int lcd44780_value_add(struct lcd44780_value *value, const char *piece, size_t count,
			      s64 pause_ns)
{
	char *text = krealloc(value->text, value->length + count, GFP_KERNEL);

	value->piece = value->length;
	if (!text)
		return -ENOMEM;

	value->text = text;
	memcpy(text + value->length, piece, count);
	value->length += count;
	value->tail = lcd44780_value_is_tail(value);
	value->late = !value->tail && pause_ns > LCD44780_PAUSE_NS;

	/* The pieces of a line come in one burst. What goes on for longer is whole values. */
	if (!lcd44780_value_was_mid_line(value)) {
		value->line_ns = 0;
		value->whole &= !value->late;
	} else if (!value->tail) {
		value->line_ns += pause_ns;
		value->whole |= value->line_ns > LCD44780_PAUSE_NS || value->length >= PAGE_SIZE;
	}
	if (value->length < PAGE_SIZE)
		return 0;

	/* Either whole values have come one after another, or this one is too long. */
	if (!value->late && !lcd44780_value_was_mid_line(value))
		return -ERANGE;
	lcd44780_value_restart(value, value->piece);

	return 0;
}

ssize_t lcd44780_file_write(struct file *file, struct kobject *kobj,
			    LCD44780_BIN_CONST struct bin_attribute *bin, char *buf, loff_t offset,
			    size_t count)
{
	const struct lcd44780_attribute *attribute = container_of(bin, typeof(*attribute), bin);
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	struct lcd44780_file_states *states = lcd44780_file_states_of(lcd);
	struct lcd44780_file_state *state;
	int ret;

	/* sysfs cuts a longer write short, and its rest would be taken for a new value. */
	if (count >= PAGE_SIZE)
		return -ERANGE;

	state = lcd44780_file_state_take(states, &states->writers, file, offset, offset > 0);
	if (!state)
		return -ENOMEM;

	ret = lcd44780_value_add(&state->value, buf, count, lcd44780_pause_ns(&state->pause)) ?:
	      attribute->store(lcd, attribute->index, &state->value);
	if (ret == LCD44780_VALUE_OPEN) {
		state->offset += count;
		lcd44780_pause_begin(&state->pause);
	} else {
		/* A refused piece leaves the value as it was. */
		state->value.length = ret < 0 ? state->value.piece : 0;
	}

	if (state->value.length)
		lcd44780_file_state_keep(states, &states->writers, state);
	else
		lcd44780_file_state_free(state);

	return ret < 0 ? ret : count;
}
