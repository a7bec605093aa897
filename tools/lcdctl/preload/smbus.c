// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SMBus call as I2C messages: a write that starts with the command, and perhaps a read.
 * The forms are those of the kernel's Documentation/i2c/smbus-protocol.rst.
 */

#include <endian.h>
#include <errno.h>
#include <string.h>

#include "preload/preload.h"
#include "preload/protocol.h"

/* Where a form's data is in &union i2c_smbus_data; or false if it has a length of over 32. */
static bool find_data(const struct i2c_smbus_ioctl_data *call, union i2c_smbus_data *data,
		      bool is_read, struct i2c_msg *part)
{
	*part = (struct i2c_msg){ .flags = I2C_M_RD, .buf = data->block };

	switch (call->size) {
	case I2C_SMBUS_BYTE:
	case I2C_SMBUS_BYTE_DATA:
		part->len = sizeof(data->byte);
		return true;
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		part->len = sizeof(data->word);
		return true;
	case I2C_SMBUS_BLOCK_DATA:
	case I2C_SMBUS_BLOCK_PROC_CALL:
		/* The length is on the wire too. A read gets the most that it can announce. */
		part->len = 1 + (is_read ? I2C_SMBUS_BLOCK_MAX : data->block[0]);
		return part->len <= 1 + I2C_SMBUS_BLOCK_MAX;
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (is_read && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN)
			data->block[0] = I2C_SMBUS_BLOCK_MAX;
		part->buf++;
		part->len = data->block[0];
		return part->len <= I2C_SMBUS_BLOCK_MAX;
	default:
		return false;
	}
}

/* Return 0 or a negative errno. */
int smbus_transfer(const struct i2c_smbus_ioctl_data *call)
{
	bool is_call = call->size == I2C_SMBUS_PROC_CALL || call->size == I2C_SMBUS_BLOCK_PROC_CALL;
	bool is_word = call->size == I2C_SMBUS_PROC_CALL || call->size == I2C_SMBUS_WORD_DATA;
	bool is_read = call->read_write == I2C_SMBUS_READ;
	uint8_t bytes[2 + I2C_SMBUS_BLOCK_MAX] = { call->command };
	struct i2c_msg messages[2] = { { .len = 1, .buf = bytes } };
	union i2c_smbus_data *data = call->data;
	int ret;

	if (!is_read && call->read_write != I2C_SMBUS_WRITE)
		return -EINVAL;
	if (call->size == I2C_SMBUS_QUICK)
		return client_transfer(messages, 0);
	if (call->size == I2C_SMBUS_BYTE && !is_read)
		return client_transfer(messages, 1);
	if (!data)
		return -EINVAL;

	if (!is_read || is_call) {
		if (!find_data(call, data, false, &messages[1]))
			return -EINVAL;
		/* A word goes low byte first. */
		memcpy(bytes + 1, is_word ? &(uint16_t){ htole16(data->word) } :
					    (void *)messages[1].buf, messages[1].len);
		messages[0].len += messages[1].len;
		if (!is_call)
			return client_transfer(messages, 1);
	}

	if (!find_data(call, data, true, &messages[1]))
		return -EINVAL;
	ret = call->size == I2C_SMBUS_BYTE ? client_transfer(messages + 1, 1) :
					     client_transfer(messages, 2);
	if (is_word)
		data->word = le16toh(data->word);
	if (!ret && messages[1].len > I2C_SMBUS_BLOCK_MAX && data->block[0] > I2C_SMBUS_BLOCK_MAX)
		return -EPROTO;

	return ret;
}
