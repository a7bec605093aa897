// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's life: from its firmware node to its interfaces, and back.
 */

#include <linux/backlight.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device/describe.h"
#include "device/last-light.h"
#include "device/power.h"
#include "devlcd/client.h"
#include "display/display.h"
#include "interfaces/sysfs.h"
#include "interfaces/terminal-node.h"
#include "lcd44780.h"
#include "screen/plain-text.h"

static DEFINE_IDA(lcd44780_ida);
static struct workqueue_struct *lcd44780_queue;
static struct dentry *lcd44780_debugfs;

static void lcd44780_drop(void *data)
{
	struct lcd44780 *lcd = data;

	if (lcd->id >= 0)
		ida_free(&lcd44780_ida, lcd->id);
	lcd44780_put(lcd);
}

static struct lcd44780 *devm_lcd44780_alloc(struct device *dev)
{
	struct lcd44780 *lcd = lcd44780_alloc(dev, lcd44780_queue);

	if (!lcd)
		return NULL;

	lcd->id = -1;

	return devm_add_action_or_reset(dev, lcd44780_drop, lcd) ? NULL : lcd;
}

/* The number that an alias or a description gives the display; negative if there is none. */
static int lcd44780_given_number(struct device *dev, const struct lcd44780_bus *bus)
{
	u32 number;

	if (dev->of_node)
		return of_alias_get_id(dev->of_node, "lcd");

	return fwnode_property_read_u32(bus->node, "linux,number", &number) ?:
	       min_t(u32, number, INT_MAX);
}

static bool lcd44780_is_alias(int number)
{
	char alias[sizeof_field(struct lcd44780, name)];
	struct device_node *node;

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

/* Take the lowest number that is above the aliases, and that no description asks for. */
static int lcd44780_any_number(void)
{
	int number, first = max(of_alias_get_highest_id("lcd") + 1, 0);

	for (;;) {
		number = ida_alloc_min(&lcd44780_ida, first, GFP_KERNEL);
		if (number < 0 || !lcd44780_number_is_reserved(number))
			return number;

		ida_free(&lcd44780_ida, number);
		first = number + 1;
	}
}

static int lcd44780_number(struct lcd44780 *lcd, const struct lcd44780_bus *bus)
{
	int given = lcd44780_given_number(lcd->dev, bus);

	if (given < 0)
		lcd->id = lcd44780_any_number();
	else if (!lcd->dev->of_node && lcd44780_is_alias(given))
		lcd->id = -ENOSPC;
	else
		lcd->id = ida_alloc_range(&lcd44780_ida, given, given, GFP_KERNEL);

	/* A display that was added to the device tree later must not cost a stored one its text. */
	if (lcd->id == -ENOSPC && !lcd->dev->of_node) {
		dev_warn(lcd->dev, "/dev/lcd%d is taken, so this display gets another number\n",
			 given);
		lcd->id = lcd44780_any_number();
	}
	if (lcd->id < 0)
		return dev_err_probe(lcd->dev, lcd->id, "cannot give the display a number\n");

	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->id);

	return 0;
}

static int lcd44780_get_geometry(struct device *dev, const struct lcd44780_bus *bus,
				 struct lcd44780_geometry *geometry)
{
	const char *fault;

	geometry->chips = bus->chips;
	if (fwnode_property_read_u32(bus->node, "display-width-chars", &geometry->cols))
		return dev_err_probe(dev, -EINVAL, "display-width-chars is missing\n");
	if (fwnode_property_read_u32(bus->node, "display-height-chars", &geometry->rows))
		return dev_err_probe(dev, -EINVAL, "display-height-chars is missing\n");

	/* The kernel's own driver prints nothing past the buffer's width either. */
	fwnode_property_read_u32(bus->node, "internal-buffer-width", &geometry->stride);
	if (geometry->stride)
		geometry->cols = min(geometry->cols, geometry->stride);

	geometry->split = fwnode_property_read_bool(bus->node, "hit,split-row");
	fault = geometry->split && geometry->rows > 1 ? "hit,split-row is for a single row" :
							lcd44780_geometry_fault(geometry);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "cannot drive %ux%u: %s\n",
				     geometry->cols, geometry->rows, fault);

	return 0;
}

