// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes that hold a setting. See
 * Documentation/ABI/testing/sysfs-driver-lcd44780.
 */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "devlcd/client.h"
#include "display/display.h"
#include "interfaces/sysfs.h"
#include "text/values.h"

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

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->contrast.level));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int level;
	int ret;

	ret = lcd44780_parse_number(buf, count, LCD44780_MAX_CONTRAST, &level) ?:
	      lcd44780_contrast_set(&lcd->contrast, level);
	if (ret)
		return ret;

	/* A controller that sets its own contrast is told by the painter. */
	lcd44780_lock(lcd);
	lcd44780_painter_changed(&lcd->painter);
	lcd44780_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(contrast);

/* A setting that is one number, and is kept under the screen's lock. */
struct lcd44780_setting {
	struct device_attribute dev_attr;
	int (*parse)(const char *text, size_t length, unsigned int *value);
	unsigned int (*get)(struct lcd44780 *lcd);
	void (*set)(struct lcd44780 *lcd, unsigned int value);
};

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780_setting *setting = container_of(attr, typeof(*setting), dev_attr);
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int value;

	lcd44780_lock(lcd);
	value = setting->get(lcd);
	lcd44780_unlock(lcd);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcd44780_setting *setting = container_of(attr, typeof(*setting), dev_attr);
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	ret = setting->parse(buf, count, &value);
	if (ret)
		return ret;

	lcd44780_lock(lcd);
	setting->set(lcd, value);
	lcd44780_commit(lcd);

	return count;
}

static unsigned int backlight_get(struct lcd44780 *lcd)
{
	return lcd44780_screen_is_lit(lcd->screen);
}

static void backlight_set(struct lcd44780 *lcd, unsigned int on)
{
	lcd44780_screen_set_light(lcd->screen, on);
	lcd->screen->flash = false;
}

static unsigned int display_get(struct lcd44780 *lcd)
{
	return !!(lcd->screen->control & LCD44780_CONTROL_DISPLAY);
}

static void display_set(struct lcd44780 *lcd, unsigned int on)
{
	lcd->screen->control &= ~LCD44780_CONTROL_DISPLAY;
	lcd->screen->control |= on ? LCD44780_CONTROL_DISPLAY : 0;
}

static unsigned int wrap_get(struct lcd44780 *lcd)
{
	return lcd->screen->wrap;
}

static void wrap_set(struct lcd44780 *lcd, unsigned int on)
{
	lcd->screen->wrap = on;
}

static unsigned int scroll_up_get(struct lcd44780 *lcd)
{
	return lcd->screen->scroll_up;
}

static void scroll_up_set(struct lcd44780 *lcd, unsigned int on)
{
	lcd->screen->scroll_up = on;
}

static unsigned int wake_on_text_get(struct lcd44780 *lcd)
{
	return !lcd->timers.ignore_text;
}

static void wake_on_text_set(struct lcd44780 *lcd, unsigned int on)
{
	lcd->timers.ignore_text = !on;
}

static unsigned int backlight_timeout_get(struct lcd44780 *lcd)
{
	return lcd->timers.backlight_timeout_ms;
}

static unsigned int scroll_step_get(struct lcd44780 *lcd)
{
	return lcd->painter.scroll.period_ms;
}

static unsigned int refresh_get(struct lcd44780 *lcd)
{
	return lcd->painter.refresh.period_ms;
}

static void refresh_set(struct lcd44780 *lcd, unsigned int ms)
{
	lcd44780_painter_set_refresh(&lcd->painter, ms);
}

#define LCD44780_SETTING(name, ...)					\
	(&((struct lcd44780_setting){					\
		__ATTR(name, 0644, setting_show, setting_store), __VA_ARGS__	\
	}).dev_attr.attr)
#define LCD44780_SWITCH(name, ...) LCD44780_SETTING(name, lcd44780_parse_switch, __VA_ARGS__)
#define LCD44780_PERIOD(name, ...) LCD44780_SETTING(name, lcd44780_parse_period, __VA_ARGS__)

static const char * const lcd44780_on_shutdown_names[] = {
	[LCD44780_SHUTDOWN_MESSAGE] = "message",
	[LCD44780_SHUTDOWN_KEEP] = "keep",
	[LCD44780_SHUTDOWN_OFF] = "off",
};

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", lcd44780_on_shutdown_names[READ_ONCE(lcd->on_shutdown)]);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd44780_on_shutdown_names); i++) {
		if (lcd44780_parse_is(buf, count, lcd44780_on_shutdown_names[i])) {
			lcd44780_lock(lcd);
			WRITE_ONCE(lcd->on_shutdown, i);
			lcd44780_unlock(lcd);
			return count;
		}
	}

	return -EINVAL;
}
static DEVICE_ATTR_RW(on_shutdown);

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

static ssize_t windows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	unsigned int count;

	lcd44780_lock(lcd);
	count = lcd->stack.count;
	lcd44780_unlock(lcd);

	return sysfs_emit(buf, "%u\n", count);
}
static DEVICE_ATTR_RO(windows);

static struct attribute *lcd44780_attrs[] = {
	LCD44780_SWITCH(backlight, backlight_get, backlight_set),
	LCD44780_SWITCH(display, display_get, display_set),
	LCD44780_SWITCH(scroll_up, scroll_up_get, scroll_up_set),
	LCD44780_SWITCH(wake_on_text, wake_on_text_get, wake_on_text_set),
	LCD44780_SWITCH(wrap, wrap_get, wrap_set),
	LCD44780_PERIOD(backlight_timeout_ms, backlight_timeout_get,
			lcd44780_set_backlight_timeout),
	LCD44780_PERIOD(refresh_ms, refresh_get, refresh_set),
	LCD44780_PERIOD(scroll_step_ms, scroll_step_get, lcd44780_set_scroll_step),
	&dev_attr_contrast.attr,
	&dev_attr_controller.attr,
	&dev_attr_geometry.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_sync.attr,
	&dev_attr_windows.attr,
	NULL
};

static umode_t lcd44780_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd44780 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr && !lcd->contrast.apply)
		return 0;

	return attr->mode;
}

const struct attribute_group lcd44780_settings_group = {
	.attrs = lcd44780_attrs,
	.is_visible = lcd44780_attr_is_visible,
};
