/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The rules for a backpack's pin map, whether it comes from properties or from lcdctl.
 */
#ifndef AUXLCD_WIRING_H
#define AUXLCD_WIRING_H

#include "backpack.h"
#include "parallel.h"

/* The signals that a pin map can name: the pins of the parallel bus, then the backlight */
enum { AUXLCD_PIN_LIGHT = AUXLCD_PINS, AUXLCD_SIGNALS };

#define AUXLCD_FAULT_SIZE	80

bool auxlcd_is_miswired(const struct auxlcd_pin_map *map, const char *const names[AUXLCD_SIGNALS],
			char fault[AUXLCD_FAULT_SIZE]);

#endif /* AUXLCD_WIRING_H */