static int lcd44780_get_screen(struct lcd44780 *lcd, const struct lcd44780_bus *bus)
{
	const struct lcd44780_chip_info *info = lcd->painter.sender.ctl.info;
	struct lcd44780_geometry geometry = { .traits = info->traits };
	const char *name = lcd44780_chip_rom(info);
	u32 slots = LCD44780_GLYPHS;
	int ret, rom;

	ret = lcd44780_get_geometry(lcd->dev, bus, &geometry);
	if (ret)
		return ret;

	fwnode_property_read_u32(bus->node, "hit,glyph-slots", &slots);
	if (slots > LCD44780_GLYPHS)
		return dev_err_probe(lcd->dev, -EINVAL, "hit,glyph-slots is %u, not 0 to %d\n",
				     slots, LCD44780_GLYPHS);
	geometry.traits.missing_slots = LCD44780_GLYPHS - slots;

	fwnode_property_read_string(bus->node, "hit,character-rom", &name);
	rom = lcd44780_rom_named(name);
	if (rom < 0)
		return dev_err_probe(lcd->dev, rom, "hit,character-rom is \"%s\", not %s\n", name,
				     LCD44780_ROM_NAMES);

	lcd44780_screen_init(lcd->screen, &geometry, rom);

	return 0;
}

static int lcd44780_counters_show(struct seq_file *file, void *unused)
{
	struct lcd44780 *lcd = file->private;
	struct lcd44780_sender *sender = &lcd->painter.sender;

	lcd44780_lock(lcd);
	seq_printf(file, "frames %lu\ninstructions %lu\nrefreshes %lu\nrepairs %lu\n",
		   READ_ONCE(sender->frames), READ_ONCE(sender->ctl.instructions),
		   READ_ONCE(sender->refreshes), READ_ONCE(sender->repairs));
	seq_printf(file, "bus_errors %lu\n", lcd->painter.bus_errors);
	lcd44780_unlock(lcd);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(lcd44780_counters);

static void lcd44780_debugfs_remove(void *file)
{
	debugfs_remove(file);
}

/* Text that looks live but is not would mislead, so say what charlcd would. */
static void lcd44780_stop(void *data)
{
	static const char message[] = "LCD driver unloaded.";
	struct lcd44780 *lcd = data;
	struct lcd44780_screen *screen;

	if (!lcd44780_painter_stop(&lcd->painter, LCD44780_ENDED))
		return;

	screen = lcd44780_lock(lcd);
	lcd44780_screen_clear(screen);
	lcd44780_screen_set_scrolling(screen, false);
	lcd44780_lines_write(screen, 0, 1, message, strlen(message));
	screen->control &= ~LCD44780_CONTROL_CURSORS;
	screen->backlight = false;
	screen->flash = false;
	lcd44780_unlock(lcd);

	lcd44780_painter_paint_last(&lcd->painter);
}

/* Everything that the node describes, and nothing that touches the hardware. */
static int devm_lcd44780_describe(struct lcd44780 *lcd, struct lcd44780_bus *bus)
{
	struct lcd44780_sender *sender = &lcd->painter.sender;
	struct device *dev = lcd->dev;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) && device_property_present(dev, "backlight"))
		return dev_err_probe(dev, -EOPNOTSUPP, "backlight needs the backlight class\n");

	sender->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(sender->dimmer))
		return dev_err_probe(dev, PTR_ERR(sender->dimmer), "cannot get the backlight\n");

	return lcd44780_number(lcd, bus) ?:
	       lcd44780_controller_init(&sender->ctl, dev, lcd->id, bus) ?:
	       lcd44780_get_screen(lcd, bus) ?:
	       lcd44780_contrast_init(&lcd->contrast, &sender->ctl);
}

static void lcd44780_announce(struct lcd44780 *lcd, const struct lcd44780_bus *bus)
{
	const struct lcd44780_geometry *geometry = &lcd->screen->geometry;
	const char *also = "";

	if (lcd44780_charlcd_is_attached(lcd))
		also = " and /dev/lcd";
	else if (IS_ENABLED(CONFIG_LCD44780_CHARLCD) && lcd44780_given_number(lcd->dev, bus) <= 0)
		also = " (/dev/lcd is taken)";

	dev_info(lcd->dev, "/dev/%s%s: %ux%u, %u-bit %s bus, %s controller\n", lcd->name, also,
		 geometry->cols, geometry->rows, bus->width, bus->name, bus->timing.name);
}

