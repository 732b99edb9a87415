/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A chip that dims the red, green and blue of a backlight, at an I2C address of its own.
 */
#ifndef AUXLCD_LIGHT_H
#define AUXLCD_LIGHT_H

#include "batch.h"

struct auxlcd_register_write {
	u8 reg;
	u8 value;
};

/**
 * struct auxlcd_light_chip - a kind of light chip
 * @name: its value of the property "backlight-chip"
 * @address: its usual address
 * @monochrome: the boards that have it usually have a light of one colour
 * @readable: a read does it no harm
 * @set_up: all that it needs from any state. No reset, which would blink in a repair
 * @set_up_count: how much of that there is
 * @wake_ns: how long it needs after the first of those
 * @channels: the registers for red, green and blue
 * @steps: set only for a chip whose lowest level still gives light: how many levels
 *	there are. On such a chip only @latch turns a channel off
 * @latch: written after @channels, unless its register is 0. If @steps is set, its
 *	value has a two-bit field for each channel: 1 for on and 0 for off
 */
struct auxlcd_light_chip {
	const char *name;
	u8 address;
	bool monochrome;
	bool readable;
	struct auxlcd_register_write set_up[5];
	u8 set_up_count;
	u32 wake_ns;
	u8 channels[AUXLCD_CHANNELS];
	u8 steps;
	struct auxlcd_register_write latch;
};

enum auxlcd_light_chip_id {
	AUXLCD_PCA9633,
	AUXLCD_SGM31323,
	AUXLCD_SN3193,
	AUXLCD_DFROBOT,
	AUXLCD_LIGHT_CHIPS
};

extern const struct auxlcd_light_chip auxlcd_light_chips[AUXLCD_LIGHT_CHIPS];

/**
 * struct auxlcd_light - one such chip
 * @batch: the way to it, which takes two bytes at once
 * @chip: its kind
 * @ready: it has been set up, and has not failed since
 */
struct auxlcd_light {
	struct auxlcd_batch batch;
	const struct auxlcd_light_chip *chip;
	bool ready;
};

int auxlcd_light_set(struct auxlcd_light *light, u8 level, u32 color);

#endif /* AUXLCD_LIGHT_H */
