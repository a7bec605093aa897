// SPDX-License-Identifier: GPL-2.0-only
/*
 * A USB bridge to I2C, which can be plugged and unplugged with the board behind it. The
 * guests have no USB core, so plain devices stand for the root hub, the bridge and its
 * interface. Their names and attributes follow drivers/usb/core/usb.c and sysfs.c.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "../sim.h"

/* A CH341's packet has 32 bytes, and its drivers need five or six of them. */
#define CH341_MOST_BYTES	26

/* The I2C core refuses what breaks these, although the adapter offers a Quick command. */
static const struct i2c_adapter_quirks cp2615_quirks = {
	.flags = I2C_AQ_COMB_WRITE_THEN_READ | I2C_AQ_NO_ZERO_LEN,
	.max_write_len = 54,
	.max_read_len = 54,
};

static const struct i2c_adapter_quirks osif_quirks = { .flags = I2C_AQ_NO_ZERO_LEN_READ };

static const struct sim_bridge_kind {
	const char *vendor, *product, *serial, *name;
	/* Its USB address follows its name. That is new at each plug. */
	bool numbered;
	/* A longer message fails, though no quirk says so. 0 for no limit. */
	unsigned int most_bytes;
	/* It learns whether a chip is there by reading it, before every transfer. */
	bool reads_first;
	/* It never learns that, and reads all ones from a chip that is not there. */
	bool deaf;
	bool no_quick;
	/* For a Quick write, it sends SMBus's unused command byte as data. */
	bool quick_has_a_byte;
	const struct i2c_adapter_quirks *quirks;
} sim_bridge_kinds[] = {
	/* A CH341, as github.com/allanbian1017/i2c-ch341-usb drives it. */
	{ "1a86", "5512", NULL, "i2c-ch341-usb", true, CH341_MOST_BYTES, .reads_first = true },
	/* As github.com/gschorcht/i2c-ch341-usb does. */
	{ "1a86", "5512", NULL, "i2c-ch341-usb", true, CH341_MOST_BYTES, .deaf = true },
	/* From drivers/hid/hid-cp2112.c. */
	{ "10c4", "ea90", "00A1 B2#3", "CP2112 SMBus Bridge on hidraw0", .no_quick = true },
	/* No bridge, but the bus inside a camera: drivers/media/usb/em28xx/em28xx-i2c.c. */
	{ "eb1a", "2860", NULL, "1-1:1.0" },
	/* From drivers/hid/hid-mcp2221.c. */
	{ "04d8", "00dd", NULL, "MCP2221 usb-i2c bridge", .quick_has_a_byte = true },
	/* From drivers/hid/hid-ft260.c in Linux 6.1. */
	{ "0403", "6030", NULL, "FT260 usb-i2c bridge on hidraw0", .quick_has_a_byte = true },
	/* A CH341, as WCH's own ch34x_mphsi_master_i2c.c drives it. */
	{ "1a86", "5512", NULL, "ch34x-mphsi-i2c", true, .reads_first = true },
	/* From drivers/i2c/busses/i2c-cp2615.c, which names it after its serial number. */
	{ "10c4", "eac1", "0071C5E2", "0071C5E2", .quirks = &cp2615_quirks },
	/* From drivers/i2c/busses/i2c-robotfuzz-osif.c. */
	{ "1964", "0001", NULL, "OSIF", true, .quirks = &osif_quirks },
};

struct sim_usb {
	struct sim_panel *panel;
	struct mutex lock; /* guards the members below */
	const struct sim_bridge_kind *kind;
	unsigned int address;
	struct device *hub, *bridge, *interface;
	struct i2c_adapter adapter;
};

static int sim_usb_message(struct sim_usb *usb, const struct i2c_msg *msg)
{
	int ret;

	if (usb->kind->most_bytes && msg->len > usb->kind->most_bytes)
		return -EIO;

	ret = sim_i2c_send(usb->panel, I2C_MAX_STANDARD_MODE_FREQ, msg);
	if (ret && usb->kind->deaf && msg->flags & I2C_M_RD)
		memset(msg->buf, 0xff, msg->len);

	return usb->kind->deaf ? 0 : ret;
}

