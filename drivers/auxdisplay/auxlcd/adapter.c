// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting plain byte strings through whatever the I2C adapter offers.
 */

#include <linux/property.h>

#include "adapter.h"

static struct i2c_client *to_client(struct auxlcd_wire *wire)
{
	return container_of(wire, struct auxlcd_i2c, wire)->client;
}

/*
 * Neither target has registers, so an SMBus command code is just the first
 * byte. An SMBus block write is of no use: its count would reach the pins.
 */
static int adapter_write(struct auxlcd_wire *wire, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = to_client(wire);
	u32 offers = i2c_get_functionality(client->adapter);
	int ret;

	if (offers & I2C_FUNC_I2C) {
		ret = i2c_master_send(client, (const char *)bytes, count);
		if (ret < 0)
			return ret;
		return ret == count ? 0 : -EIO;
	}

	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (offers & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
	if (count == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_word_data(client, bytes[0], bytes[1] | bytes[2] << 8);
}

static int adapter_read(struct auxlcd_wire *wire)
{
	struct i2c_client *client = to_client(wire);

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return -EOPNOTSUPP;

	return i2c_smbus_read_byte(client);
}

static const struct auxlcd_wire_ops adapter_ops = {
	.write = adapter_write,
	.read = adapter_read,
};

/* The longest write such that every shorter one is possible too */
static unsigned int longest_write(struct i2c_adapter *adapter)
{
	u32 offers = i2c_get_functionality(adapter);

	if (offers & I2C_FUNC_I2C)
		return AUXLCD_MAX_MESSAGE;
	if (!(offers & I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;
	if (offers & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return 1 + I2C_SMBUS_BLOCK_MAX;
	if (!(offers & I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 1;

	return offers & I2C_FUNC_SMBUS_WRITE_WORD_DATA ? 3 : 2;
}

/**
 * auxlcd_adapter_init() - set up a wire on a client's adapter
 * @i2c: the target, with its client set
 * @min_length: the shortest limit on writes that the target can live with
 *
 * Return: 0 or a negative errno, which has been logged.
 */
int auxlcd_adapter_init(struct auxlcd_i2c *i2c, unsigned int min_length)
{
	struct i2c_adapter *adapter = i2c->client->adapter;
	unsigned int length = longest_write(adapter);
	u32 hz = 0;

	/* Behind a multiplexer, the speed and the limits are those of the bus above it. */
	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter)) {
		if (adapter->quirks && adapter->quirks->max_write_len)
			length = min_t(unsigned int, length, adapter->quirks->max_write_len);
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	}

	if (length < min_length)
		return dev_err_probe(&i2c->client->dev, -EOPNOTSUPP,
				     "the adapter cannot write %u bytes at once\n", min_length);

	auxlcd_wire_init(&i2c->wire, &adapter_ops, hz, length);

	return 0;
}
