/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display behind a PCF8574 backpack.
 */
#ifndef AUXLCD_PCF8574_H
#define AUXLCD_PCF8574_H

#include "batch.h"

/**
 * struct auxlcd_pin_map - what each port bit is wired to, as masks; other bits stay low
 * @rs: register select
 * @enable: each controller's E; 0 if there is no second
 * @data: D4 to D7
 * @light: the backlight, or 0
 * @light_active_low: the backlight is on when its bit is 0
 */
struct auxlcd_pin_map {
	u8 rs;
	u8 enable[AUXLCD_MAX_CHIPS];
	u8 data[4];
	u8 light;
	bool light_active_low;
};

/**
 * struct auxlcd_pcf8574 - a backpack
 * @batch: its bus
 * @map: its wiring
 * @port: the last byte queued
 */
struct auxlcd_pcf8574 {
	struct auxlcd_batch batch;
	struct auxlcd_pin_map map;
	u8 port;
};

void auxlcd_pcf8574_init(struct auxlcd_pcf8574 *pack, const struct auxlcd_pin_map *map);

#endif /* AUXLCD_PCF8574_H */
