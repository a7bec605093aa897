// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's end of /dev/lcd: its attachment to that node, and the attributes that
 * are for /dev/lcd alone.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "devlcd/bytes.h"
#include "devlcd/client.h"
#include "display/display.h"
#include "text/values.h"

struct lcd44780_charlcd {
	struct lcd44780_client client;
	bool attached;
	/* Guarded by the screen's lock. */
	struct lcd44780_devlcd devlcd;
	struct lcd44780_terminal term;
};

static void lcd44780_charlcd_handle(struct lcd44780_client *client, struct lcd44780_event *event)
{
	struct lcd44780_charlcd *charlcd = container_of(client, struct lcd44780_charlcd, client);
	struct lcd44780 *lcd = client->display;
	struct lcd44780_screen *screen = lcd44780_lock(lcd);

	if (lcd44780_devlcd_answer(&charlcd->devlcd, screen, event) ||
	    (event->shutdown && lcd->on_shutdown != LCD44780_SHUTDOWN_MESSAGE)) {
		lcd44780_unlock(lcd);
		return;
	}

	if (event->type == LCD44780_EVENT_BYTES)
		lcd44780_devlcd_write(&charlcd->devlcd, &charlcd->term, screen, event->bytes,
				      event->value);
	else
		lcd44780_devlcd_apply(&charlcd->devlcd, screen, event);
	lcd44780_commit_part(lcd, charlcd->devlcd.utf8.have);
}

static void lcd44780_charlcd_release(struct device *dev, void *data)
{
	struct lcd44780_charlcd *charlcd = data;

	if (IS_ENABLED(CONFIG_LCD44780_CHARLCD))
		lcd44780_devlcd_detach(&charlcd->client);
}

static struct lcd44780_charlcd *lcd44780_client_of(struct device *dev)
{
	return devres_find(dev, lcd44780_charlcd_release, NULL, NULL);
}

/* Give /dev/lcd to the display, if it is @eligible and no other has it. */
int devm_lcd44780_charlcd_attach(struct lcd44780 *lcd, bool eligible)
{
	struct lcd44780_charlcd *charlcd;
	int ret;

	charlcd = devres_alloc(lcd44780_charlcd_release, sizeof(*charlcd), GFP_KERNEL);
	if (!charlcd)
		return -ENOMEM;

	charlcd->client.display = lcd;
	charlcd->client.handle = lcd44780_charlcd_handle;
	/* Programs written for the kernel's driver send ROM codes, so that is the default. */
	charlcd->devlcd.is_utf8 = fwnode_property_present(lcd->painter.sender.ctl.bus->node,
							  "hit,character-rom");
	devres_add(lcd->dev, charlcd);

	if (!IS_ENABLED(CONFIG_LCD44780_CHARLCD) || !eligible)
		return 0;

	ret = lcd44780_devlcd_attach(&charlcd->client);
	if (ret && ret != -EBUSY)
		return dev_err_probe(lcd->dev, ret, "cannot register /dev/lcd\n");
	charlcd->attached = !ret;

	return 0;
}

bool lcd44780_charlcd_is_attached(struct lcd44780 *lcd)
{
	return lcd44780_client_of(lcd->dev)->attached;
}

/* Call, with the screen unlocked, when another interface has resized or cleared it. */
void lcd44780_charlcd_follow(struct lcd44780 *lcd)
{
	if (IS_ENABLED(CONFIG_LCD44780_CHARLCD))
		lcd44780_devlcd_follow(lcd);
}

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd44780 *lcd = dev_get_drvdata(dev);
	bool is_utf8;

	lcd44780_lock(lcd);
	is_utf8 = lcd44780_client_of(dev)->devlcd.is_utf8;
	lcd44780_unlock(lcd);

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

	lcd44780_lock(lcd);
	lcd44780_client_of(dev)->devlcd.is_utf8 = is_utf8;
	lcd44780_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t charlcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd44780_client_of(dev)->attached);
}
static DEVICE_ATTR_RO(charlcd);

static struct attribute *lcd44780_charlcd_attrs[] = {
	&dev_attr_charlcd.attr,
	&dev_attr_encoding.attr,
	NULL
};

const struct attribute_group lcd44780_charlcd_group = {
	.attrs = lcd44780_charlcd_attrs,
};
