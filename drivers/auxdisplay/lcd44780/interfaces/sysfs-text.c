// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes that hold text and glyphs.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"
#include "display/display.h"
#include "interfaces/sysfs-values.h"
#include "interfaces/sysfs.h"
#include "screen/plain-text.h"
#include "text/glyph-syntax.h"

/* How soon one line of `text` must follow another to be the next row. */
#define LCD44780_TEXT_GAP_MS	50

/* One of a numbered set. */
struct lcd44780_attribute {
	struct device_attribute dev_attr;
	unsigned int index;
};

static unsigned int lcd44780_index(struct device_attribute *attr)
{
	return container_of(attr, struct lcd44780_attribute, dev_attr)->index;
}

/* The last uses of `text`, guarded by the screen's lock. The files are only compared. */
struct lcd44780_text {
	const struct file *reader;
	loff_t read_end;
	const struct file *writer;
	loff_t end;
	unsigned int row;
	unsigned long expires;
};

static void lcd44780_text_release(struct device *dev, void *data)
{
}

int devm_lcd44780_sysfs_text_init(struct lcd44780 *lcd)
{
	struct lcd44780_text *last = devres_alloc(lcd44780_text_release, sizeof(*last), GFP_KERNEL);

	if (!last)
		return -ENOMEM;

	devres_add(lcd->dev, last);

	return 0;
}

/* Call with the screen locked. Return the number of lines, or an errno. */
static int lcd44780_store_lines(struct lcd44780 *lcd, unsigned int first, unsigned int end,
				const char *buf, size_t count)
{
	int ret;

	/* sysfs would pass the rest of a longer write as if it were a new value. */
	if (count >= PAGE_SIZE || end > lcd->screen->geometry.rows)
		return -ERANGE;

	ret = lcd44780_lines_write(lcd->screen, first, end, buf, count);

	return ret;
}

static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);
	unsigned int y = lcd44780_index(attr);
	size_t length;

	/* Not sysfs_emit(): glyph 0 reads back as a NUL. */
	length = lcd44780_lines_read(screen, y, y + 1, buf);
	lcd44780_unlock(lcd);

	return length;
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int y = lcd44780_index(attr);
	int ret;

	lcd44780_lock(lcd);
	ret = lcd44780_store_lines(lcd, y, y + 1, buf, count);
	lcd44780_commit(lcd);

	return ret < 0 ? ret : count;
}

static ssize_t text_read(struct file *file, struct kobject *kobj,
			 LCD44780_BIN_CONST struct bin_attribute *attr,
			 char *buf, loff_t offset, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	struct lcd44780_text *last = devres_find(lcd->dev, lcd44780_text_release, NULL, NULL);
	char *text = kmalloc(PAGE_SIZE, GFP_KERNEL);
	struct lcd44780_screen *screen;
	ssize_t length;

	if (!text)
		return -ENOMEM;

	screen = lcd44780_lock(lcd);
	length = lcd44780_lines_read(screen, 0, screen->geometry.rows, text);
	/* A reader that has had it all must not get the tail of a newer, longer text. */
	if (file == last->reader && offset == last->read_end) {
		length = 0;
	} else if (length > offset && length - offset <= count) {
		last->reader = file;
		last->read_end = length;
	} else if (file == last->reader) {
		last->reader = NULL;
	}
	lcd44780_unlock(lcd);

	length = memory_read_from_buffer(buf, count, &offset, text, length);
	kfree(text);

	return length;
}

/*
 * bash splits the output of one echo or printf at line ends. Only the file offset
 * tells the second part from a new text, which is why this attribute is binary.
 */
