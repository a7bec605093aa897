/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SYSFS_FILES_H
#define LCD44780_SYSFS_FILES_H

#include <linux/sysfs.h>
#include <linux/types.h>

#include "compat.h"
#include "display/display.h"

/**
 * struct lcd44780_value - what one open file has written of a value
 * @text: its pieces so far, and then the latest
 * @length: of all that
 * @piece: where the latest begins; 0 if it is the first
 * @late: the writer has made a pause before the latest
 * @before: for rows, what a first piece may disturb that the whole value would not
 * @before.x: the cursor
 * @before.y: likewise
 * @before.cleared: see &struct lcd44780_screen
 * @before.row: the length and offset of each
 * @homed: for rows, the pieces so far were blank, and so have counted as a clear
 * @by_lines: for rows, a piece has ended a line without filling the screen
 * @complete: for a glyph, the pieces so far were enough for one
 */
struct lcd44780_value {
	char *text;
	size_t length;
	size_t piece;
	bool late;
	struct {
		unsigned int x, y;
		bool cleared;
		struct { u16 length, offset; } row[LCD44780_MAX_ROWS];
	} before;
	bool homed;
	bool by_lines;
	bool complete;
};

/**
 * struct lcd44780_attribute - an attribute whose values may be written in pieces
 * @bin: its read and write are lcd44780_file_read() and lcd44780_file_write()
 * @index: which of a numbered set it is
 * @show: put the value in a page, with the screen locked, and return its length
 * @store: act on a value's latest piece. Return 1 if more may follow, 0 if the
 *	value has ended, or an errno if the piece is refused.
 */
struct lcd44780_attribute {
	struct bin_attribute bin;
	unsigned int index;
	size_t (*show)(const struct lcd44780_screen *screen, unsigned int index, char *page);
	int (*store)(struct lcd44780 *lcd, unsigned int index, struct lcd44780_value *value);
};

#define LCD44780_ATTRIBUTE(name, ...)							\
	(&((struct lcd44780_attribute){							\
		__BIN_ATTR(name, 0644, lcd44780_file_read, lcd44780_file_write, 0),	\
		__VA_ARGS__								\
	}).bin)

ssize_t lcd44780_file_read(struct file *file, struct kobject *kobj,
			   LCD44780_BIN_CONST struct bin_attribute *bin, char *buf, loff_t offset,
			   size_t count);
ssize_t lcd44780_file_write(struct file *file, struct kobject *kobj,
			    LCD44780_BIN_CONST struct bin_attribute *bin, char *buf, loff_t offset,
			    size_t count);
void lcd44780_value_restart(struct lcd44780_value *value);

/* Whether the latest piece ends a line. */
static inline bool lcd44780_value_ends_line(const struct lcd44780_value *value)
{
	return value->text[value->length - 1] == '\n';
}

/* Whether the latest piece follows one that did not. */
static inline bool lcd44780_value_was_mid_line(const struct lcd44780_value *value)
{
	return value->piece && value->text[value->piece - 1] != '\n';
}

#endif /* LCD44780_SYSFS_FILES_H */
