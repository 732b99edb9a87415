/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Getting plain byte strings through an adapter that offers only SMBus. The
 * kernel and i2c-dev name these things alike.
 *
 * A command code is just the first byte. An SMBus block write is of no use: its
 * count would reach the pins.
 */
#ifndef AUXLCD_SMBUS_H
#define AUXLCD_SMBUS_H

#include <linux/i2c.h>

#include "batch.h"

/* The longest write such that every shorter one is possible too; @offers are I2C_FUNC_* bits. */
static inline unsigned int auxlcd_longest_write(u32 offers)
{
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

/* Fill in @data, and return the protocol that writes @bytes if the first is its command. */
static inline int auxlcd_smbus_pack(u32 offers, const u8 *bytes, unsigned int count,
				    union i2c_smbus_data *data)
{
	if (count == 1)
		return I2C_SMBUS_BYTE;

	if (offers & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		data->block[0] = count - 1;
		memcpy(data->block + 1, bytes + 1, count - 1);
		return I2C_SMBUS_I2C_BLOCK_DATA;
	}

	if (count == 2) {
		data->byte = bytes[1];
		return I2C_SMBUS_BYTE_DATA;
	}

	data->word = bytes[1] | bytes[2] << 8;

	return I2C_SMBUS_WORD_DATA;
}

#endif /* AUXLCD_SMBUS_H */
