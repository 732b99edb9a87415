/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An I2C board, from its firmware properties. These return 0, or -EINVAL after
 * a message that names the property.
 */
#ifndef AUXLCD_BOARD_H
#define AUXLCD_BOARD_H

#include <linux/i2c.h>

#include "controller/boards.h"

/* The properties that say more about backlight-chip */
#define AUXLCD_LIGHT_PROPERTIES	"backlight-address", "backlight-colors"

int auxlcd_read_board(struct i2c_client *client, struct auxlcd_board *board);
int auxlcd_read_pin_map(struct device *dev, const struct auxlcd_expander *expander,
			struct auxlcd_pin_map *map);

#endif /* AUXLCD_BOARD_H */
