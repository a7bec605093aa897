/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What an I2C adapter can do, for the buses that use its clock as their time base.
 * It is inline so that the core, which they share, need not depend on I2C.
 */
#ifndef LCD44780_I2C_ADAPTER_H
#define LCD44780_I2C_ADAPTER_H

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>

/*
 * The most bytes in a write. Two common drivers for the CH341 USB bridge fail a longer
 * one, and declare no quirk. Others wait for the bus no longer: 2.5 ms at 100 kHz.
 */
#define LCD44780_I2C_BURST	26
/* Eight bits and the acknowledge. */
#define LCD44780_I2C_BYTE_BITS	9

/* The longest write. It is 1 if SMBus's byte and byte-data writes are all there is. */
static inline unsigned int lcd44780_i2c_burst(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 1;

	return min_not_zero(quirks ? quirks->max_write_len : 0, LCD44780_I2C_BURST);
}

/* The clock's rate, or 0 if the firmware does not say. */
static inline u32 lcd44780_i2c_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	/* Behind a multiplexer, the clock is that of the bus it hangs on. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz;
}

/* Taking the bus for faster than it is only wastes time, so that is the default. */
static inline u32 lcd44780_i2c_byte_ns(struct i2c_adapter *adapter)
{
	u32 hz = lcd44780_i2c_hz(adapter) ?: I2C_MAX_FAST_MODE_PLUS_FREQ;

	return LCD44780_I2C_BYTE_BITS *
	       (NSEC_PER_SEC / clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ));
}

/* One write. On the wire, an SMBus command is a byte like the others. */
static inline int lcd44780_i2c_transfer(struct i2c_client *client, const u8 *bytes,
					unsigned int count)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, count);
		if (ret < 0)
			return ret;
		return ret == count ? 0 : -EIO;
	}

	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
}

#endif /* LCD44780_I2C_ADAPTER_H */
