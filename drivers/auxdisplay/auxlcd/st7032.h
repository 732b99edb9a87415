/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The ST7032's own I2C interface.
 */
#ifndef AUXLCD_ST7032_H
#define AUXLCD_ST7032_H

#include "wire.h"

/* A control byte and one byte of payload */
#define AUXLCD_ST7032_MIN_MESSAGE	2

/**
 * struct auxlcd_st7032 - an ST7032 on I2C
 * @wire: its bus
 * @control_at: where the last control byte is in the wire's message, if that has any
 */
struct auxlcd_st7032 {
	struct auxlcd_wire wire;
	u8 control_at;
};

void auxlcd_st7032_init(struct auxlcd_st7032 *chip);

#endif /* AUXLCD_ST7032_H */
