/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A target on a Linux I2C adapter.
 */
#ifndef AUXLCD_ADAPTER_H
#define AUXLCD_ADAPTER_H

#include <linux/i2c.h>

#include "pcf8574.h"
#include "st7032.h"

/* One of the two kinds of target, each of which starts with its wire. */
struct auxlcd_i2c {
	union {
		struct auxlcd_wire wire;
		struct auxlcd_pcf8574 pack;
		struct auxlcd_st7032 st7032;
	};
	struct i2c_client *client;
};

int auxlcd_adapter_init(struct auxlcd_i2c *i2c, unsigned int min_length);
int auxlcd_read_pin_map(struct device *dev, struct auxlcd_pin_map *map);

#endif /* AUXLCD_ADAPTER_H */
