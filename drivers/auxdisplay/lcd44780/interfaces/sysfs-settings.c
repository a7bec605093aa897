// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes that hold a setting. See
 * Documentation/ABI/testing/sysfs-driver-lcd44780.
 */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "display/display.h"
#include "interfaces/charlcd-client.h"
#include "interfaces/sysfs-values.h"
#include "interfaces/sysfs.h"

#define LCD44780_MAX_PERIOD_MS	(24 * 60 * 60 * MSEC_PER_SEC)

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen = lcd44780_lock(lcd);
	struct lcd44780_geometry geometry = screen->geometry;

	lcd44780_unlock(lcd);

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

	screen = lcd44780_lock(lcd);
	ret = lcd44780_screen_resize(screen, cols, rows);
	lcd44780_commit(lcd);
	lcd44780_charlcd_follow(lcd);

	return ret ?: count;
}
static DEVICE_ATTR_RW(geometry);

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
	struct lcd44780_screen *screen = lcd44780_lock(lcd);
	bool on = screen->backlight || screen->flash;

	lcd44780_unlock(lcd);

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

	screen = lcd44780_lock(lcd);
	lcd44780_screen_set_light(screen, on);
	screen->flash = false;
	lcd44780_commit(lcd);

	return count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t lcd44780_show_period(struct lcd44780 *lcd, const unsigned int *period, char *buf)
{
	unsigned int ms;

	lcd44780_lock(lcd);
	ms = *period;
	lcd44780_unlock(lcd);

	return sysfs_emit(buf, "%u\n", ms);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return lcd44780_show_period(lcd, &lcd->timers.scroll_step_ms, buf);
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

	lcd44780_lock(lcd);
	lcd44780_set_scroll_step(lcd, ms);
	lcd44780_commit(lcd);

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

	return sysfs_emit(buf, "%s\n", lcd->painter.sender.ctl.bus->timing.name);
}
static DEVICE_ATTR_RO(controller);

static struct attribute *lcd44780_attrs[] = {
	&dev_attr_backlight.attr,
	&dev_attr_contrast.attr,
	&dev_attr_controller.attr,
	&dev_attr_geometry.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_sync.attr,
	NULL
};

static umode_t lcd44780_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr && !lcd44780_contrast_present(&lcd->contrast))
		return 0;

	return attr->mode;
}

const struct attribute_group lcd44780_settings_group = {
	.attrs = lcd44780_attrs,
	.is_visible = lcd44780_attr_is_visible,
};