static ssize_t text_write(struct file *file, struct kobject *kobj,
			  LCD44780_BIN_CONST struct bin_attribute *attr,
			  char *buf, loff_t offset, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	struct lcd44780_text *last = devres_find(lcd->dev, lcd44780_text_release, NULL, NULL);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);
	unsigned int first = 0;
	int lines;

	if (file == last->writer && offset == last->end &&
	    time_before(jiffies, last->expires))
		first = last->row;

	lines = lcd44780_store_lines(lcd, first, screen->geometry.rows, buf, count);
	if (lines >= 0) {
		bool more = buf[count - 1] == '\n' && (first || lines < screen->geometry.rows);

		last->writer = more ? file : NULL;
		last->end = offset + count;
		last->row = first + lines;
		last->expires = jiffies + msecs_to_jiffies(LCD44780_TEXT_GAP_MS);
	}
	lcd44780_commit(lcd);

	return lines < 0 ? lines : count;
}

static LCD44780_BIN_CONST BIN_ATTR_RW(text, 0);

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);
	ssize_t length;

	length = sysfs_emit(buf, "%*phN\n", LCD44780_GLYPH_ROWS,
			    screen->glyph[lcd44780_index(attr)]);
	lcd44780_unlock(lcd);

	return length;
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	bool release = lcd44780_parse_is(buf, count, "none");
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int row, glyph = lcd44780_index(attr);
	struct lcd44780_screen *screen;
	u8 rows[LCD44780_GLYPH_ROWS];
	int ret;

	ret = release ? 0 : lcd44780_parse_glyph(buf, count, rows);
	if (ret)
		return ret;

	screen = lcd44780_lock(lcd);
	lcd44780_screen_release(screen, glyph);
	for (row = 0; row < LCD44780_GLYPH_ROWS && !release; row++)
		lcd44780_screen_define(screen, glyph, row, rows[row]);
	lcd44780_commit(lcd);

	return count;
}

static struct lcd44780_attribute lcd44780_lines[LCD44780_MAX_ROWS] = {
	{ __ATTR(line0, 0644, line_show, line_store), 0 },
	{ __ATTR(line1, 0644, line_show, line_store), 1 },
	{ __ATTR(line2, 0644, line_show, line_store), 2 },
	{ __ATTR(line3, 0644, line_show, line_store), 3 },
};

static struct lcd44780_attribute lcd44780_glyphs[LCD44780_GLYPHS] = {
	{ __ATTR(glyph0, 0644, glyph_show, glyph_store), 0 },
	{ __ATTR(glyph1, 0644, glyph_show, glyph_store), 1 },
	{ __ATTR(glyph2, 0644, glyph_show, glyph_store), 2 },
	{ __ATTR(glyph3, 0644, glyph_show, glyph_store), 3 },
	{ __ATTR(glyph4, 0644, glyph_show, glyph_store), 4 },
	{ __ATTR(glyph5, 0644, glyph_show, glyph_store), 5 },
	{ __ATTR(glyph6, 0644, glyph_show, glyph_store), 6 },
	{ __ATTR(glyph7, 0644, glyph_show, glyph_store), 7 },
};

static struct attribute *lcd44780_attrs[] = {
	&lcd44780_lines[0].dev_attr.attr,
	&lcd44780_lines[1].dev_attr.attr,
	&lcd44780_lines[2].dev_attr.attr,
	&lcd44780_lines[3].dev_attr.attr,
	&lcd44780_glyphs[0].dev_attr.attr,
	&lcd44780_glyphs[1].dev_attr.attr,
	&lcd44780_glyphs[2].dev_attr.attr,
	&lcd44780_glyphs[3].dev_attr.attr,
	&lcd44780_glyphs[4].dev_attr.attr,
	&lcd44780_glyphs[5].dev_attr.attr,
	&lcd44780_glyphs[6].dev_attr.attr,
	&lcd44780_glyphs[7].dev_attr.attr,
	NULL
};

static LCD44780_BIN_CONST struct bin_attribute *lcd44780_bin_attrs[] = {
	&bin_attr_text,
	NULL
};

const struct attribute_group lcd44780_text_group = {
	.attrs = lcd44780_attrs,
	.bin_attrs = lcd44780_bin_attrs,
};
