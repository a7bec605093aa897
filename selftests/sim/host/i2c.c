// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C adapters, one for each child node named "i2c-*", all leading to the same
 * board. A transfer takes its true time, and a chip takes each byte at that
 * byte's acknowledge.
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
	/* A longer write fails, though no quirk says so. 0 for no limit. */
	u32 hidden_limit;
};

/* No chip sees a start condition. */
static int sim_i2c_held_low(const struct sim_board *board, const struct i2c_msg *msg)
{
	if (board->sda_low != SIM_SDA_UNNOTICED)
		return board->sda_low == SIM_SDA_BUSY ? -EBUSY : -EAGAIN;
	if (msg->flags & I2C_M_RD)
		memset(msg->buf, 0, msg->len);

	return 0;
}

/* Play out a message to @target that began at @start. */
static int sim_i2c_play(struct sim_panel *panel, const struct sim_target *target,
			const struct i2c_msg *msg, s64 start, u32 bit_ns)
{
	struct sim_board *board = &panel->board;
	bool reading = msg->flags & I2C_M_RD;
	unsigned int i;

	if (board->sda_low)
		return sim_i2c_held_low(board, msg);
	/* An SPD EEPROM takes this as a command: i2c_default_probe() in i2c-core-base.c. */
	if (!reading && !msg->len && msg->addr >= 0x30 && msg->addr <= 0x37)
		panel->count[RULE_WRITE_PROTECT]++;
	if (!target || (target->answers && !target->answers(panel, reading)))
		return -ENXIO;

	sim_board_check_clock(panel, target, NSEC_PER_SEC / bit_ns);
	/* No datasheet shows a control byte with nothing after it. */
	if (target == &sim_serial && msg->len == 1 && !panel->chains)
		panel->count[RULE_CHAINED]++;
	for (i = 0; i < msg->len; i++) {
		/* A start bit, then nine bits for the address and for each byte. */
		s64 begins = start + (10 + 9 * i) * (s64)bit_ns;

		if (target == board->front && board->nak_in && !--board->nak_in)
			return -EREMOTEIO;

		if (reading)
			msg->buf[i] = target->read(panel, begins);
		else
			target->write(panel, i, msg->buf[i], begins + 9 * bit_ns);
	}

	return 0;
}

/* One message on a bus whose clock is @hz. It returns when the message has ended. */
int sim_i2c_send(struct sim_panel *panel, u32 hz, const struct i2c_msg *msg)
{
	u32 bit_ns = NSEC_PER_SEC / (READ_ONCE(panel->board.i2c_khz) * 1000 ?: hz);
	s64 took = (11 + 9 * msg->len) * (s64)bit_ns;
	s64 start = sim_now();
	ktime_t end = ktime_get() + took;
	const struct sim_target *target;
	int ret;

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	spin_lock(&panel->lock);
	target = sim_board_at(panel, msg->addr);
	ret = sim_i2c_play(panel, target, msg, start, bit_ns);
	/* The counts are of the display's traffic. */
	if (target != &sim_pca9633 && target != &sim_led_chip) {
		panel->count[COUNT_TRANSFERS]++;
		panel->count[COUNT_NAKS] += !!ret;
		if (took > panel->count[COUNT_LONGEST_TRANSFER_NS])
			panel->count[COUNT_LONGEST_TRANSFER_NS] = took;
	}
	spin_unlock(&panel->lock);

	return ret;
}

static int sim_i2c_message(struct sim_i2c *i2c, const struct i2c_msg *msg)
{
	if (i2c->hidden_limit && msg->len > i2c->hidden_limit)
		return -EIO;
	if (!msg->len && READ_ONCE(i2c->panel->board.no_quick))
		return -EOPNOTSUPP;

	return sim_i2c_send(i2c->panel, i2c->hz, msg);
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
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return (I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL) &
	       ~(READ_ONCE(i2c->panel->board.no_quick) ? I2C_FUNC_SMBUS_QUICK : 0);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	bool block = of_property_read_bool(adapter->dev.of_node, "block-writes");
	bool pair = of_property_read_bool(adapter->dev.of_node, "byte-data-writes");

	return I2C_FUNC_SMBUS_BYTE | (block ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0) |
	       (pair ? I2C_FUNC_SMBUS_WRITE_BYTE_DATA : 0);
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
	} else if (kind == I2C_SMBUS_BYTE_DATA && direction == I2C_SMBUS_WRITE &&
		   i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
		bytes[msg.len++] = data->byte;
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
	of_property_read_u32(node, "hidden-limit", &i2c->hidden_limit);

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
