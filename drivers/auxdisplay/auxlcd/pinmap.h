/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A backpack's wiring, from its firmware properties.
 */
#ifndef AUXLCD_PINMAP_H
#define AUXLCD_PINMAP_H

#include <linux/device.h>

#include "bus/pcf8574.h"

int auxlcd_read_pin_map(struct device *dev, struct auxlcd_pin_map *map);

#endif /* AUXLCD_PINMAP_H */
