/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SYSFS_FILES_H
#define LCD44780_SYSFS_FILES_H

#include <linux/sysfs.h>
#include <linux/types.h>

#include "compat.h"
#include "display/display.h"
#include "display/pause.h"

/**
 * struct lcd44780_value - what one open file has written of a value
 * @text: the writes so far, joined. Each write is a piece.
 * @length: the length of @text
 * @piece: where in @text the latest piece begins; 0 if it is the first
 * @joint: the start of an earlier piece that may yet turn out to begin a new value, or 0
 * @tail: the latest piece is a line end or the rest of a character, so it is always joined
 * @late: the writer paused before the latest piece, and that is not a @tail
 * @line_ns: how long the writer has taken since the first piece of this line
 * @whole: this file writes whole values with no line end, so its pieces are not joined
 * @partial: for text and lineN: the latest piece looks like only a part of a line
 * @before: for text and lineN, while rows scroll: the rows before the value began
 * @by_lines: for text: a piece has ended a line without filling the screen
 * @blank: for text: the pieces so far were blank, and so have counted as a clear
 * @cursor: for text: the screen's cursor before that clear
 * @complete: for glyphN: the pieces so far make a glyph
 * @slow: for glyphN: one of the pieces was late
 */
struct lcd44780_value {
	char *text;
	size_t length, piece, joint;
	bool tail;
	bool late;
	s64 line_ns;
	bool whole, partial;
	struct lcd44780_row *before;
	bool by_lines, blank;
	struct { unsigned int x, y; bool cleared; } cursor;
	bool complete;
	bool slow;
};

/* Whether an accepted piece has ended its value, or more pieces may be joined to it. */
enum { LCD44780_VALUE_ENDED, LCD44780_VALUE_OPEN };

/**
 * struct lcd44780_attribute - an attribute whose values may be written in pieces
 * @bin: its read and write are lcd44780_file_read() and lcd44780_file_write()
 * @index: which of a numbered set it is
 * @show: put the value in a page, with the screen locked, and return its length
 * @store: act on a value's latest piece. Return whether the value has ended or is
 *	open for more, or an errno.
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
void lcd44780_value_restart(struct lcd44780_value *value, size_t at);

/* Whether the latest piece ends a line. */
static inline bool lcd44780_value_ends_line(const struct lcd44780_value *value)
{
	return value->text[value->length - 1] == '\n';
}

/* Whether the previous piece had no newline at its end. */
static inline bool lcd44780_value_was_mid_line(const struct lcd44780_value *value)
{
	return value->piece && value->text[value->piece - 1] != '\n';
}

#endif /* LCD44780_SYSFS_FILES_H */
