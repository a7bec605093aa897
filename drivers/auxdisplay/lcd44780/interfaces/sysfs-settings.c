// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes. See Documentation/ABI/testing/sysfs-driver-lcd44780.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "display/display.h"
#include "screen/plain-text.h"
#include "interfaces/sysfs-values.h"

#define LCD44780_MAX_PERIOD_MS	(24 * 60 * 60 * MSEC_PER_SEC)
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

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_painter_lock(&lcd->painter);
	struct lcd44780_geometry geometry = screen->geometry;

	lcd44780_painter_unlock(&lcd->painter);

	return sysfs_emit(buf, "%ux%u\n", geometry.cols, geometry.rows);
}

static ssize_t geometry_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen;
	unsigned int cols, rows;
	int ret;

	ret = lcd44780_parse_geometry(buf, count, &cols, &rows);
	if (ret)
		return ret;

	screen = lcd44780_painter_lock(&lcd->painter);
	ret = lcd44780_screen_resize(screen, cols, rows);
	lcd44780_keep_scrolling(lcd);
	lcd44780_painter_commit(&lcd->painter);

	if (IS_ENABLED(CONFIG_LCD44780_CHARLCD))
		lcd44780_bridge_resize(&lcd->client);

	return ret ?: count;
}
static DEVICE_ATTR_RW(geometry);

/* Call with the screen locked. Return the number of lines, or an errno. */
static int lcd44780_store_lines(struct lcd44780 *lcd, unsigned int first, unsigned int end,
				const char *buf, size_t count)
{
	int ret;

	/* sysfs would pass the rest of a longer write as if it were a new value. */
	if (count >= PAGE_SIZE || end > lcd->painter.screen->geometry.rows)
		return -ERANGE;

	ret = lcd44780_lines_write(lcd->painter.screen, first, end, buf, count);
	lcd44780_keep_scrolling(lcd);

	return ret;
}

static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_painter_lock(&lcd->painter);
	unsigned int y = lcd44780_index(attr);
	size_t length;

	/* Not sysfs_emit(): glyph 0 reads back as a NUL. */
	length = lcd44780_lines_read(screen, y, y + 1, buf);
	lcd44780_painter_unlock(&lcd->painter);

	return length;
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int y = lcd44780_index(attr);
	int ret;

	lcd44780_painter_lock(&lcd->painter);
	ret = lcd44780_store_lines(lcd, y, y + 1, buf, count);
	lcd44780_painter_commit(&lcd->painter);

	return ret < 0 ? ret : count;
}

static ssize_t text_read(struct file *file, struct kobject *kobj,
			 LCD44780_BIN_CONST struct bin_attribute *attr,
			 char *buf, loff_t offset, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	char *text = kmalloc(PAGE_SIZE, GFP_KERNEL);
	struct lcd44780_screen *screen;
	ssize_t length;

	if (!text)
		return -ENOMEM;

	screen = lcd44780_painter_lock(&lcd->painter);
	length = lcd44780_lines_read(screen, 0, screen->geometry.rows, text);
	/* A reader that has had it all must not get the tail of a newer, longer text. */
	if (file == lcd->text.reader && offset == lcd->text.read_end) {
		length = 0;
	} else if (length > offset && length - offset <= count) {
		lcd->text.reader = file;
		lcd->text.read_end = length;
	} else if (file == lcd->text.reader) {
		lcd->text.reader = NULL;
	}
	lcd44780_painter_unlock(&lcd->painter);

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
	struct lcd44780_screen *screen = lcd44780_painter_lock(&lcd->painter);
	unsigned int first = 0;
	int lines;

	if (file == lcd->text.writer && offset == lcd->text.end &&
	    time_before(jiffies, lcd->text.expires))
		first = lcd->text.row;

	lines = lcd44780_store_lines(lcd, first, screen->geometry.rows, buf, count);
	if (lines >= 0) {
		bool more = buf[count - 1] == '\n' && (first || lines < screen->geometry.rows);

		lcd->text.writer = more ? file : NULL;
		lcd->text.end = offset + count;
		lcd->text.row = first + lines;
		lcd->text.expires = jiffies + msecs_to_jiffies(LCD44780_TEXT_GAP_MS);
	}
	lcd44780_painter_commit(&lcd->painter);

	return lines < 0 ? lines : count;
}

