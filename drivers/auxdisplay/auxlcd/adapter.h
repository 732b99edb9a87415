/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A target on a Linux I2C adapter.
 */
#ifndef AUXLCD_ADAPTER_H
#define AUXLCD_ADAPTER_H

#include <linux/i2c.h>

#include "bus/batch.h"

int auxlcd_adapter_init(struct auxlcd_batch *batch, struct i2c_client *client,
			unsigned int min_length);

#endif /* AUXLCD_ADAPTER_H */
