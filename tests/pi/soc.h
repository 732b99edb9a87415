/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PI_SOC_H
#define PI_SOC_H

#include "../sim/model/model.h"

#define MAX_PANELS	8

/**
 * struct header - a Raspberry Pi's pins, and the panels on them
 * @now: in nanoseconds
 * @latch: what each pin gives out if it is an output; bit n is GPIO n
 * @outputs: which are
 */
struct header {
	__u64 now;
	__u64 latch;
	__u64 outputs;
	int panels;
	struct lcdsim_panel panel[MAX_PANELS];
};

void gpio_write(struct header *h, unsigned int offset, __u32 value);
void i2c_rest_backpack(struct header *h, struct lcdsim_panel *p);
void i2c_watch(struct header *h, bool scl, bool sda);

#endif