static LCD44780_BIN_CONST BIN_ATTR_RW(text, 0);

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_painter_lock(&lcd->painter);
	ssize_t length;

	length = sysfs_emit(buf, "%*phN\n", LCD44780_GLYPH_ROWS,
			    screen->glyph[lcd44780_index(attr)]);
	lcd44780_painter_unlock(&lcd->painter);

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

	screen = lcd44780_painter_lock(&lcd->painter);
	lcd44780_screen_release(screen, glyph);
	for (row = 0; row < LCD44780_GLYPH_ROWS && !release; row++)
		lcd44780_screen_define(screen, glyph, row, rows[row]);
	lcd44780_painter_commit(&lcd->painter);

	return count;
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd44780_contrast_get(&lcd->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int level;
	int ret;

	ret = lcd44780_parse_number(buf, count, LCD44780_MAX_CONTRAST, &level) ?:
	      lcd44780_contrast_set(&lcd->contrast, level);

	return ret ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_painter_lock(&lcd->painter);
	bool on = screen->backlight || screen->flash;

	lcd44780_painter_unlock(&lcd->painter);

	return sysfs_emit(buf, "%d\n", on);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen;
	unsigned int on;
	int ret;

	ret = lcd44780_parse_number(buf, count, 1, &on);
	if (ret)
		return ret;

	screen = lcd44780_painter_lock(&lcd->painter);
	lcd44780_screen_set_light(screen, on);
	screen->flash = false;
	lcd44780_painter_commit(&lcd->painter);

	return count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	bool is_utf8;

	lcd44780_painter_lock(&lcd->painter);
	is_utf8 = lcd->devlcd.is_utf8;
	lcd44780_painter_unlock(&lcd->painter);

	return sysfs_emit(buf, "%s\n", is_utf8 ? "utf-8" : "raw");
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	bool is_utf8 = lcd44780_parse_is(buf, count, "utf-8") ||
		       lcd44780_parse_is(buf, count, "utf8");
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	if (!is_utf8 && !lcd44780_parse_is(buf, count, "raw"))
		return -EINVAL;

	lcd44780_painter_lock(&lcd->painter);
	lcd->devlcd.is_utf8 = is_utf8;
	lcd44780_painter_unlock(&lcd->painter);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t lcd44780_show_period(struct lcd44780 *lcd, const unsigned int *period, char *buf)
{
	unsigned int ms;

	lcd44780_painter_lock(&lcd->painter);
	ms = *period;
	lcd44780_painter_unlock(&lcd->painter);

	return sysfs_emit(buf, "%u\n", ms);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return lcd44780_show_period(lcd, &lcd->scroll_step_ms, buf);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int ms;
	int ret;

	ret = lcd44780_parse_number(buf, count, LCD44780_MAX_PERIOD_MS, &ms);
	if (ret)
		return ret;

	lcd44780_painter_lock(&lcd->painter);
	lcd44780_set_scroll_step(lcd, ms);
	lcd44780_painter_commit(&lcd->painter);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return lcd44780_show_period(lcd, &lcd->painter.refresh_ms, buf);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int ms;
	int ret;

	ret = lcd44780_parse_number(buf, count, LCD44780_MAX_PERIOD_MS, &ms);
	if (ret)
		return ret;

	lcd44780_painter_set_refresh(&lcd->painter, ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	int ret;

	if (!lcd44780_parse_is(buf, count, "1") && !lcd44780_parse_is(buf, count, ""))
		return -EINVAL;

	ret = lcd44780_painter_sync(&lcd->painter);

	return ret ?: count;
}
static DEVICE_ATTR_WO(sync);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", lcd->painter.panel.ctl.bus->timing.name);
}
static DEVICE_ATTR_RO(controller);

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
	&dev_attr_backlight.attr,
	&dev_attr_contrast.attr,
	&dev_attr_controller.attr,
	&dev_attr_encoding.attr,
	&dev_attr_geometry.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_sync.attr,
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

static umode_t lcd44780_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr && !lcd44780_contrast_present(&lcd->contrast))
		return 0;

	return attr->mode;
}

static const struct attribute_group lcd44780_group = {
	.attrs = lcd44780_attrs,
	.bin_attrs = lcd44780_bin_attrs,
	.is_visible = lcd44780_attr_is_visible,
};

const struct attribute_group *lcd44780_groups[] = {
	&lcd44780_group,
	NULL
};
EXPORT_SYMBOL_GPL(lcd44780_groups);