static int sim_usb_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_usb *usb = i2c_get_adapdata(adapter);
	u8 byte;
	struct i2c_msg read = { .addr = msgs->addr, .flags = I2C_M_RD, .len = 1, .buf = &byte };
	int i, ret = 0;

	if (usb->kind->reads_first && sim_usb_message(usb, &read))
		return -ETIMEDOUT;
	for (i = 0; i < count && !ret; i++)
		ret = usb->kind->no_quick && !msgs[i].len ? -EOPNOTSUPP :
							    sim_usb_message(usb, &msgs[i]);

	return ret ?: count;
}

/* What this does not support, the I2C core turns into plain messages. */
static int sim_usb_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = &command };
	struct sim_usb *usb = i2c_get_adapdata(adapter);

	if (!usb->kind->quick_has_a_byte || size != I2C_SMBUS_QUICK || direction != I2C_SMBUS_WRITE)
		return -EOPNOTSUPP;

	return sim_usb_message(usb, &msg);
}

static u32 sim_usb_functionality(struct i2c_adapter *adapter)
{
	struct sim_usb *usb = i2c_get_adapdata(adapter);

	return (I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL) &
	       ~(usb->kind->no_quick ? I2C_FUNC_SMBUS_QUICK : 0);
}

static const struct i2c_algorithm sim_usb_algorithm = {
	.master_xfer = sim_usb_xfer,
	.smbus_xfer = sim_usb_smbus_xfer,
	.functionality = sim_usb_functionality,
};

enum { ATTR_VENDOR, ATTR_PRODUCT, ATTR_PORT, ATTR_SERIAL, ATTR_INTERFACE, SIM_USB_ATTRS };

/* One of the three devices. It has an attribute for each value that is not empty. */
struct sim_usb_device {
	struct device dev;
	char values[SIM_USB_ATTRS][16];
	struct device_attribute attrs[SIM_USB_ATTRS];
	struct attribute *list[SIM_USB_ATTRS + 1];
	struct attribute_group group;
	const struct attribute_group *groups[2];
};

static ssize_t sim_usb_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct sim_usb_device *device = container_of(dev, struct sim_usb_device, dev);

	return sysfs_emit(buf, "%s\n", device->values[attr - device->attrs]);
}

static void sim_usb_release(struct device *dev)
{
	kfree(container_of(dev, struct sim_usb_device, dev));
}

/* Return NULL on failure. */
static struct device *sim_usb_add(struct device *parent, const char *name,
				  const char * const *values)
{
	static const char * const names[SIM_USB_ATTRS] = {
		"idVendor", "idProduct", "devpath", "serial", "bInterfaceNumber",
	};
	struct sim_usb_device *device = kzalloc(sizeof(*device), GFP_KERNEL);
	unsigned int i, count = 0;

	if (!device)
		return NULL;

	for (i = 0; i < SIM_USB_ATTRS; i++) {
		if (!values[i])
			continue;
		strscpy(device->values[i], values[i], sizeof(device->values[i]));
		sysfs_attr_init(&device->attrs[i].attr);
		device->attrs[i].attr.name = names[i];
		device->attrs[i].attr.mode = 0444;
		device->attrs[i].show = sim_usb_show;
		device->list[count++] = &device->attrs[i].attr;
	}
	device->group.attrs = device->list;
	device->groups[0] = &device->group;

	device_initialize(&device->dev);
	device->dev.parent = parent;
	device->dev.groups = device->groups;
	device->dev.release = sim_usb_release;
	if (!dev_set_name(&device->dev, "%s", name) && !device_add(&device->dev))
		return &device->dev;
	put_device(&device->dev);

	return NULL;
}

static void sim_usb_drop(struct device **dev)
{
	if (*dev)
		device_unregister(*dev);
	*dev = NULL;
}