/**
 * devm_lcd44780_register() - drive a display until its device is unbound
 * @dev: the device, whose driver data is the core's from now on. Its driver has
 *	lcd44780_groups and lcd44780_pm_ops, and calls lcd44780_shutdown().
 * @bus: the wiring, which like all that it uses must be managed by @dev
 *
 * Return: 0, or a negative errno after logging the cause.
 */
int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus)
{
	struct lcd44780 *lcd = devm_lcd44780_alloc(dev);
	struct dentry *counters;
	int ret;

	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	/*
	 * /dev/lcd comes first, as its boot message would overwrite others' text. It
	 * goes to the first display that comes, unless that was given a number above 0.
	 */
	ret = devm_lcd44780_describe(lcd, bus) ?:
	      devm_lcd44780_power_on(lcd) ?:
	      devm_lcd44780_last_light_init(lcd) ?:
	      devm_lcd44780_timers_init(lcd) ?:
	      devm_add_action(dev, lcd44780_stop, lcd) ?:
	      devm_lcd44780_charlcd_attach(lcd, lcd44780_given_number(dev, bus) <= 0) ?:
	      devm_lcd44780_node_register(lcd) ?:
	      devm_lcd44780_sysfs_init(lcd);
	if (ret)
		return ret;

	lcd44780_announce(lcd, bus);
	lcd44780_painter_start(&lcd->painter);

	counters = debugfs_create_file(lcd->name, 0444, lcd44780_debugfs, lcd,
				       &lcd44780_counters_fops);

	return devm_add_action_or_reset(dev, lcd44780_debugfs_remove, counters);
}
EXPORT_SYMBOL_GPL(devm_lcd44780_register);

/* Leave the glass as on_shutdown says, while there is still a bus. */
void lcd44780_shutdown(struct device *dev)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	struct lcd44780_screen *screen;
	bool off;

	if (!lcd44780_painter_stop(&lcd->painter, LCD44780_ENDED))
		return;

	/* charlcd has written its message by now, if that is wanted. */
	screen = lcd44780_lock(lcd);
	off = lcd->on_shutdown == LCD44780_SHUTDOWN_OFF;
	if (off) {
		lcd44780_screen_clear(screen);
		screen->control = 0;
		screen->backlight = false;
		screen->flash = false;
	}
	lcd44780_unlock(lcd);

	lcd44780_painter_paint_last(&lcd->painter);
	if (off && lcd->vdd)
		lcd44780_power_off(lcd);
}
EXPORT_SYMBOL_GPL(lcd44780_shutdown);

/* Whether @dev, which is locked, is one of our displays and its on_shutdown is "off". */
bool lcd44780_goes_dark(struct device *dev)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);

	return dev->driver && dev->driver->dev_groups == lcd44780_groups &&
	       READ_ONCE(lcd->on_shutdown) == LCD44780_SHUTDOWN_OFF;
}
EXPORT_SYMBOL_GPL(lcd44780_goes_dark);

const struct attribute_group *lcd44780_groups[] = {
	&lcd44780_settings_group,
	&lcd44780_text_group,
	&lcd44780_glyph_group,
	&lcd44780_charlcd_group,
	NULL
};
EXPORT_SYMBOL_GPL(lcd44780_groups);

static int __init lcd44780_init(void)
{
	int ret;

	/* Unbound, since a paint keeps its CPU for milliseconds. */
	lcd44780_queue = alloc_workqueue("lcd44780", WQ_UNBOUND, 0);
	if (!lcd44780_queue)
		return -ENOMEM;

	ret = class_register(&lcd44780_last_light_class);
	if (ret) {
		destroy_workqueue(lcd44780_queue);
		return ret;
	}

	lcd44780_debugfs = debugfs_create_dir("lcd44780", NULL);

	return 0;
}
module_init(lcd44780_init);

static void __exit lcd44780_exit(void)
{
	debugfs_remove(lcd44780_debugfs);
	class_unregister(&lcd44780_last_light_class);
	destroy_workqueue(lcd44780_queue);
	ida_destroy(&lcd44780_ida);
}
module_exit(lcd44780_exit);

MODULE_DESCRIPTION("HD44780-family character LCD core");
MODULE_VERSION(LCD44780_VERSION);
MODULE_LICENSE("GPL");
