// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting plain byte strings through whatever the I2C adapter offers.
 */

#include <linux/property.h>

#include "adapter.h"
#include "bus/smbus.h"

static int adapter_write(struct auxlcd_batch *batch, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = batch->target;
	u32 offers = i2c_get_functionality(client->adapter);
	union i2c_smbus_data data;
	int ret;

	if (!(offers & I2C_FUNC_I2C))
		return i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
				      bytes[0], auxlcd_smbus_pack(offers, bytes, count, &data),
				      &data);

	ret = i2c_master_send(client, (const char *)bytes, count);
	if (ret < 0)
		return ret;

	return ret == count ? 0 : -EIO;
}

static int adapter_read(struct auxlcd_batch *batch, int reg)
{
	struct i2c_client *client = batch->target;
	bool plain = reg == AUXLCD_NO_REGISTER;

	if (!i2c_check_functionality(client->adapter, plain ? I2C_FUNC_SMBUS_READ_BYTE :
							      I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return -EOPNOTSUPP;

	return plain ? i2c_smbus_read_byte(client) : i2c_smbus_read_byte_data(client, reg);
}

static const struct auxlcd_target_ops adapter_ops = {
	.write = adapter_write,
	.read = adapter_read,
};

/**
 * auxlcd_adapter_init() - set up a batch, the queue of bytes for one I2C device
 * @batch: the batch to set up
 * @client: the device
 * @min_length: the device cannot work unless the adapter writes this many bytes at
 *	once
 *
 * Return: 0 or a negative errno, which has been logged.
 */
int auxlcd_adapter_init(struct auxlcd_batch *batch, struct i2c_client *client,
			unsigned int min_length)
{
	struct i2c_adapter *adapter = client->adapter;
	unsigned int length = auxlcd_longest_write(i2c_get_functionality(adapter));
	u32 hz = 0;

	/* Behind a multiplexer, the speed and the limits are those of the bus above it. */
	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter)) {
		if (adapter->quirks && adapter->quirks->max_write_len)
			length = min_t(unsigned int, length, adapter->quirks->max_write_len);
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	}

	if (length < min_length)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot write %u bytes at once\n", min_length);

	auxlcd_batch_init(batch, &adapter_ops, client, hz, length);

	return 0;
}
