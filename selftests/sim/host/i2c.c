// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C adapters, one for each child node named "i2c-*", all leading to one
 * PCF8574 backpack. A transfer takes its true time, and the expander latches
 * each byte at that byte's acknowledge.
 */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/sched.h>

#include "../sim.h"

struct sim_i2c {
	struct sim_panel *panel;
	struct i2c_adapter adapter;
	u32 hz;
};

static const u32 backpack_wires[8] = {
	PIN_RS, PIN_RW, PIN_E(0), PIN_LIGHT, BIT(4), BIT(5), BIT(6), BIT(7),
};

/* A PCF8574 drives a pin low, but only pulls it up. */
void sim_backpack_latch(struct sim_panel *panel, u8 port, s64 now)
{
	u32 levels = 0, wires = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(backpack_wires); i++) {
		wires |= backpack_wires[i];
		if (port & BIT(panel->backpack_pin[i]))
			levels |= backpack_wires[i];
	}
	panel->port = port;
	sim_drive(panel, levels, wires & ~levels, now);
}

static u8 sim_backpack_read(struct sim_panel *panel, s64 now)
{
	u32 levels = sim_sense(panel, now);
	u8 port = panel->port;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(backpack_wires); i++)
		if (backpack_wires[i] & PIN_DATA & ~levels)
			port &= ~BIT(panel->backpack_pin[i]);

	return port;
}

/* Play out a message that began at @start. */
static int sim_i2c_play(struct sim_panel *panel, const struct i2c_msg *msg, s64 start, u32 bit_ns)
{
	unsigned int i;

	if (panel->unplugged || msg->addr != panel->i2c_address)
		return -ENXIO;

	for (i = 0; i < msg->len; i++) {
		/* A start bit, then nine bits for the address and for each byte. */
		s64 begins = start + (10 + 9 * i) * (s64)bit_ns;

		if (panel->nak_in && !--panel->nak_in)
			return -EREMOTEIO;

		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim_backpack_read(panel, begins);
		else
			sim_backpack_latch(panel, msg->buf[i], begins + 9 * bit_ns);
	}

	return 0;
}

static int sim_i2c_message(struct sim_i2c *i2c, const struct i2c_msg *msg)
{
	struct sim_panel *panel = i2c->panel;
	u32 bit_ns = NSEC_PER_SEC / (READ_ONCE(panel->i2c_khz) * 1000 ?: i2c->hz);
	s64 took = (11 + 9 * msg->len) * (s64)bit_ns;
	s64 start = sim_now();
	ktime_t end = ktime_get() + took;
	int ret;

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	spin_lock(&panel->lock);
	ret = sim_i2c_play(panel, msg, start, bit_ns);
	panel->count[COUNT_TRANSFERS]++;
	panel->count[COUNT_NAKS] += !!ret;
	if (took > panel->count[COUNT_LONGEST_TRANSFER_NS])
		panel->count[COUNT_LONGEST_TRANSFER_NS] = took;
	spin_unlock(&panel->lock);

	return ret;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = sim_i2c_message(i2c_get_adapdata(adapter), &msgs[i]);

	return ret ?: count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	bool block = of_property_read_bool(adapter->dev.of_node, "block-writes");

	return I2C_FUNC_SMBUS_BYTE | (block ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0);
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[I2C_SMBUS_BLOCK_MAX + 1] = { command };
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = bytes };

	if (kind == I2C_SMBUS_BYTE && direction == I2C_SMBUS_READ) {
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (kind == I2C_SMBUS_I2C_BLOCK_DATA && direction == I2C_SMBUS_WRITE &&
		   i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (kind != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return sim_i2c_message(i2c_get_adapdata(adapter), &msg);
}

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

static int sim_i2c_add(struct sim_panel *panel, struct device_node *node)
{
	/* The I2C core refuses what breaks these. Seven splits a character in two. */
	static const struct i2c_adapter_quirks short_writes = { .max_write_len = 7 };
	struct sim_i2c *i2c = devm_kzalloc(panel->dev, sizeof(*i2c), GFP_KERNEL);

	if (!i2c)
		return -ENOMEM;

	i2c->panel = panel;
	i2c->hz = I2C_MAX_STANDARD_MODE_FREQ;
	of_property_read_u32(node, "clock-frequency", &i2c->hz);

	snprintf(i2c->adapter.name, sizeof(i2c->adapter.name), "%s %pOFn", dev_name(panel->dev),
		 node);
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = of_property_read_bool(node, "smbus-only") ? &sim_smbus_algorithm :
									&sim_i2c_algorithm;
	if (of_property_read_bool(node, "short-writes"))
		i2c->adapter.quirks = &short_writes;
	i2c->adapter.dev.parent = panel->dev;
	device_set_node(&i2c->adapter.dev, of_fwnode_handle(node));
	i2c_set_adapdata(&i2c->adapter, i2c);

	return devm_i2c_add_adapter(panel->dev, &i2c->adapter);
}

int sim_i2c_register(struct sim_panel *panel)
{
	struct device_node *node;
	int ret = 0;

	for_each_child_of_node(panel->dev->of_node, node)
		if (!ret && of_node_name_prefix(node, "i2c-"))
			ret = sim_i2c_add(panel, node);

	return ret;
}