static void sim_usb_power(struct sim_panel *panel, bool on)
{
	spin_lock(&panel->lock);
	sim_board_plug(panel, on);
	spin_unlock(&panel->lock);
}

static void sim_usb_take_down(struct sim_usb *usb)
{
	if (usb->kind)
		i2c_del_adapter(&usb->adapter);
	usb->kind = NULL;
	sim_usb_drop(&usb->interface);
	sim_usb_drop(&usb->bridge);
	sim_usb_drop(&usb->hub);
}

static int sim_usb_put_up(struct sim_usb *usb, const struct sim_bridge_kind *kind, u8 port)
{
	static const char * const hub[SIM_USB_ATTRS] = { "1d6b", "0002", "0", "sim-hcd" };
	static const char * const interface[SIM_USB_ATTRS] = { [ATTR_INTERFACE] = "00" };
	char devpath[4], name[16];
	const char *bridge[SIM_USB_ATTRS] = { kind->vendor, kind->product, devpath, kind->serial };
	int ret;

	snprintf(devpath, sizeof(devpath), "%u", port);
	usb->hub = sim_usb_add(usb->panel->dev, "usb1", hub);
	snprintf(name, sizeof(name), "1-%u", port);
	usb->bridge = usb->hub ? sim_usb_add(usb->hub, name, bridge) : NULL;
	snprintf(name, sizeof(name), "1-%u:1.0", port);
	usb->interface = usb->bridge ? sim_usb_add(usb->bridge, name, interface) : NULL;
	if (!usb->interface)
		return -ENOMEM;

	memset(&usb->adapter, 0, sizeof(usb->adapter));
	if (kind->numbered)
		snprintf(usb->adapter.name, sizeof(usb->adapter.name),
			 "%s at bus 001 device %03u", kind->name, ++usb->address % 128);
	else
		strscpy(usb->adapter.name, kind->name, sizeof(usb->adapter.name));
	usb->adapter.owner = THIS_MODULE;
	usb->adapter.algo = &sim_usb_algorithm;
	usb->adapter.quirks = kind->quirks;
	usb->adapter.dev.parent = usb->interface;
	i2c_set_adapdata(&usb->adapter, usb);

	usb->kind = kind;
	sim_usb_power(usb->panel, true);
	ret = i2c_add_adapter(&usb->adapter);
	if (ret)
		usb->kind = NULL;

	return ret;
}

/* This and the next sleep, so the panel's lock must not be held. */
int sim_usb_plug(struct sim_panel *panel, u32 kind, u32 port)
{
	struct sim_usb *usb = panel->usb;
	int ret = -EBUSY;

	if (kind >= ARRAY_SIZE(sim_bridge_kinds) || port > U8_MAX)
		return -ERANGE;

	mutex_lock(&usb->lock);
	if (!usb->kind)
		ret = sim_usb_put_up(usb, &sim_bridge_kinds[kind], port ?: 1);
	if (!usb->kind)
		sim_usb_take_down(usb);
	mutex_unlock(&usb->lock);

	return ret;
}

/* The board has gone before any driver hears of it. */
void sim_usb_unplug(struct sim_panel *panel)
{
	struct sim_usb *usb = panel->usb;

	mutex_lock(&usb->lock);
	if (usb->kind)
		sim_usb_power(panel, false);
	sim_usb_take_down(usb);
	mutex_unlock(&usb->lock);
}

static void sim_usb_remove(void *panel)
{
	sim_usb_unplug(panel);
}

int sim_usb_register(struct sim_panel *panel)
{
	int ret;

	panel->usb = devm_kzalloc(panel->dev, sizeof(*panel->usb), GFP_KERNEL);
	if (!panel->usb)
		return -ENOMEM;

	panel->usb->panel = panel;
	mutex_init(&panel->usb->lock);
	ret = devm_add_action(panel->dev, sim_usb_remove, panel);
	if (ret || !of_property_read_bool(panel->dev->of_node, "usb-bridge"))
		return ret;

	return sim_usb_plug(panel, 0, 0);
}
